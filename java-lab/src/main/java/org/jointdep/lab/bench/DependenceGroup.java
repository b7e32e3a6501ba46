package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.atMost;
import static org.jointdep.lab.bench.Target.faster;

import java.util.Arrays;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.sample.Draws;
import org.jointdep.lab.sample.Scale;
import org.jointdep.lab.timing.Timing;

/** The dependence test beside the omnibus test and Kendall's τ. */
final class DependenceGroup {
  private static final double WINDOW = 3;
  private static final int HEAP_MB = 512;

  /** The numbers of distinct values in the columns of the Boston housing data. */
  private static final int[] BOSTON = {504, 26, 76, 2, 81, 446, 356, 412, 9, 66, 46, 357, 455, 229};

  private DependenceGroup() {}

  static Page run(Bench bench) {
    Comparisons rows = new Comparisons();
    addOmnibus(bench, rows, bench.columns(200, 4), "", faster(1));
    addOmnibus(bench, rows, likeBoston(bench.rows(506)), ", tied", faster(30));
    int n = bench.rows(1_000_000);
    Timing ours = HeapRun.timed(bench, Work.DEPENDENCE, n, 4, HEAP_MB, bench.watch(WINDOW));
    Timing tau = bench.peers().kendalltau(Arrays.copyOf(bench.columns(1_000_000, 4), 2));
    String job = Work.DEPENDENCE.on(n, 4) + ", " + HEAP_MB + " MB heap";
    rows.add(job, ours, Peers.KENDALLTAU + ", two columns", tau, atMost(3), NONE);
    Timing tenfold = bench.time(Work.DEPENDENCE, bench.columns(1_000_000, 8), WINDOW);
    Timing tenth = bench.time(Work.DEPENDENCE, bench.columns(100_000, 8), WINDOW);
    rows.add(
        Work.DEPENDENCE.on(n, 8), tenfold, "ours at " + shape(n / 10, 8), tenth, atMost(12), NONE);
    String method =
        """
        The two small tables take 999 shuffles, and the large ones the formula. The tied table has the shape of the Boston
        housing data, and about as many distinct values in each column.
        """;
    return new Page("The dependence test", method, rows.table());
  }

  private static void addOmnibus(
      Bench bench, Comparisons rows, double[][] x, String kind, Target target) {
    Timing ours = bench.time(Work.DEPENDENCE, x, WINDOW);
    Timing omnibus = bench.time(Work.OMNIBUS, x, WINDOW);
    rows.add(Work.DEPENDENCE.on(x) + kind, ours, "our `omnibus`", omnibus, target, NONE);
  }

  private static double[][] likeBoston(int n) {
    double[][] x = Scale.CONTINUOUS.law(BOSTON.length, 0.5).sample(n, new Draws("Boston", 0));
    for (int j = 0; j < x.length; j++) {
      double[] sorted = Arrays.stream(x[j]).sorted().toArray();
      int levels = BOSTON[j];
      x[j] =
          Arrays.stream(x[j])
              .map(value -> Math.floorDiv(Arrays.binarySearch(sorted, value) * levels, n))
              .toArray();
    }
    return x;
  }
}
