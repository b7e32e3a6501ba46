package org.jointdep.internal.map;

import java.util.Arrays;
import org.jointdep.internal.given.Sweep;
import org.jointdep.internal.score.Scores;
import org.jspecify.annotations.Nullable;

/** An ordered column's scores in Hermite polynomials of the normal that is cut into its ties. */
final class Expansion {
  private final Scores scores;
  private final double fourthMoment;
  private final Hermite hermite;
  private final double[] first;
  private final double jump;

  /** With a the first score, the covariances of a, and of a², with each ∫ h(k) da. */
  private final double[][] drift = new double[2][];

  /** What those series miss of the covariances with ∫ a da = a²/2. */
  private final double[] missed = new double[2];

  private volatile double @Nullable [][] all;

  Expansion(Scores scores, double fourthMoment, boolean lengthy) {
    this.scores = scores;
    this.fourthMoment = fourthMoment;
    long[] counts = scores.counts();
    hermite = new Hermite(counts, scores.n(), lengthy ? Hermite.MANY_TERMS : Hermite.TERMS);
    double[] a = scores.score(0);
    first = hermite.coefficients(a);
    double[] linear = new double[a.length - 1];
    double[] square = new double[a.length - 1];
    double each = 1.0 / scores.n();
    double linearAbove = 0;
    double squareAbove = 0;
    double meanJump = 0;
    for (int cut = 0; cut < linear.length; cut++) {
      linearAbove -= counts[cut] * each * a[cut];
      squareAbove -= counts[cut] * each * (a[cut] * a[cut] - 1);
      linear[cut] = (a[cut + 1] - a[cut]) * linearAbove;
      square[cut] = (a[cut + 1] - a[cut]) * squareAbove;
      // These weights are the cuts' shares of the score's variance.
      meanJump += linear[cut] * (a[cut + 1] - a[cut]);
    }
    jump = meanJump;
    drift[0] = hermite.sums(linear, false);
    drift[1] = hermite.sums(square, false);
    missed[0] = scores.skew(0) / 2 - Sweep.dot(first, drift[0]);
    missed[1] = (fourthMoment - 1) / 2 - Sweep.dot(first, drift[1]);
  }

  /** The first score's coefficients, by the polynomial's degree. */
  double[] first() {
    return first;
  }

  /** Every score's coefficients. */
  double[][] all() {
    double[][] known = all;
    if (known == null) {
      known = new double[scores.count()][];
      Arrays.setAll(known, k -> k == 0 ? first : hermite.coefficients(scores.score(k)));
      all = known;
    }
    return known;
  }

  /** The first score's typical rise from one step to the next. */
  double jump() {
    return jump;
  }

  /**
   * The ranks are estimated too. That takes ∫ E[b | z] da from a row's influence on the mean
   * product of first scores a and b; this gives that function's slopes on a and a².
   *
   * @param mean the mean product, which stands for the series beyond its last term
   */
  double[] rankInfluence(Expansion other, double rho, double mean) {
    double linear = 0;
    double square = 0;
    double power = 1;
    for (int k = 1; k < first.length && Math.abs(power) > 1e-9; k++) {
      power *= rho;
      linear += power * other.first[k] * drift[0][k];
      square += power * other.first[k] * drift[1][k];
    }
    linear += mean * Math.abs(power) * missed[0];
    square += mean * Math.abs(power) * missed[1];
    double skew = scores.skew(0);
    double left = fourthMoment - 1 - skew * skew;
    double onSquare = left > 1e-6 ? (square - skew * linear) / left : 0;
    return new double[] {linear - skew * onSquare, onSquare};
  }
}
