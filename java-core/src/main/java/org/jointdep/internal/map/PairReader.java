package org.jointdep.internal.map;

import org.apache.commons.math3.util.FastMath;
import org.jointdep.Shape;
import org.jointdep.internal.score.Tails;

/** Turns a pair's coefficients into its p-value, correlation, strength and shape. */
@SuppressWarnings("EnumOrdinal") // The views index one small array for each pair.
public final class PairReader {
  /** A view looks at the first {@code left} by the first {@code right} scores. */
  private enum View {
    PATCH_6(6, 6, 2),
    PATCH_4(4, 4, 2),
    CURVE_8(1, 8, 2),
    CURVE_4(1, 4, 2),
    CURVE_2(1, 2, 8),
    SPREAD(2, 2, 6),
    TREND(1, 1, 40);

    final int left;
    final int right;
    final double weight;
    final double logWeight;

    View(int left, int right, double weight) {
      this.left = left;
      this.right = right;
      this.weight = weight;
      logWeight = FastMath.log(weight);
    }
  }

  private static final View[] VIEWS = View.values();

  /** Below this p-value a view other than the trend may set the strength. */
  private static final double LOG_CLEAR = FastMath.log(0.01);

  private static final double LOG_ALPHA = FastMath.log(PairTable.ALPHA);
  private static final double MONOTONE = 0.8;
  private static final double CURVED = 0.75;

  private final Correlation.Confidence confidence;

  public PairReader(double confidence) {
    this.confidence = Correlation.Confidence.of(confidence);
  }

  /** A pair's numbers from its sums over all its complete rows. */
  public PairNumbers read(Side left, Side right, PairSums sums) {
    return PairSums.serves(left, right)
        ? read(new SummedCoefficients(left, right, sums))
        : PairNumbers.untested(left.n());
  }

  /** The same from the steps of those rows. */
  PairNumbers read(Side left, int[] leftStep, Side right, int[] rightStep) {
    if (!PairSums.serves(left, right)) {
      return PairNumbers.untested(left.n());
    }
    PairSums sums = new PairSums(left, right);
    sums.add(left, leftStep, right, rightStep, (int) left.n());
    return read(left, right, sums);
  }

  PairNumbers read(Coefficients pair) {
    boolean ordered = pair.left().ordered() && pair.right().ordered();
    // Each view's weighted 1/p, as a logarithm, in one direction and in the other.
    double[] value = new double[2 * VIEWS.length];
    double weights = 0;
    double most = 0;
    for (View view : VIEWS) {
      int at = 2 * view.ordinal();
      if (pair.curvesOnly() && view.left > 1) {
        value[at] = Double.NEGATIVE_INFINITY;
      } else {
        boolean spread = view == View.SPREAD && ordered;
        value[at] = view.logWeight - (spread ? pair.logSpread() : pair.logP(view.left, view.right));
        weights += view.weight;
      }
      value[at + 1] =
          view.left == view.right ? value[at] : view.logWeight - pair.logP(view.right, view.left);
      most = Math.max(most, Math.max(value[at], value[at + 1]));
    }
    View lead = View.TREND;
    double leading = 0;
    double sum = 0;
    for (View view : VIEWS) {
      int at = 2 * view.ordinal();
      double share = Tails.exp(value[at] - most);
      share = view.left == view.right ? share : (share + Tails.exp(value[at + 1] - most)) / 2;
      sum += share;
      if (share >= leading) {
        lead = view;
        leading = share;
      }
    }
    double logP = Math.min(0, FastMath.log(weights / sum) - most);
    // A pair that owes its significance to another view must not be called rising or falling.
    boolean trendless = View.TREND.logWeight - value[2 * View.TREND.ordinal()] > LOG_ALPHA;
    boolean clear = logP <= LOG_CLEAR || (logP <= LOG_ALPHA && trendless);
    return describe(pair, ordered, logP, clear ? lead : View.TREND);
  }

  private PairNumbers describe(Coefficients pair, boolean ordered, double logP, View lead) {
    Correlation correlation = ordered ? Correlation.of(pair, confidence) : Correlation.NONE;
    double trend = ordered ? Math.abs(correlation.value()) : canonical(pair, 1, 1);
    double strength = trend;
    if (lead != View.TREND) {
      double one = canonical(pair, lead.left, lead.right);
      double other = lead.left == lead.right ? one : canonical(pair, lead.right, lead.left);
      int j = one >= other ? lead.left : lead.right;
      int k = lead.left + lead.right - j;
      double root = Math.max(one, other);
      strength = Math.max(trend, ordered ? inverted(pair, root, j, k, correlation.value()) : root);
    }
    Shape shape;
    if (!ordered) {
      shape = Shape.CATEGORIES;
    } else if (trend >= MONOTONE * strength) {
      shape = correlation.value() < 0 ? Shape.FALLING : Shape.RISING;
    } else if (pair.curvesOnly()
        || Math.max(canonical(pair, 1, 8), canonical(pair, 8, 1))
            >= CURVED * canonical(pair, 6, 6)) {
      shape = Shape.CURVED;
    } else {
      shape = lead == View.SPREAD ? Shape.SPREAD : Shape.PATTERN;
    }
    return new PairNumbers(
        pair.left().n(),
        logP,
        strength,
        correlation.value(),
        correlation.low(),
        correlation.high(),
        shape);
  }

  /** A block's largest canonical correlation, less what chance adds to it. */
  private static double canonical(Coefficients pair, int j, int k) {
    double t = Math.min(1, Canonical.squared(pair.block(j, k)));
    int extra = pair.left().rank(j) + pair.right().rank(k) - 2;
    return Math.sqrt(Math.max(0, t - (1 - t) * extra / pair.df()));
  }

  /** The least correlation, of either sign, whose cut normal has that canonical correlation. */
  private static double inverted(Coefficients pair, double root, int j, int k, double correlation) {
    int sign = correlation < 0 ? -1 : 1;
    double rho = new CutNormal(pair.left(), pair.right(), sign).blockCorrelation(root, j, k, 1);
    return rho <= Math.abs(correlation)
        ? rho
        : new CutNormal(pair.left(), pair.right(), -sign).blockCorrelation(root, j, k, rho);
  }
}
