package org.jointdep.lab.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table whose last column says whether the row met its target. */
public final class Table {
  private final String heading;
  private final List<String> columns;
  private final List<Row> rows = new ArrayList<>();

  private record Row(Mark mark, List<String> cells) {}

  /** An empty heading prints none. */
  public Table(String heading, String... columns) {
    this.heading = heading;
    this.columns = List.of(columns);
  }

  /** Integers are printed with thousands separators, and other cells as they are. */
  public void add(Mark mark, Object... cells) {
    if (cells.length != columns.size()) {
      throw new IllegalArgumentException(cells.length + " cells for the columns " + columns);
    }
    rows.add(new Row(mark, Arrays.stream(cells).map(Table::cell).toList()));
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  long marked(Mark mark) {
    return rows.stream().filter(row -> row.mark() == mark).count();
  }

  String markdown() {
    return markdown(rows, heading);
  }

  /** The missed rows alone, or nothing if there are none. */
  String misses() {
    return markdown(rows.stream().filter(row -> row.mark() == Mark.MISS).toList(), "");
  }

  int size() {
    return rows.size();
  }

  private String markdown(List<Row> shown, String title) {
    if (shown.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder(title.isEmpty() ? "\n" : "\n## " + title + "\n\n");
    text.append(line(columns, "Result"));
    text.append(line(Collections.nCopies(columns.size(), "---"), "---"));
    shown.forEach(row -> text.append(line(row.cells(), row.mark().text())));
    return text.toString();
  }

  private static String line(List<String> cells, String last) {
    return Stream.concat(cells.stream(), Stream.of(last))
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String cell(Object value) {
    return value instanceof Integer number ? count(number) : value.toString();
  }
}
