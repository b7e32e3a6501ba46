package org.jointdep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.given.Allowance;
import org.jointdep.internal.given.ResidualPair;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.score.Categories;
import org.jointdep.internal.score.GivenTest;
import org.jointdep.internal.score.Layout;
import org.jointdep.internal.score.Outcome;
import org.jointdep.internal.score.ScoreTest;
import org.jointdep.internal.score.Variable;
import org.jointdep.internal.score.Work;
import org.jspecify.annotations.Nullable;

/** Runs the dependence test of a {@link Design}, and assembles its result. */
final class DependenceStudy {
  static final int MOST_COLUMNS = 5_000;

  private DependenceStudy() {}

  static DependenceResult test(Data data, Options options) {
    int named = options.groups().stream().mapToInt(List::size).sum();
    int d = named > 0 ? named : data.d() - options.strata().size() - options.given().size();
    if (d > MOST_COLUMNS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "There are %,d columns, and the dependence test takes at most %,d. Choose some.",
              d,
              MOST_COLUMNS));
    }
    Job job = options.startJob();
    return test(Design.withGroups(data, options, job), options, job);
  }

  static DependenceResult test(Design design, Options options, Job job) {
    List<Notice> warnings = new ArrayList<>(design.warnings());
    Outcome outcome;
    if (options.given().isEmpty()) {
      List<Notice> pooled = pooling(design);
      warnings.addAll(pooled);
      try {
        outcome = shuffled(design, options, job);
      } catch (InputException refusal) {
        throw pooled.isEmpty()
            ? refusal
            : new InputException(
                refusal.getMessage() + " " + String.join(" ", NoticeCode.texts(pooled)));
      }
    } else {
      warnings.add(NoticeCode.GIVEN_ASSUMPTION.say(Allowance.ASSUMPTION));
      outcome = allowed(design, job);
    }
    return new DependenceResult(design.header(), design.question(), outcome, warnings);
  }

  private static Outcome shuffled(Design design, Options options, Job job) {
    int n = design.rows().length;
    int d = design.variables().size();
    Memory.require(
        8.0 * n * d + 32.0 * n + 20_000.0 * d, "The dependence test", "Use fewer rows or columns");
    ScoreTest test = new ScoreTest(design.variables(), design.groups(), design.strata(), job);
    Work work = test.work();
    int shuffles =
        options.permutationsOr(work.allows(options.permutations()) ? options.permutations() : 0);
    job.expect(work.seconds(shuffles), NoticeCode.texts(design.warnings()));
    return test.run(shuffles, options.seed(), job);
  }

  private static Outcome allowed(Design design, Job job) {
    List<Variable> variables = design.variables();
    double d = variables.size();
    double pairs = design.hasY() ? 8 * d + d * d / 20 : d * (d - 1) / 2;
    job.expect(
        design.rows().length * (1e-7 * pairs + 2e-6 * d), NoticeCode.texts(design.warnings()));
    Allowance allowance = Allowance.of(variables, design.given(), design.strata());
    GivenTest.Leftovers leftovers =
        new GivenTest.Leftovers() {
          @Override
          public GivenTest.@Nullable Blocks pair(int first, int second) {
            ResidualPair pair = allowance.pair(first, second);
            return pair == null ? null : new Left(pair);
          }

          @Override
          public double correlation(int first, int second) {
            ResidualPair pair = allowance.pair(first, second);
            return pair == null ? 0 : pair.correlation();
          }
        };
    return GivenTest.run(variables, design.groups(), leftovers, job.stage("Scoring"));
  }

  private record Left(ResidualPair pair) implements GivenTest.Blocks {
    @Override
    public double logP(int j, int k) {
      return pair.logP(j, k);
    }

    @Override
    public double trend() {
      return pair.trend();
    }
  }

  /** Says where pooling merged much of a column. */
  private static List<Notice> pooling(Design design) {
    Variable strata = design.strata();
    int most = Layout.mostCategories(strata == null ? 1 : strata.levels());
    List<Notice> warnings = new ArrayList<>();
    for (int j = 0; j < design.variables().size(); j++) {
      Variable column = design.variables().get(j);
      if (column.ordered()) {
        continue;
      }
      long fewest = Categories.fewestRows(column.counts(), most);
      long[] rare = Arrays.stream(column.counts()).filter(n -> n > 0 && n < fewest).toArray();
      boolean limited = fewest > Categories.FEWEST_ROWS;
      if (rare.length > 1 && (limited || 4 * Arrays.stream(rare).sum() > column.observed())) {
        warnings.add(
            NoticeCode.CATEGORIES_POOLED.say(
                String.format(
                    Locale.ROOT,
                    "The test pooled the %,d categories of '%s' that have under %,d rows%s, and cannot"
                        + " tell them apart.",
                    rare.length,
                    design.columns().get(j).name(),
                    fewest,
                    limited ? ", since it keeps at most " + most : "")));
      }
    }
    return warnings;
  }
}
