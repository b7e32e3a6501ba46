package org.jointdep.internal.scores.pairwise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.conditioning.StratumScores;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.law.SquaresLaw;
import org.jointdep.internal.scores.law.Tails;

/**
 * The law of a pair whose left column is unordered. Each view is a sum of squares over all its
 * categories, so their order cannot matter: for two unordered columns, (n − 1)/n times Pearson's
 * χ².
 *
 * <p>The sum gets two tails, each of which errs on the safe side, and the smaller counts. One has
 * the sum's moments under shuffling, and suits a table that is sparse throughout. The other turns
 * each cell into a normal deviate first, so that one rare category cannot hide the rest.
 */
final class CategoryLaw implements ShuffleLaw {
  /** The variance needs all pairs of strata, of which this many are enough to estimate it. */
  private static final int MOST_OVERLAPS = 40_000;

  /** The right column's scores from and to below, and the laws of their sum. */
  private record Range(
      int from, int to, SquaresLaw dense, SquaresLaw sparse, double jump, double alike) {}

  private final StratumScores a;
  private final StratumScores b;
  private final double[] mean;

  /** The strata in which both columns vary. */
  private final int[] live;

  /** There, each category's rows, and each right function's sum of squares. */
  private final double[] leftSize;

  private final double[] rightSize;

  /**
   * Each function's skewness, as Pearson's residuals have it, and the right ones' excess kurtosis.
   */
  private final double[] leftSkew;

  private final double[] rightSkew;
  private final double[] rightKurtosis;
  private final Range[] ranges = new Range[PairViews.STRATA];
  private double freedom;

  CategoryLaw(StratumScores a, StratumScores b) {
    this.a = a;
    this.b = b;
    mean = new double[a.width() * b.width()];
    leftSize = new double[a.width()];
    rightSize = new double[b.width()];
    rightSkew = new double[b.width()];
    rightKurtosis = new double[b.width()];
    live = IntStream.range(0, a.strata()).filter(s -> varies(a, s) && varies(b, s)).toArray();
    for (int s = 0; s < a.strata(); s++) {
      for (int i = 0; i < a.width(); i++) {
        for (int j = 0; a.mean(s, i) > 0 && j < b.width(); j++) {
          mean[i * b.width() + j] += a.size(s) * a.mean(s, i) * b.mean(s, j);
        }
      }
    }
    for (int s : live) {
      freedom += a.size(s) - 1;
      Arrays.setAll(leftSize, i -> leftSize[i] + a.size(s) * a.mean(s, i));
      for (int j = 0; j < b.width(); j++) {
        rightSize[j] += b.ordered() ? b.powerSum(s, j, 2) : b.size(s) * b.mean(s, j);
        rightSkew[j] += b.ordered() ? b.powerSum(s, j, 3) : b.size(s) * b.mean(s, j);
        rightKurtosis[j] += b.ordered() ? b.powerSum(s, j, 4) : b.size(s) * b.mean(s, j);
      }
    }
    double n = freedom + live.length;
    leftSkew = Arrays.stream(leftSize).map(size -> size > 0 ? 1 / Math.sqrt(size) : 0).toArray();
    for (int j = 0; j < b.width(); j++) {
      double size = Math.max(Double.MIN_NORMAL, rightSize[j]);
      rightSkew[j] = rightSkew[j] / size * Math.sqrt(n) / Math.sqrt(size);
      rightKurtosis[j] = Math.max(0, rightKurtosis[j] / size * n / size - 3);
    }
    int most = b.ordered() ? (int) Math.max(1, Math.min(b.width(), (freedom + 1) / 5)) : b.width();
    Map<Integer, Range> known = new HashMap<>();
    for (int m = 0; freedom > 0 && m < ranges.length; m++) {
      int to = b.ordered() ? Math.min(most, PairViews.MEMBERS.get(m).right()) : most;
      int from = m == PairViews.SPREAD && b.ordered() ? to - 1 : 0;
      ranges[m] = known.computeIfAbsent(2 * to + from, key -> range(from, to));
    }
  }

  private static boolean varies(StratumScores column, int s) {
    return column.ordered()
        ? column.powerSum(s, 0, 2) > 0
        : IntStream.range(0, column.width()).filter(k -> column.mean(s, k) > 0).count() > 1;
  }

  private Range range(int from, int to) {
    SquaresLaw pooled =
        SquaresLaw.of(a.scored().projection(1), b.scored().projection(from > 0 ? 0 : to));
    SquaresLaw dense = a.strata() == 1 ? SquaresLaw.chiSquare(pooled.mean()) : stratified(from, to);
    double[] right =
        IntStream.range(from, to)
            .mapToDouble(j -> Math.max(Math.abs(rightSkew[j]), Math.sqrt(rightKurtosis[j])))
            .toArray();
    return new Range(
        from,
        to,
        dense,
        a.strata() == 1 ? pooled : dense.asSparseAs(pooled),
        most(leftSkew) * most(right),
        alike(leftSkew) * alike(right));
  }

