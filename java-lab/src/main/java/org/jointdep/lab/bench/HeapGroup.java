package org.jointdep.lab.bench;

import static org.jointdep.lab.timing.Timing.digits;

import java.util.List;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.timing.Child;
import org.jointdep.lab.timing.Timing;

/** Large jobs in small heaps, and how memory grows with the rows. */
final class HeapGroup {
  /** A heap that starts small and is collected often stays close to the live data. */
  private static final List<String> TIGHT = List.of("-XX:+UseSerialGC", "-Xms8m", "-Xmn4m");

  private HeapGroup() {}

  static Page run(Bench bench) {
    Table fits = new Table("In a fixed heap", "Job", "Heap", "Time");
    addFit(bench, fits, Work.ALL_AREAS, bench.rows(1_000_000), 3, 256);
    addFit(bench, fits, Work.BOTH, bench.rows(1_000_000), 4, 512);
    addFit(bench, fits, Work.ANALYZE, bench.rows(1_000), 16, 512);
    Table growth =
        new Table(
            "At ten times the rows",
            "Job",
            "Memory",
            "Peak, MB",
            "At a tenth of the rows, MB",
            "Growth",
            "Target");
    addGrowth(bench, growth, Work.ALL_AREAS, bench.rows(1_000_000), 3);
    addGrowth(bench, growth, Work.BOTH, bench.rows(1_000_000), 2);
    String method =
        """
        Each job runs once, cold, in a new JVM whose heap also holds the data as doubles; it passes by finishing. The peaks
        are taken with `%s`, so that little of them is garbage.
        """
            .formatted(String.join(" ", TIGHT));
    return new Page("Memory", method, fits, growth);
  }

  private static void addFit(Bench bench, Table table, Work work, int n, int d, int megabytes) {
    Child child = HeapRun.once(bench, List.of("-Xmx" + megabytes + "m"), work, n, d);
    boolean finished = child.status() == 0;
    table.add(
        Mark.of(finished),
        work.on(n, d),
        megabytes + " MB",
        finished ? Timing.ofRuns(child.numbers("seconds")) : "did not finish");
  }

  private static void addGrowth(Bench bench, Table table, Work work, int n, int d) {
    Child large = HeapRun.once(bench, TIGHT, work, n, d);
    Child small = HeapRun.once(bench, TIGHT, work, n / 10, d);
    for (String memory : List.of("heap", "resident")) {
      if (large.numbers(memory).isEmpty() || small.numbers(memory).isEmpty()) {
        table.add(Mark.NO_TARGET, work.on(n, d), memory, "not measured", "–", "–", "at most 10×");
        continue;
      }
      double peak = large.numbers(memory).get(0) / (1 << 20);
      double tenth = small.numbers(memory).get(0) / (1 << 20);
      table.add(
          Mark.of(peak <= 10 * tenth),
          work.on(n, d),
          memory,
          digits(peak),
          digits(tenth),
          digits(peak / tenth) + "×",
          "at most 10×");
    }
  }
}
