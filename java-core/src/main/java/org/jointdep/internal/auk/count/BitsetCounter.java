package org.jointdep.internal.auk.count;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * Compares a batch of rows with 64 others at a time. In each column a row has one word of the 64
 * that are not above it and one of those not below it; an orientation's count is the popcount of
 * their AND. The columns are split in two groups whose products are formed once, so an orientation
 * costs one AND, and sorting by the first column halves the work. O(2^d n²/128), ties or not: the
 * winner for 3 to 7 columns up to several thousand rows.
 */
final class BitsetCounter implements OrthantCounter {
  private final int n;
  private final int d;
  private final int batch;
  private final Job job;
  private final PerWorker<Pass> passes;
  private int[] order = {};
  private int[] next = {};

  /** Each column's levels, with the rows sorted by the first column. */
  private int[][] sorted = {};

  BitsetCounter(int n, int d, Job job) {
    this.n = n;
    this.d = d;
    this.job = job;
    this.batch = Batch.rowsFor(n, d);
    this.passes = new PerWorker<>(job, Pass::new);
  }

  @Override
  public double cost(Sample sample) {
    double reach = 0.5 * (n * (1 + sample.margin(0).tieChance()) + Math.min(n, 64));
    double loops = (1 << d) * (reach + 30.0 * n / batch);
    return Math.ceil(n / 64.0) * (loops + 4.0 * (d - 1) * n) + 2.0 * n * (1 << d);
  }

  @Override
  public double bytes(Sample sample) {
    return order.length > 0
        ? 0
        : 4.0 * n * (d + 2) + job.threads() * 4.0 * (n * (d + 1.0) + (double) batch * (1 << d));
  }

  @Override
  public void count(Sample sample, IntFunction<? extends CountSink> sinks) {
    if (order.length == 0) {
      order = new int[n];
      next = new int[n];
      sorted = new int[d][n];
    }
    sample.orderBy(0, order, next);
    sample.gather(order, sorted);
    job.forEach(
        (n + batch - 1) / batch,
        (worker, index) -> {
          int from = index * batch;
          passes.get(worker).run(sample, from, Math.min(batch, n - from), sinks.apply(worker));
        });
  }

  /** One batch against all rows. */
  private final class Pass {
    private final int split = (d + 1) / 2;
    private final Batch out = new Batch(d, batch);
    private final ColumnWords[] columns = new ColumnWords[d];
    private final long[][] lead = new long[2][batch];
    private final long[] table = new long[2 * batch + 2];
    private final int[] scratch = new int[batch < n ? n + 2 : 0];

    /** products[j][code] is the AND over the columns of j's group up to j. */
    private final long[][][] products = new long[d][][];

    Pass() {
      products[0] = lead;
      for (int j = 1; j < d; j++) {
        columns[j] = new ColumnWords(n, batch);
        products[j] = j == split ? columns[j].words : new long[2 * products[j - 1].length][batch];
      }
    }

    void run(Sample sample, int from, int size, CountSink sink) {
      int untied = 0;
      for (int j = 1; j < d; j++) {
        columns[j].prepare(sample.margin(j), sorted[j], from, size, scratch);
        untied |= sample.margin(j).tied() ? 0 : 1 << j;
      }
      for (int code = 0; code < 1 << d; code++) {
        // The negated word of an untied column leaves the row itself out.
        Arrays.fill(out.counts[code], 0, size, (code & untied) == 0 ? 0 : 1);
      }
      for (int first = 0; first < n; first += 64) {
        job.checkpoint();
        compare(sample.margin(0), from, size, first, Math.min(n, first + 64));
      }
      System.arraycopy(order, from, out.rows, 0, size);
      sink.dense(out.counts, out.rows, size);
    }

    private void compare(Margin margin, int from, int size, int first, int end) {
      // In the first column, rows before `start` are below all 64, and those from `stop` above.
      int start = Math.max(0, Math.min(size, margin.below(sorted[0][first]) - from));
      int stop = Math.max(0, Math.min(size, margin.below(sorted[0][end - 1] + 1) - from));
      long present = BitWords.lowBits(end - first);
      Arrays.fill(lead[0], stop, size, present);
      Arrays.fill(lead[1], 0, start, present);
      for (int i = start; i < stop; i++) {
        int level = sorted[0][from + i];
        lead[0][i] = BitWords.lowBits(margin.below(level + 1) - first) & present;
        lead[1][i] = ~BitWords.lowBits(margin.below(level) - first) & present;
      }
      for (int j = 1; j < d; j++) {
        columns[j].load(first, end, table);
        if (j != split) {
          multiply(j, j < split ? start : 0, j < split ? stop : size, size);
        }
      }
      long[][] low = products[split - 1];
      long[][] high = products[d - 1];
      for (int b = 0; b < high.length; b++) {
        for (int a = 0; a < low.length; a += 2) {
          int code = a | (b << split);
          BitWords.addCommonBits(out.counts[code], low[a], high[b], start, size);
          BitWords.addCommonBits(out.counts[code + 1], low[a + 1], high[b], 0, stop);
        }
      }
    }

    private void multiply(int j, int start, int stop, int size) {
      long[][] earlier = products[j - 1];
      for (int code = 0; code < products[j].length; code++) {
        BitWords.and(
            products[j][code],
            earlier[code & (earlier.length - 1)],
            columns[j].words[code < earlier.length ? 0 : 1],
            code % 2 == 0 ? start : 0,
            code % 2 == 0 ? size : stop);
      }
    }
  }
}
