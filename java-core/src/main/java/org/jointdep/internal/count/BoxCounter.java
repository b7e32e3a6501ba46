package org.jointdep.internal.count;

import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * Counts the rows whose mid-rank is within a radius of each row's in every column. A box is the
 * difference of two bitsets in each column, and only rows near in the first column are compared.
 * O(d n²/64). An instance serves samples with the given margins.
 */
public final class BoxCounter {
  private final List<Margin> margins;
  private final Job job;

  /** The box around a level spans the levels from low to just below high. */
  private final int[][] low;

  private final int[][] high;
  private final int[] order;
  private final int[] counts;
  private final int[][] sorted;
  private final long[] inside;
  private final long[] table;

  public BoxCounter(List<Margin> margins, int radius, Job job) {
    int n = margins.get(0).n();
    int d = margins.size();
    this.margins = margins;
    this.job = job;
    low = new int[d][];
    high = new int[d][];
    for (int j = 0; j < d; j++) {
      Margin margin = margins.get(j);
      low[j] = new int[margin.levels()];
      high[j] = new int[margin.levels()];
      for (int level = 0, from = 0, to = 0; level < margin.levels(); level++) {
        long centre = margin.twiceMidRank(level);
        while (margin.twiceMidRank(from) < centre - 2L * radius) {
          from++;
        }
        while (to < margin.levels() && margin.twiceMidRank(to) <= centre + 2L * radius) {
          to++;
        }
        low[j][level] = from;
        high[j][level] = to;
      }
    }
    order = new int[n];
    counts = new int[n];
    sorted = new int[d][n];
    inside = new long[n];
    table = new long[n + 1];
  }

  /** The rows within the radius of a level in one column alone. */
  public int inColumn(int column, int level) {
    Margin margin = margins.get(column);
    return margin.below(high[column][level]) - margin.below(low[column][level]);
  }

  /** A column of the last sample, with the rows in the order of the counts. */
  public int[] levels(int column) {
    return sorted[column];
  }

  /** The counts, each including its row, in the order of {@link #levels}. */
  public int[] count(Sample sample) {
    int n = sample.n();
    sample.orderBy(0, order, counts);
    sample.gather(order, sorted);
    Arrays.fill(counts, 0);
    Margin lead = margins.get(0);
    for (int first = 0; first < n; first += 64) {
      job.checkpoint();
      int end = Math.min(n, first + 64);
      int from = lead.below(low[0][sorted[0][first]]);
      int to = lead.below(high[0][sorted[0][end - 1]]);
      for (int i = from; i < to; i++) {
        int level = sorted[0][i];
        inside[i] =
            Words.lowBits(lead.below(high[0][level]) - first)
                & ~Words.lowBits(lead.below(low[0][level]) - first);
      }
      for (int j = 1; j < sample.d(); j++) {
        Words.tabulate(table, low[j].length, sorted[j], first, end);
        narrow(sorted[j], low[j], high[j], from, to);
      }
      Words.addCommonBits(counts, inside, inside, from, to);
    }
    return counts;
  }

  private void narrow(int[] level, int[] lows, int[] highs, int from, int to) {
    for (int i = from; i < to; i++) {
      inside[i] &= table[highs[level[i]]] ^ table[lows[level[i]]];
    }
  }
}
