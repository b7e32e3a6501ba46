package org.jointdep.internal.auk.fit;

/**
 * A sum of squares Σ (row·c − target)², reduced to ‖R·c − z‖² plus a constant by Givens rotations.
 * Rows are taken one at a time, so memory does not grow with their number.
 */
final class LeastSquares {
  /**
   * A ridge at the level of rounding error. It keeps R invertible, and affects only solutions whose
   * coefficients are too large for doubles to describe the curve.
   */
  private static final double RIDGE = 1e-14;

  private final int size;

  /**
   * The upper triangle of the augmented matrix: R, then z, and below z the root of the constant.
   */
  private final double[][] triangle;

  LeastSquares(int size) {
    this.size = size;
    triangle = new double[size + 1][size + 1];
  }

  private LeastSquares(LeastSquares source, int sign) {
    this(source.size);
    for (int i = 0; i <= size; i++) {
      triangle[i] = source.triangle[i].clone();
      triangle[i][size] *= sign;
    }
  }

  int size() {
    return size;
  }

  /** Adds (factor·(row·c − target))². */
  void add(double[] row, double target, double factor) {
    double[] rest = new double[size + 1];
    for (int j = 0; j < size; j++) {
      rest[j] = factor * row[j];
    }
    rest[size] = factor * target;
    for (int i = 0; i <= size; i++) {
      double[] pivot = triangle[i];
      double length = Math.sqrt(pivot[i] * pivot[i] + rest[i] * rest[i]);
      // Squares this small have lost digits to underflow, and are nothing beside the ridge.
      if (length > 1e-150) {
        double cos = pivot[i] / length;
        double sin = rest[i] / length;
        for (int j = i; j <= size; j++) {
          double rotated = cos * pivot[j] + sin * rest[j];
          rest[j] = cos * rest[j] - sin * pivot[j];
          pivot[j] = rotated;
        }
      }
    }
  }

  /** Returns a copy with a unique minimum, and with every target multiplied by a sign. */
  LeastSquares regularized(int sign) {
    LeastSquares copy = new LeastSquares(this, sign);
    for (int k = 1; k < size; k++) {
      double[] unit = new double[size];
      unit[k] = 1;
      copy.add(unit, 0, RIDGE * triangle[0][0]);
    }
    return copy;
  }

  /** Returns the root of the sum of squares at c. */
  double norm(DoubleDouble[] c) {
    double sum = 0;
    for (double[] row : triangle) {
      double residual =
          DoubleDouble.dot(c, DoubleDouble.of(row)).minus(DoubleDouble.of(row[size])).hi();
      sum += residual * residual;
    }
    return Math.sqrt(sum);
  }

  /** Returns the c without constraints that has the least sum. */
  DoubleDouble[] minimum() {
    double[] z = new double[size];
    for (int i = 0; i < size; i++) {
      z[i] = triangle[i][size];
    }
    return solve(z);
  }

  /** Returns R⁻¹·right. */
  DoubleDouble[] solve(double[] right) {
    DoubleDouble[] c = DoubleDouble.of(right);
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i + 1; j < size; j++) {
        c[i] = c[i].minus(c[j].times(triangle[i][j]));
      }
      c[i] = c[i].over(DoubleDouble.of(triangle[i][i]));
    }
    return c;
  }
}
