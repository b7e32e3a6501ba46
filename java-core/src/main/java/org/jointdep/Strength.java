package org.jointdep;

import org.jointdep.internal.auk.index.CalibratedIndex;
import org.jspecify.annotations.Nullable;

/** The measures of one vector's dependence, either kind of which may have been left out. */
record Strength(@Nullable Exact exact, @Nullable CalibratedIndex calibration) {
  record Exact(double index, double standardized) {}

  Exact requireExact() {
    if (exact == null) {
      throw new IllegalStateException("The exact index was left out; aukIndex computes it.");
    }
    return exact;
  }

  CalibratedIndex requireCalibration() {
    if (calibration == null) {
      throw new IllegalStateException("Calibration was turned off.");
    }
    return calibration;
  }

  Interval interval() {
    return new Interval(requireCalibration().lower(), requireCalibration().upper());
  }

  /** The best measure there is to rank by. */
  double headline() {
    return calibration != null ? calibration.estimate() : exact != null ? exact.standardized : 0;
  }
}
