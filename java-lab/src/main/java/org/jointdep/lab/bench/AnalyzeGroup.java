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

  private record Case(String label, Law law, int n, int times) {}

  private AnalyzeGroup() {}

  static Page run(Bench bench) {
    Timing liver = time(bench, "analyze", Repository.path("examples/liver.csv"));
    Comparisons rows = new Comparisons();
    for (Case table :
        List.of(
            new Case("five-level", Scale.FIVE_LEVEL.law(10, 0.3), 200, 3),
            new Case("binary", Scale.BINARY.law(10, 0.3), 200, 3),
            new Case("rounded", rounded(12), 1_000, 15),
            new Case(
                "rounded, with three five-level",
                rounded(11).beside(Scale.FIVE_LEVEL.law(3, 0.5)),
                500,
                15),
            new Case(
                "rounded, with one binary", rounded(30).beside(Scale.BINARY.law(1, 0)), 570, 15))) {
      double[][] x = table.law.sample(bench.rows(table.n), new Draws("analyze", 0));
      rows.add(
          "`analyze`, " + shape(x) + ", " + table.label,
          time(bench, "analyze", x),
          "`analyze` of the liver data",
          liver,
          atMost(table.times),
          NONE);
      if (table.times > 3) {
        rows.add(
            "`map`, the same table", time(bench, "map", x), "the same", liver, atMost(2), NONE);
      }
    }
    String method =
        """
        Times are the command's whole process. Rounded columns have correlations of 0.5 and steps of a hundredth of their
        standard deviation. Correlations of 0.3 among the coarse columns are about the slowest case: too weak to settle a
        sub-vector at once, and too strong for its shuffles to stop early.
        """;
    return new Page("The command on coarse and wide tables", method, rows.table());
  }

  private static Law rounded(int d) {
    return Scale.CONTINUOUS.law(d, 0.5).map(z -> Math.rint(100 * z));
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
