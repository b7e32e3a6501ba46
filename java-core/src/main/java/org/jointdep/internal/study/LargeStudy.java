package org.jointdep.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.Data;
import org.jointdep.DependenceResult;
import org.jointdep.Design;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.MapResult;
import org.jointdep.Missing;
import org.jointdep.Notice;
import org.jointdep.Options;
import org.jointdep.Result;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.plot.Figures;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.jointdep.internal.scores.streaming.Coding;
import org.jointdep.internal.scores.streaming.Counts;
import org.jointdep.internal.scores.streaming.Excerpt;
import org.jointdep.internal.scores.streaming.HashedClusters;
import org.jointdep.internal.scores.streaming.StreamedPairs;
import org.jointdep.internal.scores.streaming.Survey;
import org.jointdep.internal.scores.streaming.TableSource;
import org.jspecify.annotations.Nullable;

/** The map and the test of a table that is read in passes, for Spark and the command. */
public final class LargeStudy {
  private final Question question;
  private final StreamedPairs pairs;
  private final double freedom;

  /** The map, with any options but those that need every row at hand. */
  public static MapResult map(TableSource source, Options options) {
    return (MapResult) run(source, options, true);
  }

  /** The test, with the same. */
  public static DependenceResult test(TableSource source, Options options) {
    return (DependenceResult) run(source, options, false);
  }

  private static Result run(TableSource table, Options asked, boolean map) {
    List<List<String>> groups = map ? List.of() : asked.groups();
    Options options = map ? asked : asked.withBy();
    List<String> wanted = wanted(table, options, groups);
    List<String> categories =
        Stream.of(options.strata(), options.unordered(), List.copyOf(options.levels().keySet()))
            .flatMap(List::stream)
            .toList();
    TableSource source =
        new HashedClusters(
            table,
            options.cluster().stream().filter(name -> !categories.contains(name)).toList(),
            options.na());
    Job job = options.startJob();
    Survey survey =
        Survey.of(
            source, wanted, categories, options.cluster(), options.seed(), job.stage("Sampling"));
    if (options.counts().isEmpty() || survey.rows() == 0) {
      FrameBuilder.requireRows((double) survey.rows(), 0);
    }
    Excerpt excerpt = new Excerpt(survey, options.na());
    Data data = source.chosen() ? excerpt.data().asChosen() : excerpt.data();
    if (excerpt.complete()) {
      return map ? JointDep.dependenceMap(data, asked) : JointDep.dependenceTest(data, asked);
    }
    LargeStudy study =
        new LargeStudy(
            source, excerpt, data.judge(options, job.quiet()), options, groups, map, job);
    Result result = map ? study.map(job) : study.test(pair -> {}, job);
    result.complete(
        asked.settings.ignoredBy(map ? "map" : "dependence"), Figures.of(result, data, asked));
    return result;
  }

