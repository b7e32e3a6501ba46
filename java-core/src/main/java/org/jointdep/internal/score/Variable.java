package org.jointdep.internal.score;

import org.jointdep.internal.data.Margin;

/**
 * A column as the score statistics see it: a level for each row, or {@link #GAP}. An ordered
 * column's levels run from low to high. A level may have no rows. Nobody may change the array.
 */
public final class Variable {
  public static final int GAP = -1;

  /**
   * The scores are smooth and bounded, so this many quantile bins keep over 99.99% of their
   * variance, while their table stays in the processor's cache whatever the number of rows.
   */
  public static final int BINS = 4096;

  private final int[] level;
  private final boolean ordered;
  private final long[] counts;
  private final int observed;

  public Variable(int[] level, int levels, boolean ordered) {
    this.level = level;
    this.ordered = ordered;
    this.counts = new long[levels];
    int seen = 0;
    for (int value : level) {
      if (value != GAP) {
        counts[value]++;
        seen++;
      }
    }
    this.observed = seen;
  }

  private Variable(int[] level, long[] counts, int observed, boolean ordered) {
    this.level = level;
    this.ordered = ordered;
    this.counts = counts;
    this.observed = observed;
  }

  /** A column whose levels have been counted already. */
  public static Variable of(int[] level, Margin margin, boolean ordered) {
    long[] counts = new long[margin.levels()];
    for (int k = 0; k < counts.length; k++) {
      counts[k] = (long) margin.below(k + 1) - margin.below(k);
    }
    return new Variable(level, counts, margin.n(), ordered);
  }

  /** Each row's level. */
  public int[] level() {
    return level;
  }

  public int levels() {
    return counts.length;
  }

  public boolean ordered() {
    return ordered;
  }

  /** The number of rows, gaps included. */
  public int rows() {
    return level.length;
  }

  /** The number of rows that are not gaps. */
  public int observed() {
    return observed;
  }

  public boolean hasGaps() {
    return observed < level.length;
  }

  /** The number of rows at each level. */
  public long[] counts() {
    return counts;
  }

  /** The column with each level replaced by {@code map[level]}. */
  public Variable recoded(int[] map, int levels) {
    int[] recoded = new int[level.length];
    for (int row = 0; row < recoded.length; row++) {
      recoded[row] = level[row] == GAP ? GAP : map[level[row]];
    }
    return new Variable(recoded, levels, ordered);
  }

  /** The given rows, in that order, with the same levels. */
  public Variable select(int[] rows) {
    int[] selected = new int[rows.length];
    for (int k = 0; k < rows.length; k++) {
      selected[k] = level[rows[k]];
    }
    return new Variable(selected, levels(), ordered);
  }

  /** An ordered column of more than {@link #BINS} levels in quantile bins; any other as it is. */
  public Variable binned() {
    return binned(BINS);
  }

  /** The same with another number of bins. A level goes to the bin of its mid-rank. */
  public Variable binned(int bins) {
    if (!ordered || levels() <= bins) {
      return this;
    }
    int[] bin = new int[levels()];
    double scale = bins / (2.0 * observed);
    long below = 0;
    for (int value = 0; value < bin.length; value++) {
      bin[value] = Math.min(bins - 1, (int) ((2 * below + counts[value]) * scale));
      below += counts[value];
    }
    return recoded(bin, bins);
  }
}
