package org.jointdep.internal.map;

import java.util.Arrays;
import org.jointdep.internal.score.Categories;

/**
 * A column's levels as a pair sees them: empty ones gone, an unordered column's rare ones pooled,
 * and very many ordered ones merged into quantile bins.
 */
public final class Steps {
  /** Up to this many ordered levels stay as they are. */
  private static final int MOST_STEPS = 2048;

  /**
   * So many bins keep 99.999% of the first score's variance and 99.99% of any other's, and a pair's
   * tables then fit the processor's second cache.
   */
  private static final int BINS = 1024;

  private static final int FRACTION_BITS = 52;

  private final int[] map;
  private final long[] counts;
  private final boolean ordered;

  private Steps(int[] map, long[] counts, boolean ordered) {
    this.map = map;
    this.counts = counts;
    this.ordered = ordered;
  }

  /** From the number of the pair's complete rows at each level. */
  public static Steps of(long[] levelCounts, boolean ordered) {
    if (!ordered) {
      Categories categories = Categories.of(levelCounts);
      return new Steps(categories.map(), categories.counts(), false);
    }
    long n = 0;
    int occupied = 0;
    for (long count : levelCounts) {
      n += count;
      occupied += (int) (-count >>> 63);
    }
    int[] map = new int[levelCounts.length];
    if (occupied <= MOST_STEPS) {
      return new Steps(map, withoutEmpty(levelCounts, map), true);
    }
    long[] counts = new long[BINS + 1];
    long scale = ((long) BINS << FRACTION_BITS) / (2 * n);
    long below = 0;
    for (int level = 0; level < map.length; level++) {
      long count = levelCounts[level];
      // Counting from the middle gives a reversed column the same bins.
      long offset = 2 * below + count - n;
      int away = (int) ((Math.abs(offset) * scale + (1L << (FRACTION_BITS - 1))) >>> FRACTION_BITS);
      int bin = BINS / 2 + (offset < 0 ? -away : away);
      map[level] = bin;
      below += count;
      counts[bin] = below;
    }
    // Each bin now has the rows up to its end, or 0 if no level fell in it.
    below = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      counts[bin] = Math.max(0, counts[bin] - below);
      below += counts[bin];
    }
    int[] kept = new int[counts.length];
    long[] steps = withoutEmpty(counts, kept);
    for (int level = 0; steps.length <= BINS && level < map.length; level++) {
      map[level] = kept[map[level]];
    }
    return new Steps(map, steps, true);
  }

  /** The counts that are not 0. It writes each one's new place into {@code map}. */
  private static long[] withoutEmpty(long[] counts, int[] map) {
    long[] kept = new long[Math.min(counts.length, MOST_STEPS) + 1];
    int step = 0;
    for (int level = 0; level < map.length; level++) {
      map[level] = step;
      kept[step] = counts[level];
      step += (int) (-counts[level] >>> 63);
    }
    return Arrays.copyOf(kept, step);
  }

  /** Each level's step; of no use for a level with no rows. */
  public int[] map() {
    return map;
  }

  /** The number of rows at each step. */
  public long[] counts() {
    return counts;
  }

  public boolean ordered() {
    return ordered;
  }

  /** The steps of a column with no gaps, which are often its own levels. */
  int[] of(int[] level) {
    if (ordered && counts.length == map.length) {
      return level;
    }
    int[] steps = new int[level.length];
    Arrays.setAll(steps, row -> map[level[row]]);
    return steps;
  }

  /** Steps are equal when they give the same scores. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Steps that
        && ordered == that.ordered
        && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    long hash = counts.length;
    for (int step = 0; step < counts.length; step++) {
      hash += counts[step] * (step + 1L) * (step + 7L);
    }
    return Long.hashCode(hash);
  }
}
