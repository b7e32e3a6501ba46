package org.jointdep.internal.map;

/**
 * The correlations of two columns' scores, with their null tails. "The first k" scores are as many
 * of those as an ordered column has, and all of an unordered one's.
 */
interface Coefficients {
  /** Mean products of powers of the first scores a and b. */
  record Moments(
      double ab,
      double aab,
      double abb,
      double aabb,
      double aaab,
      double abbb,
      double aaa,
      double aaaa,
      double bbb,
      double bbbb) {}

  Side left();

  Side right();

  /** The number of rows less the number of regressors, the constant among them. */
  double df();

  /** Whether strata or given columns were allowed for. */
  boolean residual();

  /** Whether only trends and curves can be tested. */
  boolean curvesOnly();

  /** The correlations of the first j scores with the first k, in some orthonormal frame. */
  double[][] block(int j, int k);

  /** The log p-value of that block. */
  double logP(int j, int k);

  /** The log p-value of second by second scores of ordered columns; the trend's if one has none. */
  double logSpread();

  /** For ordered columns. */
  Moments moments();
}
