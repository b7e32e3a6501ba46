package org.jointdep.internal.data;

import java.util.Arrays;

/**
 * A column's pattern of ties: how many rows share each level, the levels being its distinct values
 * numbered upwards from 0. Shuffling a column leaves its margin unchanged.
 */
public final class Margin {
  private static final int[] UNTIED = {};

  private final int n;
  private final int levels;
  private final int[] below;
  private final double tieChance;

  private Margin(int n, int levels, int[] below) {
    this.n = n;
    this.levels = levels;
    this.below = below;
    double pairs = 0;
    for (int level = 0; level + 1 < below.length; level++) {
      double size = below[level + 1] - below[level];
      pairs += size * (size - 1);
    }
    this.tieChance = pairs / Math.max(1, n * (n - 1.0));
  }

  public static Margin untied(int n) {
    return new Margin(n, n, UNTIED);
  }

  /** From the number of rows below each level, with n in {@code below[levels]}. */
  public static Margin of(int[] below, int levels) {
    int n = below[levels];
    return levels == n ? untied(n) : new Margin(n, levels, Arrays.copyOf(below, levels + 1));
  }

  public int n() {
    return n;
  }

  public int levels() {
    return levels;
  }

  public boolean tied() {
    return levels < n;
  }

  /** The number of rows below a level; {@code below(levels())} is n. */
  public int below(int level) {
    return levels == n ? level : below[level];
  }

  /** Twice the level's mid-rank, which is a whole number. */
  public long twiceMidRank(int level) {
    return 1L + below(level) + below(level + 1);
  }

  /** The same counted from the middle, so that it sums to 0 over the rows. */
  public long fromMiddle(int level) {
    return twiceMidRank(level) - n - 1;
  }

  /** The chance that two different rows tie. */
  public double tieChance() {
    return tieChance;
  }

  /** Each row's level, were the rows sorted. */
  public int[] sortedLevels() {
    int[] sorted = new int[n];
    for (int level = 0; level < levels; level++) {
      for (int k = below(level); k < below(level + 1); k++) {
        sorted[k] = level;
      }
    }
    return sorted;
  }

  /** Writes the first sorted position of each level into {@code next}, for a counting sort. */
  public void starts(int[] next) {
    if (tied()) {
      System.arraycopy(below, 0, next, 0, levels);
    } else {
      for (int level = 0; level < levels; level++) {
        next[level] = level;
      }
    }
  }

  /** The margin of the negated column. */
  public Margin reversed() {
    if (!tied()) {
      return this;
    }
    int[] reversed = new int[levels + 1];
    Arrays.setAll(reversed, level -> n - below[levels - level]);
    return new Margin(n, levels, reversed);
  }

  /** The heap that the margin holds. */
  public long bytes() {
    return 48 + 4L * below.length;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Margin that && n == that.n && Arrays.equals(below, that.below);
  }

  @Override
  public int hashCode() {
    return 31 * n + Arrays.hashCode(below);
  }
}
