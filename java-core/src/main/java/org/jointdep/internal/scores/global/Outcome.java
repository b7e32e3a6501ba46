package org.jointdep.internal.scores.global;

import java.util.List;
import java.util.Map;
import org.jointdep.internal.scores.law.HarmonicMean;
import org.jointdep.internal.scores.law.Tails;
import org.jointdep.internal.scores.law.View;

/**
 * What the score test found.
 *
 * @param statistic log H
 * @param formula the approximate null law of H
 * @param shuffles the number of shuffled copies, or 0 if the formula serves
 * @param reached how many of them had an H at least the data's
 * @param logParts the log of each view's own p-value from the formula
 */
public record Outcome(
    double statistic,
    HarmonicMean formula,
    int shuffles,
    int reached,
    Map<View, Double> logParts,
    List<Lead> leads) {

  /**
   * Columns that weigh heavily in H.
   *
   * @param pattern trend, curve, spread, patch, categories, strata, twist or parity
   * @param direction for a trend, 1 if it rises and −1 if it falls; otherwise 0
   */
  public record Lead(List<Integer> columns, String pattern, int direction) {}

  public double pValue() {
    return shuffles > 0 ? (reached + 1.0) / (shuffles + 1.0) : pFormula();
  }

  public double pFormula() {
    return Tails.probability(formula.logTail(statistic));
  }

  Outcome shuffled(int copies, int atLeast) {
    return new Outcome(statistic, formula, copies, atLeast, logParts, leads);
  }
}
