package org.jointdep.internal.auk.index;

import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.auk.resample.Shuffler;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;

/** A tied sample as correlated normals that were cut into its levels. */
final class LatentTable {
  private static final int ROWS_AT_ONCE = 4096;

  private final Sample sample;
  private final int[] order;

  final int n;
  final int d;
  final List<LatentColumn> columns;

  /** The covariances of the columns' scores. */
  final double[][] covariance;

  /**
   * The user's seed mixed with the data. Sorted tied rows look alike in all data sets, so the seed
   * alone would break their ties alike in all.
   */
  final long seed;

  LatentTable(Sample sample, long seed, Job job) {
    this.sample = sample;
    n = sample.n();
    d = sample.d();
    columns = sample.margins().stream().map(LatentColumn::of).toList();
    order = sample.canonicalOrder(job);
    covariance = new double[d][d];
    for (int from = 0; from < n; from += ROWS_AT_ONCE) {
      job.checkpoint();
      double[][] scores = new double[d][Math.min(ROWS_AT_ONCE, n - from)];
      for (int j = 0; j < d; j++) {
        LatentColumn column = columns.get(j);
        for (int row = 0; row < scores[j].length; row++) {
          int slot = column.slot(sample.levels(j)[order[from + row]]);
          scores[j][row] = column.scores[slot];
        }
        for (int k = 0; k <= j; k++) {
          covariance[j][k] += Vectors.dot(scores[j], scores[k]) / n;
          covariance[k][j] = covariance[j][k];
        }
      }
    }
    this.seed = Resampling.seedFor(sample, seed);
  }

  /** The slots of this many rows, chosen and ordered at random. */
  int[][] slots(int rows) {
    Shuffler.shuffle(order, rows, Seeds.DEAL.stream(seed, 0));
    int[][] slots = new int[d][rows];
    for (int j = 0; j < d; j++) {
      for (int row = 0; row < rows; row++) {
        slots[j][row] = columns.get(j).slot(sample.levels(j)[order[row]]);
      }
    }
    return slots;
  }

  /** The greatest share that ties hide of a column's variance given the other columns. */
  double hidden() {
    double untied = LatentColumn.of(Margin.untied(n)).variance;
    double[][] precision = Matrices.inverse(Matrices.root(covariance));
    return IntStream.range(0, d)
        .mapToDouble(j -> Math.min(1, (untied - columns.get(j).variance) * precision[j][j]))
        .reduce(0, Math::max);
  }
}
