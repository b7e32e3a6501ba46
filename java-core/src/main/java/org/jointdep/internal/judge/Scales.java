package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** Steps from low to high. Words that share a step do not occur together in a sound scale. */
  private static final List<String> LADDERS =
      List.of(
          "never|none of the time,almost never|hardly ever|very rarely|very seldom,"
              + "rarely|seldom|infrequently|a little of the time|not often,"
              + "occasionally|once in a while,sometimes|some of the time,"
              + "about half the time|half the time|half of the time,"
              + "fairly often|quite often|a good bit of the time,often|frequently|regularly,"
              + "very often|very frequently|usually|most of the time|mostly,"
              + "almost always|nearly always|almost every time,"
              + "always|all the time|all of the time|every time|constantly",
          "never,less than once a year,yearly|annually|once a year|every year,"
              + "a few times a year|several times a year,quarterly,"
              + "less than monthly|less than once a month|rarely,monthly|once a month|every month,"
              + "a few times a month|several times a month|twice a month|fortnightly,"
              + "less than once a week,weekly|once a week|every week,twice a week,"
              + "a few times a week|several times a week|more than once a week,"
              + "most days|almost daily|almost every day,"
              + "daily|once a day|every day|daily or almost daily,twice a day,"
              + "several times a day|a few times a day|more than once a day,hourly",
          "not at all,several days,more than half the days,nearly every day",
          "terrible|awful,very poor|very bad,poor|bad,below average,fair,"
              + "average|ok|okay|acceptable|adequate|satisfactory|neutral|neither good nor bad"
              + "|neither good nor poor|neither poor nor good,"
              + "above average,good,very good|great,excellent,outstanding|exceptional",
          "none|absent|normal|no|no pain|asymptomatic,minimal|trace|very mild,slight,mild|minor,"
              + "moderate,moderately severe,severe|major|serious|marked,very severe,"
              + "extreme|critical|profound|life-threatening|life threatening,fatal",
          "none,extremely low,very low,low,below average,"
              + "medium|moderate|middle|mid|average|normal|intermediate,above average,high,"
              + "very high,extremely high|extreme|critical",
          "very small|extra small,small,medium,large,very large|extra large",
          "not at all|none|none at all,very little|very slightly,"
              + "a little|a little bit|slightly|not much|little,somewhat|some,"
              + "moderately|a moderate amount,quite a bit|quite a lot|a fair amount|considerably,"
              + "a lot|much|very,very much|a great deal,extremely,completely",
          "definitely not|definitely no,probably not|probably no,"
              + "might or might not|maybe|possibly,probably|probably yes,very probably,"
              + "definitely|definitely yes");

  private static final Set<String> NO_ANSWER =
      Set.of(
          ("don't know,dont know,do not know,dk,dk/na,unknown,not sure,unsure,can't say,cannot say,"
                  + "no opinion,no answer,not answered,no response,not applicable,does not apply,"
                  + "doesn't apply,n/a,na,prefer not to say,prefer not to answer,rather not say,"
                  + "refused,declined,decline to answer,skipped,missing,not stated,not reported")
              .split(",", -1));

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
    return NO_ANSWER.contains(words)
        || (slash > 0 && NO_ANSWER.contains(words.substring(0, slash).strip()));
  }

  /** The place of each of some different keys on a scale in words, or none. */
  static double[] inWords(List<String> keys) {
    for (String ladder : LADDERS) {
      if (ladder.contains(keys.get(0))) {
        Map<String, Double> steps = steps(ladder);
        double[] place =
            keys.stream().mapToDouble(k -> steps.getOrDefault(k, Double.NaN)).toArray();
        if (areDistinct(place)) {
          return place;
        }
      }
    }
    double[] place = Degrees.places(keys);
    return areDistinct(place) ? place : NONE;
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
