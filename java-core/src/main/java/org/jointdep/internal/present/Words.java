package org.jointdep.internal.present;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Every format of a number. NaN, a number that was not computed, is the empty text. */
public final class Words {
  /** The level at which sentences call a p-value small. */
  static final double ALPHA = 0.05;

  private static final double SMALLEST_P = 1e-300;

  private Words() {}

  /** Joins those that are not empty. */
  public static String sentences(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(" ")).strip();
  }

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : significant(value, 1);
  }

  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value < 0 ? "-∞" : "∞";
    }
    return text(BigDecimal.valueOf(value).round(new MathContext(digits)), -5);
  }

  /** Says "0.58 to 0.72", or nothing if there are no ends. */
  static String interval(double[] ends, int decimals) {
    return ends.length < 2 || Double.isNaN(ends[0])
        ? ""
        : fixed(ends[0], decimals) + " to " + fixed(ends[1], decimals);
  }

  /** Says "95% interval". */
  static String intervalName(double confidence) {
    return Double.isNaN(confidence) ? "interval" : significant(100 * confidence, 6) + "% interval";
  }

  public static String count(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /**
   * A p-value in two digits, or as many as show on which side of 0.05 it lies. At a floor it is a
   * bound, which is rounded up.
   */
  static String p(double p, boolean floor) {
    if (Double.isNaN(p) || p < SMALLEST_P) {
      return Double.isNaN(p) ? "" : "< 1e-300";
    }
    // Twelve digits drop the error of a product such as 11 × 0.001.
    BigDecimal exact = BigDecimal.valueOf(p).round(new MathContext(12));
    RoundingMode mode = floor ? RoundingMode.CEILING : RoundingMode.HALF_UP;
    int digits = Math.abs(p - ALPHA) < 0.001 ? 3 : 2;
    while (p > ALPHA && digits < 12 && round(exact, digits, mode).doubleValue() <= ALPHA) {
      digits++;
    }
    return (floor && p < 1 ? "≤ " : "") + text(round(exact, digits, mode), -4);
  }

  /** Says "p = 0.02" or "p ≤ 0.001". */
  public static String pIs(double p, boolean floor) {
    String value = p(p, floor);
    return (value.contains(" ") ? "p " : "p = ") + value;
  }

  /** Whether p is 1/(B + 1), the least that B permutations can give. */
  static boolean atFloor(double p, long permutations) {
    return permutations > 0 && Math.abs(p * (permutations + 1) - 1) < 1e-6;
  }

  private static BigDecimal round(BigDecimal value, int digits, RoundingMode mode) {
    return value.round(new MathContext(digits, mode));
  }

  private static String text(BigDecimal value, int leastPlainExponent) {
    BigDecimal number = value.stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    return exponent < leastPlainExponent || exponent > 9
        ? number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
        : number.toPlainString();
  }
}
