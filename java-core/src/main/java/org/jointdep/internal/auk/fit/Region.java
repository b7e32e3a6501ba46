package org.jointdep.internal.auk.fit;

import java.util.List;

/** The closed range on which a curve must be monotone. Either end may be infinite. */
record Region(double lower, double upper) {
  boolean contains(double x) {
    return lower <= x && x <= upper;
  }

  /** Returns the region in u = (x − center)/scale, rounded outwards so that none of it is lost. */
  Region scaled(double center, double scale) {
    return new Region(
        scaled(lower, center, scale, Double.NEGATIVE_INFINITY),
        scaled(upper, center, scale, Double.POSITIVE_INFINITY));
  }

  private static double scaled(double x, double center, double scale, double outwards) {
    double u = (x - center) / scale;
    DoubleDouble offset = DoubleDouble.of(x).minus(DoubleDouble.of(center));
    if (DoubleDouble.of(u).times(scale).minus(offset).hi() != 0) {
      // The subtraction and the division are together off by less than three steps.
      for (int step = 0; step < 3; step++) {
        u = Math.nextAfter(u, outwards);
      }
    }
    return u;
  }

  /**
   * The certificate that Σ c_k·T_k never falls here. Its slope is least at an end or at a root of
   * p″, and at an infinite end the slope has the sign of its highest term.
   */
  boolean certifiesRising(double[] c) {
    Polynomial slope = Polynomial.ofChebyshev(DoubleDouble.of(c)).derivative().trimmed();
    List<Double> points = slope.derivative().signChanges(lower, upper);
    points.add(lower);
    points.add(upper);
    for (double u : points) {
      if (!(slope.damped(u).hi() >= 0)) {
        return false;
      }
    }
    return true;
  }

  /** Returns points that include every local minimum here of {@link Polynomial#damped}. */
  List<Double> extremes(Polynomial q) {
    List<Double> points = q.derivative().signChanges(Math.max(lower, -1), Math.min(upper, 1));
    Polynomial outer = q.outerDerivative();
    points.addAll(outer.signChanges(lower, Math.min(upper, -1)));
    points.addAll(outer.signChanges(Math.max(lower, 1), upper));
    for (double u : new double[] {lower, upper, -1, 1}) {
      if (contains(u)) {
        points.add(u);
      }
    }
    return points;
  }
}
