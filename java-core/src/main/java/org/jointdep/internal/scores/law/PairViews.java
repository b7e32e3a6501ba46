package org.jointdep.internal.scores.law;

import java.util.Arrays;
import java.util.List;

/**
 * The one list of a pair's views, and what a pair says in each. A member is a view, or one
 * direction of a curve. The map's p-value is the members' weighted harmonic mean, and the overall
 * test adds up the same members over the pairs.
 */
public final class PairViews {
  /**
   * A member sums the squares of the first {@code left} by the first {@code right} scores'
   * coefficients. The spread takes only second by second, and the strata first by first in each.
   */
  public record Member(View view, int left, int right) {
    /** Its weight in one pair, where a sum over pairs is that pair's own view. */
    public double weight() {
      return switch (view) {
        case TREND -> View.TREND.weight + View.ALL_TRENDS.weight;
        case SPREAD -> View.SPREAD.weight + View.ALL_SPREADS.weight;
        default -> left == right ? view.weight : view.weight / 2.0;
      };
    }
  }

  public static final List<Member> MEMBERS =
      List.of(
          new Member(View.TREND, 1, 1),
          new Member(View.CURVE_2, 1, 2),
          new Member(View.CURVE_4, 1, 4),
          new Member(View.CURVE_8, 1, 8),
          new Member(View.CURVE_2, 2, 1),
          new Member(View.CURVE_4, 4, 1),
          new Member(View.CURVE_8, 8, 1),
          new Member(View.SPREAD, 2, 2),
          new Member(View.PATCH_4, 4, 4),
          new Member(View.PATCH_6, 6, 6),
          new Member(View.STRATA, 1, 1));

  public static final int TREND = 0;
  public static final int SPREAD = 7;
  public static final int PATCHES = 8;
  public static final int STRATA = 10;

  private static final double[] WEIGHTS = MEMBERS.stream().mapToDouble(Member::weight).toArray();
  private static final double[] LOG_WEIGHTS = Arrays.stream(WEIGHTS).map(StrictMath::log).toArray();

  /** Each member's log tail, or NaN where it does not apply. */
  public final double[] logP = new double[MEMBERS.size()];

  /** The trend's sum of squares, with null mean 0 and variance 1, and its null skewness. */
  public double excess;

  public double excessSkew;

  /** First × first and second × second, or NaN, and their null skewness. */
  public double trend;

  public double trendSkew;
  public double spread;
  public double spreadSkew;

  /** The mean square of the correlations inside the strata, less what chance adds. */
  public double varying;

  /** 1 or −1 if both columns have a long tail, on the same side or not, and otherwise 0. */
  public double lean;

  /** A pair whose squared coefficients sum to less than this may give its members a tail of 1. */
  public double negligible;

  public PairViews() {
    clear();
  }

  public void clear() {
    Arrays.fill(logP, Double.NaN);
    trend = Double.NaN;
    spread = Double.NaN;
  }

  /** Sets the excess from a sum of squares and its law. */
  public void excess(double squares, SquaresLaw law) {
    excess = law.variance() > 0 ? (squares - law.mean()) / Math.sqrt(law.variance()) : 0;
    excessSkew = law.skewness();
  }

  /** Sets the numbers that are summed over pairs to the normal deviates that the tails imply. */
  public void deviates(double trendSign, double spreadSign) {
    double square = Tails.chiSquareQuantile(logP[TREND]);
    excess(square, SquaresLaw.chiSquare(1));
    trend = trendSign * Math.sqrt(square);
    spread =
        Double.isNaN(spreadSign)
            ? spreadSign
            : spreadSign * Math.sqrt(Tails.chiSquareQuantile(logP[SPREAD]));
  }

  /** The log of the pair's own p-value. */
  public double combined() {
    double most = weighed(strongest(logP.length));
    double sum = 0;
    double weights = 0;
    for (int member = 0; member < logP.length; member++) {
      if (!Double.isNaN(logP[member])) {
        sum += Tails.exp(weighed(member) - most);
        weights += WEIGHTS[member];
      }
    }
    return Math.min(0, Tails.log(weights / sum) - most);
  }

  /**
   * The member before {@code end} whose weight over its p-value is largest; the first of equals.
   */
  public int strongest(int end) {
    int strongest = TREND;
    for (int member = 1; member < end; member++) {
      strongest = weighed(member) > weighed(strongest) ? member : strongest;
    }
    return strongest;
  }

  private double weighed(int member) {
    return LOG_WEIGHTS[member] - logP[member];
  }
}
