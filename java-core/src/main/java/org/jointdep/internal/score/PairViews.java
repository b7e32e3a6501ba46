package org.jointdep.internal.score;

import java.util.Arrays;

/** What one pair of columns says. It is filled again for each pair. */
final class PairViews {
  /** The view of each member: a curve has one for each direction. */
  static final View[] MEMBERS = {
    View.TREND,
    View.CURVE_2,
    View.CURVE_4,
    View.CURVE_8,
    View.CURVE_2,
    View.CURVE_4,
    View.CURVE_8,
    View.SPREAD,
    View.PATCH_4,
    View.PATCH_6,
    View.STRATA
  };

  /** The log of each member's weight in one pair. */
  static final double[] LOG_WEIGHTS =
      Arrays.stream(MEMBERS)
          .mapToDouble(view -> view.weight / (view.label().startsWith("curve") ? 2.0 : 1))
          .map(StrictMath::log)
          .toArray();

  static final int TREND = 0;
  static final int CURVES = 1;
  static final int REVERSE_CURVES = 4;
  static final int SPREAD = 7;
  static final int PATCHES = 8;
  static final int STRATA = 10;

  /** Each member's log tail, or NaN where it does not apply. */
  final double[] logP = new double[MEMBERS.length];

  /** The trend's sum of squares, with null mean 0 and variance 1, and its null skewness. */
  double excess;

  double excessSkew;

  /** First × first and second × second, or NaN, and their null skewness. */
  double trend;

  double trendSkew;
  double spread;
  double spreadSkew;

  /** Whether both columns came with an order. */
  boolean directed;

  /** Scratch space for the coefficients, as a table and in a {@link Block}'s order. */
  final double[] coefficients = new double[Basis.STRIDE * Basis.STRIDE];

  final double[] ordered = new double[coefficients.length];

  /** A pair whose squared coefficients sum to less than this may give its members a tail of 1. */
  double negligible;

  void clear() {
    Arrays.fill(logP, Double.NaN);
    trend = Double.NaN;
    spread = Double.NaN;
  }

  /** Sets the excess from a sum of squares and its law. */
  void excess(double squares, SquaresLaw law) {
    excess = law.variance() > 0 ? (squares - law.mean()) / Math.sqrt(law.variance()) : 0;
    excessSkew = law.skewness();
  }
}
