package org.jointdep.internal.score;

/**
 * Whether a pair's trend differs between strata: the sum of the strata's squared trend
 * coefficients, less the square of the one that they have in common.
 */
final class TrendsByStratum {
  /** In smaller strata a squared coefficient hardly varies. */
  private static final int FEWEST_ROWS = 4;

  private final double[] mean;
  private final double[] precision;
  private double totalVariance;
  private double squaresVariance;
  private int count;

  TrendsByStratum(int strata) {
    this.mean = new double[strata];
    this.precision = new double[strata];
  }

  /** Takes in the null mean, variance and excess kurtosis of first × first in a stratum. */
  void add(int stratum, double rows, double nullMean, double variance, double kurtosis) {
    if (rows >= FEWEST_ROWS) {
      mean[stratum] = nullMean;
      precision[stratum] = 1 / variance;
      totalVariance += variance;
      squaresVariance += 2 + kurtosis;
      count++;
    }
  }

  /** The log tail, or NaN with under two strata to compare. */
  double logTail(double[] firsts) {
    if (count < 2 || squaresVariance < 1e-6) {
      return Double.NaN;
    }
    double squares = 0;
    double total = 0;
    for (int stratum = 0; stratum < mean.length; stratum++) {
      if (precision[stratum] > 0) {
        double centred = firsts[stratum] - mean[stratum];
        squares += centred * centred * precision[stratum];
        total += centred;
      }
    }
    // A scaled χ² with the sum's mean and variance. Taking out the common trend adds to the latter.
    double df = count - 1;
    double scale = (squaresVariance / count * (df - 1) + 2) / (2 * df);
    return Tails.logChiSquare((squares - total * total / totalVariance) / scale, df / scale);
  }
}
