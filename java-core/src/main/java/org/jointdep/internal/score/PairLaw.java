package org.jointdep.internal.score;

/**
 * The law of a pair's sums of products when rows are shuffled inside strata. It follows from the
 * two columns' {@link Moments} in each stratum, on the rows that they share, so gaps that depend on
 * another column do not distort it. Once finished it is only read.
 */
interface PairLaw {
  /** The law of a pair; {@code whole} says that it has one stratum and no gaps. */
  static PairLaw of(Basis a, Basis b, int strata, boolean whole) {
    return a.ordered ? new OrderedLaw(a, b, strata, whole) : new CategoryLaw(a, b, strata);
  }

  /** Takes in a stratum that has rows. */
  void add(int stratum, Moments left, Moments right);

  void finish();

  /** Whether both columns vary together in some stratum. */
  boolean testable();

  /**
   * Judges the sums of products: {@code cross} over all strata, and {@code firsts}, first × first
   * in each.
   */
  void judge(double[] cross, double[] firsts, PairViews views);
}
