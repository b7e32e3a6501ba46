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

  private double[] byLevel = new double[0];
  private int[] cells = new int[0];
  private int[] counts = new int[0];
  private int[] leftAt = new int[0];
  private int[] rightAt = new int[0];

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
    if (!a.ordered) {
      sumByLevel(a, x, b, y, from, to, cross);
      return;
    }
    if (leftAt.length < a.levels) {
      leftAt = new int[a.levels];
      rightAt = new int[a.levels];
      byLevel = new double[a.levels * W];
    }
    if (to - from <= a.levels) {
      int count = 0;
      for (int row = from; row < to; row++) {
        leftAt[count] = x[row] * W;
        rightAt[count] = y[row] * W;
        count += ~(x[row] | y[row]) >>> 31;
      }
      multiply(a, leftAt, b.table, rightAt, count, b.width, cross);
    } else {
      Arrays.fill(byLevel, 0, a.levels * W, 0);
      sumByLevel(a, x, b, y, from, to, byLevel);
      for (int level = 0; level < a.levels; level++) {
        leftAt[level] = level * W;
      }
      multiply(a, leftAt, byLevel, leftAt, a.levels, b.width, cross);
    }
  }

  private void sumByLevel(Basis a, int[] x, Basis b, int[] y, int from, int to, double[] sums) {
    double[] table = b.table;
    // The table has a row and a column for gaps, which spares the loop a test.
    int across = b.levels + 1;
    int size = (a.levels + 1) * across;
    if (to - from < 2 * size) {
      for (int row = from; row < to; row++) {
        if ((x[row] | y[row]) >= 0) {
          addScores(sums, x[row] * W, table, y[row] * W, 1);
        }
      }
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
    for (int i = 0; i < a.levels; i++) {
      for (int j = 0; j < b.levels; j++) {
        addScores(sums, i * W, table, j * W, cell[(i + 1) * across + j + 1]);
      }
    }
  }

  private static void addScores(double[] sums, int at, double[] table, int from, double count) {
    sums[at + 7] += count * table[from + 7];
    sums[at] += count * table[from];
    sums[at + 1] += count * table[from + 1];
    sums[at + 2] += count * table[from + 2];
    sums[at + 3] += count * table[from + 3];
    sums[at + 4] += count * table[from + 4];
    sums[at + 5] += count * table[from + 5];
    sums[at + 6] += count * table[from + 6];
  }

  /** The 40 products that views use: the first six by the first six, and first by all. */
  private static void multiply(
      Basis a, int[] leftAt, double[] right, int[] rightAt, int count, int width, double[] cross) {
    for (int i = 0; i < Math.min(6, a.width); i += 2) {
      twoBySix(a.table, leftAt, i, right, rightAt, count, cross);
    }
    if (a.width > 6 || width > 6) {
      double[] left = a.table;
      double s06 = 0;
      double s07 = 0;
      double s60 = 0;
      double s70 = 0;
      for (int k = 0; k < count; k++) {
        int l = leftAt[k];
        int r = rightAt[k];
        s06 += left[l] * right[r + 6];
        s07 += left[l] * right[r + 7];
        s60 += left[l + 6] * right[r];
        s70 += left[l + 7] * right[r];
      }
      cross[6] += s06;
      cross[7] += s07;
      cross[6 * W] += s60;
      cross[7 * W] += s70;
    }
  }

  /** Twelve sums, which stay in registers. */
  private static void twoBySix(
      double[] left, int[] leftAt, int i, double[] right, int[] rightAt, int count, double[] out) {
    double p0 = 0, p1 = 0, p2 = 0, p3 = 0, p4 = 0, p5 = 0;
    double q0 = 0, q1 = 0, q2 = 0, q3 = 0, q4 = 0, q5 = 0;
    for (int k = 0; k < count; k++) {
      int r = rightAt[k];
      double p = left[leftAt[k] + i];
      double q = left[leftAt[k] + i + 1];
      p5 += p * right[r + 5];
      q5 += q * right[r + 5];
      p0 += p * right[r];
      q0 += q * right[r];
      p1 += p * right[r + 1];
      q1 += q * right[r + 1];
      p2 += p * right[r + 2];
      q2 += q * right[r + 2];
      p3 += p * right[r + 3];
      q3 += q * right[r + 3];
      p4 += p * right[r + 4];
      q4 += q * right[r + 4];
    }
    addSix(out, i * W, p0, p1, p2, p3, p4, p5);
    addSix(out, (i + 1) * W, q0, q1, q2, q3, q4, q5);
  }

  private static void addSix(
      double[] out, int at, double a, double b, double c, double d, double e, double f) {
    out[at] += a;
    out[at + 1] += b;
    out[at + 2] += c;
    out[at + 3] += d;
    out[at + 4] += e;
    out[at + 5] += f;
  }

  /** Adds the rows of x in which the other column is observed too. */
  private void moments(Basis a, int[] x, int[] other, int from, int to, Moments moments) {
    if (counts.length < a.levels) {
      counts = new int[a.levels];
    }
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
    }
    for (int row = from; row < to; row++) {
      if (x[row] >= 0 && (other[row] < 0) == subtract) {
        counts[x[row]]++;
      }
    }
    boolean byRow = to - from < a.levels;
    for (int k = byRow ? from : 0; k < (byRow ? to : a.levels); k++) {
      int level = byRow ? x[k] : k;
      if (level >= 0 && counts[level] > 0) {
        moments.add(a.table, level, subtract ? -counts[level] : counts[level]);
        counts[level] = 0;
      }
    }
  }
}
