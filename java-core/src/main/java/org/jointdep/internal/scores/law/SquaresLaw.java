package org.jointdep.internal.scores.law;

import org.jointdep.internal.scores.column.ProjectionMoments;

/**
 * The null law of a sum of squared coefficients, taken as the shifted gamma law (Pearson's type
 * III) that has its first three moments.
 */
public record SquaresLaw(double mean, double variance, double skewness) {
  /** Down to this tail the smooth law serves, since many patterns of meetings reach it. */
  private static final double LOG_BULK = StrictMath.log(0.02);

  /** Smaller jumps are lost among the other coefficients' noise. */
  private static final double LEAST_JUMP = 0.2;

  /**
   * The exact moments, under shuffling, of the sum over every score of one column with every score
   * of another on the same rows (Kazi-Aoual, Hitier, Sabatier and Lebreton, 1995).
   */
  public static SquaresLaw of(ProjectionMoments a, ProjectionMoments b) {
    // Columns that keep their own regressions beside each other's gaps differ in their rows.
    double n = (a.n() + b.n()) / 2;
    double mean = a.rank() * b.rank();
    if (n < 6 || mean == 0) {
      return chiSquare(mean);
    }
    double variance = variance(n, a.rank(), a.squares(), b.rank(), b.squares());
    double third = (half(n, a, b) + half(n, b, a)) * (n - 1) * (n - 1) / n;
    third /= (n - 2) * (n - 3) * (n - 4) * (n - 5);
    double central = third - 3 * mean * variance - mean * mean * mean;
    return variance < 1e-9 * mean
        ? new SquaresLaw(mean, 0, 0)
        : new SquaresLaw(mean, variance, central / (variance * Math.sqrt(variance)));
  }

  public static SquaresLaw chiSquare(double df) {
    return new SquaresLaw(df, 2 * df, df > 0 ? Math.sqrt(8 / df) : 0);
  }

  /** The square of one coefficient. Its sixth cumulant is taken to be a Poisson count's. */
  public static SquaresLaw ofSquare(double skew, double kurtosis) {
    double variance = 2 + kurtosis;
    double third = 8 + 10 * skew * skew + kurtosis * (12 + Math.max(0, kurtosis));
    return variance < 1e-6
        ? new SquaresLaw(1, 0, 0)
        : new SquaresLaw(1, variance, Math.max(0, third) / (variance * Math.sqrt(variance)));
  }

  /** This law, made as much wider and more skewed as another is than χ² with its own mean. */
  public SquaresLaw asSparseAs(SquaresLaw other) {
    SquaresLaw normal = chiSquare(Math.max(1, other.mean));
    return new SquaresLaw(
        mean,
        variance * Math.max(1, other.variance / normal.variance),
        skewness * Math.max(1, other.skewness / normal.skewness));
  }

  /** The log of the chance of a sum at least this large. */
  public double logTail(double sum) {
    if (variance <= 0) {
      return 0;
    }
    // A few rows can leave no skewness at all, which would end the tail too abruptly.
    double skew = Math.max(skewness, Math.sqrt(variance) / mean);
    double df = 8 / (skew * skew);
    return Tails.logChiSquare(df + (sum - mean) * Math.sqrt(2 * df / variance), df);
  }

  /**
   * The same, but no less than the chance that rare events alone make the sum. Their meetings move
   * it in jumps, which a smooth law would pass over.
   *
   * @param jump what one meeting adds to the most skewed coefficient
   * @param alike about how many coefficients are as skewed
   */
  public double logTail(double sum, double jump, double alike) {
    double smooth = logTail(sum);
    if (jump < LEAST_JUMP || sum < mean + 2) {
      return smooth;
    }
    double meetings = Tails.logJumps(Math.sqrt(sum - mean + 1), jump) + Tails.log(alike);
    return Math.max(smooth, Math.min(meetings, LOG_BULK));
  }

  /**
   * The exact variance, for at least four rows, from each side's rank and {@link
   * ProjectionMoments#squares}.
   */
  private static double variance(double n, double p, double left, double q, double right) {
    double leftExcess = n * (n + 1) * left - (n - 1) * p * (p + 2);
    double rightExcess = n * (n + 1) * right - (n - 1) * q * (q + 2);
    return 2 * p * q * (n - 1 - p) * (n - 1 - q) / ((n + 1) * (n - 2))
        + leftExcess * rightExcess * (n - 1) / ((n + 1) * n * (n - 2) * (n - 3));
  }

  /** The numerator of the third moment of the trace of two projections is half(a,b) + half(b,a). */
  private static double half(double n, ProjectionMoments x, ProjectionMoments y) {
    double[] a = invariants(x);
    double[] b = invariants(y);
    // Rows and columns are in the order of invariants(); the diagonal is halved below.
    double m = n - 2;
    double[][] weight = {
      {n * n * (n + 1) * poly(n, 1, 15, -4)},
      {-4 * n * (n - 1) * poly(n, 1, -1, 4), 4 * poly(n, 1, -8, 19, -4, -16)},
      {
        -6 * n * (n - 1) * poly(n, 1, -1, 4),
        24 * poly(n, 1, -1, -4),
        6 * poly(n, 1, -8, 21, -6, -24)
      },
      {
        -12 * n * (n - 1) * (n - 1) * (n + 4),
        24 * poly(n, 1, -3, -2, 8),
        24 * poly(n, 1, -2, -3, 12),
        12 * poly(n, 1, -1, -8, 36, -48)
      },
      {
        -3 * n * (n - 1) * (n - 1) * (n + 4),
        12 * poly(n, 1, -1, 4),
        6 * poly(n, 2, -7, -3, 12),
        12 * poly(n, 1, -2, 9, -12),
        3 * poly(n, 1, -4, -2, 9, -12)
      },
      {
        2 * n * (n - 1) * m,
        -16,
        -poly(n, 6, -30, 24),
        -24 * m,
        -m * poly(n, 3, -15, 6),
        poly(n, 1, -9, 23, -14)
      },
      {
        12 * n * (n - 1) * m,
        -6 * poly(n, 2, -10, 16),
        -6 * poly(n, 4, -20, 24),
        -6 * m * poly(n, 2, -10, 24),
        -6 * m * poly(n, 1, -5, 6),
        6 * (n - 4),
        6 * poly(n, 1, -9, 24, -14)
      },
      {
        16 * n * (n - 1) * m,
        -8 * poly(n, 3, -15, 16),
        -8 * poly(n, 3, -15, 24),
        -8 * m * poly(n, 3, -15, 24),
        -48 * m,
        8,
        24 * (n - 3),
        8 * poly(n, 1, -9, 26, -22)
      }
    };
    double sum = 0;
    for (int i = 0; i < weight.length; i++) {
      for (int j = 0; j <= i; j++) {
        sum += weight[i][j] * a[i] * b[j] / (i == j ? 2 : 1);
      }
    }
    return sum;
  }

  private static double[] invariants(ProjectionMoments s) {
    double t = s.rank();
    return new double[] {
      s.cubes(), s.allCubes(), s.chain(), s.squares(), t * s.squares(), t * t * t, t * t, t
    };
  }

  private static double poly(double n, int... coefficients) {
    double value = 0;
    for (int coefficient : coefficients) {
      value = value * n + coefficient;
    }
    return value;
  }
}
