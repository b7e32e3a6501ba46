package org.jointdep.internal.auk.index;

import org.jointdep.internal.auk.resample.Features;
import org.jointdep.internal.auk.resample.Shuffler;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;
import org.jointdep.internal.run.Seeds;

/**
 * Half-sampling. A statistic varies over random halves of a sample about as much as it does over
 * whole new samples; unlike the bootstrap, halving makes no ties.
 */
final class Halves {
  private Halves() {}

  /** The variance of the areas' component along a vector, over random halves. */
  static double variance(
      Sample sample, AreaScale scale, double[] along, int halves, long seed, Job job) {
    int half = sample.n() / 2;
    if (half < 2) {
      return 0;
    }
    PerWorker<Features.Extractor> areas =
        new PerWorker<>(job, () -> scale.extractor(half, sample.d(), job));
    PerWorker<double[]> vectors = new PerWorker<>(job, () -> new double[along.length]);
    double[] components = new double[halves];
    job.forEach(
        halves,
        (worker, index) -> {
          int[] rows = Shuffler.choose(sample.n(), half, Seeds.HALF.stream(seed, index));
          areas.get(worker).extract(sample.rows(rows, 0, half), vectors.get(worker));
          components[index] = Vectors.dot(along, vectors.get(worker));
        });
    double variance = Vectors.variance(components);
    // Halves that differ by rounding alone do not vary.
    return Math.sqrt(variance) <= 1e-12 * Math.abs(components[0]) ? 0 : variance;
  }
}
