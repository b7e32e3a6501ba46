package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.atMost;
import static org.jointdep.lab.bench.Target.faster;

import java.util.Arrays;
import java.util.List;
import org.jointdep.Data;
import org.jointdep.Options;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Timing;

/** The dependence test beside the omnibus test and Kendall's τ. */
final class DependenceGroup {
  private static final double WINDOW = 3;
  private static final int HEAP_MB = 512;
  private static final String OMNIBUS = "our `omnibus`";

  private DependenceGroup() {}

  static Page run(Bench bench) {
    Comparisons rows = new Comparisons();
    addSmall(bench, rows, bench.columns(200, 4));
    RealTable.BOSTON.use(bench, x -> addBoston(bench, rows, x));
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

  private static void addSmall(Bench bench, Comparisons rows, double[][] x) {
    Data data = Data.ofColumns(x);
    List<Timing> both =
        bench
            .watch(Bench.WARMING)
            .timeInTurn(
                List.of(
                    () -> Work.DEPENDENCE.run(data, Options.defaults()),
                    () -> Work.OMNIBUS.run(data, Options.defaults())));
    rows.add(Work.DEPENDENCE.on(x), both.get(0), OMNIBUS, both.get(1), faster(1), NONE);
  }

  private static void addBoston(Bench bench, Comparisons rows, double[][] x) {
    Timing ours = bench.time(Work.DEPENDENCE, x, Bench.WARMING);
    Timing omnibus = bench.time(Work.OMNIBUS, x, Bench.WARMING);
    rows.add(Work.DEPENDENCE.on(x) + ", Boston", ours, OMNIBUS, omnibus, faster(30), NONE);
  }
}
