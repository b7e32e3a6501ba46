package org.jointdep.internal.present;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jointdep.internal.describe.Fields;

/**
 * What an answer is written to: sentences, tables and figures, in order. Any text may hold column
 * names that {@link ColumnNames#of} has marked.
 */
abstract class Document {
  /** With the option top a page lists all that it keeps, up to what a browser lays out quickly. */
  private static final int MOST_ON_PAGE = 5_000;

  final Dialect dialect;
  private final Fields wishes;
  private final Set<String> warned = new HashSet<>();

  /** A headline number: its name, its digits, a word or two for it, and what it means. */
  record Reading(String name, String value, String verdict, String meaning) {}

  Document(Fields result, Dialect dialect) {
    this.wishes = result;
    this.dialect = dialect;
  }

  /** Whether this is the whole page, which alone has room for every figure. */
  boolean isPage() {
    return false;
  }

  /** How many rows of a ranking to list, given how many suit a screen and how many a page. */
  int rows(int onScreen, int onPage) {
    if (isPage()) {
      return wishes.flag("_top_set") ? Math.max(onPage, MOST_ON_PAGE) : onPage;
    } else if (wishes.flag("_all_rows")) {
      return Integer.MAX_VALUE;
    }
    return wish("_rows", onScreen);
  }

  /** Whether there is room, or a wish, for the numbers that few readers need. */
  boolean detailed() {
    return isPage() || wishes.flag("_details");
  }

  /** A number in a table. */
  String fixed(double value, int decimals) {
    return Words.fixed(value, decimals(decimals));
  }

  int decimals(int usual) {
    return Math.min(17, wish("_digits", usual));
  }

  final int wish(String name, int usual) {
    return wishes.has(name) ? (int) Math.max(0, wishes.number(name)) : usual;
  }

  abstract void answer(String sentences);

  abstract void heading(String id, String question);

  abstract void paragraph(String sentences);

  /** Small print about the table or figure above. */
  abstract void note(String sentences);

  /** A line to be copied as it is. */
  abstract void code(String line);

  /** Headline numbers, of which the first is the one to quote. */
  abstract void readings(List<Reading> readings);

  abstract void table(PrintedTable table);

  /** A picture, which text leaves out. */
  abstract void figure(Consumer<Markup> drawing);

  abstract void warning(String sentences);

  abstract String finish();

  /** Writes a warning, unless it has been written already. */
  final void warn(String warning) {
    if (warned.add(warning)) {
      warning(ColumnNames.printable(warning));
    }
  }

  final void warn(Fields result) {
    result.strings("warnings").forEach(this::warn);
  }
}
