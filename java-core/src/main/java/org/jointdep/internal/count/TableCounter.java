package org.jointdep.internal.count;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * Columns with few levels. Tabulates the rows, then sums the table along each axis in either
 * direction, depth first so that orientations share their prefixes. O(2^d (cells + n)): the winner
 * when there are fewer cells than about n²/200.
 */
final class TableCounter implements OrthantCounter {
  static final int MOST_CELLS = 1 << 24;

  private final int n;
  private final int d;
  private final int batch;
  private final Job job;
  private final PerWorker<Batch> batches;
  private int[] cellOf = {};
  private int[][] tables = {};

  /** Each orientation's counts: by row where the rows are few, else by cell. */
  private int[][] kept = {};

  TableCounter(int n, int d, Job job) {
    this.n = n;
    this.d = d;
    this.job = job;
    this.batch = Batch.rowsFor(n, d);
    this.batches = new PerWorker<>(job, () -> new Batch(d, batch));
  }

  static double cells(Sample sample) {
    double cells = 1;
    for (int j = 0; j < sample.d(); j++) {
      cells *= sample.margin(j).levels();
    }
    return cells;
  }

  static int[] firstOrthant(Sample sample) {
    int[] counts = new int[sample.n()];
    int[] table = new int[(int) cells(sample)];
    tabulate(sample, counts, table, table.length);
    for (int j = 0, stride = 1; j < sample.d(); stride *= sample.margin(j++).levels()) {
      CumulativeTable.sumUp(table, table, table.length, stride, sample.margin(j).levels());
    }
    for (int row = 0; row < counts.length; row++) {
      counts[row] = table[counts[row]];
    }
    return counts;
  }

  @Override
  public double cost(Sample sample) {
    double cells = cells(sample);
    return cells > MOST_CELLS
        ? Double.POSITIVE_INFINITY
        : (2.5 * cells + 2.5 * n + 100) * (1 << d) + 2.0 * n * d;
  }

  @Override
  public double bytes(Sample sample) {
    double cells = cells(sample);
    return tables.length > 0 && tables[0].length >= cells
        ? 0
        : 4 * (n + (d + 1) * cells + (Math.min(n, cells) + batch * job.threads()) * (1 << d));
  }

  @Override
  public void count(Sample sample, IntFunction<? extends CountSink> sinks) {
    int cells = (int) cells(sample);
    boolean byRow = n <= Math.max(cells, batch);
    if (tables.length == 0 || tables[0].length < cells) {
      cellOf = new int[n];
      tables = new int[d + 1][cells];
      kept = new int[1 << d][byRow ? n : cells];
    }
    tabulate(sample, cellOf, tables[0], cells);
    descend(sample, 0, 0, 1, cells, byRow);
    job.forEach(
        (n + batch - 1) / batch,
        (worker, index) -> {
          Batch out = batches.get(worker);
          int from = index * batch;
          int size = Math.min(batch, n - from);
          if (byRow) {
            out.send(kept, from, size, sinks.apply(worker));
          } else {
            out.sendByKey(kept, cellOf, from, size, sinks.apply(worker));
          }
        });
  }

  private static void tabulate(Sample sample, int[] cellOf, int[] table, int cells) {
    Arrays.fill(cellOf, 0);
    for (int j = sample.d() - 1; j >= 0; j--) {
      int levels = sample.margin(j).levels();
      int[] level = sample.levels(j);
      for (int row = 0; row < cellOf.length; row++) {
        cellOf[row] = cellOf[row] * levels + level[row];
      }
    }
    Arrays.fill(table, 0, cells, 0);
    for (int cell : cellOf) {
      table[cell]++;
    }
  }

  private void descend(Sample sample, int j, int code, int stride, int cells, boolean byRow) {
    int[] table = tables[j];
    if (j < d) {
      job.checkpoint();
      int levels = sample.margin(j).levels();
      CumulativeTable.sumUp(table, tables[j + 1], cells, stride, levels);
      descend(sample, j + 1, code, stride * levels, cells, byRow);
      CumulativeTable.sumDown(table, tables[j + 1], cells, stride, levels);
      descend(sample, j + 1, code | (1 << j), stride * levels, cells, byRow);
    } else if (byRow) {
      int[] counts = kept[code];
      for (int row = 0; row < n; row++) {
        counts[row] = table[cellOf[row]];
      }
    } else {
      System.arraycopy(table, 0, kept[code], 0, cells);
    }
  }
}
