package org.jointdep.internal.score;

/** Two columns' sums of products over all strata, and their law. */
final class Pair {
  final int left;
  final int right;
  final PairLaw law;
  final double[] cross;
  final double[] firsts;

  Pair(Layout layout, int first, int second, Sums source) {
    this.left = layout.left(first, second);
    this.right = first + second - left;
    Basis a = layout.bases[left];
    Basis b = layout.bases[right];
    boolean gaps = layout.hasGaps(left) || layout.hasGaps(right);
    PairSums sums = new PairSums(a, b);
    this.law = PairLaw.of(a, b, layout.strata, layout.strata == 1 && !gaps);
    this.cross = new double[sums.cross.length];
    this.firsts = new double[layout.strata];
    for (int stratum = 0; stratum < layout.strata; stratum++) {
      sums.clear();
      source.addPair(left, right, stratum, sums);
      if (sums.left.n > 0) {
        law.add(stratum, sums.left, sums.right);
        Moments.addTo(cross, sums.cross);
        firsts[stratum] = sums.cross[0];
      }
    }
    law.finish();
  }

  /** Fills the views from these sums, or from a shuffled copy's; false if nothing can be tested. */
  boolean judge(double[] sums, double[] byStratum, PairViews views) {
    views.clear();
    if (law.testable()) {
      law.judge(sums, byStratum, views);
    }
    return law.testable();
  }
}
