package org.jointdep.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;

/**
 * Where a table's data begin and what its columns are called.
 *
 * @param firstLine the line on which the data begin
 * @param headings each column's heading as the file has it, "" where there is none
 * @param names a distinct name for each column; V3 is a third column without a heading
 * @param shortNames the names that one row of a two-row header would give, or none
 * @param hasHeader whether the file has a row of headings
 * @param hasLabelRows whether rows that describe the columns stand between it and the data
 */
record Layout(
    long firstLine,
    List<String> headings,
    List<String> names,
    List<String> shortNames,
    boolean hasHeader,
    boolean hasLabelRows) {

  /** The layout of a file that names its columns apart from its rows. */
  static Layout named(List<String> headings, Consumer<String> notes) {
    return new Layout(1, headings, distinct(headings, notes), List.of(), true, false);
  }

  /** Heads some columns as pandas heads a nameless index, so that they count as row labels. */
  Layout withIndex(Set<String> index) {
    List<String> marked =
        headings.stream().map(name -> index.contains(name) ? "__index_level_0__" : name).toList();
    return new Layout(firstLine, marked, names, shortNames, hasHeader, hasLabelRows);
  }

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
    HeaderRows extra = new HeaderRows(grid, rows, header, search);
    int titles = header >= 0 ? extra.first() : first;
    if (titles > 0) {
      notes.accept(
          "Ignored "
              + Wording.count(titles, "line")
              + " above the table, starting with "
              + Wording.quote(rows.get(0).text(rows.get(0).firstFilled()))
              + ".");
    }
    if (header >= 0) {
      first = extra.last() + 1;
      extra.notes().forEach(notes);
    }
    if (header >= 0 && first < rows.size() && search.isUnits(rows.get(first))) {
      notes.accept("Ignored the units on " + grid.place(rows.get(first++).line()) + ".");
    }
    if (first == rows.size()) {
      return headerOnly(grid, rows.get(first - 1));
    }
    List<Row> data = rows.subList(first, rows.size());
    List<String> headings = new ArrayList<>();
    List<String> shortNames = List.of();
    if (header >= 0) {
      headings.addAll(headings(grid, rows.get(header), data));
      if (extra.isJoined()) {
        List<String> joined = extra.headings(headings.size());
        headings.addAll(Collections.nCopies(joined.size() - headings.size(), ""));
        shortNames = distinct(headings, note -> {});
        headings.clear();
        headings.addAll(joined);
      }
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
    return new Layout(
        data.get(0).line(),
        headings,
        distinct(headings, notes),
        shortNames,
        hasHeader,
        extra.hasLabels());
  }

  /** Detection saw no data. The full pass will find them, or the fault that hid them. */
  private static Layout headerOnly(Grid grid, Row header) {
    List<String> headings = headings(grid, header, List.of());
    return new Layout(
        header.line() + 1, headings, distinct(headings, note -> {}), List.of(), true, false);
  }

  private static List<String> headings(Grid grid, Row header, List<Row> data) {
    char separator = grid.separator();
    List<String> headings = new ArrayList<>();
    if (separator != Grid.NO_SEPARATOR && startsWithRowNames(header, data)) {
      headings.add("");
    }
    int width = separator == Grid.NO_SEPARATOR ? header.extent() : header.size();
    for (int j = 0; j < width; j++) {
      headings.add(Wording.tidy(grid.shown(header, j)));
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
      headings.add(Wording.tidy(comment.text(j).substring(j == 0 ? 1 : 0)));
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
        renamed.add(Wording.quote(name));
      }
      names.add(name);
    }
    if (!renamed.isEmpty()) {
      notes.accept("Renamed columns that repeat a name: " + Wording.list(renamed) + ".");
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

  Names lookUp() {
    return new Names("column", names, shortNames);
  }

  int width() {
    return names.size();
  }
}
