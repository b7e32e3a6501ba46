package org.jointdep.table;

import java.util.Arrays;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;

/** The trimmed cells of one row in one reusable buffer, so that reading allocates nothing. */
final class Row {
  static final int MAX_CELLS = 100_000;
  static final int MAX_CHARS = 1 << 22;

  /** A number that the file stores as such: its point is a decimal mark in any locale. */
  static final int STORED = 1;

  /** A stored number that stands for a date or time. */
  static final int TIME = 2;

  /** A stored double, which has no digits. */
  static final int REAL = 4;

  /** A formula's result that was certainly computed. */
  static final int COMPUTED = 8;

  /** A formula's 0, which its writer may have put in place of a result. */
  static final int DOUBTFUL = 16;

  /** A formula without any result. */
  static final int UNSAVED = 32;

  private static final char[] PLACEHOLDER = {'1'};

  private char[] chars = new char[256];
  private int[] ends = new int[16];
  private byte[] flags = new byte[16];
  private double[] reals = {};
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
    flags[size] = 0;
    ends[size++] = end;
  }

  void add(String text) {
    add(text.toCharArray(), 0, text.length());
  }

  void add(String text, int flags) {
    add(text);
    this.flags[size - 1] = (byte) flags;
  }

  /** Adds a finite number without writing it out. */
  void add(double value, int more) {
    add(PLACEHOLDER, 0, 1);
    flags[size - 1] = (byte) (STORED | REAL | more);
    if (reals.length < size) {
      reals = Arrays.copyOf(reals, ends.length);
    }
    reals[size - 1] = value;
  }

  private void grow(int end) {
    if (size >= MAX_CELLS || end > MAX_CHARS) {
      throw new InputException(
          "line "
              + line
              + " is too long: a row may have "
              + Wording.count(MAX_CELLS, "cell")
              + " and "
              + Wording.count(MAX_CHARS, "character"));
    }
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, Math.min(2 * size, MAX_CELLS));
      flags = Arrays.copyOf(flags, ends.length);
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
    flags = Arrays.copyOf(other.flags, size + 1);
    reals = other.reals.clone();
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

  int flags(int cell) {
    return cell < size ? flags[cell] : 0;
  }

  boolean is(int cell, int flag) {
    return (flags(cell) & flag) != 0;
  }

  double real(int cell) {
    return reals[cell];
  }

  /** Returns whether a cell is empty or lies beyond the end of the row. */
  boolean isEmpty(int cell) {
    return cell >= size || start(cell) == ends[cell];
  }

  String text(int cell) {
    if (is(cell, REAL)) {
      return Double.toString(reals[cell]);
    }
    return isEmpty(cell) ? "" : new String(chars, start(cell), ends[cell] - start(cell));
  }

  /** Returns a 64-bit FNV-1a hash of a cell that is not empty. */
  long hash(int cell) {
    long hash = is(cell, REAL) ? Double.doubleToLongBits(reals[cell]) : 0xcbf29ce484222325L;
    for (int i = start(cell); i < ends[cell]; i++) {
      hash = (hash ^ chars[i]) * 0x100000001b3L;
    }
    return hash;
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
