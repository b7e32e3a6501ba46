package org.jointdep.internal.scores.pairwise;

import java.util.Arrays;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.conditioning.StratumScores;
import org.jointdep.internal.scores.law.PairViews;

/** A pair's coefficients when shuffling inside strata gives their null law. */
public record ShuffleCoefficients(
    StratumScores left, StratumScores right, ShuffleLaw law, PairSums sums)
    implements Coefficients {
  /** Tests two columns, given their steps and their sums over all the rows that they share. */
  public static PairTest test(
      int i,
      int j,
      Binning leftSteps,
      Binning rightSteps,
      StratumScores a,
      StratumScores b,
      PairSums sums) {
    ShuffleLaw law = ShuffleLaw.of(a, b);
    return PairTest.of(
        i,
        j,
        a.scored().n(),
        leftSteps,
        rightSteps,
        law == null ? null : new ShuffleCoefficients(a, b, law, sums));
  }

  @Override
  public void judge(PairViews views) {
    law.judge(sums, views);
  }

  @Override
  public double[][] block(int j, int k) {
    int across = right.ordered() ? right.rank(k) : right.width();
    double[][] byFeature = new double[left.ordered() ? left.rank(j) : left.width()][across];
    for (int row = 0; row < byFeature.length; row++) {
      for (int column = 0; column < across; column++) {
        byFeature[row][column] = law.centred(sums, row, column) / left.scored().n();
        // Two stray rows pooled in both columns would give a canonical correlation of 1: they fade.
        byFeature[row][column] *=
            right.ordered() ? 1 : fullness(left, row) * fullness(right, column);
      }
      byFeature[row] = right.standardize(byFeature[row], k);
    }
    double[][] columns = transposed(byFeature);
    Arrays.setAll(columns, column -> left.standardize(columns[column], j));
    return transposed(columns);
  }

  private static double fullness(StratumScores column, int category) {
    return Math.min(1, column.scored().counts()[category] / Binning.FEWEST_ROWS);
  }

  private static double[][] transposed(double[][] matrix) {
    double[][] turned = new double[matrix[0].length][matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < turned.length; column++) {
        turned[column][row] = matrix[row][column];
      }
    }
    return turned;
  }

  @Override
  public double chance(int j, int k) {
    return 1 / df();
  }

  private double df() {
    double df = left.scored().n();
    for (int s = 0; s < left.strata(); s++) {
      df -= Math.signum(left.size(s));
    }
    return df;
  }

  @Override
  public Influence influence() {
    double[][] moment = new double[5][5];
    for (int p = 0; p <= 4; p++) {
      for (int q = 0; p + q <= 4; q++) {
        moment[p][q] =
            p == 0
                ? left(right, q)
                : q == 0 ? left(left, p) : sums.powerSum(left, p, right, q) / left.scored().n();
      }
    }
    double df = df();
    double[][] products = new double[POWERS.size()][POWERS.size()];
    for (int u = 0; u < products.length; u++) {
      for (int v = 0; v < products.length; v++) {
        products[u][v] =
            moment[POWERS.get(u).get(0) + POWERS.get(v).get(0)][
                    POWERS.get(u).get(1) + POWERS.get(v).get(1)]
                / Math.max(1e-9, df - 2);
      }
    }
    return new Influence(products, df, Double.POSITIVE_INFINITY, left.strata() == 1);
  }

  /** A moment of what the strata leave of a column's first score. */
  private static double left(StratumScores column, int power) {
    double sum = 0;
    for (int s = 0; power > 2 && s < column.strata(); s++) {
      sum += column.powerSum(s, 0, power);
    }
    return power > 2 ? sum / column.scored().n() : power == 1 ? 0 : 1;
  }
}
