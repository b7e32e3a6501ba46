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

/** The omnibus test and the calibrated index. */
final class ResamplingGroup {
  private static final double WINDOW = 3;
  private static final int HEAP_MB = 512;

  private ResamplingGroup() {}

  static Page run(Bench bench) {
    Comparisons rows = new Comparisons();
    double[][] small = bench.columns(200, 4);
    double[][] pair = bench.columns(2_000, 2);
    Timing omnibus = bench.time(Work.OMNIBUS, small, WINDOW);
    rows.add(
        Work.OMNIBUS.on(small),
        omnibus,
        Peers.ENERGY,
        bench.peers().energy(small),
        faster(50),
        faster(100));
    rows.add(
        Work.OMNIBUS.on(pair) + ", per permutation",
        bench.time(Work.OMNIBUS, pair, WINDOW).per(Options.defaults().permutations()),
        "hyppo `dHsic`",
        bench.peers().dhsic(pair),
        faster(300),
        NONE);
    rows.add(
        Work.CALIBRATED.on(small),
        bench.time(Work.CALIBRATED, small, WINDOW),
        "our `omnibus`",
        omnibus,
        atMost(4),
        NONE);
    addManyRows(bench, rows);
    addThreads(bench, rows, Work.OMNIBUS, small);
    addThreads(bench, rows, Work.OMNIBUS, pair);
    addThreads(bench, rows, Work.CALIBRATED, small);
    String method =
        """
        The tests take 999 permutations, except that hyppo's time per permutation comes from a few. The peers run as they
        do by default, with one worker. The rows that name a heap run in a JVM of their own, data included.
        """;
    return new Page("Resampling", method, rows.table());
  }

  private static void addManyRows(Bench bench, Comparisons rows) {
    int n = bench.rows(1_000_000);
    Timing ours = HeapRun.timed(bench, Work.BOTH, n, 4, HEAP_MB, bench.watch(WINDOW * 2));
    Timing tenth = HeapRun.timed(bench, Work.BOTH, n / 10, 4, HEAP_MB, bench.watch(WINDOW * 2));
    Timing tau = bench.peers().kendalltau(Arrays.copyOf(bench.columns(1_000_000, 4), 2));
    String job = Work.BOTH.on(n, 4) + ", " + HEAP_MB + " MB heap";
    rows.add(job, ours, Peers.KENDALLTAU + ", two columns", tau, atMost(100), NONE);
    rows.add(job, ours, "ours at " + shape(n / 10, 4), tenth, atMost(12), NONE);
  }

  private static void addThreads(Bench bench, Comparisons rows, Work work, double[][] x) {
    Data data = Data.ofColumns(x);
    List<Timing> times =
        bench
            .watch(WINDOW)
            .timeInTurn(
                List.of(
                    () -> work.run(data, Options.defaults().withThreads(2)),
                    () -> work.run(data, Options.defaults().withThreads(1))));
    rows.add(
        work.on(x) + ", two threads", times.get(0), "one thread", times.get(1), NONE, faster(1.8));
  }
}
