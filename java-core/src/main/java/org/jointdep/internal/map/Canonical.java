package org.jointdep.internal.map;

import java.util.Arrays;
import org.jointdep.internal.given.Sweep;

/** The largest canonical correlation of two sets of orthonormal scores. */
final class Canonical {
  /** Two near-equal correlations slow the iteration, but then either is nearly right. */
  private static final int MOST_STEPS = 2000;

  private static final double MOST_WORK = 1e9;

  private Canonical() {}

  /** Its square, from the scores' correlations, by power iteration. */
  static double squared(double[][] block) {
    int across = block[0].length;
    if (block.length == 1 || across == 1) {
      double sum = 0;
      for (double[] row : block) {
        sum += Sweep.dot(row, row);
      }
      return sum;
    }
    // No table has a pattern at right angles to this start.
    double[] vector = new double[across];
    Arrays.setAll(vector, k -> 1 / Math.sqrt(k + Math.E));
    double[] next = new double[across];
    double steps = Math.min(MOST_STEPS, MOST_WORK / block.length / across);
    double value = 0;
    for (int step = 0; step < steps; step++) {
      Arrays.fill(next, 0);
      for (double[] row : block) {
        Sweep.add(next, Sweep.dot(row, vector), row);
      }
      double length = Math.sqrt(Sweep.dot(next, next));
      if (length == 0 || (step > 1 && length - value < 1e-11 * length)) {
        return length;
      }
      value = length;
      for (int k = 0; k < across; k++) {
        vector[k] = next[k] / length;
      }
    }
    return value;
  }
}
