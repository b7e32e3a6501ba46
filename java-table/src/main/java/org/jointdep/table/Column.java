package org.jointdep.table;

import java.util.List;
import org.jointdep.ColumnKind;
import org.jointdep.Data;

/** One column of a table, in a form that keeps the order of its cells exactly. */
@SuppressWarnings("ArrayRecordComponent") // Copies would double the memory of a large table.
public sealed interface Column {
  /** Returns the column's name, which is unique in its table. */
  String name();

  /** Returns what the file declares, or its cells show, that the column holds. */
  ColumnKind kind();

  /** Returns whether a row, counted from 0, has no value. */
  boolean isMissing(int row);

  /** Returns whether two rows that are not missing hold the same value. */
  boolean ties(int row, int other);

  /** Adds the column to the library's input, without copying it. */
  void addTo(Data.Builder data);

  /** Numbers, with NaN for a missing one. */
  record Reals(String name, ColumnKind kind, double[] values) implements Column {
    @Override
    public boolean isMissing(int row) {
      return Double.isNaN(values[row]);
    }

    @Override
    public boolean ties(int row, int other) {
      return values[row] == values[other];
    }

    @Override
    public void addTo(Data.Builder data) {
      data.add(name, kind, values);
    }
  }

  /** Dates, or integers that a double would round. */
  record Integers(String name, ColumnKind kind, long[] values, boolean[] missing)
      implements Column {
    @Override
    public boolean isMissing(int row) {
      return missing[row];
    }

    @Override
    public boolean ties(int row, int other) {
      return values[row] == values[other];
    }

    @Override
    public void addTo(Data.Builder data) {
      data.add(name, kind, values, missing);
    }
  }

  /** Text, as each row's position in the labels, or −1 for a missing one. */
  record Words(String name, ColumnKind kind, int[] codes, List<String> labels) implements Column {
    @Override
    public boolean isMissing(int row) {
      return codes[row] < 0;
    }

    @Override
    public boolean ties(int row, int other) {
      return codes[row] == codes[other];
    }

    @Override
    public void addTo(Data.Builder data) {
      data.add(name, kind, codes, labels);
    }
  }
}
