package org.jointdep.internal.scores.effect;

import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.scores.algebra.CanonicalCorrelation;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.HermiteExpansion;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.law.Tails;

/**
 * The bivariate normals cut into two columns' ties, with correlations of one sign. By Mehler's
 * formula the mean product of two scores is Σ ρ^k a(k) b(k), over their {@link HermiteExpansion}s.
 * Sizes go in and come out: the sign is the constructor's.
 */
final class CutBivariateNormal {
  /** Up to this correlation the terms beyond the usual number are below 1e-7. */
  private static final double SHORT_SERIES = 0.8;

  private static final double TOLERANCE = 1e-10;

  private final ScoredColumn left;
  private final ScoredColumn right;
  private final int sign;
  private HermiteExpansion a;
  private HermiteExpansion b;
  private double bound = Double.NaN;
  private double rest;
  private double slope;

  CutBivariateNormal(ScoredColumn left, ScoredColumn right, int sign) {
    this.left = left;
    this.right = right;
    this.sign = sign;
    a = left.expansion(false);
    b = right.expansion(false);
  }

  HermiteExpansion left() {
    return a;
  }

  HermiteExpansion right() {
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

  /** What moving one row out of place takes from the first scores' mean product. */
  double swap() {
    return a.jump() * b.jump() / left.n();
  }

  /** An empty corner would give ±1 on no evidence, so this moves up to half a row into it. */
  double inside(double mean) {
    return Double.isNaN(bound) && isModerate(mean)
        ? mean
        : Math.min(mean, bound() * bound() / (bound() + swap() / 2));
  }

  /** The greatest mean product of first scores that the ties allow: that of sorted columns. */
  double bound() {
    if (Double.isNaN(bound)) {
      if (left.coarse() && right.coarse()) {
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
        block[row][column] = Dots.dot(scaled, other[column]);
      }
    }
    return Math.sqrt(CanonicalCorrelation.of(block).squared());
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
    double[] one = left.score(0);
    double[] other = right.score(0);
    double[] oneCounts = left.counts();
    double[] otherCounts = right.counts();
    double sum = 0;
    int step = sign > 0 ? -1 : other.length;
    double spare = 0;
    for (int own = 0; own < one.length; own++) {
      for (double needed = oneCounts[own]; needed > 0; ) {
        if (spare == 0) {
          // Weighted counts may differ in total by a rounding.
          step = Math.max(0, Math.min(other.length - 1, step + sign));
          spare = otherCounts[step];
        }
        double taken = Math.min(needed, spare);
        sum += taken * one[own] * other[step];
        needed -= taken;
        spare -= taken;
      }
    }
    return sign * sum / left.n();
  }
}
