package org.jointdep.internal.score;

import org.apache.commons.math3.util.FastMath;

/**
 * The null tail of a mean H of reciprocal p-values. Far out it is 1/H however the members depend on
 * each other. Nearer in, the many small members lift H: by Landau's law the tail at H is 1/t, where
 * H = t + log t + the entropy of the weights, nearly. Members that overlap lift it less.
 */
final class HarmonicMean {
  private HarmonicMean() {}

  /**
   * The log of the tail.
   *
   * @param logH the log of the mean
   * @param logMembers the weighted mean, over the views, of the log of their number of members
   * @param independent how many members of one view are about independent
   */
  static double logTail(double logH, double logMembers, double independent) {
    if (logH > 30) {
      return -logH;
    }
    double crowding = 1 - 1 / Math.sqrt(independent);
    double rest = FastMath.exp(logH) - logMembers * crowding;
    double t = Math.max(1, rest);
    for (int step = 0; step < 5; step++) {
      t = Math.max(1, t - (t + crowding * FastMath.log(t) - rest) / (1 + crowding / t));
    }
    return -FastMath.log(t);
  }
}
