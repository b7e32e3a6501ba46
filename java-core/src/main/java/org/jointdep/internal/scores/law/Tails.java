package org.jointdep.internal.scores.law;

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

  /** A probability from its log. It is never 0, which no p-value can be. */
  public static double probability(double logP) {
    return Math.max(Double.MIN_NORMAL, FastMath.exp(logP));
  }

  /**
   * The size of a normal deviate that is as surprising as a coefficient with this null skewness and
   * excess kurtosis, and never more than |c|. Ties make a coefficient move in jumps, as rare rows
   * meet, so its long tail is taken as that of the Poisson count with those cumulants.
   */
  public static double deviate(double c, double skew, double kurtosis) {
    double size = Math.abs(c);
    // Kurtosis beyond that count's comes from jumps both ways, which matter only once they are
    // large.
    double more = Math.max(0, kurtosis - skew * skew);
    double squaredJump = (skew * c > 0 ? skew * skew : 0) + more * more / (more + 2);
    if (size <= 1 || squaredJump < 1e-12) {
      return size;
    }
    double z = poissonDeviate(size, Math.sqrt(squaredJump));
    double square = z * z;
    // Where even no meeting at all is likelier, there is no other tail to add, which halves p.
    double oneSided = Math.min(1, square / 2 - 1 / squaredJump);
    if (oneSided > 0) {
      z = Math.sqrt(square + oneSided * 2 * LOG_TWO * square / (square + 1));
    }
    return Math.max(1, Math.min(size, z));
  }

  /**
   * The log of the chance that a standardized Poisson count, which moves in such jumps, reaches c.
   */
  public static double logJumps(double c, double jump) {
    return logNormal(poissonDeviate(c, jump));
  }

  /** Peizer and Pratt's (1968) deviate, which is good from one event on. Below that it shrinks. */
  private static double poissonDeviate(double c, double jump) {
    double mean = 1 / (jump * jump);
    double count = mean + c / jump;
    double size = count < 1 ? (1 - mean) * jump : c;
    double w = (size - jump / 2) * jump;
    double g =
        Math.abs(w) < 0.05
            ? 1 - w * (1 / 3.0 - w * (1 / 6.0 - w * (0.1 - w / 15)))
            : 2 * ((1 + w) * log(1 + w) - w) / (w * w);
    return (size - jump / 3 + 0.02 * jump / Math.max(1, count)) * Math.sqrt(g * Math.min(1, count));
  }

  /** The log tail at x of the Beta law on (0, end) with this mean and variance. */
  public static double logBeta(double x, double end, double mean, double variance) {
    double m = mean / end;
    double size = mean * (end - mean) / variance - 1;
    if (!(size > 0 && variance > 0 && x > 0)) {
      return 0;
    }
    if (size > 1e6) {
      return logChiSquare(2 * x * mean / variance, 2 * mean * mean / variance);
    }
    double y = Math.min(x / end, 1 - 1e-9);
    double a = m * size;
    double b = size - a;
    return y > (a + 1) / (size + 2)
        ? logLowerBeta(1 - y, b, a)
        : log(Math.max(1e-16, 1 - exp(logLowerBeta(y, a, b))));
  }

  /** The regularized incomplete Beta function below its mode, by Lentz's method. */
  private static double logLowerBeta(double y, double a, double b) {
    double c = 1;
    double d = 1 / (1 - (a + b) * y / (a + 1));
    double fraction = d;
    for (int k = 2; k < 20_000 && (k < 4 || k % 2 == 1 || Math.abs(c * d - 1) > 1e-12); k++) {
      int m = k / 2;
      double term =
          y * (k % 2 == 0 ? m * (b - m) : -(a + m) * (a + b + m)) / ((a + k - 1) * (a + k));
      d = 1 / (1 + term * d);
      c = 1 + term / c;
      fraction *= c * d;
    }
    double beta = logGammaFunction(a) + logGammaFunction(b) - logGammaFunction(a + b);
    return a * log(y) + b * FastMath.log1p(-y) - beta + log(fraction / a);
  }

  /** log(exp(a) + exp(b)). */
  public static double logSum(double a, double b) {
    double most = Math.max(a, b);
    return Double.isInfinite(most) ? most : most + FastMath.log1p(FastMath.exp(-Math.abs(a - b)));
  }

  /** The log of a normal positive number, to about 1e-16 absolutely, and the same everywhere. */
  public static double log(double x) {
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
  private static double scaledChiSquare(double x, int df) {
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
