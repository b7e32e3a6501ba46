package org.jointdep.internal.auk.resample;

import java.util.Arrays;

/** Arithmetic on feature vectors and on lists of simulated values. */
public final class Vectors {
  private Vectors() {}

  public static void addScaled(double[] target, double[] source, double factor) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
  }

  public static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    addScaled(difference, b, -1);
    return difference;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  public static double squaredDistance(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += (a[k] - b[k]) * (a[k] - b[k]);
    }
    return sum;
  }

  public static double distance(double[] a, double[] b) {
    return Math.sqrt(squaredDistance(a, b, 0, a.length));
  }

  /** The unbiased variance; exactly 0 when all the values are equal. */
  public static double variance(double[] values) {
    double sum = 0;
    double squares = 0;
    for (double value : values) {
      sum += value - values[0];
      squares += (value - values[0]) * (value - values[0]);
    }
    return Math.max(0, squares - sum * sum / values.length) / Math.max(1, values.length - 1);
  }

  public static double[] sorted(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** The quantile at which a further draw falls below with that probability (R's type 6). */
  public static double quantile(double[] sorted, double probability) {
    double position =
        Math.max(0, Math.min(sorted.length - 1, probability * (sorted.length + 1) - 1));
    int below = (int) position;
    int above = Math.min(sorted.length - 1, below + 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }

  /** How many of the sorted values are at least the bound. */
  public static int countAtLeast(double[] sorted, double bound) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return sorted.length - low;
  }
}
