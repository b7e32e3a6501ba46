package org.jointdep.internal.auk.index;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.jointdep.internal.auk.normal.NormalCurve;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * Corrects an index that was calibrated on equal correlations. A sample cannot tell an unlikely
 * orthant from a far less likely one, so it shows only a share of the population's I. That share
 * depends on the pattern of the correlations, and is found for a normal with the sample's own.
 */
final class UnequalCorrelations {
  /** The correction sets in between these standard scores of the test of equal correlations. */
  private static final double DOUBTFUL = 1;

  private static final double CLEAR = 3;

  /** The relative error of the correction, and of the index where orthants outnumber the rows. */
  private static final double MODEL_ERROR = 0.08;

  /** Other copulas vary more than the normal, so an interval is this much wider than a normal's. */
  private static final double LEAST_STRETCH = 1.2;

  private static final double MOST_STRETCH = 1.6;

  private final int n;
  private final int d;
  private final int rows;
  private final Job job;

  /** How much of the correction applies, from 0 to 1. */
  private double weight;

  private double shown;

  /** −n ln det R: about the χ² that the correlations would give a test of independence. */
  private double signal;

  /**
   * For an untied sample that is calibrated in this many blocks.
   *
   * @param cut if the sample completes tied columns, what their correlations might have been
   *     estimated as, had they all been the given one
   */
  UnequalCorrelations(Sample sample, int blocks, DoubleFunction<List<double[][]>> cut, Job job) {
    n = sample.n();
    d = sample.d();
    rows = n / blocks;
    this.job = job;
    if (d == 2) {
      return;
    }
    double[][] correlations = ScoreCorrelations.canonical(ScoreCorrelations.of(sample, job));
    double common = common(correlations);
    double[] added = cut.apply(common).stream().mapToDouble(this::chiSquare).toArray();
    double chiSquare = chiSquare(correlations);
    double evidence = evidence(chiSquare, added);
    if (evidence > DOUBTFUL) {
      // The cuts' share of the inequality is taken out.
      double noise = 1 - Math.sqrt(1 - Arrays.stream(added).average().orElse(0) / chiSquare);
      double[][] denoised =
          Spectrum.denoised(
              Matrices.symmetric(
                  d, 1, (j, k) -> correlations[j][k] + noise * (common - correlations[j][k])),
              n);
      shown = normal().distances(denoised, job).shown();
      signal = -n * Matrices.logDeterminant(denoised);
      if (shown > 0 && Double.isFinite(shown)) {
        weight = Math.min(1, (evidence - DOUBTFUL) / (CLEAR - DOUBTFUL));
      }
    }
  }

  /**
   * The likelihood ratio χ² against one common correlation, as a standard score. The errors that
   * cuts give the correlations would look like inequality, so they raise its null mean and spread.
   */
  private double evidence(double chiSquare, double[] added) {
    double degrees = d * (d - 1) / 2.0 - 1;
    double mean = degrees + Arrays.stream(added).average().orElse(0);
    double variance = added.length == 0 ? 0 : Vectors.variance(added);
    return (chiSquare - mean)
        / Math.sqrt(Math.max(2 * mean * mean / degrees, 2 * degrees + variance));
  }

  /** A matrix of cut columns has only one of each set of twins. */
  private double chiSquare(double[][] correlations) {
    int size = correlations.length;
    // Ranks resolve a correlation to about 1/n, and differences within that are no evidence.
    double[][] resolved = Matrices.symmetric(size, 1, (j, k) -> correlations[j][k] * n / (n + 2.0));
    double common = common(resolved);
    double gain =
        Matrices.logDeterminant(Matrices.symmetric(size, 1, (j, k) -> common))
            - Matrices.logDeterminant(resolved);
    return Math.max(0, n - 1 - (2 * size + 5) / 6.0) * gain;
  }

  private static double common(double[][] correlations) {
    double sum = Arrays.stream(correlations).flatMapToDouble(Arrays::stream).reduce(0, Double::sum);
    return (sum - correlations.length) / (correlations.length * (correlations.length - 1));
  }

  /** Long tables have narrow intervals, so their integral must be finer. */
  private NormalAreas normal() {
    return NormalAreas.of(rows, d, n > 2_000 ? Math.min(16 << d, 2048) : Math.min(4 << d, 1024));
  }

  /** Corrects one value of the index. */
  double correct(double rho) {
    return weight == 0 ? rho : blend(rho, inFull(rho));
  }

  CalibratedIndex correct(CalibratedIndex index, double confidence) {
    if (weight == 0) {
      return index;
    }
    double estimate = inFull(index.estimate());
    double depth = depth(estimate);
    double reach = Math.sqrt(2) * Erf.erfInv(confidence) * error(depth, depth(index.estimate()));
    double down = within(reach, depth - depth(inFull(index.lower())));
    double up = within(reach, depth(inFull(index.upper())) - depth);
    double blended = blend(index.estimate(), estimate);
    return new CalibratedIndex(
        blended,
        blend(index.lower(), Math.max(0, -StrictMath.expm1(down - depth))),
        blend(index.upper(), Math.max(estimate, -StrictMath.expm1(-depth - up))),
        index.beyondCurve() && blended == 1);
  }

  private double inFull(double rho) {
    return NormalCurve.rho(normal().shownIndex(rho, job) / shown, d);
  }

  private double blend(double plain, double corrected) {
    return (1 - weight) * plain + weight * corrected;
  }

  private static double within(double reach, double own) {
    return Math.max(LEAST_STRETCH * reach, Math.min(MOST_STRETCH * reach, own));
  }

  /**
   * The standard error of a corrected depth for normal data. A length whose square is a noncentral
   * χ² has the relative error √(λ + k/2)/λ; the factor before it was fitted to simulations.
   */
  private double error(double depth, double plainDepth) {
    double pairs = d * (d - 1) / 2.0;
    double chiSquare = Math.max(pairs, signal);
    double sampling = (0.35 + 0.2 * d) * Math.sqrt(chiSquare + pairs / 2) / chiSquare * depth;
    double modelled = Math.max(Math.abs(depth - plainDepth), depth * (1 << d) / rows);
    return Math.hypot(sampling, MODEL_ERROR * Math.min(depth, modelled));
  }

  /** −ln(1 − ρ), as far as ranks resolve it. */
  private double depth(double rho) {
    return -StrictMath.log(Math.max(1 - rho, 1.0 / n / n));
  }
}
