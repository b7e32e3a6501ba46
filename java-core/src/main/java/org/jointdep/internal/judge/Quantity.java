package org.jointdep.internal.judge;

/** A number in a label. */
final class Quantity {
  private Quantity() {}

  /** The value of digits with a sign, a decimal point and an exponent at most, or else NaN. */
  static double plain(String label) {
    String text = Wording.toAscii(label).strip();
    if (text.isEmpty() || !text.chars().allMatch(c -> "0123456789.+-eE".indexOf(c) >= 0)) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
