package org.jointdep.internal.auk.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * The correlations that the uncut columns' normal scores had, estimated pair by pair, and the
 * errors that cutting gives such estimates. The errors come from cutting simulated normal tables as
 * the data were cut.
 */
final class LatentCorrelations {
  /** Fewer standard errors than this do not establish that a pair is dependent. */
  private static final double CLEAR = 3;

  /** On Fisher's scale, errors of this variance already span most correlations. */
  private static final double LARGEST_FLOOR = 0.25;

  private static final int ERRORS_PER_REPLICATE = 12;
  private static final double ALMOST_ONE = 1 - 1e-10;

  private final LatentTable table;
  private final double shareOfRows;
  private final Cutter.Draw[] draws;

  /** Each pair's errors by draw, on Fisher's scale. */
  private final double[][][] pairErrors;

  /** Each draw's errors, on the correlations' own scale. */
  private final List<double[][]> errors = new ArrayList<>();

  /** The estimate, a proper correlation matrix. */
  final double[][] estimate;

  /** The estimate with perfect dependence in every pair where no row contradicts it. */
  final double[][] strongest;

  /** Simulates this many tables, of this many rows. */
  LatentCorrelations(LatentTable table, int rows, int count, Job job) {
    this.table = table;
    shareOfRows = (double) rows / table.n;
    int d = table.d;
    PolychoricSolver[][] bridges = new PolychoricSolver[d][d];
    for (int j = 1; j < d; j++) {
      for (int k = 0; k < j; k++) {
        bridges[j][k] = new PolychoricSolver(table.columns.get(j), table.columns.get(k));
      }
    }
    double[][] raw =
        Matrices.symmetric(d, 1, (j, k) -> bridges[j][k].correlation(table.covariance[j][k]));
    double[][] pilot = Spectrum.clipped(raw);
    PerWorker<Cutter> cutters = new PerWorker<>(job, () -> new Cutter(table, pilot, rows));
    draws = new Cutter.Draw[count];
    job.forEach(count, (worker, index) -> draws[index] = cutters.get(worker).draw(index));
    pairErrors = new double[d][d][];
    for (int j = 1; j < d; j++) {
      job.checkpoint();
      for (int k = 0; k < j; k++) {
        pairErrors[j][k] = errorsOf(j, k, bridges[j][k]);
      }
    }
    for (int index = 0; index < count; index++) {
      int draw = index;
      errors.add(
          Matrices.symmetric(d, 0, (j, k) -> pairErrors[j][k][draw] * (1 - raw[j][k] * raw[j][k])));
    }
    estimate =
        Spectrum.denoised(Matrices.symmetric(d, 1, (j, k) -> ranked(j, k, raw[j][k])), errors);
    strongest =
        Spectrum.clipped(
            Matrices.symmetric(
                d,
                1,
                (j, k) ->
                    bridges[j][k].atLimit(table.covariance[j][k])
                        ? Math.copySign(1, table.covariance[j][k])
                        : estimate[j][k]));
  }

  /** What the estimate would be if it were the truth and met one draw's errors, of either sign. */
  double[][] replicate(int draw, int sign) {
    return replicate(estimate, draw, sign);
  }

  /** What the estimate would be, draw by draw, if all the correlations were this one. */
  List<double[][]> replicates(double common) {
    double[][] truth = Matrices.symmetric(table.d, 1, (j, k) -> common);
    return IntStream.range(0, draws.length).mapToObj(draw -> replicate(truth, draw, 1)).toList();
  }

  private double[][] replicate(double[][] truth, int draw, int sign) {
    List<double[][]> others = new ArrayList<>();
    for (int k = 1; k <= Math.min(ERRORS_PER_REPLICATE, errors.size()); k++) {
      others.add(errors.get((draw + k) % errors.size()));
    }
    return Spectrum.denoised(
        Matrices.symmetric(
            table.d,
            1,
            (j, k) -> FastMath.tanh(fisher(truth[j][k]) + sign * pairErrors[j][k][draw])),
        others);
  }

  /**
   * Ranking weakens a correlation, most of all near 1. An untied pair's estimate has that loss in
   * it already, but fixed cuts reveal values that ranks would not, so a tied pair's lacks it.
   */
  private double ranked(int j, int k, double correlation) {
    double[] losses = new double[draws.length];
    Arrays.setAll(
        losses,
        i -> Math.abs(fisher(draws[i].values()[j][k])) - Math.abs(fisher(draws[i].ranked()[j][k])));
    double repeats = (table.columns.get(j).repeats() + table.columns.get(k).repeats()) / 2;
    double loss = Math.max(0, Vectors.quantile(Vectors.sorted(losses), 0.5)) * shareOfRows;
    double size = Math.max(0, Math.abs(fisher(correlation)) - repeats * loss);
    return Math.copySign(FastMath.tanh(size), correlation);
  }

  /**
   * A pair's errors, centred and scaled to all the rows. Near an empty cell simulated estimates
   * hardly vary, so a pair that may be independent gets at least the errors it would have then.
   */
  private double[] errorsOf(int j, int k, PolychoricSolver bridge) {
    double[] found = new double[draws.length];
    Arrays.setAll(
        found,
        i -> fisher(bridge.correlation(draws[i].cut()[j][k])) - fisher(draws[i].ranked()[j][k]));
    double mean = Arrays.stream(found).sum() / found.length;
    double variance = Vectors.variance(found);
    double kept = table.columns.get(j).variance * table.columns.get(k).variance;
    boolean clear = Math.abs(table.covariance[j][k]) >= CLEAR * Math.sqrt(kept / table.n);
    double floor = clear ? 0 : Math.min(LARGEST_FLOOR, (1 / kept - 1) / table.n);
    double wanted = Math.max(variance * shareOfRows, floor) * found.length / (found.length - 1);
    double factor = variance > 1e-24 ? Math.sqrt(wanted / variance) : 0;
    return Arrays.stream(found).map(error -> (error - mean) * factor).toArray();
  }

  private static double fisher(double correlation) {
    return FastMath.atanh(Math.max(-ALMOST_ONE, Math.min(ALMOST_ONE, correlation)));
  }
}
