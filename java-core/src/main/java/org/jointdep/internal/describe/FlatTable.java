package org.jointdep.internal.describe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A result, or one of its tables, as rows of plain cells at full precision. */
public final class FlatTable {
  private static final String FORMULA_STARTS = "=+-@\t\r＝＋－＠";

  /** Takes one row: Double, Long, Boolean, String, or null for an empty cell. */
  public interface RowSink {
    void accept(List<? extends @Nullable Object> cells) throws IOException;
  }

  /** Where a column's cells come from. {@code item} is −1 for all of a list. */
  private record Source(
      String heading, Field field, boolean inTable, int item, UnaryOperator<String> wording) {
    Source(String heading, Field field, boolean inTable, int item) {
      this(heading, field, inTable, item, text -> text);
    }

    @Nullable Object at(int row) {
      Object value = inTable ? field.at(row) : Tree.of(field, true);
      if (value instanceof List<?> list && item >= 0) {
        value = list.isEmpty() ? null : list.get(item);
      } else if (value instanceof List<?> list && field.type() == Field.Type.STRING) {
        return list.stream().map(String::valueOf).map(wording).collect(Collectors.joining("; "));
      }
      return value instanceof String text ? wording.apply(text) : value;
    }
  }

  private final List<Source> sources = new ArrayList<>();
  private final int rows;

  private FlatTable(int rows) {
    this.rows = rows;
  }

  /** The table that {@link Fields#csv} describes. Results of 0.1.0 describe none. */
  public static FlatTable ofResult(Fields result) {
    if (!result.has("_csv")) {
      String table = result.has("subsets") ? "subsets" : "curves";
      return result.has(table) ? ofTable(result.members(table)) : ofNumbers(result);
    }
    List<String> plan = result.strings("_csv");
    Fields table = result.members(plan.get(0));
    FlatTable flat = new FlatTable(plan.get(0).isEmpty() ? 1 : table.rows());
    for (String column : plan.get(1).split(",", -1)) {
      String[] sides = column.split("=", 2);
      String[] nameAndItem = sides[sides.length - 1].split("[\\[\\]]", -1);
      boolean inTable = table.has(nameAndItem[0]);
      Field field = result.get("");
      Fields scope = inTable ? table : result;
      for (String step : nameAndItem[0].split("\\.", -1)) {
        field = scope.get(step);
        scope = field.members();
      }
      int item = nameAndItem.length > 1 ? Integer.parseInt(nameAndItem[1]) : -1;
      flat.sources.add(new Source(sides[0], field, inTable, item));
    }
    return flat;
  }

  /** Every public column of a table. */
  public static FlatTable ofTable(Fields table) {
    FlatTable flat = new FlatTable(table.rows());
    table.all().forEach((name, field) -> flat.add(name, field, true));
    return flat;
  }

  private static FlatTable ofNumbers(Fields result) {
    FlatTable flat = new FlatTable(1);
    List<String> lists = List.of("interval", "coefficients", "probabilities", "quantiles");
    result.all().entrySet().stream()
        .filter(member -> member.getValue().numbers().length > 0)
        .filter(member -> member.getValue().depth() == 0 || lists.contains(member.getKey()))
        .forEach(member -> flat.add(member.getKey(), member.getValue(), false));
    return flat;
  }

  private void add(String name, Field field, boolean inTable) {
    if (name.startsWith("_")) {
      return;
    } else if (field.type() == Field.Type.TABLE) {
      field.members().all().forEach((part, column) -> add(name + "." + part, column, true));
    } else if (name.equals("interval")) {
      sources.add(new Source("interval_low", field, inTable, 0));
      sources.add(new Source("interval_high", field, inTable, 1));
    } else {
      sources.add(new Source(name, field, inTable && !field.isNull(), -1));
    }
  }

  /** Adds, for each column of variables' names, one of their labels. */
  public FlatTable withLabels(Fields labels) {
    for (Source names : labels.all().isEmpty() ? List.<Source>of() : List.copyOf(sources)) {
      if (names.heading.startsWith("column")) {
        UnaryOperator<String> label = name -> labels.has(name) ? labels.string(name) : name;
        String heading = names.heading.replace("column", "label");
        sources.add(new Source(heading, names.field, names.inTable, names.item, label));
      }
    }
    return this;
  }

  public List<String> headings() {
    return sources.stream().map(Source::heading).toList();
  }

  /** Gives the rows in turn. A list of numbers makes a row for each item. */
  public void forEachRow(RowSink sink) throws IOException {
    for (int row = 0; row < rows; row++) {
      List<@Nullable Object> values = new ArrayList<>();
      int lines = 1;
      for (Source source : sources) {
        Object value = source.at(row);
        values.add(value);
        lines = value instanceof List<?> list ? list.size() : lines;
      }
      for (int line = 0; line < lines; line++) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (Object value : values) {
          Object cell = value instanceof List<?> list ? list.get(line) : value;
          cells.add(cell instanceof Double x && x.isInfinite() ? null : cell);
        }
        sink.accept(cells);
      }
    }
  }

  /** Streams it as CSV, with text that no spreadsheet takes for a formula. */
  public void writeCsv(Appendable out) throws IOException {
    RowSink line =
        cells -> {
          for (int j = 0; j < cells.size(); j++) {
            Object cell = cells.get(j);
            out.append(j == 0 ? "" : ",");
            out.append(
                cell instanceof String text
                    ? quoted(text, j)
                    : cell == null ? "" : cell.toString());
          }
          out.append('\n');
        };
    line.accept(headings());
    forEachRow(line);
  }

  /** Many spreadsheets start a new cell at a semicolon, and many readers skip a line after #. */
  private static String quoted(String text, int column) {
    String safe =
        !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    boolean quote =
        safe.chars().anyMatch(c -> ",;\"\r\n".indexOf(c) >= 0)
            || (column == 0 && safe.startsWith("#"));
    return quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
