package org.jointdep.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jointdep.Data;
import org.jointdep.DependenceResult;
import org.jointdep.InputException;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.plot.FramePlots;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.global.GlobalTest;
import org.jointdep.internal.scores.global.Outcome;
import org.jointdep.internal.scores.pairwise.PairTest;

/** Runs the overall test of a {@link Question}. */
public final class DependenceStudy {
  private DependenceStudy() {}

  public static DependenceResult test(Data data, Options options) {
    int named = options.groups().stream().mapToInt(List::size).sum();
    requireColumns(named > 0 ? named : data.d() - Roles.taken(options), "the dependence test");
    Job job = options.startJob();
    Question question = Question.of(data, options.withBy(), options.groups(), job);
    DependenceResult result = test(question, prepare(question, 0, job), pair -> {}, true, job);
    // A lead does not say at which lag it was found, so no plot could be sure to show it.
    List<List<String>> pairs =
        result.leads().stream()
            .map(DependenceResult.Lead::columns)
            .filter(lead -> lead.size() == 2 && question.rows().design().lags() == 0)
            .distinct()
            .toList();
    if (!pairs.isEmpty()) {
      Fields plots =
          FramePlots.ofTest(
              question.table(), question.rows(), options, question.names(), pairs, job);
      result.complete(List.of(), new Fields().object("_plots", plots));
    }
    return result;
  }

  static void requireColumns(int d, String function) {
    if (d > Question.MOST_COLUMNS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "There are %,d columns, and %s takes at most %,d. Choose some.",
              d,
              function,
              Question.MOST_COLUMNS));
    }
  }

  /** Scores the columns, and announces a long run, of which the caller has {@code moreSeconds}. */
  static GlobalTest prepare(Question question, double moreSeconds, Job job) {
    Frame frame = question.rows();
    job.expect(
        CostModel.test(frame, shuffles(question, true)) + moreSeconds,
        NoticeCode.texts(question.notices()));
    return new GlobalTest(frame, job);
  }

  /** Permutations that the caller sets are always run, if the rows can be shuffled at all. */
  private static int shuffles(Question question, boolean byDefault) {
    Frame frame = question.rows();
    boolean small = byDefault && GlobalTest.size(frame) <= GlobalTest.MOST_SHUFFLED;
    return GlobalTest.shuffles(frame)
        ? question.options().permutationsOr(small ? question.options().permutations() : 0)
        : 0;
  }

  /** Runs the test. Each pair also goes to {@code each}, from any thread. */
  static DependenceResult test(
      Question question,
      GlobalTest test,
      Consumer<PairTest> each,
      boolean shuffleByDefault,
      Job job) {
    Outcome outcome = test.read(each, job.stage("Scoring"));
    int shuffles = shuffles(question, shuffleByDefault);
    if (shuffles > 0) {
      outcome = test.shuffle(outcome, shuffles, question.options().seed(), job.stage("Shuffling"));
    }
    boolean unheeded = shuffles == 0 && question.options().settings.has(Option.PERMUTATIONS);
    String why =
        question.rows().exchangeable()
            ? "the counts are too large to write out"
            : "these rows are not exchangeable";
    return result(
        unheeded
            ? question.with(
                NoticeCode.OPTION_IGNORED.say(
                    "The option permutations has no effect, since "
                        + why
                        + ". The p-value comes from the formula."))
            : question,
        outcome);
  }

  static DependenceResult result(Question question, Outcome outcome) {
    return new DependenceResult(
        question.header(), question.fields(), question.design(), outcome, question.notices());
  }
}
