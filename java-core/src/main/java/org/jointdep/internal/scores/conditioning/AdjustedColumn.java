package org.jointdep.internal.scores.conditioning;

import java.util.List;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.ScoredColumn;

/** What strata or given columns leave of a column's scores, made orthonormal again. */
public interface AdjustedColumn {
  /** The scores before anything was taken out. */
  ScoredColumn scored();

  /** How many scores "the first k" are: an unordered column gives all of its own. */
  int rank(int k);

  /** A combination of the leading scores, as a function of the steps before conditioning. */
  double[] function(double[] direction);

  /** The sum of some tables, each times its entry in a direction. */
  static double[] combine(double[] direction, List<double[]> tables) {
    double[] sum = new double[tables.get(0).length];
    for (int k = 0; k < direction.length; k++) {
      Dots.add(sum, direction[k], tables.get(k));
    }
    return sum;
  }
}
