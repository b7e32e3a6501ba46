package org.jointdep.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.jointdep.internal.given.Residuals;
import org.jointdep.internal.given.Sweep;

/**
 * Tests whether the link between two columns changes with a third. One column's first score, and
 * the product of the other two's, are each regressed on those two's first three scores, and the
 * residuals' product is tested. The p-value is the largest of the three ways to do that.
 */
final class TripleTest {
  static final int SCORES = 3;

  private static final double VANISHED = 1e-8;
  private static final int FEWEST_DF = 3;

  private TripleTest() {}

  static double pValue(Residuals a, Residuals b, Residuals c) {
    return Math.max(
        pValue(a, List.of(b, c)), Math.max(pValue(b, List.of(a, c)), pValue(c, List.of(a, b))));
  }

  /** Whether the first score has heavier tails than a normal, as a binary one below 21% has. */
  private static boolean rare(Residuals column) {
    return column.fourthMoment() > 3;
  }

  private static double pValue(Residuals third, List<Residuals> two) {
    List<double[]> regressors = new ArrayList<>();
    for (int k = 0; k < two.get(0).count(SCORES); k++) {
      regressors.add(two.get(0).score(k));
    }
    for (int k = 0; k < two.get(1).count(SCORES); k++) {
      double[] score = two.get(1).score(k).clone();
      if (Sweep.orthonormalize(score, regressors) > VANISHED) {
        regressors.add(score);
      }
    }
    double[] own = third.score(0).clone();
    double[] product = two.get(0).score(0).clone();
    double[] factor = two.get(1).score(0);
    for (int row = 0; row < own.length; row++) {
      product[row] *= factor[row];
    }
    third.residualize(product);
    int df = third.df() - regressors.size();
    if (df < FEWEST_DF
        || Sweep.orthonormalize(own, regressors) <= VANISHED
        || Sweep.orthonormalize(product, regressors) <= VANISHED) {
      return 1;
    }
    double n = own.length;
    double[] squares = new double[own.length];
    for (double[] regressor : regressors) {
      for (int row = 0; row < own.length; row++) {
        squares[row] += regressor[row] * regressor[row];
      }
    }
    double[] weight = third.weight();
    double variance = 0;
    for (int row = 0; row < own.length; row++) {
      double w = own[row] * product[row];
      // With h = h₀ + squares/n, the earlier regression's weight is 1/(1 − h₀).
      double room = 1 - weight[row] * squares[row] / n;
      variance += room > 1e-6 ? w * w * weight[row] / room : 0;
    }
    // Rare events that never meet would have almost no variance of their own.
    if (rare(third) || rare(two.get(0)) || rare(two.get(1))) {
      variance = Math.max(variance, n * n / df);
    }
    double sum = Sweep.dot(own, product);
    return Beta.regularizedBeta(df / (df + sum * sum / variance), df / 2.0, 0.5);
  }
}
