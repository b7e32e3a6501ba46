package org.jointdep.internal.save;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jointdep.internal.present.ColumnNames;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.Manuscript.Column;
import org.jointdep.internal.present.Manuscript.Table;

/** Shares an A4 page with margins of 2 cm among a table's columns. Lengths are in points. */
record PageLayout(boolean landscape) {
  /** At each side of a cell. */
  static final int PADDING = 3;

  /** The mean width of a character at the tables' size of 9 points, with some to spare. */
  private static final double CHARACTER = 4.8;

  /** A column of words may be broken into lines of this many characters before the page turns. */
  private static final int WRAPPED = 18;

  private static final int PORTRAIT = 480;
  private static final int LANDSCAPE = 726;

  static PageLayout of(Manuscript manuscript) {
    return new PageLayout(
        manuscript.tables().stream()
            .anyMatch(table -> Arrays.stream(widths(table, WRAPPED)).sum() > PORTRAIT));
  }

  /** The width of each column with its padding. The longest words give way first. */
  double[] widths(Table table) {
    int room = landscape ? LANDSCAPE : PORTRAIT;
    int longest = 80;
    while (longest > 8 && Arrays.stream(widths(table, longest)).sum() > room) {
      longest--;
    }
    double[] widths = widths(table, longest);
    double scale = Math.min(1.3, room / Arrays.stream(widths).sum());
    return Arrays.stream(widths).map(width -> width * scale).toArray();
  }

  private static double[] widths(Table table, int longest) {
    return table.columns().stream()
        .mapToDouble(column -> 2 * PADDING + CHARACTER * characters(column, longest))
        .toArray();
  }

  private static int characters(Column column, int longest) {
    int cells = widest(column.cells().stream());
    int heading = 2 + widest(Stream.of(column.heading().split(" ", -1)));
    return Math.max(
        Math.min(heading, longest + 2), column.numeric() ? cells : Math.min(1 + cells, longest));
  }

  private static int widest(Stream<String> texts) {
    return texts.mapToInt(text -> ColumnNames.width(ColumnNames.plain(text))).max().orElse(0);
  }
}
