package org.jointdep.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.ReadOptions.Decimal;

/**
 * Recognises one number as people write it, and says which decimal marks it allows: 1.5 only the
 * point, 1.234,5 only the comma, and 1,234 either. One instance is reused for every cell.
 */
final class NumberCell {
  /** Every integer of this many digits is a double. */
  private static final int EXACT_DIGITS = 15;

  private static final int LONGEST = 400;
  private static final int LARGEST_SAFE_EXPONENT = 290;
  private static final BigDecimal BEYOND_ALL = BigDecimal.ONE.scaleByPowerOfTen(10_000_000);

  private final char[] scratch = new char[LONGEST];

  /** The bare number: a sign, digits, marks and an exponent. */
  private char[] chars = scratch;

  private int from;
  private int to;
  private boolean allowsPoint;
  private boolean allowsComma;
  private char firstMark;
  private boolean grouped;
  private int wholeDigits;
  private boolean hasExponent;
  private boolean extreme;
  private boolean infinite;
  private boolean stored;
  private String unit = "";

  /** The value of a stored double, and otherwise NaN. */
  private double real;

  /** Reads digits with at most one mark and an exponent, which nearly all cells are. */
  boolean readPlain(Row row, int cell) {
    unit = "";
    stored = row.is(cell, Row.STORED);
    real = row.is(cell, Row.REAL) ? row.real(cell) : Double.NaN;
    return scan(row.chars(), row.start(cell), row.end(cell));
  }

  private boolean scan(char[] text, int start, int end) {
    chars = text;
    from = start;
    to = end;
    infinite = false;
    grouped = false;
    int first = start < end && (text[start] == '-' || text[start] == '+') ? start + 1 : start;
    int at = skipDigits(text, first, end);
    wholeDigits = at - first;
    firstMark = at < end && (text[at] == '.' || text[at] == ',') ? text[at] : 0;
    int decimals = 0;
    if (firstMark != 0) {
      decimals = skipDigits(text, at + 1, end) - at - 1;
      at += decimals + 1;
    }
    if (wholeDigits + decimals == 0 || (firstMark == ',' && decimals == 0)) {
      return false;
    }
    hasExponent = at < end;
    extreme = false;
    if (end - start > LONGEST || (hasExponent && !scanExponent(text, at, end))) {
      return false;
    }
    boolean mayGroup =
        decimals == 3 && wholeDigits > 0 && wholeDigits <= 3 && text[first] != '0' && !hasExponent;
    allowsPoint = stored || firstMark != ',' || mayGroup;
    allowsComma = stored || firstMark != '.' || mayGroup;
    return true;
  }

  private boolean scanExponent(char[] text, int start, int end) {
    int first = start + 1;
    first += first < end && (text[first] == '-' || text[first] == '+') ? 1 : 0;
    if ((text[start] | 0x20) != 'e'
        || first >= end
        || end - first > 6
        || skipDigits(text, first, end) < end) {
      return false;
    }
    extreme =
        end - first > 2
            && Integer.parseInt(new String(text, first, end - first)) > LARGEST_SAFE_EXPONENT;
    return true;
  }

