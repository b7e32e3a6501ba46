package org.jointdep.internal.auk.index;

import java.util.Collections;
import org.jointdep.internal.auk.resample.Features;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;

/** One thread's untied tables, made of normal values that lie in the data's slots. */
final class Completion {
  /** Few are enough: they shape the table, and {@link #colour} sets its correlations. */
  private static final int SWEEPS = 2;

  private final LatentTable table;
  private final Twins twins;
  private final int[][] slots;
  private final Job job;

  /** The table, and the uncorrelated columns from which Cholesky's root would make it. */
  private final double[][] values;

  private final double[][] white;
  private final double[] means;
  private final double[] scores;
  private final Ranker whole;
  private final Ranker block;
  private final Features.Extractor areas;

  Completion(LatentTable table, Twins twins, int[][] slots, int blocks, Job job) {
    this.table = table;
    this.twins = twins;
    this.slots = slots;
    this.job = job;
    int rows = slots[0].length;
    values = new double[table.d][rows];
    white = new double[table.d][rows];
    means = new double[rows];
    scores = LatentColumn.of(Margin.untied(rows)).sortedScores(rows);
    whole = new Ranker(rows);
    block = blocks == 1 ? whole : new Ranker(rows / blocks);
    areas = AreaScale.of(rows / blocks, twins.d()).extractor(rows / blocks, twins.d(), job);
  }

  /** Draws each column given those before it, then by Gibbs sweeps given all the others. */
  void draw(int index, double[][] correlations) {
    TruncatedNormal normal = new TruncatedNormal(Seeds.COMPLETION.stream(table.seed, index));
    int d = table.d;
    double[][] root = Matrices.root(correlations);
    for (int j = 0; j < d; j++) {
      Matrices.combine(white, root[j], j, means);
      drawColumn(j, root[j][j], normal);
      keepResiduals(j, root[j][j]);
    }
    double[][] precision = Matrices.inverse(root);
    double[] weights = new double[d];
    for (int step = 0; step < SWEEPS * d; step++) {
      int j = step % d;
      for (int k = 0; k < d; k++) {
        weights[k] = k == j ? 0 : -precision[j][k] / precision[j][j];
      }
      Matrices.combine(values, weights, d, means);
      drawColumn(j, 1 / Math.sqrt(precision[j][j]), normal);
    }
  }

  private void drawColumn(int j, double deviation, TruncatedNormal normal) {
    job.checkpoint();
    double[] cuts = table.columns.get(j).cuts;
    int[] slot = slots[j];
    double[] target = values[j];
    double scale = 1 / deviation;
    for (int row = 0; row < target.length; row++) {
      double low = (cuts[slot[row]] - means[row]) * scale;
      double high = (cuts[slot[row] + 1] - means[row]) * scale;
      target[row] = means[row] + deviation * normal.sample(low, high);
    }
  }

  private void keepResiduals(int j, double deviation) {
    for (int row = 0; row < means.length; row++) {
      white[j][row] = (values[j][row] - means[row]) / deviation;
    }
  }

  /** Replaces the values by their ranks' scores, and takes the correlations out of those. */
  void whiten() {
    for (int j = 0; j < table.d; j++) {
      int[] ranks = whole.rank(j, 0);
      for (int row = 0; row < ranks.length; row++) {
        values[j][row] = scores[ranks[row]];
      }
    }
    double[][] root = Matrices.root(Matrices.covariance(values));
    for (int j = 0; j < table.d; j++) {
      Matrices.combine(white, root[j], j, means);
      keepResiduals(j, root[j][j]);
    }
  }

  /** Mixes the whitened columns so that the table has exactly these correlations. */
  Completion colour(double[][] correlations) {
    double[][] root = Matrices.root(correlations);
    for (int j = 0; j < table.d; j++) {
      Matrices.combine(white, root[j], j + 1, values[j]);
    }
    return this;
  }

  /** The table's ranks. */
  Sample sample() {
    return new Ranker(means.length).sample(0);
  }

  /** The distance of the table's areas, averaged over its blocks, from a centre. */
  double distance(double[] centre) {
    int rows = block.sample.n();
    double[] mean = new double[centre.length];
    double[] out = new double[centre.length];
    for (int from = 0; from < means.length; from += rows) {
      job.checkpoint();
      areas.extract(block.sample(from), out);
      Vectors.addScaled(mean, out, (double) rows / means.length);
    }
    return Vectors.distance(mean, centre);
  }

  /** Ranks a fixed number of consecutive rows. */
  private final class Ranker {
    private final NormalSorter sorter;
    private final int[] ranks;
    private final Sample sample;

    Ranker(int rows) {
      sorter = new NormalSorter(rows);
      ranks = new int[rows];
      sample = Sample.sorted(Collections.nCopies(twins.d(), Margin.untied(rows)));
    }

    int[] rank(int j, int from) {
      sorter.rank(values[j], from, ranks);
      return ranks;
    }

    Sample sample(int from) {
      for (int j = 0; j < table.d; j++) {
        twins.copy(j, rank(j, from), sample);
      }
      return sample;
    }
  }
}
