package org.jointdep.internal.judge;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Pieces of messages about the user's table, worded the same in every locale. */
public final class Wording {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 8;

  private Wording() {}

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

  /** Returns the text on one line, its accents composed as a keyboard types them. */
  public static String tidy(String text) {
    String line = oneLine(text);
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) >= 0x300) {
        return Normalizer.normalize(line, Normalizer.Form.NFC);
      }
    }
    return line;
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
  public static String list(List<String> items) {
    if (items.size() <= LONGEST_LIST) {
      return String.join(", ", items);
    }
    int more = items.size() - LONGEST_LIST;
    return String.join(", ", items.subList(0, LONGEST_LIST)) + " and " + more + " more";
  }

  /** Returns the first few texts in quotes, and how many more there are. */
  public static String quoted(List<String> texts) {
    List<String> items = new ArrayList<>(texts);
    for (int k = 0; k < Math.min(items.size(), LONGEST_LIST); k++) {
      items.set(k, quote(items.get(k)));
    }
    return list(items);
  }

  /** Returns, say, "column 'a'" or "columns 'a', 'b'". */
  public static String columns(List<String> names) {
    return (names.size() == 1 ? "column " : "columns ") + quoted(names);
  }

  /** Returns a number in full, without needless zeros. */
  public static String number(double value) {
    return Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Folds wide letters, dashes and blanks. Unicode's own folding would also turn 10² into 102. */
  public static String toAscii(String text) {
    char[] folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      char c = folded[i];
      if (c >= '！' && c <= '～') {
        folded[i] = (char) (c - '！' + '!');
      } else if (c == '−' || c == '–') {
        folded[i] = '-';
      } else if (c == '’') {
        folded[i] = '\'';
      } else if (Character.isSpaceChar(c)) {
        folded[i] = ' ';
      }
    }
    return new String(folded);
  }

  /** Returns a label without what spellings of one word differ in: case, blanks and a last dot. */
  public static String key(String label) {
    String word = lower(tidy(toAscii(label)));
    return word.length() > 1 && word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
  }
}
