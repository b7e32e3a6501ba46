package org.jointdep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.score.Categories;
import org.jointdep.internal.score.Strata;
import org.jointdep.internal.score.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The question put to the dependence test or the map, settled against the judged table: which
 * columns, on which sides, on which rows, and under which conditions. Every variable here has the
 * same rows. A row is dropped if it lacks a stratum or a given value, or is in no pair that counts.
 */
final class Design {
  private static final int FEWEST_ROWS = 3;
  private static final int MOST_NAMES = 5;

  private final Options options;
  private final List<List<String>> namedGroups;
  private final JudgedTable table;
  private final Roles roles;
  private final int[] rows;
  private final @Nullable Variable strata;
  private final List<JudgedColumn> columns = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Notice> warnings = new ArrayList<>();

  private Design(Data data, Options options, List<List<String>> groups, Job job) {
    this.options = options;
    this.namedGroups = groups;
    table = data.judge(options, job.stage("Ranking"));
    roles = new Roles(table, options, groups);
    JudgedTable.Choice choice = table.choose(roles.candidates, roles.named());
    warnings.addAll(choice.warnings());
    roles.requireSides(choice.columns(), warnings);
    Missing missing = options.missingOr(Missing.PAIRWISE);
    rows = usableRows(choice.columns(), missing, job);
    strata = roles.strata.isEmpty() ? null : Strata.of(onRows(roles.strata));
    checkStrata();
    keepVarying(choice.columns(), job);
    roles.requireSides(columns, warnings);
    int dropped = missing == Missing.DROP ? table.rows() - rows.length : 0;
    warnings.addAll(table.warnings(columns, conditions(), dropped));
  }

  /** The design of a map, which has no groups. */
  static Design of(Data data, Options options, Job job) {
    return new Design(data, options, List.of(), job);
  }

  static Design withGroups(Data data, Options options, Job job) {
    return new Design(data, options, options.groups(), job);
  }

  JudgedTable table() {
    return table;
  }

  /** The analysed columns, on all the table's rows. */
  List<JudgedColumn> columns() {
    return columns;
  }

  List<String> names() {
    return columns.stream().map(JudgedColumn::name).toList();
  }

  /** The analysed columns, on the rows in use. */
  List<Variable> variables() {
    return variables;
  }

  /** The table's rows that are in use. */
  int[] rows() {
    return rows;
  }

  /** Each column's group: with y, 1 for its columns and 0 for the rest; with no sides, its own. */
  int[] groups() {
    return roles.groups(columns);
  }

  boolean hasY() {
    return !options.y().isEmpty();
  }

  /** Each row's stratum, with no gaps and no empty level. */
  @Nullable Variable strata() {
    return strata;
  }

  List<Variable> given() {
    return onRows(roles.given);
  }

  List<Notice> warnings() {
    return warnings;
  }

  Result.Header header() {
    List<JudgedColumn> read = Stream.concat(columns.stream(), conditions().stream()).toList();
    return new Result.Header(
        rows.length, names(), table.rows() - rows.length, options.seed(), table.notes(read));
  }

  /** The question, as a result's fields. */
  Fields question() {
    return question(options, namedGroups, strata == null ? 0 : strata.levels());
  }

  static Fields question(Options options, List<List<String>> groups, int strata) {
    return new Fields()
        .strings("y", options.y())
        .stringLists("groups", groups)
        .strings("strata", options.strata())
        .strings("given", options.given())
        .integer("_strata_count", strata);
  }

  /** Says {@code 'a', 'b' and 3 more}. */
  static String listed(List<String> names) {
    return names.stream().limit(MOST_NAMES).collect(Collectors.joining("', '", "'", "'"))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }

  private List<JudgedColumn> conditions() {
    return Stream.concat(roles.strata.stream(), roles.given.stream()).toList();
  }

