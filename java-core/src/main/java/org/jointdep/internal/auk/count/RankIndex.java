package org.jointdep.internal.auk.count;

import java.util.Arrays;

/** A fixed set of positions that counts its members below a bound in constant time. */
final class RankIndex {
  /** Pairs of a word of the bitset and the number of members before that word. */
  private final long[] entries;

  RankIndex(int range) {
    entries = new long[2 * ((range >>> 6) + 1)];
  }

  void reset(int[] positions, int from, int to) {
    Arrays.fill(entries, 0);
    for (int k = from; k < to; k++) {
      entries[2 * (positions[k] >>> 6)] |= 1L << positions[k];
    }
    long before = 0;
    for (int at = 0; at < entries.length; at += 2) {
      entries[at + 1] = before;
      before += Long.bitCount(entries[at]);
    }
  }

  int countBelow(int bound) {
    int at = 2 * (bound >>> 6);
    return (int) entries[at + 1] + Long.bitCount(entries[at] & ~(-1L << bound));
  }
}
