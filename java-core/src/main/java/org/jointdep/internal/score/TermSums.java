package org.jointdep.internal.score;

import java.io.Serializable;
import java.util.Arrays;

/** All that the test needs of its {@link Term}s in one stratum. */
final class TermSums implements Serializable {
  /** The sums of the powers 0 to 4 of one factor. */
  static final int POWERS = 5;

  private static final long serialVersionUID = 1;

  /** Each term's sum. */
  final double[] total;

  /** Where the powers of each factor of each term are. Plain terms share their columns'. */
  final int[][] at;

  final double[] powers;
  double rows;

  TermSums(Layout layout) {
    this.total = new double[layout.terms.size()];
    this.at = new int[total.length][];
    int next = total.length == 0 ? 0 : layout.columns() * Term.DEPTH * POWERS;
    for (int t = 0; t < at.length; t++) {
      Term term = layout.terms.get(t);
      at[t] = new int[term.factors()];
      for (int k = 0; k < at[t].length; k++) {
        at[t][k] = term.plain() ? term.features[k] * POWERS : next;
        next += term.plain() ? 0 : POWERS;
      }
    }
    this.powers = new double[next];
  }

  void merge(TermSums other) {
    rows += other.rows;
    Moments.addTo(total, other.total);
    Moments.addTo(powers, other.powers);
  }

  void clear() {
    rows = 0;
    Arrays.fill(total, 0);
    Arrays.fill(powers, 0);
  }
}
