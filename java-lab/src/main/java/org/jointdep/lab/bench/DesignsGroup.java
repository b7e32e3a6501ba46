package org.jointdep.lab.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jointdep.Data;
import org.jointdep.Options;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Scale;
import org.jointdep.lab.timing.Child;
import org.jointdep.lab.timing.Stopwatch;
import org.jointdep.lab.timing.Timing;

/** How the map's time grows with the rows under each design, and how soon it can be stopped. */
public final class DesignsGroup {
  private static final int COLUMNS = 4;
  private static final int ROWS = 50_000;

  private long lastCheck;
  private long longestWait;

  private DesignsGroup() {}

  static Page run(Bench bench) {
    int n = bench.rows(ROWS);
    Table table =
        new Table(
            "",
            "Design",
            Table.count(n) + " rows",
            Table.count(10L * n) + " rows",
            "Growth",
            "Longest wait to stop");
    for (String design :
        List.of("none", "strata", "given", "weights", "counts", "cluster", "time")) {
      Child child =
          Child.run(
              Child.java(List.of("-Xmx1g"), DesignsGroup.class, List.of(design, "" + n)),
              Map.of(),
              300);
      if (child.status() != 0) {
        bench
            .programs()
            .fail("The map with " + design + " failed: " + String.join("\n", child.lines()));
        continue;
      }
      List<Double> seconds = child.numbers("seconds");
      double growth = seconds.get(0) / seconds.get(1);
      table.add(
          Mark.of(growth <= 12 && seconds.get(2) <= 1),
          design,
          Timing.of(seconds.get(1)),
          Timing.of(seconds.get(0)),
          Timing.digits(growth) + "×",
          Timing.of(seconds.get(2)));
    }
    String method =
        """
        The map of four columns, without index, interactions or direct links, runs on one thread in a heap of 1 GB. There are ten
        strata, clusters have ten rows, and time has 12 lags. The wait is the longest time between two checks for Ctrl-C in the
        larger job.
        """;
    return new Page("Ten times the rows", method, table);
  }

  /** Takes a design and n, and prints the times for 10 n and n rows, and the longest wait. */
  public static void main(String[] args) {
    int n = Integer.parseInt(args[1]);
    DesignsGroup large = new DesignsGroup();
    new DesignsGroup().time(args[0], n);
    System.out.println("seconds " + large.time(args[0], 10 * n));
    System.out.println("seconds " + new DesignsGroup().time(args[0], n));
    System.out.println("seconds " + large.longestWait / 1e9);
  }

  private double time(String design, int n) {
    double[][] x = Bench.draw(Scale.CONTINUOUS, n, COLUMNS + 1, 0);
    if (!design.equals("given")) {
      x[COLUMNS] =
          IntStream.range(0, n)
              .mapToDouble(
                  row ->
                      design.equals("time")
                          ? row
                          : design.equals("cluster") ? Math.floorDiv(row, 10) : 1 + row % 10)
              .toArray();
    }
    String last = Data.ofColumns(x).columns().get(COLUMNS);
    Options plain = Options.defaults().withThreads(1).withCancellation(this::check);
    Options options =
        switch (design) {
          case "strata" -> plain.withStrata(last);
          case "given" -> plain.withGiven(last);
          case "weights" -> plain.withWeights(last);
          case "counts" -> plain.withCounts(last);
          case "cluster" -> plain.withCluster(last);
          case "time" -> plain.withTime(last);
          default -> plain;
        };
    Data data = Data.ofColumns(design.equals("none") ? Arrays.copyOf(x, COLUMNS) : x);
    return new Stopwatch(1)
        .time(
            () -> {
              lastCheck = System.nanoTime();
              Object map = Work.MAP.run(data, options);
              check();
              return map;
            })
        .seconds();
  }

  private boolean check() {
    long now = System.nanoTime();
    longestWait = Math.max(longestWait, now - lastCheck);
    lastCheck = now;
    return false;
  }
}
