package org.jointdep.internal.scores.column;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * The functions of u = (place − ½)/n that scores are made from: Φ⁻¹(½ + 0.96(u − ½)), (u − ½)², and
 * cos 3πu to cos 8πu. Each is averaged over every run of ties, at a cost that does not grow with
 * the run.
 */
final class RankFunctions {
  static final int COUNT = 8;

  /** Keeps the normal score within ±2.05, so that no few rows decide a test. */
  private static final double SHRINK = 0.96;

  /** From this many rows a run's mean normal score comes from its integral, to within 1e-10. */
  private static final int INTEGRATE_FROM = 4096;

  /**
   * The normal score and the sine are short Taylor series about these many nodes, good to 1e-11,
   * because a map with gaps scores its columns again for every pair.
   */
  private static final int NODES = 512;

  private static final double[] SCORE = new double[NODES + 1];
  private static final double[] SLOPE = new double[NODES + 1];
  private static final double[] SINE = new double[NODES + 1];
  private static final double[] COSINE = new double[NODES + 1];

  static {
    for (int node = 0; node <= NODES; node++) {
      SCORE[node] = Math.sqrt(2) * Erf.erfInv(SHRINK * node / NODES);
      SLOPE[node] = SHRINK / (2 * NODES * density(SCORE[node]));
      SINE[node] = FastMath.sin(Math.PI * node / NODES);
      COSINE[node] = FastMath.cos(Math.PI * node / NODES);
    }
  }

  private RankFunctions() {}

  /** Each function's mean at each level; 0 at a level with no rows. */
  static double[][] averages(long[] counts, long n) {
    double[][] mean = new double[COUNT][counts.length];
    // The sum of cos kπu over a run is the rise of sin kπ(place/n) along it, over 2 sin(kπ/2n).
    double[] factor = new double[COUNT + 1];
    for (int k = 3; k <= COUNT && k < n; k++) {
      factor[k] = 0.5 / FastMath.sin(k * Math.PI / (2.0 * n));
    }
    double[] sineBelow = new double[COUNT + 1];
    long below = 0;
    for (int level = 0; level < counts.length; level++) {
      long size = counts[level];
      if (size == 0) {
        continue;
      }
      double middle = (2 * below + size - n) / (2.0 * n);
      mean[0][level] = meanNormalScore(below, size, n);
      mean[1][level] = middle * middle + ((double) size * size - 1) / (12.0 * n * n);
      below += size;
      double place = (double) below * NODES / n;
      int node = (int) (place + 0.5);
      double turn = (place - node) * (Math.PI / NODES);
      double along = 1 - turn * turn * (0.5 - turn * turn * (1.0 / 24));
      double across = turn * (1 - turn * turn * (1.0 / 6 - turn * turn * (1.0 / 120)));
      double twiceCosine = 2 * (COSINE[node] * along - SINE[node] * across);
      double earlier = 0;
      double sine = SINE[node] * along + COSINE[node] * across;
      double each = 1.0 / size;
      for (int k = 2; k <= COUNT; k++) {
        double next = twiceCosine * sine - earlier;
        earlier = sine;
        sine = next;
        if (k >= 3) {
          mean[k - 1][level] = (sine - sineBelow[k]) * factor[k] * each;
          sineBelow[k] = sine;
        }
      }
    }
    return mean;
  }

  private static double meanNormalScore(long below, long size, long n) {
    if (n < INTEGRATE_FROM || size <= 4) {
      double sum = 0;
      for (long place = below; place < below + size; place++) {
        sum += normalScore(2 * place + 1, n);
      }
      return sum / size;
    }
    if (size < 1e-7 * n) {
      // The integral would cancel all its digits, and the score is flat over so short a run.
      return normalScore(2 * below + size, n);
    }
    // The midpoint sum is the integral less h²/24 times the rise of the slope (Euler-Maclaurin).
    double low = density(normalScore(2 * below, n));
    double high = density(normalScore(2 * (below + size), n));
    return (n * (low - high) / SHRINK - SHRINK * (1 / high - 1 / low) / (24.0 * n)) / size;
  }

  private static double normalScore(long twicePlace, long n) {
    double place = (double) Math.abs(twicePlace - n) * NODES / n;
    int node = (int) (place + 0.5);
    double z = SCORE[node];
    double zz = z * z;
    double s = (place - node) * SLOPE[node];
    double higher = z * (7 + 6 * zz) * (1.0 / 24) + s * (7 + zz * (46 + 24 * zz)) * (1.0 / 120);
    double size = z + s * (1 + s * (z / 2 + s * ((1 + 2 * zz) * (1.0 / 6) + s * higher)));
    return twicePlace < n ? -size : size;
  }

  private static double density(double z) {
    return FastMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }
}
