package org.jointdep.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A page of the reference, with its tables brought up to date. A generated table follows a line
 * {@code <!-- generated: NAME -->}, and everything else on the page is left as it is.
 *
 * @param text the page as it should be
 * @param faults what only an author can mend
 */
record ReferencePage(String text, List<String> faults) {
  /**
   * The rows that the code declares.
   *
   * @param headings with one more than a row has cells, the last column is written by hand on the
   *     page, and stays with the row whose first cell is the same
   */
  record Table(List<String> headings, List<List<String>> rows) {
    Table(String... headings) {
      this(List.of(headings), new ArrayList<>());
    }

    void add(String... cells) {
      rows.add(List.of(cells));
    }
  }

  private static final Pattern TABLE = Pattern.compile("<!-- generated: (\\S+) -->\n(?:\\|.*\n)*+");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");

  static ReferencePage of(String page, Map<String, Table> tables) {
    List<String> faults = new ArrayList<>();
    Map<String, Table> unplaced = new HashMap<>(tables);
    Matcher found = TABLE.matcher(page);
    StringBuilder text = new StringBuilder();
    while (found.find()) {
      Table table = unplaced.remove(found.group(1));
      if (table == null) {
        faults.add("Remove " + marker(found.group(1)) + ", for which there is no table.");
      } else {
        String fresh = marker(found.group(1)) + "\n" + written(table, found.group(), faults);
        found.appendReplacement(text, Matcher.quoteReplacement(fresh));
      }
    }
    unplaced.keySet().forEach(name -> faults.add("Add the line " + marker(name)));
    return new ReferencePage(found.appendTail(text).toString(), faults);
  }

  private static String marker(String name) {
    return "<!-- generated: " + name + " -->";
  }

  private static String written(Table table, String old, List<String> faults) {
    Map<String, String> byHand = new HashMap<>();
    old.lines()
        .skip(1)
        .map(line -> BAR.split(line, -1))
        .forEach(cells -> byHand.put(cells[1].strip(), cells[cells.length - 2].strip()));
    StringBuilder text = new StringBuilder(line(table.headings));
    text.append(line(table.headings.stream().map(heading -> "---").toList()));
    for (List<String> row : table.rows) {
      List<String> cells = new ArrayList<>();
      row.forEach(cell -> cells.add(cell.replace("|", "\\|")));
      if (cells.size() < table.headings.size()) {
        String own = byHand.getOrDefault(cells.get(0), "");
        if (own.isEmpty()) {
          faults.add("Fill in the last cell of the row " + cells.get(0) + ".");
        }
        cells.add(own);
      }
      text.append(line(cells));
    }
    return text.toString();
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
