package org.jointdep.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jointdep.InputException;
import org.jointdep.Notice;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.judge.Role;
import org.jointdep.internal.judge.RowDependence;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.streaming.Excerpt;
import org.jspecify.annotations.Nullable;

/** The part that the options give each column. */
final class Roles {
  final List<JudgedColumn> strata;
  final List<JudgedColumn> given;
  final List<JudgedColumn> cluster;
  final List<JudgedColumn> weights;
  final List<JudgedColumn> counts;
  final List<JudgedColumn> time;
  final List<JudgedColumn> by;

  /** The columns that may be analysed, in the table's order. */
  final List<JudgedColumn> candidates;

  private final JudgedTable table;
  private final Options options;
  private final List<List<String>> groups;
  private final Map<String, String> optionOf = new HashMap<>();
  private final Map<String, Integer> groupOf = new HashMap<>();

  Roles(JudgedTable table, Options options, List<List<String>> groups) {
    this.table = table;
    this.options = options;
    this.groups = groups;
    if (!groups.isEmpty() && !options.y().isEmpty()) {
      throw new InputException(
          "Give y or groups, not both: y sets its columns against all the rest, and groups names every side.");
    }
    if (groups.size() == 1 || groups.stream().anyMatch(List::isEmpty)) {
      throw new InputException(
          "groups needs two or more groups, each with a column. To set one group against all the other columns, give it as y.");
    }
    claim(options.y(), "y").forEach(column -> groupOf.put(column.name(), 1));
    for (int g = 0; g < groups.size(); g++) {
      for (JudgedColumn column : claim(groups.get(g), "groups")) {
        groupOf.put(column.name(), g);
      }
    }
    strata = claim(options.strata(), "strata");
    given = claim(options.given(), "given");
    cluster = claim(options.cluster(), "cluster");
    weights = claim(one(Option.WEIGHTS__COLUMN), "weights");
    counts = claim(one(Option.COUNTS), "counts");
    time = claim(one(Option.TIME), "time");
    by = claim(options.by(), "by");
    List<JudgedColumn> empty =
        Stream.of(conditions(), by)
            .flatMap(List::stream)
            .filter(c -> c.role() == Role.EMPTY)
            .toList();
    table.choose(empty, Question.names(empty));
    table.choose(given, options.given());
    candidates =
        table.columns().stream()
            .filter(
                column ->
                    groupOf.containsKey(column.name())
                        || (groups.isEmpty() && !optionOf.containsKey(column.name())))
            .toList();
  }

  /** The number of columns that the options take from those that are analysed. */
  static int taken(Options options) {
    return (int)
        Stream.of(
                Option.STRATA,
                Option.GIVEN,
                Option.CLUSTER,
                Option.WEIGHTS__COLUMN,
                Option.COUNTS,
                Option.TIME,
                Option.BY)
            .flatMap(option -> options.settings.<List<String>>get(option).stream())
            .distinct()
            .count();
  }

  private List<String> one(Option option) {
    List<String> names = options.settings.get(option);
    if (names.size() > 1) {
      throw new InputException(option + " takes one column, not " + Wording.quoted(names) + ".");
    }
    return names;
  }

  /** The columns of the sampling design. */
  List<JudgedColumn> design() {
    return Stream.of(cluster, weights, counts, time).flatMap(List::stream).toList();
  }

  /** The columns that every row in use must have. */
  List<JudgedColumn> conditions() {
    return Stream.of(strata, given, design()).flatMap(List::stream).distinct().toList();
  }

  /** The analysed columns that the caller named. */
  Set<String> named() {
    return groupOf.keySet();
  }

  /** Each column's group: with y, 1 for its columns and 0 for the rest; with no sides, its own. */
  int[] groups(List<JudgedColumn> columns) {
    int[] group = new int[columns.size()];
    for (int j = 0; j < group.length; j++) {
      group[j] = groupOf.isEmpty() ? j : groupOf.getOrDefault(columns.get(j).name(), 0);
    }
    return group;
  }

