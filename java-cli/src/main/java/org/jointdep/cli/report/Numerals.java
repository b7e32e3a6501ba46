package org.jointdep.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jointdep.Interval;

/** Numbers as the page prints them, the same in every locale. */
final class Numerals {
  /** The level at which the page calls a p-value small, as the library's sentences do. */
  static final double ALPHA = 0.05;

  private Numerals() {}

  static String fixed(double value, int decimals) {
    String digits = String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(value));
    return value < 0 && Double.parseDouble(digits) != 0 ? "−" + digits : digits;
  }

  static String interval(Interval interval, int decimals) {
    return fixed(interval.low(), decimals) + " to " + fixed(interval.high(), decimals);
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  static String percent(double share) {
    return significant(100 * share, 4) + "%";
  }

  /** Two digits, or as many as show on which side of 0.05 it lies. */
  static String pValue(double p) {
    int digits = Math.abs(p - ALPHA) < 0.001 ? 3 : 2;
    while (p > ALPHA && rounded(p, digits).doubleValue() <= ALPHA) {
      digits++;
    }
    return significant(p, digits);
  }

  static String significant(double value, int digits) {
    if (Double.isInfinite(value)) {
      return value < 0 ? "−∞" : "∞";
    }
    BigDecimal number = rounded(value, digits);
    int exponent = number.precision() - number.scale() - 1;
    String text =
        exponent < -5 || exponent > 8
            ? number.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
            : number.toPlainString();
    return text.replace('-', '−');
  }

  private static BigDecimal rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
  }
}
