package org.jointdep.internal.auk.index;

import java.util.Arrays;

/**
 * Ranks n values that are about standard normal. The distribution is known, so buckets nearly sort
 * them in linear time; insertion finishes.
 */
final class NormalSorter {
  /** Values within this many standard deviations are spread over the buckets. */
  private static final double REACH = 3.5;

  private final int[] bucketOf;
  private final int[] next;
  private final int[] order;

  NormalSorter(int n) {
    bucketOf = new int[n];
    order = new int[n];
    next = new int[6 * n];
  }

  /** Writes the ranks, from 0, of the n values that start at {@code from}. */
  void rank(double[] values, int from, int[] ranks) {
    int n = order.length;
    Arrays.fill(next, 0);
    int last = next.length - 1;
    double scale = next.length / (2 * REACH);
    for (int row = 0; row < n; row++) {
      bucketOf[row] = Math.max(0, Math.min(last, (int) ((values[from + row] + REACH) * scale)));
      next[bucketOf[row]]++;
    }
    for (int bucket = 0, start = 0; bucket <= last; bucket++) {
      int size = next[bucket];
      next[bucket] = start;
      start += size;
    }
    for (int row = 0; row < n; row++) {
      order[next[bucketOf[row]]++] = row;
    }
    for (int k = 1; k < n; k++) {
      int row = order[k];
      double value = values[from + row];
      int at = k;
      for (; at > 0 && values[from + order[at - 1]] > value; at--) {
        order[at] = order[at - 1];
      }
      order[at] = row;
    }
    for (int k = 0; k < n; k++) {
      ranks[order[k]] = k;
    }
  }
}
