package org.jointdep.internal.auk.index;

import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * Turns S, the distance of an untied sample's areas from their mean under independence, into the
 * correlation at which normal samples of its shape lie as far out.
 */
interface Calibration {
  static Calibration of(Sample untied, int blocks, long seed, Job job) {
    return blocks == 1
        ? new WholeCalibration(untied, seed, job)
        : new BlockCalibration(untied, blocks, seed, job);
  }

  /** The mean of the areas under independence, on the shape's {@link AreaScale}. */
  double[] nullMean();

  /** The median of S under independence. */
  double nullDistance();

  /** The sample's own S. */
  double distance();

  double estimate(double distance);

  /** The estimate and interval of a sample that varies like this one and has the given S. */
  CalibratedIndex index(double distance, double confidence);
}
