package org.jointdep.internal.score;

/**
 * Sums of products of columns of numbers. HotSpot vectorizes no sum of doubles, so speed comes from
 * keeping many sums in registers: nine at once run three times as fast as one.
 */
final class Dots {
  private Dots() {}

  /**
   * Adds the sum of {@code left[i + p]} times {@code right[j + q]} to {@code out[at + p * step +
   * q]}.
   */
  static void threeByThree(
      double[][] left, int i, double[][] right, int j, int count, double[] out, int at, int step) {
    double[] a0 = left[i], a1 = left[i + 1], a2 = left[i + 2];
    double[] b0 = right[j], b1 = right[j + 1], b2 = right[j + 2];
    double p0 = 0, p1 = 0, p2 = 0, q0 = 0, q1 = 0, q2 = 0, r0 = 0, r1 = 0, r2 = 0;
    for (int row = 0; row < count; row++) {
      p0 += a0[row] * b0[row];
      p1 += a0[row] * b1[row];
      p2 += a0[row] * b2[row];
      q0 += a1[row] * b0[row];
      q1 += a1[row] * b1[row];
      q2 += a1[row] * b2[row];
      r0 += a2[row] * b0[row];
      r1 += a2[row] * b1[row];
      r2 += a2[row] * b2[row];
    }
    add(out, at, p0, p1, p2);
    add(out, at + step, q0, q1, q2);
    add(out, at + 2 * step, r0, r1, r2);
  }

  /**
   * Adds the 40 sums that a pair's views use, from eight columns a side: the first six by the first
   * six, and the first by all. Columns past a side's width must be 0.
   */
  static void pair(double[][] a, int aWidth, double[][] b, int bWidth, int count, double[] cross) {
    int stride = Basis.STRIDE;
    for (int i = 0; i < Math.min(6, aWidth); i += 3) {
      for (int j = 0; j < Math.min(6, bWidth); j += 3) {
        threeByThree(a, i, b, j, count, cross, i * stride + j, stride);
      }
    }
    if (aWidth > 6 || bWidth > 6) {
      double[] a0 = a[0], a6 = a[6], a7 = a[7], b0 = b[0], b6 = b[6], b7 = b[7];
      double s06 = 0, s07 = 0, s60 = 0, s70 = 0;
      for (int row = 0; row < count; row++) {
        s06 += a0[row] * b6[row];
        s07 += a0[row] * b7[row];
        s60 += a6[row] * b0[row];
        s70 += a7[row] * b0[row];
      }
      cross[6] += s06;
      cross[7] += s07;
      cross[6 * stride] += s60;
      cross[7 * stride] += s70;
    }
  }

  /** Adds the sums of {@code a} times each of four columns to {@code out}, from {@code at}. */
  static void oneByFour(double[] a, double[][] columns, int count, double[] out, int at) {
    double[] b0 = columns[0], b1 = columns[1], b2 = columns[2], b3 = columns[3];
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (int row = 0; row < count; row++) {
      s0 += a[row] * b0[row];
      s1 += a[row] * b1[row];
      s2 += a[row] * b2[row];
      s3 += a[row] * b3[row];
    }
    add(out, at, s0, s1, s2);
    out[at + 3] += s3;
  }

  static double one(double[] a, double[] b, int count) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    int row = 0;
    for (; row < count - 3; row += 4) {
      s0 += a[row] * b[row];
      s1 += a[row + 1] * b[row + 1];
      s2 += a[row + 2] * b[row + 2];
      s3 += a[row + 3] * b[row + 3];
    }
    for (; row < count; row++) {
      s0 += a[row] * b[row];
    }
    return (s0 + s1) + (s2 + s3);
  }

  static void multiply(double[] a, double[] b, double[] into, int count) {
    for (int row = 0; row < count; row++) {
      into[row] = a[row] * b[row];
    }
  }

  /** Copies the eight numbers from {@code at[k] * STRIDE} of a table into row k of the columns. */
  static void gather(double[] table, int[] at, int count, double[][] columns) {
    double[] c0 = columns[0], c1 = columns[1], c2 = columns[2], c3 = columns[3];
    double[] c4 = columns[4], c5 = columns[5], c6 = columns[6], c7 = columns[7];
    for (int k = 0; k < count; k++) {
      int from = at[k] * Basis.STRIDE;
      c7[k] = table[from + 7];
      c0[k] = table[from];
      c1[k] = table[from + 1];
      c2[k] = table[from + 2];
      c3[k] = table[from + 3];
      c4[k] = table[from + 4];
      c5[k] = table[from + 5];
      c6[k] = table[from + 6];
    }
  }

  private static void add(double[] out, int at, double first, double second, double third) {
    out[at] += first;
    out[at + 1] += second;
    out[at + 2] += third;
  }
}