  /** The columns to read. It refuses all that can be refused without reading them. */
  private static List<String> wanted(
      TableSource source, Options options, List<List<String>> groups) {
    if (!options.given().isEmpty()) {
      throw new InputException(
          "A table that is read in passes cannot take given, whose regressions need every row at hand. Name a column of categories in strata instead, or use a sample.");
    }
    if (options.time().isPresent()) {
      throw new InputException(
          "A table that is read in passes cannot take time, which needs each series whole and in order. Average it over longer steps, or use a shorter stretch.");
    }
    if (options.settings.has(Option.PERMUTATIONS)) {
      throw new InputException(
          "A table that is read in passes is not shuffled: its p-value comes from the formula. Leave permutations unset.");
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
    for (String name :
        Question.names(Stream.concat(roles.weights.stream(), roles.counts.stream()).toList())) {
      if (source.kind(name).labelled()) {
        throw new InputException(
            "Column " + Wording.quote(name) + " must hold numbers, but it holds text.");
      }
    }
    List<String> used =
        Question.names(
            Stream.of(roles.candidates, roles.conditions(), roles.by)
                .flatMap(List::stream)
                .toList());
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
      List<List<String>> groups,
      boolean map,
      Job job) {
    Roles roles = new Roles(table, options, groups);
    JudgedTable.Choice choice = table.choose(roles.candidates, roles.named());
    List<JudgedColumn> chosen = choice.columns();
    List<Notice> notices = new ArrayList<>(choice.warnings());
    roles.requireSides(chosen, notices);
    Missing missing = options.missingOr(Missing.PAIRWISE);
    Coding.DesignColumns design =
        new Coding.DesignColumns(
            options.cluster(), Question.names(roles.weights), Question.names(roles.counts));
    Coding coding =
        new Coding(excerpt, chosen, roles.strata, design, roles.groups(chosen), missing);
    Counts counts = Counts.of(source, coding, job.stage("Counting"));
    long dropped = excerpt.tableRows() - counts.stored() - counts.weightless();
    FrameBuilder.requireRows((double) counts.rows(), dropped);
    boolean clustered = !roles.cluster.isEmpty();
    if (clustered) {
      FrameBuilder.requireClusters(counts.clusters(), options);
    }
    ColumnScreen screen =
        new ColumnScreen(
            roles,
            null,
            Frame.mostCategories(counts.strata().size(), !clustered && roles.weights.isEmpty()));
    int[] kept =
        IntStream.range(0, chosen.size())
            .filter(
                j ->
                    screen.keeps(
                        chosen.get(j),
                        counts.varies(j),
                        chosen.get(j).ordered() ? new double[0] : counts.levels(j)))
            .toArray();
    List<JudgedColumn> columns = Arrays.stream(kept).mapToObj(chosen::get).toList();
    notices.addAll(screen.notices());
    roles.requireSides(columns, notices);
    notices.addAll(roles.doubts(columns, 0, excerpt));
    if (missing == Missing.DROP && dropped > counts.stored()) {
      notices.add(
          NoticeCode.ROWS_DROPPED.say(
              "Missing values removed most of the rows, and the rest may not be typical."));
    } else if (counts.unplaced() > 0) {
      List<String> names = Question.names(roles.design());
      notices.add(
          NoticeCode.ROWS_DROPPED.about(
              names,
              "Dropped "
                  + Wording.count(counts.unplaced(), "row")
                  + " with no value in "
                  + Wording.columns(names)
                  + "."));
    }
    pairs = new StreamedPairs(source, coding, counts, kept, job.stage("Summing"));
    freedom = clustered ? pairs.clusters() : counts.effectiveRows() - counts.strata().size();
    Frame sample =
        map && roles.counts.isEmpty() ? sample(table, roles, options, columns, job) : null;
    List<String> notes = new ArrayList<>(roles.notes(columns));
    notes.add(
        ("The table was read in passes. "
                + (map ? "The pairs and the test use" : "The test uses")
                + " all its rows, with numbers in quantile bins.")
            + (pairs.clusters() < counts.clusters()
                ? " Variances come from " + pairs.clusters() + " random groups of the clusters."
                : "")
            + (sample == null
                ? ""
                : " Interactions, direct links, plots and any index or further map use a seeded random sample of at most "
                    + Wording.count(excerpt.sampledRows(), "row")
                    + "."));
    Design summary =
        new Design(
            clustered && counts.listed() ? OptionalInt.of(counts.clusters()) : OptionalInt.empty(),
            roles.weights.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(counts.effectiveRows()),
            OptionalInt.empty());
    Result.Header header =
        new Result.Header(counts.rows(), Question.names(columns), dropped, options.seed(), notes);
    question =
        new Question(
            table,
            roles,
            options,
            columns,
            sample,
            notices,
            header,
            roles.describe(counts.strata().size()),
            summary);
  }

  /** The sampled rows that are in use, or null if they are too few to make a frame. */
  private static @Nullable Frame sample(
      JudgedTable table, Roles roles, Options options, List<JudgedColumn> columns, Job job) {
    try {
      Options lenient =
          options.missingOr(Missing.PAIRWISE) == Missing.ERROR
              ? options.withMissing(Missing.DROP)
              : options;
      return new FrameBuilder(table, roles, lenient, columns, job).frame().canonical(job.quiet());
    } catch (InputException tooFew) {
      return null;
    }
  }

  private DependenceResult test(Consumer<PairTest> each, Job job) {
    return DependenceStudy.result(question, pairs.read(freedom, each, job.stage("Scoring")));
  }

  private MapResult map(Job job) {
    MapStudy study = new MapStudy(question, false, job);
    return study.finish(test(pair -> study.put(pair, pairs::spearman), job), true, pairs);
  }
}
