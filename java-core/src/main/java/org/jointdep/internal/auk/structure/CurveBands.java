package org.jointdep.internal.auk.structure;

import static org.jointdep.internal.auk.area.KendallFunction.POINTS;

import java.util.Arrays;
import java.util.Locale;
import org.jointdep.internal.auk.resample.AreaFeatures;
import org.jointdep.internal.auk.resample.BlockVersions;
import org.jointdep.internal.auk.resample.Blocks;
import org.jointdep.internal.auk.resample.Comparison;
import org.jointdep.internal.auk.resample.NullDraws;
import org.jointdep.internal.auk.resample.Pool;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;

/**
 * Every orientation's Kendall curve, with a band that holds a whole shuffled curve 95% of the time.
 */
public final class CurveBands {
  private static final double COVERAGE = 0.95;

  private final double[] values;
  private final double[] centre;
  private final double[] reach;

  public CurveBands(Sample sample, Resampling how, Job job) {
    int orientations = 1 << sample.d();
    Memory.require(
        orientations * (8.0 * how.permutations() + 8.0 * POINTS * (6 + 3 * job.threads())),
        String.format(Locale.ROOT, "Drawing %,d Kendall curves", orientations),
        "Use fewer columns or permutations");
    double[][] gaps = new double[orientations][how.permutations()];
    if (how.blocks() == 1) {
      Comparison comparison = new Comparison(sample, AreaFeatures.CURVES, how, job);
      Pool pool = new Pool(comparison.draws(), how.permutations(), job);
      values = comparison.observed();
      centre = pool.mean();
      pool.forEach(job, recorder(centre, gaps));
    } else {
      Blocks blocks = new Blocks(sample, how.blocks(), how.seed(), job);
      BlockVersions versions =
          new BlockVersions(blocks, AreaFeatures.CURVES, how.permutations(), how.seed(), job);
      NullDraws draws = versions.cleanDraws();
      values = versions.observed();
      centre = versions.nullMean();
      Pool.stream(draws, 0, how.permutations(), job.quiet(), recorder(centre, gaps));
    }
    reach = new double[orientations];
    for (int code = 0; code < orientations; code++) {
      job.checkpoint();
      // The slack keeps a curve that touches its band inside it.
      reach[code] = Vectors.quantile(Vectors.sorted(gaps[code]), COVERAGE) + 1e-12;
    }
  }

  private static Pool.Visitor recorder(double[] centre, double[][] gaps) {
    return (index, curves) -> {
      for (int code = 0; code < gaps.length; code++) {
        double gap = 0;
        for (int k = code * POINTS; k < (code + 1) * POINTS; k++) {
          double distance = Math.abs(curves[k] - centre[k]);
          gap = distance > gap ? distance : gap;
        }
        gaps[code][index] = gap;
      }
    };
  }

  public double[] values(int code) {
    return shifted(values, code, 0);
  }

  public double[] lower(int code) {
    return shifted(centre, code, -reach[code]);
  }

  public double[] upper(int code) {
    return shifted(centre, code, reach[code]);
  }

  private static double[] shifted(double[] curves, int code, double by) {
    double[] curve = new double[POINTS];
    Arrays.setAll(curve, k -> Math.max(0, Math.min(1, curves[code * POINTS + k] + by)));
    return curve;
  }
}
