package org.jointdep.table;

/** One column of a table, in a form that keeps the order of its cells exactly. */
public sealed interface Column {
  /** Returns the column's name, which is unique in its table. */
  String name();

  /** Returns whether a row, counted from 0, has no value. */
  boolean isMissing(int row);

  /** Returns whether two rows that are not missing hold the same value. */
  boolean ties(int row, int other);

  /** Numbers, with NaN for a missing one. */
  @SuppressWarnings("ArrayRecordComponent") // Copies would double the memory of a large table.
  record Reals(String name, double[] values) implements Column {
    @Override
    public boolean isMissing(int row) {
      return Double.isNaN(values[row]);
    }

    @Override
    public boolean ties(int row, int other) {
      return values[row] == values[other];
    }
  }

  /** Dates, or integers that a double would round. */
  @SuppressWarnings("ArrayRecordComponent")
  record Integers(String name, long[] values, boolean[] missing) implements Column {
    @Override
    public boolean isMissing(int row) {
      return missing[row];
    }

    @Override
    public boolean ties(int row, int other) {
      return values[row] == values[other];
    }
  }
}
