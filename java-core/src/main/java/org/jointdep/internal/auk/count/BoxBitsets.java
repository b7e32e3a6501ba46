package org.jointdep.internal.auk.count;

import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/**
 * Boxes by bitsets. A box is the difference of two bitsets in each column, and only rows near in
 * the first column are compared. O(d n²/64).
 */
final class BoxBitsets implements BoxCounter {
  private final List<Margin> margins;
  private final Job job;

  private final int[][] low;
  private final int[][] high;
  private final int[] order;
  private final int[] counts;
  private final int[][] sorted;
  private final long[] inside;
  private final long[] table;

  BoxBitsets(List<Margin> margins, List<Windows> windows, Job job) {
    int n = margins.get(0).n();
    int d = margins.size();
    this.margins = margins;
    this.job = job;
    low = windows.stream().map(window -> window.low).toArray(int[][]::new);
    high = windows.stream().map(window -> window.high).toArray(int[][]::new);
    order = new int[n];
    counts = new int[n];
    sorted = new int[d][n];
    inside = new long[n];
    table = new long[n + 1];
  }

  @Override
  public int[] levels(int column) {
    return sorted[column];
  }

  @Override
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
            BitWords.lowBits(lead.below(high[0][level]) - first)
                & ~BitWords.lowBits(lead.below(low[0][level]) - first);
      }
      for (int j = 1; j < sample.d(); j++) {
        BitWords.tabulate(table, low[j].length, sorted[j], first, end);
        narrow(sorted[j], low[j], high[j], from, to);
      }
      BitWords.addCommonBits(counts, inside, inside, from, to);
    }
    return counts;
  }

  private void narrow(int[] level, int[] lows, int[] highs, int from, int to) {
    for (int i = from; i < to; i++) {
      inside[i] &= table[highs[level[i]]] ^ table[lows[level[i]]];
    }
  }
}
