package org.jointdep.lab.sample;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Normal and Student laws. */
final class Elliptical {
  private static final double ROUNDING = 1e-12;

  private Elliptical() {}

  /** Takes the root from eigenvectors, since Cholesky's fails on a singular matrix. */
  static Law normal(double[][] covariance) {
    int d = covariance.length;
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(covariance));
    double[][] axes = new double[d][];
    for (int k = 0; k < d; k++) {
      double variance = eigen.getRealEigenvalue(k);
      if (variance < -ROUNDING) {
        throw new IllegalArgumentException("No law has these correlations.");
      }
      double length = variance < ROUNDING ? 0 : Math.sqrt(variance);
      axes[k] = eigen.getEigenvector(k).mapMultiply(length).toArray();
    }
    return new Law(
        d,
        draws -> {
          double[] row = new double[d];
          for (double[] axis : axes) {
            double z = draws.normal();
            for (int j = 0; j < d; j++) {
              row[j] += z * axis[j];
            }
          }
          return row;
        });
  }

  /** Every correlation is ρ ≥ 0: X = √ρ Z + √(1 − ρ) E. */
  static Law equicorrelated(int d, double rho) {
    return new Law(
        d,
        draws -> {
          double shared = Math.sqrt(rho) * draws.normal();
          double[] row = new double[d];
          Arrays.setAll(row, j -> shared + Math.sqrt(1 - rho) * draws.normal());
          return row;
        });
  }

  static Law student(Law normal, double degrees) {
    return new Law(
        normal.d(),
        draws -> {
          double scale = Math.sqrt(degrees / (2 * draws.gamma(degrees / 2)));
          return Arrays.stream(normal.row(draws)).map(z -> scale * z).toArray();
        });
  }
}
