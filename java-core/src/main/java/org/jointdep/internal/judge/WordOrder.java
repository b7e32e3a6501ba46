package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.NoticeCode;

/**
 * The order that a column's words imply.
 *
 * @param place each key's place; keys with one place tie, and NaN is no answer
 */
@SuppressWarnings("ArrayRecordComponent")
record WordOrder(Basis basis, double[] place, List<Remark> remarks) {
  private static final Remark AS_NUMBERS =
      Remark.note("Read the text of", " as numbers; if they are only labels, use unordered.");

  /** More phrases than this among numbers are not just reasons for a gap. */
  private static final int MOST_PHRASES = 3;

  /** What the order rests on. */
  enum Basis {
    /** The places are the values. */
    NUMBERS,
    SCALE,
    DATES,
    NONE
  }

  /**
   * Judges different, sorted keys.
   *
   * @param labels a spelling of each key, for messages
   * @param codes whether bare numbers are only the names of categories
   */
  static WordOrder of(List<String> keys, List<String> labels, boolean codes) {
    int[] answers =
        IntStream.range(0, keys.size()).filter(k -> !Scales.isNoAnswer(keys.get(k))).toArray();
    WordOrder found =
        ofAnswers(
            Arrays.stream(answers).mapToObj(keys::get).toList(),
            Arrays.stream(answers).mapToObj(labels::get).toList(),
            codes);
    if (found.basis == Basis.NONE) {
      return mended(keys, labels, answers);
    }
    double[] place = new double[keys.size()];
    Arrays.fill(place, Double.NaN);
    for (int k = 0; k < answers.length; k++) {
      place[answers[k]] = found.place[k];
    }
    return new WordOrder(found.basis, place, found.remarks);
  }

  /** The order that the answers have without their marks for a gap and their annotations. */
  private static WordOrder mended(List<String> keys, List<String> labels, int[] answers) {
    WordOrder none = order(Basis.NONE, new double[0]);
    long numbers = keys.stream().filter(WordOrder::hasDigit).count();
    // Beside 1+ and 2+, a dash is a test's negative result.
    boolean graded = keys.contains("-") && keys.stream().anyMatch(key -> key.endsWith("+"));
    List<Integer> kept = new ArrayList<>();
    List<String> phrases = new ArrayList<>();
    for (int k : answers) {
      String key = keys.get(k);
      if (numbers > LabelReading.MOST_CODES && isPhrase(key) && !MissingValues.isMark(key)) {
        phrases.add(labels.get(k));
      } else if (graded || !MissingValues.isMark(labels.get(k))) {
        kept.add(k);
      }
      if (phrases.size() > MOST_PHRASES) {
        return none;
      }
    }
    String[] plain = kept.stream().map(keys::get).toArray(String[]::new);
    List<String> shown = kept.stream().map(labels::get).toList();
    List<Remark> remarks = new ArrayList<>();
    if (2 * numbers > plain.length) {
      remarks.addAll(Annotations.dropFlags(plain));
      remarks.addAll(Annotations.expandSuffixes(plain, shown));
      remarks.addAll(Annotations.restoreBands(plain, shown));
    }
    if (remarks.isEmpty() && kept.size() == answers.length) {
      return none;
    }
    Map<String, String> spelled = new TreeMap<>();
    IntStream.range(0, plain.length).forEach(k -> spelled.putIfAbsent(plain[k], shown.get(k)));
    String[] sorted = spelled.keySet().toArray(String[]::new);
    WordOrder found = ofAnswers(List.of(sorted), List.copyOf(spelled.values()), false);
    if (found.basis == Basis.NONE) {
      return none;
    }
    double[] place = new double[keys.size()];
    Arrays.fill(place, Double.NaN);
    for (int k = 0; k < plain.length; k++) {
      place[kept.get(k)] = found.place[Arrays.binarySearch(sorted, plain[k])];
    }
    found.remarks.stream().filter(remark -> !remark.equals(AS_NUMBERS)).forEach(remarks::add);
    if (!phrases.isEmpty()) {
      remarks.add(
          Remark.warning(
              NoticeCode.MIXED_VALUES,
              "Among the numbers of",
              " stands "
                  + Wording.quoted(phrases)
                  + ", so those rows were left out of it. If that stands for a very low or high"
                  + " value, write a limit such as <5 instead; if not, name it in na."));
    }
    return new WordOrder(found.basis, place, remarks);
  }

