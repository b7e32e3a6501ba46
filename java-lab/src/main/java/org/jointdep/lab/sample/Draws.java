package org.jointdep.lab.sample;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousUniformSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One stream of random numbers, fixed by a label and an index so that threads cannot change it. */
public final class Draws {
  private final UniformRandomProvider source;
  private final ContinuousSampler uniform;
  private final ContinuousSampler normal;
  private final ContinuousSampler exponential;

  public Draws(String label, int index) {
    SplitMix64 seeds = new SplitMix64(((long) label.hashCode() << 32) + index);
    source = new XoShiRo256PlusPlus(seeds.longs(4).toArray());
    uniform = ContinuousUniformSampler.of(source, 0, 1, true);
    normal = ZigguratSampler.NormalizedGaussian.of(source);
    exponential = ZigguratSampler.Exponential.of(source);
  }

  /** A seed for the library. */
  public long seed() {
    return source.nextLong();
  }

  /** Strictly between 0 and 1. */
  public double uniform() {
    return uniform.sample();
  }

  public double normal() {
    return normal.sample();
  }

  public double exponential() {
    return exponential.sample();
  }

  double gamma(double shape) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(source, shape, 1).sample();
  }
}
