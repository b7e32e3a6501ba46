package org.jointdep.internal.score;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * Upper tails, as natural logarithms, because with thousands of rows the tails themselves
 * underflow. They are fast enough to run for every pair of every shuffle.
 */
public final class Tails {
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  /** Taylor series of exp(x²) erfc(x) about the multiples of 1/STEPS up to TABLE_END. */
  private static final int STEPS = 16;

  private static final int TABLE_END = 8;
  private static final int TERMS = 9;
  private static final double[] TAYLOR = taylor();

  /** Up to here a χ² tail on whole degrees of freedom is a short sum that cannot overflow. */
  private static final int SUM_DEGREES = 64;

  private static final double SUM_END = 1e8;

  private static final double LOG_TWO = StrictMath.log(2);
  private static final double[] LOGS =
      IntStream.range(0, 256).mapToDouble(node -> StrictMath.log1p(node / 256.0)).toArray();

  private static final double[] POWERS =
      IntStream.range(0, 256).mapToDouble(node -> StrictMath.pow(2, node / 256.0)).toArray();
  private static final double[] RECIPROCALS =
      IntStream.rangeClosed(0, SUM_DEGREES).mapToDouble(k -> 1.0 / k).toArray();
  private static final double[] ROOT_SERIES =
      IntStream.rangeClosed(1, 10)
          .mapToDouble(
              k ->
                  IntStream.range(1, k)
                      .mapToDouble(j -> (1 / 3.0 - j) / (j + 1))
                      .reduce(1, (a, b) -> a * b))
          .toArray();

  private Tails() {}

  /** The log of the chance that χ² on {@code df} degrees of freedom is at least x. */
  public static double logChiSquare(double x, double df) {
    if (x <= 0 || df <= 0) {
      return 0;
    }
    if (df <= SUM_DEGREES && df == (int) df && x < SUM_END) {
      return Math.min(0, log(scaledChiSquare(x, (int) df)) - x / 2);
    }
    return logGamma(x / 2, df / 2);
  }

  /** The log of the chance that a standard normal is at least z. */
  public static double logNormal(double z) {
    double twoSided = logChiSquare(z * z, 1);
    return z >= 0 ? twoSided - FastMath.log(2) : FastMath.log1p(-FastMath.exp(twoSided) / 2);
  }

  /** The x whose χ² tail on one degree of freedom has this logarithm. */
  public static double chiSquareQuantile(double logTail) {
    if (logTail > -15) {
      double root = Erf.erfInv(-FastMath.expm1(Math.min(0, logTail)));
      return 2 * root * root;
    }
    double root = Math.sqrt(-logTail);
    for (int step = 0; step < 5; step++) {
      double scaled = scaledErfc(root);
      root += (FastMath.log(scaled) - root * root - logTail) * scaled * ROOT_PI / 2;
    }
    return 2 * root * root;
  }

  /**
   * The size of a coefficient whose null law has skewness {@code gamma}: on the long side, the
   * lesser of |c| and the normal deviate that Wilson and Hilferty's cube root gives.
   */
  public static double unskewed(double c, double gamma) {
    double size = Math.abs(c);
    // For |c| ≤ 1 the cube root is never the lesser.
    if (size <= 1 || gamma * c < 1e-6) {
      return size;
    }
    double skew = Math.abs(gamma);
    return Math.min(size, size * rootSlope(skew * size / 2) + skew / 6);
  }

  /** 3(∛(1 + u) − 1)/u. Most skews are slight, and there its series is good to 1e-14. */
  private static double rootSlope(double u) {
    if (u > 1 / 16.0) {
      return 3 * (StrictMath.cbrt(1 + u) - 1) / u;
    }
    double sum = 0;
    for (int k = ROOT_SERIES.length - 1; k >= 0; k--) {
      sum = sum * u + ROOT_SERIES[k];
    }
    return sum;
  }

  /** A coefficient's square, corrected for skew and for any kurtosis beyond a gamma law's. */
  static double square(double c, double gamma, double kurtosis) {
    double size = unskewed(c, gamma);
    double square = size * size;
    if (Math.abs(gamma) > 2 && gamma * c > 0 && square > 3) {
      // The cube root fails for a gamma law of shape under 1, as when rare events meet once.
      double shape = 4 / (gamma * gamma);
      double logTail = logGamma(shape + Math.abs(c) * Math.sqrt(shape), shape);
      square = Math.min(square, Math.max(3, chiSquareQuantile(logTail)));
    }
    double heavy = (kurtosis - 1.5 * gamma * gamma) * (square - 3);
    return square > 3 && heavy > 0 ? square / Math.sqrt(1 + heavy / 6) : square;
  }

