package org.jointdep.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * Recognises one date, time of day or both, and says in which orders its parts can be read. One
 * instance is reused for every cell.
 */
final class DateCell {
  /** Cells of one column can be compared only if they have the same form. */
  enum Form {
    DATE,
    ZONED_DATE,
    SHORT_YEAR_DATE,
    TIME
  }

  private static final int LONGEST = 48;
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");

  private final int[] parts = new int[3];
  private Form form = Form.DATE;

  /** Whether the parts are known to be year, month and day, whatever order the user names. */
  private boolean settled;

  private boolean dotted;
  private long secondOfDay;
  private int nano;

  boolean read(String cell) {
    if (cell.length() < 4
        || cell.length() > LONGEST
        || cell.chars().noneMatch(NumberCell::isDigit)) {
      return false;
    }
    String text = Wording.toAscii(cell);
    secondOfDay = 0;
    nano = 0;
    int colon = text.indexOf(':');
    if (colon < 0) {
      return readDay(text);
    }
    int start = colon;
    while (start > 0 && NumberCell.isDigit(text.charAt(start - 1))) {
      start--;
    }
    Matcher time = Forms.TIME.matcher(text).region(start, text.length());
    if (!time.matches()) {
      return false;
    }
    if (start == 0) {
      form = Form.TIME;
      settle(1970, 1, 1);
    } else if (" Tt".indexOf(text.charAt(start - 1)) < 0 || !readDay(dayPart(text, start))) {
      return false;
    }
    if (time.group(6) != null && form == Form.DATE) {
      form = Form.ZONED_DATE;
    }
    return readTime(time);
  }

  private static String dayPart(String text, int timeStart) {
    String day = text.substring(0, timeStart - 1).strip();
    return day.endsWith(",") ? day.substring(0, day.length() - 1) : day;
  }

  private boolean readTime(Matcher time) {
    int hour = number(time.group(1));
    String half = time.group(5);
    if (half != null) {
      if (hour < 1 || hour > 12) {
        return false;
      }
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    secondOfDay = 3600L * hour + 60L * number(time.group(2)) + number(time.group(3));
    if (time.group(4) != null) {
      nano = number((time.group(4) + "00000000").substring(0, 9));
    }
    if (time.group(7) != null) {
      long offset = 3600L * number(time.group(8)) + 60L * number(time.group(9));
      secondOfDay -= time.group(7).equals("-") ? -offset : offset;
    }
    // A time alone may be a duration.
    return form == Form.TIME || hour <= 24;
  }

  private boolean readDay(String text) {
    Matcher day = Forms.NUMERIC.matcher(text);
    if (day.matches()) {
      return readNumeric(day.group(1), day.group(3), day.group(4), day.group(2).equals("."));
    }
    if (day.usePattern(Forms.YEAR_MONTH).matches()) {
      return readNamed(day.group(1), number(day.group(2)), "1");
    }
    if (day.usePattern(Forms.DAY_FIRST).matches()) {
      return readNamed(day.group(3), month(day.group(2)), day.group(1));
    }
    return day.usePattern(Forms.MONTH_FIRST).matches()
        && readNamed(day.group(3), month(day.group(1)), day.group(2) == null ? "1" : day.group(2));
  }

  private boolean readNumeric(String first, String second, String third, boolean dots) {
    if (first.length() == 4 && third.length() <= 2) {
      return readNamed(first, number(second), third);
    }
    boolean shortYear = third.length() == 2;
    // 1.2.10 is a version or a section number.
    if (first.length() > 2
        || (!shortYear && third.length() != 4)
        || (shortYear && dots && first.length() + second.length() < 4)) {
      return false;
    }
    form = shortYear ? Form.SHORT_YEAR_DATE : Form.DATE;
    settle(number(first), number(second), number(third));
    settled = false;
    dotted = dots;
    return allows(DateOrder.DMY) || allows(DateOrder.MDY) || allows(DateOrder.YMD);
  }

  private boolean readNamed(String year, int month, String day) {
    form = year.length() == 2 ? Form.SHORT_YEAR_DATE : Form.DATE;
    settle(number(year), month, number(day));
    return allows(DateOrder.YMD);
  }

  private void settle(int year, int month, int day) {
    parts[0] = year;
    parts[1] = month;
    parts[2] = day;
    settled = true;
    dotted = false;
  }

  private static int month(String name) {
    String start = Wording.lower(name);
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).startsWith(start)) {
        return i + 1;
      }
    }
    return 0;
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  Form form() {
    return form;
  }

  /** Returns whether the cell names a real day when read in this order. */
  boolean allows(DateOrder order) {
    if (!settled && order == DateOrder.YMD && form != Form.SHORT_YEAR_DATE) {
      return false;
    }
    int month = month(order);
    int day = day(order);
    return month >= 1
        && month <= 12
        && day >= 1
        && day <= Month.of(month).length(Year.isLeap(year(order)));
  }

  /** Returns whether the order of the parts has to be known. */
  boolean needsOrder() {
    return !settled;
  }

  /** Returns whether the parts are set off by dots, which goes with the day first. */
  boolean isDotted() {
    return dotted;
  }

  int year(DateOrder order) {
    return parts[settled || order == DateOrder.YMD ? 0 : 2];
  }

  private int month(DateOrder order) {
    return parts[!settled && order == DateOrder.MDY ? 0 : 1];
  }

  private int day(DateOrder order) {
    return parts[settled || order == DateOrder.YMD ? 2 : order == DateOrder.MDY ? 1 : 0];
  }

  /**
   * Returns the whole seconds since 1970.
   *
   * @param earliestYear the two-digit year that comes first; lower ones are a century later
   */
  long seconds(DateOrder order, int earliestYear) {
    int year = year(order);
    if (form == Form.SHORT_YEAR_DATE) {
      year += year < earliestYear || earliestYear == 0 ? 2000 : 1900;
    }
    return LocalDate.of(year, month(order), day(order)).toEpochDay() * 86_400 + secondOfDay;
  }

  int nano() {
    return nano;
  }

  /** Compiled on first use. */
  private static final class Forms {
    static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})([-/.])(\\d\\d?)\\2(\\d{1,4})");
    static final Pattern YEAR_MONTH = Pattern.compile("([12]\\d{3})[-/](\\d\\d)");
    static final Pattern DAY_FIRST =
        Pattern.compile("(\\d\\d?)\\.?[-/ ]?([A-Za-z]{3,9})\\.?,?[-/ ]?(\\d{4}|\\d\\d)");
    static final Pattern MONTH_FIRST =
        Pattern.compile("([A-Za-z]{3,9})\\.?[- ](?:(\\d\\d?),?[- ])?(\\d{4})");
    static final Pattern TIME =
        Pattern.compile(
            "(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d|60)(?:[.,](\\d{1,9}))?)?(?: ?([ap])\\.?m\\.?)?"
                + "( ?(?:z|utc|gmt|([-+])(\\d\\d)(?::?(\\d\\d))?))?",
            Pattern.CASE_INSENSITIVE);
  }
}
