package org.jointdep.internal.scores.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.RadixOrder;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.effect.Confidence;
import org.jointdep.internal.scores.map.PairTable;

/**
 * Chooses columns for the outcomes, one at a time. The next is the one whose first four scores,
 * freed of those chosen, say most of the outcomes' first scores, and at a quarter of the weight of
 * their second. So a near copy of a chosen column is passed over.
 */
public final class ForwardSelection {
  /** A chosen column, and the share of the variance of the outcomes' first scores that it adds. */
  public record Entry(int column, double gain) {}

  /** The list stops here. */
  private static final int MOST = 20;

  /** The column that gains most need not be the clearest, so this many are tested in turn. */
  private static final int TRIED = 3;

  private static final double SECOND_WEIGHT = 0.25;

  private ForwardSelection() {}

  /**
   * It stops when the next columns' p-values, given those chosen, are above 0.05 over the number
   * left.
   */
  static List<Entry> of(
      Frame frame,
      PairTable table,
      int[] outcomes,
      List<Integer> others,
      PartialScores scores,
      Confidence confidence,
      Job job) {
    List<Integer> candidates = new ArrayList<>(others);
    List<Entry> entries = new ArrayList<>();
    PartialScores chosen = scores;
    while (entries.size() < MOST && !candidates.isEmpty()) {
      PartialScores before = chosen;
      double[] losses = new double[candidates.size()];
      job.part(entries.size(), MOST)
          .oneThread()
          .forEach(
              losses.length,
              (worker, k) ->
                  losses[k] =
                      -gain(before, before.with(candidates.get(k)), outcomes, SECOND_WEIGHT));
      double limit = FastMath.log(PairTable.ALPHA / candidates.size() / outcomes.length);
      IntPredicate clear =
          next ->
              Arrays.stream(outcomes)
                  .anyMatch(
                      y ->
                          Leftover.of(
                                      frame,
                                      y,
                                      next,
                                      before.chosen(),
                                      table.turns(table.slot(y, next)),
                                      confidence,
                                      job)
                                  .logP()
                              <= limit);
      int column =
          Arrays.stream(RadixOrder.rising(losses))
              .limit(TRIED)
              .map(candidates::get)
              .filter(clear)
              .findFirst()
              .orElse(-1);
      if (column < 0) {
        break;
      }
      chosen = before.with(column);
      candidates.remove(Integer.valueOf(column));
      entries.add(new Entry(column, Math.max(0, gain(before, chosen, outcomes, 0))));
    }
    return entries;
  }

  /** The fall in the outcomes' variance, less what so many more directions take by chance. */
  private static double gain(
      PartialScores before, PartialScores after, int[] outcomes, double second) {
    double sum = 0;
    for (int y : outcomes) {
      double[][] was = before.block(y, y);
      double[][] is = after.block(y, y);
      int firsts = before.firsts(y);
      for (int k = 0; k < Math.min(was.length, firsts + 1); k++) {
        sum += (was[k][k] - is[k][k] * (1 + after.spent())) * (k < firsts ? 1.0 / firsts : second);
      }
    }
    return sum / outcomes.length;
  }
}
