package org.jointdep.internal.map;

import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.given.Sweep;
import org.jointdep.internal.score.Tails;

/**
 * The bivariate normals cut into two columns' ties, with correlations of one sign. By Mehler's
 * formula the mean product of two scores is Σ ρ^k a(k) b(k), over their {@link Expansion}s. Sizes
 * go in and come out: the sign is the constructor's.
 */
final class CutNormal {
  /** Up to this correlation the terms beyond {@link Hermite#TERMS} are below 1e-7. */
  private static final double SHORT_SERIES = 0.8;

  private static final double TOLERANCE = 1e-10;

  private final Side left;
  private final Side right;
  private final int sign;
  private Expansion a;
  private Expansion b;
  private double bound = Double.NaN;
  private double rest;
  private double slope;

  CutNormal(Side left, Side right, int sign) {
    this.left = left;
    this.right = right;
    this.sign = sign;
    a = left.expansion(false);
    b = right.expansion(false);
  }

  Expansion left() {
    return a;
  }

  Expansion right() {
    return b;
  }

  /** The slope of the first scores' mean product, at the correlation that was last found. */
  double slope() {
    return slope;
  }

  /** Whether a mean product is far enough from {@link #bound} for that to play no part. */
  boolean isModerate(double mean) {
    return mean < 0.9 * mean(SHORT_SERIES);
  }

  /** The greatest mean product of first scores that the ties allow: that of sorted columns. */
  double bound() {
    if (Double.isNaN(bound)) {
      if (Math.max(left.steps(), right.steps()) <= Hermite.FEW_CUTS + 1) {
        a = left.expansion(true);
        b = right.expansion(true);
      }
      bound = sortedMean();
      rest = bound - mean(1);
    }
    return bound;
  }

  /** The correlation at which the first scores have this mean product; 1 if there is none. */
  double correlation(double mean) {
    boolean moderate = Double.isNaN(bound) && isModerate(mean);
    if (!moderate && mean >= bound()) {
      slope = 0;
      return 1;
    }
    double low = 0;
    double high = moderate ? SHORT_SERIES : 1;
    double rho = Math.min(SHORT_SERIES, mean / (a.first()[1] * b.first()[1]));
    for (int step = 0; step < 100; step++) {
      double miss = mean(rho) - mean;
      if (miss > 0) {
        high = rho;
      } else {
        low = rho;
      }
      double next = rho - miss / slope;
      if (Math.abs(next - rho) < TOLERANCE || high - low < TOLERANCE) {
        break;
      }
      // Short steps upwards find the first root, should a cut series waver near 1.
      rho = next > low && next < high ? Math.min(next, (1 + rho) / 2) : (low + high) / 2;
    }
    return rho;
  }

  /**
   * The correlation at which the first j by the first k scores have this canonical correlation, if
   * it is below {@code most}.
   */
  double blockCorrelation(double canonical, int j, int k, double most) {
    // No scores are more correlated than the normal, and no block less than its first scores.
    double low = canonical;
    double high = Math.min(most, correlation(canonical));
    double above = high > low ? canonical(high, j, k) - canonical : 0;
    if (above <= 1e-7) {
      return high;
    }
    double below = canonical(low, j, k) - canonical;
    for (int step = 0, side = 0; step < 30 && below < 0; step++) {
      double rho = (low * above - high * below) / (above - below);
      double miss = canonical(rho, j, k) - canonical;
      if (Math.abs(miss) < 1e-7) {
        return rho;
      }
      if (miss > 0) {
        high = rho;
        above = miss;
        below /= side > 0 ? 2 : 1;
        side = 1;
      } else {
        low = rho;
        below = miss;
        above /= side < 0 ? 2 : 1;
        side = -1;
      }
    }
    return low;
  }

  private double canonical(double rho, int j, int k) {
    double[][] one = a.all();
    double[][] other = b.all();
    double[] powers = new double[one[0].length];
    int terms = 1;
    for (double power = sign * rho; terms < powers.length && Math.abs(power) > 1e-8; terms++) {
      powers[terms] = power;
      power *= sign * rho;
    }
    double[] scaled = new double[terms];
    double[][] block = new double[left.rank(j)][right.rank(k)];
    for (int row = 0; row < block.length; row++) {
      for (int term = 1; term < terms; term++) {
        scaled[term] = powers[term] * one[row][term];
      }
      for (int column = 0; column < block[row].length; column++) {
        block[row][column] = Sweep.dot(scaled, other[column]);
      }
    }
    return Math.sqrt(Canonical.squared(block));
  }

  /** The first scores' mean product. It also sets the slope. */
  private double mean(double rho) {
    double[] one = a.first();
    double[] other = b.first();
    double sum = 0;
    double rise = 0;
    double power = 1;
    for (int k = 1; k < one.length && Math.abs(power) > 1e-12; k++) {
      double term = power * one[k] * other[k];
      sum += term;
      rise += k * term;
      power *= sign * rho;
    }
    sum *= rho;
    if (rest != 0 && rho > SHORT_SERIES && rho < 1) {
      // The later terms are known in sum, and fall as k^(−3/2) where the columns share a cut.
      double from = one.length - 0.5;
      double x = -from * FastMath.log(rho);
      double tail = Math.sqrt(Math.PI * x) * FastMath.exp(Tails.logChiSquare(2 * x, 1));
      sum += rest * (FastMath.exp(-x) - tail);
      rise += rest * tail * from / (2 * x * rho);
    }
    slope = rise;
    return sum;
  }

  private double sortedMean() {
    double[] one = left.scores().score(0);
    double[] other = right.scores().score(0);
    long[] oneCounts = left.counts();
    long[] otherCounts = right.counts();
    double sum = 0;
    int step = sign > 0 ? -1 : other.length;
    long spare = 0;
    for (int own = 0; own < one.length; own++) {
      for (long needed = oneCounts[own]; needed > 0; ) {
        if (spare == 0) {
          step += sign;
          spare = otherCounts[step];
        }
        long taken = Math.min(needed, spare);
        sum += taken * one[own] * other[step];
        needed -= taken;
        spare -= taken;
      }
    }
    return sign * sum / left.n();
  }
}
