package org.jointdep.internal.auk.index;

import java.util.List;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * The common correlation of a normal that is as dependent as the data, with its interval. For tied
 * data it is that of the uncut variables behind them.
 *
 * @param beyondCurve whether the data look more dependent than any such normal's samples do
 */
public record CalibratedIndex(double estimate, double lower, double upper, boolean beyondCurve) {
  public static CalibratedIndex of(
      Sample sample, int blocks, double confidence, long seed, Job job) {
    Twins twins = new Twins(sample);
    boolean perfect = twins.distinct().d() == 1;
    CalibratedIndex index;
    if (!sample.tied()) {
      index = ofUntied(sample, blocks, confidence, seed, job);
    } else if (perfect) {
      index = new CalibratedIndex(1, 1, 1, false);
    } else {
      index = new TiedCalibration(twins, blocks, seed, job).index(confidence);
    }
    // Only perfect dependence is certain. Ranks resolve a correlation to about 1/n.
    double resolution = 1.0 / sample.n();
    return perfect || index.lower < index.upper ? index : index.reaching(resolution, resolution);
  }

  static CalibratedIndex ofUntied(
      Sample sample, int blocks, double confidence, long seed, Job job) {
    Calibration calibration = Calibration.of(sample, blocks, seed, job);
    return new UnequalCorrelations(sample, blocks, common -> List.of(), job)
        .correct(calibration.index(calibration.distance(), confidence), confidence);
  }

  /** The same with the interval stretched about the estimate, and kept within [0, 1]. */
  CalibratedIndex stretched(double factor) {
    return reaching(factor * Math.max(0, estimate - lower), factor * Math.max(0, upper - estimate));
  }

  /** The same with a second, independent error, which alone would give these ends. */
  CalibratedIndex joined(double low, double high) {
    // Errors near 1 are far more even in √(1 − ρ) than in ρ.
    double root = Math.sqrt(1 - estimate);
    double down = Math.hypot(Math.sqrt(1 - lower) - root, Math.sqrt(1 - low) - root);
    double up = Math.min(root, Math.hypot(root - Math.sqrt(1 - upper), root - Math.sqrt(1 - high)));
    return reaching(
        lower == 0 || low == 0 ? estimate : down * (2 * root + down),
        up == root ? 1 : up * (2 * root - up));
  }

  private CalibratedIndex reaching(double down, double up) {
    return new CalibratedIndex(
        estimate, Math.max(0, estimate - down), Math.min(1, estimate + up), beyondCurve);
  }
}
