package org.jointdep.internal.scores.law;

import org.apache.commons.math3.util.FastMath;

/**
 * The null tail of a mean H of reciprocal p-values. Far out it is 1/H however the members depend on
 * each other. Nearer in, the many small members lift H: by Landau's law the tail at H is 1/t, where
 * H = t + log t + the entropy of the weights, nearly. Members that overlap lift it less.
 *
 * @param logMembers the weighted mean, over the views, of the log of their number of members
 * @param independent how many members of one view are about independent
 * @param live the share of the weight that can still reach the tail
 */
public record HarmonicMean(double logMembers, double independent, double live) {
  /**
   * The law of H itself. The best of m members must reach a p-value near 1/m, where with few rows
   * its true tail is shorter than the one that it is given. The share that this loses was fitted to
   * shuffles of 20 to 100 rows; the level study checks it.
   *
   * @param crowded the share of the weight in views that have members
   * @param freedom the rows less the strata
   */
  public static HarmonicMean of(
      double logMembers, double independent, double crowded, double freedom) {
    double logCount = FastMath.log(independent);
    double kept = FastMath.exp(-logCount * logCount / (2 * freedom));
    double live = 1 - crowded * (1 - kept);
    return new HarmonicMean(logMembers, independent, live);
  }

  /** The log of the tail, from the log of the mean. */
  public double logTail(double logH) {
    if (logH > 30) {
      return FastMath.log(live) - logH;
    }
    double crowding = 1 - 1 / Math.sqrt(independent);
    double rest = FastMath.exp(logH) / live - logMembers * crowding;
    double t = Math.max(1, rest);
    for (int step = 0; step < 5; step++) {
      t = Math.max(1, t - (t + crowding * FastMath.log(t) - rest) / (1 + crowding / t));
    }
    return -FastMath.log(t);
  }
}
