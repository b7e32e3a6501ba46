package org.jointdep.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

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
