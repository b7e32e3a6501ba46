package org.jointdep.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.jointdep.InputException;
import org.jspecify.annotations.Nullable;

/** Rows whose cells stand between runs of blanks, quoted where they hold one as R writes them. */
final class SpacedRows implements Rows {
  private final Reader text;
  private final Row row = new Row();
  private char[] line = new char[256];
  private long lineNumber;
  private boolean afterReturn;

  SpacedRows(Reader text, long firstLine) {
    this.text = text;
    lineNumber = firstLine - 1;
  }

  @Override
  public @Nullable Row next() throws IOException {
    int length = readLine();
    if (length < 0) {
      return null;
    }
    row.begin(lineNumber);
    if (length > 1 && line[0] == '#' && (line[1] == ' ' || line[1] == '#')) {
      row.add(line, 0, length);
      return row;
    }
    int at = 0;
    while (at < length) {
      at = isBlank(line[at]) ? at + 1 : addCell(at, length);
    }
    return row;
  }

  /** Adds the cell that starts at a position, and returns where it ends. */
  private int addCell(int start, int length) {
    int end = start + 1;
    if (line[start] == '"') {
      while (end < length && !closesQuote(end, length)) {
        end++;
      }
      if (end < length) {
        String cell = new String(line, start + 1, end - start - 1);
        row.add(cell.replace("\\\"", "\"").replace("\"\"", "\""));
        return end + 1;
      }
      // The rest of the line becomes one cell, which the checks on cells and widths then report.
    }
    while (end < length && !isBlank(line[end])) {
      end++;
    }
    row.add(line, start, end - start);
    return end;
  }

  private boolean closesQuote(int at, int length) {
    return line[at] == '"' && (at + 1 == length || (isBlank(line[at + 1]) && line[at - 1] != '\\'));
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private int readLine() throws IOException {
    int c = text.read();
    if (afterReturn && c == '\n') {
      c = text.read();
    }
    if (c < 0) {
      return -1;
    }
    lineNumber++;
    int length = 0;
    for (; c >= 0 && c != '\n' && c != '\r'; c = text.read()) {
      if (length == Row.MAX_CHARS) {
        throw new InputException("line " + lineNumber + " is too long to be a row of a table");
      }
      if (length == line.length) {
        line = Arrays.copyOf(line, 2 * length);
      }
      line[length++] = (char) c;
    }
    afterReturn = c == '\r';
    return length;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
