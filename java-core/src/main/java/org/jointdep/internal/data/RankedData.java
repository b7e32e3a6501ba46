package org.jointdep.internal.data;

import java.util.BitSet;
import java.util.List;
import org.jointdep.InputException;
import org.jointdep.Missing;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;

/** Ranked columns on the rows that have a value in all of them. */
public record RankedData(Sample sample, List<String> names, int droppedRows) {
  private static final int LEAST_ROWS = 3;

  /** Ranks columns of numbers as they are, without judging them. */
  public static RankedData of(
      List<DeclaredColumn> columns, List<String> names, Missing missing, Job job) {
    return complete(columns.stream().map(c -> Ranking.rank(c, job)).toList(), names, missing, job);
  }

  /** Drops or refuses the rows with gaps, and checks that enough is left to analyse. */
  public static RankedData complete(
      List<Ranks> columns, List<String> names, Missing missing, Job job) {
    int d = columns.size();
    if (d < 2) {
      throw new InputException("Dependence needs at least 2 columns, but there is only 1.");
    }
    BitSet dropped = incompleteRows(columns, names, missing);
    int droppedRows = dropped.cardinality();
    int n = columns.get(0).levels().length - droppedRows;
    if (n < LEAST_ROWS) {
      throw new InputException(
          "At least 3 rows are needed, but the data have "
              + n
              + (droppedRows > 0 ? " after dropping " + droppedRows + " with missing values" : "")
              + ".");
    }
    if (droppedRows > 0) {
      Memory.require(4.0 * n * (d + 3), "Dropping incomplete rows", "Use fewer rows or columns");
    }
    Margin[] margins = new Margin[d];
    int[][] levels = new int[d][];
    for (int j = 0; j < d; j++) {
      job.checkpoint();
      levels[j] = columns.get(j).levels();
      margins[j] = columns.get(j).margin();
      if (droppedRows > 0) {
        levels[j] = without(levels[j], dropped, n);
        margins[j] = Ranking.renumber(levels[j], margins[j].levels());
      }
      if (margins[j].levels() == 1) {
        throw new InputException(
            "Column '"
                + names.get(j)
                + "' is constant"
                + (droppedRows > 0 ? " once rows with missing values are dropped" : "")
                + ", so it cannot depend on anything. Leave it out.");
      }
    }
    return new RankedData(new Sample(List.of(margins), levels), names, droppedRows);
  }

  private static int[] without(int[] levels, BitSet dropped, int n) {
    int[] kept = new int[n];
    for (int k = 0, row = -1; k < n; k++) {
      row = dropped.nextClearBit(row + 1);
      kept[k] = levels[row];
    }
    return kept;
  }

  private static BitSet incompleteRows(List<Ranks> columns, List<String> names, Missing missing) {
    BitSet dropped = new BitSet();
    for (int j = 0; j < columns.size(); j++) {
      int[] levels = columns.get(j).levels();
      int present = columns.get(j).margin().n();
      if (present == 0 && levels.length > 0) {
        throw new InputException("Column '" + names.get(j) + "' has no values. Leave it out.");
      }
      for (int row = 0; present < levels.length && row < levels.length; row++) {
        if (levels[row] >= 0) {
          continue;
        }
        if (missing == Missing.ERROR) {
          throw new InputException(
              "Column '"
                  + names.get(j)
                  + "' has a missing value in row "
                  + (row + 1)
                  + " (counting from 1). Set missing to drop to leave such rows out.");
        }
        dropped.set(row);
      }
    }
    return dropped;
  }
}
