package org.jointdep.internal.scores.law;

import org.jointdep.Adjust;

/** Allows for the number of tests, by the method of Benjamini and Hochberg or of Holm. */
public final class Adjustment {
  private Adjustment() {}

  /** Adjusts the smallest p-values of {@code tests}, in rising order, as if the others were 1. */
  public static double[] of(double[] sorted, double tests, Adjust method) {
    double[] adjusted = new double[sorted.length];
    if (method == Adjust.HOLM) {
      double most = 0;
      for (int k = 0; k < sorted.length; k++) {
        most = Math.max(most, Math.min(1, sorted[k] * (tests - k)));
        adjusted[k] = most;
      }
    } else {
      double least = 1;
      for (int k = sorted.length - 1; k >= 0; k--) {
        least = Math.min(least, sorted[k] * (tests / (k + 1)));
        adjusted[k] = least;
      }
    }
    return adjusted;
  }
}
