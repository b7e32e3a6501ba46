package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.page.Table.count;

import java.util.Arrays;
import java.util.List;
import org.jointdep.Data;
import org.jointdep.Missing;
import org.jointdep.Options;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.data.RankedData;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.lab.sample.Draws;
import org.jointdep.lab.sample.Scale;
import org.jointdep.lab.timing.Programs;
import org.jointdep.lab.timing.Stopwatch;
import org.jointdep.lab.timing.Timing;

/** What the groups of one run share. A scale below 1 shrinks rows and time windows, for a trial. */
record Bench(double scale, Programs programs, Peers peers) {
  /** A window for short jobs of much code, which Java takes some seconds to compile. */
  static final double WARMING = 15;

  private static final double CORRELATION = 0.3;

  int rows(int n) {
    return (int) Math.max(Math.min(n, 50), Math.round(n * scale));
  }

  Stopwatch watch(double window) {
    return new Stopwatch(window * scale);
  }

  Timing time(Work work, double[][] columns, double window) {
    Data data = Data.ofColumns(columns);
    return watch(window).time(() -> work.run(data, Options.defaults()));
  }

  double[][] columns(int n, int d) {
    return draw(Scale.CONTINUOUS, rows(n), d, 0);
  }

  static double[][] draw(Scale kind, int n, int d, int index) {
    return kind.law(d, CORRELATION).sample(n, new Draws("benchmark", index));
  }

  static Sample rank(double[]... columns) {
    List<DeclaredColumn> views =
        Arrays.stream(columns).map(column -> DeclaredColumn.of(column, 0, column.length)).toList();
    return RankedData.of(views, Data.ofColumns(columns).columns(), Missing.ERROR, Job.on(1))
        .sample();
  }

  static String shape(double[][] columns) {
    return shape(columns[0].length, columns.length);
  }

  static String shape(int n, int d) {
    return count(n) + " × " + d;
  }
}
