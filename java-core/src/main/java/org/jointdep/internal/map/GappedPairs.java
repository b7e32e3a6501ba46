package org.jointdep.internal.map;

import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;
import org.jointdep.internal.score.Variable;

/** Measures pairs with gaps, by ranking and scoring both columns afresh on their complete rows. */
final class GappedPairs {
  /** The sides of tied columns seldom come again, so few are kept. */
  private static final long KEPT_BYTES = 1 << 23;

  private final List<Variable> columns;
  private final PairReader reader;
  private final Sides sides = new Sides(KEPT_BYTES);
  private final PerWorker<int[][]> complete;

  GappedPairs(List<Variable> columns, PairReader reader, Job job) {
    this.columns = columns;
    this.reader = reader;
    complete = new PerWorker<>(job, () -> new int[2][columns.get(0).rows()]);
  }

  /** An order for pairs in which those with as many complete rows, and so often one side, meet. */
  int[] order(int[] first, int[] second) {
    int[] order = IntStream.range(0, first.length).toArray();
    if (columns.stream().noneMatch(Variable::hasGaps)) {
      return order;
    }
    long[][] present = columns.stream().map(GappedPairs::present).toArray(long[][]::new);
    long[] rows = new long[order.length];
    for (int k = 0; k < rows.length; k++) {
      long[] one = present[first[k]];
      long[] other = present[second[k]];
      for (int word = 0; word < one.length; word++) {
        rows[k] += Long.bitCount(one[word] & other[word]);
      }
    }
    return Ordering.sorted(order, rows);
  }

  PairNumbers read(int worker, int first, int second) {
    int[] one = columns.get(first).level();
    int[] other = columns.get(second).level();
    int[] left = complete.get(worker)[0];
    int[] right = complete.get(worker)[1];
    int rows = 0;
    for (int row = 0; row < one.length; row++) {
      left[rows] = one[row];
      right[rows] = other[row];
      rows += ~(one[row] | other[row]) >>> 31;
    }
    if (rows < PairNumbers.FEWEST_ROWS) {
      return PairNumbers.untested(rows);
    }
    return reader.read(side(first, left, rows), left, side(second, right, rows), right);
  }

  /** It also turns the levels into steps. */
  private Side side(int column, int[] level, int rows) {
    long[] counts = new long[columns.get(column).levels()];
    for (int row = 0; row < rows; row++) {
      counts[level[row]]++;
    }
    Steps steps = Steps.of(counts, columns.get(column).ordered());
    int[] map = steps.map();
    for (int row = 0; row < rows; row++) {
      level[row] = map[level[row]];
    }
    return sides.of(steps);
  }

  private static long[] present(Variable column) {
    int[] level = column.level();
    long[] words = new long[(level.length + 63) / 64];
    for (int row = 0; row < level.length; row++) {
      words[row / 64] |= (long) (~level[row] >>> 31) << row;
    }
    return words;
  }
}
