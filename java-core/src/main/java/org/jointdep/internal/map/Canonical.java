package org.jointdep.internal.map;

import java.util.Arrays;
import org.jointdep.internal.given.Sweep;

/** The largest canonical correlation of two sets of orthonormal scores. */
final class Canonical {
  /** Two near-equal correlations slow the iteration, but then either is nearly right. */
  private static final int MOST_STEPS = 2000;

  private static final double MOST_WORK = 1e9;

  /** Up to this many columns, squaring a matrix is cheaper than the many steps that it saves. */
  private static final int SMALL = 8;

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
    if (across <= SMALL) {
      return bySquaring(block, across);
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

  /**
   * With G the block's Gram matrix and P a high power of it, tr(GP)/tr(P) is G's largest
   * eigenvalue. P is high enough once it has rank 1, and tr(P²) = tr(P)².
   */
  private static double bySquaring(double[][] block, int size) {
    double[] gram = new double[size * size];
    for (double[] row : block) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          gram[i * size + j] += row[i] * row[j];
        }
      }
    }
    double trace = trace(gram, size);
    if (trace < 1e-100) {
      return trace;
    }
    double[] power = gram.clone();
    double[] next = new double[gram.length];
    for (int step = 0; step < 30; step++) {
      double scale = 1 / (trace * trace);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          double sum = 0;
          for (int k = 0; k < size; k++) {
            sum += power[i * size + k] * power[j * size + k];
          }
          next[i * size + j] = sum * scale;
          next[j * size + i] = sum * scale;
        }
      }
      System.arraycopy(next, 0, power, 0, next.length);
      trace = trace(power, size);
      if (trace > 1 - 1e-5) {
        break;
      }
    }
    return Sweep.dot(gram, power) / trace;
  }

  private static double trace(double[] matrix, int size) {
    double trace = 0;
    for (int i = 0; i < size; i++) {
      trace += matrix[i * size + i];
    }
    return trace;
  }
}
