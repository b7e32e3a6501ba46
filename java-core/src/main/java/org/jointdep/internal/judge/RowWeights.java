package org.jointdep.internal.judge;

import static org.jointdep.internal.judge.Wording.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jointdep.ColumnKind;
import org.jointdep.Notice;
import org.jointdep.internal.describe.NoticeCode;

/**
 * Looks for a column that says how many cases, or how much of a population, each row stands for.
 */
final class RowWeights {
  private static final Set<String> COUNTS =
      Set.of("freq", "frequency", "fr", "f", "count", "counts", "n", "fweight");

  /** Names that surveys give their weights, in lower case and without punctuation. */
  private static final String WEIGHTS =
      "pw|ipw|iptw|wt(int|mec|ss|fa).*|(fnl|final)wgt"
          + "|(p|d|an|psp|samp|sampling|survey|svy|design|per|hh|raked?)(weights?|wgh?t|wt)";

  /** These may as well be a body's weight, unless their mean is 1. */
  private static final String ANY_WEIGHT = ".*(weights?|wgh?t|wt)";

  private RowWeights() {}

  /** At most one notice of each kind. */
  static List<Notice> warnings(List<JudgedColumn> columns) {
    List<Notice> warnings = new ArrayList<>();
    List<JudgedColumn> amounts =
        columns.stream()
            .filter(c -> c.declared() == ColumnKind.NUMBERS && c.labels().isEmpty())
            .filter(c -> c.levelCount() > 1 && c.role() != Role.COUNTER)
            .toList();
    amounts.stream()
        .filter(column -> isCounts(column, columns))
        .findFirst()
        .map(
            column ->
                NoticeCode.LIKELY_COUNTS.about(
                    List.of(column.name()),
                    "Column "
                        + quote(column.name())
                        + " looks like a count of cases, but each row is taken as one case, which hides the links among the others. The map and the dependence test take it as counts."))
        .ifPresent(warnings::add);
    // Beside pl, pw is a petal's width.
    boolean petals = columns.stream().anyMatch(column -> column.name().equalsIgnoreCase("pl"));
    amounts.stream()
        .filter(column -> !petals && isWeights(column))
        .findFirst()
        .map(
            column ->
                NoticeCode.LIKELY_WEIGHTS.about(
                    List.of(column.name()),
                    "Column "
                        + quote(column.name())
                        + " looks like sampling weights. Unweighted, the answer describes the sample and not the population. The map and the dependence test take it as weights."))
        .ifPresent(warnings::add);
    return warnings;
  }

  /** A table of counts has one row for each combination of the other columns, which are coarse. */
  private static boolean isCounts(JudgedColumn column, List<JudgedColumn> columns) {
    if (!COUNTS.contains(SurveyTools.bare(column.name())) || !isWhole(column)) {
      return false;
    }
    List<JudgedColumn> others =
        columns.stream().filter(c -> !c.equals(column) && c.role() == Role.VARIABLE).toList();
    int rows = column.levels().length;
    return others.size() >= 2
        && others.stream().allMatch(other -> 2 * other.levelCount() <= rows)
        && others.stream().filter(other -> other.labels().isEmpty()).allMatch(RowWeights::isWhole)
        && tellRowsApart(others);
  }

  private static boolean isWeights(JudgedColumn column) {
    String name = SurveyTools.bare(column.name());
    if (!name.contains("w") || !(name.matches(WEIGHTS) || name.matches(ANY_WEIGHT))) {
      return false;
    }
    var values =
        IntStream.range(0, column.levels().length)
            .mapToDouble(column::value)
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    return values.getMin() >= 0
        && (name.matches(WEIGHTS) || Math.abs(values.getAverage() - 1) < 0.01);
  }

  /** Whether every value is 0, 1, 2 or the like. */
  static boolean isWhole(JudgedColumn column) {
    return IntStream.range(0, column.levels().length)
        .mapToDouble(column::value)
        .noneMatch(value -> value < 0 || value > Math.floor(value));
  }

  /** Whether no two rows agree in all these columns. */
  static boolean tellRowsApart(List<JudgedColumn> columns) {
    Set<List<Integer>> seen = new HashSet<>();
    int rows = Math.min(columns.get(0).levels().length, 20_000);
    return IntStream.range(0, rows)
        .allMatch(row -> seen.add(columns.stream().map(column -> column.levels()[row]).toList()));
  }
}
