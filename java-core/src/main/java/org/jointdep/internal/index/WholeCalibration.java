package org.jointdep.internal.index;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.resample.Pool;
import org.jointdep.internal.resample.Shuffles;
import org.jointdep.internal.resample.Vectors;
import org.jointdep.internal.run.Cache;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;
import org.jointdep.internal.run.Seeds;

/**
 * Calibration on all rows together. S is the distance of the areas from their mean under shuffling;
 * its quantiles over normal samples with the data's size, ties and signs are curves in ρ, and
 * inverting them at the data's S gives the estimate and its interval.
 */
final class WholeCalibration {
  private static final int DATA_HALVES = 100;
  private static final int NORMAL_SAMPLES = 10;
  private static final int NORMAL_HALVES = 12;

  /** The stages reported: the shuffles, the usual number of grid points, and the halves. */
  private static final int STEPS = 8;

  private static final double ROUNDING = 1e-9;

  private final Sample sample;
  private final List<Margin> margins;
  private final AreaScale scale;
  private final long seed;
  private final Job job;
  private final int samples;
  private final long keyBytes;
  private final Independence independence;
  private final double[] centred;
  private final int signs;
  private final PerWorker<Simulator> simulators;
  private final Map<Integer, double[]> points = new HashMap<>();

  private record IndependenceKey(List<Margin> margins, AreaScale scale, long seed) {}

  private record PointKey(List<Margin> margins, AreaScale scale, int signs, long seed, int point) {}

  private record VarianceKey(
      List<Margin> margins, AreaScale scale, int signs, long seed, long percent) {}

  WholeCalibration(Sample sample, long seed, Job job) {
    this.sample = sample;
    this.margins = sample.margins();
    this.scale = AreaScale.of(sample, sample.n(), job);
    this.seed = seed;
    this.job = job;
    samples = samples(sample);
    keyBytes = 200 + margins.stream().mapToLong(Margin::bytes).sum();
    independence =
        Cache.get(
            new IndependenceKey(margins, scale, seed),
            Independence.class,
            keyBytes + 8L * (samples + (1 << sample.d())),
            () -> new Independence(sample, scale, samples, seed, job.part(0, STEPS)));
    double[] observed = new double[1 << sample.d()];
    scale.extractor(margins, job).extract(sample, observed);
    centred = Vectors.difference(observed, independence.mean);
    // Without ties all signs give the same curves, so one set serves all data of this shape.
    signs = sample.tied() ? CalibratedIndex.signs(centred) : 0;
    simulators = new PerWorker<>(job, () -> new Simulator(margins, scale, signs, seed, job));
  }

  /**
   * Enough samples to keep the estimate's standard deviation over seeds under 0.005 from 200 rows
   * up. It varies most with two columns and with coarse ones; set by java-lab's seed study.
   */
  private static int samples(Sample sample) {
    double coarsest = sample.margins().stream().mapToDouble(Margin::tieChance).max().orElse(0);
    double base = sample.d() == 2 ? 1000 : sample.d() == 3 ? 450 : 300;
    return (int) Math.max(200, base * (1 + 5 * coarsest) * Math.min(1, 200.0 / sample.n()));
  }

  CalibratedIndex run(double confidence) {
    double distance = Math.sqrt(Vectors.dot(centred, centred));
    double tail = (1 - confidence) / 2;
    double guess = scale.guess(excess(distance, 0.5), sample.d());
    double top = Vectors.quantile(distances(CorrelationGrid.LAST), 0.5);
    boolean perfect = distance >= top * (1 - ROUNDING) && excess(top, 0.5) > 0;
    double estimate = perfect ? 1 : invert(distance * (1 - ROUNDING), 0.5, guess);
    double lower = invert(distance * (1 - ROUNDING), 1 - tail, estimate);
    // Data tamer than most shuffles are no evidence for an interval narrower than theirs.
    double typical = Math.max(distance, Vectors.quantile(distances(0), 0.5));
    double target = excess(typical * (1 + ROUNDING) + Double.MIN_NORMAL, tail);
    double upper = scale.upperEnd(curve(tail), target, estimate);
    boolean beyond = distance > top * (1 + ROUNDING);
    return new CalibratedIndex(estimate, lower, upper, beyond).stretched(stretch(estimate));
  }

