package org.jointdep.internal.auk.count;

import java.util.Arrays;

/**
 * The inner loops over bitsets. Each runs along the rows with one index and no branch, which is the
 * shape that HotSpot turns into vector instructions.
 */
public final class BitWords {
  private BitWords() {}

  /** The loop that the bitset algorithm spends its time in. */
  public static void addCommonBits(int[] counts, long[] a, long[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      counts[i] += Long.bitCount(a[i] & b[i]);
    }
  }

  static void and(long[] target, long[] a, long[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] = a[i] & b[i];
    }
  }

  /** The bits below {@code count}, which may lie outside 0 to 64. */
  static long lowBits(int count) {
    return count >= 64 ? -1L : ~(-1L << Math.max(0, count));
  }

  /** Makes {@code table[t]} the word of those rows in [from, to) whose slot is below t. */
  static void tabulate(long[] table, int slots, int[] slot, int from, int to) {
    Arrays.fill(table, 0, slots + 1, 0);
    for (int k = from; k < to; k++) {
      table[slot[k] + 1] |= 1L << k;
    }
    long seen = 0;
    for (int t = 1; t <= slots; t++) {
      seen |= table[t];
      table[t] = seen;
    }
  }
}
