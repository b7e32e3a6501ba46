package org.jointdep.internal.auk.index;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.run.Seeds;

/** One thread's normal tables, each seen as it is, through its ranks, and with the data's ties. */
final class Cutter {
  /** The correlations of the values and of the ranks' scores, and the covariances with ties. */
  @SuppressWarnings("ArrayRecordComponent") // Draws are never compared.
  record Draw(double[][] values, double[][] ranked, double[][] cut) {}

  private final long seed;
  private final double[][] root;
  private final double[][] cutScores;
  private final double[] rankScores;
  private final double[][] values;
  private final double[][] ranked;
  private final double[][] cut;
  private final int[] ranks;
  private final NormalSorter sorter;

  Cutter(LatentTable table, double[][] correlations, int rows) {
    seed = table.seed;
    root = Matrices.root(correlations);
    cutScores = table.columns.stream().map(c -> c.sortedScores(rows)).toArray(double[][]::new);
    rankScores = LatentColumn.of(Margin.untied(rows)).sortedScores(rows);
    values = new double[table.d][rows];
    ranked = new double[table.d][rows];
    cut = new double[table.d][rows];
    ranks = new int[rows];
    sorter = new NormalSorter(rows);
  }

  Draw draw(int index) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(Seeds.NORMAL.stream(seed, index));
    double[][] noise = cut;
    for (int j = 0; j < values.length; j++) {
      Arrays.setAll(noise[j], row -> normal.sample());
      Matrices.combine(noise, root[j], j + 1, values[j]);
    }
    for (int j = 0; j < values.length; j++) {
      sorter.rank(values[j], 0, ranks);
      for (int row = 0; row < ranks.length; row++) {
        cut[j][row] = cutScores[j][ranks[row]];
        ranked[j][row] = rankScores[ranks[row]];
      }
    }
    return new Draw(
        Matrices.correlation(Matrices.covariance(values)),
        Matrices.correlation(Matrices.covariance(ranked)),
        Matrices.covariance(cut));
  }
}
