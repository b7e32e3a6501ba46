package org.jointdep.internal.judge;

import static org.jointdep.internal.judge.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.data.Ranking;
import org.jointdep.internal.data.Ranks;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.judge.WordOrder.Basis;
import org.jointdep.internal.run.Job;

/** The labels that a column uses, and the ways to turn them into levels. */
final class LabelReading {
  static final String AS_MISSING = " as missing.";

  /** A column with more different numbers than this holds measurements, whatever else it has. */
  static final int MOST_CODES = 12;

  private final ColumnKind kind;

  /** The rows, ranked by the place of their label in the source's list. */
  private Ranks ranks;

  private List<String> labels;

  /** The number that the source gives to each value label, by which the caller may also name it. */
  private final Map<String, String> codeOf;

  private final List<Remark> remarks = new ArrayList<>();

  private LabelReading(DeclaredColumn column, Ranks ranks, List<String> labels) {
    kind = column.kind();
    codeOf = column.labelCodes();
    this.ranks = ranks;
    this.labels = labels;
  }

  static LabelReading of(DeclaredColumn column, MissingValues na) {
    int[] codes = new int[column.size()];
    Arrays.setAll(codes, column::code);
    int[] target = new int[column.labels().size()];
    Map<String, Integer> first = new HashMap<>();
    for (int k = 0; k < target.length; k++) {
      String label = column.labels().get(k);
      first.putIfAbsent(label, k);
      boolean gap = na.covers(label) || na.covers(column.labelCodes().getOrDefault(label, label));
      target[k] = gap ? -1 : first.getOrDefault(label, k);
    }
    Ranks ranks = Ranks.of(codes, target);
    List<String> labels = Arrays.stream(ranks.firstRows()).mapToObj(column::text).toList();
    return new LabelReading(column, ranks, labels);
  }

  /** In the order that the caller gave. */
  ColumnReading inOrder(String name, List<String> order) {
    Map<Object, Integer> places = new HashMap<>();
    for (int k = 0; k < order.size(); k++) {
      if (places.put(order.get(k), k) != null) {
        throw new InputException(
            "The levels of column " + quote(name) + " list " + quote(order.get(k)) + " twice.");
      }
    }
    for (int k = 0; k < order.size(); k++) {
      places.putIfAbsent(loosely(order.get(k)), k);
    }
    double[] place = new double[labels.size()];
    List<String> unlisted = new ArrayList<>();
    for (int k = 0; k < place.length; k++) {
      String label = labels.get(k);
      Integer found = places.getOrDefault(label, places.get(loosely(label)));
      if (found == null && codeOf.containsKey(label)) {
        found = places.get(loosely(codeOf.get(label)));
      }
      place[k] = found == null ? Double.NaN : found;
      if (found == null && !isGap(label) && !Scales.isNoAnswer(Wording.key(label))) {
        unlisted.add(label);
      }
    }
    if (!unlisted.isEmpty()) {
      throw new InputException(
          "Column "
              + quote(name)
              + " has "
              + Wording.quoted(unlisted.stream().sorted().toList())
              + ", which its levels do not list. Add each to levels, or to na.");
    }
    return reading(place, true);
  }

  private static Object loosely(String label) {
    double number = NumberRange.plain(label);
    return Double.isNaN(number) ? Wording.key(label) : Double.valueOf(number);
  }

  ColumnReading unordered() {
    dropUsualGaps();
    return reading(alphabetical(Spellings.unified(labels)), false);
  }

