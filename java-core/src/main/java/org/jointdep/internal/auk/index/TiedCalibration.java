package org.jointdep.internal.auk.index;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.run.PerWorker;

/**
 * The calibrated index of the uncut variables behind tied data. Ties are broken as correlated
 * normals would break them, and the untied tables are calibrated like any others. Errors in those
 * correlations look like dependence; tables with the errors added once more show by how much, and
 * how far they move the index.
 */
final class TiedCalibration {
  /** Where ties hide less than this, one completed table stands for all. */
  private static final double NEGLIGIBLE = 0.003;

  private static final int LEAST_DRAWS = 4;
  private static final int MOST_DRAWS = 64;

  /** Long tables get fewer draws, down to this many, and in blocks then lend only some rows. */
  private static final int DRAWS_WHEN_LONG = 16;

  private static final int CELLS_FOR_MORE_DRAWS = 1 << 19;
  private static final int CELLS_IN_ALL_DRAWS = 1 << 23;
  private static final int MOST_CELLS = 1 << 20;

  /**
   * The noise is measured at the estimate, and is greater at the weaker correlations that the
   * interval must hold. Set by simulating rare binary columns.
   */
  private static final double MARGIN = 1.15;

  private final LatentTable table;
  private final long seed;
  private final Job job;
  private final int draws;
  private final int blocks;
  private final int rows;
  private final PerWorker<Completion> completions;

  TiedCalibration(Twins twins, int allBlocks, long seed, Job job) {
    this.seed = seed;
    this.job = job;
    table = new LatentTable(twins.distinct(), seed, job);
    draws = draws(table.hidden(), table.n, twins.d());
    int size = table.n / allBlocks;
    int affordable = Math.min(MOST_CELLS, CELLS_IN_ALL_DRAWS / draws) / twins.d() / size;
    blocks = Math.min(allBlocks, Math.max(2, affordable));
    rows = blocks * size;
    Memory.require(
        (40.0 + 24.0 * twins.d()) * rows * Math.min(draws, job.threads()),
        "Calibrating " + rows + " tied rows",
        "Use fewer rows or threads, or more blocks");
    int[][] slots = table.slots(rows);
    completions = new PerWorker<>(job, () -> new Completion(table, twins, slots, blocks, job));
  }

  /** A pair needs more, having no other pairs to average its chance errors with. */
  private static int draws(double hidden, int n, int d) {
    double wanted = (d == 2 ? 4 : 2) * MOST_DRAWS * hidden;
    double most =
        Math.min(MOST_DRAWS, Math.max(DRAWS_WHEN_LONG, CELLS_FOR_MORE_DRAWS / ((double) n * d)));
    return hidden < NEGLIGIBLE ? 1 : (int) Math.max(LEAST_DRAWS, Math.min(most, wanted));
  }

  CalibratedIndex index(double confidence) {
    Completion first = completions.get(0);
    if (draws == 1) {
      first.draw(0, Spectrum.clipped(Matrices.correlation(table.covariance)));
      return CalibratedIndex.ofUntied(first.sample(), blocks, confidence, seed, job);
    }
    LatentCorrelations correlations = new LatentCorrelations(table, rows, draws, job.part(0, 8));
    double[][] estimate = correlations.estimate;
    first.draw(draws, estimate);
    first.whiten();
    Sample completed = first.colour(estimate).sample();
    Calibration calibration = Calibration.of(completed, blocks, seed, job.part(1, 2));
    double[] centre = calibration.nullMean();
    double unseen =
        first.colour(correlations.strongest).distance(centre)
            - first.colour(estimate).distance(centre);

    double[] fitted = new double[draws];
    double[] noisy = new double[2 * draws];
    job.quiet()
        .forEach(
            draws,
            (worker, draw) -> {
              Completion completion = completions.get(worker);
              completion.draw(draw, estimate);
              completion.whiten();
              fitted[draw] = completion.colour(estimate).distance(centre);
              noisy[2 * draw] = completion.colour(correlations.replicate(draw, 1)).distance(centre);
              noisy[2 * draw + 1] =
                  completion.colour(correlations.replicate(draw, -1)).distance(centre);
            });
    UnequalCorrelations unequal =
        new UnequalCorrelations(completed, blocks, correlations::replicates, job);
    return combine(calibration, unequal, mean(fitted), noisy, unseen, confidence);
  }

  /**
   * Takes the share of noise out of S, and adds the noise's own interval to that of untied data.
   *
   * @param unseen how much greater S would be if dependence that no row contradicts were perfect
   */
  private CalibratedIndex combine(
      Calibration calibration,
      UnequalCorrelations unequal,
      double distance,
      double[] noisy,
      double unseen,
      double confidence) {
    double noise = mean(noisy) * mean(noisy) - distance * distance;
    double corrected = Math.sqrt(Math.max(0, distance * distance - noise));
    double t =
        new TDistribution(null, draws - 1).inverseCumulativeProbability((1 + confidence) / 2);
    double from = Math.max(corrected, calibration.nullDistance());
    double low = shifted(from, noise, -MARGIN * t * spread(noisy, -1));
    double high = Math.max(from + unseen, shifted(from, noise, MARGIN * t * spread(noisy, 1)));
    return unequal
        .correct(calibration.index(corrected, confidence), confidence)
        .joined(
            unequal.correct(calibration.estimate(low)),
            unequal.correct(calibration.estimate(high)));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  /** The root mean square of the deviations on one side of the median. */
  private static double spread(double[] values, int side) {
    double median = Vectors.quantile(Vectors.sorted(values), 0.5);
    double squares =
        Arrays.stream(values).map(v -> Math.max(0, side * (v - median))).map(v -> v * v).sum();
    return Math.sqrt(2 * squares / values.length);
  }

  /** Moves S on the scale √(S² + noise/2), where a noisy length has a steady variance. */
  private static double shifted(double distance, double noise, double move) {
    double offset = Math.max(0, noise) / 2;
    double moved = Math.max(0, Math.sqrt(distance * distance + offset) + move);
    return Math.sqrt(Math.max(0, moved * moved - offset));
  }
}
