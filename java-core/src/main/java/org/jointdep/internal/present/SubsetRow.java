package org.jointdep.internal.present;

import java.util.List;
import org.jointdep.internal.describe.Fields;

/** One sub-vector: a row of the ranked table, counted from 0. */
record SubsetRow(Fields table, int row) {
  List<String> columns() {
    return table.get("columns").stringsAt(row);
  }

  /** NaN if it was not computed. */
  double number(String name) {
    double[] column = table.numbers(name);
    return column.length > row ? column[row] : Double.NaN;
  }

  double[] interval() {
    return table.has("interval") ? table.get("interval").numbersAt(row) : new double[0];
  }

  boolean dependent() {
    return number("p_adjusted") <= Words.ALPHA;
  }

  boolean emergent() {
    return number("emergent") == 1;
  }

  /** Whether a smaller sub-vector has a p-value of at most 0.05 before adjustment. */
  boolean hinted() {
    List<String> columns = columns();
    return table.has("hinted_by_smaller")
        ? number("hinted_by_smaller") == 1
        : PrintedTable.rowsOf(table.rows(), k -> new SubsetRow(table, k)).stream()
            .filter(other -> other.row != row && other.number("p_value") <= Words.ALPHA)
            .anyMatch(other -> columns.containsAll(other.columns()));
  }

  boolean atFloor() {
    return number("p_adjusted_at_floor") == 1;
  }

  /** Says "a and b (calibrated index 0.82, adjusted p ≤ 0.011)". */
  String phrase() {
    String calibrated = Words.fixed(number("calibrated"), 2);
    String standardized = Words.fixed(number("standardized"), 2);
    String strength =
        !calibrated.isEmpty()
            ? "calibrated index " + calibrated + ", "
            : standardized.isEmpty() ? "" : "I* = " + standardized + ", ";
    String p = Words.pIs(number("p_adjusted"), atFloor());
    return ColumnNames.and(columns()) + " (" + strength + "adjusted " + p + ")";
  }
}
