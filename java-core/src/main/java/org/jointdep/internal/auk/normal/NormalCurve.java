package org.jointdep.internal.auk.normal;

/**
 * The index I(ρ) of the d-variate normal with every correlation ρ, and its inverse, for d from 2 to
 * 16.
 *
 * <p>I(ρ) rises with infinite slope at ρ = 1, but −ln(1 − I) is a smooth, nearly straight function
 * of the depth −ln(1 − ρ). {@link NormalTable} holds it at fixed depths, and a cubic through the
 * four nearest entries fills the gaps.
 */
public final class NormalCurve {
  /** The table has entries for nodes 1 to this. Node 0 is ρ = 0, where I = 0. */
  public static final int NODES = 40;

  private static final double[] DEPTHS = depths();

  private NormalCurve() {}

  /** Returns I(ρ) for ρ in [0, 1]. */
  public static double index(double rho, int d) {
    if (rho <= 0 || rho >= 1) {
      return rho <= 0 ? 0 : 1;
    }
    return -StrictMath.expm1(-interpolate(-StrictMath.log1p(-rho), d));
  }

  /** Returns the ρ at which I(ρ) equals an index in [0, 1]. */
  public static double rho(double index, int d) {
    if (index <= 0 || index >= 1) {
      return index <= 0 ? 0 : 1;
    }
    double target = -StrictMath.log1p(-index);
    double low = 0;
    double high = DEPTHS[NODES];
    for (double middle = high / 2; low < middle && middle < high; middle = (low + high) / 2) {
      if (interpolate(middle, d) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return -StrictMath.expm1(-high);
  }

  /** Returns −ln(1 − ρ) at a node of the table. */
  public static double depth(int node) {
    return DEPTHS[node];
  }

  /**
   * Nodes are densest near 0, and the last lies beyond 36.7, the depth of the last double below 1.
   */
  private static double[] depths() {
    double[] depths = new double[NODES + 1];
    for (int node = 1; node <= NODES; node++) {
      depths[node] = 0.1 * StrictMath.expm1(0.15 * node);
    }
    return depths;
  }

  private static double interpolate(double depth, int d) {
    int first = 0;
    while (first < NODES - 3 && DEPTHS[first + 2] < depth) {
      first++;
    }
    double sum = 0;
    for (int i = first; i < first + 4; i++) {
      double term = i == 0 ? 0 : NormalTable.VALUES[d - 2][i - 1];
      for (int j = first; j < first + 4; j++) {
        if (j != i) {
          term *= (depth - DEPTHS[j]) / (DEPTHS[i] - DEPTHS[j]);
        }
      }
      sum += term;
    }
    return sum;
  }
}
