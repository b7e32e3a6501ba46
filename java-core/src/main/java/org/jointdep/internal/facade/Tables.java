package org.jointdep.internal.facade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.ColumnKind;
import org.jointdep.Data;
import org.jointdep.InputException;

/** Reads a call's table: its columns, each with its values, labels and declared kind. */
final class Tables {
  private Tables() {}

  static Data read(CallArguments in) {
    Data data = in.has("x") ? matrix(in) : columns(in, "");
    data = in.has("other_kinds") ? data.withIdentifiers(columns(in, "other_")) : data;
    data = in.has("chosen") && in.flag("chosen") ? data.asChosen() : data;
    return in.has("time_series") && in.flag("time_series") ? data.asTimeSeries() : data;
  }

  private static Data matrix(CallArguments in) {
    Data data = Data.ofColumnMajor(in.numbers("x"), in.integer("n"), in.integer("d"));
    return in.has("columns") ? data.withNames(in.strings("columns")) : data;
  }

  private static Data columns(CallArguments in, String prefix) {
    Data.Builder builder = Data.builder();
    String[] kinds = in.strings(prefix + "kinds");
    String[] names =
        in.has(prefix + "columns") ? in.strings(prefix + "columns") : new String[kinds.length];
    if (names.length != kinds.length) {
      throw new InputException(
          "There are " + names.length + " names for " + kinds.length + " columns.");
    }
    int rows = in.peek("values") instanceof double[] first ? first.length : 0;
    for (int j = 0; j < kinds.length; j++) {
      ColumnKind kind = CallArguments.choice("A column's kind", kinds[j], ColumnKind.values());
      double[] values = in.numbers("values");
      if (kind.labelled()) {
        List<String> labels = new ArrayList<>();
        int[] merged = merge(in.strings("labels"), labels);
        builder.add(
            names[j], kind, Arrays.stream(values).mapToInt(v -> code(v, merged)).toArray(), labels);
      } else {
        builder.add(names[j], kind, values);
      }
    }
    if (prefix.isEmpty()) {
      addVectors(in, builder, Arrays.asList(names), rows);
    }
    return builder.build();
  }

  /**
   * An option of the design that has a value for each row becomes a column, which it then names.
   */
  private static void addVectors(
      CallArguments in, Data.Builder builder, List<String> names, int rows) {
    for (String option : List.of("cluster", "weights", "counts", "time", "by")) {
      String name = option;
      while (names.contains(name)) {
        name += "." + option;
      }
      Object given = in.peek(option);
      if (given instanceof double[] numbers) {
        if (numbers.length != rows) {
          throw new InputException(
              "%s must name columns, or have a value for each of the %s rows, not %s."
                  .formatted(option, rows, numbers.length));
        }
        builder.add(name, ColumnKind.NUMBERS, in.numbers(option));
      } else if (given instanceof String[] text
          && text.length == rows
          && !names.containsAll(Arrays.asList(text))) {
        List<String> labels = new ArrayList<>();
        builder.add(name, ColumnKind.TEXT, merge(in.strings(option), labels), labels);
      } else {
        continue;
      }
      in.add(option, new String[] {name});
    }
  }

  /** Collects the distinct labels, and returns the position of each given one among them. */
  private static int[] merge(String[] given, List<String> distinct) {
    Map<String, Integer> seen = new LinkedHashMap<>();
    int[] positions =
        Arrays.stream(given).mapToInt(s -> seen.computeIfAbsent(s, key -> seen.size())).toArray();
    distinct.addAll(seen.keySet());
    return positions;
  }

  private static int code(double value, int[] merged) {
    if (Double.isNaN(value)) {
      return -1;
    } else if (value < 0 || value >= merged.length || value != (int) value) {
      throw new InputException("There is no label with the code " + value + ".");
    }
    return merged[(int) value];
  }
}
