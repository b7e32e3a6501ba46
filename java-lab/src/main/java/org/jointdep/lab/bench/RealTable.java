package org.jointdep.lab.bench;

import java.util.function.Consumer;
import org.jointdep.lab.sample.CsvRow;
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
    if (bench.programs().prepare(source)) {
      user.accept(CsvRow.columns(Programs.cached(source + ".csv")));
    }
  }
}
