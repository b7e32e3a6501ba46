package org.jointdep.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.Data;
import org.jointdep.Design;
import org.jointdep.InputException;
import org.jointdep.Missing;
import org.jointdep.Notice;
import org.jointdep.Options;
import org.jointdep.Result;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jointdep.internal.scores.map.PairLayout;
import org.jspecify.annotations.Nullable;

/**
 * The question put to the dependence test or the map, settled against the judged table: which
 * columns, on which sides, on which rows, and under which conditions.
 *
 * @param columns the analysed columns, on all the table's rows
 * @param frame the same on the rows in use; for a table that is read in passes, on a sample of them
 * @param fields the options that shape the question, as a result's fields
 */
record Question(
    JudgedTable table,
    Roles roles,
    Options options,
    List<JudgedColumn> columns,
    @Nullable Frame frame,
    List<Notice> notices,
    Result.Header header,
    Fields fields,
    Design design) {
  static final int MOST_COLUMNS = 5_000;

  /** Settles a question about a table at hand. A map has no groups. */
  static Question of(Data data, Options options, List<List<String>> groups, Job job) {
    JudgedTable table = data.judge(options, job.stage("Ranking"));
    Roles roles = new Roles(table, options, groups);
    JudgedTable.Choice choice = table.choose(roles.candidates, roles.named());
    List<Notice> notices = new ArrayList<>(choice.warnings());
    roles.requireSides(choice.columns(), notices);
    FrameBuilder rows = new FrameBuilder(table, roles, options, choice.columns(), job);
    notices.addAll(rows.notices());
    Result.Header header =
        new Result.Header(0, List.of(), rows.dropped(), options.seed(), List.of());
    Question whole =
        new Question(
                table,
                roles,
                options,
                choice.columns(),
                rows.frame(),
                notices,
                header,
                rows.time(),
                Design.NONE)
            .varying(rows.frame(), null, job);
    notices = new ArrayList<>(whole.notices);
    notices.addAll(
        roles.doubts(
            whole.columns,
            options.missingOr(Missing.PAIRWISE) == Missing.DROP ? rows.dropped() : 0,
            null));
    List<String> notes = new ArrayList<>(roles.notes(whole.columns));
    notes.addAll(rows.notes());
    header =
        new Result.Header(whole.header.n(), whole.names(), rows.dropped(), options.seed(), notes);
    return new Question(
        table,
        roles,
        options,
        whole.columns,
        whole.frame,
        notices,
        header,
        whole.fields,
        whole.design);
  }

  /** The same question of another frame of its columns, such as one group's rows. */
  Question part(Frame other, String flat, Job job) {
    Result.Header bare = new Result.Header(0, List.of(), 0, options.seed(), List.of());
    return new Question(table, roles, options, columns, other, List.of(), bare, fields, design)
        .varying(other, flat, job);
  }

  /**
   * Keeps the columns that can show a link on a frame's rows, and puts those in canonical order. A
   * column that the caller named must, except in a part, where {@code flat} says why one does not.
   */
  private Question varying(Frame all, @Nullable String flat, Job job) {
    double[] mass = all.design().mass();
    ColumnScreen screen = new ColumnScreen(roles, flat, all.mostCategories());
    int[] kept =
        IntStream.range(0, columns.size())
            .filter(
                j -> {
                  job.checkpoint();
                  Variable column = all.columns().get(j);
                  return screen.keeps(
                      columns.get(j),
                      column.variesInside(all.strata()),
                      column.ordered() ? new double[0] : column.counts(mass));
                })
            .toArray();
    List<JudgedColumn> left = Arrays.stream(kept).mapToObj(columns::get).toList();
    List<Notice> said =
        Stream.concat(notices.stream(), screen.notices().stream())
            .collect(Collectors.toCollection(ArrayList::new));
    if (flat != null && left.size() < 2) {
      throw new InputException("Fewer than two of the columns vary there.");
    }
    roles.requireSides(left, said);
    if (!all.given().isEmpty() && flat == null) {
      said.add(
          NoticeCode.GIVEN_ASSUMPTION.about(
              options.given(),
              "No test with given columns is exact. This one assumes that they act smoothly, alone or two at a time, and it looks for trends and curves, not for changes in spread."));
    }
    Frame sorted =
        all.with(Arrays.stream(kept).mapToObj(all.columns()::get).toList(), roles.groups(left))
            .canonical((long) all.rows() * kept.length < 5_000 ? job.serial() : job.quiet());
    SamplingDesign drawn = sorted.design();
    long n = drawn.count() == null ? sorted.rows() : (long) Dots.sum(drawn.count());
    Design summary =
        new Design(
            drawn.cluster() == null
                ? OptionalInt.empty()
                : OptionalInt.of(drawn.cluster().levels()),
            roles.weights.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                    drawn.weight() == null
                        ? (double) n
                        : Dots.dot(drawn.weight(), drawn.weight(), drawn.count())),
            drawn.place() == null ? OptionalInt.empty() : OptionalInt.of(drawn.lags()));
    Result.Header own =
        new Result.Header(n, names(left), header.droppedRows(), options.seed(), List.of());
    return new Question(
        table,
        roles,
        options,
        left,
        sorted,
        said,
        own,
        new Fields().putAll(fields).putAll(roles.describe(sorted.strata().levels())),
        summary);
  }

  List<String> names() {
    return names(columns);
  }

  static List<String> names(List<JudgedColumn> columns) {
    return columns.stream().map(JudgedColumn::name).toList();
  }

  /** The frame of a table at hand. */
  Frame rows() {
    return Objects.requireNonNull(frame);
  }

  /** The frame with the columns as they are, where time has put surprises in their place. */
  Frame raw() {
    Frame own = rows();
    return own.design().place() == null
        ? own
        : own.with(
            columns.stream()
                .map(column -> FrameBuilder.variable(column).select(own.origin()))
                .toList(),
            own.group());
  }

  /** The same with one more warning. */
  Question with(Notice notice) {
    return new Question(
        table,
        roles,
        options,
        columns,
        frame,
        Stream.concat(notices.stream(), Stream.of(notice)).toList(),
        header,
        fields,
        design);
  }

  PairLayout layout() {
    boolean[] outcome = new boolean[columns.size()];
    IntStream.range(0, outcome.length)
        .forEach(j -> outcome[j] = options.y().contains(columns.get(j).name()));
    return new PairLayout(outcome);
  }
}
