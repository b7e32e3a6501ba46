package org.jointdep.internal.auk.inference;

import static org.jointdep.internal.auk.inference.OmnibusFeatures.PARTS;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.internal.auk.resample.Comparison;
import org.jointdep.internal.auk.resample.Pool;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * The default test. The data and B null draws each get four p-values by their rank among all B + 1,
 * and are then ranked by the weighted harmonic mean of those. Every step treats the B + 1 alike, so
 * the test is exact.
 */
public final class OmnibusTest {
  private OmnibusTest() {}

  public static TestOutcome run(Sample sample, Resampling how, Job job) {
    Comparison comparison = new Comparison(sample, new OmnibusFeatures(), how, job);
    int data = how.permutations();
    Pool pool = new Pool(comparison.draws(), data, comparison.remaining());
    double[] centre = pool.meanWith(comparison.observed());
    double[][] statistics = new double[PARTS][data + 1];
    Pool.Visitor record =
        (index, features) -> {
          for (int part = 0; part < PARTS; part++) {
            statistics[part][index] = OmnibusFeatures.statistic(part, features, centre);
          }
        };
    pool.forEach(comparison.remaining(), record);
    record.visit(data, comparison.observed());

    double[] tolerances = OmnibusFeatures.tolerances(sample.margins(), how.blocks(), centre);
    double[] combined = new double[data + 1];
    List<Double> parts = new ArrayList<>();
    for (int part = 0; part < PARTS; part++) {
      double[] sorted = Vectors.sorted(statistics[part]);
      double p = 1;
      for (int index = 0; index <= data; index++) {
        job.checkpoint();
        p = Vectors.countAtLeast(sorted, statistics[part][index] - tolerances[part]) / (data + 1.0);
        combined[index] += OmnibusFeatures.weight(part) / p;
      }
      parts.add(p);
    }
    int extreme = 0;
    for (double value : combined) {
      extreme += value >= combined[data] * (1 - 1e-12) ? 1 : 0;
    }
    return new TestOutcome(
        OmnibusFeatures.TOTAL_WEIGHT / combined[data], extreme / (data + 1.0), List.copyOf(parts));
  }
}
