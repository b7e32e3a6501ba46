package org.jointdep.internal.data;

import java.util.Arrays;

/** Sorts rows by hashes of their contents, which gives an order that is free of their own. */
public final class Hashes {
  private Hashes() {}

  /**
   * The positions by rising hash. They are dealt into buckets of a few by their leading bits,
   * sorted there on as many bits as fit above a position, and then on the rest.
   */
  public static int[] order(long[] hash) {
    int bits = 32 - Integer.numberOfLeadingZeros(hash.length);
    long mask = (1L << bits) - 1;
    int shift = Long.SIZE - Math.max(1, Math.min(16, bits - 3));
    int half = 1 << (Long.SIZE - 1 - shift);
    int[] ends = new int[2 * half + 1];
    for (long value : hash) {
      ends[(int) (value >> shift) + half + 1]++;
    }
    for (int bucket = 1; bucket < ends.length; bucket++) {
      ends[bucket] += ends[bucket - 1];
    }
    long[] words = new long[hash.length];
    for (int k = 0; k < hash.length; k++) {
      words[ends[(int) (hash[k] >> shift) + half]++] = (hash[k] & ~mask) | k;
    }
    for (int bucket = 0; bucket < 2 * half; bucket++) {
      Arrays.sort(words, bucket == 0 ? 0 : ends[bucket - 1], ends[bucket]);
    }
    int[] order = new int[hash.length];
    for (int k = 0; k < order.length; k++) {
      int position = (int) (words[k] & mask);
      int place = k;
      if (k > 0 && (words[k] & ~mask) == (words[k - 1] & ~mask)) {
        for (; place > 0 && hash[order[place - 1]] > hash[position]; place--) {
          order[place] = order[place - 1];
        }
      }
      order[place] = position;
    }
    return order;
  }
}
