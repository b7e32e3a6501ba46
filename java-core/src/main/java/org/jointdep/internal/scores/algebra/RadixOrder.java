package org.jointdep.internal.scores.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Sorts millions of indices by keys, stably and in linear time, with no boxing. */
public final class RadixOrder {
  private static final int BITS = 8;

  private RadixOrder() {}

  /** The positions of some numbers, from the least, with NaN last. */
  public static int[] rising(double[] values) {
    return sorted(
        IntStream.range(0, values.length).toArray(),
        Arrays.stream(values).mapToLong(RadixOrder::key).toArray());
  }

  /** A key that sorts as the number does, with NaN last. */
  private static long key(double value) {
    long bits = Double.doubleToLongBits(value + 0.0);
    return bits ^ ((bits >> 63) | Long.MIN_VALUE);
  }

  /** The indices in order of their unsigned keys. Both arrays are used up. */
  public static int[] sorted(int[] indices, long[] keys) {
    int[] index = indices;
    long[] key = keys;
    int[] spareIndex = new int[index.length];
    long[] spareKey = new long[index.length];
    for (int shift = 0; shift < Long.SIZE && index.length > 1; shift += BITS) {
      int[] next = new int[(1 << BITS) + 1];
      for (long value : key) {
        next[digit(value, shift) + 1]++;
      }
      if (next[digit(key[0], shift) + 1] == key.length) {
        continue;
      }
      for (int digit = 1; digit < next.length; digit++) {
        next[digit] += next[digit - 1];
      }
      for (int k = 0; k < key.length; k++) {
        int to = next[digit(key[k], shift)]++;
        spareIndex[to] = index[k];
        spareKey[to] = key[k];
      }
      int[] usedIndex = index;
      long[] usedKey = key;
      index = spareIndex;
      key = spareKey;
      spareIndex = usedIndex;
      spareKey = usedKey;
    }
    return index;
  }

  private static int digit(long key, int shift) {
    return (int) (key >>> shift) & ((1 << BITS) - 1);
  }
}
