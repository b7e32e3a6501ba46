package org.jointdep.internal.auk.count;

import java.util.List;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;

/**
 * Boxes in columns with few levels. Along each axis of the contingency table in turn, a window is
 * the difference of two running sums. O(d (cells + n)).
 */
final class BoxTable implements BoxCounter {
  private final List<Windows> windows;
  private final Contingency contingency;
  private final int[] sums;
  private final int[] counts;
  private final int[][] levels;

  BoxTable(List<Margin> margins, List<Windows> windows) {
    this.windows = windows;
    counts = new int[margins.get(0).n()];
    sums = new int[(int) Contingency.cells(margins)];
    contingency = new Contingency(counts.length, sums.length);
    levels = new int[margins.size()][];
  }

  @Override
  public int[] levels(int column) {
    return levels[column];
  }

  @Override
  public int[] count(Sample sample) {
    contingency.tabulate(sample);
    for (int j = 0, stride = 1; j < sample.d(); stride *= sample.margin(j++).levels()) {
      levels[j] = sample.levels(j);
      sumWindows(contingency.table, windows.get(j), stride);
    }
    contingency.lookUp(contingency.table, counts);
    return counts;
  }

  private void sumWindows(int[] table, Windows window, int stride) {
    int length = window.low.length;
    CumulativeTable.sumUp(table, sums, sums.length, stride, length);
    for (int level = 0; level < length; level++) {
      int own = level * stride;
      int last = (window.high[level] - 1) * stride;
      int before = (window.low[level] - 1) * stride;
      for (int start = 0; start < sums.length; start += stride * length) {
        for (int cell = start; cell < start + stride; cell++) {
          table[cell + own] = sums[cell + last] - (before < 0 ? 0 : sums[cell + before]);
        }
      }
    }
  }
}
