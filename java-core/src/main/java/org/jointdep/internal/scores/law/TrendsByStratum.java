package org.jointdep.internal.scores.law;

import java.util.ArrayList;
import java.util.List;

/**
 * Whether a pair's trend differs between strata: the sum of the strata's squared trend
 * coefficients, less the square of the one that they have in common.
 */
public final class TrendsByStratum {
  /** In smaller strata a squared coefficient hardly varies. */
  private static final int FEWEST_ROWS = 4;

  private record Stratum(int number, double mean, double sd, double skew, double kurtosis) {}

  private final List<Stratum> strata = new ArrayList<>();
  private double rows;
  private double totalVariance;
  private double squaresVariance;

  /**
   * Takes in the null mean, variance, skewness and excess kurtosis of first × first in a stratum.
   */
  public void add(
      int stratum, double size, double mean, double variance, double skew, double kurtosis) {
    if (size >= FEWEST_ROWS && variance > 0) {
      strata.add(new Stratum(stratum, mean, Math.sqrt(variance), skew, kurtosis));
      rows += size;
      totalVariance += variance;
      squaresVariance += 2 + Math.min(0, kurtosis);
    }
  }

  /** Judges each stratum's sum of first × first. The view needs two strata to compare. */
  public void judge(double[] firsts, PairViews views) {
    int count = strata.size();
    if (count < 2 || squaresVariance < 1e-6) {
      return;
    }
    double raw = 0;
    double squares = 0;
    double total = 0;
    for (Stratum one : strata) {
      double c = (firsts[one.number] - one.mean) / one.sd;
      double z = Math.copySign(Tails.deviate(c, one.skew, one.kurtosis), c);
      raw += c * c;
      squares += z * z;
      total += z * one.sd;
    }
    // A scaled χ² with the sum's mean and variance. Taking out the common trend adds to the latter.
    double df = count - 1;
    double scale = (squaresVariance / count * (df - 1) + 2) / (2 * df);
    views.logP[PairViews.STRATA] =
        Tails.logChiSquare((squares - total * total / totalVariance) / scale, df / scale);
    views.varying = Math.max(0, (raw - count) / (rows - count));
  }
}
