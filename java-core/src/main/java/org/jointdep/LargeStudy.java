package org.jointdep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.map.Layout;
import org.jointdep.internal.map.PairTable;
import org.jointdep.internal.passes.Coding;
import org.jointdep.internal.passes.Counts;
import org.jointdep.internal.passes.Excerpt;
import org.jointdep.internal.passes.Sums;
import org.jointdep.internal.passes.Survey;
import org.jointdep.internal.passes.TableSource;
import org.jointdep.internal.plot.Figures;
import org.jointdep.internal.run.Job;

/**
 * The map and the test of a table that is read in passes. For Spark and the command; no part of the
 * Java API.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag")
public final class LargeStudy {
  private final Options options;
  private final JudgedTable table;
  private final Roles roles;
  private final List<JudgedColumn> columns;
  private final List<Notice> warnings;
  private final Counts counts;
  private final Sums sums;
  private final Result.Header header;
  private final Fields question;

  /**
   * {@return the map}
   *
   * @param source the table
   * @param options any but those that need every row at hand
   */
  public static MapResult map(TableSource source, Options options) {
    return (MapResult) run(source, options, true);
  }

  /**
   * {@return the test}
   *
   * @param source the table
   * @param options any but those that need every row at hand
   */
  public static DependenceResult test(TableSource source, Options options) {
    return (DependenceResult) run(source, options, false);
  }

  private static Result run(TableSource source, Options options, boolean map) {
    List<List<String>> groups = map ? List.of() : options.groups();
    List<String> wanted = wanted(source, options, groups);
    List<String> categories =
        Stream.of(options.strata(), options.unordered(), List.copyOf(options.levels().keySet()))
            .flatMap(List::stream)
            .toList();
    Job job = options.startJob();
    Survey survey = Survey.of(source, wanted, categories, options.seed(), job.stage("Sampling"));
    requireRows(survey.rows(), 0);
    Excerpt excerpt = new Excerpt(survey, options.na());
    Data data = source.chosen() ? excerpt.data().asChosen() : excerpt.data();
    if (excerpt.complete()) {
      return map ? JointDep.dependenceMap(data, options) : JointDep.dependenceTest(data, options);
    }
    JudgedTable table = data.judge(options, job.quiet());
    LargeStudy study = new LargeStudy(source, excerpt, table, options, map, job);
    Result result = map ? study.map(excerpt.shuffledRows(), job) : study.test(job);
    result.complete(
        options.settings.ignoredBy(map ? "map" : "dependence"), Figures.of(result, data, options));
    return result;
  }

  /** The columns to read. It refuses all that can be refused without reading them. */
  private static List<String> wanted(
      TableSource source, Options options, List<List<String>> groups) {
    if (!options.given().isEmpty()) {
      throw new InputException(
          "A table that is read in passes cannot take given, whose regressions need every row at"
              + " hand. Name a column of categories in strata instead, or use a sample.");
    }
    if (options.settings.has(Option.PERMUTATIONS)) {
      throw new InputException(
          "A table that is read in passes is not shuffled: its p-value comes from the formula."
              + " Leave permutations unset.");
    }
    Data.Builder builder = Data.builder();
    source.columns().forEach(name -> builder.add(name, new double[] {0, 1}));
    Options namesOnly = options.withNa();
    for (String ruled : options.levels().keySet()) {
      namesOnly = namesOnly.withLevels(ruled, "0", "1");
    }
    Data heading = builder.build();
    if (!heading.columns().equals(source.columns())) {
      throw new InputException("A column has no name. Give it one.");
    }
    Roles roles = new Roles(heading.judge(namesOnly, Job.on(1)), options, groups);
    roles.requireSides(roles.candidates, List.of());
    List<String> used = names(Stream.concat(roles.candidates.stream(), roles.strata.stream()));
    List<String> wanted =
        source.columns().stream()
            .filter(
                name ->
                    used.contains(name)
                        || options.unordered().contains(name)
                        || options.levels().containsKey(name))
            .toList();
    if (wanted.size() > TableSource.MOST_COLUMNS) {
      throw new InputException(
          ("There are " + Wording.count(wanted.size(), "column") + ", and a table that is read in")
              + (" passes may have at most " + TableSource.MOST_COLUMNS + ". Choose some."));
    }
    return wanted;
  }

  private LargeStudy(
      TableSource source,
      Excerpt excerpt,
      JudgedTable table,
      Options options,
      boolean map,
      Job job) {
    this.options = options;
    this.table = table;
    List<List<String>> groups = map ? List.of() : options.groups();
    roles = new Roles(table, options, groups);
    JudgedTable.Choice choice = table.choose(roles.candidates, roles.named());
    List<JudgedColumn> chosen = choice.columns();
    warnings = new ArrayList<>(choice.warnings());
    roles.requireSides(chosen, warnings);
    Missing missing = options.missingOr(Missing.PAIRWISE);
    Coding coding = new Coding(excerpt, chosen, roles.strata, roles.groups(chosen), missing);
    counts = Counts.of(source, coding, map, job.stage("Counting"));
    long dropped = excerpt.tableRows() - counts.rows();
    requireRows(counts.rows(), dropped);
    int[] kept = IntStream.range(0, chosen.size()).filter(j -> varies(j, chosen.get(j))).toArray();
    columns = Arrays.stream(kept).mapToObj(chosen::get).toList();
    roles.requireSides(columns, warnings);
    warnings.addAll(table.warnings(columns, roles.strata, 0));
    if (missing == Missing.DROP && dropped > counts.rows()) {
      warnings.add(
          NoticeCode.ROWS_DROPPED.say(
              "Missing values removed most of the rows, and the rest may not be typical."));
    }
    sums = new Sums(source, coding, counts, kept, map, job.stage("Summing"));
    warnings.addAll(sums.warnings());
    List<String> notes =
        new ArrayList<>(
            table.notes(Stream.concat(columns.stream(), roles.strata.stream()).toList()));
    notes.add(
        "The table was read in passes. "
            + (map ? "The pairs and the test use" : "The test uses")
            + " all its rows, with numbers in quantile bins."
            + (map
                ? " Interactions, plots and any index use a seeded random sample of at most "
                : "")
            + (map ? Wording.count(excerpt.shuffledRows().length, "row") + "." : ""));
    header =
        new Result.Header(counts.rows(), names(columns.stream()), dropped, options.seed(), notes);
    question =
        Design.question(options, groups, roles.strata.isEmpty() ? 0 : counts.strata().size());
  }

  private static void requireRows(long rows, long dropped) {
    if (rows < 3) {
      throw new InputException(
          ("At least 3 rows are needed, but the data have " + rows)
              + (dropped > 0 ? " after dropping " + dropped + " with missing values." : "."));
    }
  }

  /** Whether a column can show a link. One that was named must. */
  private boolean varies(int j, JudgedColumn column) {
    if (counts.varies(j, column.ordered())) {
      return true;
    }
    String name = Wording.quote(column.name());
    String reason =
        roles.strata.isEmpty() ? "does not vary on the rows in use" : "is constant in each stratum";
    if (roles.named().contains(column.name())) {
      throw new InputException("Column " + name + " " + reason + ", so it can show no link.");
    }
    warnings.add(
        NoticeCode.COLUMN_LEFT_OUT.say("Left out column " + name + ", which " + reason + "."));
    return false;
  }

  private static List<String> names(Stream<JudgedColumn> columns) {
    return columns.map(JudgedColumn::name).toList();
  }

  private DependenceResult test(Job job) {
    return new DependenceResult(header, question, sums.outcome(job.stage("Testing")), warnings);
  }

  private MapResult map(int[] sampled, Job job) {
    boolean[] outcome = new boolean[columns.size()];
    for (int j = 0; j < outcome.length; j++) {
      outcome[j] = options.y().contains(columns.get(j).name());
    }
    PairTable pairs = new PairTable(new Layout(outcome));
    sums.fill(pairs, options.confidence(), job.stage("Measuring pairs"));
    pairs.rank(options.adjust());
    DependenceResult test = test(job);
    warnings.addAll(MapResult.untested(pairs, header.columns()));
    SampleStudy sample = new SampleStudy(table, columns, roles.strata, sampled, options);
    return new MapResult(
        header,
        warnings,
        new MapResult.Question(
            columns.stream().map(JudgedColumn::ordered).toList(), question, options),
        test,
        sample.index(),
        pairs,
        sample.triples(pairs.layout(), job),
        fields -> sample.plots(fields).integer("of", counts.rows()));
  }
}
