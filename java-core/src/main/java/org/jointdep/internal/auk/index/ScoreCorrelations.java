package org.jointdep.internal.auk.index;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/** The correlations of the columns' normal scores. */
final class ScoreCorrelations {
  private static final int ROWS_AT_ONCE = 4096;

  /** Scores are whole multiples of this, so that no sum depends on the order of the rows. */
  private static final double UNIT = 0x1p-12;

  private ScoreCorrelations() {}

  static double[][] of(Sample sample, Job job) {
    int d = sample.d();
    LatentColumn[] columns = new LatentColumn[d];
    Arrays.setAll(columns, j -> LatentColumn.of(sample.margin(j)));
    long[][] sums = new long[d][d];
    for (int from = 0; from < sample.n(); from += ROWS_AT_ONCE) {
      job.checkpoint();
      double[][] scores = new double[d][Math.min(ROWS_AT_ONCE, sample.n() - from)];
      for (int j = 0; j < d; j++) {
        int[] levels = sample.levels(j);
        for (int row = 0; row < scores[j].length; row++) {
          scores[j][row] = Math.rint(columns[j].scores[columns[j].slot(levels[from + row])] / UNIT);
        }
        for (int k = 0; k <= j; k++) {
          sums[j][k] += (long) Vectors.dot(scores[j], scores[k]);
        }
      }
    }
    return Matrices.symmetric(
        d, 1, (j, k) -> sums[j][k] / Math.sqrt((double) sums[j][j] * sums[k][k]));
  }

  /**
   * The same matrix whatever the columns' order and signs: the most correlated columns come first,
   * and each rises with the earlier column that it is closest to.
   */
  static double[][] canonical(double[][] correlations) {
    int d = correlations.length;
    double[] sizes = new double[d];
    Arrays.setAll(
        sizes, j -> Arrays.stream(correlations[j]).map(r -> r * r).sorted().reduce(0, Double::sum));
    int[] order =
        IntStream.range(0, d)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -sizes[j]))
            .mapToInt(j -> j)
            .toArray();
    double[] signs = new double[d];
    for (int j = 0; j < d; j++) {
      double closest = 0;
      for (int k = 0; k < j; k++) {
        double r = signs[k] * correlations[order[j]][order[k]];
        closest = Math.abs(r) > Math.abs(closest) ? r : closest;
      }
      signs[j] = closest < 0 ? -1 : 1;
    }
    return Matrices.symmetric(
        d, 1, (j, k) -> signs[j] * signs[k] * correlations[order[j]][order[k]]);
  }
}
