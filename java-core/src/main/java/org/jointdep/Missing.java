package org.jointdep;

/** What to do with a row that holds a missing value, which in Java is {@code NaN}. */
public enum Missing {
  /** Throw an {@link InputException} that names the column and the first such row. */
  ERROR,

  /** Leave out the whole row, and count it in the result's dropped rows. */
  DROP,

  /**
   * Use every value that is there: each pair of columns has its own complete rows. Only the
   * dependence test and the map take it, and it is their default.
   */
  PAIRWISE
}
