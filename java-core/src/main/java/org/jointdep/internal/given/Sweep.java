package org.jointdep.internal.given;

import java.util.Arrays;

/** The linear algebra of least squares whose regressors may depend on each other. */
public final class Sweep {
  /** A regressor with less than this share of its square left is a combination of earlier ones. */
  private static final double DEPENDENT = 1e-9;

  private Sweep() {}

  /**
   * Replaces a matrix of sums of products by a generalized inverse, and returns its rank.
   *
   * @param scale each regressor's sum of squares before any centring
   */
  public static int invert(double[][] matrix, double[] scale) {
    int rank = 0;
    for (int k = 0; k < matrix.length; k++) {
      double[] line = matrix[k];
      double pivot = line[k];
      if (pivot <= DEPENDENT * scale[k]) {
        Arrays.fill(line, 0);
        for (double[] other : matrix) {
          other[k] = 0;
        }
        continue;
      }
      rank++;
      line[k] = 1;
      for (int j = 0; j < line.length; j++) {
        line[j] /= pivot;
      }
      for (int i = 0; i < matrix.length; i++) {
        double factor = matrix[i][k];
        if (i != k && factor != 0) {
          matrix[i][k] = 0;
          add(matrix[i], -factor, line);
        }
      }
    }
    return rank;
  }

  /**
   * Makes a column orthogonal to earlier ones of mean square 1, and scales it likewise.
   *
   * @return the mean square that was left; a column with none is not scaled
   */
  public static double orthonormalize(double[] column, Iterable<double[]> earlier) {
    for (double[] other : earlier) {
      add(column, -dot(column, other) / column.length, other);
    }
    double left = dot(column, column) / column.length;
    double scale = left > 0 ? 1 / Math.sqrt(left) : 1;
    for (int i = 0; i < column.length; i++) {
      column[i] *= scale;
    }
    return left;
  }

  /** 1/(1 − h), which undoes the shrinking of a squared residual; 0 where the fit is exact. */
  public static double weight(double leverage) {
    return leverage < 1 - 1e-6 ? 1 / (1 - leverage) : 0;
  }

  /** The sum of products, in four running sums so that the additions overlap. */
  public static double dot(double[] a, double[] b) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Adds a multiple of the values to the sums. */
  public static void add(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }
}
