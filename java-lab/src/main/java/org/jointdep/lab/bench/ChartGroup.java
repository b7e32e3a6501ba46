package org.jointdep.lab.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jointdep.lab.page.Chart;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Timing;

/** Time against n, beside the peers. */
final class ChartGroup {
  private static final double WINDOW = 0.7;
  private static final int[] COUNTED = {1_000, 10_000, 100_000, 1_000_000};

  private final Bench bench;

  private ChartGroup(Bench bench) {
    this.bench = bench;
  }

  static Page run(Bench bench) {
    ChartGroup group = new ChartGroup(bench);
    Peers peers = new Peers(bench.programs(), bench.peers().wanted(), bench.watch(WINDOW / 2));
    List<Chart.Panel> panels =
        List.of(
            panel(
                "All areas or Kendall's τ, 2 columns",
                group.ours(Work.ALL_AREAS, 2, COUNTED),
                group.line(Peers.KENDALLTAU, peers::kendalltau, 2, COUNTED),
                group.line(Peers.COR_FK, peers::corFk, 2, COUNTED)),
            panel(
                "One area, 3 columns",
                group.ours(Work.ONE_AREA, 3, COUNTED),
                group.line(Peers.STOPT, peers::stopt, 3, COUNTED),
                group.line(Peers.C_LOOP, peers::doubleLoop, 3, COUNTED)),
            panel(
                "Test, 999 permutations, 4 columns",
                group.ours(Work.OMNIBUS, 4, 50, 200, 1_000, 5_000, 20_000, 100_000),
                group.line(Peers.ENERGY, peers::energy, 4, 50, 100, 200, 400)));
    String file = Bench.jdk() + ".svg";
    bench.out().ifPresent(folder -> write(folder.resolve(file), Chart.svg(panels)));
    String method =
        """
        ![Time against the number of rows, beside the peers](%s)

        Both axes are logarithmic. Above 5,000 rows our test works on blocks.
        """
            .formatted(file);
    return new Page("Time against n", method);
  }

  private static Chart.Panel panel(String title, Chart.Line... lines) {
    return new Chart.Panel(title, List.of(lines));
  }

  private Chart.Line ours(Work work, int d, int... rows) {
    // The smallest size would otherwise be timed while the code is still being compiled.
    bench.time(work, bench.columns(rows[1], d), 2 * WINDOW);
    return line("jointdep", x -> bench.time(work, x, WINDOW), d, rows);
  }

  private Chart.Line line(String name, Function<double[][], Timing> job, int d, int... rows) {
    List<Chart.Point> points = new ArrayList<>();
    for (int n : rows) {
      Timing timing = job.apply(bench.columns(n, d));
      if (timing.ran() && !timing.cutShort()) {
        points.add(new Chart.Point(bench.rows(n), timing.seconds()));
      }
    }
    return new Chart.Line(name.replace("`", ""), points);
  }

  private static void write(Path file, String svg) {
    try {
      Files.writeString(file, svg);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
