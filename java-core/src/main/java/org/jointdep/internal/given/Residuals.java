package org.jointdep.internal.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.score.Scores;
import org.jointdep.internal.score.Variable;

/**
 * What a regression leaves of a column's scores, row by row, made orthonormal again in their order.
 * A column that the strata or the given columns determine has none.
 */
public final class Residuals {
  private static final double VANISHED = 1e-8;

  /** Less than this of a first score is the broken line's own error, which columns would share. */
  private static final double EXPLAINED = 1e-3;

  private final Regression regression;
  private final Scores scores;
  private final double fourthMoment;
  private final List<double[]> left = new ArrayList<>();

  Residuals(Variable column, Regression regression, boolean given, int most) {
    this.regression = regression;
    Variable binned = column.binned();
    scores = Scores.of(binned);
    double[][] columns =
        new double[scores.ordered() ? Math.min(most, scores.count()) : scores.count()][];
    Arrays.setAll(columns, k -> scores.column(k, binned.level()));
    regression.residualize(columns);
    for (double[] score : columns) {
      boolean leading = scores.ordered() && left.isEmpty();
      if (Sweep.orthonormalize(score, left) > (leading && given ? EXPLAINED : VANISHED)) {
        left.add(score);
      } else if (leading) {
        break;
      }
    }
    fourthMoment =
        left.isEmpty() ? 0 : Arrays.stream(left.get(0)).map(a -> a * a * a * a).average().orElse(0);
  }

  /** The mean fourth power of the first residual score. */
  public double fourthMoment() {
    return fourthMoment;
  }

  /** The scores before the regression. */
  public Scores scores() {
    return scores;
  }

  public int count() {
    return left.size();
  }

  /** How many "the first k" are: an unordered column gives all of its own. */
  public int count(int k) {
    return scores.ordered() ? Math.min(k, count()) : count();
  }

  /** The kth residual score in each row. Nobody may change the array. */
  public double[] score(int k) {
    return left.get(k);
  }

  /** The number of rows less the number of regressors. */
  public int df() {
    return regression.df();
  }

  /** Each row's 1/(1 − h). */
  public double[] weight() {
    return regression.weight();
  }

  /** Replaces another column on the same rows by its residuals. */
  public void residualize(double[] column) {
    regression.residualize(column);
  }

  Regression regression() {
    return regression;
  }
}
