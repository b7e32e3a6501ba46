package org.jointdep.internal.map;

import java.util.Arrays;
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
  private final boolean gaps;
  private final boolean[] untied;
  private final PerWorker<Scratch> scratch;

  GappedPairs(List<Variable> columns, PairReader reader, Job job) {
    this.columns = columns;
    this.reader = reader;
    scratch = new PerWorker<>(job, Scratch::new);
    untied = new boolean[columns.size()];
    gaps = columns.stream().anyMatch(Variable::hasGaps);
    for (int j = 0; gaps && j < untied.length; j++) {
      Variable column = columns.get(j);
      untied[j] = column.ordered() && Arrays.stream(column.counts()).allMatch(count -> count <= 1);
    }
  }

  /** An order for pairs in which those with as many complete rows, and so often one side, meet. */
  int[] order(int[] first, int[] second) {
    int[] order = IntStream.range(0, first.length).toArray();
    if (!gaps) {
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
    Scratch own = scratch.get(worker);
    int[] left = own.left;
    int[] right = own.right;
    int rows = 0;
    for (int row = 0; row < one.length; row++) {
      left[rows] = one[row];
      right[rows] = other[row];
      rows += ~(one[row] | other[row]) >>> 31;
    }
    if (rows < PairNumbers.FEWEST_ROWS) {
      return PairNumbers.untested(rows);
    }
    return reader.read(side(first, left, rows, own), left, side(second, right, rows, own), right);
  }

  /** It also turns the levels into steps. */
  private Side side(int column, int[] level, int rows, Scratch own) {
    if (untied[column]) {
      return sides.of(own.rank(level, rows, columns.get(column).levels()));
    }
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

  /** One thread's complete rows. */
  private final class Scratch {
    final int[] left = new int[columns.get(0).rows()];
    final int[] right = new int[left.length];

    /** The last steps of untied rows, which depend on their number alone. */
    private Steps even = Steps.of(new long[0], true);

    /** Turns distinct levels into steps, ranking them by the bits that are set below their own. */
    Steps rank(int[] level, int rows, int levels) {
      if (even.map().length != rows) {
        long[] ones = new long[rows];
        Arrays.fill(ones, 1);
        even = Steps.of(ones, true);
      }
      long[] taken = new long[levels / 64 + 1];
      for (int row = 0; row < rows; row++) {
        taken[level[row] >> 6] |= 1L << level[row];
      }
      int[] below = new int[taken.length];
      for (int word = 1; word < below.length; word++) {
        below[word] = below[word - 1] + Long.bitCount(taken[word - 1]);
      }
      int[] map = even.map();
      for (int row = 0; row < rows; row++) {
        int word = level[row] >> 6;
        level[row] = map[below[word] + Long.bitCount(taken[word] & ~(-1L << level[row]))];
      }
      return even;
    }
  }
}
