package org.jointdep;

/** What the source of a column declares it to hold. */
public enum ColumnKind {
  /** Numbers, or exact integers. */
  NUMBERS,
  /** Dates or times, as numbers in any unit. */
  TIMES,
  /** False as 0 and true as 1. */
  BOOLEANS,
  /** Text. The order of its labels means nothing, and their words decide whether it has one. */
  TEXT,
  /** Categories whose labels run from low to high. */
  ORDERED,
  /** Categories that claim no order, such as a factor. Their labels are never read as numbers. */
  UNORDERED;

  /** {@return whether the values are positions in a list of labels} */
  public boolean labelled() {
    return this == TEXT || this == ORDERED || this == UNORDERED;
  }
}
