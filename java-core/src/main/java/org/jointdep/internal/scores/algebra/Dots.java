package org.jointdep.internal.scores.algebra;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on columns of numbers. HotSpot vectorizes no sum of doubles, so speed comes from
 * keeping many sums in registers: nine at once run three times as fast as one.
 */
public final class Dots {
  private Dots() {}

  /** Adds the sum of {@code left[i + p]} times {@code right[j + q]} to {@code out[at + 3p + q]}. */
  public static void threeByThree(
      double[][] left, int i, double[][] right, int j, int count, double[] out, int at) {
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
    add(out, at + 3, q0, q1, q2);
    add(out, at + 6, r0, r1, r2);
  }

  /** Adds the sums of {@code a} times each of four columns to {@code out}, from {@code at}. */
  public static void oneByFour(double[] a, double[][] columns, int count, double[] out, int at) {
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

  /**
   * Adds each unit's weighted sums of {@code a} times each column to {@code out}, from line {@code
   * at}. It is quick if a unit's rows lie together, since six sums then stay in registers.
   */
  public static void addByUnit(
      double[] a,
      double @Nullable [] weight,
      List<double[]> columns,
      int[] unit,
      int from,
      int to,
      double[][] out,
      int at) {
    double[][] b = new double[6][];
    for (int first = 0; first < columns.size(); first += 6) {
      int count = Math.min(6, columns.size() - first);
      for (int k = 0; k < 6; k++) {
        b[k] = columns.get(first + Math.min(k, count - 1));
      }
      addSixByUnit(a, weight, b, count, unit, from, to, out, at + first);
    }
  }

  private static void addSixByUnit(
      double[] a,
      double @Nullable [] weight,
      double[][] b,
      int count,
      int[] unit,
      int from,
      int to,
      double[][] out,
      int at) {
    double[] b0 = b[0], b1 = b[1], b2 = b[2], b3 = b[3], b4 = b[4], b5 = b[5];
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0;
    for (int row = from; row < to; row++) {
      double value = weight == null ? a[row] : a[row] * weight[row];
      s0 += value * b0[row];
      s1 += value * b1[row];
      s2 += value * b2[row];
      s3 += value * b3[row];
      s4 += value * b4[row];
      s5 += value * b5[row];
      int g = unit[row];
      if (row + 1 == to || unit[row + 1] != g) {
        out[at][g] += s0;
        if (count > 1) {
          out[at + 1][g] += s1;
        }
        if (count > 2) {
          out[at + 2][g] += s2;
        }
        if (count > 3) {
          out[at + 3][g] += s3;
        }
        if (count > 4) {
          out[at + 4][g] += s4;
        }
        if (count > 5) {
          out[at + 5][g] += s5;
        }
        s0 = s1 = s2 = s3 = s4 = s5 = 0;
      }
    }
  }

  /** The sum of products, in four running sums so that the additions overlap. */
  public static double dot(double[] a, double[] b, int count) {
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

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** The weighted sum of products. With no weights given, each row has 1. */
  public static double dot(double[] a, double[] b, double @Nullable [] weight) {
    if (weight == null) {
      return dot(a, b);
    }
    double even = 0;
    double odd = 0;
    int row = 0;
    for (; row < a.length - 1; row += 2) {
      even += a[row] * b[row] * weight[row];
      odd += a[row + 1] * b[row + 1] * weight[row + 1];
    }
    return even + odd + (row < a.length ? a[row] * b[row] * weight[row] : 0);
  }

  public static double sum(double[] values) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    int row = 0;
    for (; row < values.length - 3; row += 4) {
      s0 += values[row];
      s1 += values[row + 1];
      s2 += values[row + 2];
      s3 += values[row + 3];
    }
    for (; row < values.length; row++) {
      s0 += values[row];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static void multiply(double[] a, double[] b, double[] into, int count) {
    for (int row = 0; row < count; row++) {
      into[row] = a[row] * b[row];
    }
  }

  /** Adds a multiple of the values to the sums. */
  public static void add(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  public static void scale(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }

  /** The value at each of these places, and 0 at a place of −1. */
  public static double[] select(double[] values, int[] places) {
    double[] selected = new double[places.length];
    for (int k = 0; k < selected.length; k++) {
      selected[k] = places[k] < 0 ? 0 : values[places[k]];
    }
    return selected;
  }

  private static void add(double[] out, int at, double first, double second, double third) {
    out[at] += first;
    out[at + 1] += second;
    out[at + 2] += third;
  }
}
