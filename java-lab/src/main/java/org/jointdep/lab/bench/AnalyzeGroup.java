package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.atMost;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.lab.Repository;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.sample.Draws;
import org.jointdep.lab.sample.Law;
import org.jointdep.lab.sample.Scale;
import org.jointdep.lab.timing.Timing;

/** The command's analysis of coarse and of wide tables, beside that of the liver data. */
final class AnalyzeGroup {
  private static final double WINDOW = 4;

  /** How many times as long as the liver data a table may take. */
  private static final int COARSE = 3;

  private static final int WIDE = 15;

  private final Bench bench;
  private final Comparisons rows = new Comparisons();

  private AnalyzeGroup(Bench bench) {
    this.bench = bench;
  }

  static Page run(Bench bench) {
    AnalyzeGroup group = new AnalyzeGroup(bench);
    group.add("five-level", group.draw(Scale.FIVE_LEVEL.law(10, 0.3), 200), COARSE);
    group.add("binary", group.draw(Scale.BINARY.law(10, 0.3), 200), COARSE);
    group.add("binary", group.draw(Scale.BINARY.law(10, 0.3), 3_000), WIDE);
    RealTable.MTCARS.use(bench, x -> group.add(RealTable.MTCARS.label, x, COARSE));
    Law rounded = Scale.CONTINUOUS.law(12, 0.5).map(z -> Math.rint(100 * z));
    group.add("rounded", group.draw(rounded, 1_000), WIDE);
    for (RealTable table : List.of(RealTable.WINE, RealTable.BOSTON, RealTable.CANCER)) {
      table.use(bench, x -> group.add(table.label, x, WIDE));
    }
    String method =
        """
        Times are the command's whole process. Rounded columns have correlations of 0.5 and steps of a hundredth of their
        standard deviation. Correlations of 0.3 among the coarse columns are about the slowest case: too weak to settle a
        sub-vector at once, and too strong for its shuffles to stop early. Wine and breast cancer are scikit-learn's data, and
        Boston and mtcars are R's.
        """;
    return new Page("The command on coarse and wide tables", method, group.rows.table());
  }

  private double[][] draw(Law law, int n) {
    return law.sample(bench.rows(n), new Draws("analyze", 0));
  }

  /** The liver data are timed again beside each table, since the machine's speed drifts. */
  private void add(String label, double[][] x, int times) {
    Timing liver = time(bench, "analyze", Repository.path("examples/liver.csv"));
    String job = "`analyze`, " + shape(x) + ", " + label;
    rows.add(
        job, time(bench, "analyze", x), "`analyze` of the liver data", liver, atMost(times), NONE);
    if (times == WIDE) {
      rows.add("`map`, the same table", time(bench, "map", x), "the same", liver, atMost(2), NONE);
    }
  }

  private static Timing time(Bench bench, String word, double[][] columns) {
    String heading =
        IntStream.rangeClosed(1, columns.length)
            .mapToObj(j -> "x" + j)
            .collect(Collectors.joining(","));
    Stream<String> rows =
        IntStream.range(0, columns[0].length)
            .mapToObj(
                i ->
                    Arrays.stream(columns)
                        .map(x -> Double.toString(x[i]))
                        .collect(Collectors.joining(",")));
    try {
      Path file = Files.createTempFile("jointdep-bench", ".csv");
      try {
        Files.write(file, Stream.concat(Stream.of(heading), rows).toList());
        return time(bench, word, file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Timing time(Bench bench, String word, Path file) {
    List<String> command =
        List.of(Repository.path("bin/jointdep").toString(), word, file.toString());
    return bench.programs().timeProcess(command, Map.of(), bench.watch(WINDOW));
  }
}
