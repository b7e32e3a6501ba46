package org.jointdep.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of data, without blank rows, comments, and totals or notes at the end. */
final class Body implements Rows {
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "grand total", "sum", "mean", "average", "median");
  private static final int LONGEST_SUMMARY = 12;
  private static final int LONGEST_FOOTER = 20;

  private final Grid grid;
  private final Rows rows;
  private final int width;

  /** Rows that are a footer if no data follow them. */
  private final List<Row> footer = new ArrayList<>();

  private final Deque<Row> released = new ArrayDeque<>();
  private final Set<String> summariesSeen = new HashSet<>();
  private long lastLine;
  private long comments;
  private long firstShortLine;
  private long firstSideNote;

  Body(Grid grid, Layout layout) throws IOException {
    this.grid = grid;
    rows = grid.open(layout.firstLine());
    width = layout.width();
    lastLine = layout.firstLine();
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (released.isEmpty()) {
      Row row = rows.next();
      if (row == null) {
        return null;
      }
      if (row.isBlank()) {
        continue;
      }
      if (row.isComment()) {
        comments++;
      } else if (grid.separator() == Grid.NO_SEPARATOR && row.firstFilled() >= width) {
        checkWidth(row);
      } else if (footer.size() < LONGEST_FOOTER && mayBeFooter(row)) {
        footer.add(row.copy());
      } else if (footer.isEmpty()) {
        return accept(row);
      } else {
        released.addAll(footer);
        released.add(row);
        footer.clear();
      }
    }
    return accept(released.remove());
  }

  private Row accept(Row row) {
    if (row.size() != width) {
      checkWidth(row);
    }
    lastLine = row.line();
    return row;
  }

  /** A total under a label that is new to its column, or a lone remark below a gap. */
  private boolean mayBeFooter(Row row) {
    int first = row.firstFilled();
    char initial = row.chars()[0];
    if (!Character.isLetter(initial) && initial != '*') {
      return false;
    }
    if (row.end(first) <= LONGEST_SUMMARY) {
      String label = Wording.lower(row.text(first)).replace(":", "");
      // On its own, SD may be a state or a diagnosis.
      if (SUMMARIES.contains(label) || (label.equals("sd") && !footer.isEmpty())) {
        return summariesSeen.add(label);
      }
    }
    return width > 1
        && (row.line() > lastLine + 1 || !footer.isEmpty())
        && (row.filled() == 1 || row.text(first).endsWith(":"));
  }

  private void checkWidth(Row row) {
    char separator = grid.separator();
    if (separator == Grid.NO_SEPARATOR) {
      firstSideNote = firstSideNote == 0 && row.extent() > width ? row.line() : firstSideNote;
    } else if (row.extent() > width || separator == ' ') {
      throw new InputException(
          grid.place(row.line())
              + " has "
              + Wording.count(row.extent(), "cell")
              + " but the table has "
              + Wording.count(width, "column")
              + (separator == ' '
                  ? "; between blanks, write NA for a missing value and put text in quotes"
                  : "; a cell that holds the separator needs quotes")
              + " (see also --separator and --skip)");
    } else if (row.size() < width && firstShortLine == 0) {
      firstShortLine = row.line();
    }
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(rows.notes());
    if (comments > 0) {
      notes.add("Ignored " + Wording.count(comments, "comment line") + " among the data.");
    }
    for (Row row : footer) {
      notes.add(
          "Ignored "
              + grid.place(row.line())
              + " below the table, which starts with "
              + Wording.quote(row.text(row.firstFilled()))
              + ".");
    }
    if (firstShortLine > 0) {
      notes.add(
          "Some rows end early, the first on "
              + grid.place(firstShortLine)
              + "; their last cells count as missing.");
    }
    if (firstSideNote > 0) {
      notes.add(
          "Ignored cells to the right of the last heading, the first in "
              + grid.place(firstSideNote)
              + ".");
    }
    return notes;
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
