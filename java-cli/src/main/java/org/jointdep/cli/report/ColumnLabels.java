package org.jointdep.cli.report;

import java.text.BreakIterator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes column names. A long one is cut short and numbered, since survey questions often begin
 * alike, and is remembered for a key that gives it in full.
 */
final class ColumnLabels {
  private static final int LONGEST = 32;
  private static final int KEPT = 24;

  private final List<String> columns;
  private final SortedMap<Integer, String> shortened = new TreeMap<>();

  ColumnLabels(List<String> columns) {
    this.columns = columns;
  }

  void write(Markup html, String name) {
    if (name.length() <= LONGEST) {
      html.element("bdi", name);
      return;
    }
    int position = columns.indexOf(name) + 1;
    shortened.put(position, name);
    BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
    characters.setText(name);
    html.element("bdi", name.substring(0, characters.preceding(KEPT + 1)).strip() + "…");
    html.element("sup", "[" + position + "]");
  }

  /** Names may hold commas, so the separator is set apart by its style. */
  void write(Markup html, List<String> names) {
    for (int j = 0; j < names.size(); j++) {
      if (j > 0) {
        html.element("span.and", "\u00A0· ");
      }
      write(html, names.get(j));
    }
  }

  /** The full names of those cut short so far, by position from 1. */
  SortedMap<Integer, String> shortened() {
    return shortened;
  }
}
