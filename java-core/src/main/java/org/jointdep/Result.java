package org.jointdep;

import java.util.List;

/** What every immutable result about a data set records. */
public abstract class Result {
  private final Header header;
  private final List<String> warnings;

  record Header(int n, List<String> columns, int droppedRows, long seed) {}

  Result(Header header, List<String> warnings) {
    this.header = header;
    this.warnings = List.copyOf(warnings);
  }

  /** {@return the number of rows used} */
  public final int n() {
    return header.n;
  }

  /** {@return the number of columns} */
  public final int d() {
    return header.columns.size();
  }

  /** {@return the columns' names} */
  public final List<String> columns() {
    return header.columns;
  }

  /** {@return the number of rows left out for missing values} */
  public final int droppedRows() {
    return header.droppedRows;
  }

  /** {@return the seed} */
  public final long seed() {
    return header.seed;
  }

  /** {@return what a reader should know before quoting the result, in sentences} */
  public final List<String> warnings() {
    return warnings;
  }

  /** {@return the answer in words} */
  public abstract String summary();

  @Override
  public final String toString() {
    return summary();
  }
}
