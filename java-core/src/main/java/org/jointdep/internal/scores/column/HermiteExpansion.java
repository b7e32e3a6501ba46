package org.jointdep.internal.scores.column;

import java.util.Arrays;
import org.jointdep.internal.scores.algebra.Dots;
import org.jspecify.annotations.Nullable;

/** An ordered column's scores in Hermite polynomials of the normal that is cut into its ties. */
public final class HermiteExpansion {
  private static final double COARSE_JUMP = 0.5;

  private final ScoredColumn scores;
  private final double fourthMoment;
  private final double skew;
  private final Hermite hermite;
  private final double[] first;
  private final double jump;

  /** With a the first score, the covariances of a, and of a², with each ∫ h(k) da. */
  private final double[][] drift = new double[2][];

  /** What those series miss of the covariances with ∫ a da = a²/2. */
  private final double[] missed = new double[2];

  private volatile double @Nullable [][] all;

  HermiteExpansion(ScoredColumn scores, boolean lengthy) {
    this.scores = scores;
    fourthMoment = scores.moment(4);
    skew = scores.moment(3);
    double[] counts = scores.counts();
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
    missed[0] = skew / 2 - Dots.dot(first, drift[0]);
    missed[1] = (fourthMoment - 1) / 2 - Dots.dot(first, drift[1]);
  }

  /** The first score's coefficients, by the polynomial's degree. */
  public double[] first() {
    return first;
  }

  /** Every score's coefficients. */
  public double[][] all() {
    double[][] known = all;
    if (known == null) {
      known = new double[scores.rank()][];
      Arrays.setAll(known, k -> k == 0 ? first : hermite.coefficients(scores.score(k)));
      all = known;
    }
    return known;
  }

  /** The first score's typical rise from one step to the next. */
  public double jump() {
    return jump;
  }

  /**
   * The ranks are estimated too. That takes ∫ E[b | z] da from a row's influence on the mean
   * product of first scores a and b; this gives that function's slopes on a and a².
   *
   * @param mean the mean product, which stands for the series beyond its last term
   */
  public double[] rankInfluence(HermiteExpansion other, double rho, double mean) {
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
    return slopes(linear, square);
  }

  /**
   * How much that fit by a and a² adds to the influence's variance, under the normal. It counts
   * only in a strong link with a coarse column, where the function has corners.
   *
   * @param slopes the other column's {@link #rankInfluence}
   */
  public double misfit(HermiteExpansion other, double rho, double[] slopes) {
    if (Math.abs(rho) < 0.5 || other.jump < COARSE_JUMP) {
      return 0;
    }
    double[] series = new double[first.length];
    double[] integral = new double[first.length];
    double power = 1;
    for (int k = 1; k < series.length; k++) {
      power *= rho;
      series[k] = power * other.first[k];
      integral[k - 1] = series[k] / Math.sqrt(k);
    }
    double[] atCuts = hermite.atCuts(series, false);
    double[] above = hermite.atCuts(integral, true);
    double[] a = scores.score(0);
    // Each step's mean influence, without this column's function and with it.
    double[] without = new double[a.length];
    double[] with = new double[a.length];
    double function = 0;
    for (int step = 0; step < a.length; step++) {
      double mass = (step > 0 ? above[step - 1] : 0) - (step < above.length ? above[step] : 0);
      double b = mass * scores.n() / scores.counts()[step];
      function += step > 0 ? atCuts[step - 1] * (a[step] - a[step - 1]) : 0;
      without[step] = (a[step] - slopes[0] - slopes[1] * b) * b;
      with[step] = without[step] - function;
    }
    return unfitted(without) - unfitted(with);
  }

  /** The variance of a function of the steps that a and a² leave. */
  private double unfitted(double[] values) {
    double[] a = scores.score(0);
    double each = 1.0 / scores.n();
    double mean = 0;
    double meanSquare = 0;
    double linear = 0;
    double square = 0;
    for (int step = 0; step < a.length; step++) {
      double part = values[step] * scores.counts()[step] * each;
      mean += part;
      meanSquare += part * values[step];
      linear += part * a[step];
      square += part * (a[step] * a[step] - 1);
    }
    double[] slopes = slopes(linear, square);
    return meanSquare - mean * mean - slopes[0] * linear - slopes[1] * square;
  }

  /** The slopes on a and a² of a function that has these covariances with them. */
  private double[] slopes(double linear, double square) {

    double left = fourthMoment - 1 - skew * skew;
    double onSquare = left > 1e-6 ? (square - skew * linear) / left : 0;
    return new double[] {linear - skew * onSquare, onSquare};
  }
}
