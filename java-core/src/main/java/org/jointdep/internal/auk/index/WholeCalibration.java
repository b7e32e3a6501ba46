package org.jointdep.internal.auk.index;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jointdep.internal.auk.resample.Pool;
import org.jointdep.internal.auk.resample.Shuffles;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Cache;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;
import org.jointdep.internal.run.Seeds;

/**
 * Calibration on all rows together. S is the distance of the areas from their mean under shuffling;
 * its quantiles over normal samples with the data's shape are curves in ρ, and inverting them at
 * the data's S gives the estimate and its interval.
 */
final class WholeCalibration implements Calibration {
  private static final int DATA_HALVES = 100;
  private static final int NORMAL_SAMPLES = 10;
  private static final int NORMAL_HALVES = 12;

  /** The stages reported: the shuffles, the usual number of grid points, and the halves. */
  private static final int STEPS = 8;

  private static final double ROUNDING = 1e-9;
  private static final long KEY_BYTES = 200;

  private final Sample sample;
  private final Shape shape;
  private final AreaScale scale;
  private final long seed;
  private final Job job;
  private final int samples;
  private final Independence independence;
  private final double[] centred;
  private final PerWorker<Simulator> simulators;
  private final Map<Integer, double[]> points = new HashMap<>();

  private record Shape(int n, int d, long seed) {}

  private record PointKey(Shape shape, int point) {}

  private record VarianceKey(Shape shape, long percent) {}

  WholeCalibration(Sample sample, long seed, Job job) {
    this.sample = sample;
    this.shape = new Shape(sample.n(), sample.d(), seed);
    this.scale = AreaScale.of(sample.n(), sample.d());
    this.seed = seed;
    this.job = job;
    samples = samples(sample);
    independence =
        Cache.get(
            shape,
            Independence.class,
            KEY_BYTES + 8L * (samples + (1 << sample.d())),
            () -> new Independence(sample, scale, samples, seed, job.part(0, STEPS)));
    double[] observed = new double[1 << sample.d()];
    scale.extractor(sample.margins(), job).extract(sample, observed);
    centred = Vectors.difference(observed, independence.mean);
    simulators = new PerWorker<>(job, () -> new Simulator(sample.n(), sample.d(), seed, job));
  }

  /**
   * Enough samples to keep the estimate's standard deviation over seeds under 0.005 from 200 rows
   * up. It varies most with two columns; set by java-lab's seed study.
   */
  private static int samples(Sample sample) {
    double base = sample.d() == 2 ? 1000 : sample.d() == 3 ? 450 : 300;
    return (int) Math.max(200, base * Math.min(1, 200.0 / sample.n()));
  }

  @Override
  public double[] nullMean() {
    return independence.mean;
  }

  @Override
  public double nullDistance() {
    return Vectors.quantile(independence.distances, 0.5);
  }

  @Override
  public double distance() {
    return Math.sqrt(Vectors.dot(centred, centred));
  }

  @Override
  public double estimate(double distance) {
    boolean perfect = distance >= top() * (1 - ROUNDING) && excess(top(), 0.5) > 0;
    double guess = scale.guess(excess(distance, 0.5), sample.d());
    return perfect ? 1 : invert(distance * (1 - ROUNDING), 0.5, guess);
  }

  private double top() {
    return distances(CorrelationGrid.LAST)[0];
  }

  @Override
  public CalibratedIndex index(double distance, double confidence) {
    double tail = (1 - confidence) / 2;
    double estimate = estimate(distance);
    double lower = invert(distance * (1 - ROUNDING), 1 - tail, estimate);
    // Data tamer than most shuffles are no evidence for an interval narrower than theirs.
    double typical = Math.max(distance, nullDistance());
    double target = excess(typical * (1 + ROUNDING) + Double.MIN_NORMAL, tail);
    double upper = scale.upperEnd(curve(tail), target, estimate);
    boolean beyond = distance > top() * (1 + ROUNDING);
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
                    new PointKey(shape, point),
                    double[].class,
                    KEY_BYTES + 8L * samples,
                    () -> simulate(point)));
  }

  private double[] simulate(int point) {
    // At ρ = 1 every sample has the same ranks.
    double[] distances = new double[point == CorrelationGrid.LAST ? 1 : samples];
    job.part(Math.min(Math.max(1, points.size()), STEPS - 2), STEPS)
        .forEach(
            distances.length,
            (worker, index) -> {
              double[] areas = simulators.get(worker).areas(index, CorrelationGrid.rho(point));
              distances[index] = Vectors.distance(areas, independence.mean);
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
            new VarianceKey(shape, percent),
            Double.class,
            KEY_BYTES,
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
      // Every orientation has the same mean.
      Arrays.fill(centre, Arrays.stream(centre).sum() / centre.length);
      double[] found = new double[samples];
      pool.forEach(job, (index, areas) -> found[index] = Vectors.distance(areas, centre));
      mean = centre;
      distances = Vectors.sorted(found);
    }
  }
}
