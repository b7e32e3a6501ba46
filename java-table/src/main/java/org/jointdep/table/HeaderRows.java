package org.jointdep.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jointdep.internal.judge.Wording;

/**
 * The rows beside a header that belong to it: a second row of names, where one alone leaves columns
 * nameless or alike, and rows of labels, such as the questions of a survey.
 */
final class HeaderRows {
  private static final int MOST_LABEL_ROWS = 3;

  /** What survey tools write under a question that has no parts. */
  private static final Set<String> FILLERS = Set.of("Response", "Open-Ended Response");

  private final Grid grid;
  private final List<Row> rows;
  private final HeaderSearch search;
  private int first;
  private int lastOfNames;
  private int last;

  /** The header is at a position among the rows, or at −1 if there is none. */
  HeaderRows(Grid grid, List<Row> rows, int header, HeaderSearch search) {
    this.grid = grid;
    this.rows = rows;
    this.search = search;
    first = header;
    lastOfNames = header;
    last = header;
    if (header < 0 || grid.separator() == ' ') {
      return;
    }
    if (header > 0 && completes(header - 1, header)) {
      first--;
    } else if (isWords(header + 1) && completes(header + 1, header)) {
      lastOfNames++;
    }
    last = lastOfNames;
    while (last - lastOfNames < MOST_LABEL_ROWS && isLabels(last + 1)) {
      last++;
    }
  }

  /** Returns whether another row gives names where the header has none of its own. */
  private boolean completes(int other, int header) {
    Row upper = rows.get(Math.min(other, header));
    Row lower = rows.get(Math.max(other, header));
    int width = Math.max(upper.extent(), lower.extent());
    if (upper.filled() < 2
        || upper.text(upper.firstFilled()).endsWith(":")
        || (other < header && !isAbove(upper, lower))) {
      return false;
    }
    Row own = rows.get(header);
    List<String> joined = join(upper, lower, width);
    Set<String> alone = new HashSet<>();
    Set<String> together = new HashSet<>(joined);
    boolean fillers = false;
    for (int j = 0; j < width; j++) {
      alone.add(own.text(j));
      fillers |= FILLERS.contains(lower.text(j));
    }
    alone.remove("");
    together.remove("");
    return fillers || together.size() > alone.size();
  }

  /** Names touch the row below them, and reach no further than the table. Titles need not. */
  private boolean isAbove(Row upper, Row lower) {
    long breaks = 0;
    for (int j = 0; j < upper.size() && grid.separator() != Grid.NO_SEPARATOR; j++) {
      breaks += upper.text(j).chars().filter(c -> c == '\n').count();
    }
    int width = rows.get(rows.size() / 2).size();
    // A detail such as "Exported,2024-05-01" names no columns.
    boolean pair = upper.extent() == 2 && upper.text(1).chars().anyMatch(NumberCell::isDigit);
    return lower.line() == upper.line() + breaks + 1
        && !pair
        && (grid.separator() == Grid.NO_SEPARATOR || upper.size() == width);
  }

  /** Returns whether a row has words over the values, and none that its column has again. */
  private boolean isWords(int index) {
    if (index + 1 >= rows.size()
        || search.wordsOverValues(rows.get(index)) == 0
        || search.isUnits(rows.get(index))) {
      return false;
    }
    Row row = rows.get(index);
    int recurring = 0;
    for (int j = 0; j < row.size(); j++) {
      int column = j;
      String text = row.text(j);
      if (!text.isEmpty()
          && rows.stream().skip(index + 1L).anyMatch(r -> r.text(column).equals(text))) {
        recurring++;
      }
    }
    // An option of a question may be both the name and the only value of its column.
    return recurring == 0
        || (search.wordsOverValues(row) > 1 && 2 * recurring < row.filled() && hasFiller(row));
  }

  private static boolean hasFiller(Row row) {
    for (int j = 0; j < row.size(); j++) {
      if (FILLERS.contains(row.text(j))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Labels differ from each other and are longer than ND, so a row of data is not taken for one.
   */
  private boolean isLabels(int index) {
    if (!isWords(index) || search.wordsOverValues(rows.get(index)) < 2) {
      return false;
    }
    Row row = rows.get(index);
    Set<String> texts = new HashSet<>();
    for (int j = 0; j < row.size(); j++) {
      texts.add(row.text(j));
    }
    texts.remove("");
    return 10 * texts.size() >= 9 * row.filled()
        && 2 * texts.stream().filter(text -> text.length() > 4).count() >= texts.size();
  }

  /** An upper name reaches over the blank cells to its right, as a merged cell does. */
  private List<String> join(Row upper, Row lower, int width) {
    List<String> headings = new ArrayList<>();
    String group = "";
    for (int j = 0; j < width; j++) {
      String part = Wording.tidy(grid.shown(lower, j));
      if (!upper.isEmpty(j) || part.isEmpty()) {
        group = Wording.tidy(grid.shown(upper, j));
      }
      boolean whole = part.isEmpty() || part.equals(group) || FILLERS.contains(part);
      headings.add(group.isEmpty() ? part : whole ? group : group + " - " + part);
      group = whole ? "" : group;
    }
    return headings;
  }

  /** Returns the position of the first row that belongs to the header. */
  int first() {
    return first;
  }

  /** Returns the position of the last. */
  int last() {
    return last;
  }

  boolean isJoined() {
    return first < lastOfNames;
  }

  boolean hasLabels() {
    return last > lastOfNames;
  }

  /** Returns at least {@code width} headings made from both rows. */
  List<String> headings(int width) {
    Row upper = rows.get(first);
    Row lower = rows.get(lastOfNames);
    return join(upper, lower, Math.max(width, Math.max(upper.extent(), lower.extent())));
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (isJoined()) {
      notes.add(
          "Made the names from two rows, starting on " + grid.place(rows.get(first).line()) + ".");
    }
    for (Row row : rows.subList(lastOfNames + 1, last + 1)) {
      notes.add(
          "Ignored the labels on "
              + grid.place(row.line())
              + ", which start with "
              + Wording.quote(row.text(row.firstFilled()))
              + ".");
    }
    return notes;
  }
}
