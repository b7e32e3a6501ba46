package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.faster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jointdep.Data;
import org.jointdep.Options;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.sample.Scale;
import org.jointdep.lab.timing.Timing;

/** Columns with few values beside continuous ones of the same shape. */
final class TiesGroup {
  private static final double WINDOW = 1;

  private TiesGroup() {}

  static Page run(Bench bench) {
    Comparisons rows = new Comparisons();
    add(bench, rows, Work.ONE_AREA, 100_000, 3);
    add(bench, rows, Work.ONE_AREA, 100_000, 6);
    add(bench, rows, Work.ALL_AREAS, 1_000_000, 2);
    add(bench, rows, Work.ALL_AREAS, 100_000, 4);
    add(bench, rows, Work.ALL_AREAS, 10_000, 6);
    add(bench, rows, Work.OMNIBUS, 200, 4);
    add(bench, rows, Work.OMNIBUS, 200, 6);
    add(bench, rows, Work.OMNIBUS, 2_000, 2);
    add(bench, rows, Work.CALIBRATED, 200, 4);
    add(bench, rows, Work.CALIBRATED, 2_000, 2);
    String method =
        "The tied columns are the continuous ones, cut into five levels or into 27% ones and 73% zeros.";
    return new Page("Ties", method, rows.table());
  }

  private static void add(Bench bench, Comparisons rows, Work work, int n, int d) {
    List<Scale> kinds = List.of(Scale.CONTINUOUS, Scale.FIVE_LEVEL, Scale.BINARY);
    List<Supplier<?>> jobs = new ArrayList<>();
    for (Scale kind : kinds) {
      Data data = Data.ofColumns(Bench.draw(kind, bench.rows(n), d, 0));
      jobs.add(() -> work.run(data, Options.defaults()));
    }
    List<Timing> times = bench.watch(WINDOW).timeInTurn(jobs);
    for (int k = 1; k < kinds.size(); k++) {
      String job = work.on(bench.rows(n), d) + ", " + kinds.get(k).label();
      rows.add(job, times.get(k), "continuous", times.get(0), NONE, faster(1));
    }
  }
}
