package org.jointdep.internal.auk.index;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.run.Cache;

/**
 * A column as a standard normal cut into slots, one for each level. In a long column, neighbouring
 * small levels share a slot, which bounds the memory and loses nothing that calibration can see.
 */
final class LatentColumn {
  /** The length of the Hermite series. */
  static final int TERMS = 1000;

  private static final int MOST_SLOTS = 1 << 14;

  /** Cuts within this many standard deviations enter the series as one. */
  private static final double RESOLUTION = 0.02;

  private static final double[] ROOTS =
      IntStream.rangeClosed(0, TERMS).mapToDouble(Math::sqrt).toArray();

  private final Margin margin;
  private final int rowsPerBucket;
  private final int[] slotOfBucket;

  /** The rows below each slot, and the normal's value there; both end with the top. */
  final int[] below;

  final double[] cuts;

  /** The normal's mean in each slot. */
  final double[] scores;

  /** The share of the normal's variance that the scores keep. */
  final double variance;

  private record Key(Margin margin) {}

  private record SeriesKey(Margin margin) {}

  static LatentColumn of(Margin margin) {
    long bytes = 200 + margin.bytes() + 24L * Math.min(margin.levels(), MOST_SLOTS);
    return Cache.get(new Key(margin), LatentColumn.class, bytes, () -> new LatentColumn(margin));
  }

  private LatentColumn(Margin margin) {
    this.margin = margin;
    int n = margin.n();
    boolean merges = margin.levels() > MOST_SLOTS;
    rowsPerBucket = (n - 1) / MOST_SLOTS + 1;
    slotOfBucket = new int[merges ? MOST_SLOTS : 0];
    int[] starts = new int[Math.min(margin.levels(), MOST_SLOTS) + 1];
    int slots = 0;
    for (int level = 0; level < margin.levels(); level++) {
      int bucket = margin.below(level) / rowsPerBucket;
      if (!merges || level == 0 || bucket > starts[slots - 1] / rowsPerBucket) {
        if (merges) {
          slotOfBucket[bucket] = slots;
        }
        starts[slots++] = margin.below(level);
      }
    }
    starts[slots] = n;
    below = Arrays.copyOf(starts, slots + 1);
    cuts = Arrays.stream(below).mapToDouble(rows -> quantile((double) rows / n)).toArray();
    scores = new double[slots];
    double sum = 0;
    for (int slot = 0; slot < slots; slot++) {
      double share = (double) (below[slot + 1] - below[slot]) / n;
      scores[slot] = (density(cuts[slot]) - density(cuts[slot + 1])) / share;
      sum += share * scores[slot] * scores[slot];
    }
    variance = sum;
  }

  private static double quantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  private static double density(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  int slot(int level) {
    return slotOfBucket.length == 0 ? level : slotOfBucket[margin.below(level) / rowsPerBucket];
  }

  /** The scores, in rising order, of this many rows spread evenly over the column. */
  double[] sortedScores(int rows) {
    double[] sorted = new double[rows];
    for (int row = 0, slot = 0; row < rows; row++) {
      while (below[slot + 1] <= (row + 0.5) * margin.n() / rows) {
        slot++;
      }
      sorted[row] = scores[slot];
    }
    return sorted;
  }

  /** The share of the rows that repeat a value. */
  double repeats() {
    return 1 - (double) margin.levels() / margin.n();
  }

  double smallestStep() {
    double least = Double.POSITIVE_INFINITY;
    for (int slot = 1; slot < scores.length; slot++) {
      least = Math.min(least, scores[slot] - scores[slot - 1]);
    }
    return least;
  }

  /** The score's coefficients on the orthonormal Hermite polynomials, from degree 1. */
  double[] series() {
    return Cache.get(
        new SeriesKey(margin), double[].class, 100 + margin.bytes() + 8 * TERMS, this::expand);
  }

  /** A step of height s at c adds s φ(c) h(c)/√k to degree k, h being the polynomial below. */
  private double[] expand() {
    double[] series = new double[TERMS];
    for (int first = 1, end = 1; first < scores.length; first = end) {
      double moment = 0;
      for (; end < scores.length && cuts[end] < cuts[first] + RESOLUTION; end++) {
        moment += (scores[end] - scores[end - 1]) * cuts[end];
      }
      double height = scores[end - 1] - scores[first - 1];
      double at = moment / height;
      double previous = 0;
      double current = height * density(at);
      for (int k = 1; k <= TERMS; k++) {
        double scale = 1 / ROOTS[k];
        series[k - 1] += current * scale;
        double next = at * scale * current - ROOTS[k - 1] * scale * previous;
        previous = current;
        current = next;
      }
    }
    return series;
  }
}
