package org.jointdep.internal.scores.law;

import org.jointdep.internal.scores.algebra.Dots;

/**
 * The exact test of a 2 × 2 table in each of several strata. The total of one corner is a sum of
 * hypergeometric counts, and the p-value is the chance of a total no likelier than the data's.
 */
public final class StratifiedFourfold {
  /** A total with a wider range is near enough to normal, and dear to convolve. */
  private static final int MOST_RANGE = 400;

  private double[] chance = {1};
  private double least;

  /** Takes in a stratum's totals; false if the law has grown too wide, and is of no more use. */
  public boolean add(double rowTotal, double columnTotal, double n) {
    double low = Math.max(0, rowTotal + columnTotal - n);
    double range = Math.min(rowTotal, columnTotal) - low;
    if (chance.length + range > MOST_RANGE) {
      return false;
    }
    double[] own = new double[(int) range + 1];
    double most = 0;
    for (int k = 1; k < own.length; k++) {
      double x = low + k;
      own[k] =
          own[k - 1]
              + Tails.log(
                  (rowTotal - x + 1)
                      * (columnTotal - x + 1)
                      / (x * (n - rowTotal - columnTotal + x)));
      most = Math.max(most, own[k]);
    }
    double[] sum = new double[chance.length + own.length - 1];
    for (int k = 0; k < own.length; k++) {
      double factor = Tails.exp(own[k] - most);
      for (int total = 0; total < chance.length; total++) {
        sum[total + k] += factor * chance[total];
      }
    }
    Dots.scale(sum, 1 / Dots.sum(sum));
    chance = sum;
    least += low;
    return true;
  }

  /** The log p-value of the corner's total. */
  public double logP(long corner) {
    double limit = chance[(int) (corner - least)] * (1 + 1e-7);
    double sum = 0;
    for (double other : chance) {
      sum += other <= limit ? other : 0;
    }
    return Math.min(0, Tails.log(Math.max(Double.MIN_NORMAL, sum)));
  }
}
