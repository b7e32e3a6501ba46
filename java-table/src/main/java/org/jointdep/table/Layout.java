package org.jointdep.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jointdep.InputException;

/**
 * Where a table's data begin and what its columns are called.
 *
 * @param firstLine the line on which the data begin
 * @param headings each column's heading as the file has it, "" where there is none
 * @param names a distinct name for each column; V3 is a third column without a heading
 * @param hasHeader whether the file has a row of headings
 */
record Layout(long firstLine, List<String> headings, List<String> names, boolean hasHeader) {

  static Layout of(Grid grid, ReadOptions options, Consumer<String> notes) {
    List<Row> rows = grid.sample().stream().filter(row -> !row.isComment()).toList();
    if (rows.isEmpty()) {
      throw new InputException(
          options.skip() > 0
              ? "nothing is left after --skip " + options.skip()
              : "the file is empty");
    }
    HeaderSearch search = new HeaderSearch(rows, new CellReader(options), grid.separator() == ' ');
    Boolean told = options.header();
    int header = told == null ? search.header() : told ? 0 : -1;
    int first = header >= 0 ? header + 1 : told == null ? search.firstWithoutHeader() : 0;
    int titles = header >= 0 ? header : first;
    if (titles > 0) {
      notes.accept(
          "Ignored "
              + Phrases.count(titles, "line")
              + " above the table, starting with "
              + Phrases.quote(rows.get(0).text(rows.get(0).firstFilled()))
              + ".");
    }
    if (header >= 0 && first < rows.size() && search.isUnits(rows.get(first))) {
      notes.accept("Ignored the units on " + grid.place(rows.get(first++).line()) + ".");
    }
    if (first == rows.size()) {
      return headerOnly(grid, rows.get(first - 1));
    }
    List<Row> data = rows.subList(first, rows.size());
    List<String> headings = new ArrayList<>();
    if (header >= 0) {
      headings.addAll(headings(rows.get(header), data, grid.separator()));
    } else if (told == null) {
      headings.addAll(commentedHeadings(grid, data));
    }
    boolean hasHeader = !headings.isEmpty();
    if (!hasHeader) {
      int width =
          grid.separator() == Grid.NO_SEPARATOR
              ? data.stream().mapToInt(Row::extent).max().orElse(0)
              : commonest(data, Row::size);
      IntStream.range(0, width).forEach(j -> headings.add(""));
      if (told == null) {
        notes.accept(
            "Found no header, so the columns are V1, V2 and so on; if "
                + grid.place(data.get(0).line())
                + " holds their names, use --header.");
      }
    }
    return new Layout(data.get(0).line(), headings, distinct(headings, notes), hasHeader);
  }

  /** Detection saw no data. The full pass will find them, or the fault that hid them. */
  private static Layout headerOnly(Grid grid, Row header) {
    List<String> headings = headings(header, List.of(), grid.separator());
    return new Layout(header.line() + 1, headings, distinct(headings, note -> {}), true);
  }

  private static List<String> headings(Row header, List<Row> data, char separator) {
    List<String> headings = new ArrayList<>();
    if (separator != Grid.NO_SEPARATOR && startsWithRowNames(header, data)) {
      headings.add("");
    }
    int width = separator == Grid.NO_SEPARATOR ? header.extent() : header.size();
    for (int j = 0; j < width; j++) {
      headings.add(Names.tidy(header.text(j)));
    }
    return headings;
  }

  /** R's write.table gives the column of row names no heading at all, not even an empty one. */
  private static boolean startsWithRowNames(Row header, List<Row> data) {
    Set<String> labels = new HashSet<>();
    return data.stream().anyMatch(row -> row.extent() > header.size())
        && data.stream()
            .allMatch(row -> row.size() == header.size() + 1 && labels.add(row.text(0)));
  }

  /** NumPy's savetxt writes the header as a comment. */
  private static List<String> commentedHeadings(Grid grid, List<Row> data) {
    int index = grid.sample().indexOf(data.get(0));
    if (index == 0 || !grid.sample().get(index - 1).isComment()) {
      return List.of();
    }
    Row comment = grid.sample().get(index - 1);
    List<String> headings = new ArrayList<>();
    for (int j = 0; j < comment.size(); j++) {
      headings.add(Names.tidy(comment.text(j).substring(j == 0 ? 1 : 0)));
    }
    List<String> words = grid.separator() == ' ' ? List.of(headings.get(0).split(" ")) : headings;
    return words.size() == data.get(0).size() && !words.get(0).endsWith(":") ? words : List.of();
  }

  private static List<String> distinct(List<String> headings, Consumer<String> notes) {
    Set<String> taken = new HashSet<>(headings);
    Map<String, Integer> copies = new HashMap<>();
    List<String> names = new ArrayList<>();
    List<String> renamed = new ArrayList<>();
    for (String heading : headings) {
      String base = heading.isEmpty() ? "V" + (names.size() + 1) : heading;
      String name = base;
      if (heading.isEmpty() ? !taken.add(name) : copies.putIfAbsent(base, 1) != null) {
        do {
          name = base + "_" + copies.merge(base, 1, Integer::sum);
        } while (!taken.add(name));
        renamed.add(Phrases.quote(name));
      }
      names.add(name);
    }
    if (!renamed.isEmpty()) {
      notes.accept("Renamed columns that repeat a name: " + Phrases.list(renamed) + ".");
    }
    return names;
  }

  /** Returns the commonest value of a measure of the rows, the largest among equals. */
  static int commonest(List<Row> rows, ToIntFunction<Row> measure) {
    Map<Integer, Integer> counts = new HashMap<>();
    int best = 0;
    int most = 0;
    for (Row row : rows) {
      int value = measure.applyAsInt(row);
      int count = counts.merge(value, 1, Integer::sum);
      if (count > most || (count == most && value > best)) {
        best = value;
        most = count;
      }
    }
    return best;
  }

  int width() {
    return names.size();
  }
}
