package org.jointdep.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.Missing;
import org.jointdep.Notice;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.Autoregression;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jointdep.internal.scores.design.TimeGrid;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.jspecify.annotations.Nullable;

/**
 * Makes the engine's frame of a judged table. A row is dropped if it lacks a stratum, a given value
 * or a part of the sampling design, or is in no pair that counts.
 */
final class FrameBuilder {
  /** Counts that add up to no more are written out as rows, which can be shuffled and ranked. */
  private static final int MOST_REPEATED = 100_000;

  private static final int DEFAULT_LAGS = 12;

  private final Roles roles;
  private final Options options;
  private final List<Notice> notices = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Fields time = new Fields();
  private final int dropped;
  private final Frame frame;

  FrameBuilder(
      JudgedTable table, Roles roles, Options options, List<JudgedColumn> columns, Job job) {
    this.roles = roles;
    this.options = options;
    Missing missing = options.missingOr(Missing.PAIRWISE);
    List<JudgedColumn> all = Stream.concat(columns.stream(), roles.conditions().stream()).toList();
    if (missing == Missing.ERROR && all.stream().anyMatch(column -> column.gaps() > 0)) {
      JudgedTable.ranked(all, missing, job); // It refuses, and names the first gap.
    }
    SamplingDesign drawn =
        new SamplingDesign(
            numbers(roles.weights, false), numbers(roles.counts, true), null, null, 0);
    List<Variable> variables = variables(columns);
    List<Variable> needed = variables(missing == Missing.PAIRWISE ? roles.conditions() : all);
    // A row with one value is in no pair, but it is the past of a later row.
    int[] rows =
        roles.time.isEmpty()
            ? Frame.usable(variables, roles.groups(columns), needed)
            : Variable.complete(needed);
    dropped = table.rows() - rows.length;
    roles.design().stream()
        .filter(column -> column.gaps() > 0)
        .forEach(column -> notices.add(dropped(column.name(), column.gaps())));
    double[] mass = drawn.mass();
    rows = mass == null ? rows : Arrays.stream(rows).filter(row -> mass[row] > 0).toArray();
    double[] count = drawn.count();
    double total = count == null ? rows.length : Dots.sum(Dots.select(count, rows));
    requireRows(total, dropped);
    if (count != null && total <= MOST_REPEATED) {
      rows =
          Arrays.stream(rows)
              .flatMap(row -> IntStream.range(0, (int) count[row]).map(copy -> row))
              .toArray();
      drawn = new SamplingDesign(drawn.weight(), null, null, null, 0);
    }
    int[] used = rows;
    boolean whole = count == null && rows.length == table.rows();
    UnaryOperator<List<Variable>> onRows =
        some -> whole ? some : some.stream().map(column -> column.select(used)).toList();
    Variable strata =
        onRows.apply(variables(roles.strata)).stream()
            .reduce(Variable.constant(rows.length), Variable::crossed);
    Variable cluster =
        roles.cluster.isEmpty()
            ? null
            : onRows.apply(variables(roles.cluster)).stream()
                .reduce(Variable.constant(rows.length), Variable::crossed);
    drawn = drawn.select(rows);
    checkStrata(strata.counts(drawn.count()));
    if (cluster != null) {
      requireClusters(cluster.levels(), options);
    }
    Frame plain =
        new Frame(
            onRows.apply(variables),
            roles.groups(columns),
            strata,
            onRows.apply(variables(roles.given)),
            new SamplingDesign(drawn.weight(), drawn.count(), cluster, null, 0),
            rows);
    frame = roles.time.isEmpty() ? plain : inTime(plain, columns, job);
  }

  /** The rows in use, in the table's order. */
  Frame frame() {
    return frame;
  }

  /** The number of rows that were dropped for their gaps. */
  int dropped() {
    return dropped;
  }

  List<Notice> notices() {
    return notices;
  }

  List<String> notes() {
    return notes;
  }

  /** With time, the private fields by which a lag is told in the data's units. */
  Fields time() {
    return time;
  }

  static Variable variable(JudgedColumn column) {
    return new Variable(column.levels(), column.levelCount(), column.ordered());
  }

  private static List<Variable> variables(List<JudgedColumn> columns) {
    return columns.stream().map(FrameBuilder::variable).toList();
  }

  private static Notice dropped(String name, int rows) {
    return NoticeCode.ROWS_DROPPED.about(
        List.of(name),
        "Dropped " + Wording.count(rows, "row") + " with no value in " + Wording.quote(name) + ".");
  }

  static void requireRows(double rows, long dropped) {
    if (rows < PairTest.FEWEST_ROWS) {
      throw new InputException(
          ("At least 3 rows are needed, but the data have " + (long) rows)
              + (dropped > 0 ? " after dropping " + dropped + " with missing values." : "."));
    }
  }

  static void requireClusters(int count, Options options) {
    if (count < SamplingDesign.FEWEST_CLUSTERS) {
      throw new InputException(
          ("There "
                  + (count == 1 ? "is only 1 cluster" : "are only " + count + " clusters")
                  + " in "
                  + Wording.columns(options.cluster()))
              + (", and at least "
                  + SamplingDesign.FEWEST_CLUSTERS
                  + " are needed to tell how much clusters vary.")
              + " To compare rows only inside each, give it as strata instead.");
    }
  }

