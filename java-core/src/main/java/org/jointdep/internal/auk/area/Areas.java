package org.jointdep.internal.auk.area;

import java.util.Arrays;
import org.jointdep.internal.auk.count.Algorithm;
import org.jointdep.internal.auk.count.CountSink;
import org.jointdep.internal.auk.count.Counting;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/** All 2^d areas of samples of one shape, one sample at a time, reusing its scratch space. */
public final class Areas {
  /** An orientation's code and a pair's comparisons each have to fit in half an int. */
  public static final int MOST_COLUMNS = 16;

  private final Counting counting;
  private final PerWorker<AreaSums> sums;
  private final boolean shared;

  public Areas(int n, int d, Job job) {
    AreaWeights weights = new AreaWeights(n, d, false, job.quiet());
    counting = new Counting(n, d, job);
    sums = new PerWorker<>(job, () -> new AreaSums(weights, 1 << d));
    shared = job.threads() > 1;
  }

  /** The areas by orientation code. */
  public static double[] of(Sample sample, Job job) {
    double[] areas = new double[1 << sample.d()];
    new Areas(sample.n(), sample.d(), job).compute(sample, areas, 0);
    return areas;
  }

  /** What one row adds to an area, by its count from 1 to n. */
  public static double[] weights(int n, int d) {
    AreaWeights weights = new AreaWeights(n, d, false, Job.on(1));
    return Arrays.stream(weights.byCount).mapToDouble(whole -> whole * weights.unit / n).toArray();
  }

  /** K₀(t), the Kendall function under independence. */
  public static double kendall(double t, int d) {
    return AreaWeights.kendall(t, d);
  }

  /**
   * Whether all the areas take about a minute or less on two cores. The rule is fixed, so that what
   * an analysis contains does not depend on the machine.
   */
  public static boolean affordable(int n, int d) {
    return switch (d) {
      case 2, 3 -> true;
      case 4 -> n <= 8_000_000;
      case 5 -> n <= 2_000_000;
      default -> (double) n * n * (1 << d) <= 4e13;
    };
  }

  public void compute(Sample sample, double[] out, int offset) {
    compute(counting.choose(sample), sample, out, offset);
  }

  /** The same by a given algorithm, for the benchmarks and tests that compare them. */
  public void compute(Algorithm algorithm, Sample sample, double[] out, int offset) {
    counting.count(algorithm, sample, sums::get);
    drain(out, offset);
  }

  /** The same on one thread, showing the counts to another sink afterwards. */
  public void compute(Sample sample, CountSink also, double[] out, int offset) {
    CountSink both = new Tee(sums.get(0), also);
    counting.count(sample, worker -> both);
    drain(out, offset);
  }

  private void drain(double[] out, int offset) {
    AreaSums total = sums.get(0);
    if (shared) {
      sums.all().stream().skip(1).forEach(total::absorb);
    }
    total.drain(out, offset);
  }

  private record Tee(CountSink first, CountSink second) implements CountSink {
    @Override
    public void dense(int[][] counts, int[] rows, int size) {
      first.dense(counts, rows, size);
      second.dense(counts, rows, size);
    }

    @Override
    public void merged(int[][] counts, int[] rows, int[] copies, int size) {
      first.merged(counts, rows, copies, size);
      second.merged(counts, rows, copies, size);
    }

    @Override
    public void sparse(int row, int[] orientations, int[] counts, int size) {
      first.sparse(row, orientations, counts, size);
      second.sparse(row, orientations, counts, size);
    }
  }
}
