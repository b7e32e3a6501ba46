package org.jointdep.internal.scores.law;

import java.util.Locale;

/** A way of looking at the coefficients, and its weight in the test. */
public enum View {
  ALL_TRENDS(40),
  TREND(8),
  CURVE_2(8),
  CURVE_4(2),
  CURVE_8(2),
  SPREAD(3),
  ALL_SPREADS(3),
  ALL_TAILS(16),
  PATCH_4(2),
  PATCH_6(2),
  TWIST(5),
  TWIST_3(1),
  PARITY(2),
  STRATA(4);

  public final int weight;

  View(int weight) {
    this.weight = weight;
  }

  /** The name that users see, such as {@code curve 4}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
