package org.jointdep;

/** What to do with a row that holds a missing value, which in Java is {@code NaN}. */
public enum Missing {
  /** Throw an {@link InputException} that names the column and the first such row. */
  ERROR,

  /** Leave out the whole row, and count it in the result's dropped rows. */
  DROP
}
