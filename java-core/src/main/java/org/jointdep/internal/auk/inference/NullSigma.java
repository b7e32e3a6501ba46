package org.jointdep.internal.auk.inference;

/**
 * The limit σ_d of the standard deviation of √n·AUK for d independent continuous columns.
 *
 * <p>Let N(x,y) = 1/((2−x)(3−x−y)), M(x,y) = N(x,y) + N(y,x) and m = C(2d−2, d−1)/2^(2d−1). Then
 *
 * <pre>
 * σ_d² = 1/12 + [x^(d−1) y^(d−1)] M^d − m² + 2·Σ_{j&lt;d} [x^j y^(d−1)] N^d − m
 * </pre>
 *
 * <p>The powers are built one factor at a time on series cut off at degree d − 1, in O(d³). Every
 * term is positive, so no digits cancel.
 */
public final class NullSigma {
  private NullSigma() {}

  /** Returns σ_d, for d from 2 to 100. */
  public static double exact(int d) {
    double[][] powerOfN = one(d);
    double[][] powerOfM = one(d);
    for (int k = 0; k < d; k++) {
      powerOfN = timesN(powerOfN);
      // Powers of M are symmetric in x and y, so the product with N(y,x) is the transpose.
      powerOfM = plusTranspose(timesN(powerOfM));
    }
    double m = 0.5;
    for (int k = 1; k < d; k++) {
      m *= (2.0 * k - 1) / (2.0 * k);
    }
    double cross = 0;
    for (int j = 0; j < d; j++) {
      cross += powerOfN[j][d - 1];
    }
    return Math.sqrt(1.0 / 12 + powerOfM[d - 1][d - 1] - m * m + 2 * cross - m);
  }

  private static double[][] one(int size) {
    double[][] series = new double[size][size];
    series[0][0] = 1;
    return series;
  }

  private static double[][] timesN(double[][] series) {
    return divide(divide(series, 2, 0), 3, 1);
  }

  /** Divides by constant − x − slope·y. Entry [i][j] is the coefficient of x^i y^j. */
  private static double[][] divide(double[][] series, double constant, double slope) {
    int size = series.length;
    double[][] quotient = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double fromX = i > 0 ? quotient[i - 1][j] : 0;
        double fromY = j > 0 ? quotient[i][j - 1] : 0;
        quotient[i][j] = (series[i][j] + fromX + slope * fromY) / constant;
      }
    }
    return quotient;
  }

  private static double[][] plusTranspose(double[][] series) {
    int size = series.length;
    double[][] sum = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        sum[i][j] = series[i][j] + series[j][i];
      }
    }
    return sum;
  }
}
