package org.jointdep.internal.auk.inference;

import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.jointdep.internal.auk.area.OneArea;
import org.jointdep.internal.auk.resample.AreaFeatures;
import org.jointdep.internal.auk.resample.Comparison;
import org.jointdep.internal.auk.resample.Pool;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.auk.resample.Shuffles;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/** The paper's test, on z = √n (AUK − ½)/σ_d in orientation 0. */
public final class AukTest {
  private AukTest() {}

  /** Compares |z| with its values when the columns are shuffled. */
  public static TestOutcome permutation(Sample sample, Resampling how, Job job) {
    Comparison comparison = new Comparison(sample, AreaFeatures.FIRST_AREA, how, job);
    Pool pool = new Pool(comparison.draws(), how.permutations(), comparison.remaining());
    double observed = comparison.observed()[0];
    // A block's area is biased as much as that of a small sample, which would swamp the signal.
    double centre = how.blocks() == 1 ? 0.5 : pool.meanWith(comparison.observed())[0];
    double bound = Math.abs(observed - centre) - 1e-15 - 1e-13 * observed;
    int extreme = 1;
    for (double area : areas(pool, how.permutations(), comparison.remaining())) {
      extreme += Math.abs(area - centre) >= bound ? 1 : 0;
    }
    double z = how.blocks() == 1 ? z(observed, sample.n(), sample.d()) : z(sample, job.quiet());
    return new TestOutcome(z, extreme / (how.permutations() + 1.0), List.of());
  }

  /** Compares |z| with its normal limit. */
  public static TestOutcome asymptotic(Sample sample, Job job) {
    double z = z(sample, job);
    double p = Math.max(Double.MIN_NORMAL, Erf.erfc(Math.abs(z) / Math.sqrt(2)));
    return new TestOutcome(z, p, List.of());
  }

  /** Values of z for independent samples without ties. */
  public static double[] simulate(int n, int d, int samples, long seed, Job job) {
    List<Margin> margins = Collections.nCopies(d, Margin.untied(n));
    Pool pool = new Pool(new Shuffles(margins, AreaFeatures.FIRST_AREA, seed, job), samples, job);
    double[] values = areas(pool, samples, job);
    double scale = Math.sqrt(n) / NullSigma.exact(d);
    for (int k = 0; k < samples; k++) {
      values[k] = scale * (values[k] - 0.5);
    }
    return values;
  }

  private static double[] areas(Pool pool, int count, Job job) {
    double[] areas = new double[count];
    pool.forEach(job, (index, features) -> areas[index] = features[0]);
    return areas;
  }

  private static double z(Sample sample, Job job) {
    return z(new OneArea(sample.n(), sample.d(), false, job).of(sample), sample.n(), sample.d());
  }

  private static double z(double area, int n, int d) {
    return Math.sqrt(n) / NullSigma.exact(d) * (area - 0.5);
  }
}
