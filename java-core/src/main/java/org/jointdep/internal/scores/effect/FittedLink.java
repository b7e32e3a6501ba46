package org.jointdep.internal.scores.effect;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.scores.algebra.CanonicalCorrelation;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.algebra.RadixOrder;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.conditioning.AdjustedColumn;
import org.jointdep.internal.scores.pairwise.Coefficients;

/**
 * The link between the best combinations of two columns' leading scores, on the scale of a latent
 * correlation: that of the cut normal whose scores have the same canonical correlation, less what
 * chance adds. Categories are put in the order of their canonical scores first, so a column that
 * was cut from a normal gives the same strength whether or not its order is known.
 */
final class FittedLink {
  /** A function counts as monotone if a monotone one has this share of its variance. */
  private static final double NEARLY_MONOTONE = 0.9;

  private static final double NEAR_BOUND = 0.5;

  private final Coefficients pair;
  private final int j;
  private final int k;
  private final CanonicalCorrelation best;

  /** The link between the first j and the first k scores. */
  FittedLink(Coefficients pair, int j, int k) {
    this.pair = pair;
    this.j = j;
    this.k = k;
    best = CanonicalCorrelation.of(pair.block(j, k));
    if (best.right()[0] < 0) {
      Dots.scale(best.left(), -1);
      Dots.scale(best.right(), -1);
    }
  }

  /** The squared canonical correlation, less what fitting so many scores adds by chance. */
  double share() {
    return corrected(Math.min(1, best.squared()));
  }

  private double corrected(double square) {
    int extra = pair.left().rank(j) + pair.right().rank(k) - 2;
    return Math.max(0, square - (1 - square) * extra * pair.chance(j, k));
  }

  /** The left column's step at which the right one's combination is highest. */
  int highest() {
    int[] order = RadixOrder.rising(pair.left().function(best.left()));
    return order[order.length - 1];
  }

  /** Whether both combinations only rise or only fall, so that the link bends but never turns. */
  boolean monotone() {
    return monotone(pair.left(), best.left()) && monotone(pair.right(), best.right());
  }

  private static boolean monotone(AdjustedColumn column, double[] direction) {
    double[] values = column.function(direction);
    double[] counts = column.scored().counts();
    double mean = Dots.dot(values, counts) / column.scored().n();
    Arrays.setAll(values, step -> Math.copySign(1, direction[0]) * (values[step] - mean));
    // Adjacent violators are pooled.
    double[] sum = new double[values.length];
    double[] size = new double[values.length];
    int pools = 0;
    for (int step = 0; step < values.length; step++) {
      sum[pools] = counts[step] * values[step];
      size[pools++] = counts[step];
      for (;
          pools > 1 && sum[pools - 2] / size[pools - 2] > sum[pools - 1] / size[pools - 1];
          pools--) {
        sum[pools - 2] += sum[pools - 1];
        size[pools - 2] += size[pools - 1];
      }
    }
    double kept =
        IntStream.range(0, pools).mapToDouble(pool -> sum[pool] * sum[pool] / size[pool]).sum();
    return kept >= NEARLY_MONOTONE * Dots.dot(values, values, counts);
  }

  /**
   * The strength, then the ends of its interval. That is symmetric in Fisher's z of the canonical
   * correlation, and wider where the combinations have long tails.
   */
  double[] strength(Confidence confidence) {
    double root = Math.sqrt(Math.min(1, best.squared()));
    if (root < 1e-6) {
      return new double[] {
        0, 0, FastMath.tanh(confidence.deviate() * Math.sqrt(pair.chance(j, k)))
      };
    }
    ScoredColumn a = pair.left().scored().orderedBy(pair.left().function(best.left()));
    ScoredColumn b = pair.right().scored().orderedBy(pair.right().function(best.right()));
    double tails =
        root * Math.abs(a.moment(3) * b.moment(3))
            + root * root * Math.max(0, a.moment(4) + b.moment(4) - 6) / 4;
    double reach =
        confidence.deviate() * Math.sqrt(pair.chance(j, k) * (1 + root * root / 2 + tails));
    // Even a perfect link may have a few rows out of place that went unseen.
    double lowest =
        Math.min(
            LatentCorrelation.shifted(root, -reach),
            1 - confidence.unseenRows() * pair.chance(j, k));
    ScoredColumn left = pair.left().scored().ordered() ? pair.left().scored() : a;
    ScoredColumn right = pair.right().scored().ordered() ? pair.right().scored() : b;
    double[] ends = {root, Math.max(0, lowest), LatentCorrelation.shifted(root, reach)};
    Arrays.setAll(ends, end -> inverted(left, right, Math.sqrt(corrected(ends[end] * ends[end]))));
    // A link at the bound that the ties allow could come from any stronger one.
    return new double[] {
      ends[0],
      Math.min(ends[0], ends[1]),
      ends[0] > NEAR_BOUND && ends[2] < ends[0] + 1e-3 ? 1 : Math.max(ends[0], ends[2])
    };
  }

  /** The least correlation, of either sign, whose cut normal has that canonical correlation. */
  private double inverted(ScoredColumn left, ScoredColumn right, double root) {
    CutBivariateNormal rising = new CutBivariateNormal(left, right, 1);
    if (root == 0 || root > 1 - 1e-10) {
      return root == 0 ? 0 : 1;
    }
    if (left.rank(j) * right.rank(k) == 1) {
      return rising.correlation(rising.inside(root));
    }
    return new CutBivariateNormal(left, right, -1)
        .blockCorrelation(root, j, k, rising.blockCorrelation(root, j, k, 1));
  }
}
