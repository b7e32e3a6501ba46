package org.jointdep.internal.auk.index;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.jointdep.internal.auk.resample.Vectors;

/**
 * Repairs a matrix of correlations that were estimated pair by pair. Noise pushes its eigenvalues
 * apart, even below 0, and small eigenvalues look like strong dependence.
 */
final class Spectrum {
  private static final int STEPS = 8;

  private Spectrum() {}

  /** The correlation matrix with the same axes and without negative eigenvalues. */
  static double[][] clipped(double[][] matrix) {
    return denoised(matrix, List.of());
  }

  /** The same with the eigenvalues drawn together as far as errors like these push them apart. */
  static double[][] denoised(double[][] matrix, List<double[][]> errors) {
    return repaired(matrix, (values, axes) -> noise(axes, errors));
  }

  /** The same for the errors of sampling n normal rows, which leave no eigenvalue negative. */
  static double[][] denoised(double[][] matrix, int n) {
    return repaired(
        matrix,
        (values, axes) ->
            Matrices.symmetric(values.length, 0, (i, k) -> values[i] * values[k] / n));
  }

  private static double[][] repaired(
      double[][] matrix, BiFunction<double[], double[][], double[][]> variances) {
    int d = matrix.length;
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
    double[] values = eigen.getRealEigenvalues();
    double[][] axes = new double[d][];
    Arrays.setAll(axes, i -> eigen.getEigenvector(i).toArray());
    double[][] noise = variances.apply(values, axes);
    for (int step = 0; step < STEPS; step++) {
      values = attract(values, noise);
    }
    double[][] repaired = new double[d][d];
    for (int i = 0; i < d; i++) {
      // About the median of a normal estimate's true value, given that this is positive.
      double value = (values[i] + Math.sqrt(values[i] * values[i] + noise[i][i])) / 2;
      value = Math.max(value, 10 * Matrices.LEAST_VARIANCE);
      for (int j = 0; j < d; j++) {
        for (int k = 0; k < d; k++) {
          repaired[j][k] += value * (axes[i][j] * axes[i][k]);
        }
      }
    }
    return Matrices.correlation(repaired);
  }

  /** The symmetric square root, which moves independent columns less than any other root does. */
  static double[][] root(double[][] matrix) {
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
    double[] roots =
        Arrays.stream(eigen.getRealEigenvalues()).map(v -> Math.sqrt(Math.max(0, v))).toArray();
    return eigen.getV().multiply(new DiagonalMatrix(roots)).multiply(eigen.getVT()).getData();
  }

  /** The mean square of the errors between each two axes. */
  private static double[][] noise(double[][] axes, List<double[][]> errors) {
    int d = axes.length;
    double[][] noise = new double[d][d];
    double[] image = new double[d];
    for (double[][] error : errors) {
      for (int i = 0; i < d; i++) {
        for (int j = 0; j < d; j++) {
          image[j] = Vectors.dot(error[j], axes[i]);
        }
        for (int k = 0; k <= i; k++) {
          double between = Vectors.dot(image, axes[k]);
          noise[i][k] += between * between / errors.size();
        }
      }
    }
    return noise;
  }

  /** Noise of variance v between two axes moves each eigenvalue v/gap away; this goes back. */
  private static double[] attract(double[] values, double[][] noise) {
    double[] moved = values.clone();
    for (int i = 1; i < values.length; i++) {
      for (int k = 0; k < i; k++) {
        double gap = values[k] - values[i];
        if (gap > 0) {
          double move = Math.min(noise[i][k] / (STEPS * gap), gap / values.length);
          moved[i] += move;
          moved[k] -= move;
        }
      }
    }
    return moved;
  }
}
