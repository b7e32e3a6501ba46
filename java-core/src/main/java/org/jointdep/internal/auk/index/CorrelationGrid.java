package org.jointdep.internal.auk.index;

import java.util.function.IntToDoubleFunction;

/**
 * The correlations at which calibration curves are simulated, and the inversion of such a curve.
 */
final class CorrelationGrid {
  private static final double[] RHO = {
    0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.975, 0.99, 0.997, 1
  };

  static final int LAST = RHO.length - 1;

  private CorrelationGrid() {}

  static double rho(int point) {
    return RHO[point];
  }

  /** The last grid point not above a correlation, short of the final one. */
  static int pointBelow(double rho) {
    int point = 0;
    while (point + 1 < LAST && RHO[point + 1] <= rho) {
      point++;
    }
    return point;
  }

  /**
   * The correlation at which a rising curve, 0 at ρ = 0, passes the target. The search walks from
   * the guess, so that only nearby points are ever simulated.
   */
  static double invert(IntToDoubleFunction curve, double target, double guess) {
    if (target <= 0) {
      return 0;
    }
    int point = pointBelow(guess);
    while (point > 0 && curve.applyAsDouble(point) >= target) {
      point--;
    }
    while (point < LAST && curve.applyAsDouble(point + 1) < target) {
      point++;
    }
    if (point == LAST) {
      return 1;
    }
    // A cubic Hermite piece in u = 1 − √(1 − ρ), against which the curves are nearly straight.
    double rise = curve.applyAsDouble(point + 1) - curve.applyAsDouble(point);
    double t = (target - curve.applyAsDouble(point)) / rise;
    double left = relativeSlope(curve, point, point - 1);
    double right = relativeSlope(curve, point, point + 1);
    if (point == 0) {
      left = 2 - right;
    }
    double share = t * t * (3 - 2 * t) + t * (1 - t) * (left * (1 - t) - right * t);
    double u = u(point) + share * (u(point + 1) - u(point));
    return Math.min(1, u * (2 - u));
  }

  /**
   * The slope where two segments meet, as a multiple of the first one's. A harmonic mean is at most
   * twice either slope, which keeps the piece monotone.
   */
  private static double relativeSlope(IntToDoubleFunction curve, int segment, int neighbour) {
    if (neighbour < 0 || neighbour >= LAST) {
      return 1;
    }
    double own = gradient(curve, segment);
    return 2 * own / (own + Math.max(0, gradient(curve, neighbour)));
  }

  private static double gradient(IntToDoubleFunction curve, int segment) {
    return (curve.applyAsDouble(segment + 1) - curve.applyAsDouble(segment))
        / (u(segment + 1) - u(segment));
  }

  private static double u(int point) {
    return 1 - Math.sqrt(1 - RHO[point]);
  }
}
