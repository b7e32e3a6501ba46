package org.jointdep.internal.score;

import java.util.Arrays;

/**
 * Adds rows to a pair's sums, and holds the scratch space for it: one kernel to a thread.
 *
 * <p>Rows that share a left level are added up before they are multiplied, which costs 8 additions
 * a row and 40 products a level. Where rows far outnumber the cells of the contingency table, that
 * table is counted first, at one addition a row.
 */
final class PairKernel {
  private static final int W = Basis.STRIDE;

  private final Runs runs = new Runs();
  private int[] cells = new int[0];
  private int[] leftAt = new int[0];
  private int[] rightAt = new int[0];
  private double[][] left = {};
  private double[][] right = {};

  /** Adds the rows from {@code from} to below {@code to}. */
  void add(Basis a, int[] x, Basis b, int[] y, int from, int to, PairSums sums) {
    cross(a, x, b, y, from, to, sums.cross);
    moments(a, x, y, from, to, sums.left);
    moments(b, y, x, from, to, sums.right);
  }

  /** Adds to the sums of products alone. */
  void cross(Basis a, int[] x, Basis b, int[] y, int from, int to, double[] cross) {
    if (!b.ordered) {
      for (int row = from; row < to; row++) {
        if ((x[row] | y[row]) >= 0) {
          cross[x[row] * b.width + y[row]]++;
        }
      }
      return;
    }
    if (leftAt.length < a.levels) {
      leftAt = new int[a.levels];
      rightAt = new int[a.levels];
      left = new double[W][a.levels];
      right = new double[W][a.levels];
    }
    if (!a.ordered) {
      sumByLevel(a, x, b, y, from, to);
      for (int at = 0; at < a.levels * W; at++) {
        cross[at] += right[at % W][at / W];
      }
    } else if (to - from <= a.levels) {
      int count = 0;
      for (int row = from; row < to; row++) {
        leftAt[count] = x[row];
        rightAt[count] = y[row];
        count += ~(x[row] | y[row]) >>> 31;
      }
      Dots.gather(a.table, leftAt, count, left);
      Dots.gather(b.table, rightAt, count, right);
      Dots.pair(left, a.width, right, b.width, count, cross);
    } else {
      sumByLevel(a, x, b, y, from, to);
      Dots.pair(a.scores, a.width, right, b.width, a.levels, cross);
    }
  }

  /** Call this whenever a column's levels have been written to. */
  void forget() {
    runs.forget();
  }

  /** Fills {@link #right} with the sums of y's scores at each level of x. */
  private void sumByLevel(Basis a, int[] x, Basis b, int[] y, int from, int to) {
    // The table has a row and a column for gaps, which spares the loop a test.
    int across = b.levels + 1;
    int size = (a.levels + 1) * across;
    if (to - from < 3 * size) {
      runs.of(x, a.levels, from, to).sum(b.table, y, right);
      return;
    }
    if (cells.length < size) {
      cells = new int[size];
    }
    int[] cell = cells;
    Arrays.fill(cell, 0, size, 0);
    for (int row = from; row < to; row++) {
      cell[(x[row] + 1) * across + y[row] + 1]++;
    }
    double[] line = new double[b.levels];
    for (int i = 0; i < a.levels; i++) {
      for (int j = 0; j < b.levels; j++) {
        line[j] = cell[(i + 1) * across + j + 1];
      }
      for (int k = 0; k < W; k++) {
        right[k][i] = Dots.one(line, b.scores[k], b.levels);
      }
    }
  }

  /** Adds the rows of x in which the other column is observed too. */
  private void moments(Basis a, int[] x, int[] other, int from, int to, Moments moments) {
    int both = 0;
    int own = 0;
    for (int row = from; row < to; row++) {
      both += ~(x[row] | other[row]) >>> 31;
      own += ~x[row] >>> 31;
    }
    // With the whole column at hand, it is cheaper to take away the few rows that are lost.
    boolean subtract = own == a.whole.n && 2 * both > own;
    if (subtract) {
      moments.merge(a.whole);
      if (both == own) {
        return;
      }
    }
    int sign = subtract ? -1 : 1;
    if (to - from < a.levels) {
      for (int row = from; row < to; row++) {
        if (x[row] >= 0 && (other[row] < 0) == subtract) {
          moments.add(a.table, x[row], sign);
        }
      }
      return;
    }
    int[] counts = new int[a.levels + 1];
    int flip = subtract ? 0 : -1;
    for (int row = from; row < to; row++) {
      counts[x[row] + 1] += (other[row] ^ flip) >>> 31;
    }
    double[] weights = new double[a.levels];
    Arrays.setAll(weights, level -> sign * counts[level + 1]);
    moments.add(a.scores, weights);
  }
}
