package org.jointdep.internal.score;

import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jointdep.internal.run.Job;
import org.jspecify.annotations.Nullable;

/**
 * The functions of a column's level that the test multiplies: an ordered column's scores, or the
 * indicators of an unordered column's categories. Two categories count as ordered, since no view
 * depends on a column's direction.
 */
final class Basis implements Serializable {
  static final int STRIDE = Scores.MOST;

  private static final long serialVersionUID = 1;

  /** The first score's skewness when a column of two values has 45% of its rows at one. */
  private static final double LEANS_FROM = 0.2;

  final boolean ordered;

  /** Whether the levels came with an order, so that a trend has a direction. */
  final boolean directed;

  final int levels;

  /** Whether no level holds more than a tenth of the rows. */
  final boolean smooth;

  /** The size of the skewness of the most skewed of the first 1, 2, … functions. */
  final double[] mostSkew;

  /** The number of functions; 0 for a constant. */
  final int width;

  /** Score k of a level is at {@code level * STRIDE + k}. */
  final double[] table;

  /** The same by score and level. */
  final double[][] scores;

  /** The sums over all the column's rows. */
  final Moments whole;

  /** 1 or −1 if ties leave the column a long upper or lower tail, and otherwise 0. */
  final double lean;

  private final Scores source;

  /**
   * The spans of the first 1, 2, … scores, and last of the second alone. Only a pair with
   * categories asks for them. Threads that race for one find the same.
   */
  private final @Nullable Span[] spans;

  /** From the number of rows at each level, bin or category. */
  Basis(long[] counts, boolean ordered) {
    this.ordered = ordered || counts.length <= 2;
    this.directed = ordered;
    this.levels = counts.length;
    Scores scores = Scores.ordered(this.ordered ? counts : new long[0]);
    this.width = this.ordered ? scores.count() : levels;
    this.table = new double[this.ordered ? levels * STRIDE : 0];
    this.scores = new double[STRIDE][this.ordered ? levels : 0];
    this.source = scores;
    this.spans = new Span[scores.count() + 1];
    for (int k = 0; k < scores.count(); k++) {
      for (int level = 0; level < levels; level++) {
        table[level * STRIDE + k] = scores.score(k)[level];
      }
      this.scores[k] = scores.score(k);
    }
    long n = Arrays.stream(counts).sum();
    this.smooth = Arrays.stream(counts).allMatch(count -> 10 * count <= n);
    this.mostSkew = new double[width];
    for (int k = 0; k < width; k++) {
      double share = (double) counts[k] / n;
      double own = this.ordered ? scores.skew(k) : (1 - 2 * share) / Math.sqrt(share * (1 - share));
      mostSkew[k] = Math.max(Math.abs(own), k > 0 ? mostSkew[k - 1] : 0);
    }
    double skew = scores.count() > 0 ? scores.skew(0) : 0;
    this.lean = Math.abs(skew) < LEANS_FROM ? 0 : Math.signum(skew);
    this.whole = new Moments(this.ordered, width);
    whole.add(this.scores, Arrays.stream(counts).asDoubleStream().toArray());
  }

  /** Each column's basis. Columns with the same ties share one, which then stays in the cache. */
  static Basis[] of(List<Variable> columns, Job job) {
    record Ties(LongBuffer counts, boolean ordered) {}
    Map<Ties, Basis> known = new ConcurrentHashMap<>();
    Basis[] bases = new Basis[columns.size()];
    job.forEach(
        bases.length,
        (worker, j) ->
            bases[j] =
                known.computeIfAbsent(
                    new Ties(LongBuffer.wrap(columns.get(j).counts()), columns.get(j).ordered()),
                    ties -> new Basis(columns.get(j).counts(), ties.ordered)));
    return bases;
  }

  /** The length of a row of products with this basis on the right. */
  int stride() {
    return ordered ? STRIDE : width;
  }

  Span firstScores(int k) {
    return span(k - 1, 0, k);
  }

  Span secondScore() {
    return span(spans.length - 1, 1, 2);
  }

  private Span span(int slot, int from, int to) {
    Span span = spans[slot];
    if (span == null) {
      span = Span.of(source, from, to);
      spans[slot] = span;
    }
    return span;
  }

  /** The mean first score of rows counted by level; {@code map} gives unordered levels' codes. */
  double meanFirst(long[] counts, int[] map) {
    double sum = 0;
    for (int level = 0; level < counts.length; level++) {
      sum += counts[level] == 0 ? 0 : counts[level] * first(map.length > 0 ? map[level] : level);
    }
    return sum / Math.max(1, Arrays.stream(counts).sum());
  }

  /** The mean first score of a range of rows. */
  double meanFirst(int[] level, int from, int to) {
    return Arrays.stream(level, from, to)
        .filter(value -> value >= 0)
        .mapToDouble(this::first)
        .average()
        .orElse(0);
  }

  private double first(int level) {
    return table[level * STRIDE];
  }
}
