package org.jointdep.internal.map;

import static org.jointdep.internal.map.Side.CUBE;
import static org.jointdep.internal.map.Side.SQUARE;

import java.util.Arrays;
import org.jointdep.internal.given.Sweep;
import org.jointdep.internal.score.Categories;
import org.jointdep.internal.score.Scores;
import org.jointdep.internal.score.SquaresLaw;
import org.jointdep.internal.score.Tails;

/** The coefficients of a pair on its own, from its sums. */
final class SummedCoefficients implements Coefficients {
  private final Side left;
  private final Side right;
  private final PairSums sums;
  private final double n;

  /** For ordered columns, each coefficient's square once its skewness is allowed for. */
  private final double[] squares = new double[Scores.MOST * Scores.MOST];

  /** The p-value of every block, if the columns have only one. */
  private final double only;

  SummedCoefficients(Side left, Side right, PairSums sums) {
    this.left = left;
    this.right = right;
    this.sums = sums;
    n = (double) left.n();
    if (left.steps() == 2 && right.steps() == 2) {
      only = FisherTail.logP(corner(), left.counts()[1], right.counts()[1], left.n());
    } else if (!left.ordered() && !right.ordered()) {
      only = categorical(1, 1);
    } else {
      only = Double.NaN;
    }
    if (left.ordered() && right.ordered()) {
      square(left.scores(), right.scores());
    }
  }

  private void square(Scores one, Scores other) {
    double root = Math.sqrt(n - 1);
    double inverseRoot = 1 / Math.sqrt(n);
    for (int j = 0; j < one.count(); j++) {
      int across = right.rank(j == 0 ? Scores.MOST : j < PairSums.PATCH ? PairSums.PATCH : 1);

      double skew = one.skew(j) * inverseRoot;
      for (int k = 0; k < across; k++) {
        double size = Tails.unskewed(root * mean(j, k), skew * other.skew(k));
        squares[j * Scores.MOST + k] = size * size;
      }
    }
  }

  @Override
  public Side left() {
    return left;
  }

  @Override
  public Side right() {
    return right;
  }

  @Override
  public double df() {
    return n - 1;
  }

  @Override
  public boolean residual() {
    return false;
  }

  @Override
  public boolean curvesOnly() {
    return false;
  }

  /** Two stray rows pooled in both columns would give a canonical correlation of 1: they fade. */
  @Override
  public double[][] block(int j, int k) {
    double[][] block = means(j, k);
    for (int row = 0; !left.ordered() && !right.ordered() && row < block.length; row++) {
      for (int column = 0; column < block[row].length; column++) {
        block[row][column] *= fullness(left, row) * fullness(right, column);
      }
    }
    return block;
  }

  private static double fullness(Side side, int category) {
    return Math.min(1, (double) side.counts()[category] / Categories.FEWEST_ROWS);
  }

  private double[][] means(int j, int k) {
    double[][] block =
        new double[left.ordered() ? left.rank(j) : left.steps()]
            [right.ordered() ? right.rank(k) : right.steps()];
    for (int row = 0; row < block.length; row++) {
      for (int column = 0; column < block[row].length; column++) {
        block[row][column] = mean(row, column);
      }
    }
    return block;
  }

  @Override
  public double logP(int j, int k) {
    if (!Double.isNaN(only)) {
      return only;
    }
    if (!left.ordered() || !right.ordered()) {
      return categorical(j, k);
    }
    double sum = 0;
    for (int row = 0; row < j; row++) {
      for (int column = 0; column < k; column++) {
        sum += squares[row * Scores.MOST + column];
      }
    }
    return Tails.logChiSquare(sum, left.rank(j) * right.rank(k));
  }

  @Override
  public double logSpread() {
    boolean seconds = left.rank() > 1 && right.rank() > 1;
    return seconds ? Tails.logChiSquare(squares[Scores.MOST + 1], 1) : logP(1, 1);
  }

  @Override
  public Moments moments() {
    return new Moments(
        mean(0, 0),
        mean(SQUARE, 0),
        mean(0, SQUARE),
        mean(SQUARE, SQUARE),
        mean(CUBE, 0),
        mean(0, CUBE),
        left.scores().skew(0),
        left.fourthMoment(),
        right.scores().skew(0),
        right.fourthMoment());
  }

  private double categorical(int j, int k) {
    double sum = Arrays.stream(means(j, k)).mapToDouble(row -> Sweep.dot(row, row)).sum();
    return SquaresLaw.of(left.span(j), right.span(k)).logTail((n - 1) * sum);
  }

  /** The mean product of two features, centred and scaled. */
  private double mean(int j, int k) {
    return (sums.get(j, k) / n - left.mean(j) * right.mean(k)) * scale(left, j) * scale(right, k);
  }

  private double scale(Side side, int feature) {
    return side.ordered() ? side.scale(feature) : Math.sqrt(n / side.counts()[feature]);
  }

  /** The rows at both upper steps of a 2 × 2 table, in which the sum of products is linear. */
  private long corner() {
    double[] a = twoValues(left);
    double[] b = twoValues(right);
    double sum = sums.get(left.ordered() ? 0 : 1, right.ordered() ? 0 : 1);
    sum -= a[0] * b[0] * n;
    sum -= (a[1] - a[0]) * b[0] * left.counts()[1] + a[0] * (b[1] - b[0]) * right.counts()[1];
    return Math.round(sum / ((a[1] - a[0]) * (b[1] - b[0])));
  }

  private static double[] twoValues(Side side) {
    return side.ordered()
        ? new double[] {side.features()[0], side.features()[Side.FEATURES]}
        : new double[] {0, 1};
  }
}
