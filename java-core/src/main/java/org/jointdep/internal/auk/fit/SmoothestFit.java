package org.jointdep.internal.auk.fit;

import java.util.List;
import java.util.Objects;
import org.jointdep.internal.run.Job;

/**
 * The polynomial of degree 7 that rises from (0, 0) to (1, 1) and fits a few points between them.
 * When several fit equally well, it is the one with the least ∫p″².
 */
public final class SmoothestFit {
  private static final int SIZE = 8;

  /** The root of the weight on roughness: far too small to cost any fit, far above the ridge. */
  private static final double TIE_BREAK = 1e-8;

  /**
   * The six-point Gauss-Legendre rule, exact for p″²: each node stands for itself and its negative.
   */
  private static final double[] NODES = {0.2386191860831969, 0.6612093864662645, 0.932469514203152};

  private static final double[] WEIGHTS = {
    0.467913934572691, 0.3607615730481386, 0.1713244923791704
  };

  private SmoothestFit() {}

  /** Returns the coefficients of the powers of x, constant first. */
  public static double[] coefficients(double[] x, double[] y) {
    LeastSquares squares = new LeastSquares(SIZE);
    for (int i = 0; i < x.length; i++) {
      squares.add(ChebyshevSeries.basis(2 * x[i] - 1, SIZE), y[i], 1);
    }
    for (int i = 0; i < NODES.length; i++) {
      squares.add(curvatures(-NODES[i]), 0, TIE_BREAK * Math.sqrt(WEIGHTS[i]));
      squares.add(curvatures(NODES[i]), 0, TIE_BREAK * Math.sqrt(WEIGHTS[i]));
    }
    List<Pin> ends = List.of(new Pin(-1, 0), new Pin(1, 1));
    // The straight line meets every constraint, so there is a solution.
    RisingSolver.Solution solution =
        Objects.requireNonNull(
            new RisingSolver(squares.regularized(1), ends, new Region(-1, 1), Job.on(1)).solve());
    double[] powers = ChebyshevSeries.powers(0.5, 0.5, solution.coefficients());
    // The pin at the origin makes the constant zero; what was computed is rounding error.
    powers[0] = 0;
    return powers;
  }

  private static double[] curvatures(double u) {
    double[] row = new double[SIZE];
    for (int k = 0; k < SIZE; k++) {
      row[k] = Polynomial.chebyshev(k, SIZE).derivative().derivative().damped(u).hi();
    }
    return row;
  }
}
