package org.jointdep.internal.scores.global;

import java.io.Serializable;
import java.util.Arrays;
import org.jointdep.internal.scores.algebra.Dots;

/** All that the test needs of its {@link Term}s in one stratum. */
public final class TermSums implements Serializable {
  /** The sums of the powers 0 to 4 of one factor. */
  static final int POWERS = 5;

  private static final long serialVersionUID = 1;

  /** Each term's sum. */
  final double[] total;

  /** Where the powers of each factor of each term are. Plain terms share their columns'. */
  final int[][] at;

  final double[] powers;
  double rows;

  /** The sums of no rows. */
  public TermSums(ScoreTables tables) {
    this.total = new double[tables.terms.size()];
    this.at = new int[total.length][];
    int next = total.length == 0 ? 0 : tables.columns() * Term.DEPTH * POWERS;
    for (int t = 0; t < at.length; t++) {
      Term term = tables.terms.get(t);
      at[t] = new int[term.factors()];
      for (int k = 0; k < at[t].length; k++) {
        at[t][k] = term.plain() ? term.features[k] * POWERS : next;
        next += term.plain() ? 0 : POWERS;
      }
    }
    this.powers = new double[next];
  }

  public void merge(TermSums other) {
    rows += other.rows;
    Dots.add(total, 1, other.total);
    Dots.add(powers, 1, other.powers);
  }

  void clear() {
    rows = 0;
    Arrays.fill(total, 0);
    Arrays.fill(powers, 0);
  }
}
