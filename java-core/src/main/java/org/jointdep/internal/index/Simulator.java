package org.jointdep.internal.index;

import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.resample.Features;
import org.jointdep.internal.run.Job;

/** One thread's normal samples and their areas. Each result is valid until the next of its kind. */
final class Simulator {
  private final NormalSampler sampler;
  private final Features.Extractor areas;
  private final double[] out;

  Simulator(List<Margin> margins, AreaScale scale, int signs, long seed, Job job) {
    sampler = new NormalSampler(margins, signs, seed);
    areas = scale.extractor(margins, job);
    out = new double[1 << margins.size()];
  }

  Sample draw(int index, double rho) {
    return sampler.draw(index, rho);
  }

  void drawRun(int run, int end, double rho, NormalSampler.Visitor visitor) {
    sampler.drawRun(run, end, rho, visitor);
  }

  double[] areas(Sample sample) {
    areas.extract(sample, out);
    return out;
  }

  double[] areas(int index, double rho) {
    return areas(draw(index, rho));
  }
}
