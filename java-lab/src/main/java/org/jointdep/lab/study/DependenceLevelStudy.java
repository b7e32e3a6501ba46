package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.sample.Scale.BINARY;
import static org.jointdep.lab.sample.Scale.CONTINUOUS;
import static org.jointdep.lab.sample.Scale.FIVE_LEVEL;
import static org.jointdep.lab.sample.Scale.MOSTLY_ZERO;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jointdep.DependenceResult;
import org.jointdep.InputException;
import org.jointdep.Options;
import org.jointdep.internal.run.Job;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Nulls;
import org.jointdep.lab.sample.Scenario;
import org.jspecify.annotations.Nullable;

/** How often the dependence test rejects a true null hypothesis, by shuffles and by formula. */
final class DependenceLevelStudy {
  static final Options ONE_THREAD = Options.defaults().withThreads(1);

  /** The fewest shuffles that give an exact test at 5%. */
  private static final int SHUFFLES = 19;

  private static final int TAIL_SHUFFLES = 250;

  /** A discrete row's statistic takes too few values for the level to be reached. */
  private record Row(Scenario scenario, int n, boolean discrete) {
    Row(Scenario scenario, int n) {
      this(scenario, n, false);
    }

    Mark judge(double percent) {
      return Mark.of(percent <= 6.5 && (discrete || percent >= 3.5));
    }
  }

  private DependenceLevelStudy() {}

  static Page run(double scale) {
    int samples = scaled(2_000, scale);
    int tables = scaled(200, scale);
    for (Row row : large()) {
      if (results(row.scenario, row.n, 1, ONE_THREAD).get(0).permutations() > 0) {
        throw new IllegalStateException("The formula does not take over for " + row);
      }
    }
    Table shuffled =
        new Table("By shuffles", "Columns", "n", "`p_value` ≤ 0.05, %", "`p_formula` ≤ 0.05, %");
    for (Row row : small()) {
      List<DependenceResult> results =
          results(row.scenario, row.n, samples, ONE_THREAD.withPermutations(SHUFFLES));
      double level = percent(results, result -> result.pValue() <= 0.05);
      double formula = percent(results, result -> result.pFormula() <= 0.05);
      shuffled.add(
          row.judge(level), row.scenario.label(), row.n, fixed(level, 1), fixed(formula, 1));
    }
    Table formula =
        new Table("Where the formula takes over", "Columns", "n", "`p_value` ≤ 0.05, %");
    for (Row row : large()) {
      List<DependenceResult> results = results(row.scenario, row.n, samples, ONE_THREAD);
      double level = percent(results, result -> result.pValue() <= 0.05);
      boolean byFormula = results.stream().allMatch(result -> result.permutations() == 0);
      formula.add(
          byFormula ? row.judge(level) : Mark.MISS, row.scenario.label(), row.n, fixed(level, 1));
    }
    Table tail = new Table("The formula's tail", "Columns", "n", "`p_formula` ≤ 0.001, per 1,000");
    for (Row row : tails()) {
      double rate =
          IntStream.range(0, tables).parallel().mapToLong(k -> beyond(row, k)).sum()
              * (1000.0 / (tables * TAIL_SHUFFLES));
      tail.add(Mark.of(rate <= 2), row.scenario.label(), row.n, fixed(rate, 1));
    }
    String method =
        """
        No row has any dependence of the kind tested. The first two tables take %s samples a row at the default seed, so a
        rate has a standard error of %s points; the few samples that the test refuses, for a constant column, do not
        count. The first takes %d shuffles, which is as exact at 5%% as 999. The last takes %d shuffled copies of each of %s
        samples. Mixed columns are in turn continuous, counts, three categories, 10%% ones, five-level, and categories of
        which some are rare. A stratum's effect is 64%% of each column's variance.
        """
            .formatted(
                count(samples),
                fixed(100 * Math.sqrt(0.05 * 0.95 / samples), 1),
                SHUFFLES,
                TAIL_SHUFFLES,
                count(tables));
    return new Page("The level of the dependence test", method, shuffled, formula, tail);
  }

