package org.jointdep.table;

import java.util.List;
import java.util.Locale;

/** Pieces of messages, worded the same in every locale. */
public final class Phrases {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 8;

  private Phrases() {}

  /** Returns the user's text in quotes, shortened and on one line. */
  public static String quote(String text) {
    String line = oneLine(text);
    if (line.codePointCount(0, line.length()) > LONGEST_QUOTE) {
      line = line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE - 3)) + "...";
    }
    return "'" + line + "'";
  }

  /** Returns the text with a space for each run of blanks, line breaks and control characters. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || Character.isSpaceChar(c)) {
        gap = !line.isEmpty();
      } else {
        line.append(gap ? " " : "").append(c);
        gap = false;
      }
    }
    return line.toString();
  }

  /** Returns, say, "1 row" or "1,200 rows". */
  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a count with commas between its thousands. */
  public static String grouped(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns the first few items, and how many more there are. */
  static String list(List<String> items) {
    if (items.size() <= LONGEST_LIST) {
      return String.join(", ", items);
    }
    int more = items.size() - LONGEST_LIST;
    return String.join(", ", items.subList(0, LONGEST_LIST)) + " and " + more + " more";
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