  /** In the order that the source declared or the words imply, if there is one. */
  ColumnReading judged() {
    if (kind == ColumnKind.ORDERED) {
      return declared();
    }
    // A reader makes a factor of numbers when an error stands among them.
    boolean codes =
        kind == ColumnKind.UNORDERED && labels.stream().noneMatch(MissingValues::isError);
    dropUsualGaps();
    // Two levels that are not in the alphabet's order were put so on purpose.
    boolean factor = kind == ColumnKind.UNORDERED && labels.size() == 2;
    if (factor
        && labels.get(0).compareTo(labels.get(1)) > 0
        && labels.get(0).compareToIgnoreCase(labels.get(1)) > 0) {
      return reading(new double[] {0, 1}, true);
    }
    List<String> keyOf = labels.stream().map(Wording::key).toList();
    TreeMap<String, String> spelled = new TreeMap<>();
    for (int k = 0; k < labels.size(); k++) {
      spelled.merge(keyOf.get(k), labels.get(k), (a, b) -> a.compareTo(b) < 0 ? a : b);
    }
    List<String> keys = List.copyOf(spelled.keySet());
    WordOrder order = WordOrder.of(keys, List.copyOf(spelled.values()), codes);
    if (order.basis() != Basis.NONE) {
      remarks.addAll(order.remarks());
      return ordered(order.basis(), spread(order.place(), alphabetical(keyOf)));
    }
    if (keys.size() > 1 && TwoValues.fit(keys)) {
      boolean keepsOrder = factor && !TwoValues.areKnown(keys);
      double[] place =
          keepsOrder ? new double[] {0, 1} : spread(TwoValues.places(keys), alphabetical(keyOf));
      return keepsOrder || TwoValues.areYesOrNo(keys)
          ? reading(place, true)
          : ordered(Basis.SCALE, place);
    }
    String stranger = keys.size() <= Scales.MOST_POINTS ? Scales.stranger(keys) : "";
    if (!stranger.isEmpty()) {
      remarks.add(
          Remark.note(
              "Read",
              " as unordered: "
                  + quote(spelled.getOrDefault(stranger, stranger))
                  + " has no clear place on the scale of the rest. Use levels or na to change that."));
    }
    ColumnReading reading = reading(alphabetical(Spellings.unified(labels)), false);
    return reading.labels().size() > 2 ? doubted(reading) : withOrder(reading);
  }

  /** Says what keeps a column from having an order, where that looks like an accident. */
  private ColumnReading doubted(ColumnReading unordered) {
    List<String> shown = unordered.labels();
    List<String> dates =
        shown.size() <= Scales.MOST_POINTS && shown.stream().anyMatch(WordOrder::hasDigit)
            ? Annotations.datesAmongBands(shown)
            : List.of();
    if (!dates.isEmpty()) {
      remarks.add(
          Remark.note(
              "A spreadsheet seems to have turned bands of",
              " into dates: "
                  + Wording.quoted(dates)
                  + ". They count as unordered until you restore them or give the order in levels."));
      return unordered;
    }
    if (shown.contains("?")) {
      remarks.add(
          Remark.note("Read '?' in", " as a category. If it means missing, name it in na."));
    }
    return mixedOr(unordered);
  }

  private static ColumnReading withOrder(ColumnReading two) {
    return new ColumnReading(two.ranks(), true, two.labels(), two.numbers(), false, two.remarks());
  }

  private ColumnReading declared() {
    for (int end : labels.size() > 2 ? new int[] {0, labels.size() - 1} : new int[0]) {
      if (Scales.isNoAnswer(Wording.key(labels.get(end)))) {
        remarks.add(
            Remark.warning(
                NoticeCode.MISSING_CODE,
                quote(labels.get(end)) + " was ranked as an end of the scale of",
                ", as its categories declare. If it is no answer, name it in na."));
      }
    }
    return reading(IntStream.range(0, labels.size()).asDoubleStream().toArray(), true);
  }

  /** A blank beside a single word is the other state of a tick box, and stays. */
  private void dropUsualGaps() {
    List<String> kept = labels.stream().filter(label -> !isGap(label)).toList();
    if (kept.size() < labels.size() && (kept.size() != 1 || labels.size() > 2)) {
      int[] target = new int[labels.size()];
      Arrays.setAll(target, k -> isGap(labels.get(k)) ? -1 : k);
      noteGaps(labels.stream().filter(LabelReading::isGap).toList());
      ranks = ranks.recode(target);
      labels = kept;
    }
  }

  private static boolean isGap(String label) {
    return MissingValues.isUsual(label) || MissingValues.isError(label);
  }

  private void noteGaps(List<String> words) {
    if (!words.isEmpty()) {
      String list = Wording.quoted(words.stream().sorted().toList());
      boolean guess = words.stream().anyMatch(word -> !isGap(word) && MissingValues.isMark(word));
      String advice = guess ? " To keep such a mark as a category, use unordered or levels." : "";
      remarks.add(
          Remark.note("Read " + list + " in", AS_MISSING + MissingValues.doubt(words) + advice));
    }
  }

