package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.atMost;
import static org.jointdep.lab.bench.Target.faster;

import java.util.Arrays;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Timing;

/** The dependence test beside the omnibus test and Kendall's τ. */
final class DependenceGroup {
  private static final double WINDOW = 3;
  private static final int HEAP_MB = 512;

  private DependenceGroup() {}

  static Page run(Bench bench) {
    Comparisons rows = new Comparisons();
    addOmnibus(bench, rows, bench.columns(200, 4), "", faster(1));
    RealTable.BOSTON.use(bench, x -> addOmnibus(bench, rows, x, ", Boston", faster(30)));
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
        The two small tables take 999 shuffles, and the large ones the formula. Boston is the housing data of R's MASS.
        Its dependence is so strong that most tails of the shuffled copies need not be worked out.
        """;
    return new Page("The dependence test", method, rows.table());
  }

  private static void addOmnibus(
      Bench bench, Comparisons rows, double[][] x, String kind, Target target) {
    Timing ours = bench.time(Work.DEPENDENCE, x, Bench.WARMING);
    Timing omnibus = bench.time(Work.OMNIBUS, x, Bench.WARMING);
    rows.add(Work.DEPENDENCE.on(x) + kind, ours, "our `omnibus`", omnibus, target, NONE);
  }
}