  private static int skipDigits(char[] text, int start, int end) {
    int at = start;
    while (at < end && isDigit(text[at])) {
      at++;
    }
    return at;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Reads a number with grouped thousands, a unit, an accountant's minus, or an infinity. */
  boolean readDecorated(String cell) {
    stored = false;
    unit = "";
    real = Double.NaN;
    if (cell.length() > LONGEST - 1) {
      return false;
    }
    String text = Wording.toAscii(cell);
    if (readInfinity(text)) {
      return true;
    }
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    String inner = bracketed ? text.substring(1, text.length() - 1) : text;
    if (inner.chars().noneMatch(NumberCell::isDigit)) {
      return false;
    }
    Matcher parts = Forms.DECORATED.matcher(inner);
    if (!parts.matches()) {
      return false;
    }
    // The hyphen of 5-year or 4-Jan is no accountant's minus.
    boolean hyphen =
        parts.end(5) < inner.length() && Character.isLetter(inner.charAt(parts.end(5)));
    String signs =
        (bracketed ? "-" : "") + parts.group(1) + parts.group(3) + (hyphen ? "" : parts.group(5));
    if (signs.length() > 1 || !readDigits(signs, parts.group(4))) {
      return false;
    }
    unit = parts.group(2) + (hyphen ? parts.group(5) : "") + parts.group(6);
    return true;
  }

  private boolean readInfinity(String text) {
    boolean negative = text.startsWith("-");
    String word = negative || text.startsWith("+") ? text.substring(1) : text;
    if (!word.equalsIgnoreCase("inf") && !word.equalsIgnoreCase("infinity") && !word.equals("∞")) {
      return false;
    }
    infinite = scan(negative ? "-1" : "1");
    return infinite;
  }

  private boolean readDigits(String sign, String digits) {
    if (scan(sign + digits)) {
      return true;
    }
    boolean point = Forms.GROUPED_WITH_POINT.matcher(digits).matches();
    boolean comma = Forms.GROUPED_WITH_COMMA.matcher(digits).matches();
    if (!point && !comma) {
      return false;
    }
    String bare = digits.replace(" ", "").replace("'", "");
    // What is left has one mark at most, and it is the decimal one.
    scan(sign + (point ? bare.replace(",", "") : bare.replace(".", "")));
    allowsPoint = point;
    allowsComma = comma;
    grouped = true;
    return true;
  }

  private boolean scan(String text) {
    return scan(text.toCharArray(), 0, text.length());
  }

  boolean allows(Decimal decimal) {
    return decimal == Decimal.POINT ? allowsPoint : allowsComma;
  }

  /** Returns the mark of a number whose value depends on the convention, and otherwise 0. */
  char ambiguousMark() {
    return allowsPoint && allowsComma && !stored && !grouped ? firstMark : 0;
  }

  /** Returns the currency, percent sign or unit beside the number, or "". */
  String unit() {
    return unit;
  }

  int wholeDigits() {
    return wholeDigits;
  }

  /** Returns whether the number is 0 or infinite, and so the same in every unit. */
  boolean isScaleFree() {
    return infinite || (wholeDigits == 1 && to - from == 1 && chars[from] == '0');
  }

  /** Returns whether a double might merge the number with another that is written differently. */
  boolean outgrowsDouble() {
    return extreme || wholeDigits > EXACT_DIGITS;
  }

  /** Returns whether {@link #toLong} holds the number under either convention. */
  boolean fitsLong() {
    return firstMark == 0
        && !hasExponent
        && !infinite
        && (wholeDigits < 19 || (wholeDigits == 19 && chars[to - 19] < '9'));
  }

  long toLong() {
    if (!Double.isNaN(real)) {
      return (long) real;
    }
    return Long.parseLong(new String(chars, from, to - from));
  }

  double toDouble(Decimal decimal) {
    if (!Double.isNaN(real)) {
      return real;
    }
    if (infinite) {
      return chars[from] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (firstMark == 0 || (firstMark == '.' && decimal == Decimal.POINT)) {
      return JavaDoubleParser.parseDouble(chars, from, to - from);
    }
    return JavaDoubleParser.parseDouble(scratch, 0, toScratch(decimal));
  }

  BigDecimal toExact(Decimal decimal) {
    if (!Double.isNaN(real)) {
      return BigDecimal.valueOf(real);
    }
    if (infinite) {
      return chars[from] == '-' ? BEYOND_ALL.negate() : BEYOND_ALL;
    }
    return new BigDecimal(scratch, 0, toScratch(decimal));
  }

  /** Writes the number with a decimal point and no grouping, and returns its length. */
  private int toScratch(Decimal decimal) {
    boolean groups = ambiguousMark() == (decimal == Decimal.POINT ? ',' : '.');
    int length = 0;
    for (int i = from; i < to; i++) {
      if (chars[i] != firstMark) {
        scratch[length++] = chars[i];
      } else if (!groups) {
        scratch[length++] = '.';
      }
    }
    return length;
  }

  /** Compiled on first use, which a clean file never makes. */
  private static final class Forms {
    static final Pattern DECORATED =
        Pattern.compile(
            "([-+]?)(\\p{Sc}?) ?([-+]?)"
                + "([.,]?\\d(?:[\\d.,' ]*\\d)?(?:[eE][-+]?\\d+)?)"
                + "(-?) ?([%‰\\p{Sc}]|[\\p{L}°][\\p{L}/²³]{0,9}|)");
    // Groups of two before the last are the Indian lakh and crore.
    static final Pattern GROUPED_WITH_POINT =
        Pattern.compile(
            "[1-9]\\d{0,2}(?:([, '])\\d{3}(?:\\1\\d{3})*|(?:,\\d\\d)+,\\d{3})(?:\\.\\d+)?");
    static final Pattern GROUPED_WITH_COMMA =
        Pattern.compile("[1-9]\\d{0,2}([. '])\\d{3}(?:\\1\\d{3})*(?:,\\d+)?");
  }
}
