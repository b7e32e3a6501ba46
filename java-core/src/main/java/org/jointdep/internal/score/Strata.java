package org.jointdep.internal.score;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits rows by the combinations of some columns' levels. */
public final class Strata {
  private Strata() {}

  /** Each row's combination, as an unordered column with no empty level. There may be no gaps. */
  public static Variable of(List<Variable> columns) {
    int[] stratum = new int[columns.get(0).rows()];
    int count = 1;
    for (Variable column : columns) {
      long[] keys = new long[stratum.length];
      Arrays.setAll(keys, row -> (long) stratum[row] * column.levels() + column.level()[row]);
      long[] distinct = keys.clone();
      Arrays.sort(distinct);
      count = 0;
      for (long key : distinct) {
        if (count == 0 || key != distinct[count - 1]) {
          distinct[count++] = key;
        }
      }
      for (int row = 0; row < stratum.length; row++) {
        stratum[row] = Arrays.binarySearch(distinct, 0, count, keys[row]);
      }
    }
    return new Variable(stratum, count, false);
  }

  /**
   * Whether the column has two different values inside some stratum, or at all if there are none.
   */
  public static boolean variesInside(Variable column, @Nullable Variable strata) {
    int[] seen = new int[strata == null ? 1 : strata.levels()];
    Arrays.fill(seen, Variable.GAP);
    for (int row = 0; row < column.rows(); row++) {
      int level = column.level()[row];
      int stratum = strata == null ? 0 : strata.level()[row];
      if (level != Variable.GAP) {
        if (seen[stratum] != Variable.GAP && seen[stratum] != level) {
          return true;
        }
        seen[stratum] = level;
      }
    }
    return false;
  }
}
