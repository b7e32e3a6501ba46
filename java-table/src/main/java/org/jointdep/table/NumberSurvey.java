package org.jointdep.table;

import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.ReadOptions.Decimal;
import org.jspecify.annotations.Nullable;

/** What the numbers of one column show about their decimal mark and the storage they need. */
final class NumberSurvey {
  private @Nullable Sighting needsPoint;
  private @Nullable Sighting needsComma;
  private @Nullable Sighting ambiguous;
  private char ambiguousMark;
  private boolean mixesMarks;

  /** The most digits before the mark among the numbers that do not depend on the convention. */
  private int longestUnambiguous = -1;

  private boolean outgrowsDouble;
  private boolean fitsLong = true;

  void add(NumberCell number, Row row, int cell) {
    char mark = number.ambiguousMark();
    if (mark != 0) {
      if (ambiguous == null) {
        ambiguous = Sighting.of(row, cell);
        ambiguousMark = mark;
      }
      mixesMarks |= mark != ambiguousMark;
    } else if (!number.isScaleFree()) {
      longestUnambiguous = Math.max(longestUnambiguous, number.wholeDigits());
    }
    if (needsPoint == null && !number.allows(Decimal.COMMA)) {
      needsPoint = Sighting.of(row, cell);
    }
    if (needsComma == null && !number.allows(Decimal.POINT)) {
      needsComma = Sighting.of(row, cell);
    }
    outgrowsDouble |= number.outgrowsDouble();
    fitsLong &= number.fitsLong();
  }

  boolean outgrowsDouble() {
    return outgrowsDouble;
  }

  boolean fitsLong() {
    return fitsLong;
  }

  /** Returns the mark that the column's own cells prove, if they prove one. */
  @Nullable Decimal evidence() {
    if ((needsPoint == null) == (needsComma == null)) {
      return null;
    }
    return needsPoint != null ? Decimal.POINT : Decimal.COMMA;
  }

  /**
   * Returns the decimal mark: the user's, the column's own, that of the other columns, or the only
   * plausible one, in that order.
   */
  Decimal decimal(String column, Conventions file) {
    Decimal told = file.options().decimal();
    if (told != null) {
      Sighting against = told == Decimal.POINT ? needsComma : needsPoint;
      if (against != null) {
        throw new InputException(
            "column "
                + column
                + " has "
                + against.describe(file.grid())
                + ", which is no number under --decimal "
                + Wording.lower(told.name()));
      }
      return told;
    }
    if (needsPoint != null && needsComma != null) {
      throw new InputException(
          "column "
              + column
              + " mixes decimal points and commas: "
              + needsPoint.describe(file.grid())
              + " and "
              + needsComma.describe(file.grid()));
    }
    Decimal own = evidence();
    if (own != null || ambiguous == null) {
      return own != null ? own : Decimal.POINT;
    }
    Decimal shown = file.decimal();
    if (shown != null) {
      return shown;
    }
    if (!mixesMarks && pointIsSafe(file)) {
      return Decimal.POINT;
    }
    throw new InputException(
        "in column "
            + column
            + ", the mark in "
            + ambiguous.describe(file.grid())
            + " may set off decimals or thousands; use --decimal point or --decimal comma");
  }

  private boolean pointIsSafe(Conventions file) {
    // When every number has the mark, the two readings differ by a factor and rank alike.
    if (longestUnambiguous < 0 && file.use() != Selection.Use.NUMBERS) {
      return true;
    }
    char separator = file.grid().separator();
    if (ambiguousMark == ',') {
      // Whoever groups thousands leaves no 1234 ungrouped.
      return separator == ',' && longestUnambiguous == 3;
    }
    // Semicolons go with decimal commas. Elsewhere only 987 beside 1.234 suggests thousands.
    return separator == ',' || (separator != ';' && longestUnambiguous != 3);
  }
}
