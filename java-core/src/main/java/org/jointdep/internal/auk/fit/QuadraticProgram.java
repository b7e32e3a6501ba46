package org.jointdep.internal.auk.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * Least squares under linear constraints, by the dual active-set method of Goldfarb and Idnani
 * (1983). It starts at the free minimum and takes constraints one at a time, in O(size²) a step.
 * The solution is always the optimum under the active constraints. One that stops binding is
 * forgotten, so the caller must offer it again if it is violated later.
 *
 * <p>It works with 32 digits because cuts near a point of tangency are nearly parallel, and
 * clustered x make R nearly singular.
 */
final class QuadraticProgram {
  /** A normal that leaves this little outside the active normals' span lies within that span. */
  private static final double DEPENDENT = 1e-29;

  /** An active constraint: its normal in the basis {@link #axes}, and its Lagrange multiplier. */
  private static final class Constraint {
    final DoubleDouble[] normal;
    DoubleDouble multiplier = DoubleDouble.ZERO;

    Constraint(DoubleDouble[] normal) {
      this.normal = normal;
    }
  }

  private final int size;
  private final DoubleDouble[] solution;

  /**
   * The columns of R⁻¹, rotated so that the active normals form a triangle. Moving along an axis
   * past the first active.size() leaves every active constraint as it is.
   */
  private final DoubleDouble[][] axes;

  private final double axisLength;
  private final List<Constraint> active = new ArrayList<>();
  private int equalities;

  QuadraticProgram(LeastSquares squares) {
    size = squares.size();
    solution = squares.minimum();
    axes = new DoubleDouble[size][];
    double longest = 0;
    for (int k = 0; k < size; k++) {
      double[] unit = new double[size];
      unit[k] = 1;
      axes[k] = squares.solve(unit);
      longest = Math.max(longest, length(axes[k]));
    }
    axisLength = longest;
  }

  static double length(DoubleDouble[] vector) {
    return Math.sqrt(DoubleDouble.dot(vector, vector).hi());
  }

  DoubleDouble[] solution() {
    return solution.clone();
  }

  /** Requires normal·c = value, unless earlier equalities fix it. Equalities must come first. */
  void requireEqual(DoubleDouble[] normal, double value) {
    requireAtLeast(normal, value);
    equalities = active.size();
  }

  /** Requires normal·c ≥ bound, which c now violates. Returns false if that is impossible. */
  boolean requireAtLeast(DoubleDouble[] normal, double bound) {
    Constraint entering = new Constraint(new DoubleDouble[size]);
    for (int k = 0; k < size; k++) {
      entering.normal[k] = DoubleDouble.dot(axes[k], normal);
    }
    double negligible = DEPENDENT * axisLength * length(normal);
    while (true) {
      int free = active.size();
      for (int k = size - 1; k > free; k--) {
        rotate(k - 1, entering.normal, entering);
      }
      DoubleDouble[] rates = multiplierRates(entering);
      int leaving = firstToVanish(rates);
      DoubleDouble step =
          leaving < 0 ? DoubleDouble.ZERO : active.get(leaving).multiplier.over(rates[leaving]);
      if (free < size && Math.abs(entering.normal[free].hi()) > negligible) {
        DoubleDouble reach = entering.normal[free];
        DoubleDouble shortfall = DoubleDouble.of(bound).minus(DoubleDouble.dot(normal, solution));
        DoubleDouble fullStep = shortfall.over(reach.times(reach));
        if (leaving < 0 || fullStep.minus(step).hi() <= 0) {
          step = fullStep;
          leaving = -1;
        }
        DoubleDouble distance = step.times(reach);
        for (int j = 0; j < size; j++) {
          solution[j] = solution[j].plus(axes[free][j].times(distance));
        }
      } else if (leaving < 0) {
        return false;
      }
      for (int i = 0; i < free; i++) {
        active.get(i).multiplier = active.get(i).multiplier.minus(step.times(rates[i]));
      }
      entering.multiplier = entering.multiplier.plus(step);
      if (leaving < 0) {
        active.add(entering);
        return true;
      }
      active.remove(leaving);
      for (int i = leaving; i < active.size(); i++) {
        rotate(i, active.get(i).normal, entering);
      }
    }
  }

  /** Returns how fast each active multiplier falls as the entering one grows. */
  private DoubleDouble[] multiplierRates(Constraint entering) {
    DoubleDouble[] rates = new DoubleDouble[active.size()];
    for (int i = rates.length - 1; i >= 0; i--) {
      DoubleDouble rest = entering.normal[i];
      for (int j = i + 1; j < rates.length; j++) {
        rest = rest.minus(active.get(j).normal[i].times(rates[j]));
      }
      rates[i] = rest.over(active.get(i).normal[i]);
    }
    return rates;
  }

  /** Returns the inequality whose multiplier reaches zero first, or −1 if none falls. */
  private int firstToVanish(DoubleDouble[] rates) {
    int first = -1;
    DoubleDouble least = DoubleDouble.ZERO;
    for (int i = equalities; i < rates.length; i++) {
      if (rates[i].hi() > 1e-100) {
        DoubleDouble ratio = active.get(i).multiplier.over(rates[i]);
        if (first < 0 || ratio.minus(least).hi() < 0) {
          first = i;
          least = ratio;
        }
      }
    }
    return first;
  }

  /** Turns axes k and k + 1 so that a normal has no part along the second. */
  private void rotate(int k, DoubleDouble[] normal, Constraint entering) {
    DoubleDouble a = normal[k];
    DoubleDouble b = normal[k + 1];
    if (Math.abs(b.hi()) > 1e-100) {
      DoubleDouble length = a.times(a).plus(b.times(b)).sqrt();
      DoubleDouble cos = a.over(length);
      DoubleDouble sin = b.over(length);
      for (int j = 0; j < size; j++) {
        DoubleDouble first = axes[k][j];
        axes[k][j] = cos.times(first).plus(sin.times(axes[k + 1][j]));
        axes[k + 1][j] = cos.times(axes[k + 1][j]).minus(sin.times(first));
      }
      for (int i = k; i < active.size(); i++) {
        turn(active.get(i).normal, k, cos, sin);
      }
      turn(entering.normal, k, cos, sin);
    }
    normal[k + 1] = DoubleDouble.ZERO;
  }

  private static void turn(DoubleDouble[] vector, int k, DoubleDouble cos, DoubleDouble sin) {
    DoubleDouble first = vector[k];
    vector[k] = cos.times(first).plus(sin.times(vector[k + 1]));
    vector[k + 1] = cos.times(vector[k + 1]).minus(sin.times(first));
  }
}
