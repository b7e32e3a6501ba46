package org.jointdep.internal.scores.pairwise;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.conditioning.StratumScores;
import org.jointdep.internal.scores.law.FisherTail;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.law.SquaresLaw;
import org.jointdep.internal.scores.law.StratifiedFourfold;
import org.jointdep.internal.scores.law.Tails;
import org.jointdep.internal.scores.law.TrendsByStratum;
import org.jspecify.annotations.Nullable;

/**
 * The law of two ordered columns' coefficients. A coefficient is a centred sum of products over its
 * exact standard deviation, and its exact skewness and kurtosis turn it into a normal deviate.
 * Strata leave the coefficients somewhat correlated, which widens the law of a sum of their
 * squares. Tables of two by two have an exact law.
 */
final class OrderedLaw implements ShuffleLaw {
  private static final int W = ScoredColumn.MOST;
  private static final int SPREAD = W + 1;

  /** The places of the coefficients that the views use. */
  private static final int[] SUMMED =
      IntStream.range(0, W * W).filter(at -> at % W < PairSums.across(at / W)).toArray();

  private final StratumScores a;
  private final StratumScores b;
  private final double[] mean = new double[W * W];

  /** One over each standard deviation, or 0 for a coefficient that is not in use. */
  private final double[] scale = new double[W * W];

  private final double[] skew = new double[W * W];
  private final double[] kurtosis = new double[W * W];

  /** For each member, the number of its coefficients, and how much their correlations widen it. */
  private final int[] df = new int[PairViews.STRATA];

  private final double[] widening = new double[PairViews.STRATA];
  private final TrendsByStratum byStratum = new TrendsByStratum();
  private final boolean leftSmooth;
  private final boolean rightSmooth;
  private final double lean;
  private final int narrowest;
  private double freedom;
  private @Nullable LongToDoubleFunction exact;

  OrderedLaw(StratumScores a, StratumScores b) {
    this.a = a;
    this.b = b;
    leftSmooth = a.smooth();
    rightSmooth = b.smooth();
    lean = a.lean() * b.lean();
    for (int s = 0; s < a.strata(); s++) {
      add(s);
    }
    int most = (int) Math.max(1, Math.min(W, (freedom + 1) / 5));
    narrowest = Math.min(most, Math.min(a.width(), b.width()));
    for (int at = 0; at < scale.length; at++) {
      if (scale[at] > 0 && at / W < most && at % W < most) {
        double precision = 1 / scale[at];
        scale[at] = Math.sqrt(precision);
        skew[at] *= precision * scale[at];
        kurtosis[at] *= precision * precision;
      } else {
        scale[at] = 0;
      }
    }
    double[][] covariance = a.strata() > 1 ? covariance() : null;
    for (int m = 0; m < df.length; m++) {
      PairViews.Member member = PairViews.MEMBERS.get(m);
      for (int j = 0; j < member.left(); j++) {
        for (int k = 0; k < member.right(); k++) {
          df[m] += scale[j * W + k] > 0 ? 1 : 0;
        }
      }
      widening[m] =
          covariance == null || df[m] < 2 ? 1 : squaredCorrelations(covariance, member) / df[m];
    }
    if (a.scored().steps() == 2 && b.scored().steps() == 2) {
      exact = fourfold();
    }
  }

  /** Adds a stratum's cumulants, with the variances in {@link #scale} for now. */
  private void add(int s) {
    double n = a.size(s);
    double[] squares = new double[b.width()];
    double[] cubes = new double[b.width()];
    double[] excess = new double[b.width()];
    for (int k = 0; k < squares.length && n > 1; k++) {
      squares[k] = b.powerSum(s, k, 2) / (n - 1);
      cubes[k] = n > 2 ? b.powerSum(s, k, 3) * n / ((n - 1) * (n - 2)) : 0;
      excess[k] = n > 3 ? excess(b, s, k) * (n - 1) / ((n + 1) * n * (n - 2) * (n - 3)) : 0;
    }
    for (int j = 0; j < a.width(); j++) {
      double total = n * a.mean(s, j);
      double square = a.powerSum(s, j, 2);
      double cube = a.powerSum(s, j, 3);
      double own = excess(a, s, j);
      for (int k = 0; k < Math.min(squares.length, PairSums.across(j)); k++) {
        double variance = square * squares[k];
        double heavy = own * excess[k] - 6 / (n + 1);
        mean[j * W + k] += total * b.mean(s, k);
        scale[j * W + k] += variance;
        skew[j * W + k] += cube * cubes[k];
        kurtosis[j * W + k] += heavy * variance * variance;
        if (j + k == 0 && variance > 0) {
          freedom += n - 1;
          byStratum.add(
              s,
              n,
              total * b.mean(s, 0),
              variance,
              cube * cubes[0] / (variance * Math.sqrt(variance)),
              heavy);
        }
      }
    }
  }

  /** One column's factor in a coefficient's exact kurtosis; see {@link SquaresLaw}. */
  private static double excess(StratumScores column, int s, int k) {
    double n = column.size(s);
    double square = column.powerSum(s, k, 2);
    return square > 0
        ? n * (n + 1) * column.powerSum(s, k, 4) / (square * square) - 3 * (n - 1)
        : 0;
  }

