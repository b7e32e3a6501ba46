package org.jointdep.internal.judge;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes North, north and NORTH for one category, but not the genotypes AA, Aa and aa. */
final class Spellings {
  private Spellings() {}

  /** The labels, changed so that the spellings of one word are equal. */
  static List<String> unified(List<String> labels) {
    Set<String> cased =
        labels.stream().filter(Spellings::mixesCase).map(Wording::key).collect(Collectors.toSet());
    return labels.stream()
        .map(
            label ->
                isWord(label) && !cased.contains(Wording.key(label))
                    ? Wording.key(label)
                    : Wording.tidy(label))
        .toList();
  }

  private static boolean isWord(String label) {
    return label.strip().length() > 2 && label.chars().noneMatch(Character::isDigit);
  }

  /** Whether a capital follows a small letter, or a small letter two capitals. */
  private static boolean mixesCase(String label) {
    for (int i = 1; i < label.length(); i++) {
      boolean afterCapitals =
          i > 1
              && Character.isUpperCase(label.charAt(i - 1))
              && Character.isUpperCase(label.charAt(i - 2));
      if (Character.isUpperCase(label.charAt(i))
          ? Character.isLowerCase(label.charAt(i - 1))
          : afterCapitals && Character.isLowerCase(label.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
