package org.jointdep.internal.auk.index;

import java.util.Arrays;
import org.jointdep.internal.auk.resample.Vectors;

/** Arithmetic on small symmetric matrices, and on tables held as one array for each column. */
final class Matrices {
  /** The least variance that a column keeps given the others, so that singular tables pass. */
  static final double LEAST_VARIANCE = 1e-11;

  private Matrices() {}

  @FunctionalInterface
  interface Entry {
    double at(int row, int column);
  }

  static double[][] symmetric(int d, double diagonal, Entry belowDiagonal) {
    double[][] matrix = new double[d][d];
    for (int j = 0; j < d; j++) {
      matrix[j][j] = diagonal;
      for (int k = 0; k < j; k++) {
        matrix[j][k] = belowDiagonal.at(j, k);
        matrix[k][j] = matrix[j][k];
      }
    }
    return matrix;
  }

  /** The columns' covariances. */
  static double[][] covariance(double[][] columns) {
    int d = columns.length;
    int n = columns[0].length;
    double[] means = new double[d];
    double[][] covariance = new double[d][d];
    for (int j = 0; j < d; j++) {
      for (double value : columns[j]) {
        means[j] += value;
      }
      means[j] /= n;
      for (int k = 0; k <= j; k++) {
        covariance[j][k] = Vectors.dot(columns[j], columns[k]) / n - means[j] * means[k];
        covariance[k][j] = covariance[j][k];
      }
    }
    return covariance;
  }

  static double[][] correlation(double[][] covariance) {
    return symmetric(
        covariance.length,
        1,
        (j, k) -> covariance[j][k] / Math.sqrt(covariance[j][j] * covariance[k][k]));
  }

  /** Cholesky's lower triangular root. Unlike a library's, it accepts a singular matrix. */
  static double[][] root(double[][] matrix) {
    int d = matrix.length;
    double[][] root = new double[d][d];
    for (int k = 0; k < d; k++) {
      double left = matrix[k][k] - Vectors.dot(root[k], root[k]);
      for (int j = k + 1; j < d && left > LEAST_VARIANCE; j++) {
        root[j][k] = (matrix[j][k] - Vectors.dot(root[j], root[k])) / Math.sqrt(left);
      }
      root[k][k] = Math.sqrt(Math.max(LEAST_VARIANCE, left));
    }
    return root;
  }

  static double logDeterminant(double[][] matrix) {
    double[][] root = root(matrix);
    double sum = 0;
    for (int j = 0; j < root.length; j++) {
      sum += 2 * StrictMath.log(root[j][j]);
    }
    return sum;
  }

  /** The inverse of a matrix, from its {@link #root}. */
  static double[][] inverse(double[][] root) {
    int d = root.length;
    double[][] columns = new double[d][d];
    double[][] inverse = new double[d][d];
    for (int j = 0; j < d; j++) {
      for (int k = j; k < d; k++) {
        columns[j][k] = ((j == k ? 1 : 0) - Vectors.dot(root[k], columns[j])) / root[k][k];
      }
      for (int k = 0; k <= j; k++) {
        inverse[j][k] = Vectors.dot(columns[j], columns[k]);
        inverse[k][j] = inverse[j][k];
      }
    }
    return inverse;
  }

  /** Writes the sum of the first {@code count} columns, each times its weight. */
  static void combine(double[][] columns, double[] weights, int count, double[] target) {
    Arrays.fill(target, 0);
    for (int k = 0; k < count; k++) {
      Vectors.addScaled(target, columns[k], weights[k]);
    }
  }
}
