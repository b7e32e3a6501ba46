package org.jointdep.internal.given;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.internal.score.Span;
import org.jointdep.internal.score.SquaresLaw;
import org.jointdep.internal.score.Tails;
import org.jspecify.annotations.Nullable;

/**
 * Tests the products of two columns' residual scores. Each block of products gets two tails, and
 * the larger counts. One takes the products with their {@link ProductCovariance}, as it must where
 * the residuals' spread changes with the conditions. The other takes them as uncorrelated; without
 * it two rare events that never meet would have a tiny variance and so a tiny p-value.
 *
 * <p>One thread may use it.
 */
public final class ResidualPair {
  private final Residuals left;
  private final Residuals right;
  private final boolean modelled;
  private final double[][] sums;
  private final List<ProductCovariance> known = new ArrayList<>();

  private ResidualPair(Residuals left, Residuals right, boolean modelled) {
    this.left = left;
    this.right = right;
    this.modelled = modelled;
    sums = new double[left.count()][right.count()];
    for (int j = 0; j < left.count(); j++) {
      for (int k = 0; k < right.count(); k++) {
        sums[j][k] = Sweep.dot(left.score(j), right.score(k));
      }
    }
  }

  /** Null where no stratum has variation in both columns. */
  static @Nullable ResidualPair of(Residuals left, Residuals right, boolean modelled) {
    ResidualPair pair = new ResidualPair(left, right, modelled);
    int rows = left.count(1);
    int across = right.count(1);
    return pair.covariance(rows, across).trace(rows, across) > 1e-9 ? pair : null;
  }

  public int n() {
    return left.weight().length;
  }

  public Residuals left() {
    return left;
  }

  public Residuals right() {
    return right;
  }

  /** Whether there are given columns, and not only strata. */
  public boolean modelled() {
    return modelled;
  }

  /** The correlation of the left column's jth residual score with the right one's kth. */
  public double mean(int j, int k) {
    return sums[j][k] / n();
  }

  /** The correlation of the first scores; with an unordered column, its size over all of them. */
  public double correlation() {
    if (left.scores().ordered() && right.scores().ordered()) {
      return mean(0, 0);
    }
    double squares = 0;
    for (int j = 0; j < left.count(1); j++) {
      for (int k = 0; k < right.count(1); k++) {
        squares += mean(j, k) * mean(j, k);
      }
    }
    return Math.sqrt(squares / Math.min(left.count(1), right.count(1)));
  }

  /** The trend as a standard normal deviate, with the sign of the first scores' link. */
  public double trend() {
    return Math.copySign(Math.sqrt(Tails.chiSquareQuantile(logP(1, 1))), sums[0][0]);
  }

  /**
   * The log p-value of the first j by the first k scores; an unordered column gives all of its own.
   * It saves time to ask for large blocks before the blocks inside them.
   */
  public double logP(int j, int k) {
    int rows = left.count(j);
    int across = right.count(k);
    ProductCovariance covariance = covariance(rows, across);
    double own = covariance.logTail(sums, rows, across);
    boolean ordered = left.scores().ordered() && right.scores().ordered();
    double sum = 0;
    for (int a = 0; a < rows; a++) {
      for (int b = 0; b < across; b++) {
        double size = ordered ? coefficient(covariance, a, b) : sums[a][b];
        sum += size * size;
      }
    }
    if (ordered) {
      return Math.max(own, Tails.logChiSquare(sum, rows * across));
    }
    sum /= modelled ? evenVariance() : covariance.trace(rows, across) / (rows * across);
    Span one = Span.of(left.scores(), rows);
    Span other = Span.of(right.scores(), across);
    boolean whole = one.rank() == rows && other.rank() == across;
    SquaresLaw law = whole ? SquaresLaw.of(one, other) : SquaresLaw.chiSquare(rows * across);
    return Math.max(own, law.logTail(sum));
  }

  /** The log p-value of second by second scores, which both columns must have. For strata alone. */
  public double logSpread() {
    double size = coefficient(covariance(2, 2), 1, 1);
    return Tails.logChiSquare(size * size, 1);
  }

  /** The size of a coefficient. Inside strata its variance and skewness are those of shuffling. */
  private double coefficient(ProductCovariance covariance, int j, int k) {
    if (modelled) {
      return sums[j][k] / Math.sqrt(evenVariance());
    }
    double sd = Math.sqrt(covariance.variance(j, k));
    if (sd < 1e-6) {
      return 0;
    }
    return Tails.unskewed(sums[j][k] / sd, covariance.thirdMoment(j, k) / (sd * sd * sd));
  }

  private double evenVariance() {
    return (double) n() * n() / left.df();
  }

  private ProductCovariance covariance(int rows, int across) {
    for (ProductCovariance covariance : known) {
      if (covariance.covers(rows, across)) {
        return covariance;
      }
    }
    ProductCovariance covariance = new ProductCovariance(left, rows, right, across, modelled);
    known.add(covariance);
    return covariance;
  }
}
