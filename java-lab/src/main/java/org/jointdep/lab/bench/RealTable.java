package org.jointdep.lab.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jointdep.lab.timing.Programs;

/** Public tables of numbers, which peers/prepare takes from scikit-learn and from R. */
enum RealTable {
  WINE("wine", "wine"),
  CANCER("cancer", "breast cancer"),
  BOSTON("Boston", "Boston"),
  MTCARS("mtcars", "mtcars");

  private final String source;
  final String label;

  RealTable(String source, String label) {
    this.source = source;
    this.label = label;
  }

  /** Hands over the table's columns. If it cannot be had, the run fails and says why. */
  void use(Bench bench, Consumer<double[][]> user) {
    if (!bench.programs().prepare(source)) {
      return;
    }
    try {
      List<String[]> rows =
          Files.readAllLines(Path.of(Programs.cached(source + ".csv"))).stream()
              .skip(1)
              .map(line -> line.split(",", -1))
              .toList();
      double[][] columns = new double[rows.get(0).length][];
      Arrays.setAll(
          columns, j -> rows.stream().mapToDouble(row -> Double.parseDouble(row[j])).toArray());
      user.accept(columns);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
