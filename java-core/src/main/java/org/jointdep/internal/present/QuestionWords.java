package org.jointdep.internal.present;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;

/** The question that a dependence test or a map was asked, in words. */
record QuestionWords(Fields result) {
  private static final int MOST_NAMES = 4;

  /** Says "among the 5 columns" or "between a and the group b, c and d". */
  String subject() {
    List<String> columns = result.strings("columns");
    List<String> y = result.strings("y");
    Field groups = result.get("groups");
    List<List<String>> sides =
        y.isEmpty()
            ? PrintedTable.rowsOf(groups.isNull() ? 0 : groups.size(), groups::stringsAt)
            : List.of(y, columns.stream().filter(name -> !y.contains(name)).toList());
    if (sides.isEmpty()) {
      return columns.size() == 2
          ? "between " + ColumnNames.and(columns)
          : "among the " + Words.count(columns.size(), "column");
    } else if (sides.size() > MOST_NAMES) {
      return "between the " + Words.count(sides.size()) + " groups of columns";
    }
    List<String> named = sides.stream().map(QuestionWords::side).toList();
    int last = named.size() - 1;
    return "between " + String.join(", ", named.subList(0, last)) + " and " + named.get(last);
  }

  /** Says " within strata of site, allowing for age", or nothing. */
  String conditions() {
    List<String> strata = result.strings("strata");
    List<String> given = result.strings("given");
    return (strata.isEmpty() ? "" : " within strata of " + ColumnNames.and(strata, MOST_NAMES))
        + (given.isEmpty() ? "" : ", allowing for " + ColumnNames.and(given, MOST_NAMES));
  }

  /** The strata, and then the given columns. */
  List<String> conditioned() {
    return Stream.of("strata", "given").flatMap(name -> result.strings(name).stream()).toList();
  }

  /** The columns with which a trend may vary. */
  String varied() {
    return conditioned().stream().limit(MOST_NAMES).map(ColumnNames::of).collect(joining(" or "));
  }

  /** The sampling design in sentences, or nothing for independent rows. */
  String design() {
    Fields design = result.members("design");
    List<String> allowed = new ArrayList<>();
    if (!result.strings("cluster").isEmpty()) {
      allowed.add(
          (design.has("clusters") ? Words.count(design.integer("clusters")) : "the")
              + (" clusters of " + ColumnNames.and(result.strings("cluster"), MOST_NAMES)));
    }
    if (result.has("weights")) {
      allowed.add(
          ("the weights in " + ColumnNames.of(result.string("weights")) + " (")
              + (Words.count(Math.round(design.number("effective_rows")), "effective row") + ")"));
    }
    if (result.has("counts")) {
      allowed.add(
          ("the counts in " + ColumnNames.of(result.string("counts")))
              + (" (" + Words.count(result.integer("n"), "case") + ")"));
    }
    return Words.sentences(
        allowed.isEmpty() ? "" : "This allows for " + String.join(" and ", allowed) + ".",
        result.has("time")
            ? "The answer is about surprises: what each series' own past and trend leave unexplained. A shared slow drift is not evidence."
            : "");
  }

  private static String side(List<String> columns) {
    if (columns.size() == 1) {
      return ColumnNames.of(columns.get(0));
    }
    return "("
        + (columns.size() > MOST_NAMES
            ? ColumnNames.and(columns, MOST_NAMES)
            : ColumnNames.list(columns))
        + ")";
  }
}
