package org.jointdep.internal.auk.index;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.jointdep.internal.auk.resample.BlockVersions;
import org.jointdep.internal.auk.resample.Blocks;
import org.jointdep.internal.auk.resample.Pool;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Cache;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.run.PerWorker;
import org.jointdep.internal.run.Seeds;

/**
 * Calibration in blocks. The signal is the length of the blocks' mean centred areas, less what
 * noise contributes; it is inverted through the mean shift that a correlation gives the areas of a
 * normal sample of one block's size.
 */
final class BlockCalibration implements Calibration {
  private static final int NULL_DRAWS = 399;
  private static final int HALVES = 200;
  private static final int NORMAL_SAMPLES = 200;

  /** The stages reported: the blocks take the first half, the curve the second. */
  private static final int STEPS = 8;

  private final Blocks blocks;
  private final AreaScale scale;
  private final long seed;
  private final Job job;
  private final double[] centred;
  private final double[] nullDistances;
  private final double[] mean;
  private final int rows;
  private final Map<Integer, Shift> points = new HashMap<>();

  private record PointKey(int rows, int d, long seed, int point) {}

  /**
   * The length of the mean shift, its standard error due to simulation, and the standard deviation
   * of one normal block's areas in its direction.
   */
  private record Shift(double length, double error, double deviation) {}

  BlockCalibration(Sample sample, int count, long seed, Job job) {
    this.blocks = new Blocks(sample, count, seed, job);
    this.rows = sample.n() / count;
    this.scale = AreaScale.of(rows, sample.d());
    this.seed = seed;
    this.job = job;
    BlockVersions versions = new BlockVersions(blocks, scale, NULL_DRAWS, seed, job.part(0, 2));
    mean = versions.nullMean();
    centred = Vectors.difference(versions.observed(), mean);
    double[] distances = new double[NULL_DRAWS];
    Pool.stream(
        versions.cleanDraws(),
        0,
        NULL_DRAWS,
        job.quiet(),
        (index, areas) -> distances[index] = Vectors.distance(areas, mean));
    nullDistances = Vectors.sorted(distances);
  }

  @Override
  public double[] nullMean() {
    return mean;
  }

  @Override
  public double nullDistance() {
    return Vectors.quantile(nullDistances, 0.5);
  }

  @Override
  public double distance() {
    return Math.sqrt(Vectors.dot(centred, centred));
  }

  private double signal(double distance) {
    return Math.sqrt(Math.max(0, (distance - nullDistance()) * (distance + nullDistance())));
  }

  @Override
  public double estimate(double distance) {
    return invert(signal(distance), scale.guess(signal(distance), blocks.whole().d()));
  }

  @Override
  public CalibratedIndex index(double distance, double confidence) {
    double signal = signal(distance);
    double estimate = estimate(distance);
    double simulation = between(estimate, Shift::error);
    double own = distance();
    // Halves of small blocks with many columns vary too little, so the normal sets a floor.
    double deviation =
        Math.max(
            own == 0 ? 0 : Math.sqrt(withinBlocks()) / own, between(estimate, Shift::deviation));
    double error = Math.hypot(deviation / Math.sqrt(blocks.count()), simulation);
    double reach = Math.sqrt(2) * Erf.erfInv(confidence) * error;
    boolean detected = distance > Vectors.quantile(nullDistances, (1 + confidence) / 2);
    return new CalibratedIndex(
            estimate,
            detected ? invert(signal - reach, estimate) : 0,
            scale.upperEnd(point -> shift(point).length, signal + reach, estimate),
            signal - reach > shift(CorrelationGrid.LAST).length)
        .stretched(1);
  }

  /** Interpolates between the grid points around a correlation. */
  private double between(double rho, ToDoubleFunction<Shift> value) {
    int below = CorrelationGrid.pointBelow(rho);
    double share =
        (rho - CorrelationGrid.rho(below))
            / (CorrelationGrid.rho(below + 1) - CorrelationGrid.rho(below));
    return (1 - share) * value.applyAsDouble(shift(below))
        + share * value.applyAsDouble(shift(below + 1));
  }

  private double invert(double signal, double guess) {
    return CorrelationGrid.invert(point -> shift(point).length, signal, guess);
  }

  /** The mean over blocks of the variance of a half's areas along the centred areas. */
  private double withinBlocks() {
    double[] variances = new double[Math.min(blocks.count(), HALVES / 4)];
    job.quiet()
        .forEach(
            variances.length,
            (worker, k) ->
                variances[k] =
                    Halves.variance(
                        blocks.block(k),
                        scale,
                        centred,
                        HALVES / variances.length,
                        Seeds.HALF.derive(seed, k),
                        job.serial()));
    return Arrays.stream(variances).sum() / variances.length;
  }

  private Shift shift(int point) {
    return point == 0
        ? new Shift(0, 0, 0)
        : points.computeIfAbsent(
            point,
            key ->
                Cache.get(
                    new PointKey(rows, blocks.whole().d(), seed, point),
                    Shift.class,
                    200,
                    () -> simulate(CorrelationGrid.rho(point))));
  }

  private Shift simulate(double rho) {
    double[][] areas = new double[NORMAL_SAMPLES][];
    double[][] shifts = new double[NORMAL_SAMPLES][];
    Memory.require(
        16.0 * shifts.length * centred.length,
        String.format(Locale.ROOT, "Calibrating %d columns in blocks", blocks.whole().d()),
        "Use fewer columns");
    PerWorker<Simulator> simulators =
        new PerWorker<>(job, () -> new Simulator(rows, blocks.whole().d(), seed, job));
    job.part(Math.min(STEPS / 2 + points.size(), STEPS - 1), STEPS)
        .forEach(
            shifts.length,
            (worker, index) -> {
              areas[index] = simulators.get(worker).areas(index, rho).clone();
              shifts[index] =
                  Vectors.difference(areas[index], simulators.get(worker).areas(index, 0));
            });
    double[] average = new double[centred.length];
    for (double[] shift : shifts) {
      Vectors.addScaled(average, shift, 1.0 / shifts.length);
    }
    double length = Math.sqrt(Vectors.dot(average, average));
    return length == 0
        ? new Shift(0, 0, 0)
        : new Shift(
            length,
            deviation(shifts, average) / (length * Math.sqrt(shifts.length)),
            deviation(areas, average) / length);
  }

  private static double deviation(double[][] vectors, double[] along) {
    return Math.sqrt(
        Vectors.variance(Arrays.stream(vectors).mapToDouble(v -> Vectors.dot(v, along)).toArray()));
  }
}
