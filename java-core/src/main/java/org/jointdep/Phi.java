package org.jointdep;

/**
 * The map φ that turns the index I into the standardized index I*, which reads as a correlation.
 */
public enum Phi {
  /** The published polynomials for two and three columns, and {@link #EXACT} for more. */
  AUTO,

  /** The correlation of the equicorrelated normal distribution whose index is I. */
  EXACT,

  /**
   * The paper's Algorithm 1: a non-decreasing polynomial of degree 7 fitted to six points of {@link
   * #EXACT}. Of the polynomials that fit equally well, it is the smoothest.
   */
  POLYNOMIAL
}
