package org.jointdep.internal.auk.count;

import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * Reduces one orientation with ties to one without. Breaking every column's ties in canonical order
 * keeps exactly the pairs in which one row dominates another; equal rows, which dominate each
 * other, then take the count of the last among them.
 */
final class TieBreak {
  private TieBreak() {}

  static int[] firstOrthant(Sample sample, Job job) {
    int[] order = sample.tied() ? sample.canonicalOrder(job) : new int[0];
    int[] counts = Dominance.count(positions(sample, order, job.quiet()), job);
    for (int k = order.length - 2; k >= 0; k--) {
      if (equalRows(sample, order[k], order[k + 1])) {
        counts[order[k]] = counts[order[k + 1]];
      }
    }
    return counts;
  }

  /** Each column's positions, with ties broken in the given order of rows, or else in their own. */
  static int[][] positions(Sample sample, int[] order, Job job) {
    int[][] positions = new int[sample.d()][];
    job.forEach(sample.d(), (worker, j) -> positions[j] = positions(sample, j, order));
    return positions;
  }

  private static int[] positions(Sample sample, int column, int[] order) {
    int[] level = sample.levels(column);
    if (!sample.margin(column).tied()) {
      return level;
    }
    int[] next = new int[sample.margin(column).levels()];
    sample.margin(column).starts(next);
    int[] position = new int[level.length];
    for (int k = 0; k < level.length; k++) {
      int row = order.length == 0 ? k : order[k];
      position[row] = next[level[row]]++;
    }
    return position;
  }

  private static boolean equalRows(Sample sample, int first, int second) {
    for (int j = sample.d() - 1; j >= 0; j--) {
      if (sample.levels(j)[first] != sample.levels(j)[second]) {
        return false;
      }
    }
    return true;
  }
}
