package org.jointdep.internal.judge;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Orders two words that belong to no scale. Either order gives the same strength. */
public final class TwoValues {
  private static final Set<String> YES = Set.of("yes", "y", "true", "t");
  private static final Set<String> NO = Set.of("no", "n", "false", "f");

  /** Words that come first although the alphabet has their opposite first. */
  private static final Set<String> LOWER =
      Set.of(
          "-", "-ve", "low", "small", "short", "before", "pre", "control", "placebo", "nein",
          "none", "never");

  private TwoValues() {}

  /** Whether some different keys are at most two values, all the ways to say yes being one. */
  public static boolean fit(Collection<String> keys) {
    return keys.size() <= 2 || areYesOrNo(keys);
  }

  static boolean areYesOrNo(Collection<String> keys) {
    return keys.stream().allMatch(key -> YES.contains(key) || NO.contains(key));
  }

  /** Whether the words themselves decide, rather than the alphabet. */
  static boolean areKnown(List<String> keys) {
    return areYesOrNo(keys) || keys.stream().filter(LOWER::contains).count() == 1;
  }

  /** The places of sorted keys that {@link #fit}. */
  static double[] places(List<String> keys) {
    boolean answers = areYesOrNo(keys);
    double[] place = new double[keys.size()];
    for (int k = 0; k < place.length; k++) {
      String key = keys.get(k);
      place[k] = answers ? (YES.contains(key) ? 1 : 0) : LOWER.contains(key) ? k - 2 : k;
    }
    return place;
  }
}
