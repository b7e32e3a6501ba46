package org.jointdep.internal.present;

import java.util.List;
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
