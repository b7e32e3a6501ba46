package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.global.Outcome;
import org.jointdep.internal.scores.law.View;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Nulls;
import org.jointdep.lab.sample.Scale;
import org.jointdep.lab.sample.Scenario;

/** Each view's formula against the shuffles. */
final class TailsStudy {
  private static final int TABLES = 20;

  private record Row(Scenario scenario, int n) {}

  private TailsStudy() {}

  static Page run(double scale) {
    int shuffles = scaled(2_000, scale);
    List<Row> rows =
        List.of(
            new Row(Nulls.of(Scale.CONTINUOUS, 3), 40),
            new Row(Nulls.of(Scale.CONTINUOUS, 4), 200),
            new Row(Nulls.of(Scale.FIVE_LEVEL, 4), 100),
            new Row(Nulls.of(Scale.MOSTLY_ZERO, 4), 200),
            new Row(Nulls.rare(4, 0.1), 100),
            new Row(Nulls.rare(4, 0.01), 500),
            new Row(Nulls.mixed(6), 150),
            new Row(Nulls.strata(4, 50, true), 200));
    Table table =
        new Table(
            "",
            Stream.concat(
                    Stream.of("View"),
                    rows.stream().map(row -> row.scenario.label() + ", n = " + row.n))
                .toArray(String[]::new));
    List<List<Outcome>> copies =
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, TABLES)
                        .parallel()
                        .mapToObj(
                            k ->
                                row.scenario
                                    .engine(row.scenario.sample(row.n, k))
                                    .shuffled(shuffles, k, Job.on(1)))
                        .flatMap(List::stream)
                        .toList())
            .toList();
    for (View view : View.values()) {
      add(table, view.label(), copies, copy -> copy.logParts().getOrDefault(view, Double.NaN));
    }
    add(table, "`p_formula`", copies, copy -> Math.log(copy.pFormula()));
    String method =
        """
        Each figure is how many of 1,000 shuffled copies get a p-value of at most 0.001 from the formula, in %s shuffles of
        each of %d tables. It should be 1. A smaller figure errs on the safe side, as it must where rare events leave few
        possible values.
        """
            .formatted(count(shuffles), TABLES);
    return new Page("The tail of each view", method, table);
  }

  private static void add(
      Table table, String label, List<List<Outcome>> copies, ToDoubleFunction<Outcome> logP) {
    List<Double> rates =
        copies.stream()
            .map(
                some ->
                    some.stream()
                        .mapToDouble(logP)
                        .filter(p -> !Double.isNaN(p))
                        .map(p -> p <= Math.log(0.001) ? 1000 : 0)
                        .average()
                        .orElse(Double.NaN))
            .toList();
    table.add(
        Mark.of(rates.stream().noneMatch(rate -> rate > 2)),
        Stream.concat(
                Stream.of(label), rates.stream().map(rate -> rate.isNaN() ? "" : fixed(rate, 2)))
            .toArray());
  }
}
