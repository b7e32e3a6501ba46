package org.jointdep.internal.auk.fit;

/**
 * A number with about 32 digits, held as the unevaluated sum of two doubles (Dekker, 1971).
 * Magnitudes must stay below 1e290.
 */
record DoubleDouble(double hi, double lo) {
  static final DoubleDouble ZERO = of(0);
  static final DoubleDouble ONE = of(1);

  /** Splits a double into halves. Math.fma would do, but is very slow without hardware support. */
  private static final double SPLITTER = 0x1p27 + 1;

  static DoubleDouble of(double value) {
    return new DoubleDouble(value, 0);
  }

  static DoubleDouble[] of(double[] values) {
    DoubleDouble[] wide = new DoubleDouble[values.length];
    for (int i = 0; i < wide.length; i++) {
      wide[i] = of(values[i]);
    }
    return wide;
  }

  static DoubleDouble dot(DoubleDouble[] a, DoubleDouble[] b) {
    DoubleDouble sum = ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.plus(a[i].times(b[i]));
    }
    return sum;
  }

  DoubleDouble negate() {
    return new DoubleDouble(-hi, -lo);
  }

  DoubleDouble plus(DoubleDouble other) {
    double high = hi + other.hi;
    double low = lo + other.lo;
    double carry = sumError(hi, other.hi, high) + low;
    double sum = high + carry;
    return normalized(sum, carry - (sum - high) + sumError(lo, other.lo, low));
  }

  DoubleDouble minus(DoubleDouble other) {
    return plus(other.negate());
  }

  DoubleDouble times(DoubleDouble other) {
    double product = hi * other.hi;
    double a = upperHalf(hi);
    double b = upperHalf(other.hi);
    double error = a * b - product + a * (other.hi - b) + (hi - a) * b + (hi - a) * (other.hi - b);
    return normalized(product, error + (hi * other.lo + lo * other.hi));
  }

  DoubleDouble times(double factor) {
    return times(of(factor));
  }

  DoubleDouble over(DoubleDouble divisor) {
    double quotient = hi / divisor.hi;
    return normalized(quotient, minus(divisor.times(quotient)).hi / divisor.hi);
  }

  /** Returns the root of a positive number. */
  DoubleDouble sqrt() {
    double root = Math.sqrt(hi);
    return normalized(root, minus(of(root).times(root)).hi / (2 * root));
  }

  private static double upperHalf(double value) {
    double shifted = SPLITTER * value;
    return shifted - (shifted - value);
  }

  private static double sumError(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  private static DoubleDouble normalized(double large, double small) {
    double sum = large + small;
    return new DoubleDouble(sum, small - (sum - large));
  }
}
