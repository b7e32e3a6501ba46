package org.jointdep.internal.auk.count;

import org.jointdep.internal.run.Job;

/**
 * Counts the rows of a {@link Dominance} problem that lie in a lower slice of every column. It
 * moves up the first column's slices with one plane of the K^d grid, so the grid is never held.
 */
final class SliceGrid {
  private static final int ROWS_PER_TASK = 4096;

  private final int[][] positions;
  private final int n;
  private final int width;
  private final int slices;
  private final int cells;

  /** The distance to the cell that is one slice lower in every column. */
  private final int diagonal;

  /** Each row's cell in the plane, by first position; complemented if it is in a lowest slice. */
  private final int[] cellOf;

  SliceGrid(int[][] positions, int width) {
    this.positions = positions;
    this.width = width;
    n = positions[0].length;
    slices = (n + width - 1) / width;
    cellOf = new int[n];
    int size = 1;
    int offset = 0;
    for (int j = 1; j < positions.length; j++) {
      offset += size;
      size *= slices;
    }
    cells = size;
    diagonal = offset;
  }

  /** {@code order} lists the rows by their first position. */
  void addTo(int[] counts, int[] order, Job job) {
    job.forEach(
        (n + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        (worker, task) -> locate(task * ROWS_PER_TASK, Math.min(n, (task + 1) * ROWS_PER_TASK)));
    int bands = Math.min(slices, job.threads());
    job.forEach(
        bands,
        (worker, band) ->
            sweep(counts, order, slices * band / bands, slices * (band + 1) / bands, job));
  }

  private void locate(int from, int to) {
    for (int row = from; row < to; row++) {
      int cell = 0;
      int lowest = 0;
      for (int j = 1; j < positions.length; j++) {
        int slice = positions[j][row] / width;
        cell = cell * slices + slice;
        lowest |= (slice - 1) >> 31;
      }
      cellOf[positions[0][row]] = cell ^ lowest;
    }
  }

  private void sweep(int[] counts, int[] order, int fromSlice, int toSlice, Job job) {
    int[] plane = new int[cells];
    int[] sums = new int[cells];
    for (int slice = 0; slice < toSlice; slice++) {
      job.checkpoint();
      int from = slice * width;
      int to = Math.min(n, from + width);
      if (slice >= fromSlice) {
        for (int j = 1, stride = 1; j < positions.length; j++, stride *= slices) {
          CumulativeTable.sumUp(j == 1 ? plane : sums, sums, cells, stride, slices);
        }
        for (int k = from; k < to; k++) {
          counts[order[k]] += sums[Math.max(0, cellOf[k] - diagonal)] & ~(cellOf[k] >> 31);
        }
      }
      for (int k = from; k < to; k++) {
        plane[cellOf[k] ^ (cellOf[k] >> 31)]++;
      }
    }
  }
}
