package org.jointdep.lab.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Markdown table of figures. Each row also carries the outcome of its check, which is not shown.
 */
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

  /** The rows that failed their checks, with each cell named. */
  Stream<String> misses() {
    return rows.stream()
        .filter(row -> row.mark() == Mark.MISS)
        .map(
            row ->
                IntStream.range(0, columns.size())
                    .mapToObj(k -> columns.get(k) + ": " + row.cells().get(k))
                    .collect(Collectors.joining("; ")));
  }

  String markdown() {
    if (rows.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder(heading.isEmpty() ? "\n" : "\n## " + heading + "\n\n");
    text.append(line(columns)).append(line(Collections.nCopies(columns.size(), "---")));
    rows.forEach(row -> text.append(line(row.cells())));
    return text.toString();
  }

  private static String line(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String cell(Object value) {
    return value instanceof Integer number ? count(number) : value.toString();
  }
}
