package org.jointdep.internal.scores.network;

import java.util.List;
import java.util.stream.Stream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.effect.Confidence;
import org.jointdep.internal.scores.effect.EffectSize;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.jointdep.internal.scores.pairwise.SandwichPairs;

/**
 * What is left of a pair's link once some columns are allowed for, as {@code given} tests it.
 *
 * @param given those columns
 * @param correlation NaN with an unordered column
 * @param trendLogP the log p-value of the trend alone
 */
public record Leftover(
    List<Integer> given, double strength, double correlation, double logP, double trendLogP) {
  private static final int FEWEST_ROWS = 10;

  /**
   * Tests a pair, in every view if its link turns. A column that the others determine leaves no
   * link; with too few complete rows nothing is known, and the numbers are NaN.
   */
  static Leftover of(
      Frame frame,
      int i,
      int j,
      List<Integer> given,
      boolean turns,
      Confidence confidence,
      Job job) {
    List<Variable> both = List.of(frame.columns().get(i), frame.columns().get(j));
    List<Variable> conditions = given.stream().map(frame.columns()::get).toList();
    int[] rows = Variable.complete(Stream.concat(both.stream(), conditions.stream()).toList());
    double[] count = frame.design().count();
    if ((count == null ? rows.length : Dots.sum(Dots.select(count, rows)))
        < FEWEST_ROWS + 3 * given.size()) {
      return new Leftover(given, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    Frame pair = frame.of(both, conditions);
    pair =
        pair.columns().stream().anyMatch(Variable::hasGaps)
            ? pair.select(Variable.complete(pair.columns()))
            : pair;
    PairTest test = new SandwichPairs(pair, turns, true, job).now(0, 1);
    if (!test.tested()) {
      return new Leftover(given, 0, test.directed() ? 0 : Double.NaN, 0, 0);
    }
    EffectSize effect = EffectSize.of(test, confidence);
    return new Leftover(
        given,
        effect.strength(),
        effect.correlation().value(),
        test.logP(),
        test.views().logP[PairViews.TREND]);
  }
}
