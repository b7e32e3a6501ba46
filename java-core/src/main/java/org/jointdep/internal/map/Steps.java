package org.jointdep.internal.map;

import java.util.Arrays;
import org.jointdep.internal.score.Categories;
import org.jointdep.internal.score.Variable;

/**
 * A column's levels as a pair sees them: empty ones gone, an unordered column's rare ones pooled,
 * and more than {@link Variable#BINS} ordered ones merged into quantile bins.
 */
public final class Steps {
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
    long[] counts = new long[Math.min(occupied, Variable.BINS) + 1];
    int step = 0;
    if (occupied <= Variable.BINS) {
      for (int level = 0; level < map.length; level++) {
        map[level] = step;
        counts[step] = levelCounts[level];
        step += (int) (-levelCounts[level] >>> 63);
      }
    } else {
      double scale = Variable.BINS / (2.0 * n);
      long below = 0;
      for (int level = 0; level < map.length; level++) {
        map[level] = (int) ((2 * below + levelCounts[level]) * scale);
        counts[map[level]] += levelCounts[level];
        below += levelCounts[level];
      }
      int[] kept = new int[counts.length];
      for (int bin = 0; bin < counts.length; bin++) {
        kept[bin] = step;
        counts[step] = counts[bin];
        step += (int) (-counts[bin] >>> 63);
      }
      for (int level = 0; level < map.length; level++) {
        map[level] = kept[map[level]];
      }
    }
    return new Steps(map, Arrays.copyOf(counts, step), true);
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
    if (counts.length == map.length) {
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
