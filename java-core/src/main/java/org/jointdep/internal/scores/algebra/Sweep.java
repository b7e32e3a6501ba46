package org.jointdep.internal.scores.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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
          Dots.add(matrix[i], -factor, line);
        }
      }
    }
    return rank;
  }

  /**
   * Makes a column orthogonal to earlier ones of mean square 1, and scales it likewise.
   *
   * @param mass each row's mass, or null for 1
   * @return the mean square that was left; a column with none is not scaled
   */
  public static double orthonormalize(
      double[] column, Iterable<double[]> earlier, double @Nullable [] mass) {
    double n = mass == null ? column.length : Dots.sum(mass);
    for (double[] other : earlier) {
      Dots.add(column, -Dots.dot(column, other, mass) / n, other);
    }
    double left = Dots.dot(column, column, mass) / n;
    Dots.scale(column, left > 0 ? 1 / Math.sqrt(left) : 1);
    return left;
  }

  /** 1/(1 − h), which undoes the shrinking of a squared residual; 0 where the fit is exact. */
  public static double weight(double leverage) {
    return leverage < 1 - 1e-6 ? 1 / (1 - leverage) : 0;
  }
}
