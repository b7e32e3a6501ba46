package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.data.Ranking;
import org.jointdep.internal.data.Ranks;
import org.jointdep.internal.run.Job;

/** Judges each column of one table, by the caller's rules and then by its values. */
final class ColumnTypeInference {
  private final Rules rules;
  private final Set<String> unordered;
  private final MissingValues na;
  private final RoleInference roles;

  ColumnTypeInference(List<String> names, Rules rules) {
    this.rules = rules;
    unordered = new HashSet<>(rules.unordered());
    na = new MissingValues(rules.na());
    roles = new RoleInference(names);
    Set<String> known = new HashSet<>(names);
    for (String name : rules.unordered()) {
      if (!known.contains(name)) {
        throw unknown("unordered", name, names);
      }
    }
    for (String name : rules.levels().keySet()) {
      if (!known.contains(name)) {
        throw unknown("levels", name, names);
      }
      if (unordered.contains(name)) {
        throw new InputException(
            "Column " + Wording.quote(name) + " is in both unordered and levels. Choose one.");
      }
    }
  }

  static InputException unknown(String option, String name, List<String> names) {
    return new InputException(
        option
            + " names "
            + Wording.quote(name)
            + ", but the columns are "
            + Wording.quoted(names)
            + ".");
  }

  JudgedColumn column(String name, DeclaredColumn column, Job job) {
    List<String> order = rules.levels().get(name);
    boolean ruled = order != null || unordered.contains(name);
    ColumnReading reading;
    if (column.kind().labelled()) {
      LabelReading categories = LabelReading.of(column, na);
      reading =
          order != null
              ? categories.inOrder(name, order)
              : ruled ? categories.unordered() : categories.judged();
    } else {
      reading = numbers(name, column, job);
    }
    JudgedColumn judged =
        new JudgedColumn(name, column, reading, roles.of(name, column, reading, ruled));
    if (reading.labels().isEmpty() && column.kind() != ColumnKind.TIMES) {
      reading.remarks().addAll(MissingCodes.suspect(judged));
    }
    return judged;
  }

  private ColumnReading numbers(String name, DeclaredColumn column, Job job) {
    Ranks ranks = Ranking.rank(column, job);
    if (column.kind() == ColumnKind.NUMBERS) {
      ranks = na.remove(column, ranks);
    }
    List<String> order = rules.levels().get(name);
    List<String> labels = List.of();
    if (order != null || unordered.contains(name) || column.kind() == ColumnKind.BOOLEANS) {
      labels = Arrays.stream(ranks.firstRows()).mapToObj(column::text).toList();
    }
    if (order != null) {
      return LabelReading.of(DeclaredColumn.of(ColumnKind.ORDERED, ranks.levels(), labels), na)
          .inOrder(name, order);
    }
    return new ColumnReading(
        ranks, !unordered.contains(name), labels, new double[0], false, new ArrayList<>());
  }
}
