package org.jointdep.internal.given;

import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.score.Variable;

/** Sorts rows by their levels, so that sums over them do not depend on the order they came in. */
final class RowOrder {
  private RowOrder() {}

  /** The rows in order of the first column, then of the second, and so on. Gaps come first. */
  static int[] of(List<Variable> keys) {
    int[] rows = IntStream.range(0, keys.get(0).rows()).toArray();
    int[] spare = new int[rows.length];
    for (int k = keys.size() - 1; k >= 0; k--) {
      Variable key = keys.get(k);
      int[] level = key.level();
      int[] next = new int[key.levels() + 1];
      int start = key.rows() - key.observed();
      for (int value = 0; value < key.levels(); value++) {
        next[value + 1] = start;
        start += (int) key.counts()[value];
      }
      for (int row : rows) {
        spare[next[level[row] + 1]++] = row;
      }
      int[] sorted = spare;
      spare = rows;
      rows = sorted;
    }
    return rows;
  }
}
