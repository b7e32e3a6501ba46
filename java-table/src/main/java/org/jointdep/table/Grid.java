package org.jointdep.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** A file as rows of cells, which can be read any number of times. */
interface Grid extends Closeable {
  /** How many rows detection looks at. */
  int SAMPLE_ROWS = 120;

  /** How many characters detection looks at, at most. */
  int SAMPLE_CHARS = 1 << 21;

  /** The {@link #separator} of a worksheet. */
  char NO_SEPARATOR = 0;

  /** Returns the first rows that are not blank, without the lines that the user skips. */
  List<Row> sample();

  /** Starts a pass at a line, counted from 1. */
  Rows open(long line) throws IOException;

  /** Returns the character between cells, a space standing for any run of blanks. */
  char separator();

  /** Returns what the user should know about how the file was read so far. */
  List<String> notes();

  /** Finds the names of the columns, and where their data begin. */
  default Layout layout(ReadOptions options, Consumer<String> notes) {
    return Layout.of(this, options, notes);
  }

  /** Starts a pass over the rows of data. */
  default Rows body(Layout layout) throws IOException {
    return new Body(this, layout);
  }

  /** Allows later passes to leave the other columns empty. */
  default void readOnly(IntPredicate positions) {}

  /** Returns the categories that the file declares for a column, from low to high, or none. */
  default List<String> categories(int position) {
    return List.of();
  }

  /** Returns the file's description of a column, or "". */
  default String label(int position) {
    return "";
  }

  /** Returns the position of the column that the file declares as its weight, or −1. */
  default int weight() {
    return -1;
  }

  /** Returns the labels that stand for the codes of a surveyed column, or none. */
  default List<String> valueLabels(int position) {
    return List.of();
  }

  /** Returns how to convert a surveyed column. */
  default ColumnLoader loader(ColumnSurvey survey, Conventions file, Consumer<String> notes) {
    return survey.loader(file, notes);
  }

  /** Returns what the user should know about the file's declarations for the columns in use. */
  default List<String> declarations(List<ColumnLoader> used, Selection.Use use) {
    return List.of();
  }

  /** Returns a cell as a person reads it, which for a stored date is not its number. */
  default String shown(Row row, int cell) {
    return row.text(cell);
  }

  /** Returns a line as the user's editor or spreadsheet calls it. */
  default String place(long line) {
    return (separator() == NO_SEPARATOR ? "row " : "line ") + line;
  }

  /** Adds copies of the first rows that are not blank to a list. Comments do not count. */
  static void collectSample(Rows rows, List<Row> sample) throws IOException {
    int counted = 0;
    long size = 0;
    while (counted < SAMPLE_ROWS && size < SAMPLE_CHARS) {
      Row row = rows.next();
      if (row == null) {
        return;
      }
      if (!row.isBlank()) {
        sample.add(row.copy());
        counted += row.isComment() ? 0 : 1;
        size += row.start(row.size()) + row.size() + 32;
      }
    }
  }
}
