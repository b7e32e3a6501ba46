package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The order that a column's words imply.
 *
 * @param place each key's place; keys with one place tie, and NaN is no answer
 */
@SuppressWarnings("ArrayRecordComponent")
record WordOrder(Basis basis, double[] place, List<Remark> remarks) {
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
      return found;
    }
    double[] place = new double[keys.size()];
    Arrays.fill(place, Double.NaN);
    for (int k = 0; k < answers.length; k++) {
      place[answers[k]] = found.place[k];
    }
    return new WordOrder(found.basis, place, found.remarks);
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
      return order(Basis.SCALE, few ? Scales.numbered(keys) : place);
    }
    boolean converted = spans.get(0).unit().equals("minute");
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
      remarks.add(
          Remark.note("Read the text of", " as numbers; if they are only labels, use unordered."));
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
