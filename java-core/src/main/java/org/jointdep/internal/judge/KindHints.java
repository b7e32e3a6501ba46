package org.jointdep.internal.judge;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointdep.ColumnKind;

/** Points to numbers that may be only labels, and to labels that may have an order. */
final class KindHints {
  private static final Set<String> LABEL_WORDS =
      words(
          "region site centre center clinic hospital country state county district city province"
              + " zip group grp arm treatment trt type kind category cat code race ethnicity ethnic"
              + " marital occupation job industry sector religion party colour color species breed"
              + " brand origin diagnosis cause method language department dept school label"
              + " cluster batch block status institution");

  private static final Set<String> AMOUNT_WORDS =
      words(
          "n num nr number count counts total times freq frequency age year years yr month months"
              + " week weeks day days hour hours time score rating rank grade stage level scale size"
              + " dose children kids visits rooms education educ income quality severity pct"
              + " period wave visit exposure");

  private static final int MOST_CODES = 12;
  private static final int MOST_NAMED_CODES = 60;
  private static final int MOST_POINTS = 7;

  /** So many columns with the same values are the items of a questionnaire. */
  private static final int BATTERY = 3;

  private static final Remark CODES =
      Remark.note(
          "Read the codes of",
          " as running from low to high. If they are only labels, name them in unordered"
              + " (--unordered).");

  private static final Remark SCALE =
      Remark.note(
          "Found no order in the words of",
          ". If they form a scale, give it in levels (--levels), and links get a direction.");

  /** How many columns have each set of values. */
  private final Map<List<?>, Integer> alike = new HashMap<>();

  KindHints(List<JudgedColumn> columns) {
    columns.forEach(column -> alike.merge(values(column), 1, Integer::sum));
  }

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  /** The column, with a note if one is due. */
  JudgedColumn noted(JudgedColumn column) {
    List<?> values = values(column);
    if (values.isEmpty()) {
      return column;
    }
    int copies = alike.getOrDefault(values, 1);
    if (column.ordered()) {
      return mayBeLabels(column, values, copies) ? column.with(CODES) : column;
    }
    boolean scale = values.size() <= MOST_POINTS && (copies >= BATTERY || grades(column.labels()));
    return scale && column.remarks().isEmpty() ? column.with(SCALE) : column;
  }

  /** The labels or the whole numbers of a column that has a few, each in some rows, or none. */
  private static List<?> values(JudgedColumn column) {
    int levels = column.levelCount();
    if (levels < 3 || levels > MOST_NAMED_CODES || column.margin().n() < 3 * levels) {
      return List.of();
    }
    if (column.declared() != ColumnKind.NUMBERS) {
      return column.labels();
    }
    List<Double> values =
        Arrays.stream(column.ranks().firstRows()).mapToObj(column::value).toList();
    return values.stream().allMatch(v -> v >= 0 && v == Math.rint(v)) ? values : List.of();
  }

  private static boolean mayBeLabels(JudgedColumn column, List<?> values, int copies) {
    if (!(values.get(0) instanceof Double low
        && values.get(values.size() - 1) instanceof Double high)) {
      // Value labels from SPSS or Stata arrive in the order of their codes, which may mean nothing.
      List<String> keys = column.labels().stream().map(Wording::key).toList();
      return column.declared() == ColumnKind.ORDERED
          && !column.source().labelCodes().isEmpty()
          && WordOrder.of(keys, column.labels(), false).basis() == WordOrder.Basis.NONE;
    }
    List<String> words = words(column);
    if (words.stream().anyMatch(AMOUNT_WORDS::contains)) {
      return false;
    }
    boolean few = values.size() <= MOST_CODES;
    if (words.stream().anyMatch(LABEL_WORDS::contains)) {
      return few || low == 1 || words.contains("code");
    }
    boolean listed = few && low <= 1 && high - low + 1 == values.size();
    return listed && copies < BATTERY && !hasOnePeak(column, low == 0);
  }

  /** The words of a name such as homeRegion or home_region2. */
  private static List<String> words(JudgedColumn column) {
    StringBuilder spaced = new StringBuilder();
    char last = ' ';
    for (char c : column.name().toCharArray()) {
      spaced.append(Character.isUpperCase(c) && Character.isLowerCase(last) ? " " : "");
      spaced.append(Character.isLetter(c) ? Character.toLowerCase(c) : ' ');
      last = c;
    }
    return List.of(spaced.toString().split(" ", -1));
  }

  /**
   * Counts and ratings thin out on either side of their commonest value, give or take two standard
   * errors. Three codes often do so by chance, unless they fall from 0.
   */
  private static boolean hasOnePeak(JudgedColumn column, boolean fromZero) {
    int[] sizes = new int[column.levelCount()];
    Arrays.setAll(sizes, column.ranks()::size);
    int peak = 0;
    for (int k = 0; k < sizes.length; k++) {
      peak = sizes[k] > sizes[peak] ? k : peak;
    }
    for (int k = 0; k + 1 < sizes.length; k++) {
      int outward = k < peak ? sizes[k] - sizes[k + 1] : sizes[k + 1] - sizes[k];
      if (outward > 2 * Math.sqrt(sizes[k] + sizes[k + 1])) {
        return false;
      }
    }
    return (sizes.length > 3 || (fromZero && peak == 0))
        && sizes[peak] > 2 * Math.min(sizes[0], sizes[sizes.length - 1]);
  }

  /** Whether two labels add words to others, as "very good" does in any language. */
  private static boolean grades(List<String> labels) {
    List<String> keys = labels.stream().map(Wording::key).toList();
    return keys.stream().filter(key -> keys.stream().anyMatch(k -> adds(key, k))).count() >= 2;
  }

  private static boolean adds(String longer, String key) {
    boolean unspaced = key.length() > 1 && Character.isIdeographic(key.charAt(0));
    return !longer.equals(key)
        && (unspaced ? longer.contains(key) : (" " + longer + " ").contains(" " + key + " "));
  }
}
