package org.jointdep.internal.scores.pairwise;

import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.law.PairViews;
import org.jspecify.annotations.Nullable;

/**
 * Two columns, tested in every view on the rows that they share. The map, the overall test and the
 * searches for direct links all read these.
 *
 * @param left the column on the left of the coefficients
 * @param rows the number of shared rows
 * @param lag the steps by which the left column leads the right
 * @param coefficients null if the pair cannot be tested
 */
public record PairTest(
    int left,
    int right,
    double rows,
    int lag,
    Binning leftSteps,
    Binning rightSteps,
    @Nullable Coefficients coefficients,
    PairViews views) {
  /** Fewer shared rows than this are not tested. */
  public static final int FEWEST_ROWS = 3;

  /** Judges some coefficients, or with none gives a pair that cannot be tested. */
  static PairTest of(
      int left,
      int right,
      double rows,
      Binning leftSteps,
      Binning rightSteps,
      @Nullable Coefficients coefficients) {
    PairViews views = new PairViews();
    if (coefficients != null) {
      coefficients.judge(views);
    }
    return new PairTest(left, right, rows, 0, leftSteps, rightSteps, coefficients, views);
  }

  /** Whether two columns must change places, to put a lone unordered one on the left. */
  public static boolean swapped(Binning first, Binning second) {
    return first.ordered() && !second.ordered();
  }

  public boolean tested() {
    return coefficients != null;
  }

  /** Whether both columns came with an order, so that a trend has a direction. */
  public boolean directed() {
    return leftSteps.directed() && rightSteps.directed();
  }

  /** The log of the pair's p-value, or NaN. */
  public double logP() {
    return tested() ? views.combined() : Double.NaN;
  }
}
