package org.jointdep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.judge.Role;

/** The part that {@code y}, {@code groups}, {@code strata} and {@code given} give each column. */
final class Roles {
  final List<JudgedColumn> strata;
  final List<JudgedColumn> given;

  /** The columns that may be analysed, in the table's order. */
  final List<JudgedColumn> candidates;

  private final JudgedTable table;
  private final Options options;
  private final Map<String, String> optionOf = new HashMap<>();
  private final Map<String, Integer> groupOf = new HashMap<>();

  Roles(JudgedTable table, Options options, List<List<String>> groups) {
    this.table = table;
    this.options = options;
    if (!groups.isEmpty() && !options.y().isEmpty()) {
      throw new InputException(
          "Give y or groups, not both: y sets its columns against all the rest, and groups names"
              + " every side.");
    }
    if (groups.size() == 1 || groups.stream().anyMatch(List::isEmpty)) {
      throw new InputException(
          "groups needs two or more groups, each with a column. To set one group against all the"
              + " other columns, give it as y.");
    }
    claim(options.y(), "y").forEach(column -> groupOf.put(column.name(), 1));
    for (int g = 0; g < groups.size(); g++) {
      for (JudgedColumn column : claim(groups.get(g), "groups")) {
        groupOf.put(column.name(), g);
      }
    }
    strata = claim(options.strata(), "strata");
    given = claim(options.given(), "given");
    table.choose(strata.stream().filter(c -> c.role() == Role.EMPTY).toList(), options.strata());
    table.choose(given, options.given());
    candidates =
        table.columns().stream()
            .filter(
                column ->
                    groupOf.containsKey(column.name())
                        || (groups.isEmpty() && !optionOf.containsKey(column.name())))
            .toList();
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
    if (!options.y().isEmpty() && columns.size() == options.y().size()) {
      throw new InputException("No column is left to set against y." + why);
    }
    if (columns.size() < 2) {
      throw new InputException(
          "Dependence needs at least 2 columns"
              + (strata.isEmpty() && given.isEmpty() ? "" : " besides strata and given")
              + (columns.isEmpty() ? ", but there are none." : ", but there is only 1.")
              + why);
    }
  }

  private List<JudgedColumn> claim(List<String> names, String option) {
    List<JudgedColumn> columns = new ArrayList<>();
    for (String name : names) {
      columns.add(table.column(name, option));
      String earlier = optionOf.put(name, option);
      if (earlier != null) {
        String where =
            earlier.equals(option) ? "twice in " + option : "in both " + earlier + " and " + option;
        throw new InputException(
            "Column '" + name + "' is named " + where + ". A column can play only one part.");
      }
    }
    return columns;
  }
}
