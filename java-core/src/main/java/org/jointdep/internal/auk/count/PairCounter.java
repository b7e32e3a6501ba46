package org.jointdep.internal.auk.count;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * Many columns. Codes each pair of rows by the columns in which the second is above or below the
 * first, which names the orthant it lies in, or the 2^t orthants if they tie in t columns. Empty
 * orthants cost nothing. O(d n²): the winner from about 8 columns, unless ties are heavy.
 */
final class PairCounter implements OrthantCounter {
  /** Below this many columns every algorithm's cost follows from the margins alone. */
  static final int PROBED_FROM = 6;

  private static final int ROWS_PER_TASK = 64;
  private static final int PROBES = 64;

  /** The top bit of 16. Untied ranks below it are compared twice as many at a time as ints. */
  private static final int SIGN = 1 << 15;

  private final int n;
  private final int d;
  private final Job job;
  private final PerWorker<Tally> tallies;

  PairCounter(int n, int d, Job job) {
    this.n = n;
    this.d = d;
    this.job = job;
    this.tallies = new PerWorker<>(job, Tally::new);
  }

  @Override
  public double cost(Sample sample) {
    double orthants = n * orthantsPerPair(sample);
    return n * (n * (2 + 0.2 * d) + 25.0 * d + 3 * orthants + 6 * Math.min(1 << d, orthants));
  }

  /** Dependent columns tie together far more often than their margins say, so probe some pairs. */
  private double orthantsPerPair(Sample sample) {
    if (d < PROBED_FROM || !sample.tied()) {
      return sample.tied() ? 2 : 1;
    }
    double orthants = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      int first = (int) ((long) probe * n / PROBES);
      int second = (int) ((first + 1 + (probe * 0x9E3779B1L + 12345) % (n - 1)) % n);
      int ties = 0;
      for (int j = 0; j < d; j++) {
        ties += sample.levels(j)[first] == sample.levels(j)[second] ? 1 : 0;
      }
      orthants += 1 << ties;
    }
    return orthants / PROBES;
  }

  @Override
  public double bytes(Sample sample) {
    return job.threads() * (6.0 * n + (12 << d)) + 2.0 * d * Math.min(n, SIGN);
  }

  @Override
  public void count(Sample sample, IntFunction<? extends CountSink> sinks) {
    char[][] ranks = !sample.tied() && n <= SIGN ? narrowed(sample) : new char[0][];
    job.forEach(
        (n + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        (worker, task) -> {
          for (int row = task * ROWS_PER_TASK; row < Math.min(n, (task + 1) * ROWS_PER_TASK); ) {
            job.checkpoint();
            if (ranks.length > 0) {
              tallies.get(worker).runUntied(ranks, row++, sinks.apply(worker));
            } else {
              tallies.get(worker).run(sample, row++, sinks.apply(worker));
            }
          }
        });
  }

  private char[][] narrowed(Sample sample) {
    char[][] ranks = new char[d][n];
    for (int j = 0; j < d; j++) {
      int[] levels = sample.levels(j);
      for (int row = 0; row < n; row++) {
        ranks[j][row] = (char) levels[row];
      }
    }
    return ranks;
  }

  /** Shifts a bit in from the top, which is set where a row is above {@code own}. */
  private static void shiftIn(char[] codes, char[] ranks, char own) {
    for (int k = 0; k < codes.length; k++) {
      codes[k] = (char) ((codes[k] >>> 1) | ((own - ranks[k]) & SIGN));
    }
  }

  /** Sets bit j where a row is above {@code own}, and bit 16 + j where it is below. */
  private static void code(int[] codes, int[] level, int own, int j) {
    int above = 1 << j;
    int below = above << 16;
    for (int k = 0; k < codes.length; k++) {
      codes[k] |= (((own - level[k]) >> 31) & above) | (((level[k] - own) >> 31) & below);
    }
  }

  private final class Tally {
    private final int[] codes = new int[n];
    private final char[] shortCodes = new char[n];
    private final int[] others = new int[1 << d];
    private final int[] occupied = new int[(1 << d) + 1];
    private final int[] counts = new int[1 << d];

    void run(Sample sample, int row, CountSink sink) {
      Arrays.fill(codes, 0);
      for (int j = 0; j < d; j++) {
        code(codes, sample.levels(j), sample.levels(j)[row], j);
      }
      report(row, tally(row + 1, n, tally(0, row, 0)), sink);
    }

    void runUntied(char[][] ranks, int row, CountSink sink) {
      // The last row's bits need no clearing, since they end below those that are read.
      for (char[] column : ranks) {
        shiftIn(shortCodes, column, column[row]);
      }
      int unused = Character.SIZE - d;
      int size = 0;
      if (others.length <= n) {
        for (char code : shortCodes) {
          others[code >>> unused]++;
        }
        for (int code = 0; code < others.length; code++) {
          occupied[size] = code;
          size += -others[code] >>> 31;
        }
      } else {
        for (char code : shortCodes) {
          occupied[size] = code >>> unused;
          size += (others[code >>> unused]++ - 1) >>> 31;
        }
      }
      // The row itself fell in orthant 0, and is added to every orthant below.
      others[0]--;
      report(row, size, sink);
    }

    private void report(int row, int size, CountSink sink) {
      for (int k = 0; k < size; k++) {
        counts[k] = others[occupied[k]] + 1;
        others[occupied[k]] = 0;
      }
      sink.sparse(row, occupied, counts, size);
    }

    private int tally(int from, int to, int size) {
      int all = (1 << d) - 1;
      for (int k = from; k < to; k++) {
        int above = codes[k] & all;
        int ties = ~(codes[k] | (codes[k] >>> 16)) & all;
        occupied[size] = above;
        size += (others[above]++ - 1) >>> 31;
        for (int part = ties; part != 0; part = (part - 1) & ties) {
          occupied[size] = above | part;
          size += (others[above | part]++ - 1) >>> 31;
        }
      }
      return size;
    }
  }
}
