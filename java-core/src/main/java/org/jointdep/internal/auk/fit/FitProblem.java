package org.jointdep.internal.auk.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jointdep.Direction;
import org.jointdep.InputException;
import org.jointdep.Notice;
import org.jointdep.internal.auk.fit.RisingSolver.Solution;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.run.Job;
import org.jspecify.annotations.Nullable;

/**
 * A monotone fit on the user's scale. It maps the rows and pins to [−1, 1] in x and about that in
 * y, has {@link RisingSolver} solve each direction allowed, and maps the better answer back.
 */
public final class FitProblem {
  /** The highest degree that can be fitted. */
  public static final int MAX_DEGREE = 25;

  /**
   * A fitted curve.
   *
   * @param direction increasing or decreasing
   * @param center the x at which u = 0
   * @param scale the change in x for each unit of u
   * @param chebyshev the coefficients of T_k(u)
   * @param powers the coefficients of x^k
   * @param warnings what the user should know
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Curve(
      Direction direction,
      double center,
      double scale,
      double[] chebyshev,
      double[] powers,
      List<Notice> warnings) {}

  /** The middle and half the width of a set of values, computed so that neither overflows. */
  private record Span(double center, double radius) {
    static Span of(double[] values, double[] weights, double[] pinned) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < values.length; i++) {
        if (weights[i] > 0) {
          least = Math.min(least, values[i]);
          most = Math.max(most, values[i]);
        }
      }
      for (double value : pinned) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      double center = least / 2 + most / 2;
      return new Span(center, Math.max(most - center, center - least));
    }
  }

  private final List<Pin> pins;
  private final Region region;
  private final Job job;
  private final int requestedDegree;
  private final int degree;
  private final Span xSpan;
  private final Span ySpan;

  /** y is scaled by a power of 2, so that scaling back cannot undo the certificate. */
  private final double yUnit;

  private final LeastSquares squares;

  /** Checks the degree, the bounds and the pins, and reduces the rows. */
  public FitProblem(
      Observations rows,
      int degree,
      double lower,
      double upper,
      double[] pinX,
      double[] pinY,
      Job job) {
    this.job = job;
    if (degree < 1 || degree > MAX_DEGREE) {
      throw new InputException("degree must be from 1 to " + MAX_DEGREE + ", not " + degree);
    }
    if (lower >= upper) {
      throw new InputException("lower (" + lower + ") must be less than upper (" + upper + ")");
    }
    boolean wholeLine = Double.isInfinite(lower) && Double.isInfinite(upper);
    requestedDegree = degree;
    this.degree = wholeLine && degree % 2 == 0 ? degree - 1 : degree;
    region = new Region(lower, upper);
    pins = Pin.sorted(pinX, pinY);
    requireDistinctX(rows, pins, this.degree);
    xSpan = Span.of(rows.x, rows.weights, pinX);
    ySpan = Span.of(rows.y, rows.weights, pinY);
    if (ySpan.radius > 0 && ySpan.radius < 1e-250) {
      throw new InputException("y varies by less than 1e-250; rescale it");
    }
    yUnit = ySpan.radius == 0 ? 1 : Math.scalb(1.0, Math.getExponent(ySpan.radius));
    double heaviest = 0;
    for (double weight : rows.weights) {
      heaviest = Math.max(heaviest, weight);
    }
    squares = new LeastSquares(this.degree + 1);
    for (int i = 0; i < rows.x.length; i++) {
      job.checkpoint();
      if (rows.weights[i] > 0) {
        squares.add(
            ChebyshevSeries.basis(scaledX(rows.x[i]), this.degree + 1),
            scaledY(rows.y[i]),
            Math.sqrt(rows.weights[i] / heaviest));
      }
    }
  }

  private static void requireDistinctX(Observations rows, List<Pin> pins, int degree) {
    Set<Double> distinct = new HashSet<>();
    for (Pin pin : pins) {
      distinct.add(pin.x());
    }
    for (int i = 0; i < rows.x.length && distinct.size() <= degree; i++) {
      if (rows.weights[i] > 0) {
        distinct.add(rows.x[i] + 0.0);
      }
    }
    if (distinct.size() <= degree) {
      throw new InputException(
          "degree "
              + degree
              + " needs "
              + (degree + 1)
              + " distinct values of x, but the pinned points and the rows of positive weight have "
              + distinct.size());
    }
  }

  private double scaledX(double x) {
    return (x - xSpan.center) / xSpan.radius;
  }

  private double scaledY(double y) {
    return (y - ySpan.center) / yUnit;
  }

  /** Returns the best curve in a direction. */
  public Curve solve(Direction direction) {
    Solution up = direction == Direction.DECREASING ? null : rising(1);
    Solution down = direction == Direction.INCREASING ? null : rising(-1);
    boolean optimal = (up == null || up.optimal()) && (down == null || down.optimal());
    if (down != null && (up == null || down.norm() < up.norm() * (1 - 1e-12))) {
      return curve(down, -1, optimal);
    }
    if (up == null) {
      throw pinsOutOfReach(direction);
    }
    return curve(up, 1, optimal);
  }

  private InputException pinsOutOfReach(Direction direction) {
    String kind =
        switch (direction) {
          case AUTO -> "monotone";
          case INCREASING -> "increasing";
          case DECREASING -> "decreasing";
        };
    return new InputException(
        "no polynomial of degree "
            + degree
            + " that is "
            + kind
            + " from "
            + region.lower()
            + " to "
            + region.upper()
            + " passes through the pinned points; change the points, the degree or the bounds");
  }

  /** Returns the best rising fit to sign·y, or null if none meets the pins. */
  private @Nullable Solution rising(int sign) {
    LeastSquares signed = squares.regularized(sign);
    Pin previous = null;
    for (Pin pin : pins) {
      if (region.contains(pin.x())) {
        if (previous != null && sign * pin.y() <= sign * previous.y()) {
          // A polynomial that is flat between two pins is flat everywhere.
          double[] flat = new double[degree + 1];
          flat[0] = sign * scaledY(pin.y());
          Solution solution = new Solution(flat, signed.norm(DoubleDouble.of(flat)), true, true);
          return meetsPins(solution, sign) ? solution : null;
        }
        previous = pin;
      }
    }
    // degree + 1 well-spread pins fix the curve, and any others can only be checked.
    int count = Math.min(pins.size(), degree + 1);
    List<Pin> scaled = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Pin pin = pins.get(i == 0 ? 0 : (int) ((long) i * (pins.size() - 1) / (count - 1)));
      scaled.add(new Pin(scaledX(pin.x()), sign * scaledY(pin.y())));
    }
    Solution solution =
        new RisingSolver(signed, scaled, region.scaled(xSpan.center, xSpan.radius), job).solve();
    // An inexact solution that misses the pins does not show that they are out of reach.
    return solution == null || (solution.optimal() && !meetsPins(solution, sign)) ? null : solution;
  }

  private boolean meetsPins(Solution solution, int sign) {
    // A curve already flagged as inexact may miss by the rounding error of its large coefficients.
    double tolerance = solution.optimal() ? 1e-9 : 1e-4;
    for (double c : solution.coefficients()) {
      tolerance += Math.min(1e-6, 2e-15 * Math.abs(c));
    }
    for (Pin pin : pins) {
      double value = ChebyshevSeries.predict(0, 1, solution.coefficients(), scaledX(pin.x()));
      if (!(Math.abs(sign * value - scaledY(pin.y()))
          <= tolerance + 8 * Math.ulp(pin.y()) / yUnit)) {
        return false;
      }
    }
    return true;
  }

  private Curve curve(Solution solution, int sign, boolean optimal) {
    if (!meetsPins(solution, sign)) {
      throw RisingSolver.outOfDigits(degree);
    }
    double[] chebyshev = new double[degree + 1];
    for (int k = 0; k <= degree; k++) {
      chebyshev[k] = sign * yUnit * solution.coefficients()[k] + (k == 0 ? ySpan.center : 0);
    }
    requireFinite(chebyshev);
    double[] powers = ChebyshevSeries.powers(xSpan.center, xSpan.radius, chebyshev);
    requireFinite(powers);
    return new Curve(
        sign > 0 ? Direction.INCREASING : Direction.DECREASING,
        xSpan.center,
        xSpan.radius,
        chebyshev,
        powers,
        warnings(solution, powers, optimal));
  }

  private static void requireFinite(double[] coefficients) {
    for (double coefficient : coefficients) {
      if (!Double.isFinite(coefficient)) {
        throw new InputException("the coefficients overflow; rescale x or y, or lower the degree");
      }
    }
  }

  private List<Notice> warnings(Solution solution, double[] powers, boolean optimal) {
    List<Notice> warnings = new ArrayList<>();
    if (degree < requestedDegree) {
      warnings.add(
          NoticeCode.FIT_REDUCED.say(
              "No polynomial of degree "
                  + requestedDegree
                  + " is monotone on the whole line, so degree "
                  + degree
                  + " was fitted. Give a lower or an upper bound to keep an even degree."));
    }
    if (Arrays.equals(solution.coefficients(), 1, degree + 1, new double[degree], 0, degree)) {
      if (ySpan.radius > 0) {
        warnings.add(
            NoticeCode.FIT_REDUCED.say("The best curve that meets the constraints is a constant."));
      }
    } else if (powersError(powers) > 1e-8 * ySpan.radius) {
      warnings.add(
          NoticeCode.FIT_ROUNDING.say(
              "The coefficients of the powers of x lose digits when they are evaluated. Use the fit's"
                  + " predictions, which do not, or center and rescale x."));
    }
    if (!solution.certified()) {
      warnings.add(
          NoticeCode.FIT_ROUNDING.say(
              "The pinned points force a slope of zero, so the curve is monotone only to within"
                  + " rounding error."));
    }
    if (!optimal) {
      warnings.add(
          NoticeCode.FIT_ROUNDING.say(
              "The values of x barely determine a polynomial of this degree, so rounding may keep the"
                  + " fit from the optimum. Lower the degree or transform x."));
    }
    return List.copyOf(warnings);
  }

  /** Returns how far rounding or underflow in the coefficients can move the curve over the data. */
  private double powersError(double[] powers) {
    double reach = Math.abs(xSpan.center) + xSpan.radius;
    double error = 0;
    for (int k = degree; k > 0; k--) {
      error = (error + Math.ulp(powers[k])) * reach;
    }
    return error;
  }
}
