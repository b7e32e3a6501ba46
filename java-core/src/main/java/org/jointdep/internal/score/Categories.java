package org.jointdep.internal.score;

import java.io.Serializable;
import java.util.Arrays;

/** An unordered column's levels, those with under five rows being pooled into one last category. */
public final class Categories implements Serializable {
  public static final int FEWEST_ROWS = 5;

  private static final long serialVersionUID = 1;

  private final int[] map;
  private final long[] counts;

  private Categories(int[] map, long[] counts) {
    this.map = map;
    this.counts = counts;
  }

  public static Categories of(long[] levelCounts) {
    return of(levelCounts, Integer.MAX_VALUE);
  }

  /** The same, with larger levels pooled too until at most {@code most} stand alone. */
  public static Categories of(long[] levelCounts, int most) {
    long fewest = fewestRows(levelCounts, most);
    int common = (int) Arrays.stream(levelCounts).filter(count -> count >= fewest).count();
    int[] map = new int[levelCounts.length];
    long[] counts = new long[common + 1];
    int next = 0;
    for (int level = 0; level < map.length; level++) {
      long count = levelCounts[level];
      map[level] = count >= fewest ? next++ : count > 0 ? common : 0;
      counts[map[level]] += count;
    }
    return new Categories(map, counts[common] > 0 ? counts : Arrays.copyOf(counts, common));
  }

  /** The rows that a level needs to stand alone. Levels of one size share their fate. */
  public static long fewestRows(long[] levelCounts, int most) {
    if (levelCounts.length <= most) {
      return FEWEST_ROWS;
    }
    long[] sorted = levelCounts.clone();
    Arrays.sort(sorted);
    return Math.max(FEWEST_ROWS, sorted[sorted.length - 1 - most] + 1);
  }

  /** Each level's category; 0 for a level with no rows. */
  public int[] map() {
    return map;
  }

  /** The number of rows in each category, none of which is empty. */
  public long[] counts() {
    return counts;
  }

  public int size() {
    return counts.length;
  }
}
