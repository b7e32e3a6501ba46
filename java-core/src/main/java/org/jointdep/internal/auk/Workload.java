package org.jointdep.internal.auk;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jointdep.Options;
import org.jointdep.internal.auk.area.Areas;
import org.jointdep.internal.auk.resample.Effort;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.data.Sample;

/** Roughly how many seconds each part of a {@link AukStudy} takes on one core. */
record Workload(Sample sample, Resampling how, Options options) {
  private static final double SECONDS_PER_BET_AND_ROW = 3e-8;

  /** The samples behind a calibration curve, and those that each vector adds. */
  private static final int CURVE_SAMPLES = 1_500;

  private static final int OWN_SAMPLES = 120;

  double test() {
    return switch (options.method()) {
      case OMNIBUS -> Effort.versions(how) * Effort.omnibus(sample, how.blocks());
      case AUK -> Effort.versions(how) * Effort.area(sample, how.blocks());
      case ASYMPTOTIC -> Effort.area(sample, 1);
    };
  }

  double index(boolean whateverItTakes) {
    return measures(sample, 1, whateverItTakes);
  }

  double curves() {
    return exact(sample, false) + 2 * Effort.versions(how) * Effort.areas(sample, how.blocks());
  }

  /** The bets that plan a screen: one for each pair, and more for each larger tied sub-vector. */
  double planning(int[] sizes) {
    double bets = sample.d() * (sample.d() - 1) / 2.0;
    for (int size : sizes) {
      double count = CombinatoricsUtils.binomialCoefficientDouble(sample.d(), size);
      bets += sample.tied() && how.blocks() == 1 ? count * size * (size - 2) : 0;
    }
    return SECONDS_PER_BET_AND_ROW * sample.n() * bets;
  }

  /** The indices of all sub-vectors, with the first of each size standing for the rest. */
  double measures(int[] sizes, boolean whateverItTakes) {
    double seconds = 0;
    for (int size : sizes) {
      double count = CombinatoricsUtils.binomialCoefficientDouble(sample.d(), size);
      seconds +=
          measures(sample.select(IntStream.range(0, size).toArray()), count, whateverItTakes);
    }
    return seconds;
  }

  private double measures(Sample columns, double count, boolean whateverItTakes) {
    double seconds = count * exact(columns, whateverItTakes);
    if (!options.calibrate()) {
      return seconds;
    }
    double blocks = how.blocks();
    return seconds
        + Effort.areas(columns, how.blocks())
            * (CURVE_SAMPLES / blocks + count * (2 + OWN_SAMPLES / blocks));
  }

  private static double exact(Sample columns, boolean whateverItTakes) {
    return whateverItTakes || Areas.affordable(columns.n(), columns.d())
        ? Effort.areas(columns, 1)
        : 0;
  }
}
