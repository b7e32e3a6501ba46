package org.jointdep.polyglot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Value;
import org.jointdep.InputException;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.facade.Call;

/**
 * A script's data: a mapping of names to columns, or an array of rows that are arrays or mappings.
 */
final class ScriptTable {
  private final List<String> names = new ArrayList<>();
  private final List<List<Value>> columns = new ArrayList<>();

  /** {@code givenNames} name the columns of rows that are arrays, and are otherwise empty. */
  ScriptTable(Value x, List<String> givenNames) {
    if (ScriptValues.isMapping(x)) {
      refuseNames(givenNames);
      ScriptValues.entries("x", x)
          .forEach(
              (name, column) -> add(name, ScriptValues.elements("Column '" + name + "'", column)));
      return;
    }
    if (!ScriptValues.isArray(x)) {
      throw new InputException(
          "x must be an array of rows, or map names to columns, but is "
              + ScriptValues.kind(x)
              + ".");
    }
    List<Value> rows = ScriptValues.elements("x", x);
    if (rows.isEmpty()) {
      throw new InputException("At least 3 rows are needed, but the data have 0.");
    } else if (ScriptValues.isMapping(rows.get(0))) {
      refuseNames(givenNames);
      readRecords(rows);
    } else {
      readArrays(rows, givenNames);
    }
  }

  void setOn(Call call) {
    String[] kinds = new String[columns.size()];
    for (int j = 0; j < kinds.length; j++) {
      kinds[j] = Fields.word(ScriptColumn.send(names.get(j), columns.get(j), call));
    }
    call.setStrings("kinds", kinds);
    call.setStrings("columns", names.toArray(String[]::new));
  }

  private void readArrays(List<Value> rows, List<String> givenNames) {
    int d = ScriptValues.elements("Row 1", rows.get(0)).size();
    if (!givenNames.isEmpty() && givenNames.size() != d) {
      throw new InputException(
          "There are %s names for %s columns.".formatted(givenNames.size(), d));
    }
    IntStream.range(0, d)
        .forEach(
            j -> add(givenNames.isEmpty() ? "V" + (j + 1) : givenNames.get(j), new ArrayList<>()));
    for (int i = 0; i < rows.size(); i++) {
      List<Value> row = ScriptValues.elements("Row " + (i + 1), rows.get(i));
      if (row.size() != d) {
        throw new InputException(
            "Row %s has %s values, but row 1 has %s.".formatted(i + 1, row.size(), d));
      }
      for (int j = 0; j < d; j++) {
        columns.get(j).add(row.get(j));
      }
    }
  }

  private void readRecords(List<Value> rows) {
    ScriptValues.entries("Row 1", rows.get(0))
        .keySet()
        .forEach(name -> add(name, new ArrayList<>()));
    for (int i = 0; i < rows.size(); i++) {
      Map<String, Value> row = ScriptValues.entries("Row " + (i + 1), rows.get(i));
      if (row.size() != names.size() || !row.keySet().containsAll(names)) {
        throw new InputException(
            "Row %s has the names %s, but row 1 has %s.".formatted(i + 1, row.keySet(), names));
      }
      for (int j = 0; j < names.size(); j++) {
        columns.get(j).add(row.get(names.get(j)));
      }
    }
  }

  private void add(String name, List<Value> column) {
    names.add(name);
    columns.add(column);
  }

  private static void refuseNames(List<String> givenNames) {
    if (!givenNames.isEmpty()) {
      throw new InputException("columns names the columns of arrays, but x has names already.");
    }
  }
}
