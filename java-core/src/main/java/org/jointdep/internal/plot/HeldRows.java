package org.jointdep.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Seeds;
import org.jointdep.internal.scores.algebra.RadixOrder;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;

/**
 * The rows of a frame that plots are drawn from. Most are taken at equal steps through the frame's
 * canonical order. The others come from rare levels and sparse pairs, which such a sample would
 * miss, and they stand for fewer rows each, so that shares and quartiles stay unbiased.
 *
 * @param rows positions in the frame
 * @param even how many of those, from the first, are a sample with equal chances
 * @param mass what each stands for, with its weight and count, on a mean of 1; none if all alike
 */
@SuppressWarnings("ArrayRecordComponent")
record HeldRows(int[] rows, int even, double[] mass) {
  /** Enough rows of a level for a box, and of a pair for a scatterplot. */
  private static final int OF_LEVEL = 25;

  private static final int OF_PAIR = 100;

  /** A long series is held in runs of at least this many steps, so that lags can be plotted. */
  private static final int RUN = 50;

  /**
   * At most {@code wanted} rows.
   *
   * @param categories the columns whose every level should be seen
   * @param sparse sets of one or two columns that may have few complete rows
   */
  static HeldRows of(
      Frame frame, List<Variable> categories, List<List<Variable>> sparse, int wanted, long seed) {
    int n = frame.rows();
    double start = Seeds.uniform(Seeds.ROW_SAMPLE.derive(seed, 0));
    int[] place = frame.design().place();
    if (n <= wanted || place != null) {
      int run = Math.min(wanted, Math.max(RUN, 8 * frame.design().lags()));
      int[] rows =
          place == null || n <= wanted ? steps(n, n, 0) : runs(place, run, wanted / run, start);
      return weighed(frame, rows, rows.length, new double[0], 1);
    }
    double[] chance = chances(n, (double) wanted / n, categories, sparse);
    double total = Arrays.stream(chance).sum();
    if (total > wanted / 2.0) {
      Arrays.setAll(chance, row -> chance[row] * wanted / (2 * total));
    }
    int[] even = steps(n, wanted - (int) Math.ceil(Math.min(total, wanted / 2.0)), start);
    IntStream.Builder scarce = IntStream.builder();
    // Madow's systematic sample with unequal chances, of the rows that are not held yet.
    double sum = start;
    for (int row = 0, next = 0; row < chance.length; row++) {
      if (next < even.length && even[next] == row) {
        next++;
        continue;
      }
      sum += chance[row];
      if (sum >= 1) {
        sum--;
        scarce.add(row);
      }
    }
    int[] rows = IntStream.concat(Arrays.stream(even), scarce.build()).limit(wanted).toArray();
    return weighed(frame, rows, even.length, chance, (double) even.length / n);
  }

  private static int[] steps(int n, int count, double start) {
    int[] rows = new int[count];
    Arrays.setAll(rows, k -> (int) Math.min(n - 1, (k + start) * n / count));
    return rows;
  }

  private static int[] runs(int[] place, int run, int count, double start) {
    int[] inTime = RadixOrder.rising(Arrays.stream(place).asDoubleStream().toArray());
    return Arrays.stream(steps(place.length / run, count, start))
        .flatMap(block -> Arrays.stream(inTime, block * run, (block + 1) * run))
        .toArray();
  }

  /** Each row's further chance of being held, or none if no row needs one. */
  private static double[] chances(
      int n, double rate, List<Variable> categories, List<List<Variable>> sparse) {
    double[] chance = new double[0];
    for (Variable column : categories) {
      double[] sizes = column.counts(null);
      if (Arrays.stream(sizes).anyMatch(size -> size > 0 && size * rate < OF_LEVEL)) {
        chance = chance.length == 0 ? new double[n] : chance;
        int[] level = column.level();
        for (int row = 0; row < n; row++) {
          if (level[row] >= 0 && sizes[level[row]] * rate < OF_LEVEL) {
            chance[row] = Math.max(chance[row], Math.min(1, OF_LEVEL / sizes[level[row]]));
          }
        }
      }
    }
    for (List<Variable> columns : sparse) {
      int[] rows = Variable.complete(columns);
      if (rows.length * rate < OF_PAIR) {
        chance = chance.length == 0 ? new double[n] : chance;
        for (int row : rows) {
          chance[row] = Math.max(chance[row], Math.min(1, (double) OF_PAIR / rows.length));
        }
      }
    }
    return chance;
  }

  /** Whether a sample of so many of n rows would hold too few of a pair's. */
  static boolean tooFew(double pairRows, int wanted, double n) {
    return pairRows < n && pairRows * wanted / n < OF_PAIR;
  }

  private static HeldRows weighed(Frame frame, int[] rows, int even, double[] chance, double rate) {
    double[] own = frame.design().mass();
    if (own == null && chance.length == 0) {
      return new HeldRows(rows, even, new double[0]);
    }
    double[] mass = new double[rows.length];
    Arrays.setAll(
        mass,
        k ->
            (own == null ? 1 : own[rows[k]])
                / (rate + (chance.length == 0 ? 0 : (1 - rate) * chance[rows[k]])));
    double mean = Arrays.stream(mass).average().orElse(1);
    Arrays.setAll(mass, k -> mass[k] / mean);
    return new HeldRows(rows, even, mass);
  }
}
