package org.jointdep.internal.score;

import java.util.Arrays;

/**
 * A range of one column's rows, sorted by level. Another column's scores can then be added up level
 * by level in registers, which is nearly twice as fast as adding each row to a sum in memory.
 */
final class Runs {
  private static final int[] NONE = {};

  private int[] column = NONE;
  private int from;
  private int to;
  private int levels;
  private int[] rows = NONE;

  /** Where the gaps end among the rows, and then where each level does. */
  private int[] ends = NONE;

  /** Sorts these rows, unless they were the last to be sorted. */
  @SuppressWarnings("ReferenceEquality")
  Runs of(int[] level, int levels, int from, int to) {
    if (level == column && from == this.from && to == this.to) {
      return this;
    }
    this.column = level;
    this.from = from;
    this.to = to;
    this.levels = levels;
    rows = rows.length < to - from ? new int[to - from] : rows;
    ends = ends.length < levels + 2 ? new int[levels + 2] : ends;
    Arrays.fill(ends, 0, levels + 2, 0);
    for (int row = from; row < to; row++) {
      ends[level[row] + 2]++;
    }
    for (int k = 1; k <= levels; k++) {
      ends[k] += ends[k - 1];
    }
    for (int row = from; row < to; row++) {
      rows[ends[level[row] + 1]++] = row;
    }
    return this;
  }

  /** Call this whenever a column's levels have been written to. */
  void forget() {
    column = NONE;
  }

  /** Sets {@code sums[k][level]} to the sum of the other column's score k on that level's rows. */
  void sum(double[] table, int[] other, double[][] sums) {
    int[] sorted = rows;
    for (int level = 0, k = ends[0]; level < levels; level++) {
      double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
      for (int end = ends[level + 1]; k < end; k++) {
        int at = other[sorted[k]] * Basis.STRIDE;
        if (at >= 0) {
          s7 += table[at + 7];
          s0 += table[at];
          s1 += table[at + 1];
          s2 += table[at + 2];
          s3 += table[at + 3];
          s4 += table[at + 4];
          s5 += table[at + 5];
          s6 += table[at + 6];
        }
      }
      sums[0][level] = s0;
      sums[1][level] = s1;
      sums[2][level] = s2;
      sums[3][level] = s3;
      sums[4][level] = s4;
      sums[5][level] = s5;
      sums[6][level] = s6;
      sums[7][level] = s7;
    }
  }
}
