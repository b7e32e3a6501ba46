package org.jointdep.internal.auk.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The form in which a fit is kept: Σ c_k·T_k(u), with u = (x − center)/scale. */
public final class ChebyshevSeries {
  private ChebyshevSeries() {}

  /** Returns the series' value at x: NaN at NaN, and its limit at ±∞. */
  public static double predict(double center, double scale, double[] coefficients, double x) {
    if (Double.isNaN(x)) {
      return x;
    }
    int degree = coefficients.length - 1;
    while (degree > 0 && coefficients[degree] == 0) {
      degree--;
    }
    if (degree == 0) {
      return coefficients[0];
    }
    double u = (x - center) / scale;
    // Clenshaw's recurrence.
    double next = 0;
    double current = coefficients[degree];
    for (int k = degree - 1; k > 0; k--) {
      double previous = coefficients[k] + 2 * u * current - next;
      next = current;
      current = previous;
    }
    double value = coefficients[0] + (u * current - next);
    if (Double.isNaN(value)) {
      // The recurrence overflowed, so the highest term decides.
      double sign = u < 0 && degree % 2 == 1 ? -coefficients[degree] : coefficients[degree];
      return Math.copySign(Double.POSITIVE_INFINITY, sign);
    }
    return value;
  }

  /** Returns the series' value at each x. */
  public static double[] predict(double center, double scale, double[] coefficients, double[] x) {
    double[] values = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      values[i] = predict(center, scale, coefficients, x[i]);
    }
    return values;
  }

  /** Returns T_0(u) to T_(size−1)(u). */
  static double[] basis(double u, int size) {
    double[] values = new double[size];
    values[0] = 1;
    for (int k = 1; k < size; k++) {
      values[k] = k == 1 ? u : 2 * u * values[k - 1] - values[k - 2];
    }
    return values;
  }

  /** Returns the coefficients of the powers of x, constant first, each rounded only once. */
  static double[] powers(double center, double scale, double[] coefficients) {
    MathContext digits = new MathContext(80);
    BigDecimal shift = new BigDecimal(center);
    BigDecimal divisor = new BigDecimal(scale);
    int size = coefficients.length;
    BigDecimal[] sum = new BigDecimal[size];
    Arrays.fill(sum, BigDecimal.ZERO);
    // Horner's rule in u = (x − center)/scale, on polynomials in x.
    for (int power = size - 1; power >= 0; power--) {
      for (int j = size - 1; j >= 0; j--) {
        BigDecimal lower = j > 0 ? sum[j - 1] : BigDecimal.ZERO;
        sum[j] = lower.subtract(sum[j].multiply(shift), digits).divide(divisor, digits);
      }
      for (int k = power; k < size; k += 2) {
        BigDecimal share = new BigDecimal(Polynomial.chebyshev(k, size).coefficient(power).hi());
        sum[0] = sum[0].add(share.multiply(new BigDecimal(coefficients[k])), digits);
      }
    }
    double[] result = new double[size];
    for (int j = 0; j < size; j++) {
      result[j] = sum[j].doubleValue();
    }
    return result;
  }
}
