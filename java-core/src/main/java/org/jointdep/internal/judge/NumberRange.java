package org.jointdep.internal.judge;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a label stands for: one, as in "5 mg", those beyond a limit, as in "<0.5" and
 * "65+", or a band, as in "18-29". A limit that has no number, as in "<LOD", is an infinite point.
 *
 * @param open whether a limit leaves its own value out
 * @param unit the words beside the numbers, or ""
 */
record NumberRange(double low, double high, boolean open, String unit) {
  private static final int LONGEST = 80;

  boolean isPoint() {
    return low == high;
  }

  boolean isBand() {
    return low < high && Double.isFinite(low) && Double.isFinite(high);
  }

  /** The value of digits with a sign, a decimal point and an exponent at most, or else NaN. */
  static double plain(String label) {
    String text = Wording.toAscii(label).strip();
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789.+-eE".indexOf(text.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(text) + 0.0;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Reads every label, in one unit, or returns none. */
  static List<NumberRange> all(List<String> keys) {
    if (keys.stream().noneMatch(key -> key.chars().anyMatch(Character::isDigit))) {
      return List.of();
    }
    char mark = decimalMark(keys);
    List<NumberRange> spans = new ArrayList<>();
    for (String key : keys) {
      NumberRange span = of(key, mark);
      if (span == null) {
        return List.of();
      }
      spans.add(span);
    }
    return Units.inOneUnit(spans);
  }

  /** The mark that sets off decimals. The other groups thousands. */
  private static char decimalMark(List<String> keys) {
    boolean point = false;
    boolean comma = false;
    boolean bands = false;
    for (String key : keys) {
      if (key.indexOf('.') >= 0 || key.indexOf(',') >= 0) {
        Matcher decimals = Forms.DECIMALS.matcher(key);
        while (decimals.find()) {
          point |= decimals.group().endsWith(".");
          comma |= decimals.group().endsWith(",");
        }
        bands |= key.indexOf(',') < 0 && Forms.DOTTED_THOUSANDS.matcher(key).find();
      }
    }
    return !point && (comma || bands) ? ',' : '.';
  }

  static @Nullable NumberRange of(String key, char mark) {
    double plain = mark == '.' ? plain(key) : Double.NaN;
    if (!Double.isNaN(plain)) {
      return new NumberRange(plain, plain, false, "");
    }
    if (key.length() > LONGEST) {
      return null;
    }
    Matcher cut = Forms.CUT.matcher(key);
    if (cut.matches()) {
      double low = cut.group(1).equals("-inf") ? NEGATIVE_INFINITY : plain(cut.group(1));
      double high = cut.group(2).endsWith("inf") ? POSITIVE_INFINITY : plain(cut.group(2));
      return low < high ? new NumberRange(low, high, false, "") : null;
    }
    Matcher parts = Forms.SPAN.matcher(key);
    return parts.matches() ? ofParts(parts, mark) : ofWords(key);
  }

  private static @Nullable NumberRange ofWords(String key) {
    if (key.equals("none") || key.equals("never")) {
      return new NumberRange(0, 0, false, Units.ANY);
    }
    if (Forms.UNDETECTED.matcher(key).matches()) {
      return new NumberRange(NEGATIVE_INFINITY, NEGATIVE_INFINITY, true, Units.ANY);
    }
    return Forms.SATURATED.matcher(key).matches()
        ? new NumberRange(POSITIVE_INFINITY, POSITIVE_INFINITY, true, Units.ANY)
        : null;
  }

  private static @Nullable NumberRange ofParts(Matcher parts, char mark) {
    double first = number(parts.group("first"), parts.group("times"), mark);
    String tail = parts.group("tail");
    boolean open = parts.group("under") != null || parts.group("over") != null;
    boolean down = parts.group("under") != null || parts.group("most") != null;
    boolean up = parts.group("over") != null || parts.group("least") != null;
    Matcher ending = Forms.ENDING.matcher(tail);
    if (ending.find()) {
      down |= ending.group(1) != null;
      up |= ending.group(1) == null;
      tail = ending.replaceFirst(" ");
    }
    String unit = Units.tidy(parts.group("currency") + tail);
    if (Double.isNaN(first) || (up && down) || unit.startsWith("-")) {
      return null;
    }
    if (parts.group("second") == null) {
      return new NumberRange(
          down ? NEGATIVE_INFINITY : first, up ? POSITIVE_INFINITY : first, open, unit);
    }
    double second = number(parts.group("second"), parts.group("times2"), mark);
    if (parts.group("times") == null && parts.group("times2") != null && 1000 * first < second) {
      first *= 1000;
    }
    first *= Units.ratio(Units.tidy(parts.group("unit")), Units.tidy(tail));
    return first < second && !down ? new NumberRange(first, second, false, unit) : null;
  }

  private static double number(String digits, @Nullable String thousands, char mark) {
    String bare = digits.replace(mark == '.' ? "," : ".", "").replace(" ", "").replace("'", "");
    boolean misgrouped = Forms.MISGROUPED[mark == '.' ? 0 : 1].matcher(digits).find();
    return misgrouped ? Double.NaN : plain(bare.replace(',', '.')) * (thousands == null ? 1 : 1000);
  }

  /** Compiled on first use. */
  private static final class Forms {
    private static final String NUMBER =
        "[-+]?(?:\\d+(?:[.,]\\d+|[' ]\\d{3}(?!\\d))*|\\.\\d+)(?:e[-+]?\\d+)?";

    static final Pattern SPAN =
        Pattern.compile(
            "(?:aged? |between |from )?"
                + "(?:(?<most><=|=<|≤|up to|at most)|(?<least>>=|=>|≥|at least)"
                + "|(?<under><|under|below|(?:less|fewer|younger) than)"
                + "|(?<over>>|over|above|(?:more|greater|older|longer) than))? ?"
                + "(?<currency>\\p{Sc}?) ?(?<first>"
                + NUMBER
                + ")(?<times>k\\b)?"
                + "(?:(?<unit>[^\\d-]*?) ?(?:-|—|~|to|and)(?: to)? ?(?:<|under|less than)? ?\\p{Sc}? ?"
                + "(?<second>"
                + NUMBER
                + ")(?<times2>k\\b)?)?(?<tail>\\D*)");
    static final Pattern ENDING =
        Pattern.compile(
            "(?:or|and|&) (?:(less|fewer|under|below|younger|lower)"
                + "|more|over|above|older|higher|greater|longer|up)\\b|\\+|\\bplus\\b");
    static final Pattern CUT = Pattern.compile("[(\\[] ?([^, ]+), ?([^, ]+)[)\\]]");
    static final Pattern DECIMALS =
        Pattern.compile("(?<![\\d.,])(?:0|\\d{4,})[.,](?=\\d)|\\d[.,](?=\\d)(?!\\d{3}(?!\\d))");
    static final Pattern DOTTED_THOUSANDS =
        Pattern.compile("\\d\\.00[01]\\D*(?:-|to)\\D*\\d+\\.\\d{3}");
    static final Pattern[] MISGROUPED = {
      Pattern.compile(",(?!\\d{3}(?!\\d))"), Pattern.compile("\\.(?!\\d{3}(?!\\d))")
    };
    static final Pattern UNDETECTED =
        Pattern.compile(
            "(?:< ?|below )(?:l?lo[dqr]|m?[dqr]l|(?:the )?(?:detection|limit).*)"
                + "|bdl|bl[dq]|bql|bloq|not detected|undetect(?:ed|able)|non-?detect");
    static final Pattern SATURATED = Pattern.compile("(?:> ?|above )u?loq|alq|aql|tntc");
  }
}
