package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.atMost;
import static org.jointdep.lab.bench.Target.faster;
import static org.jointdep.lab.page.Table.count;

import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Timing;

/** The exact areas beside the plain loop and the fastest public programs. */
final class CountingGroup {
  private static final double WINDOW = 2;

  private final Bench bench;
  private final Comparisons rows = new Comparisons();

  private CountingGroup(Bench bench) {
    this.bench = bench;
  }

  static Page run(Bench bench) {
    CountingGroup group = new CountingGroup(bench);
    group.pair();
    group.oneArea(bench.columns(100_000, 3), faster(40), faster(70));
    group.oneArea(bench.columns(100_000, 4), faster(15), faster(30));
    group.oneArea(bench.columns(100_000, 6), faster(6), faster(10));
    group.millionRows();
    group.allAreas(bench.columns(100_000, 4), faster(4));
    group.allAreas(bench.columns(10_000, 6), atMost(2));
    String method =
        """
        The C loop is a branch-free double loop for one orientation, built with `gcc -O3 -march=native`, on one thread.
        It runs the first %s rows of its outer loop, and its time is scaled to all of them. Its counts, StOpt's counts
        and the two Kendall's τ are checked against ours.
        """
            .formatted(count(Peers.LOOP_ROWS));
    return new Page("Counting", method, group.rows.table());
  }

  private void pair() {
    double[][] x = bench.columns(1_000_000, 2);
    String job = Work.ALL_AREAS.on(x);
    Timing ours = bench.time(Work.ALL_AREAS, x, WINDOW);
    rows.add(job, ours, Peers.KENDALLTAU, bench.peers().kendalltau(x), faster(1), faster(2));
    rows.add(job, ours, Peers.COR_FK, bench.peers().corFk(x), NONE, faster(1));
  }

  private void oneArea(double[][] x, Target first, Target stretch) {
    Timing ours = bench.time(Work.ONE_AREA, x, WINDOW);
    rows.add(Work.ONE_AREA.on(x), ours, Peers.C_LOOP, bench.peers().doubleLoop(x), first, stretch);
    rows.add(Work.ONE_AREA.on(x), ours, Peers.STOPT, bench.peers().stopt(x));
  }

  private void millionRows() {
    double[][] x = bench.columns(1_000_000, 3);
    Timing ours = bench.time(Work.ONE_AREA, x, WINDOW);
    rows.add(Work.ONE_AREA.on(x), ours, Peers.STOPT, bench.peers().stopt(x), faster(6), faster(10));
  }

  private void allAreas(double[][] x, Target first) {
    Timing ours = bench.time(Work.ALL_AREAS, x, WINDOW);
    rows.add(
        Work.ALL_AREAS.on(x),
        ours,
        Peers.C_LOOP + ", one area",
        bench.peers().doubleLoop(x),
        first,
        NONE);
  }
}
