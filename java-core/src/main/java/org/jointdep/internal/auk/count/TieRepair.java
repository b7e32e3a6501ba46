package org.jointdep.internal.auk.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * Restores one column's ties in counts that were made with the ties broken, after the earlier
 * columns' have been restored. A row tied with another belongs on both sides of it but was counted
 * on one, so each tie adds its own counts with this column's sign flipped. Within a tie that is the
 * same problem with fewer tied columns: small ones are compared pair by pair, large ones
 * recursively.
 */
final class TieRepair {
  private static final int PAIRWISE_UP_TO = 48;
  private static final int ROWS_PER_TASK = 8192;

  private final Margin margin;
  private final int column;
  private final int[][] counts;

  /** The columns as they are compared here: tied before this one, and untied from it on. */
  private final Sample view;

  private final int[] order;

  TieRepair(Sample sample, int[][] positions, int column, int[][] counts) {
    this.margin = sample.margin(column);
    this.column = column;
    this.counts = counts;
    List<Margin> margins = new ArrayList<>();
    int[][] levels = new int[sample.d()][];
    for (int j = 0; j < sample.d(); j++) {
      margins.add(j < column ? sample.margin(j) : Margin.untied(sample.n()));
      levels[j] = j < column ? sample.levels(j) : positions[j];
    }
    view = new Sample(margins, levels);
    order = new int[sample.n()];
    view.orderBy(column, order, order);
  }

  void run(Job job) {
    List<int[]> tasks = new ArrayList<>();
    for (int level = 0, first = 0; level < margin.levels(); level++) {
      int end = margin.below(level + 1);
      if (end - margin.below(level) > Math.max(ROWS_PER_TASK, margin.n() / 8)) {
        // One tie this large would leave the other threads idle.
        recurse(margin.below(level), end, job.quiet());
        tasks.add(new int[] {first, level});
        first = level + 1;
      } else if (end - margin.below(first) >= ROWS_PER_TASK || end == margin.n()) {
        tasks.add(new int[] {first, level + 1});
        first = level + 1;
      }
    }
    job.forEach(
        tasks.size(), (worker, k) -> repair(tasks.get(k)[0], tasks.get(k)[1], job.serial()));
  }

  private void repair(int fromLevel, int toLevel, Job job) {
    int[][] values = new int[PAIRWISE_UP_TO][view.d()];
    for (int level = fromLevel; level < toLevel; level++) {
      int from = margin.below(level);
      int size = margin.below(level + 1) - from;
      if (size > PAIRWISE_UP_TO) {
        recurse(from, from + size, job);
      } else if (size > 1) {
        comparePairs(from, size, values);
      }
    }
  }

  private void comparePairs(int from, int size, int[][] values) {
    for (int j = 0; j < view.d(); j++) {
      int[] level = view.levels(j);
      for (int k = 0; k < size; k++) {
        values[k][j] = level[order[from + k]];
      }
    }
    int all = counts.length - 1;
    for (int first = 1; first < size; first++) {
      for (int second = 0; second < first; second++) {
        int above = 0;
        int below = 0;
        for (int j = 0; j < view.d(); j++) {
          above |= ((values[first][j] - values[second][j]) >>> 31) << j;
          below |= ((values[second][j] - values[first][j]) >>> 31) << j;
        }
        int ties = all & ~(above | below);
        int part = 0;
        do {
          counts[(above | part) ^ (1 << column)][order[from + first]]++;
          counts[(below | part) ^ (1 << column)][order[from + second]]++;
          part = (part - ties) & ties;
        } while (part != 0);
      }
    }
  }

  private void recurse(int from, int to, Job job) {
    CountSink adder = new Adder(Arrays.copyOfRange(order, from, to));
    new Counting(to - from, view.d(), job).count(view.rows(order, from, to), worker -> adder);
  }

  /** Threads can share one, since each row is sent once. */
  private final class Adder implements CountSink {
    private final int[] tie;

    Adder(int[] tie) {
      this.tie = tie;
    }

    @Override
    public void dense(int[][] found, int[] rows, int size) {
      for (int code = 0; code < counts.length; code++) {
        int[] source = found[code];
        int[] target = counts[code ^ (1 << column)];
        for (int i = 0; i < size; i++) {
          target[tie[rows[i]]] += source[i] - 1;
        }
      }
    }

    /** The view has an untied column, so no two of its rows are equal. */
    @Override
    public void merged(int[][] found, int[] rows, int[] copies, int size) {
      dense(found, rows, size);
    }

    @Override
    public void sparse(int row, int[] orientations, int[] found, int size) {
      for (int k = 0; k < size; k++) {
        counts[orientations[k] ^ (1 << column)][tie[row]] += found[k] - 1;
      }
    }
  }
}