  /** Refuses columns that leave nothing to compare. The warnings say why others were left out. */
  void requireSides(List<JudgedColumn> columns, List<Notice> warnings) {
    String why = warnings.isEmpty() ? "" : " " + String.join(" ", NoticeCode.texts(warnings));
    if (!options.y().isEmpty() && Arrays.stream(groups(columns)).distinct().count() < 2) {
      throw new InputException("No column is left to set against y." + why);
    }
    if (columns.size() < 2) {
      throw new InputException(
          "Dependence needs at least 2 columns"
              + (conditions().isEmpty() && by.isEmpty()
                  ? ""
                  : design().isEmpty() && by.isEmpty()
                      ? " besides strata and given"
                      : " besides those that the options name")
              + (columns.isEmpty() ? ", but there are none." : ", but there is only 1.")
              + why);
    }
  }

  /** How these columns and the conditions were read. */
  List<String> notes(List<JudgedColumn> columns) {
    return table.notes(Stream.of(columns, strata, given, time, by).flatMap(List::stream).toList());
  }

  /**
   * The judge's doubts about these columns, less those that the sampling design answers. A table
   * that is read in passes has an {@code excerpt}.
   */
  List<Notice> doubts(List<JudgedColumn> columns, int dropped, @Nullable Excerpt excerpt) {
    List<JudgedColumn> allowed =
        Stream.of(strata, given, cluster).flatMap(List::stream).distinct().toList();
    List<Notice> doubts = new ArrayList<>(table.warnings(columns, allowed, dropped));
    Predicate<Notice> repeated = NoticeCode.REPEATED_SUBJECTS::is;
    Predicate<Notice> serial = NoticeCode.TIME_SERIES::is;
    if (excerpt != null) {
      JudgedTable opening = excerpt.opening().judge(Options.defaults(), Job.on(1));
      double share = (double) excerpt.sampledRows() / excerpt.tableRows();
      List<Notice> signs = RowDependence.ofLargeTable(table, share, opening, columns, allowed);
      doubts.removeIf(repeated.or(serial).and(notice -> !signs.isEmpty()));
      doubts.addAll(signs);
    }
    if (time.isEmpty() && doubts.stream().noneMatch(repeated)) {
      doubts.addAll(RowDependence.ofStrata(strata));
    }
    boolean weighed = !weights.isEmpty() || !counts.isEmpty();
    doubts.removeIf(
        notice ->
            (!cluster.isEmpty() && repeated.or(serial).test(notice))
                || (!time.isEmpty() && serial.test(notice))
                || (weighed && NoticeCode.LIKELY_COUNTS.is(notice))
                || (weighed && NoticeCode.LIKELY_WEIGHTS.is(notice)));
    return doubts;
  }

  /** The options that shape the question, as a result's fields. */
  Fields describe(int strataCount) {
    return new Fields()
        .strings("y", options.y())
        .stringLists("groups", groups)
        .strings("strata", options.strata())
        .strings("given", options.given())
        .strings("cluster", options.cluster())
        .string("weights", weights.isEmpty() ? null : weights.get(0).name())
        .string("counts", counts.isEmpty() ? null : counts.get(0).name())
        .string("time", time.isEmpty() ? null : time.get(0).name())
        .strings("_by", options.by())
        .integer("_strata_count", strataCount > 1 || !strata.isEmpty() ? strataCount : 0);
  }

  private List<JudgedColumn> claim(List<String> names, String option) {
    List<JudgedColumn> columns = new ArrayList<>();
    for (String name : names) {
      columns.add(table.column(name, option));
      String earlier = optionOf.put(name, option);
      if (earlier != null && !(earlier.equals("strata") && option.equals("cluster"))) {
        String where =
            earlier.equals(option) ? "twice in " + option : "in both " + earlier + " and " + option;
        throw new InputException(
            "Column '" + name + "' is named " + where + ". A column can play only one part.");
      }
    }
    return columns;
  }
}
