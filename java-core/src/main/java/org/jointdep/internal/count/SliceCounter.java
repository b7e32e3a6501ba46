package org.jointdep.internal.count;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * Many rows. Makes one {@link Dominance} count for each orientation. Where an orientation negates
 * an untied column it leaves that column out instead, which is a smaller problem, and subtracts
 * afterwards. Far below quadratic: the winner for 3 to 6 columns from several thousand rows.
 */
final class SliceCounter implements OrthantCounter {
  private static final int MOST_COLUMNS = 8;

  /** Fewer rows than this are never worth slicing, nor worth the time to estimate it. */
  private static final int PRICED_FROM = 1_000;

  private final int n;
  private final int d;
  private final Job job;

  /** The cycles of a dominance count over that many columns; filled on first use. */
  private final double[] costs;

  SliceCounter(int n, int d, Job job) {
    this.n = n;
    this.d = d;
    this.job = job;
    this.costs = new double[d + 1];
  }

  @Override
  public double cost(Sample sample) {
    if (d > MOST_COLUMNS) {
      return Double.POSITIVE_INFINITY;
    }
    if (n < PRICED_FROM) {
      return Double.MAX_VALUE;
    }
    if (costs[d] == 0) {
      Arrays.setAll(costs, columns -> Dominance.cost(n, columns));
    }
    int untied = untied(sample);
    double cost = 0;
    for (int code = 0; code < 1 << d; code++) {
      cost += costs[d - Integer.bitCount(code & untied)];
      cost += n * (4 + 12.0 * (d - Integer.bitCount(untied)));
    }
    return cost;
  }

  @Override
  public double bytes(Sample sample) {
    return 4.0 * n * ((1 << d) + 2 + 2 * (d - Integer.bitCount(untied(sample))))
        + Dominance.bytes(n, d, job.threads());
  }

  private int untied(Sample sample) {
    int untied = 0;
    for (int j = 0; j < d; j++) {
      untied |= sample.margin(j).tied() ? 0 : 1 << j;
    }
    return untied;
  }

  @Override
  public void count(Sample sample, IntFunction<? extends CountSink> sinks) {
    int untied = untied(sample);
    int[][] counts = new int[1 << d][];
    for (int code = 0; code < 1 << d; code++) {
      counts[code] = reduced(sample, code & ~untied, code & untied, job.part(code, 1 << d));
    }
    int size = Batch.rowsFor(n, d);
    PerWorker<Batch> batches = new PerWorker<>(job, () -> new Batch(d, size));
    job.quiet()
        .forEach(
            (n + size - 1) / size,
            (worker, index) -> {
              int from = index * size;
              int to = Math.min(n, from + size);
              subtract(counts, untied, from, to);
              batches.get(worker).send(counts, from, to - from, sinks.apply(worker));
            });
  }

  private int[] reduced(Sample sample, int negated, int absent, Job part) {
    int[] columns = new int[d - Integer.bitCount(absent)];
    boolean[] signs = new boolean[columns.length];
    for (int j = 0, k = 0; j < d; j++) {
      if (((absent >> j) & 1) == 0) {
        signs[k] = ((negated >> j) & 1) != 0;
        columns[k++] = j;
      }
    }
    if (columns.length == 0) {
      int[] everyRow = new int[n];
      Arrays.fill(everyRow, n);
      return everyRow;
    }
    return Counting.firstOrthant(sample.select(columns).negate(signs), part);
  }

  /** Without ties, the rows not below one in column j are all but those below it. */
  private static void subtract(int[][] counts, int untied, int from, int to) {
    for (int rest = untied; rest != 0; rest &= rest - 1) {
      int bit = Integer.lowestOneBit(rest);
      for (int code = 0; code < counts.length; code++) {
        if ((code & bit) != 0) {
          int[] all = counts[code];
          int[] notAbove = counts[code ^ bit];
          for (int row = from; row < to; row++) {
            all[row] += 1 - notAbove[row];
          }
        }
      }
    }
  }
}
