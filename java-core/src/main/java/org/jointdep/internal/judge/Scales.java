package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the order of a rating scale. Every label must have a place of its own on one scale: a
 * single stranger, or two labels whose order people disagree on, leaves the column unordered.
 */
final class Scales {
  /** No scale has more points than this. */
  static final int MOST_POINTS = 30;

  private static final double[] NONE = {};

  private Scales() {}

  /** Whether a label declines to answer, as "Don't know" and "9 - Refused" do. */
  static boolean isNoAnswer(String key) {
    int from = 0;
    int to = key.length();
    while (from < to && !Character.isLetter(key.charAt(from))) {
      from++;
    }
    while (from < to && !Character.isLetter(key.charAt(to - 1))) {
      to--;
    }
    String words = key.substring(from, to);
    words = words.startsWith("i ") ? words.substring(2) : words;
    int slash = words.indexOf('/');
    return ScaleWords.NO_ANSWER.contains(words)
        || (slash > 0 && ScaleWords.NO_ANSWER.contains(words.substring(0, slash).strip()));
  }

  /** The place of each of some different keys on a scale in words, or none. */
  static double[] inWords(List<String> keys) {
    double[] place = onOneOf(ScaleWords.ENGLISH, keys);
    if (place.length == 0) {
      place = Degrees.places(keys);
    }
    if (areDistinct(place)) {
      return place;
    }
    // Two words alone could belong to any language.
    return keys.size() > 2
        ? onOneOf(ScaleWords.OTHERS, keys.stream().map(ScaleWords::folded).toList())
        : NONE;
  }

  private static double[] onOneOf(List<Map<String, Double>> ladders, List<String> keys) {
    for (Map<String, Double> steps : ladders) {
      if (steps.keySet().containsAll(keys)) {
        double[] place = keys.stream().mapToDouble(k -> steps.getOrDefault(k, 0.0)).toArray();
        if (areDistinct(place)) {
          return place;
        }
      }
    }
    return NONE;
  }

  /** The one key that keeps some others from being a scale in words, or "". */
  static String stranger(List<String> keys) {
    List<String> answers = keys.stream().filter(key -> !isNoAnswer(key)).toList();
    for (int k = 0;
        answers.size() > 3 && answers.size() <= MOST_POINTS && k < answers.size();
        k++) {
      List<String> others = new ArrayList<>(answers);
      others.remove(k);
      if (inWords(others).length > 0) {
        return answers.get(k);
      }
    }
    return "";
  }

  /** Numbers each word of "a|b,c" by its step, from 1. */
  static Map<String, Double> steps(String ladder) {
    Map<String, Double> steps = new HashMap<>();
    String[] rungs = ladder.split(",", -1);
    for (int step = 0; step < rungs.length; step++) {
      for (String word : rungs[step].split("\\|", -1)) {
        steps.put(word, step + 1.0);
      }
    }
    return steps;
  }

  /** The numbers of labels such as "3 - Often" and "Often (3)", which bare ones may lie between. */
  static double[] numbered(List<String> keys) {
    double[] place = new double[keys.size()];
    int worded = 0;
    int loose = 0;
    for (int k = 0; k < place.length; k++) {
      String key = keys.get(k);
      if (key.chars().noneMatch(Character::isDigit)) {
        return NONE;
      }
      place[k] = NumberRange.plain(key);
      Matcher parts = Forms.NUMBERED.matcher(key);
      if (parts.matches()) {
        place[k] = NumberRange.plain(parts.group(1) != null ? parts.group(1) : parts.group(3));
        worded++;
        loose += parts.group(2) == null ? 0 : 1;
      }
    }
    // With only a blank after the number, "5 kg" and "10 lb" would pass. A scale counts by ones.
    double[] sorted = Arrays.stream(place).sorted().toArray();
    boolean counts =
        sorted[sorted.length - 1] - sorted[0]
            <= (worded < place.length ? 10 : Math.min(10, place.length + 1));
    boolean anchorsAtEnds =
        IntStream.range(0, place.length)
            .anyMatch(
                k ->
                    (place[k] == sorted[0] || place[k] == sorted[sorted.length - 1])
                        && Double.isNaN(NumberRange.plain(keys.get(k))));
    return worded > 0 && areDistinct(place) && (loose == 0 || (counts && anchorsAtEnds))
        ? place
        : NONE;
  }

  /** The places of bands such as "18-29" and "65+", or none if any overlap. */
  static double[] bands(List<NumberRange> spans) {
    List<NumberRange> sorted =
        spans.stream()
            .sorted(
                Comparator.comparingDouble(NumberRange::low).thenComparingDouble(NumberRange::high))
            .distinct()
            .toList();
    for (int k = 1; k < sorted.size(); k++) {
      NumberRange before = sorted.get(k - 1);
      // "None" comes before "under 5", although that has no lower end.
      if (sorted.get(k).low() < before.high() && !(k == 1 && isZero(sorted.get(1)))) {
        return NONE;
      }
    }
    boolean zeroFirst = sorted.size() > 1 && isZero(sorted.get(1)) && sorted.get(0).high() > 0;
    if (zeroFirst && sorted.size() > 2 && sorted.get(2).low() < sorted.get(0).high()) {
      return NONE;
    }
    return spans.stream()
        .mapToDouble(s -> zeroFirst && isZero(s) ? -1 : sorted.indexOf(s))
        .toArray();
  }

  private static boolean isZero(NumberRange span) {
    return span.isPoint() && span.low() == 0;
  }

  private static boolean areDistinct(double[] place) {
    return place.length > 0
        && Arrays.stream(place).filter(p -> !Double.isNaN(p)).distinct().count() == place.length;
  }

  /** Compiled on first use. */
  private static final class Forms {
    static final Pattern NUMBERED =
        Pattern.compile(
            "[(\\[]?([-+]?\\d{1,3})(?: ?[-—=:.)\\]_] ?| ?\\(|( )(?!(?:to|or|and|times?|days?|weeks?"
                + "|months?|years?|hours?)\\b)(?=\\D{3}))\\p{L}.*"
                + "|\\p{L}\\D*(?:[(\\[]|= ?)([-+]?\\d{1,3})[)\\]]?");
  }
}
