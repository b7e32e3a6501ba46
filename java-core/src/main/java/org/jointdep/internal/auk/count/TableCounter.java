package org.jointdep.internal.auk.count;

import java.util.function.IntFunction;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * Columns with few levels. Tabulates the rows, then sums the table along each axis in either
 * direction, depth first so that orientations share their prefixes. Equal rows are sent once. O(2^d
 * cells + d n): the winner when there are fewer cells than about n²/200.
 */
final class TableCounter implements OrthantCounter {
  private final int n;
  private final int d;
  private final Job job;
  private final PerWorker<Batch> batches;
  private Contingency contingency = new Contingency(0, 0);

  /** The table summed along the first 0, 1, …, d axes. */
  private int[][] tables = {};

  /** For each occupied cell: its number, a row, the last cell on its last axis, its counts. */
  private int[] occupied = {};

  private int[] rows = {};
  private int[] lineEnds = {};
  private int[][] kept = {};
  private int size;

  TableCounter(int n, int d, Job job) {
    this.n = n;
    this.d = d;
    this.job = job;
    this.batches = new PerWorker<>(job, () -> new Batch(d, Batch.rowsFor(n, d)));
  }

  @Override
  public double cost(Sample sample) {
    double cells = Contingency.cells(sample.margins());
    return cells > Contingency.MOST_CELLS
        ? Double.POSITIVE_INFINITY
        : (1.8 * cells + 3 * Math.min(n, cells) + 40) * (1 << d) + n * (3 + 0.3 * d);
  }

  @Override
  public double bytes(Sample sample) {
    double cells = Contingency.cells(sample.margins());
    double held = Math.min(n, cells) + Batch.rowsFor(n, d) * job.threads();
    return contingency.table.length >= cells
        ? 0
        : 4 * (n + (d + 1) * cells + held * (3 + (1 << d)));
  }

  @Override
  public void count(Sample sample, IntFunction<? extends CountSink> sinks) {
    int cells = (int) Contingency.cells(sample.margins());
    if (contingency.table.length < cells) {
      allocate(cells);
    }
    contingency.tabulate(sample);
    findOccupied(cells, cells / sample.margin(d - 1).levels());
    descend(sample, 0, 0, 1, cells);
    int batch = Batch.rowsFor(n, d);
    job.forEach(
        (size + batch - 1) / batch,
        (worker, index) -> {
          Batch out = batches.get(worker);
          int from = index * batch;
          int length = Math.min(batch, size - from);
          for (int i = 0; i < length; i++) {
            out.rows[i] = rows[from + i];
            out.copies[i] = contingency.table[occupied[from + i]];
          }
          sinks.apply(worker).merged(out.window(kept, from, length), out.rows, out.copies, length);
        });
  }

  private void allocate(int cells) {
    contingency = new Contingency(n, cells);
    tables = new int[d + 1][];
    for (int j = 0; j <= d; j++) {
      job.checkpoint();
      tables[j] = j == 0 ? contingency.table : new int[cells];
    }
    occupied = new int[Math.min(n, cells) + 1];
    rows = new int[occupied.length];
    lineEnds = new int[occupied.length];
    kept = new int[1 << d][];
    for (int code = 0; code < kept.length; code++) {
      job.checkpoint();
      kept[code] = new int[occupied.length - 1];
    }
  }

  private void findOccupied(int cells, int lastStride) {
    int[] cellOf = contingency.cellOf;
    int[] table = contingency.table;
    int[] rowOf = tables[1];
    for (int row = 0; row < n; row++) {
      rowOf[cellOf[row]] = row;
    }
    int found = 0;
    for (int cell = 0; cell < cells; cell++) {
      occupied[found] = cell;
      found += -table[cell] >>> 31;
    }
    size = found;
    for (int k = 0; k < size; k++) {
      rows[k] = rowOf[occupied[k]];
      lineEnds[k] = cells - lastStride + occupied[k] % lastStride;
    }
  }

  private void descend(Sample sample, int j, int code, int stride, int cells) {
    job.checkpoint();
    int levels = sample.margin(j).levels();
    CumulativeTable.sumUp(tables[j], tables[j + 1], cells, stride, levels);
    if (j == d - 1) {
      keep(kept[code], kept[code | (1 << j)]);
      return;
    }
    descend(sample, j + 1, code, stride * levels, cells);
    CumulativeTable.sumDown(tables[j], tables[j + 1], cells, stride, levels);
    descend(sample, j + 1, code | (1 << j), stride * levels, cells);
  }

  /** Along the last axis, the sum downwards is the whole line less what lies below the cell. */
  private void keep(int[] notAbove, int[] notBelow) {
    int[] own = tables[d - 1];
    int[] sums = tables[d];
    for (int k = 0; k < size; k++) {
      int cell = occupied[k];
      notAbove[k] = sums[cell];
      notBelow[k] = sums[lineEnds[k]] - sums[cell] + own[cell];
    }
  }
}