  /** Σ A ⊗ B/(size − 1) over the strata, as in the generalized Cochran-Mantel-Haenszel test. */
  private double[][] covariance() {
    double[][] packed = new double[packed(a.width(), 0)][packed(b.width(), 0)];
    for (int s = 0; s < a.strata(); s++) {
      if (a.size(s) > 1) {
        double[] left = a.scatter(s);
        double[] right = b.scatter(s);
        for (int at = 0; at < left.length; at++) {
          Dots.add(packed[at], left[at] / (a.size(s) - 1), right);
        }
      }
    }
    return packed;
  }

  private double squaredCorrelations(double[][] covariance, PairViews.Member member) {
    int across = Math.min(member.right(), b.width());
    int size = Math.min(member.left(), a.width()) * across;
    double sum = 0;
    for (int p = 0; p < size; p++) {
      for (int q = 0; q <= p; q++) {
        double r = covariance[packed(p / across, q / across)][packed(p % across, q % across)];
        r *= scale[p / across * W + p % across] * scale[q / across * W + q % across];
        sum += (p == q ? 1 : 2) * r * r;
      }
    }
    return sum;
  }

  private static int packed(int i, int j) {
    return i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i;
  }

  /** The exact log p-value for each count in the upper corner, or null if that is too dear. */
  private @Nullable LongToDoubleFunction fourfold() {
    Map<Long, Double> known = new ConcurrentHashMap<>();
    if (a.strata() == 1) {
      return corner ->
          known.computeIfAbsent(
              corner, cell -> FisherTail.logP(cell, upper(a, 0), upper(b, 0), (long) a.size(0)));
    }
    StratifiedFourfold law = new StratifiedFourfold();
    for (int s = 0; s < a.strata(); s++) {
      if (!law.add((double) upper(a, s), (double) upper(b, s), a.size(s))) {
        return null;
      }
    }
    return law::logP;
  }

  private static long upper(StratumScores column, int stratum) {
    return Math.round(column.size(stratum) * column.mean(new double[] {0, 1}, stratum));
  }

  /** The rows at both upper steps of a 2 × 2 table, in which the sum of products is linear. */
  private long corner(PairSums sums) {
    double[] x = a.tables().get(0);
    double[] y = b.tables().get(0);
    double sum = sums.get(0, 0) - x[0] * y[0] * a.scored().n();
    sum -=
        (x[1] - x[0]) * y[0] * a.scored().counts()[1]
            + x[0] * (y[1] - y[0]) * b.scored().counts()[1];
    return Math.round(sum / ((x[1] - x[0]) * (y[1] - y[0])));
  }

  @Override
  public double freedom() {
    return freedom;
  }

  @Override
  public double centred(PairSums sums, int j, int k) {
    return sums.get(j, k) - mean[j * W + k];
  }

  @Override
  public void judge(PairSums sums, PairViews views) {
    double[] c = new double[W * W];
    double all = 0;
    for (int at : SUMMED) {
      c[at] = centred(sums, at / W, at % W) * scale[at];
      all += c[at] * c[at];
    }
    views.trend = c[0];
    views.trendSkew = skew[0];
    views.lean = lean;
    views.excess(c[0] * c[0], SquaresLaw.ofSquare(skew[0], kurtosis[0]));
    if (scale[SPREAD] > 0) {
      views.spread = c[SPREAD];
      views.spreadSkew = skew[SPREAD];
    }
    byStratum.judge(sums.firsts, views);
    if (exact != null || all < views.negligible) {
      Arrays.fill(
          views.logP, 0, PairViews.STRATA, exact == null ? 0 : exact.applyAsDouble(corner(sums)));
      return;
    }
    for (int at : SUMMED) {
      double z = Tails.deviate(c[at], skew[at], kurtosis[at]);
      c[at] = z * z;
    }
    for (int m = 0; m < df.length; m++) {
      PairViews.Member member = PairViews.MEMBERS.get(m);
      if (m == PairViews.SPREAD && scale[SPREAD] > 0) {
        views.logP[m] = logTail(c[SPREAD], 1, 1, 1, leftSmooth && rightSmooth);
      } else if (m > 0 && (m == PairViews.SPREAD || df[m] == 1)) {
        views.logP[m] = views.logP[PairViews.TREND];
      } else {
        double squares = 0;
        for (int j = 0; j < member.left(); j++) {
          for (int k = 0; k < member.right(); k++) {
            squares += c[j * W + k];
          }
        }
        int rank = Math.min(narrowest, Math.min(member.left(), member.right()));
        views.logP[m] =
            logTail(
                squares,
                df[m],
                widening[m],
                rank,
                m == 0 ? leftSmooth || rightSmooth : leftSmooth && rightSmooth);
      }
    }
  }

  /**
   * The χ² tail, shortened as Bartlett's correction shortens it: a sum of squares of this rank
   * cannot pass the rank times n. Without that, wide tables of few rows would lose much power.
   * Heavy ties leave the tail in lumps, and it is then not shortened.
   */
  private double logTail(double squares, int count, double wider, int rank, boolean smooth) {
    double stretch = 1;
    if (squares > count + 2 && kurtosis[0] < -1e-7 && smooth) {
      double perSquare = -kurtosis[0] / (6 * rank);
      double share = Math.min(0.85, squares * perSquare);
      stretch = Math.max(1, -Tails.log(1 - share) / share * (1 - (count + 2) * perSquare / 2));
    }
    return Tails.logChiSquare(squares * stretch / wider, count / wider);
  }
}