  private static double most(double[] skews) {
    return Arrays.stream(skews).max().orElse(0);
  }

  private static double alike(double[] skews) {
    double most = most(skews);
    return most > 0 ? Arrays.stream(skews).map(skew -> Math.pow(skew / most, 4)).sum() : 1;
  }

  /** The sum's mean and variance, were its terms normal with the covariance Σ A ⊗ B/(size − 1). */
  private SquaresLaw stratified(int from, int to) {
    double[][] left = Arrays.stream(live).mapToObj(s -> shares(a, s)).toArray(double[][]::new);
    double[][] right =
        Arrays.stream(live)
            .mapToObj(s -> b.ordered() ? scatter(s, from, to) : shares(b, s))
            .toArray(double[][]::new);
    int band = Math.min(live.length, Math.max(2, MOST_OVERLAPS / live.length));
    double trace = 0;
    double norm = 0;
    for (int p = 0; p < live.length; p++) {
      int s = live[p];
      double own =
          b.ordered()
              ? IntStream.range(from, to)
                  .mapToDouble(j -> rightSize[j] > 0 ? b.powerSum(s, j, 2) / rightSize[j] : 0)
                  .sum()
              : a.size(s) * trace(right[p], rightSize);
      trace += own * weight(s) * trace(left[p], leftSize);
      for (int step = 0; step < band; step++) {
        int q = (p + step) % live.length;
        double overlap =
            b.ordered()
                ? Dots.dot(right[p], right[q])
                : a.size(s) * a.size(live[q]) * overlap(right[p], right[q], rightSize);
        overlap *= weight(s) * weight(live[q]) * overlap(left[p], left[q], leftSize);
        norm += step == 0 ? overlap : overlap * (live.length - 1) / (band - 1);
      }
    }
    double variance = 2 * norm * freedom * freedom;
    return new SquaresLaw(trace * freedom, variance, 2 * Math.sqrt(variance) / (trace * freedom));
  }

  private double weight(int s) {
    return a.size(s) / (a.size(s) - 1);
  }

  private static double[] shares(StratumScores column, int s) {
    return IntStream.range(0, column.width()).mapToDouble(k -> column.mean(s, k)).toArray();
  }

  /** The right scores' scaled sums of products, so packed that a dot product gives an overlap. */
  private double[] scatter(int s, int from, int to) {
    double[] packed = b.scatter(s);
    for (int j = 0, at = 0; j < b.width(); j++) {
      for (int k = 0; k <= j; k++, at++) {
        boolean used = k >= from && j < to && rightSize[j] * rightSize[k] > 0;
        packed[at] *= used ? Math.sqrt((j == k ? 1 : 2) / (rightSize[j] * rightSize[k])) : 0;
      }
    }
    return packed;
  }

  /** tr(PD), where P = diag(p) − ppᵀ and D = diag(1/size). */
  private static double trace(double[] p, double[] size) {
    return IntStream.range(0, p.length)
        .mapToDouble(k -> p[k] > 0 ? p[k] * (1 - p[k]) / size[k] : 0)
        .sum();
  }

  /** tr(PDQD). */
  private static double overlap(double[] p, double[] q, double[] size) {
    double diagonal = 0;
    double inner = 0;
    for (int k = 0; k < p.length; k++) {
      if (p[k] * q[k] > 0) {
        double both = p[k] * q[k] / size[k];
        diagonal += both * (1 - p[k] - q[k]) / size[k];
        inner += both;
      }
    }
    return diagonal + inner * inner;
  }

  @Override
  public double freedom() {
    return freedom;
  }

  @Override
  public double centred(PairSums sums, int j, int k) {
    return sums.get(j, k) - mean[j * b.width() + k];
  }

  @Override
  public void judge(PairSums sums, PairViews views) {
    double[] squares = new double[b.width()];
    double[] deviates = new double[b.width()];
    for (int j = 0; j < b.width(); j++) {
      double scale = rightSize[j] > 0 ? Math.sqrt(freedom / rightSize[j]) : 0;
      for (int i = 0; i < a.width(); i++) {
        double c = centred(sums, i, j) * leftSkew[i] * scale;
        double z =
            Tails.deviate(
                c, leftSkew[i] * rightSkew[j], leftSkew[i] * leftSkew[i] * rightKurtosis[j]);
        squares[j] += c * c;
        deviates[j] += z * z;
      }
    }
    IdentityHashMap<Range, Double> known = new IdentityHashMap<>(8);
    for (int m = 0; m < ranges.length; m++) {
      views.logP[m] =
          known.computeIfAbsent(
              ranges[m],
              range ->
                  Math.min(
                      range.dense.logTail(sum(deviates, range)),
                      range.sparse.logTail(sum(squares, range), range.jump, range.alike)));
    }
    views.lean = 0;
    views.excess(sum(squares, ranges[0]), ranges[0].sparse);
  }

  private static double sum(double[] byScore, Range range) {
    double sum = 0;
    for (int j = range.from; j < range.to; j++) {
      sum += byScore[j];
    }
    return sum;
  }
}