  private ColumnReading ordered(Basis basis, double[] place) {
    ColumnReading reading = reading(place, true);
    if (basis == Basis.SCALE) {
      List<String> steps = reading.labels().stream().map(Wording::quote).toList();
      remarks.add(Remark.note("Read", " in the order " + String.join(" < ", steps) + "."));
    }
    if (basis != Basis.NUMBERS) {
      return reading;
    }
    double[] numbers =
        Arrays.stream(place).filter(p -> !Double.isNaN(p)).sorted().distinct().toArray();
    // A limit without a number has no size, and is drawn at the nearest value.
    int last = numbers.length - 1;
    if (last > 0) {
      numbers[0] = Double.isInfinite(numbers[0]) ? numbers[1] : numbers[0];
      numbers[last] = Double.isInfinite(numbers[last]) ? numbers[last - 1] : numbers[last];
    }
    return new ColumnReading(reading.ranks(), true, List.of(), numbers, false, remarks);
  }

  /** Numbers with a few words among them must not pass for so many categories. */
  private ColumnReading mixedOr(ColumnReading unordered) {
    List<String> words = new ArrayList<>();
    long numberRows = 0;
    for (int level = 0; level < unordered.labels().size(); level++) {
      if (isNumber(unordered.labels().get(level))) {
        numberRows += unordered.ranks().size(level);
      } else {
        words.add(unordered.labels().get(level));
      }
    }
    int numbers = unordered.labels().size() - words.size();
    // A factor of whole numbers was made one on purpose.
    boolean whole =
        unordered.labels().stream().allMatch(l -> l.chars().allMatch(Character::isDigit));
    if (words.isEmpty() && numbers > MOST_CODES && !whole) {
      remarks.add(
          Remark.note(
              "Read the numbers of",
              " as unordered categories. If they are amounts, pass them as numbers in one unit."));
    }
    boolean mostly = numbers > 1 && 2 * numberRows > unordered.ranks().margin().n();
    if (words.isEmpty() || (numbers <= words.size() && !mostly)) {
      return unordered;
    }
    List<String> strays =
        words.stream().filter(w -> NumberRange.of(Wording.key(w), '.') == null).toList();
    boolean measured = numbers > MOST_CODES;
    remarks.add(
        Remark.warning(
            NoticeCode.MIXED_VALUES,
            "Among the numbers of",
            " stands "
                + Wording.quoted(strays.isEmpty() ? words : strays)
                + (measured ? "" : ", so they all count as unordered categories")
                + ". If that is a slip, correct it; if it means missing, name it in na."));
    return new ColumnReading(
        unordered.ranks(), false, unordered.labels(), new double[0], measured, remarks);
  }

  /** Accepts 1,5 and $1,200 and 12 kg, but not a code such as 2b. */
  private static boolean isNumber(String label) {
    if (!Double.isNaN(NumberRange.plain(label.replace(',', '.')))) {
      return true;
    }
    String key = WordOrder.hasDigit(label) ? Wording.key(label) : "";
    NumberRange span = key.isEmpty() ? null : NumberRange.of(key, '.');
    return span != null
        && span.isPoint()
        && (key.contains(" ") || !Character.isLetter(key.charAt(key.length() - 1)));
  }

  private static double[] alphabetical(List<String> keys) {
    String[] sorted = keys.stream().sorted().distinct().toArray(String[]::new);
    return keys.stream().mapToDouble(key -> Arrays.binarySearch(sorted, key)).toArray();
  }

  /** Gives each label the place of its key. */
  private static double[] spread(double[] place, double[] key) {
    return Arrays.stream(key).map(k -> place[(int) k]).toArray();
  }

  /** Labels with the same place share a level, and one whose place is NaN is a gap. */
  private ColumnReading reading(double[] place, boolean ordered) {
    Ranks target = Ranking.rank(DeclaredColumn.of(place, 0, place.length), Job.on(1));
    String[] shown = new String[target.margin().levels()];
    List<String> gaps = new ArrayList<>();
    for (int k = 0; k < place.length; k++) {
      int level = target.levels()[k];
      String label = labels.get(k);
      if (level < 0) {
        gaps.add(label);
      } else if (shown[level] == null || label.compareTo(shown[level]) < 0) {
        shown[level] = label;
      }
    }
    noteGaps(gaps);
    if (!ordered && shown.length < place.length) {
      remarks.add(
          Remark.note("Labels of", " that differ only in case, blanks or encoding count as one."));
    }
    return new ColumnReading(
        ranks.recode(target.levels()), ordered, List.of(shown), new double[0], false, remarks);
  }
}
