package org.jointdep;

import java.util.Locale;

/** The paper's words for the strength of a standardized or calibrated index. */
public enum Level {
  /** Below 0.25. */
  WEAK,
  /** From 0.25 to below 0.5. */
  MILD,
  /** From 0.5 to below 0.75. */
  STRONG,
  /** From 0.75. */
  VERY_STRONG;

  static Level of(double index) {
    return index < 0.25 ? WEAK : index < 0.5 ? MILD : index < 0.75 ? STRONG : VERY_STRONG;
  }

  /** {@return the level in lower-case words, such as "very strong"} */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
