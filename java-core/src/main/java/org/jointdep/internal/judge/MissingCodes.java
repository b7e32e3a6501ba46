package org.jointdep.internal.judge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jointdep.internal.describe.NoticeCode;

/**
 * Spots values such as −999 that probably stand for "missing": repeated, of a form that people
 * choose for codes, and apart from the rest. A ceiling or a real zero has neighbours, and passes.
 */
final class MissingCodes {
  /** The most codes at one end, as in 96, 97, 98, 99. */
  private static final int MOST = 4;

  /** How many levels at each end are looked at. */
  private static final int ENDS = MOST + 8;

  private static final Set<Double> TYPE_LIMITS =
      Set.of(32_767.0, 32_768.0, 65_535.0, 2_147_483_647.0, 2_147_483_648.0);

  private final JudgedColumn column;
  private final int levels;

  /** The values of the lowest and the highest levels, each from its end inwards. */
  private final double[][] ends = new double[2][ENDS];

  private MissingCodes(JudgedColumn column) {
    this.column = column;
    levels = column.levelCount();
    int[] level = column.levels();
    for (int row = 0; row < level.length; row++) {
      if (level[row] >= 0 && level[row] < ENDS) {
        ends[0][level[row]] = asWritten(column.value(row));
      }
      if (level[row] >= 0 && levels - 1 - level[row] < ENDS) {
        ends[1][levels - 1 - level[row]] = asWritten(column.value(row));
      }
    }
  }

  /** Gives −99.9 for the float nearest to it. */
  private static double asWritten(double value) {
    double rounded = Math.rint(value * 1000) / 1000;
    return (float) rounded == value && value != Math.rint(value) ? rounded : value;
  }

  static List<Remark> suspect(JudgedColumn column) {
    List<Remark> remarks = new ArrayList<>();
    if (column.levelCount() < 3 || !column.margin().tied()) {
      return remarks;
    }
    MissingCodes codes = new MissingCodes(column);
    for (int end = 0; end < 2; end++) {
      int count = Math.min(MOST, column.levelCount() - 2);
      while (count > 0 && !codes.areCodes(end, count)) {
        count--;
      }
      for (int k = 0; k < count; k++) {
        String code = Wording.number(codes.ends[end][k]);
        remarks.add(
            Remark.warning(
                NoticeCode.MISSING_CODE,
                "The value " + code + " stands apart from the rest of",
                " and may be a code for missing. It was ranked as data, which can feign dependence."
                    + " If it is a code, name it in na (--na "
                    + code
                    + ")."));
      }
    }
    return remarks;
  }

  private int size(int end, int k) {
    return column.ranks().size(end == 0 ? k : levels - 1 - k);
  }

  /** Whether the outermost {@code count} levels at one end are codes. */
  private boolean areCodes(int end, int count) {
    int rows = 0;
    boolean nines = true;
    for (int k = 0; k < count; k++) {
      double value = ends[end][k];
      boolean small =
          value == Math.rint(value)
              && (end == 0 ? value < 0 && value >= -9 : value >= 7 && value <= 9);
      if (!isNines(value) && !small && !isRound(value)) {
        return false;
      }
      nines &= isNines(value);
      rows += size(end, k);
    }
    int other = 0;
    while (other < MOST && levels - count - other > 2 && isNines(ends[1 - end][other])) {
      other++;
    }
    int rest = levels - count - other;
    double code = ends[end][count - 1];
    double nearest = ends[end][count];
    double gap = Math.abs(code - nearest);
    double range = Math.abs(ends[1 - end][other] - nearest);
    boolean onlyNegative = end == 0 && code < 0 && nearest >= 0;
    if (rows < 2 || (end == 0 && code > 0) || (end == 1 && code < 0)) {
      return false;
    }
    if (nines) {
      // Ages up to 70 are not far from 99 by their range, but by their spacing they are.
      double spacing = rest < 20 ? range : Math.abs(ends[end][count + 7] - nearest);
      return gap > range || onlyNegative || (rows > 2 && gap > 2 * spacing && gap > range / 5);
    }
    if (Math.abs(code) >= 10) {
      // Doses and dilutions are round and far apart too, but they are few.
      return end == 0
          ? rest >= 5
              && (gap > range
                  || (onlyNegative && gap > 3 * range / (rest - 1) && (rest >= 20 || code <= -100)))
          : rest >= 20 && rows > 2 && gap > 3 * range;
    }
    double least = end == 0 ? nearest : ends[0][other];
    boolean rating = range == rest - 1 && (least == 0 || least == 1);
    if (end == 1) {
      return rating && rows > 2 && ends[1][0] >= 8 && gap >= 3 && (count > 1 || code == 9);
    }
    return onlyNegative
        && rows > 2
        && (gap >= 5
            || (rating && nearest == 1 && rest >= 4)
            || (rest >= 10
                && rows > 2 * size(0, count)
                && (nearest > 0 || size(0, 1 + count) < size(0, count))))
        && (rating || rest >= 10 || code <= -7);
  }

  /** Accepts ±99, ±998, ±9999, −99.9, 77, 888 and the limits of integer types. */
  private static boolean isNines(double value) {
    double size = Math.abs(value);
    if (!(size >= 9.9 && size < 1e15) || TYPE_LIMITS.contains(size)) {
      return TYPE_LIMITS.contains(size);
    }
    String digits = Wording.number(size).replace(".", "");
    char first = digits.charAt(0);
    char last = digits.charAt(digits.length() - 1);
    boolean same = digits.chars().limit(digits.length() - 1L).allMatch(c -> c == first);
    if (size != Math.rint(size)) {
      return same && first == '9' && last == '9' && digits.length() > 2;
    }
    return same && (first == '9' ? last >= '6' : first >= '7' && last == first);
  }

  /** Accepts one digit followed by zeros, from 100 up, and the fill values near 10³⁰. */
  private static boolean isRound(double value) {
    double size = Math.abs(value);
    return Double.isFinite(size)
        && (size >= 1e20
            || (size >= 100 && BigDecimal.valueOf(size).stripTrailingZeros().precision() == 1));
  }
}
