package org.jointdep.internal.auk.index;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A standard normal within limits, by rejection (Robert, Statistics and Computing, 1995). */
final class TruncatedNormal {
  private final UniformRandomProvider random;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;

  TruncatedNormal(UniformRandomProvider random) {
    this.random = random;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    exponential = ZigguratSampler.Exponential.of(random);
  }

  double sample(double low, double high) {
    return high < -low ? -upper(-high, -low) : upper(low, high);
  }

  /** For a range whose middle is not below 0. */
  private double upper(double low, double high) {
    double peak = Math.max(0, low);
    if ((high - peak) * (high + peak) < 2.5) {
      while (true) {
        double z = low + (high - low) * random.nextDouble();
        if (2 * exponential.sample() >= (z - peak) * (z + peak)) {
          return z;
        }
      }
    }
    if (low < -0.3) {
      while (true) {
        double z = normal.sample();
        if (low < z && z < high) {
          return z;
        }
      }
    }
    double rate = (low + Math.sqrt(low * low + 4)) / 2;
    while (true) {
      double z = low + exponential.sample() / rate;
      if (z <= high && 2 * exponential.sample() >= (z - rate) * (z - rate)) {
        return z;
      }
    }
  }
}