  private double invert(double distance, double probability, double guess) {
    return CorrelationGrid.invert(curve(probability), excess(distance, probability), guess);
  }

  private IntToDoubleFunction curve(double probability) {
    return point -> excess(Vectors.quantile(distances(point), probability), probability);
  }

  /** √(S² − S₀²): the scale on which a quantile curve rises almost linearly from ρ = 0. */
  private double excess(double distance, double probability) {
    double base = Vectors.quantile(independence.distances, probability);
    return Math.sqrt(Math.max(0, (distance - base) * (distance + base)));
  }

  private double[] distances(int point) {
    return point == 0
        ? independence.distances
        : points.computeIfAbsent(
            point,
            key ->
                Cache.get(
                    new PointKey(margins, scale, signs, seed, point),
                    double[].class,
                    keyBytes + 8L * samples,
                    () -> simulate(point)));
  }

  private double[] simulate(int point) {
    // At ρ = 1 every sample has the same ranks.
    double[] distances = new double[point == CorrelationGrid.LAST ? 1 : samples];
    job.part(Math.min(Math.max(1, points.size()), STEPS - 2), STEPS)
        .forEach(
            (distances.length - 1) / NormalSampler.RUN + 1,
            (worker, run) -> {
              Simulator simulator = simulators.get(worker);
              simulator.drawRun(
                  run,
                  distances.length,
                  CorrelationGrid.rho(point),
                  (index, drawn) ->
                      distances[index] =
                          Vectors.distance(simulator.areas(drawn), independence.mean));
            });
    Arrays.sort(distances);
    return distances;
  }

  /** How much more S varies for data like these than for the normal, if it does. */
  private double stretch(double estimate) {
    Job halving = job.part(STEPS - 1, STEPS);
    double data =
        Halves.variance(sample.canonical(job), scale, centred, DATA_HALVES, seed, halving);
    long percent = Math.round(100 * estimate);
    double normal =
        Cache.get(
            new VarianceKey(margins, scale, signs, seed, percent),
            Double.class,
            keyBytes,
            () -> normalVariance(percent / 100.0));
    return percent < 100 && normal > 0 && data > normal ? Math.sqrt(data / normal) : 1;
  }

  private double normalVariance(double rho) {
    double[] variances = new double[NORMAL_SAMPLES];
    job.quiet()
        .forEach(
            NORMAL_SAMPLES,
            (worker, index) -> {
              Simulator simulator = simulators.get(worker);
              Sample drawn = simulator.draw(index, rho);
              double[] along = Vectors.difference(simulator.areas(drawn), independence.mean);
              long own = Seeds.HALF.derive(seed, -1 - index);
              variances[index] =
                  Halves.variance(drawn, scale, along, NORMAL_HALVES, own, job.serial());
            });
    return Arrays.stream(variances).sum() / NORMAL_SAMPLES;
  }

  /** The mean of the areas under shuffling, and the shuffles' sorted distances from it. */
  private static final class Independence {
    final double[] mean;
    final double[] distances;

    Independence(Sample sample, AreaScale scale, int samples, long seed, Job job) {
      Pool pool = new Pool(new Shuffles(sample.margins(), scale, seed, job), samples, job);
      double[] centre = pool.mean();
      if (!sample.tied()) {
        // Without ties every orientation has the same mean.
        Arrays.fill(centre, Arrays.stream(centre).sum() / centre.length);
      }
      double[] found = new double[samples];
      pool.forEach(job, (index, areas) -> found[index] = Vectors.distance(areas, centre));
      mean = centre;
      distances = Vectors.sorted(found);
    }
  }
}
