package org.jointdep.internal.scores.streaming;

import java.io.Serializable;
import java.util.List;
import org.jointdep.ColumnKind;
import org.jointdep.internal.run.Job;

/** A table that can be read several times, and has the same rows each time. */
public interface TableSource {
  int MOST_COLUMNS = 250;

  /** One reading. The rows may come in any parts, and the parts' results merge in any order. */
  interface Pass<T extends Serializable> extends Serializable {
    /** The result of no rows. */
    T start();

    void add(T result, Batch batch);

    /** It may change both, and return either. */
    T merge(T one, T other);
  }

  /**
   * Some rows, by column. A pass keeps none of the arrays.
   *
   * @param first the first row's position; no other row of the table has it or the next ones
   * @param values numbers or positions among the labels, with NaN for a gap
   * @param labels each column's labels in this batch, or none if its kind has none
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Batch(long first, int rows, double[][] values, List<List<String>> labels) {
    /** Enough rows to repay a contingency table for each pair, in a small part of the heap. */
    public static int bestRows(int columns) {
      long bytes = Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 32);
      return (int) Math.max(256, Math.min(1 << 17, bytes / Double.BYTES / columns));
    }
  }

  List<String> columns();

  /** Whether the caller named every column, so that none is left out as a row label. */
  default boolean chosen() {
    return false;
  }

  /** What a column holds, or an error if it cannot be read. */
  ColumnKind kind(String column);

  /** Runs a pass over these columns of every row. */
  <T extends Serializable> T run(List<String> columns, Pass<T> pass, Job job);
}
