package org.jointdep.internal.auk;

import org.jointdep.Interval;
import org.jointdep.internal.auk.index.CalibratedIndex;
import org.jspecify.annotations.Nullable;

/** The measures of one vector's dependence, either kind of which may have been left out. */
public record Strength(@Nullable Exact exact, @Nullable CalibratedIndex calibration) {
  public record Exact(double index, double standardized) {}

  public Exact requireExact() {
    if (exact == null) {
      throw new IllegalStateException("The exact index was left out; aukIndex computes it.");
    }
    return exact;
  }

  public CalibratedIndex requireCalibration() {
    if (calibration == null) {
      throw new IllegalStateException("Calibration was turned off.");
    }
    return calibration;
  }

  public Interval interval() {
    return new Interval(requireCalibration().lower(), requireCalibration().upper());
  }

  /** The best measure there is to rank by. */
  double headline() {
    return calibration != null ? calibration.estimate() : exact != null ? exact.standardized : 0;
  }
}
