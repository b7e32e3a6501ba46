package org.jointdep.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.jointdep.Interval;

/** Numbers and constants as the text shows them, the same in every locale. */
final class Words {
  private static final double SMALLEST_PLAIN = 1e-5;
  private static final double LARGEST_PLAIN = 1e10;

  private Words() {}

  /** Returns, say, "very strong". */
  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static String of(Interval interval) {
    return fixed(interval.low(), 3) + " to " + fixed(interval.high(), 3);
  }

  /** Returns, say, "95% interval". */
  static String intervalHeading(double confidence) {
    return significant(100 * confidence, 4) + "% interval";
  }

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "out of range";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    if (value == 0 || (Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Near 0.05 a third digit shows on which side a p-value lies. */
  static String p(double value) {
    return significant(value, Math.abs(value - 0.05) < 0.001 ? 3 : 2);
  }
}