  static List<DependenceResult> results(Scenario scenario, int n, int samples, Options options) {
    return IntStream.range(0, samples)
        .parallel()
        .mapToObj(k -> unlessRefused(scenario, scenario.sample(n, k), options))
        .filter(Objects::nonNull)
        .toList();
  }

  private static @Nullable DependenceResult unlessRefused(
      Scenario scenario, double[][] sample, Options options) {
    try {
      return scenario.test(sample, options);
    } catch (InputException refusal) {
      if (String.valueOf(refusal.getMessage()).contains("constant")) {
        return null;
      }
      throw refusal;
    }
  }

  private static long beyond(Row row, int k) {
    return row
        .scenario
        .engine(row.scenario.sample(row.n, k))
        .shuffled(TAIL_SHUFFLES, ONE_THREAD.seed(), Job.on(1))
        .stream()
        .filter(copy -> copy.pFormula() <= 0.001)
        .count();
  }

  private static List<Row> small() {
    return List.of(
        new Row(Nulls.of(CONTINUOUS, 2), 20),
        new Row(Nulls.of(CONTINUOUS, 4), 100),
        new Row(Nulls.of(BINARY, 2), 20, true),
        new Row(Nulls.of(FIVE_LEVEL, 3), 30),
        new Row(Nulls.of(MOSTLY_ZERO, 3), 100),
        new Row(Nulls.rare(5, 0.05), 100),
        new Row(Nulls.mixed(6), 20),
        new Row(Nulls.mixed(6), 200),
        new Row(Nulls.mixed(6).withGaps(0.2), 60),
        new Row(Nulls.groups(5, 1, 0.9), 20),
        new Row(Nulls.groups(3, 3, 0.99).withGaps(0.1), 50),
        new Row(Nulls.mixedGroups(), 60),
        new Row(Nulls.caseCohort(), 300),
        new Row(Nulls.strata(2, 2, false), 20),
        new Row(Nulls.strata(4, 2, true), 200),
        new Row(Nulls.strata(3, 3, true).withGaps(0.2), 90),
        new Row(Nulls.strata(6, 50, true), 300),
        new Row(Nulls.groupsInStrata(4), 40));
  }

  private static List<Row> large() {
    return List.of(
        new Row(Nulls.of(CONTINUOUS, 50), 20),
        new Row(Nulls.of(CONTINUOUS, 30), 100),
        new Row(Nulls.of(FIVE_LEVEL, 55), 50),
        new Row(Nulls.rare(60, 0.05), 100, true),
        new Row(Nulls.mixed(45), 100),
        new Row(Nulls.mixed(24).withGaps(0.2), 200),
        new Row(Nulls.groups(20, 20, 0.9), 100),
        new Row(Nulls.groups(30, 24, 0.5), 50),
        new Row(Nulls.mixedGroups(), 8_000),
        new Row(Nulls.groupsInStrata(2), 4_000),
        new Row(Nulls.strata(12, 50, true), 7_000),
        new Row(Nulls.of(FIVE_LEVEL, 2), 100_000));
  }

  private static List<Row> tails() {
    return List.of(
        new Row(Nulls.of(CONTINUOUS, 2), 20),
        new Row(Nulls.of(CONTINUOUS, 4), 100),
        new Row(Nulls.of(BINARY, 2), 50),
        new Row(Nulls.of(MOSTLY_ZERO, 3), 100),
        new Row(Nulls.rare(5, 0.05), 100),
        new Row(Nulls.mixed(6), 100),
        new Row(Nulls.mixed(6).withGaps(0.2), 100),
        new Row(Nulls.groups(5, 1, 0.9), 100),
        new Row(Nulls.strata(2, 2, false), 200),
        new Row(Nulls.strata(6, 50, true), 300));
  }
}
