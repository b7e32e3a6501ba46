package org.jointdep.internal.judge;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jointdep.Notice;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.run.Memory;

/**
 * Finds rows that are copies of others, as after resampling or a join. Rows of a coarse table also
 * repeat, but then many others differ in only one column, however the columns depend on each other.
 */
final class CopiedRows {
  /** A few common patterns, such as all zeros, are no sign of copying. */
  private static final int FEWEST_ORIGINALS = 10;

  /** At least one row in so many must be a copy. */
  private static final int SHARE = 20;

  /** Repeated rows must be so many times commoner than rows that nearly repeat. */
  private static final int CONTRAST = 4;

  private CopiedRows() {}

  static List<Notice> warnings(List<JudgedColumn> columns) {
    int n = columns.isEmpty() ? 0 : columns.get(0).levels().length;
    double cells = 1;
    for (JudgedColumn column : columns) {
      if (SHARE * (long) (n - column.levelCount()) < n) {
        return List.of();
      }
      cells *= column.levelCount();
    }
    if (cells <= n || !Memory.fits(32.0 * n)) {
      return List.of();
    }
    long[] hash = new long[n];
    int[] present = new int[n];
    for (int j = 0; j < columns.size(); j++) {
      long[] salt = salt(columns, j);
      int[] levels = columns.get(j).levels();
      for (int row = 0; row < n; row++) {
        hash[row] += salt[levels[row] + 1];
        present[row] += levels[row] < 0 ? 0 : 1;
      }
    }
    int rows = 0;
    long[] sorted = new long[n];
    for (int row = 0; row < n; row++) {
      if (present[row] > 1) {
        sorted[rows++] = hash[row];
      }
    }
    Arrays.sort(sorted, 0, rows);
    int copies = 0;
    int originals = 0;
    for (int k = 1; k < rows; k++) {
      copies += sorted[k] == sorted[k - 1] ? 1 : 0;
      originals += sorted[k] == sorted[k - 1] && (k == 1 || sorted[k] != sorted[k - 2]) ? 1 : 0;
    }
    if (originals < FEWEST_ORIGINALS || (long) SHARE * originals < rows - copies) {
      return List.of();
    }
    for (int j = 0; j < columns.size(); j++) {
      long[] salt = salt(columns, j);
      int[] levels = columns.get(j).levels();
      for (int row = 0, k = 0; row < n; row++) {
        if (present[row] > 1) {
          sorted[k++] = hash[row] - salt[levels[row] + 1];
        }
      }
      long near = (long) rows - copies - distinct(sorted, rows);
      if (CONTRAST * near > originals) {
        return List.of();
      }
    }
    return List.of(
        NoticeCode.COPIED_ROWS.say(
            Wording.grouped(copies)
                + " of the "
                + Wording.count(rows, "row")
                + " are copies of others, far more than chance explains, so p-values may be far"
                + " too small. Unless each copy is a case of its own, keep one of each: there are "
                + Wording.count(rows - copies, "different row")
                + "."));
  }

  /** A random number for a gap and for each level. Their sum over the columns identifies a row. */
  private static long[] salt(List<JudgedColumn> columns, int j) {
    return new SplittableRandom(j).split().longs(columns.get(j).levelCount() + 1L).toArray();
  }

  private static int distinct(long[] values, int size) {
    Arrays.sort(values, 0, size);
    int count = 0;
    for (int k = 0; k < size; k++) {
      count += k == 0 || values[k] != values[k - 1] ? 1 : 0;
    }
    return count;
  }
}
