package org.jointdep.internal.auk.index;

import java.util.Arrays;
import java.util.Collections;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jointdep.internal.auk.resample.Features;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;

/**
 * One thread's samples of the equicorrelated normal, and their areas. A sample's random numbers
 * depend on its number and not on ρ, which makes curves in ρ smooth. Each result is valid until the
 * next of its kind.
 */
final class Simulator {
  private final long seed;
  private final double[] common;
  private final double[] values;
  private final NormalSorter sorter;
  private final Sample drawn;
  private final Features.Extractor areas;
  private final double[] out;

  Simulator(int n, int d, long seed, Job job) {
    this.seed = seed;
    common = new double[n];
    values = new double[n];
    sorter = new NormalSorter(n);
    drawn = Sample.sorted(Collections.nCopies(d, Margin.untied(n)));
    areas = AreaScale.of(n, d).extractor(n, d, job);
    out = new double[1 << d];
  }

  Sample draw(int index, double rho) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(Seeds.NORMAL.stream(seed, index));
    Arrays.fill(values, 0);
    add(common, values, Math.sqrt(rho), normal);
    for (int j = 0; j < drawn.d(); j++) {
      add(values, common, Math.sqrt(1 - rho), normal);
      sorter.rank(values, 0, drawn.levels(j));
    }
    return drawn;
  }

  private static void add(
      double[] target, double[] base, double scale, ZigguratSampler.NormalizedGaussian normal) {
    for (int row = 0; row < target.length; row++) {
      target[row] = base[row] + scale * normal.sample();
    }
  }

  double[] areas(Sample sample) {
    areas.extract(sample, out);
    return out;
  }

  double[] areas(int index, double rho) {
    return areas(draw(index, rho));
  }
}
