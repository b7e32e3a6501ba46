package org.jointdep.internal.auk.index;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointdep.internal.auk.normal.NormalCurve;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/** Two columns without either of which most of a table's index would be gone. */
public record LeadingPair(int first, int second) {
  /** The other columns keep less than this share of the index. */
  private static final double MOST_LEFT = 0.6;

  /** A correlation counts from this square of its t on, and in full only far above it. */
  private static final double NOISE = 3;

  /** A second pair counts from this share of the first one's correlation, unless it is weak. */
  private static final double RIVAL_SHARE = 0.35;

  private static final double RIVAL_AT_LEAST = 0.25;

  /** The pairs must account for this share of the index, or else larger sets carry it. */
  private static final double LEAST_EXPLAINED = 0.7;

  /**
   * Looks among the correlations of the normals behind the columns. If those fall short of the
   * index, as they do for a parabola, it measures the sub-vectors themselves.
   *
   * @param least what the table's index is at least
   * @param measure the index of some of the columns
   */
  public static Optional<LeadingPair> of(
      Sample sample, double least, ToDoubleFunction<Sample> measure, Job job) {
    int d = sample.d();
    double[][] scores = ScoreCorrelations.of(sample, job);
    double[][] links = Matrices.symmetric(d, 1, (j, k) -> latent(sample, j, k, scores[j][k]));
    if (rivalled(links)) {
      return Optional.empty();
    }
    double whole = index(links, IntStream.range(0, d).toArray(), job);
    if (whole >= LEAST_EXPLAINED * least) {
      return Optional.of(closest(links))
          .filter(pair -> pair.leaves(d, kept -> index(links, kept, job) < MOST_LEFT * whole));
    }
    double[][] own = Matrices.symmetric(d, 1, (j, k) -> measure.applyAsDouble(sample.select(k, j)));
    return Optional.of(closest(own))
        .filter(pair -> own[pair.first][pair.second] >= least)
        .filter(
            pair ->
                pair.leaves(
                    d, kept -> measure.applyAsDouble(sample.select(kept)) < MOST_LEFT * least));
  }

  /** Whether a second pair has a link worth speaking of. */
  private static boolean rivalled(double[][] links) {
    LeadingPair best = closest(links);
    double bar = Math.max(RIVAL_AT_LEAST, RIVAL_SHARE * Math.abs(links[best.first][best.second]));
    // Each pair is counted twice, and each column once with itself.
    return Arrays.stream(links)
            .flatMapToDouble(Arrays::stream)
            .filter(r -> Math.abs(r) > bar)
            .count()
        > links.length + 2;
  }

  /** Whether the columns that remain are weak, whichever of the two is taken out. */
  private boolean leaves(int d, Predicate<int[]> weak) {
    return IntStream.of(first, second)
        .mapToObj(out -> IntStream.range(0, d).filter(j -> j != out).toArray())
        .allMatch(weak);
  }

  private static double latent(Sample sample, int j, int k, double correlation) {
    double square = correlation * correlation;
    double kept = 1 - NOISE * (1 - square) / (sample.n() * square);
    if (kept <= 0) {
      return 0;
    }
    if (!sample.margin(j).tied() && !sample.margin(k).tied()) {
      return kept * correlation;
    }
    LatentColumn a = LatentColumn.of(sample.margin(j));
    LatentColumn b = LatentColumn.of(sample.margin(k));
    double covariance = correlation * Math.sqrt(a.variance * b.variance);
    return kept * new PolychoricSolver(a, b).correlation(covariance);
  }

  private static LeadingPair closest(double[][] links) {
    LeadingPair best = new LeadingPair(0, 1);
    for (int k = 1; k < links.length; k++) {
      for (int j = 0; j < k; j++) {
        if (Math.abs(links[j][k]) > Math.abs(links[best.first][best.second])) {
          best = new LeadingPair(j, k);
        }
      }
    }
    return best;
  }

  /** The population's I* of a normal with these correlations, for some of its columns. */
  private static double index(double[][] links, int[] kept, Job job) {
    int d = kept.length;
    double[][] matrix =
        Spectrum.clipped(
            ScoreCorrelations.canonical(
                Matrices.symmetric(d, 1, (j, k) -> links[kept[j]][kept[k]])));
    // The number of rows has no effect on the population's areas.
    double distance =
        NormalAreas.of(2, d, Math.min(4 << d, 64)).distances(matrix, job).population();
    return NormalCurve.rho(distance * Math.sqrt(1 << d) / AukIndex.perfectDistance(1 << d), d);
  }
}
