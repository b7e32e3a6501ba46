package org.jointdep.internal.judge;

import java.util.Set;

/** Which of two words is the lower. */
final class TwoValues {
  /** Words that come first although the alphabet has their opposite first. */
  private static final Set<String> LOWER =
      Set.of(
          "-", "-ve", "low", "small", "short", "before", "pre", "control", "placebo", "nein",
          "none", "never");

  private TwoValues() {}

  static boolean isLower(String key) {
    return LOWER.contains(key);
  }
}
