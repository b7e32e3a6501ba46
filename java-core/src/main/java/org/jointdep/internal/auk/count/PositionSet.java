package org.jointdep.internal.auk.count;

import java.util.Arrays;

/**
 * A growing set of positions that counts its members below a bound in O(log n): a bitset beneath a
 * binary tree over its 64-bit words. Every walk has the same length, so none is mispredicted.
 */
final class PositionSet {
  private final long[] words;
  private final int depth;

  /** For each inner node, numbered from 1 as in a heap, the members under its left child. */
  private final int[] left;

  PositionSet(int n) {
    depth = 32 - Integer.numberOfLeadingZeros(n >>> 6);
    words = new long[1 << depth];
    left = new int[1 << depth];
  }

  /** Makes the set hold exactly {@code positions[0..size)}. */
  void reset(int[] positions, int size) {
    Arrays.fill(words, 0);
    for (int k = 0; k < size; k++) {
      words[positions[k] >>> 6] |= 1L << positions[k];
    }
    total(1);
  }

  private int total(int node) {
    if (node >= words.length) {
      return Long.bitCount(words[node - words.length]);
    }
    left[node] = total(2 * node);
    return left[node] + total(2 * node + 1);
  }

  int countBelow(int bound) {
    int count = Long.bitCount(words[bound >>> 6] & ~(-1L << bound));
    for (int node = words.length + (bound >>> 6); node > 1; node >>>= 1) {
      count += left[node >>> 1] & -(node & 1);
    }
    return count;
  }

  /** The same, given the count below a higher bound, which saves the walk if that is near. */
  int countBelow(int bound, int higher, int belowHigher) {
    return bound >>> 6 == higher >>> 6
        ? belowHigher - Long.bitCount(words[bound >>> 6] & (-1L << bound) & ~(-1L << higher))
        : countBelow(bound);
  }

  /** Adds a position, and returns the number of members below it. */
  int add(int position) {
    long word = words[position >>> 6];
    words[position >>> 6] = word | (1L << position);
    int count = Long.bitCount(word & ~(-1L << position));
    for (int node = words.length + (position >>> 6); node > 1; node >>>= 1) {
      int members = left[node >>> 1];
      count += members & -(node & 1);
      left[node >>> 1] = members + (~node & 1);
    }
    return count;
  }

  /** The cycles that one walk takes. */
  static double cost(int n) {
    return 6 + 2.5 * (32 - Integer.numberOfLeadingZeros(n >>> 6));
  }
}
