package org.jointdep.internal.present;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * Users' text inside sentences and cells. A name travels between Unicode's isolating marks, which
 * no name can hold, so that a page can set it apart or shorten it. Plain text drops the marks.
 */
public final class ColumnNames {
  static final String OPEN = Character.toString(0x2068);
  static final String CLOSE = Character.toString(0x2069);

  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  private ColumnNames() {}

  static String of(String name) {
    return OPEN + printable(name) + CLOSE;
  }

  /** As in a cell: "a, b, c". */
  static String list(List<String> names) {
    return names.stream().map(ColumnNames::of).collect(joining(", "));
  }

  /** As in a sentence: "a, b and c", or "a, b and 5 more". */
  public static String and(List<String> names, int most) {
    int last = names.size() - 1;
    if (names.size() > most) {
      return list(names.subList(0, most - 1)) + " and " + Words.count(last + 2 - most) + " more";
    }
    return last < 1 ? list(names) : list(names.subList(0, last)) + " and " + of(names.get(last));
  }

  public static String and(List<String> names) {
    return and(names, Integer.MAX_VALUE);
  }

  public static String plain(String text) {
    return text.replace(OPEN, "").replace(CLOSE, "");
  }

  /** Cuts out the middle of a long name: those that begin alike differ at the end. */
  public static String cut(String name, int longest) {
    if (name.codePointCount(0, name.length()) <= longest) {
      return name;
    }
    int tail = (longest - 1) * 2 / 5;
    return name.substring(0, name.offsetByCodePoints(0, longest - 1 - tail)).strip()
        + "…"
        + name.substring(name.offsetByCodePoints(name.length(), -tail)).strip();
  }

  /** Replaces each unprintable character by a visible sign. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c == '\t' || c == '\n' || c == '\r') {
        shown.append(' ');
      } else {
        shown.appendCodePoint(c < ' ' ? CONTROL_PICTURES + c : unprintable(c) ? REPLACEMENT : c);
      }
    }
    return shown.toString();
  }

  /**
   * Whether a character would command a terminal, is not allowed in a page, or would change the
   * text around it: a direction override in a name turns a later 0.79 into 97.0.
   */
  static boolean unprintable(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || (c & 0xFFFE) == 0xFFFE;
  }

  /** Counts a terminal's cells: two for East Asian characters and emoji, none for accents. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean wide = (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60);
      width += wide ? 2 : c >= 0x300 && Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
    }
    return width;
  }
}
