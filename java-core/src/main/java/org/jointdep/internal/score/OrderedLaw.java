package org.jointdep.internal.score;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The law of two ordered columns' coefficients. A coefficient is a centred sum of products over its
 * exact standard deviation. Gaps and strata correlate the coefficients, so a view first makes them
 * uncorrelated again, in a {@link Block}.
 */
final class OrderedLaw implements PairLaw {
  private static final int W = Basis.STRIDE;
  private static final int PACKED = Moments.packed(W, 0);
  private static final int PACKED_SIX = Moments.packed(6, 0);
  private static final int SPREAD = W + 1;

  private final int leftWidth;
  private final int rightWidth;
  private final boolean whole;

  /** Whether ties are light, so that the later scores have tails as short as the first. */
  private final boolean smooth;

  private final double[] mean = new double[W * W];

  /** The variances, and once finished one over their roots, or 0 for a coefficient not in use. */
  private final double[] scale = new double[W * W];

  private final double[] skew = new double[W * W];
  private double kurtosis;
  private double freedom;

  /** The covariances, by packed left pair and packed right pair. */
  private double @Nullable [] covariance;

  private final @Nullable TrendsByStratum byStratum;
  private Block curve = Block.CURVE;
  private Block reverseCurve = Block.REVERSE_CURVE;
  private Block patch = Block.PATCH;
  private int narrowest;

  OrderedLaw(Basis a, Basis b, int strata, boolean whole) {
    this.leftWidth = a.width;
    this.rightWidth = b.width;
    this.whole = whole;
    this.smooth = a.smooth && b.smooth;
    this.covariance = whole ? null : new double[PACKED * PACKED];
    this.byStratum = strata > 1 ? new TrendsByStratum(strata) : null;
  }

  @Override
  public void add(int stratum, Moments a, Moments b) {
    double n = a.n;
    double[] squares = new double[rightWidth];
    double[] cubes = new double[rightWidth];
    for (int j = 0; j < rightWidth; j++) {
      squares[j] = n > 1 ? b.scatter(j, j) / (n - 1) : 0;
      cubes[j] = n > 2 ? b.centredCubes(j) * n / ((n - 1) * (n - 2)) : 0;
    }
    for (int i = 0; i < leftWidth; i++) {
      double average = a.sum[i] / n;
      double square = a.scatter(i, i);
      double cube = a.centredCubes(i);
      for (int j = 0; j < rightWidth; j++) {
        mean[i * W + j] += average * b.sum[j];
        scale[i * W + j] += square * squares[j];
        skew[i * W + j] += cube * cubes[j];
      }
    }
    double variance = a.scatter(0, 0) * squares[0];
    if (variance <= 0) {
      return;
    }
    freedom += n - 1;
    double excess = kurtosis(a, b);
    kurtosis += excess * variance * variance;
    if (byStratum != null) {
      byStratum.add(stratum, n, a.sum[0] * b.sum[0] / n, variance, excess);
    }
    if (covariance != null) {
      addCovariance(a, b, covariance);
    }
  }

  @Override
  public void finish() {
    if (!testable()) {
      return;
    }
    kurtosis /= scale[0] * scale[0];
    int most = (int) Math.max(1, Math.min(W, (freedom + 1) / 5));
    narrowest = Math.min(most, Math.min(leftWidth, rightWidth));
    for (int at = 0; at < scale.length; at++) {
      boolean used = scale[at] > 0 && at / W < most && at % W < most;
      scale[at] = used ? 1 / Math.sqrt(scale[at]) : 0;
      skew[at] *= scale[at] * scale[at] * scale[at];
    }
    double[] packed = covariance;
    if (packed != null) {
      Block.Correlation correlation =
          (p, q) ->
              packed[Moments.packed(p / W, q / W) * PACKED + Moments.packed(p % W, q % W)]
                  * scale[p]
                  * scale[q];
      curve = curve.decorrelating(correlation);
      reverseCurve = reverseCurve.decorrelating(correlation);
      patch = patch.decorrelating(correlation);
      covariance = null;
    }
  }

  @Override
  public boolean testable() {
    return freedom > 0;
  }

