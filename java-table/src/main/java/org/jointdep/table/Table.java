package org.jointdep.table;

import java.util.List;

/**
 * The chosen columns of a file.
 *
 * @param columns the columns, in the order asked for
 * @param rows the length of each, rows with missing values included
 */
public record Table(List<Column> columns, int rows) {
  /** Returns whether a row, counted from 0, has a value in every column. */
  public boolean isComplete(int row) {
    for (int j = 0; j < columns.size(); j++) {
      if (columns.get(j).isMissing(row)) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many rows have a value in every column. */
  public int completeRows() {
    int count = 0;
    for (int row = 0; row < rows; row++) {
      count += isComplete(row) ? 1 : 0;
    }
    return count;
  }
}
