package org.jointdep.table;

import java.util.List;
import org.jointdep.Data;

/** The chosen columns of a file, or some rows of them. */
public final class Table {
  private final List<Column> columns;
  private final int rows;
  private final Names header;
  private final Context context;

  /**
   * What the file shows beyond the chosen columns.
   *
   * @param identifiers other columns, which say whom each row is about
   * @param chosen whether the user named the columns
   * @param timeSeries whether dates label the rows
   */
  record Context(List<Column> identifiers, boolean chosen, boolean timeSeries) {}

  Table(List<Column> columns, int rows, Names header, Context context) {
    this.columns = List.copyOf(columns);
    this.rows = rows;
    this.header = header;
    this.context = context;
  }

  Table with(List<Column> others) {
    return new Table(others, rows, header, context);
  }

  /** Returns the columns, in the order asked for. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns the length of each column, rows with missing values included. */
  public int rows() {
    return rows;
  }

  /** Returns the names that lists of names, positions and ranges mean in the file's header. */
  public List<String> names(List<String> typed) {
    return header.findAll(typed).stream().map(header::name).toList();
  }

  /** Returns the columns as the library takes them. */
  public Data data() {
    Data data = dataOf(columns);
    data = context.chosen ? data.asChosen() : data;
    data = context.timeSeries ? data.asTimeSeries() : data;
    return context.identifiers.isEmpty() ? data : data.withIdentifiers(dataOf(context.identifiers));
  }

  private static Data dataOf(List<Column> columns) {
    Data.Builder data = Data.builder();
    for (Column column : columns) {
      column.addTo(data);
    }
    return data.build();
  }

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
