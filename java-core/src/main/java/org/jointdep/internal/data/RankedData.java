package org.jointdep.internal.data;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jointdep.InputException;
import org.jointdep.Missing;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;

/** The caller's data, checked and ranked. This is the one place where columns are validated. */
public record RankedData(Sample sample, List<String> names, int droppedRows) {
  private static final int LEAST_ROWS = 3;

  /** Waking a thread takes longer than ranking fewer rows than this. */
  private static final int PARALLEL_FROM = 2_000;

  /** Checks and ranks columns of equal length, at least one. */
  public static RankedData of(List<Column> columns, List<String> names, Missing missing, Job job) {
    int d = columns.size();
    if (d < 2) {
      throw new InputException("Dependence needs at least 2 columns, but there is only 1.");
    }
    int rows = columns.get(0).size();
    Job ranking = rows < PARALLEL_FROM ? job.serial() : job;
    BitSet dropped = incompleteRows(columns, names, missing, ranking.quiet());
    int droppedRows = dropped.cardinality();
    int n = rows - droppedRows;
    if (n < LEAST_ROWS) {
      throw new InputException(
          "At least 3 rows are needed, but the data have "
              + n
              + (droppedRows > 0 ? " after dropping " + droppedRows + " with missing values" : "")
              + ".");
    }
    double scratch = (droppedRows > 0 ? 24.0 : 16.0) * n;
    if (!Memory.fits(4.0 * n * d + scratch * Math.min(d, ranking.threads()))) {
      ranking = ranking.serial();
      Memory.require(
          4.0 * n * d + scratch,
          String.format(Locale.ROOT, "Ranking %,d rows of %,d columns", n, d),
          "Use fewer rows or columns");
    }
    Margin[] margins = new Margin[d];
    int[][] levels = new int[d][];
    ranking.forEach(
        d,
        (worker, j) -> {
          Column column = droppedRows > 0 ? columns.get(j).without(dropped) : columns.get(j);
          levels[j] = new int[n];
          margins[j] = Ranking.rank(column, levels[j], job);
        });
    for (int j = 0; j < d; j++) {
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

  private static BitSet incompleteRows(
      List<Column> columns, List<String> names, Missing missing, Job job) {
    BitSet[] gaps = new BitSet[columns.size()];
    job.forEach(gaps.length, (worker, j) -> gaps[j] = columns.get(j).missingRows());
    BitSet dropped = new BitSet();
    for (int j = 0; j < gaps.length; j++) {
      if (gaps[j].isEmpty()) {
        continue;
      }
      if (gaps[j].cardinality() == columns.get(j).size()) {
        throw new InputException("Column '" + names.get(j) + "' has no values. Leave it out.");
      }
      if (missing == Missing.ERROR) {
        throw new InputException(
            "Column '"
                + names.get(j)
                + "' has a missing value in row "
                + (gaps[j].nextSetBit(0) + 1)
                + " (counting from 1). Set missing to drop to leave such rows out.");
      }
      dropped.or(gaps[j]);
    }
    return dropped;
  }
}
