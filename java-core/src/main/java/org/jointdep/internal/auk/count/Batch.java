package org.jointdep.internal.auk.count;

/** The counts of a few rows in all orientations, on their way to a sink. */
final class Batch {
  private static final int MOST_ROWS = 1024;
  private static final int LEAST_ROWS = 32;
  private static final int MOST_COUNTS = 1 << 18;

  final int[][] counts;
  final int[] rows;
  final int[] copies;

  Batch(int d, int capacity) {
    counts = new int[1 << d][capacity];
    rows = new int[capacity];
    copies = new int[capacity];
  }

  /** The rows in each of the equal batches that keep the counts within the second-level cache. */
  static int rowsFor(int n, int d) {
    int most = Math.max(LEAST_ROWS, Math.min(MOST_ROWS, MOST_COUNTS >> d));
    int batches = (n + most - 1) / most;
    return (n + batches - 1) / batches;
  }

  /** Sends a range of rows from counts that are held by row. */
  void send(int[][] byRow, int from, int size, CountSink sink) {
    for (int i = 0; i < size; i++) {
      rows[i] = from + i;
    }
    sink.dense(window(byRow, from, size), rows, size);
  }

  /** A range of each orientation's counts, moved to the front. */
  int[][] window(int[][] all, int from, int size) {
    if (from == 0) {
      return all;
    }
    for (int code = 0; code < counts.length; code++) {
      System.arraycopy(all[code], from, counts[code], 0, size);
    }
    return counts;
  }
}
