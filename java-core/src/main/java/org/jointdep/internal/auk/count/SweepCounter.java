package org.jointdep.internal.auk.count;

import java.util.function.IntFunction;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * Two columns, x and y. Sweeps upwards in x while a {@link PositionSet} holds the y positions seen;
 * the four orientations follow from the counts at the corners of a row's cell. O(n log n), and the
 * winner for d = 2 unless both columns have few levels.
 */
final class SweepCounter implements OrthantCounter {
  private static final int BATCH = 1024;
  private static final int PARALLEL_FROM = 20_000;

  /** Up to this many rows tied in x are compared with each other, which saves two walks each. */
  private static final int SMALL_TIE = 6;

  private final int n;
  private final Job job;
  private final PerWorker<Sweep> sweeps;
  private int[] order = {};

  /** Position k of the sweep has row order[k], whose y is the position[k]th smallest. */
  private int[] position = {};

  /** With ties, the level of y at each position of the sweep. */
  private int[] levelOfY = {};

  private int[] next = {};

  SweepCounter(int n, Job job) {
    this.n = n;
    this.job = job;
    this.sweeps = new PerWorker<>(job, Sweep::new);
  }

  @Override
  public double cost(Sample sample) {
    if (sample.d() != 2) {
      return Double.POSITIVE_INFINITY;
    }
    double tieInX = (n - 1) * sample.margin(0).tieChance();
    double tieInY = (n - 1) * sample.margin(1).tieChance();
    double walks = tieInX < SMALL_TIE ? 1 : 3;
    return n * ((sample.tied() ? 35 : 10) + walks * (tieInY < 32 ? 1 : 1.7) * PositionSet.cost(n));
  }

  @Override
  public double bytes(Sample sample) {
    return order.length > 0 ? 0 : (sample.tied() ? 24.0 : 8.0) * n;
  }

  @Override
  public void count(Sample sample, IntFunction<? extends CountSink> sinks) {
    if (order.length == 0) {
      order = new int[n];
      position = new int[n];
    }
    if (sample.tied() && next.length == 0) {
      next = new int[n];
      levelOfY = new int[n];
    }
    sample.orderBy(0, order, next);
    int[] y = sample.levels(1);
    for (int k = 0; k < n; k++) {
      position[k] = y[order[k]];
    }
    if (sample.tied()) {
      System.arraycopy(position, 0, levelOfY, 0, n);
      sample.margin(1).starts(next);
      for (int k = 0; k < n; k++) {
        position[k] = next[position[k]]++;
      }
    }
    int parts = n < PARALLEL_FROM ? 1 : job.threads();
    job.forEach(
        parts,
        (worker, part) ->
            sweeps
                .get(worker)
                .run(
                    sample,
                    firstLevel(sample, part, parts),
                    firstLevel(sample, part + 1, parts),
                    sinks.apply(worker)));
  }

  private int firstLevel(Sample sample, int part, int parts) {
    return part == parts
        ? sample.margin(0).levels()
        : sample.levels(0)[order[(int) ((long) n * part / parts)]];
  }

  private final class Sweep {
    private final PositionSet seen = new PositionSet(n);
    private final int[][] counts = new int[4][Math.min(n, BATCH)];
    private final int[] rows = new int[Math.min(n, BATCH)];

    /** For each row of a tie in x, the rows of smaller x that are below, and not above, it in y. */
    private int[] before = {};

    private int size;

    void run(Sample sample, int fromLevel, int toLevel, CountSink sink) {
      Margin x = sample.margin(0);
      seen.reset(position, x.below(fromLevel));
      if (sample.tied()) {
        for (int level = fromLevel; level < toLevel; level++) {
          int from = x.below(level);
          int to = x.below(level + 1);
          if (to - from <= SMALL_TIE) {
            sweepSmallTie(sample.margin(1), from, to, sink);
          } else {
            sweepLargeTie(sample.margin(1), from, to, sink);
          }
        }
        flush(sink);
      } else {
        for (int from = fromLevel; from < toLevel; from += BATCH) {
          sweepUntied(from, Math.min(BATCH, toLevel - from));
          flush(sink);
        }
      }
    }

    private void sweepUntied(int from, int length) {
      for (int i = 0; i < length; i++) {
        int x = from + i;
        int y = position[x];
        int both = seen.add(y);
        counts[0][i] = both + 1;
        counts[1][i] = y - both + 1;
        counts[2][i] = x - both + 1;
        counts[3][i] = n - x - y + both;
      }
      System.arraycopy(order, from, rows, 0, length);
      size = length;
    }

    // Positions within a level of y are given out in sweep order. So, when a row is added, the
    // members below it are all the earlier rows that are not above it in y.
    private void sweepSmallTie(Margin margin, int from, int to, CountSink sink) {
      for (int k = from; k < to; k++) {
        int level = levelOfY[k];
        int low = margin.below(level);
        int high = margin.below(level + 1);
        int notAbove = seen.add(position[k]);
        int under = seen.countBelow(low, position[k], notAbove);
        int tieUnder = 0;
        int tieNotAbove = 0;
        for (int other = from; other < to; other++) {
          int isUnder = (position[other] - low) >>> 31;
          int isNotAbove = (position[other] - high) >>> 31;
          int isEarlier = (other - k) >>> 31;
          tieUnder += isUnder;
          tieNotAbove += isNotAbove;
          under -= isUnder & isEarlier;
          notAbove -= isNotAbove & isEarlier;
        }
        emit(
            order[k],
            from,
            to,
            low,
            high,
            under,
            notAbove,
            under + tieUnder,
            notAbove + tieNotAbove,
            sink);
      }
    }

    private void sweepLargeTie(Margin margin, int from, int to, CountSink sink) {
      if (before.length < 2 * (to - from)) {
        before = new int[2 * (to - from)];
      }
      for (int k = from; k < to; k++) {
        int notAbove = seen.countBelow(position[k]);
        before[2 * (k - from)] = seen.countBelow(margin.below(levelOfY[k]), position[k], notAbove);
        before[2 * (k - from) + 1] = notAbove;
      }
      for (int k = from; k < to; k++) {
        seen.add(position[k]);
      }
      for (int k = from; k < to; k++) {
        int level = levelOfY[k];
        int low = margin.below(level);
        int high = margin.below(level + 1);
        int notAbove = seen.countBelow(high);
        int under = seen.countBelow(low, high, notAbove);
        int at = 2 * (k - from);
        emit(order[k], from, to, low, high, before[at], before[at + 1], under, notAbove, sink);
      }
    }

    /** The row's cell spans these sorted positions; each corner has that many rows beneath it. */
    private void emit(
        int row,
        int xLow,
        int xHigh,
        int yLow,
        int yHigh,
        int lowLow,
        int lowHigh,
        int highLow,
        int highHigh,
        CountSink sink) {
      rows[size] = row;
      counts[0][size] = highHigh;
      counts[1][size] = yHigh - lowHigh;
      counts[2][size] = xHigh - highLow;
      counts[3][size] = n - xLow - yLow + lowLow;
      if (++size == rows.length) {
        flush(sink);
      }
    }

    private void flush(CountSink sink) {
      job.checkpoint();
      sink.dense(counts, rows, size);
      size = 0;
    }
  }
}
