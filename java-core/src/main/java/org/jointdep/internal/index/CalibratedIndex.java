package org.jointdep.internal.index;

import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * The correlation of the normal whose samples look as dependent as the data, with its interval.
 *
 * @param beyondCurve whether the data look more dependent than any such normal's samples do
 */
public record CalibratedIndex(double estimate, double lower, double upper, boolean beyondCurve) {
  public static CalibratedIndex of(
      Sample sample, int blocks, double confidence, long seed, Job job) {
    return blocks == 1
        ? new WholeCalibration(sample, seed, job).run(confidence)
        : new BlockCalibration(sample, blocks, seed, job).run(confidence);
  }

  /** The same with the interval stretched about the estimate, and kept within [0, 1]. */
  CalibratedIndex stretched(double factor) {
    return new CalibratedIndex(
        estimate,
        Math.max(0, estimate - factor * Math.max(0, estimate - lower)),
        Math.min(1, estimate + factor * Math.max(0, upper - estimate)),
        beyondCurve);
  }

  /**
   * The orientation in which, with its opposite, the centred areas show most positive dependence.
   */
  static int signs(double[] centred) {
    int all = centred.length - 1;
    int best = 0;
    for (int code = 1; code < centred.length / 2; code++) {
      // The margin keeps rounding errors from choosing among orientations that tie.
      double least = centred[best] + centred[best ^ all];
      if (centred[code] + centred[code ^ all] < least - 1e-9 * Math.abs(least)) {
        best = code;
      }
    }
    return best;
  }
}
