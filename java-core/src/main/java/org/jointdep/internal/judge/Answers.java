package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jointdep.ColumnKind;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.data.Ranks;
import org.jointdep.internal.describe.NoticeCode;

/** Turns the ways in which forms export "tick all that apply" into columns of no and yes. */
final class Answers {
  private static final Set<String> TICKS =
      Set.of(
          "x", "✓", "✔", "☑", "yes", "y", "true", "checked", "selected", "on", "ja", "oui", "sí");

  private static final String SEPARATORS = ";|\n,/+& ";

  /** The separators from here on also stand inside ordinary labels. */
  private static final int FIRST_DOUBTFUL = SEPARATORS.indexOf('/');

  private static final int MOST_ANSWERS = 50;

  /** Answers that fewer rows give were probably typed in, and count as one. */
  private static final int FEWEST_ROWS = 3;

  private Answers() {}

  /** A column of one value and blanks as no and yes if it is a tick box, and otherwise itself. */
  static JudgedColumn ticked(JudgedColumn column, List<JudgedColumn> neighbours) {
    if (!isOneOrBlank(column)) {
      return column;
    }
    String value = Wording.key(column.source().text(column.ranks().firstRows()[0]));
    boolean battery =
        neighbours.stream()
            .anyMatch(
                other -> isOneOrBlank(other) && other.name().regionMatches(0, column.name(), 0, 2));
    boolean named = value.length() > 2 && Wording.key(column.name()).contains(value);
    boolean tick =
        column.declared() == ColumnKind.NUMBERS
            ? battery && value.equals("1")
            : TICKS.contains(value) || named || (battery && column.declared().labelled());
    if (!tick) {
      return column;
    }
    int[] ticks = IntStream.of(column.levels()).map(level -> level + 1).toArray();
    return noOrYes(
        column.name(),
        Ranks.of(ticks, new int[] {0, 1}),
        Remark.note(
            "Read each blank in",
            " as a box that was not ticked. If the blanks are gaps, use unordered."));
  }

  private static boolean isOneOrBlank(JudgedColumn column) {
    return column.levelCount() == 1 && column.gaps() > 0;
  }

  /**
   * A column for each answer if the cells list several, and otherwise the column itself.
   *
   * @param taken the names of the table's columns
   * @param allowed whether columns may be added; if not, a warning says what they would be for
   */
  static List<JudgedColumn> split(JudgedColumn column, Set<String> taken, boolean allowed) {
    for (int s = 0; !column.ordered() && s < SEPARATORS.length(); s++) {
      Map<String, int[]> answers = answers(column, s);
      if (answers.isEmpty()) {
        continue;
      }
      if (!allowed) {
        return List.of(
            column.with(
                Remark.warning(
                    NoticeCode.SEVERAL_ANSWERS,
                    "The cells of",
                    " seem to list several answers, and each combination counts as a category,"
                        + " which hides links. Give each answer a column of its own.")));
      }
      Remark note =
          Remark.note(
              "Split " + Wording.quote(column.name()) + ", whose cells list several answers, into",
              ". To keep each combination as a category, use unordered.");
      List<JudgedColumn> parts = new ArrayList<>();
      answers.forEach(
          (answer, given) -> {
            String name = column.name() + " - " + answer;
            while (taken.contains(name)) {
              name += "_2";
            }
            parts.add(noOrYes(name, column.ranks().recode(given), note));
          });
      return parts;
    }
    return List.of(column);
  }

  /**
   * For each answer, which levels give it, or none. In a list of answers the same few recur in many
   * combinations and places. In "Paris, France" or "Yes, often" each part keeps its place.
   */
  private static Map<String, int[]> answers(JudgedColumn column, int s) {
    List<String> labels = column.labels();
    char separator = SEPARATORS.charAt(s);
    if (labels.stream().filter(label -> label.indexOf(separator) > 0).limit(3).count() < 3) {
      return Map.of();
    }
    Map<String, Integer> rows = new TreeMap<>();
    Set<String> first = new HashSet<>();
    Set<String> later = new HashSet<>();
    Set<Integer> lengths = new HashSet<>();
    for (int level = 0; level < labels.size(); level++) {
      List<String> parts = parts(labels.get(level), separator);
      if (new HashSet<>(parts).size() < parts.size() || rows.size() > 20 * MOST_ANSWERS) {
        return Map.of();
      }
      lengths.add(parts.size());
      for (int k = 0; k < parts.size(); k++) {
        rows.merge(parts.get(k), column.ranks().size(level), Integer::sum);
        (k == 0 ? first : later).add(parts.get(k));
      }
    }
    long mentions = rows.values().stream().mapToLong(count -> count).sum();
    if (10 * mentions < 11L * column.margin().n()) {
      return Map.of();
    }
    rows.values().removeIf(count -> count < FEWEST_ROWS);
    long moving = rows.keySet().stream().filter(first::contains).filter(later::contains).count();
    boolean doubtful = s >= FIRST_DOUBTFUL || lengths.size() == 1;
    if (rows.size() < 3
        || rows.size() > MOST_ANSWERS
        || 5 * rows.values().stream().mapToLong(count -> count).sum() < 4 * mentions
        || labels.size() <= (doubtful ? 2 : 1) * rows.size()
        || moving < Math.max(2, doubtful ? rows.size() / 2 : 0)
        || (s >= FIRST_DOUBTFUL && lengths.size() == 1)) {
      return Map.of();
    }
    Map<String, int[]> answers = new TreeMap<>();
    for (int level = 0; level < labels.size(); level++) {
      for (String part : parts(labels.get(level), separator)) {
        String answer = rows.containsKey(part) ? part : "(rare answers)";
        answers.computeIfAbsent(answer, key -> new int[labels.size()])[level] = 1;
      }
    }
    return answers;
  }

  /** Splits a label, but not inside round brackets. Python writes a list as ['a', 'b']. */
  private static List<String> parts(String label, char separator) {
    boolean list = label.startsWith("[") && label.endsWith("]");
    String text = (list ? label.substring(1, label.length() - 1) : label) + separator;
    List<String> parts = new ArrayList<>();
    for (int at = 0, from = 0, depth = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
      if (c == separator && (depth == 0 || at == text.length() - 1)) {
        String part = Wording.tidy(text.substring(from, at));
        boolean quoted = list && part.length() > 2 && "'\"".indexOf(part.charAt(0)) >= 0;
        if (!part.isEmpty()) {
          parts.add(quoted ? part.substring(1, part.length() - 1) : part);
        }
        from = at + 1;
      }
    }
    return parts;
  }

  private static JudgedColumn noOrYes(String name, Ranks ranks, Remark note) {
    boolean varies = ranks.margin().levels() == 2;
    List<String> labels = varies ? List.of("no", "yes") : List.of("yes");
    return new JudgedColumn(
        name,
        DeclaredColumn.of(ColumnKind.ORDERED, ranks.levels(), labels),
        new ColumnReading(ranks, true, labels, new double[0], false, List.of(note)),
        varies ? Role.VARIABLE : Role.CONSTANT);
  }
}
