package org.jointdep.table;

import java.util.Arrays;
import org.jointdep.InputException;

/** The trimmed cells of one row in one reusable buffer, so that reading allocates nothing. */
final class Row {
  static final int MAX_CELLS = 100_000;
  static final int MAX_CHARS = 1 << 22;

  private char[] chars = new char[256];
  private int[] ends = new int[16];
  private boolean[] stored = new boolean[16];
  private int size;
  private long line;

  void begin(long line) {
    this.line = line;
    size = 0;
  }

  void add(char[] source, int offset, int length) {
    int from = offset;
    int to = offset + length;
    while (from < to && isPadding(source[from])) {
      from++;
    }
    while (from < to && isPadding(source[to - 1])) {
      to--;
    }
    int start = start(size);
    int end = start + to - from;
    if (size == ends.length || end > chars.length) {
      grow(end);
    }
    System.arraycopy(source, from, chars, start, to - from);
    stored[size] = false;
    ends[size++] = end;
  }

  void add(String text) {
    add(text.toCharArray(), 0, text.length());
  }

  /** Adds a number that a workbook stores as such: its point is a decimal mark in any locale. */
  void addStoredNumber(String digits) {
    add(digits);
    stored[size - 1] = true;
  }

  private void grow(int end) {
    if (size >= MAX_CELLS || end > MAX_CHARS) {
      throw new InputException(
          "line "
              + line
              + " is too long: a row may have "
              + Phrases.count(MAX_CELLS, "cell")
              + " and "
              + Phrases.count(MAX_CHARS, "character"));
    }
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, Math.min(2 * size, MAX_CELLS));
      stored = Arrays.copyOf(stored, ends.length);
    }
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, Math.min(2 * end, MAX_CHARS));
    }
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }

  void copyFrom(Row other) {
    line = other.line;
    size = other.size;
    chars = Arrays.copyOf(other.chars, other.start(size));
    ends = Arrays.copyOf(other.ends, size + 1);
    stored = Arrays.copyOf(other.stored, size + 1);
  }

  Row copy() {
    Row copy = new Row();
    copy.copyFrom(this);
    return copy;
  }

  /** Returns the line, or the row of the worksheet, on which this row starts, counted from 1. */
  long line() {
    return line;
  }

  int size() {
    return size;
  }

  char[] chars() {
    return chars;
  }

  int start(int cell) {
    return cell == 0 ? 0 : ends[cell - 1];
  }

  int end(int cell) {
    return ends[cell];
  }

  boolean isStoredNumber(int cell) {
    return stored[cell];
  }

  /** Returns whether a cell is empty or lies beyond the end of the row. */
  boolean isEmpty(int cell) {
    return cell >= size || start(cell) == ends[cell];
  }

  String text(int cell) {
    return isEmpty(cell) ? "" : new String(chars, start(cell), ends[cell] - start(cell));
  }

  /** Returns the position of the first cell that is not empty, or the size if there is none. */
  int firstFilled() {
    int cell = 0;
    while (cell < size && isEmpty(cell)) {
      cell++;
    }
    return cell;
  }

  /** Returns the number of cells up to the last one that is not empty. */
  int extent() {
    int extent = size;
    while (extent > 0 && isEmpty(extent - 1)) {
      extent--;
    }
    return extent;
  }

  int filled() {
    int count = 0;
    for (int cell = 0; cell < size; cell++) {
      count += isEmpty(cell) ? 0 : 1;
    }
    return count;
  }

  /** Returns whether the row is empty, a ruled line or the fence of a Markdown code block. */
  boolean isBlank() {
    int length = start(size);
    if (length >= 3 && chars[0] == '`' && chars[1] == '`' && chars[2] == '`') {
      return filled() == 1;
    }
    for (int i = 0; i < length; i++) {
      if (chars[i] != '-' && chars[i] != '=' && chars[i] != ':') {
        return false;
      }
    }
    // A row of lone dashes is more likely a row of missing values.
    return length >= 3 * filled();
  }

  /** Returns whether the row is a # comment, as opposed to one that starts with #N/A or #12. */
  boolean isComment() {
    if (isEmpty(0) || chars[0] != '#') {
      return false;
    }
    return size == 1 || (ends[0] > 1 && chars[1] == ' ');
  }
}
