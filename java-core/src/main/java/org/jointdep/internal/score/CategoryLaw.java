package org.jointdep.internal.score;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The law of a pair whose left column is unordered. Each view is a sum of squares over all its
 * categories, so their order cannot matter: for two unordered columns, (n − 1)/n times Pearson's
 * χ². With one stratum its law has the exact first three moments, and with more the exact first
 * two.
 */
final class CategoryLaw implements PairLaw {
  /** The right column's scores in each sum, from and to below; the last is the spread. */
  private static final int[][] RANGES = {{0, 1}, {0, 2}, {0, 4}, {0, 6}, {0, 8}, {1, 2}};

  /** The range of each of {@link PairViews#MEMBERS} but the last. */
  private static final int[] RANGE_OF = {0, 1, 2, 4, 0, 0, 0, 5, 2, 3};

  private final Basis a;
  private final Basis b;
  private final int strata;
  private final double[] mean;

  /** Each category's rows, and each right function's sum of squares. */
  private final double[] leftSize;

  private final double[] rightSize;
  private double freedom;

  /**
   * With strata, the covariances by packed left pair and packed right pair; with one, the right
   * scores' packed scatter.
   */
  private double[] covariance;

  private final int[][] ranges;
  private final SquaresLaw[] laws;

  CategoryLaw(Basis a, Basis b, int strata) {
    this.a = a;
    this.b = b;
    this.strata = strata;
    this.mean = new double[a.width * b.stride()];
    this.leftSize = new double[a.width];
    this.rightSize = new double[b.width];
    int right = strata > 1 || b.ordered ? Moments.packed(b.width, 0) : 0;
    this.covariance = new double[(strata > 1 ? Moments.packed(a.width, 0) : 1) * right];
    this.ranges = b.ordered ? RANGES.clone() : new int[][] {{0, b.width}};
    this.laws = new SquaresLaw[ranges.length];
  }

  @Override
  public void add(int stratum, Moments left, Moments right) {
    double n = left.n;
    int[] rows = IntStream.range(0, a.width).filter(i -> left.sum[i] > 0).toArray();
    int[] columns = IntStream.range(0, b.width).filter(j -> right.scatter(j, j) > 0).toArray();
    for (int i : rows) {
      for (int j = 0; j < b.width; j++) {
        mean[i * b.stride() + j] += left.sum[i] * right.sum[j] / n;
      }
    }
    if (rows.length < 2 || columns.length == 0) {
      return;
    }
    freedom += n - 1;
    Moments.addTo(leftSize, left.sum);
    for (int j : columns) {
      rightSize[j] += b.ordered ? right.scatter(j, j) : right.sum[j];
    }
    if (strata == 1 && b.ordered) {
      addScatter(0, 1, right, columns);
    }
    for (int p = 0; strata > 1 && p < rows.length; p++) {
      for (int q = 0; q <= p; q++) {
        int at = Moments.packed(rows[p], rows[q]) * Moments.packed(b.width, 0);
        addScatter(at, left.scatter(rows[p], rows[q]) / (n - 1), right, columns);
      }
    }
  }

  @Override
  public void finish() {
    int most = b.ordered ? (int) Math.max(1, Math.min(b.width, (freedom + 1) / 5)) : b.width;
    for (int k = 0; testable() && k < ranges.length; k++) {
      int to = Math.min(most, ranges[k][1]);
      ranges[k] = new int[] {ranges[k][0] < to ? ranges[k][0] : 0, to};
      if (k > 0 && Arrays.equals(ranges[k], ranges[k - 1])) {
        laws[k] = laws[k - 1];
      } else {
        laws[k] = strata > 1 ? stratified(ranges[k][0], to) : single(ranges[k][0], to);
      }
    }
    covariance = new double[0];
  }

  @Override
  public boolean testable() {
    return freedom > 0;
  }

  @Override
  public void judge(double[] cross, double[] firsts, PairViews views) {
    double[] squares = new double[b.width];
    for (int i = 0; i < a.width; i++) {
      for (int j = 0; j < b.width && leftSize[i] > 0; j++) {
        double centred = cross[i * b.stride() + j] - mean[i * b.stride() + j];
        squares[j] += centred * centred / leftSize[i];
      }
    }
    double[] logP = new double[ranges.length];
    for (int k = 0; k < ranges.length; k++) {
      double sum = 0;
      for (int j = ranges[k][0]; j < ranges[k][1]; j++) {
        sum += rightSize[j] > 0 ? squares[j] * freedom / rightSize[j] : 0;
      }
      double skew = a.mostSkew[a.width - 1] * b.mostSkew[ranges[k][1] - 1] / Math.sqrt(freedom);
      logP[k] = laws[k].logTail(Tails.damped(sum, laws[k], skew));
      if (k == 0) {
        views.excess(sum, laws[0]);
      }
    }
    for (int member = 0; member < RANGE_OF.length; member++) {
      views.logP[member] = logP[b.ordered ? RANGE_OF[member] : 0];
    }
  }

  private void addScatter(int at, double factor, Moments right, int[] columns) {
    for (int p = 0; p < columns.length; p++) {
      for (int q = 0; q <= p; q++) {
        covariance[at + Moments.packed(columns[p], columns[q])] +=
            factor * right.scatter(columns[p], columns[q]);
      }
    }
  }

  private SquaresLaw single(int from, int to) {
    Span left = categories(leftSize);
    if (!b.ordered) {
      return SquaresLaw.of(left, categories(rightSize));
    }
    Span right = from == 0 ? b.firstScores(to) : b.secondScore();
    SquaresLaw law = SquaresLaw.of(left, right.on(left.n()));
    // Gaps leave the scores correlated, which widens the law.
    double widening = Math.max(1, squaredCorrelations(0, from, to) / (to - from));
    return new SquaresLaw(
        law.mean(), law.variance() * widening, law.skewness() * Math.sqrt(widening));
  }

  private SquaresLaw stratified(int from, int to) {
    double trace = 0;
    double norm = 0;
    for (int i = 0; i < a.width; i++) {
      for (int k = 0; k <= i && leftSize[i] > 0; k++) {
        int at = Moments.packed(i, k) * Moments.packed(b.width, 0);
        if (leftSize[k] > 0) {
          norm += (i == k ? 1 : 2) * squaredCorrelations(at, from, to) / leftSize[i] / leftSize[k];
        }
        for (int j = from; i == k && j < to; j++) {
          if (rightSize[j] > 0) {
            trace += covariance[at + Moments.packed(j, j)] / (leftSize[i] * rightSize[j]);
          }
        }
      }
    }
    double variance = 2 * norm * freedom * freedom;
    return trace > 0
        ? new SquaresLaw(trace * freedom, variance, 2 * Math.sqrt(variance) / (trace * freedom))
        : SquaresLaw.chiSquare(0);
  }

  /** The squared norm of a packed matrix whose functions are scaled by their sizes. */
  private double squaredCorrelations(int at, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      for (int l = from; l <= j; l++) {
        double entry = covariance[at + Moments.packed(j, l)];
        sum += entry == 0 ? 0 : (j == l ? 1 : 2) * entry * entry / (rightSize[j] * rightSize[l]);
      }
    }
    return sum;
  }

  private static Span categories(double[] sizes) {
    return Span.ofCategories(Arrays.stream(sizes).mapToLong(Math::round).toArray());
  }
}