  static boolean hasDigit(String key) {
    return key.chars().anyMatch(Character::isDigit);
  }

  /** A single word among numbers, such as ND or trace, more often stands for a value. */
  private static boolean isPhrase(String key) {
    return key.contains(" ") && !hasDigit(key) && NumberRange.of(key, '.') == null;
  }

  private static WordOrder ofAnswers(List<String> keys, List<String> labels, boolean codes) {
    if (keys.size() < 2
        || TwoValues.areYesOrNo(keys)
        || (codes && keys.stream().allMatch(k -> !Double.isNaN(NumberRange.plain(k))))) {
      return order(Basis.NONE, new double[0]);
    }
    if (areDates(keys)) {
      return order(Basis.DATES, IntStream.range(0, keys.size()).asDoubleStream().toArray());
    }
    boolean few = keys.size() <= Scales.MOST_POINTS;
    double[] place = few ? Scales.inWords(keys) : new double[0];
    if (place.length > 0) {
      return order(Basis.SCALE, place);
    }
    List<NumberRange> spans = NumberRange.all(keys);
    if (spans.isEmpty()) {
      place = few ? Scales.numbered(keys) : place;
      boolean dates = place.length > 0 && !Annotations.datesAmongBands(labels).isEmpty();
      return order(dates ? Basis.NONE : Basis.SCALE, place);
    }
    boolean converted = spans.get(0).unit().equals("minute");
    if (Limits.areSteps(spans, keys)) {
      place =
          spans.stream().mapToDouble(s -> s.isPoint() ? s.low() : Math.nextUp(s.low())).toArray();
      // In 500+ and 1M+ the letter is no unit that the other label leaves out.
      long units =
          spans.stream().filter(s -> !s.isPoint()).map(NumberRange::unit).distinct().count();
      return order(units == 1 ? Basis.SCALE : Basis.NONE, place);
    }
    if (spans.stream().anyMatch(NumberRange::isBand) || converted) {
      return order(Basis.SCALE, keys.size() <= 1000 ? Scales.bands(spans) : place);
    }
    // Digits that a double cannot tell apart are codes, such as account numbers.
    if (spans.stream()
        .anyMatch(span -> span.isPoint() && !span.open() && Math.abs(span.low()) > 0x1p53)) {
      return order(Basis.NONE, place);
    }
    List<Remark> remarks = new ArrayList<>();
    place = Limits.places(spans, labels, remarks);
    if (remarks.isEmpty() && keys.size() > 2) {
      remarks.add(AS_NUMBERS);
    }
    return place.length > 0
        ? new WordOrder(Basis.NUMBERS, place, remarks)
        : order(Basis.NONE, place);
  }

  private static WordOrder order(Basis basis, double[] place) {
    return new WordOrder(place.length == 0 ? Basis.NONE : basis, place, List.of());
  }

  /** Dates of one form that start with the year sort as text. */
  private static boolean areDates(List<String> keys) {
    String first = keys.get(0);
    return first.length() >= 7
        && first.charAt(4) == '-'
        && keys.stream()
            .allMatch(key -> key.length() == first.length() && Forms.ISO.matcher(key).matches());
  }

  /** Compiled on first use. */
  private static final class Forms {
    static final Pattern ISO =
        Pattern.compile(
            "\\d{4}-[01]\\d(?:-[0-3]\\d(?:[ t]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?z?)?)?");
  }
}
