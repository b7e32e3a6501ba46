package org.jointdep.internal.scores.effect;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.Shape;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.law.View;
import org.jointdep.internal.scores.pairwise.Coefficients;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.jspecify.annotations.Nullable;

/**
 * How strongly two columns are related, and in what way. A number that does not apply is NaN.
 *
 * @param strength the size of the latent correlation, or of a {@link FittedLink}'s
 * @param low the lower end of the strength's interval
 * @param correlation none with an unordered column
 * @param shape the shape that the pair has if its adjusted p-value is small
 * @param varies whether the link is a trend that differs between strata
 * @param higher the level of a column of categories, or of two values, at which the other is
 *     highest
 */
public record EffectSize(
    double strength,
    double low,
    double high,
    LatentCorrelation correlation,
    Shape shape,
    boolean varies,
    @Nullable Category higher) {
  /** A level of a column. */
  public record Category(int column, int level) {}

  /** That of a pair that cannot be tested. */
  public static final EffectSize NONE =
      new EffectSize(
          Double.NaN, Double.NaN, Double.NaN, LatentCorrelation.NONE, Shape.NONE, false, null);

  /** Below this p-value a view other than the trend may set the strength. */
  private static final double LOG_CLEAR = FastMath.log(0.01);

  private static final double LOG_ALPHA = FastMath.log(0.05);

  /** The trend describes a link of whose squared correlation it has this share. */
  private static final double MONOTONE = 0.5;

  /** So does a clear trend that is within this of the link's strength. */
  private static final double NOTABLE = 0.15;

  /**
   * Parabolas, waves and fans have 0.82 or more of the patch in a curve, and a checkerboard 0.68.
   */
  private static final double CURVED = 0.75;

  public static EffectSize of(PairTest test, Confidence confidence) {
    Coefficients pair = test.coefficients();
    if (pair == null) {
      return NONE;
    }
    PairViews views = test.views();
    // A pair that owes its significance to another view must not be called rising or falling.
    boolean trendless = views.logP[PairViews.TREND] > LOG_ALPHA;
    boolean clear = test.logP() <= (trendless ? LOG_ALPHA : LOG_CLEAR);
    PairViews.Member lead =
        PairViews.MEMBERS.get(clear ? views.strongest(PairViews.STRATA) : PairViews.TREND);
    FittedLink trend = new FittedLink(pair, 1, 1);
    FittedLink wider =
        lead.view() == View.TREND ? trend : new FittedLink(pair, lead.left(), lead.right());
    boolean turns = trend.share() < MONOTONE * wider.share();
    if (turns) {
      // Which view leads depends on the number of rows, and the strength should not.
      Stream<FittedLink> blocks =
          Stream.of(wider, new FittedLink(pair, 1, 8), new FittedLink(pair, 8, 1));
      wider =
          Stream.concat(
                  blocks,
                  Double.isNaN(views.logP[PairViews.PATCHES])
                      ? Stream.empty()
                      : Stream.of(new FittedLink(pair, 6, 6)))
              .max(Comparator.comparingDouble(FittedLink::share))
              .orElseThrow();
    }
    Category higher = higher(test, trend, pair.block(1, 1)[0][0]);
    if (!pair.left().scored().ordered()) {
      double[] strength = (turns ? wider : trend).strength(confidence);
      return new EffectSize(
          strength[0],
          strength[1],
          strength[2],
          LatentCorrelation.NONE,
          Shape.CATEGORIES,
          false,
          higher);
    }
    LatentCorrelation rho = LatentCorrelation.of(pair, confidence);
    double size = Math.abs(rho.value());
    double[] strength = {
      size, Math.max(0, Math.max(rho.low(), -rho.high())), Math.max(rho.high(), -rho.low())
    };
    Shape shape = rho.value() < 0 ? Shape.FALLING : Shape.RISING;
    boolean varies =
        clear
            && views.logP[PairViews.STRATA] <= LOG_CLEAR
            && trend.share() < MONOTONE * views.varying
            && views.varying >= MONOTONE * wider.share();
    if (varies) {
      strength = varying(pair, views.varying, size, confidence);
      shape = Shape.PATTERN;
    } else if (turns) {
      double[] fitted = wider.strength(confidence);
      if (size * size < MONOTONE * fitted[0] * fitted[0]
          && (trendless || fitted[0] - size >= NOTABLE)) {
        strength = fitted;
        shape = !trendless && wider.monotone() ? shape : turning(pair, views, lead);
      }
    }
    return new EffectSize(
        strength[0],
        strength[1],
        strength[2],
        test.directed() ? rho : LatentCorrelation.NONE,
        test.directed() ? shape : Shape.CATEGORIES,
        varies,
        higher);
  }

  /** The strength of trends that differ between strata is their root mean square. */
  private static double[] varying(
      Coefficients pair, double meanSquare, double least, Confidence confidence) {
    CutBivariateNormal normal =
        new CutBivariateNormal(pair.left().scored(), pair.right().scored(), 1);
    double root = Math.sqrt(Math.min(1, meanSquare));
    double reach = confidence.deviate() * Math.sqrt(pair.chance(1, 1));
    return DoubleStream.of(0, -reach, reach)
        .map(
            by ->
                Math.max(
                    by < 0 ? 0 : least,
                    normal.correlation(
                        normal.inside(Math.max(0, LatentCorrelation.shifted(root, by))))))
        .toArray();
  }

  /**
   * The shape of a link that turns. Two values can differ in the other column's spread, but not
   * bend.
   */
  private static Shape turning(Coefficients pair, PairViews views, PairViews.Member lead) {
    double curve = Math.max(new FittedLink(pair, 1, 8).share(), new FittedLink(pair, 8, 1).share());
    if (pair.left().scored().steps() == 2 || pair.right().scored().steps() == 2) {
      return Math.max(new FittedLink(pair, 1, 2).share(), new FittedLink(pair, 2, 1).share())
              >= MONOTONE * curve
          ? Shape.SPREAD
          : Shape.PATTERN;
    }
    if (Double.isNaN(views.logP[PairViews.PATCHES])
        || curve >= CURVED * CURVED * new FittedLink(pair, 6, 6).share()) {
      return Shape.CURVED;
    }
    // A circle's second scores are opposed, and say less of it than "pattern" does.
    double seconds = pair.block(2, 2)[pair.left().rank(2) - 1][pair.right().rank(2) - 1];
    boolean spread =
        lead.view() == View.SPREAD
            || seconds >= Math.sqrt(CURVED * new FittedLink(pair, 6, 6).share());
    return spread ? Shape.SPREAD : Shape.PATTERN;
  }

  private static @Nullable Category higher(PairTest test, FittedLink trend, double sign) {
    Binning left = test.leftSteps();
    Binning right = test.rightSteps();
    boolean ofLeft = right.directed() && (!left.directed() || left.steps() == 2);
    if (!ofLeft && !(left.directed() && right.steps() == 2)) {
      return null;
    }
    int step = left.ordered() ? (sign < 0 ? 0 : 1) : trend.highest();
    int level = (ofLeft ? left : right).level(step);
    return level < 0 ? null : new Category(ofLeft ? test.left() : test.right(), level);
  }
}
