package org.jointdep.internal.scores.pairwise;

import org.jointdep.internal.scores.conditioning.StratumScores;
import org.jointdep.internal.scores.law.PairViews;
import org.jspecify.annotations.Nullable;

/**
 * The law of a pair's sums of products when rows are shuffled inside strata. It follows from the
 * two columns' moments in each stratum, on the rows that they share, so gaps that depend on another
 * column do not distort it. Threads may share one.
 */
public interface ShuffleLaw {
  /** The law of a pair, or null if it has too few rows or no stratum in which both columns vary. */
  static @Nullable ShuffleLaw of(StratumScores a, StratumScores b) {
    if (!PairSums.serves(a, b)) {
      return null;
    }
    ShuffleLaw law = a.ordered() ? new OrderedLaw(a, b) : new CategoryLaw(a, b);
    return law.freedom() > 0 ? law : null;
  }

  /** The rows less the strata, over the strata in which both columns vary. */
  double freedom();

  /** The sum of left function j times right function k, less its mean under shuffling. */
  double centred(PairSums sums, int j, int k);

  /** Judges the data's sums, or a shuffled copy's. */
  void judge(PairSums sums, PairViews views);
}