  /**
   * A sum of squares whose law has a gamma's bulk. Far out one skewed coefficient makes the sum, so
   * what lies two standard deviations past the mean is corrected as that one's square.
   */
  static double damped(double squares, SquaresLaw law, double gamma) {
    double bulk = law.mean() + 2 * Math.sqrt(law.variance());
    if (squares <= bulk) {
      return squares;
    }
    double size = unskewed(Math.sqrt(squares - bulk), gamma);
    return bulk + size * size;
  }

  /** log(exp(a) + exp(b)). */
  public static double logSum(double a, double b) {
    double most = Math.max(a, b);
    return Double.isInfinite(most) ? most : most + FastMath.log1p(FastMath.exp(-Math.abs(a - b)));
  }

  /** The log of a normal positive number, to about 1e-16 absolutely, and the same everywhere. */
  static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int node = (int) (bits >>> 44) & 255;
    double fraction = Double.longBitsToDouble((bits & ((1L << 52) - 1)) | (1023L << 52));
    double r = fraction / (1 + node / 256.0) - 1;
    double series = r * (1 - r * (0.5 - r * (1 / 3.0 - r * (0.25 - r * (0.2 - r / 6)))));
    return ((bits >>> 52) - 1023) * LOG_TWO + LOGS[node] + series;
  }

  /** exp(x) for x below 700, as exact as x itself and the same everywhere; 0 below −700. */
  public static double exp(double x) {
    if (x < -700) {
      return 0;
    }
    double steps = Math.rint(x * (256 / LOG_TWO));
    double r = x - steps * (LOG_TWO / 256);
    long whole = (long) steps;
    double series = 1 + r * (1 + r * (0.5 + r * (1 / 6.0 + r * (1 / 24.0))));
    return series
        * POWERS[(int) whole & 255]
        * Double.longBitsToDouble(((whole >> 8) + 1023) << 52);
  }

  /** The χ² tail times exp(x/2). */
  static double scaledChiSquare(double x, int df) {
    double y = x / 2;
    double sum = 0;
    double term = 1;
    if (df % 2 == 1) {
      double root = Math.sqrt(y);
      sum = scaledErfc(root);
      term = root * (2 / ROOT_PI);
    }
    for (int next = 2 + df % 2; next <= df; next += 2) {
      sum += term;
      term *= x * RECIPROCALS[next];
    }
    return sum;
  }

  /** The upper tail of the gamma law: by its series below the mean, and Lentz's method above. */
  private static double logGamma(double y, double shape) {
    double front = shape * log(Math.max(y, Double.MIN_NORMAL)) - y - logGammaFunction(shape);
    if (y < shape + 1) {
      double term = 1 / shape;
      double sum = term;
      for (int k = 1; term > 1e-14 * sum; k++) {
        term *= y / (shape + k);
        sum += term;
      }
      return log(Math.max(1e-16, 1 - exp(front) * sum));
    }
    double b = y + 1 - shape;
    double c = Double.MAX_VALUE;
    double d = 1 / b;
    double fraction = d;
    for (int k = 1; Math.abs(c * d - 1) > 1e-14; k++) {
      double a = k * (shape - k);
      b += 2;
      d = 1 / (b + a * d);
      c = b + a / c;
      fraction *= c * d;
    }
    return front + log(fraction);
  }

  /** Stirling's series, once Γ(x + 1) = x Γ(x) has raised x to where that is good to 1e-13. */
  private static double logGammaFunction(double shape) {
    double x = shape;
    double product = 1;
    for (; x < 14; x++) {
      product *= x;
    }
    double r = 1 / (x * x);
    double series = (1 / 12.0 - r * (1 / 360.0 - r * (1 / 1260.0 - r * (1 / 1680.0)))) / x;
    return (x - 0.5) * log(x) - x + log(Math.sqrt(2) * ROOT_PI / product) + series;
  }

  /** exp(x²) erfc(x), for x ≥ 0. */
  private static double scaledErfc(double x) {
    if (x >= TABLE_END) {
      double fraction = x;
      for (int k = 12; k > 0; k--) {
        fraction = x + 0.5 * k / fraction;
      }
      return 1 / (ROOT_PI * fraction);
    }
    int node = (int) (x * STEPS + 0.5);
    double step = x - (double) node / STEPS;
    double sum = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      sum = sum * step + TAYLOR[node * TERMS + k];
    }
    return sum;
  }

  /** The function obeys y′ = 2xy − 2/√π, which gives each coefficient from the two before. */
  private static double[] taylor() {
    double[] series = new double[(TABLE_END * STEPS + 1) * TERMS];
    for (int node = 0; node <= TABLE_END * STEPS; node++) {
      double x = (double) node / STEPS;
      int at = node * TERMS;
      series[at] = Erf.erfc(x) * FastMath.exp(x * x);
      series[at + 1] = 2 * x * series[at] - 2 / ROOT_PI;
      for (int k = 2; k < TERMS; k++) {
        series[at + k] = 2 * (x * series[at + k - 1] + series[at + k - 2]) / k;
      }
    }
    return series;
  }
}