  /** The weights or the counts, checked; null if no column holds them. */
  private static double @Nullable [] numbers(List<JudgedColumn> named, boolean whole) {
    if (named.isEmpty()) {
      return null;
    }
    JudgedColumn column = named.get(0);
    double[] values = values(column);
    for (int row = 0; row < values.length && !column.labels().isEmpty(); row++) {
      String label = column.levels()[row] < 0 ? "NaN" : column.labels().get(column.levels()[row]);
      try {
        values[row] = Double.parseDouble(label);
      } catch (NumberFormatException word) {
        throw new InputException(
            "Column "
                + Wording.quote(column.name())
                + " must hold numbers, but row "
                + (row + 1)
                + " has "
                + Wording.quote(label)
                + ".");
      }
    }
    SamplingDesign.check(column.name(), values, whole, 0);
    return values;
  }

  private static double[] values(JudgedColumn column) {
    return IntStream.range(0, column.levels().length).mapToDouble(column::value).toArray();
  }

  private void checkStrata(double[] sizes) {
    long alone = Arrays.stream(sizes).filter(n -> n == 1).count();
    String advice = " To allow for a measurement, such as age, name it in given instead.";
    if (alone == sizes.length) {
      throw new InputException(
          "Every row is alone in its stratum of "
              + Wording.quoted(options.strata())
              + ", so there is nothing to compare."
              + advice);
    }
    if (4.0 * alone > Dots.sum(sizes)) {
      notices.add(
          NoticeCode.SMALL_STRATA.about(
              options.strata(),
              String.format(
                      Locale.ROOT,
                      "%,d of the %,.0f rows are alone in their strata, and so tell nothing.",
                      alone,
                      Dots.sum(sizes))
                  + advice));
    }
  }

  /**
   * Puts surprises in the place of the columns, and of the given ones with many values. Each
   * cluster is a series. Without clusters there is one, or one for each stratum, or group of by, if
   * their times overlap.
   */
  private Frame inTime(Frame plain, List<JudgedColumn> columns, Job job) {
    JudgedColumn clock = roles.time.get(0);
    String name = Wording.quote(clock.name());
    if (!clock.ordered()) {
      throw new InputException(
          "Column "
              + name
              + " has no order, so it cannot be the time. Give dates or numbers, or give its order with levels.");
    }
    double[] times = Dots.select(values(clock), plain.origin());
    SamplingDesign design = plain.design();
    Variable series = Objects.requireNonNullElse(design.cluster(), Variable.constant(plain.rows()));
    TimeGrid grid = TimeGrid.of(times, series);
    List<Variable> parts = new ArrayList<>(List.of(plain.strata()));
    for (JudgedColumn column : roles.by) {
      int[] group = Arrays.stream(plain.origin()).map(row -> column.levels()[row] + 1).toArray();
      parts.add(new Variable(group, column.levelCount() + 1, false));
    }
    for (int k = 0; k < parts.size() && grid.repeated() >= 0; k++) {
      series = series.crossed(parts.get(k));
      grid = TimeGrid.of(times, series);
    }
    if (grid.repeated() >= 0 || design.count() != null) {
      int row =
          grid.repeated() >= 0
              ? grid.repeated()
              : IntStream.range(0, times.length)
                  .filter(k -> Objects.requireNonNull(design.count())[k] > 1)
                  .findFirst()
                  .orElse(0);
      throw new InputException(
          ("The time in column "
                  + name
                  + " of row "
                  + (plain.origin()[row] + 1)
                  + " occurs twice in one series.")
              + " If the table has several series, such as subjects or countries, name their column in cluster, or in strata if there are under five.");
    }
    if (!grid.even()) {
      notes.add(
          "The times in "
              + name
              + " are not evenly spaced, so they give only an order, and a lag counts rows.");
    }
    double length = (double) plain.rows() / series.levels();
    int lags = options.settings.or(Option.LAGS, (int) Math.min(DEFAULT_LAGS, length / 10));
    if (lags >= Arrays.stream(series.counts(null)).max().orElse(0)) {
      throw new InputException(
          "lags is " + lags + ", but no series in " + name + " has that many steps.");
    }
    time.number("_time_step", grid.even() ? grid.step() : null)
        .flag("_time_dated", clock.declared() == ColumnKind.TIMES)
        .numbers(
            "_time_range",
            new double[] {
              Arrays.stream(times).min().orElse(0), Arrays.stream(times).max().orElse(0)
            });
    Autoregression past = new Autoregression(grid.place(), times, job);
    List<JudgedColumn> both = Stream.concat(columns.stream(), roles.given.stream()).toList();
    Variable[] surprises =
        Stream.concat(plain.columns().stream(), plain.given().stream()).toArray(Variable[]::new);
    job.stage("Fitting series")
        .forEach(
            surprises.length,
            (worker, j) -> {
              Variable left =
                  past.surprises(
                      surprises[j],
                      Dots.select(values(both.get(j)), plain.origin()),
                      Frame.mostCategories(0, false));
              // A given column that is coarse, or that its past determines, is allowed for as it
              // is.
              surprises[j] =
                  j < columns.size() || (left.surprises().length == 0 && left.observed() > 0)
                      ? left
                      : surprises[j];
            });
    List<Variable> all = List.of(surprises);
    Frame timed =
        new Frame(
            all.subList(0, columns.size()),
            plain.group(),
            plain.strata(),
            List.of(),
            new SamplingDesign(design.weight(), null, design.cluster(), grid.place(), lags),
            plain.origin());
    return timed.of(timed.columns(), all.subList(columns.size(), all.size()));
  }
}
