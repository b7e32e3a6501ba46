package org.jointdep.internal.auk.count;

import java.util.Arrays;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * One orientation of columns without ties. Cuts every column into K slices of equal size. A
 * dominated row either lies in a lower slice of every column, and a {@link SliceGrid} of running
 * sums counts those, or shares a slice in some first column, and bitsets within that {@link Slice}
 * count those. The cost is O(d K^d + d² n²/K), which the best K makes O(n^(2d/(d+1))): n^1.5 for
 * three columns. With many columns K is 1 and only the bitsets remain. Two columns take a sweep.
 */
final class Dominance {
  private static final int MOST_PLANE_CELLS = 1 << 21;
  private static final int PARALLEL_FROM = 3_000;

  private final int[][] positions;
  private final int n;
  private final int d;
  private final int[] counts;

  private Dominance(int[][] positions) {
    this.positions = positions;
    this.n = positions[0].length;
    this.d = positions.length;
    this.counts = new int[n];
  }

  /** Each row's count, itself included. Each column is a permutation of 0 to n − 1. */
  static int[] count(int[][] positions, Job job) {
    int n = positions[0].length;
    return count(
        positions, bestSlices(n, positions.length), n < PARALLEL_FROM ? job.serial() : job);
  }

  static int[] count(int[][] positions, int slices, Job job) {
    Dominance dominance = new Dominance(positions);
    switch (positions.length) {
      case 1 -> Arrays.setAll(dominance.counts, row -> positions[0][row] + 1);
      case 2 -> dominance.sweep(job);
      default -> dominance.slice((dominance.n + slices - 1) / slices, job);
    }
    return dominance.counts;
  }

  static double cost(int n, int d) {
    return d < 3 ? n * (d < 2 ? 1 : 12 + PositionSet.cost(n)) : cost(n, d, bestSlices(n, d));
  }

  static double bytes(int n, int d, int threads) {
    int slices = bestSlices(n, d);
    double scratch = 8 * Math.pow(slices, d - 1) + Slice.bytes(n, d, n / slices + 1);
    return 12.0 * n + (d < 3 ? 0 : threads * scratch);
  }

  private static double cost(int n, int d, int slices) {
    double perRow = Slice.cost(n, d, (double) n / slices);
    return slices == 1 ? n * perRow : d * (n * (perRow + 6) + 1.5 * Math.pow(slices, d));
  }

  private static int bestSlices(int n, int d) {
    int best = 1;
    if (d < 3 || n <= Slice.SLAB) {
      return best;
    }
    for (int slices = 2; Math.pow(slices, d - 1) <= MOST_PLANE_CELLS; slices += 1 + slices / 8) {
      if (cost(n, d, slices) < cost(n, d, best)) {
        best = slices;
      }
    }
    return best;
  }

  private void invert(int column, int[] order) {
    int[] position = positions[column];
    for (int row = 0; row < n; row++) {
      order[position[row]] = row;
    }
  }

  private void sweep(Job job) {
    int[] second = new int[n];
    for (int row = 0; row < n; row++) {
      second[positions[0][row]] = positions[1][row];
    }
    int[] sorted = new int[n];
    int parts = job.threads();
    job.forEach(
        parts,
        (worker, part) -> {
          int from = (int) ((long) n * part / parts);
          int to = (int) (n * (part + 1L) / parts);
          PositionSet seen = new PositionSet(n);
          seen.reset(second, from);
          for (int k = from; k < to; k++) {
            sorted[k] = seen.add(second[k]) + 1;
          }
        });
    job.checkpoint();
    for (int row = 0; row < n; row++) {
      counts[row] = sorted[positions[0][row]];
    }
  }

  private void slice(int width, Job job) {
    int slices = (n + width - 1) / width;
    Arrays.fill(counts, 1);
    int[] order = new int[n];
    PerWorker<Slice> workers = new PerWorker<>(job, () -> new Slice(positions, width, job));
    // A lone slice is shared out by rows instead, in enough parts to show progress.
    int parts = slices > 1 ? 1 : job.threads() * (1 + n / 50_000);
    int columns = slices > 1 ? d : 1;
    for (int j = 0; j < columns; j++) {
      int column = j;
      invert(column, order);
      if (column == 0 && slices > 1) {
        new SliceGrid(positions, width).addTo(counts, order, job.quiet());
      }
      job.part(j, columns)
          .forEach(
              slices * parts,
              (worker, task) ->
                  workers
                      .get(worker)
                      .count(column, order, task / parts, task % parts, parts, counts));
    }
  }
}
