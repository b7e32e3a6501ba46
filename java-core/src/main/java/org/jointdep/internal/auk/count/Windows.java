package org.jointdep.internal.auk.count;

import org.jointdep.internal.data.Margin;

/** For each level of one column, the levels whose mid-rank is within a radius of its own. */
public final class Windows {
  /** A level's window spans the levels from low to just below high. */
  final int[] low;

  final int[] high;
  private final Margin margin;

  public Windows(Margin margin, int radius) {
    this.margin = margin;
    low = new int[margin.levels()];
    high = new int[margin.levels()];
    for (int level = 0, from = 0, to = 0; level < margin.levels(); level++) {
      long centre = margin.twiceMidRank(level);
      while (margin.twiceMidRank(from) < centre - 2L * radius) {
        from++;
      }
      while (to < margin.levels() && margin.twiceMidRank(to) <= centre + 2L * radius) {
        to++;
      }
      low[level] = from;
      high[level] = to;
    }
  }

  /** The rows in a level's window. */
  public int rows(int level) {
    return margin.below(high[level]) - margin.below(low[level]);
  }

  double meanRows() {
    double sum = 0;
    for (int level = 0; level < low.length; level++) {
      sum += (double) rows(level) * (margin.below(level + 1) - margin.below(level));
    }
    return sum / margin.n();
  }
}
