package org.jointdep.internal.auk.index;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * The chance that a normal vector is below 0 in every coordinate, by expectation propagation
 * (Cunningham, Hennig and Lacoste-Julien, 2011). Each limit in turn is replaced by the normal
 * factor that gives its coordinate the same mean and variance. The logarithm stays accurate far
 * into the tail, where sampling fails.
 */
final class OrthantProbability {
  /** Opposite limits on nearly equal variables need this many passes to close in on each other. */
  private static final int SWEEPS = 2;

  private static final int REACH = 8;
  private static final int STEPS = 32;

  /** ln Φ(a) and φ(a)/Φ(a) on a grid. */
  private static final double[] LOG_CDF = new double[2 * REACH * STEPS + 2];

  private static final double[] MILLS = new double[LOG_CDF.length];

  /** The variance that a limit leaves, as a share of what there was. */
  private static final double[] SHRINKAGE = new double[LOG_CDF.length];

  static {
    for (int k = 0; k < LOG_CDF.length; k++) {
      double a = (double) k / STEPS - REACH;
      double cdf = Erf.erfc(-a / Math.sqrt(2)) / 2;
      LOG_CDF[k] = StrictMath.log(cdf);
      MILLS[k] = StrictMath.exp(-a * a / 2) / Math.sqrt(2 * Math.PI) / cdf;
      SHRINKAGE[k] = 1 - MILLS[k] * (MILLS[k] + a);
    }
  }

  private final int d;
  private final double[] covariance;
  private final double[] column;
  private final double[] precisions;
  private final double[] pulls;
  private final double[] constants;
  private final double[] scales;

  OrthantProbability(int d) {
    this.d = d;
    covariance = new double[d * d];
    column = new double[d];
    precisions = new double[d];
    pulls = new double[d];
    constants = new double[d];
    scales = new double[d];
  }

  /** The logarithm of the chance, for a matrix given row by row. This overwrites the means. */
  double log(double[] means, double[] matrix) {
    System.arraycopy(matrix, 0, covariance, 0, covariance.length);
    Arrays.fill(precisions, 0);
    Arrays.fill(pulls, 0);
    double exponent = 0;
    double determinant = 1;
    for (int step = 0; step < SWEEPS * d; step++) {
      int j = step % d;
      double precision = 1 / covariance[j * d + j];
      double mean = means[j];
      // The coordinate's law without its own factor, and then with the limit itself.
      double free = 1 / (precision - precisions[j]);
      double freeMean = free * (mean * precision - pulls[j]);
      double deviation = Math.sqrt(free);
      double a = -freeMean / deviation;
      if (!(a > -REACH)) {
        return Double.NEGATIVE_INFINITY;
      }
      double at = (Math.min(a, REACH) + REACH) * STEPS;
      double shrinkage = read(SHRINKAGE, at);
      double variance = free * shrinkage;
      double cutMean = freeMean - deviation * read(MILLS, at);
      double cutPrecision = 1 / variance;
      double square = cutMean * cutMean * cutPrecision;
      precisions[j] += cutPrecision - precision;
      pulls[j] += cutMean * cutPrecision - mean * precision;
      constants[j] = read(LOG_CDF, at) - (square - a * a) / 2;
      scales[j] = shrinkage;
      exponent += (square - mean * mean * precision) / 2;
      determinant *= variance * precision;
      condition(j, means, (cutMean - mean) * precision, (1 - variance * precision) * precision);
    }
    for (int j = 0; j < d; j++) {
      exponent += constants[j];
      determinant /= scales[j];
    }
    return exponent + StrictMath.log(determinant) / 2;
  }

  private void condition(int j, double[] means, double move, double loss) {
    System.arraycopy(covariance, j * d, column, 0, d);
    for (int k = 0; k < d; k++) {
      means[k] += move * column[k];
      double factor = loss * column[k];
      for (int l = 0; l < d; l++) {
        covariance[k * d + l] -= factor * column[l];
      }
    }
  }

  /** Interpolates a table at a fractional position. */
  static double read(double[] table, double at) {
    int below = (int) at;
    return table[below] + (at - below) * (table[below + 1] - table[below]);
  }
}
