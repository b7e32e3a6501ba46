package org.jointdep.internal.auk.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A polynomial in powers of u with 32-digit coefficients, on the line with both infinities added.
 * Its nominal degree n is fixed by the number of coefficients, even if the last are zero.
 */
final class Polynomial {
  private final DoubleDouble[] coefficients;

  private Polynomial(DoubleDouble[] coefficients) {
    this.coefficients = coefficients;
  }

  /** Returns Σ c_k·T_k(u). */
  static Polynomial ofChebyshev(DoubleDouble[] c) {
    DoubleDouble[] sum = new DoubleDouble[c.length];
    Arrays.fill(sum, DoubleDouble.ZERO);
    // The coefficients of T_k are integers, exact in a double at every degree allowed.
    double[] previous = new double[c.length + 1];
    double[] current = new double[c.length + 1];
    current[0] = 1;
    for (int k = 0; k < c.length; k++) {
      double[] next = new double[c.length + 1];
      next[0] = -previous[0];
      for (int j = 0; j <= k; j++) {
        sum[j] = sum[j].plus(c[k].times(current[j]));
        next[j + 1] = (k == 0 ? 1 : 2) * current[j] - previous[j + 1];
      }
      previous = current;
      current = next;
    }
    return new Polynomial(sum);
  }

  /** Returns T_k with a nominal degree of size − 1. */
  static Polynomial chebyshev(int k, int size) {
    double[] unit = new double[size];
    unit[k] = 1;
    return ofChebyshev(DoubleDouble.of(unit));
  }

  DoubleDouble coefficient(int power) {
    return coefficients[power];
  }

  Polynomial derivative() {
    DoubleDouble[] result = new DoubleDouble[Math.max(1, coefficients.length - 1)];
    result[0] = DoubleDouble.ZERO;
    for (int k = 1; k < coefficients.length; k++) {
      result[k - 1] = coefficients[k].times(k);
    }
    return new Polynomial(result);
  }

  /** Returns u·q′ − n·q, whose roots beyond ±1 are the turning points of {@link #damped}. */
  Polynomial outerDerivative() {
    int n = coefficients.length - 1;
    DoubleDouble[] result = new DoubleDouble[n + 1];
    for (int k = 0; k <= n; k++) {
      result[k] = coefficients[k].times(k - n);
    }
    return new Polynomial(result);
  }

  /** Returns the same polynomial with its true degree as the nominal one. */
  Polynomial trimmed() {
    int size = coefficients.length;
    while (size > 1 && coefficients[size - 1].hi() == 0) {
      size--;
    }
    return new Polynomial(Arrays.copyOf(coefficients, size));
  }

  /** Returns q(u)/max(1, |u|)^n, which has the sign of q(u) and is finite even at u = ±∞. */
  DoubleDouble damped(double u) {
    int n = coefficients.length - 1;
    DoubleDouble sum = DoubleDouble.ZERO;
    if (Math.abs(u) <= 1) {
      for (int k = n; k >= 0; k--) {
        sum = sum.times(u).plus(coefficients[k]);
      }
      return sum;
    }
    DoubleDouble inverse =
        Math.abs(u) > 1e200 ? DoubleDouble.of(1 / u) : DoubleDouble.ONE.over(DoubleDouble.of(u));
    for (int k = 0; k <= n; k++) {
      sum = sum.times(inverse).plus(coefficients[k]);
    }
    return u < 0 && n % 2 == 1 ? sum.negate() : sum;
  }

  /**
   * Returns, in order, every point between the bounds where the sign changes. None can be missed: a
   * polynomial is monotone between the sign changes of its derivative, which are found first.
   */
  List<Double> signChanges(double lower, double upper) {
    Polynomial q = trimmed();
    List<Double> roots = new ArrayList<>();
    if (q.coefficients.length == 1 || lower >= upper) {
      return roots;
    }
    List<Double> ends = q.derivative().signChanges(lower, upper);
    ends.add(upper);
    double from = lower;
    for (double to : ends) {
      if (q.isNegative(from) != q.isNegative(to)) {
        roots.add(q.bisect(from, to));
      }
      from = to;
    }
    return roots;
  }

  /** Plain doubles settle the sign, far faster, unless the value is within their rounding error. */
  private boolean isNegative(double u) {
    int n = coefficients.length - 1;
    boolean inside = Math.abs(u) <= 1;
    double t = inside ? u : 1 / u;
    double sum = 0;
    double magnitude = 0;
    for (int k = 0; k <= n; k++) {
      double coefficient = coefficients[inside ? n - k : k].hi();
      sum = sum * t + coefficient;
      magnitude = magnitude * Math.abs(t) + Math.abs(coefficient);
    }
    if (Math.abs(sum) > 2 * (n + 1) * Math.ulp(1.0) * magnitude) {
      return (sum < 0) != (u < -1 && n % 2 == 1);
    }
    return damped(u).hi() < 0;
  }

  /** Halves the number of doubles between the bounds, so 64 steps suffice for any bounds. */
  private double bisect(double from, double to) {
    boolean startsNegative = isNegative(from);
    long low = ordinal(from);
    long high = ordinal(to);
    while (low + 1 < high) {
      long middle = (low & high) + ((low ^ high) >> 1);
      if (isNegative(valueAt(middle)) == startsNegative) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return valueAt(high);
  }

  private static long ordinal(double value) {
    long magnitude = Double.doubleToLongBits(Math.abs(value));
    return value < 0 ? -magnitude : magnitude;
  }

  private static double valueAt(long ordinal) {
    return ordinal < 0 ? -Double.longBitsToDouble(-ordinal) : Double.longBitsToDouble(ordinal);
  }
}
