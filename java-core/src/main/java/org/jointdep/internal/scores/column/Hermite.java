package org.jointdep.internal.scores.column;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.scores.algebra.Dots;

/**
 * Sums of weights times the orthonormal Hermite polynomials at a column's cuts, the points where a
 * standard normal is cut into the column's ties. Few cuts are taken where they are. Many are spread
 * over a fixed grid by linear interpolation, which moves a correlation by about 0.0001.
 */
final class Hermite {
  static final int TERMS = 64;

  /** A jump's coefficients fall only as k^(−3/4), so a strong link of coarse columns needs more. */
  static final int MANY_TERMS = 512;

  static final int FEW_CUTS = 15;

  private static final double SPACING = 1.0 / 32;
  private static final int HALF = 208;
  private static final double[] ROOT = new double[MANY_TERMS + 2];
  private static final double[] INVERSE_ROOT = new double[MANY_TERMS + 2];
  private static final double[] SHARE = new double[2 * HALF + 1];
  private static final double[] DENSITY = new double[SHARE.length];
  private static final double[][] GRID = new double[SHARE.length][];

  static {
    Arrays.setAll(ROOT, Math::sqrt);
    Arrays.setAll(INVERSE_ROOT, k -> 1 / ROOT[k]);
    for (int node = 0; node < SHARE.length; node++) {
      double z = (node - HALF) * SPACING;
      SHARE[node] = Erf.erfc(-z / Math.sqrt(2)) / 2;
      DENSITY[node] = density(z);
      GRID[node] = polynomials(z, TERMS);
    }
  }

  private final double[][] polynomials;
  private final double[] density;

  /** Each cut's place among the nodes. */
  private final double[] place;

  /** Only few cuts can have {@link #MANY_TERMS}. */
  Hermite(double[] counts, double n, int terms) {
    place = new double[counts.length - 1];
    boolean few = place.length <= FEW_CUTS;
    polynomials = few ? new double[place.length][] : GRID;
    density = few ? new double[place.length] : DENSITY;
    double below = 0;
    for (int cut = 0, node = 0; cut < place.length; cut++) {
      below += counts[cut];
      double share = below / n;
      if (few) {
        double z = Math.sqrt(2) * Erf.erfInv(2 * share - 1);
        polynomials[cut] = polynomials(z, terms);
        density[cut] = density(z);
        place[cut] = cut;
      } else {
        while (node + 2 < SHARE.length && SHARE[node + 1] <= share) {
          node++;
        }
        double part = (share - SHARE[node]) / (SHARE[node + 1] - SHARE[node]);
        place[cut] = node + Math.max(0, Math.min(1, part));
      }
    }
  }

  /** A step function's mean product with each polynomial; 0 for the constant one. */
  double[] coefficients(double[] values) {
    double[] jumps = new double[place.length];
    for (int cut = 0; cut < jumps.length; cut++) {
      jumps[cut] = values[cut + 1] - values[cut];
    }
    // Above z, the integral of φ h(k) is φ(z) h(k − 1)(z)/√k.
    double[] sums = sums(jumps, true);
    for (int k = sums.length - 1; k > 0; k--) {
      sums[k] = sums[k - 1] * INVERSE_ROOT[k];
    }
    sums[0] = 0;
    return sums;
  }

  /** For each polynomial, the sum over the cuts of its value times the cut's weight. */
  double[] sums(double[] weights, boolean timesDensity) {
    double[] spread = new double[density.length + 1];
    for (int cut = 0; cut < place.length; cut++) {
      int node = (int) place[cut];
      double above = weights[cut] * (place[cut] - node);
      spread[node] += weights[cut] - above;
      spread[node + 1] += above;
    }
    double[] sums = new double[polynomials[0].length];
    for (int node = 0; node < density.length; node++) {
      if (spread[node] != 0) {
        double weight = timesDensity ? spread[node] * density[node] : spread[node];
        double[] values = polynomials[node];
        for (int k = 0; k < sums.length; k++) {
          sums[k] += weight * values[k];
        }
      }
    }
    return sums;
  }

  /** A series in the polynomials at each cut, perhaps times the density. */
  double[] atCuts(double[] series, boolean timesDensity) {
    double[] atNodes = new double[density.length + 1];
    for (int node = (int) place[0];
        node < Math.min(density.length, place[place.length - 1] + 2);
        node++) {
      atNodes[node] = Dots.dot(series, polynomials[node]) * (timesDensity ? density[node] : 1);
    }
    double[] values = new double[place.length];
    for (int cut = 0; cut < values.length; cut++) {
      int node = (int) place[cut];
      values[cut] = atNodes[node] + (place[cut] - node) * (atNodes[node + 1] - atNodes[node]);
    }
    return values;
  }

  private static double[] polynomials(double z, int terms) {
    double[] values = new double[terms + 1];
    values[0] = 1;
    values[1] = z;
    for (int k = 2; k <= terms; k++) {
      values[k] = (z * values[k - 1] - ROOT[k - 1] * values[k - 2]) * INVERSE_ROOT[k];
    }
    return values;
  }

  private static double density(double z) {
    return FastMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }
}
