package org.jointdep.internal.auk.normal;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Computes I(ρ) from its definition. It makes {@link NormalTable}; the library never runs it.
 *
 * <p>Write X_j = √ρ·Z + √(1−ρ)·E_j with independent standard normals, and a = √((1−ρ)/ρ). With the
 * first k columns negated, the distribution function at X is
 *
 * <pre>
 * F = ∫ a·φ(Z + a·t) · Π_{j&lt;k} Φ(t − E_j) · Π_{k≤j&lt;d} Φ(E_j − t) dt
 * </pre>
 *
 * <p>The products are free of ρ, so one trapezoid grid in t serves every ρ. The area is the mean of
 * g(F) over points (Z, E). The same points' errors at ρ = 0 and ρ = 1, where the areas are known,
 * are subtracted with weights 1 − ρ and ρ, which makes the curve exact at both ends.
 */
public final class NormalQuadrature {
  /** The integrand is at least 1/√(d + a²) wide, so this step is fine enough for ρ ≥ 0.015. */
  private static final double STEP = 0.1;

  private static final int GRID = 181;
  private static final double FIRST = -STEP * (GRID - 1) / 2;

  private static final int CDF_LIMIT = 16;
  private static final int CDF_PER_UNIT = 256;

  private final int maxD;
  private final double[] depths;
  private final double[] cdfValues = new double[2 * CDF_LIMIT * CDF_PER_UNIT + 1];
  private final double[] cdfSlopes = new double[cdfValues.length];

  /** By d, number of negated columns and depth: the sum over points of the corrected g(F). */
  private final double[][][] sums;

  private NormalQuadrature(int maxD, double[] depths) {
    this.maxD = maxD;
    this.depths = depths;
    sums = new double[maxD + 1][maxD / 2 + 1][depths.length];
    for (int i = 0; i < cdfValues.length; i++) {
      double x = (double) i / CDF_PER_UNIT - CDF_LIMIT;
      cdfValues[i] = Erf.erfc(-x / Math.sqrt(2)) / 2;
      cdfSlopes[i] = density(x) / CDF_PER_UNIT;
    }
  }

  /**
   * Returns I(ρ) by d − 2 and depth.
   *
   * @param maxD the largest d wanted
   * @param depths the values of −ln(1 − ρ), each at least 0.015
   * @param points how many points to average over, a power of 2
   * @param sobol a Sobol sequence in maxD + 1 dimensions, from its first point
   */
  public static double[][] indices(
      int maxD, double[] depths, int points, Supplier<double[]> sobol) {
    NormalQuadrature quadrature = new NormalQuadrature(maxD, depths);
    for (int i = 0; i < points; i++) {
      // The first 2^m Sobol points sit on the corners of their cells: move them to the middles.
      quadrature.add(
          Arrays.stream(sobol.get())
              .map(u -> Math.sqrt(2) * Erf.erfInv(2 * u + 1.0 / points - 1))
              .toArray());
    }
    double[][] indices = new double[maxD - 1][depths.length];
    for (int d = 2; d <= maxD; d++) {
      for (int r = 0; r < depths.length; r++) {
        indices[d - 2][r] = quadrature.index(d, r, points);
      }
    }
    return indices;
  }

  private double index(int d, int r, int points) {
    double squares = 0;
    for (int k = 0; k <= d; k++) {
      double deviation = sums[d][Math.min(k, d - k)][r] / points - 0.5;
      squares += CombinatoricsUtils.binomialCoefficientDouble(d, k) * deviation * deviation;
    }
    return Math.sqrt(
        squares / (Math.scalb(1.0, d - 2) - Math.scalb(1.0, 1 - d) + Math.scalb(1.0, 1 - 2 * d)));
  }

  /** Adds the point (Z, E_0, E_1, …). */
  private void add(double[] point) {
    double z = point[0];
    double[] oneMinusRho = new double[depths.length];
    double[] leftTail = new double[depths.length];
    double[][] weights = new double[GRID][depths.length];
    for (int r = 0; r < depths.length; r++) {
      oneMinusRho[r] = Math.exp(-depths[r]);
      double a = 1 / Math.sqrt(Math.expm1(depths[r]));
      double width = a * STEP;
      for (int i = 0; i < GRID; i++) {
        weights[i][r] = width * density(z + a * (FIRST + i * STEP));
      }
      // With no column negated the product is 1 left of the grid. Euler-Maclaurin sums that part.
      double edge = z + a * (FIRST - STEP / 2);
      leftTail[r] = cdf(edge) + width * width / 24 * edge * density(edge);
    }
    double[][] below = new double[maxD][GRID];
    double[][] above = new double[maxD][GRID];
    for (int j = 0; j < maxD; j++) {
      for (int i = 0; i < GRID; i++) {
        below[j][i] = cdf(point[j + 1] - (FIRST + i * STEP));
        above[j][i] = cdf(FIRST + i * STEP - point[j + 1]);
      }
    }
    for (int k = 0; k <= maxD / 2; k++) {
      double[] product = new double[GRID];
      Arrays.fill(product, 1);
      for (int d = 1; d <= maxD; d++) {
        double[] factor = d <= k ? above[d - 1] : below[d - 1];
        for (int i = 0; i < GRID; i++) {
          product[i] *= factor[i];
        }
        if (d < Math.max(2, 2 * k)) {
          continue;
        }
        double[] joint = k == 0 ? leftTail.clone() : new double[depths.length];
        integrate(product, weights, joint);
        // Without correlation F is the product at t = 0, the middle of the grid.
        double errorAtZero = g(product[GRID / 2], d) - 0.5;
        double errorAtOne = k == 0 ? g(cdf(z), d) - Math.scalb(1.0, -d) : 0;
        for (int r = 0; r < depths.length; r++) {
          sums[d][k][r] +=
              g(joint[r], d) - oneMinusRho[r] * errorAtZero - (1 - oneMinusRho[r]) * errorAtOne;
        }
      }
    }
  }

  private static void integrate(double[] product, double[][] weights, double[] joint) {
    for (int i = 0; i < GRID; i++) {
      double value = product[i];
      // Skipping what cannot change g also keeps slow subnormal numbers out of the loop.
      if (value > 1e-60) {
        double[] weight = weights[i];
        for (int r = 0; r < joint.length; r++) {
          joint[r] += value * weight[r];
        }
      }
    }
  }

  /** Returns 1 − K₀(t). A mean needs absolute accuracy only, so the subtraction does no harm. */
  private static double g(double t, int d) {
    if (t <= 0) {
      return 1;
    }
    double log = -Math.log(t);
    double sum = 1;
    for (int j = d - 1; j > 0; j--) {
      sum = 1 + sum * (log / j);
    }
    return 1 - t * sum;
  }

  private static double density(double x) {
    return Math.abs(x) < CDF_LIMIT ? Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI) : 0;
  }

  /**
   * Φ by cubic Hermite interpolation, since 6,000 calls of erfc a point would be most of the work.
   */
  private double cdf(double x) {
    double position = (x + CDF_LIMIT) * CDF_PER_UNIT;
    if (position <= 0 || position >= cdfValues.length - 1) {
      return x < 0 ? 0 : 1;
    }
    int i = (int) position;
    double s = position - i;
    double rise = cdfValues[i + 1] - cdfValues[i];
    double bend = (1 - s) * (cdfSlopes[i] - rise) - s * (cdfSlopes[i + 1] - rise);
    return cdfValues[i] + s * (rise + (1 - s) * bend);
  }
}
