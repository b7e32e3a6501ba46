package org.jointdep.internal.auk.area;

import org.apache.commons.math3.special.Gamma;
import org.jointdep.internal.run.Job;

/**
 * The weight g(c/n) of every count c, in fixed point. Sums of integers are exact, so an area has
 * the same digits whatever the algorithm, the threads or the order of the rows.
 */
final class AreaWeights {
  /** This many weights can be added without overflow. */
  static final int MOST_TERMS = 1024;

  private static final int FRACTION_BITS = 52;
  private static final int COUNTS_PER_TASK = 1 << 15;

  /** The weight of each count from 1 to n, as a multiple of {@link #unit}. */
  final long[] byCount;

  final double unit;

  AreaWeights(int n, int d, boolean leaveOneOut, Job job) {
    int self = leaveOneOut ? 1 : 0;
    // While the largest weight is near 1, the fixed point keeps only the digits that 1 − K₀(t) gets
    // right, and that is much the faster form.
    double top = 1 - kendall((1.0 - self) / (n - self), d);
    boolean subtract = top > 0.25;
    int exponent = Math.getExponent(subtract ? top : g((1.0 - self) / (n - self), d));
    unit = Math.scalb(1.0, exponent + 1 - FRACTION_BITS);
    double scale = 1 / unit;
    long[] weights = new long[n + 1];
    job.forEach(
        n / COUNTS_PER_TASK + 1,
        (worker, task) -> {
          int end = (int) Math.min(n, (task + 1L) * COUNTS_PER_TASK);
          for (int count = task * COUNTS_PER_TASK + 1; count <= end; count++) {
            double t = (double) (count - self) / (n - self);
            double weight = subtract ? Math.max(0, 1 - kendall(t, d)) : g(t, d);
            weights[count] = (long) (weight * scale + 0.5);
          }
        });
    byCount = weights;
  }

  /** g(t) = 1 − K₀(t) = P(d, −ln t), to full relative precision. */
  static double g(double t, int d) {
    return t == 0 ? 1 : t == 1 ? 0 : Gamma.regularizedGammaP(d, -Math.log(t), 1e-16, 10_000);
  }

  /** K₀(t) = t Σ (−ln t)^j / j! over j below d: the Kendall function under independence. */
  static double kendall(double t, int d) {
    if (t == 0) {
      return 0;
    }
    double x = -Math.log(t);
    double sum = 0;
    for (int j = d - 1; j > 1; j--) {
      sum = (1 + sum) * x / j;
    }
    return t * (1 + (1 + sum) * x);
  }
}
