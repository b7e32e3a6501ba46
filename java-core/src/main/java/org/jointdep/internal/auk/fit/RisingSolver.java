package org.jointdep.internal.auk.fit;

import java.util.List;
import org.jointdep.InputException;
import org.jointdep.internal.run.Job;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Chebyshev series with the least sum of squares among those that meet the pins and never
 * fall on a region. Both u and y are scaled to about [−1, 1].
 *
 * <p>The condition p′(u) ≥ 0 is one linear constraint for each u, so the problem is convex. The
 * solver adds the constraints at the slope's worst minima until none is violated. A first pass
 * allows slopes a hair below zero, which bounds the optimum from below. If its answer, rounded to
 * doubles, fails the certificate, further passes ask for slopes a hair above zero.
 */
final class RisingSolver {
  /** The negative slope that the first pass allows: about the rounding error of the input. */
  private static final double SLACK = 1e-14;

  /** The slack of a second try, since pins close together magnify their own rounding errors. */
  private static final double PINNED_SLACK = 1e-10;

  /**
   * A round cuts the violation about fourfold, so this is reached only when digits have run out.
   */
  private static final int MAX_ROUNDS = 2000;

  /**
   * From this size on, coefficients cancel enough for rounding and the ridge to show in the fit.
   */
  private static final double LARGE = 1e7;

  /**
   * A rising series.
   *
   * @param coefficients the c_k
   * @param norm the root of its sum of squares
   * @param certified false if the pins leave no room, so that the slope is negative by rounding
   * @param optimal whether it comes within rounding of the lower bound
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(double[] coefficients, double norm, boolean certified, boolean optimal) {}

  private final LeastSquares squares;
  private final List<Pin> pins;
  private final Region region;
  private final Job job;
  private final Polynomial[] slopes;
  private final int size;

  /** Takes squares with a unique minimum, and at most as many pins as coefficients. */
  RisingSolver(LeastSquares squares, List<Pin> pins, Region region, Job job) {
    this.job = job;
    this.squares = squares;
    this.pins = pins;
    this.region = region;
    size = squares.size();
    slopes = new Polynomial[size];
    for (int k = 0; k < size; k++) {
      slopes[k] = Polynomial.chebyshev(k, size).derivative();
    }
  }

  /** Returns the optimum, or null if no rising series meets the pins. */
  @Nullable Solution solve() {
    Solution solution = solve(SLACK);
    return solution != null ? solution : solve(PINNED_SLACK);
  }

  private @Nullable Solution solve(double slack) {
    DoubleDouble[] relaxed = optimum(-slack);
    if (relaxed == null) {
      return null;
    }
    double[] plain = rounded(relaxed);
    // Highest terms this small are rounding noise, which would ruin extrapolation.
    for (int k = size - 1; k > 0 && Math.abs(plain[k]) < 10 * slack; k--) {
      plain[k] = 0;
    }
    if (region.certifiesRising(plain)) {
      return solution(plain, relaxed, true);
    }
    double unit = Math.max(1, QuadraticProgram.length(relaxed));
    for (double margin = 1e-15; margin < 1e-6; margin *= 10) {
      DoubleDouble[] strict = optimum(margin * unit);
      if (strict == null) {
        break;
      }
      if (region.certifiesRising(rounded(strict))) {
        return solution(rounded(strict), relaxed, true);
      }
    }
    return solution(plain, relaxed, false);
  }

  private Solution solution(double[] c, DoubleDouble[] relaxed, boolean certified) {
    double norm = squares.norm(DoubleDouble.of(c));
    double spread = squares.norm(DoubleDouble.of(new double[size]));
    boolean optimal =
        norm - squares.norm(relaxed) <= 1e-7 * norm + 1e-11 * spread
            && QuadraticProgram.length(relaxed) < LARGE;
    return new Solution(c, norm, certified, optimal);
  }

  /** Returns the optimum whose damped slope is at least a floor, or null if there is none. */
  private DoubleDouble @Nullable [] optimum(double floor) {
    QuadraticProgram program = new QuadraticProgram(squares);
    for (Pin pin : pins) {
      DoubleDouble[] basis = new DoubleDouble[size];
      for (int k = 0; k < size; k++) {
        basis[k] = Polynomial.chebyshev(k, k + 1).damped(Math.max(-1, Math.min(1, pin.x())));
      }
      program.requireEqual(basis, pin.y());
    }
    for (int round = 0; round < MAX_ROUNDS; round++) {
      job.checkpoint();
      DoubleDouble[] c = program.solution();
      double length = QuadraticProgram.length(c);
      if (!(length < 1e30)) {
        // The cuts drive the solution away without end when no curve quite meets the pins.
        return null;
      }
      double accepted = floor - Math.max(Math.abs(floor) / 2, 1e-20 * length);
      boolean violated = false;
      for (double u : region.extremes(Polynomial.ofChebyshev(c).derivative())) {
        DoubleDouble[] normal = new DoubleDouble[size];
        for (int k = 0; k < size; k++) {
          normal[k] = slopes[k].damped(u);
        }
        if (DoubleDouble.dot(normal, program.solution()).hi() < accepted) {
          violated = true;
          if (!program.requireAtLeast(normal, floor)) {
            return null;
          }
        }
      }
      if (!violated) {
        return c;
      }
    }
    throw outOfDigits(size - 1);
  }

  static InputException outOfDigits(int degree) {
    return new InputException(
        "a fit of degree "
            + degree
            + " to these values of x is lost to rounding; lower the degree or transform x");
  }

  private static double[] rounded(DoubleDouble[] c) {
    double[] result = new double[c.length];
    for (int k = 0; k < c.length; k++) {
      result[k] = c[k].hi();
    }
    return result;
  }
}
