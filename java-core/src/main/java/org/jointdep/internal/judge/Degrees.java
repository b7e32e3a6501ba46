package org.jointdep.internal.judge;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Scales that grade one word and its opposite: "strongly disagree", "not at all useful". */
final class Degrees {
  private static final Map<String, Double> STRENGTH =
      Scales.steps(
          "slightly|a little|a bit|mildly,somewhat|tend to|partly|partially,moderately|fairly,"
              + "mostly|mainly|rather,|quite,very|strongly|highly|much|very much,extremely|very strongly,"
              + "completely|totally|entirely|absolutely|definitely|fully");

  /** "Not very useful" is nearer to the middle than "not at all useful". */
  private static final Map<String, Double> DENIAL =
      Map.of(
          "not very",
          -2.0,
          "not so",
          -2.0,
          "not too",
          -2.0,
          "not really",
          -2.0,
          "not",
          -5.0,
          "not at all",
          -9.0);

  private static final Set<String> MIDDLE =
      Set.of(
          "neutral",
          "neither",
          "undecided",
          "uncertain",
          "indifferent",
          "no change",
          "unchanged",
          "same",
          "the same",
          "about the same");

  private static final Set<String> ATTITUDES = Set.of("agree", "satisfied", "likely", "important");

  /** Each low word, and its high one. */
  private static final Map<String, String> OPPOSITES =
      Map.ofEntries(
          Map.entry("disagree", "agree"),
          Map.entry("dissatisfied", "satisfied"),
          Map.entry("unsatisfied", "satisfied"),
          Map.entry("unlikely", "likely"),
          Map.entry("unimportant", "important"),
          Map.entry("disapprove", "approve"),
          Map.entry("oppose", "support"),
          Map.entry("difficult", "easy"),
          Map.entry("hard", "easy"),
          Map.entry("bad", "good"),
          Map.entry("poor", "good"),
          Map.entry("worse", "better"),
          Map.entry("negative", "positive"),
          Map.entry("false", "true"),
          Map.entry("untrue", "true"));

  private Degrees() {}

  /** Each key's signed strength, or none if they do not all grade the same word. */
  static double[] places(List<String> keys) {
    String[] words = new String[keys.size()];
    double[] place = new double[keys.size()];
    boolean graded = false;
    for (int k = 0; k < words.length; k++) {
      String key = keys.get(k);
      String degree = degree(key);
      boolean middle = MIDDLE.contains(key) || key.startsWith("neither ");
      words[k] = middle ? "" : (" " + key + " ").replace(" " + degree + " ", " ").strip();
      if (!middle) {
        place[k] = DENIAL.getOrDefault(degree, STRENGTH.getOrDefault(degree, Double.NaN));
        graded |= !degree.isEmpty() && !degree.equals("not");
      }
      if (key.startsWith("not ") && key.endsWith(" at all") && degree.equals("not")) {
        words[k] = key.substring(4, Math.max(4, key.length() - 7));
        place[k] = -9;
      }
    }
    Set<String> all = new HashSet<>(Arrays.asList(words));
    Set<String> stems = new HashSet<>();
    boolean twoSided = false;
    for (int k = 0; k < words.length; k++) {
      String opposite = opposite(words[k], all);
      if (!opposite.isEmpty()) {
        // "Not unlikely" has no agreed place.
        place[k] = place[k] < 0 ? Double.NaN : -place[k];
        twoSided = true;
      }
      stems.add(opposite.isEmpty() ? words[k] : opposite);
    }
    stems.remove("");
    // On a one-sided scale, people put "neutral" on either side of "slightly".
    boolean unclear =
        !twoSided
            && Arrays.stream(place).anyMatch(p -> p == 0)
            && Arrays.stream(place).anyMatch(p -> p == 1)
            && Arrays.stream(place).anyMatch(p -> p < 0);
    // Among bare degrees such as "somewhat" and "very", one other word is a stranger and no stem.
    unclear |=
        IntStream.range(0, words.length)
            .noneMatch(
                k ->
                    !words[k].isEmpty()
                        && (OPPOSITES.containsValue(words[k])
                            || !opposite(words[k], all).isEmpty()
                            || !words[k].equals(keys.get(k))));
    // Easy and hard alone have no lower one.
    boolean known =
        stems.stream().anyMatch(keys.size() > 2 ? OPPOSITES::containsValue : ATTITUDES::contains);
    return stems.size() == 1 && (graded || known) && !unclear ? place : new double[0];
  }

  /** The longest degree that starts or ends a key, or "". */
  private static String degree(String key) {
    String best = "";
    for (Map<String, Double> degrees : List.of(DENIAL, STRENGTH)) {
      for (String degree : degrees.keySet()) {
        boolean starts = (key + " ").startsWith(degree + " ");
        if (degree.length() > best.length() && (starts || key.endsWith(" " + degree))) {
          best = degree;
        }
      }
    }
    return best;
  }

  /** The word that a low word is the opposite of, or "". */
  private static String opposite(String word, Set<String> others) {
    if (word.equals("oppose") && (others.contains("favor") || others.contains("favour"))) {
      return others.contains("favor") ? "favor" : "favour";
    }
    for (String prefix : List.of("un", "dis", "in", "im", "ir")) {
      if (word.length() > 4
          && word.startsWith(prefix)
          && others.contains(word.substring(prefix.length()))) {
        return word.substring(prefix.length());
      }
    }
    return OPPOSITES.getOrDefault(word, "");
  }
}
