package org.jointdep.internal.map;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jointdep.internal.score.Scores;
import org.jointdep.internal.score.Span;
import org.jspecify.annotations.Nullable;

/**
 * All that a pair needs of one of its columns, found from the counts of its {@link Steps} alone.
 * Threads may share one.
 *
 * <p>An ordered column has ten features: its scores, then the first score's square and cube, which
 * serve the correlation's interval. Each is rounded to a multiple of 2^−b, with 2^(2b)·n at most
 * 2^52. Their mean squares are 1, so every partial sum of their products is exact in a double: no
 * order of summation, thread count or processor can change a digit. An unordered column's features
 * are the indicators of its categories.
 */
public final class Side {
  static final int SQUARE = Scores.MOST;
  static final int CUBE = SQUARE + 1;
  static final int FEATURES = CUBE + 1;

  private final long[] counts;
  private final long n;
  private final @Nullable Scores scores;
  private final double[] features;
  private final double[] scale = new double[FEATURES];
  private final AtomicReferenceArray<@Nullable Span> spans =
      new AtomicReferenceArray<>(Scores.MOST + 1);
  private final AtomicReferenceArray<@Nullable Expansion> expansions =
      new AtomicReferenceArray<>(2);
  private final double[] mean = new double[FEATURES];
  private double fourthMoment;

  public Side(Steps steps) {
    counts = steps.counts();
    n = Arrays.stream(counts).sum();
    scores = steps.ordered() ? Scores.ordered(counts) : null;
    features = new double[steps.ordered() ? counts.length * FEATURES : 0];
    if (scores != null && scores.count() > 0) {
      tabulate(scores);
    }
  }

  private void tabulate(Scores from) {
    double unit = Math.scalb(1.0, (Long.numberOfLeadingZeros(n) - 12) / 2);
    for (int k = 0; k < from.count(); k++) {
      round(k, from.score(k), 1, unit);
    }
    for (int step = 0; step < counts.length; step++) {
      double count = (double) counts[step];
      for (int k = 0; k < Scores.MOST; k++) {
        mean[k] += count * features[step * FEATURES + k];
      }
    }
    Arrays.setAll(mean, k -> mean[k] / n);
    double[] first = from.score(0);
    double[] square = new double[first.length];
    double[] cube = new double[first.length];
    double fourth = 0;
    double sixth = 0;
    double rounded = 0;
    for (int step = 0; step < first.length; step++) {
      square[step] = first[step] * first[step];
      cube[step] = square[step] * first[step];
    }
    for (int step = 0; step < first.length; step++) {
      rounded += counts[step] * features[step * FEATURES] * features[step * FEATURES];
      fourth += counts[step] * square[step] * square[step];
      sixth += counts[step] * cube[step] * cube[step];
    }
    // A column and its copy then have a mean product of 1, whatever the rounding.
    scale[0] = 1 / Math.sqrt(rounded / n - mean[0] * mean[0]);
    fourthMoment = fourth / n;
    round(SQUARE, square, Math.sqrt(fourth / n), unit);
    round(CUBE, cube, Math.sqrt(sixth / n), unit);
  }

  private void round(int feature, double[] values, double size, double unit) {
    double up = unit / size;
    double down = 1 / unit;
    for (int step = 0; step < values.length; step++) {
      features[step * FEATURES + feature] = Math.rint(values[step] * up) * down;
    }
    scale[feature] = size;
  }

  public boolean ordered() {
    return scores != null;
  }

  public long n() {
    return n;
  }

  /** The number of scores; 0 for a column that does not vary. */
  public int rank() {
    return scores != null ? scores.count() : Math.max(0, counts.length - 1);
  }

  /** How many scores "the first k" are. */
  int rank(int k) {
    return ordered() ? Math.min(k, rank()) : rank();
  }

  int steps() {
    return counts.length;
  }

  long[] counts() {
    return counts;
  }

  /** The number of features. */
  int width() {
    return ordered() ? FEATURES : counts.length;
  }

  /** An ordered column's features, step after step. */
  double[] features() {
    return features;
  }

  /** What turns a rounded feature back into its score, square or cube. */
  double scale(int feature) {
    return scale[feature];
  }

  /**
   * What centres a feature: a category's share, or the mean that rounding gave a score, which
   * counts at millions of rows. The square and the cube are not centred.
   */
  double mean(int feature) {
    return ordered() ? mean[feature] : (double) counts[feature] / n;
  }

  Scores scores() {
    return Objects.requireNonNull(scores);
  }

  /** The first score's mean fourth power. */
  double fourthMoment() {
    return fourthMoment;
  }

  Span span(int k) {
    int slot = ordered() ? rank(k) : 0;
    Span span = spans.get(slot);
    if (span == null) {
      span = ordered() ? Span.of(scores(), k) : Span.ofCategories(counts);
      spans.set(slot, span);
    }
    return span;
  }

  Expansion expansion(boolean lengthy) {
    Expansion expansion = expansions.get(lengthy ? 1 : 0);
    if (expansion == null) {
      expansion = new Expansion(scores(), fourthMoment, lengthy);
      expansions.set(lengthy ? 1 : 0, expansion);
    }
    return expansion;
  }

  /** About how much of the heap it holds. */
  long bytes() {
    return 16_000 + 200L * counts.length;
  }
}
