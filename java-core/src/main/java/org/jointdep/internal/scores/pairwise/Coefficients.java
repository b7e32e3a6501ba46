package org.jointdep.internal.scores.pairwise;

import java.util.List;
import org.jointdep.internal.scores.conditioning.AdjustedColumn;
import org.jointdep.internal.scores.law.PairViews;

/**
 * The correlations of two columns' conditioned scores, and how much they vary. "The first k" scores
 * are as many of those as an ordered column has, and all of an unordered one's. If only one column
 * is unordered, it is the left one.
 */
public interface Coefficients {
  /** With a and b the first scores, the powers of each in ab, a, a², b, b² and 1. */
  List<List<Integer>> POWERS =
      List.of(
          List.of(1, 1), List.of(1, 0), List.of(2, 0), List.of(0, 1), List.of(0, 2), List.of(0, 0));

  /**
   * What an interval for the trend needs.
   *
   * @param products the sums over units of the products of their means of the {@link #POWERS},
   *     which give the variance of any combination of those whose mean is 0
   * @param rows the effective number of rows less the regressors, the constant among them
   * @param freedom the degrees of freedom of that variance
   * @param plain whether the scores are as they came, with nothing taken out
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Influence(double[][] products, double rows, double freedom, boolean plain) {}

  AdjustedColumn left();

  AdjustedColumn right();

  /** Fills in each view's tail. */
  void judge(PairViews views);

  /** The correlations of the first j scores with the first k, in some orthonormal frame. */
  double[][] block(int j, int k);

  /** The null variance of one of that block's correlations, on average. */
  double chance(int j, int k);

  /** For ordered columns. */
  Influence influence();
}