  @Override
  public void judge(double[] cross, double[] firsts, PairViews views) {
    double[] c = views.coefficients;
    double all = 0;
    for (int at = 0; at < c.length; at++) {
      c[at] = (cross[at] - mean[at]) * scale[at];
      all += c[at] * c[at];
    }
    views.trend = c[0];
    views.trendSkew = skew[0];
    views.excess(c[0] * c[0], SquaresLaw.ofSquare(skew[0], kurtosis));
    if (scale[SPREAD] > 0) {
      views.spread = c[SPREAD];
      views.spreadSkew = skew[SPREAD];
    }
    if (whole && all < views.negligible) {
      Arrays.fill(views.logP, 0, PairViews.STRATA, 0);
      return;
    }
    double trend = Tails.square(c[0], skew[0], kurtosis);
    views.logP[PairViews.TREND] = logTail(trend, 1, 1);
    judge(curve, c, trend, false, views, PairViews.CURVES);
    judge(reverseCurve, c, trend, false, views, PairViews.REVERSE_CURVES);
    judge(patch, c, trend, true, views, PairViews.PATCHES);
    views.logP[PairViews.SPREAD] =
        scale[SPREAD] > 0
            ? logTail(Tails.square(c[SPREAD], skew[SPREAD], 0), 1, 1)
            : views.logP[PairViews.TREND];
    if (byStratum != null) {
      views.logP[PairViews.STRATA] = byStratum.logTail(firsts);
    }
  }

  private void judge(Block block, double[] c, double trend, boolean patch, PairViews out, int to) {
    double[] z = block.coefficients(c, out.ordered);
    double squares = trend;
    int df = 1;
    int earlier = 1;
    double mostSkew = 0;
    double logP = out.logP[PairViews.TREND];
    for (int view = 0, k = 1; view < block.ends.length; view++) {
      for (; k < block.ends[view]; k++) {
        int at = block.order[k];
        if (scale[at] > 0) {
          double size = Tails.unskewed(z[k], skew[at]);
          squares += size * size;
          mostSkew = Math.max(mostSkew, Math.abs(skew[at]));
          df++;
        }
      }
      if (df > earlier) {
        // Freeing skewed coefficients of each other moves their skew to where it is not corrected.
        double sum =
            byStratum != null
                ? Tails.damped(squares, SquaresLaw.chiSquare(df), 2 * mostSkew)
                : squares;
        logP = logTail(sum, df, patch ? Math.min(narrowest, 4 + 2 * view) : 1);
        earlier = df;
      }
      out.logP[to + view] = logP;
    }
  }

  /**
   * The χ² tail, shortened as Bartlett's correction shortens it: a sum of squares of this rank
   * cannot pass the rank times n. Without that, wide tables of few rows would lose much power.
   */
  private double logTail(double squares, int df, int rank) {
    if (squares <= df + 2 || kurtosis > -1e-7 || (df > 1 && !smooth)) {
      return Tails.logChiSquare(squares, df);
    }
    double perSquare = -kurtosis / (6 * rank);
    double share = Math.min(0.85, squares * perSquare);
    double stretch = -Tails.log(1 - share) / share * (1 - (df + 2) * perSquare / 2);
    return Tails.logChiSquare(squares * Math.max(1, stretch), df);
  }

  /** The exact excess kurtosis of first × first in one stratum. */
  private static double kurtosis(Moments a, Moments b) {
    double n = a.n;
    if (n < 4) {
      return n < 3 ? -2 : -1.5;
    }
    double left = a.centredFourths() / (a.scatter(0, 0) * a.scatter(0, 0));
    double right = b.centredFourths() / (b.scatter(0, 0) * b.scatter(0, 0));
    return SquaresLaw.variance(n, 1, left, 1, right) - 2;
  }

  private void addCovariance(Moments a, Moments b, double[] packed) {
    double[] right = new double[Moments.packed(rightWidth, 0)];
    for (int j = 0, q = 0; j < rightWidth; j++) {
      for (int l = 0; l <= j; l++) {
        right[q++] = b.scatter(j, l) / (a.n - 1);
      }
    }
    for (int i = 0, p = 0; i < leftWidth; i++) {
      for (int k = 0; k <= i; k++, p++) {
        double left = a.scatter(i, k);
        int needed = Math.min(right.length, i == 0 ? PACKED : i < 6 ? PACKED_SIX : 1);
        for (int q = 0; q < needed; q++) {
          packed[p * PACKED + q] += left * right[q];
        }
      }
    }
  }
}
