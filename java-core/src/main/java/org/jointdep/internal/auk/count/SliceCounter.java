package org.jointdep.internal.auk.count;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * Many rows. Breaks the ties and makes one {@link Dominance} count for each subset of the columns,
 * most of which are small problems. Inclusion and exclusion turn those into the orientations, and a
 * {@link TieRepair} restores the ties. Far below quadratic: the winner for 3 to 6 columns from
 * several thousand rows.
 */
final class SliceCounter implements OrthantCounter {
  private static final int MOST_COLUMNS = 8;

  /** Fewer rows than this are never worth slicing, nor worth the time to estimate it. */
  private static final int PRICED_FROM = 1_500;

  private final int n;
  private final int d;
  private final Job job;
  private double untiedCost;

  SliceCounter(int n, int d, Job job) {
    this.n = n;
    this.d = d;
    this.job = job;
  }

  @Override
  public double cost(Sample sample) {
    if (d > MOST_COLUMNS) {
      return Double.POSITIVE_INFINITY;
    }
    if (n < PRICED_FROM || d == 2) {
      return Double.MAX_VALUE;
    }
    if (untiedCost == 0) {
      for (int columns = 0, subsets = 1; columns <= d; columns++) {
        untiedCost += subsets * (Dominance.cost(n, columns) + n * (3.0 + d));
        subsets = subsets * (d - columns) / (columns + 1);
      }
    }
    // Repairing a column repeats the work on its ties, at a cost per row of about √size.
    double factor = 1;
    for (int j = 0; j < d; j++) {
      factor *= sample.margin(j).tied() ? 1.05 + Math.sqrt(sample.margin(j).tieChance()) : 1;
    }
    return factor * untiedCost;
  }

  @Override
  public double bytes(Sample sample) {
    double ties = 0;
    for (int j = 0; j < d; j++) {
      ties += sample.margin(j).tied() ? 1 : 0;
    }
    return 4.0 * n * ((1 << d) + ties) + Dominance.bytes(n, d, job.threads());
  }

  @Override
  public void count(Sample sample, IntFunction<? extends CountSink> sinks) {
    int[][] positions = TieBreak.positions(sample, new int[0], job.quiet());
    int[][] counts = new int[1 << d][];
    int steps = counts.length + (sample.tied() ? d : 0);
    for (int code = 0; code < counts.length; code++) {
      job.checkpoint();
      counts[code] = without(positions, code, job.part(code, steps));
    }
    int size = Batch.rowsFor(n, d);
    int tasks = (n + size - 1) / size;
    job.quiet()
        .forEach(
            tasks,
            (worker, index) -> subtract(counts, index * size, Math.min(n, (index + 1) * size)));
    for (int j = 0; j < d; j++) {
      if (sample.margin(j).tied()) {
        new TieRepair(sample, positions, j, counts).run(job.part(counts.length + j, steps));
      }
    }
    PerWorker<Batch> batches = new PerWorker<>(job, () -> new Batch(d, size));
    job.quiet()
        .forEach(
            tasks,
            (worker, index) -> {
              int from = index * size;
              batches.get(worker).send(counts, from, Math.min(size, n - from), sinks.apply(worker));
            });
  }

  /** The counts in the columns that an orientation does not negate. */
  private int[] without(int[][] positions, int negated, Job part) {
    int[][] kept =
        IntStream.range(0, d)
            .filter(j -> ((negated >> j) & 1) == 0)
            .mapToObj(j -> positions[j])
            .toArray(int[][]::new);
    if (kept.length > 0) {
      return Dominance.count(kept, part);
    }
    int[] everyRow = new int[n];
    Arrays.fill(everyRow, n);
    return everyRow;
  }

  /** Without ties, the rows not below one in column j are all but those below it. */
  private static void subtract(int[][] counts, int from, int to) {
    for (int bit = 1; bit < counts.length; bit *= 2) {
      for (int code = bit; code < counts.length; code = (code + 1) | bit) {
        int[] all = counts[code];
        int[] notAbove = counts[code ^ bit];
        for (int row = from; row < to; row++) {
          all[row] += 1 - notAbove[row];
        }
      }
    }
  }
}