  private int[] usableRows(List<JudgedColumn> chosen, Missing missing, Job job) {
    List<JudgedColumn> all = Stream.concat(chosen.stream(), conditions().stream()).toList();
    boolean gaps = all.stream().anyMatch(column -> column.gaps() > 0);
    if (gaps && missing == Missing.ERROR) {
      JudgedTable.ranked(all, missing, job); // It refuses, and names the first gap.
    }
    int[][] needed = levels(missing == Missing.PAIRWISE ? conditions() : all);
    int[][] levels = levels(chosen);
    int[] group = roles.groups(chosen);
    int[] usable =
        IntStream.range(0, table.rows())
            .filter(row -> !gaps || (complete(needed, row) && spansGroups(levels, group, row)))
            .toArray();
    if (usable.length < FEWEST_ROWS) {
      int dropped = table.rows() - usable.length;
      throw new InputException(
          "At least 3 rows are needed, but the data have "
              + usable.length
              + (dropped > 0 ? " after dropping " + dropped + " with missing values." : "."));
    }
    return usable;
  }

  private static int[][] levels(List<JudgedColumn> columns) {
    return columns.stream().map(JudgedColumn::levels).toArray(int[][]::new);
  }

  private static boolean complete(int[][] levels, int row) {
    for (int[] level : levels) {
      if (level[row] == Variable.GAP) {
        return false;
      }
    }
    return true;
  }

  private static boolean spansGroups(int[][] levels, int[] group, int row) {
    for (int j = 0, first = -1; j < levels.length; j++) {
      if (levels[j][row] != Variable.GAP) {
        if (first >= 0 && group[j] != first) {
          return true;
        }
        first = group[j];
      }
    }
    return false;
  }

  private List<Variable> onRows(List<JudgedColumn> some) {
    return some.stream().map(this::onRows).toList();
  }

  private Variable onRows(JudgedColumn column) {
    Variable whole = Variable.of(column.levels(), column.margin(), column.ordered());
    return rows.length == whole.rows() ? whole : whole.select(rows);
  }

  private void checkStrata() {
    long alone = strata == null ? 0 : Arrays.stream(strata.counts()).filter(n -> n == 1).count();
    String advice = " To allow for a measurement, such as age, name it in given instead.";
    if (alone == rows.length) {
      throw new InputException(
          "Every row is alone in its stratum of "
              + listed(options.strata())
              + ", so there is nothing to compare."
              + advice);
    }
    if (4 * alone > rows.length) {
      warnings.add(
          NoticeCode.SMALL_STRATA.about(
              options.strata(),
              String.format(
                      Locale.ROOT,
                      "%,d of the %,d rows are alone in their strata, and so tell nothing.",
                      alone,
                      rows.length)
                  + advice));
    }
  }

  /** Keeps the columns that can show a link on these rows. One that was named must. */
  private void keepVarying(List<JudgedColumn> chosen, Job job) {
    List<String> flat = new ArrayList<>();
    List<String> scattered = new ArrayList<>();
    for (JudgedColumn column : chosen) {
      job.checkpoint();
      Variable variable = onRows(column);
      if (!Strata.variesInside(variable, strata)) {
        flat.add(column.name());
      } else if (!variable.ordered() && Categories.of(variable.counts()).size() < 2) {
        scattered.add(column.name());
      } else {
        columns.add(column);
        variables.add(variable);
      }
    }
    leaveOut(
        flat, strata == null ? "is constant on the rows in use" : "is constant in each stratum");
    leaveOut(scattered, "has no category with " + Categories.FEWEST_ROWS + " rows or more");
  }

  private void leaveOut(List<String> names, String reason) {
    for (String name : names) {
      if (roles.named().contains(name)) {
        throw new InputException("Column '" + name + "' " + reason + ", so it can show no link.");
      }
    }
    if (!names.isEmpty()) {
      String which = names.size() == 1 ? ", which " : ", each of which ";
      String noun = names.size() == 1 ? "column " : "columns ";
      warnings.add(
          NoticeCode.COLUMN_LEFT_OUT.about(
              names, "Left out " + noun + listed(names) + which + reason + "."));
    }
  }
}
