package org.jointdep.internal.auk.index;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * From the covariance of two columns' scores to the correlation of the normals behind them. By
 * Mehler's formula the covariance is Σ aₖ bₖ ρᵏ over their Hermite series. For two binary columns
 * the inverse is the tetrachoric correlation.
 */
final class PolychoricSolver {
  /** The series serves up to here. A power of 1 − ρ joins it to the exact value at 1. */
  private static final double EDGE = 0.995;

  private static final double NEAREST_TO_ONE = 1e-10;

  private final double[] first;
  private final double[] second;
  private final Side rising;
  private final Side falling;

  PolychoricSolver(LatentColumn a, LatentColumn b) {
    first = a.series();
    second = b.series();
    double swap = a.smallestStep() * b.smallestStep() / a.below[a.scores.length];
    rising = new Side(1, extreme(a, b, false), swap);
    falling = new Side(-1, -extreme(a, b, true), swap);
  }

  double correlation(double covariance) {
    return covariance >= 0 ? rising.invert(covariance) : -falling.invert(-covariance);
  }

  /** Whether no row contradicts perfect dependence, as when a fourfold table has an empty cell. */
  boolean atLimit(double covariance) {
    return Math.abs(covariance) > (covariance >= 0 ? rising : falling).ceiling;
  }

  /** The covariance when the columns are sorted together, or against each other. */
  private static double extreme(LatentColumn a, LatentColumn b, boolean against) {
    int last = b.scores.length - 1;
    int n = b.below[last + 1];
    double sum = 0;
    for (int row = 0, i = 0, k = 0; row < n; ) {
      int endOfB = against ? n - b.below[last - k] : b.below[k + 1];
      int end = Math.min(a.below[i + 1], endOfB);
      sum += (end - row) * a.scores[i] * b.scores[against ? last - k : k];
      i += end == a.below[i + 1] ? 1 : 0;
      k += end == endOfB ? 1 : 0;
      row = end;
    }
    return sum / n;
  }

  private double covariance(double rho) {
    double sum = 0;
    for (int k = (int) Math.min(LatentColumn.TERMS, 16 / (1 - Math.abs(rho))) - 1; k >= 0; k--) {
      sum = (sum + first[k] * second[k]) * rho;
    }
    return sum;
  }

  /** The curve for one sign of ρ, in absolute values. */
  private final class Side {
    private final int sign;
    private final double limit;
    private final double atEdge;

    /** The limit less half a swap of two rows, as one adds ½ to an empty cell. */
    final double ceiling;

    Side(int sign, double limit, double swap) {
      this.sign = sign;
      this.limit = limit;
      ceiling = limit - Math.min(limit, swap) / 2;
      atEdge = value(EDGE);
    }

    private double value(double rho) {
      return sign * covariance(sign * rho);
    }

    double invert(double covariance) {
      double target = Math.min(covariance, ceiling);
      if (target <= atEdge) {
        double split = 0.9;
        boolean low = target <= value(split);
        return new BrentSolver(1e-15, 1e-7, 0)
            .solve(1000, rho -> value(rho) - target, low ? 0 : split, low ? split : EDGE);
      }
      double gap = limit - atEdge;
      double power = StrictMath.log((limit - value(2 * EDGE - 1)) / gap) / StrictMath.log(2);
      double share = StrictMath.pow((limit - target) / gap, 1 / Math.max(0.5, power));
      return 1 - Math.max(NEAREST_TO_ONE, (1 - EDGE) * share);
    }
  }
}
