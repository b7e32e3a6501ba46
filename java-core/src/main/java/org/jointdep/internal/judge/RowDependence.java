package org.jointdep.internal.judge;

import static org.jointdep.internal.judge.Wording.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.ColumnKind;
import org.jointdep.Notice;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.run.Job;

/** Looks for plain signs that rows are not independent, which every p-value assumes. */
public final class RowDependence {
  private static final Set<String> SUBJECTS =
      Set.of("subject", "subj", "patient", "participant", "person", "respondent", "animal", "mrn");
  private static final Set<String> TIMES =
      Set.of(
          "t",
          "time",
          "date",
          "datetime",
          "timestamp",
          "year",
          "month",
          "week",
          "day",
          "hour",
          "quarter");

  private static final Set<String> OCCASIONS =
      Set.of("age", "visit", "wave", "period", "session", "trial", "occasion", "days", "weeks");

  /** An identifier such as arm_id with fewer values than this names groups, not subjects. */
  private static final int FEWEST_SUBJECTS = 5;

  /** Columns of words or codes that run in so many blocks mark clusters, whatever their name. */
  private static final int FEWEST_BLOCKS = 10;

  /** Only so many leading columns are examined for a structure that marks subjects. */
  private static final int MOST_EXAMINED = 40;

  private static final int FEWEST_EVEN = 10;
  private static final int FEWEST_SERIAL = 30;
  private static final int MOST_SERIAL = 20_000;
  private static final int FEWEST_LEVELS = 10;
  private static final int LAG = 4;

  private final List<JudgedColumn> all;
  private final List<JudgedColumn> used;
  private final List<JudgedColumn> allowedFor;
  private final Hints hints;
  private final int rows;

  RowDependence(
      List<JudgedColumn> all, List<JudgedColumn> used, List<JudgedColumn> allowedFor, Hints hints) {
    this.all = all;
    this.used = used;
    this.allowedFor = allowedFor;
    this.hints = hints;
    rows = all.get(0).levels().length;
  }

  /**
   * Whether a column's name suggests that it says whom a row is about.
   *
   * @param words some of its words, or "" if it has none
   */
  public static boolean isIdentifier(String name, String words) {
    String bare = SurveyTools.bare(name);
    // A school's subjects are words, and a study's are numbers or codes.
    if (bare.equals("subject") && !words.isEmpty() && words.chars().noneMatch(Character::isDigit)) {
      return false;
    }
    for (String ending : List.of("number", "no", "nr", "code", "id", "")) {
      if (bare.endsWith(ending)
          && SUBJECTS.contains(bare.substring(0, bare.length() - ending.length()))) {
        return true;
      }
    }
    return RoleInference.isLabelName(name);
  }

  /** With {@code complete}, only the rows without any gap were analysed. */
  List<Notice> warnings(boolean complete) {
    List<JudgedColumn> seen = new ArrayList<>(all);
    hints
        .identifiers()
        .forEach(
            (name, column) ->
                seen.add(
                    new ColumnTypeInference(List.of(name), Rules.NONE)
                        .column(name, column, Job.on(1))));
    List<Notice> warnings = new ArrayList<>(RowWeights.warnings(seen));
    boolean counted = warnings.stream().anyMatch(NoticeCode.LIKELY_COUNTS::is);
    List<JudgedColumn> early = seen.subList(0, counted ? 0 : Math.min(seen.size(), MOST_EXAMINED));
    // A column that merely looks like an identifier may be a trait of the one that is named.
    boolean named = seen.stream().anyMatch(c -> isIdentifier(c) && 2 * c.levelCount() <= rows);
    Optional<JudgedColumn> unnamed =
        early.stream()
            .filter(column -> !named && marksSubjects(column, early))
            .max(Comparator.comparingInt(JudgedColumn::levelCount));
    Stream.concat(seen.stream().filter(RowDependence::isIdentifier), unnamed.stream())
        .flatMap(identifier -> repeats(identifier, complete, 1).stream())
        .findFirst()
        .or(() -> series(seen))
        .ifPresent(warnings::add);
    return warnings;
  }

  /**
   * The signs in a table that is read in passes. Its random {@code sample} holds this {@code share}
   * of the rows and so few neighbours, which its {@code opening} rows supply.
   */
  public static List<Notice> ofLargeTable(
      JudgedTable sample,
      double share,
      JudgedTable opening,
      List<JudgedColumn> used,
      List<JudgedColumn> allowedFor) {
    RowDependence sampled = new RowDependence(sample.columns(), used, allowedFor, Hints.NONE);
    UnaryOperator<List<JudgedColumn>> same =
        some ->
            opening.columns().stream()
                .filter(own -> some.stream().anyMatch(column -> column.name().equals(own.name())))
                .toList();
    String where = " This was seen in the first " + Wording.count(opening.rows(), "row") + ".";
    return Stream.concat(
            sample.columns().stream()
                .filter(RowDependence::isIdentifier)
                .flatMap(identifier -> sampled.repeats(identifier, false, share).stream()),
            new RowDependence(
                    opening.columns(), same.apply(used), same.apply(allowedFor), Hints.NONE)
                .warnings(false).stream()
                    .filter(n -> NoticeCode.REPEATED_SUBJECTS.is(n) || NoticeCode.TIME_SERIES.is(n))
                    .map(
                        notice ->
                            new Notice(notice.code(), notice.columns(), notice.text() + where)))
        .limit(1)
        .toList();
  }

  /** Strata treat a subject's rows as exchangeable, which three visits in a row are not. */
  public static List<Notice> ofStrata(List<JudgedColumn> strata) {
    return strata.stream()
        .filter(
            c ->
                isIdentifier(c)
                    && c.levelCount() >= FEWEST_SUBJECTS
                    && c.margin().n() > 2 * c.levelCount())
        .limit(1)
        .map(
            column ->
                NoticeCode.REPEATED_SUBJECTS.about(
                    List.of(column.name()),
                    "Strata assume that the rows of each "
                        + quote(column.name())
                        + " are independent. If they are visits in time, p-values may be far too small: give it as cluster too."))
        .toList();
  }

  private static boolean isIdentifier(JudgedColumn column) {
    return isIdentifier(column.name(), column.labels().isEmpty() ? "" : column.labels().get(0));
  }

  /**
   * Subjects are words or codes, each of which is met once at most occasions, or fills one block of
   * rows. Sorting by a quantity makes blocks too, but in their numeric order.
   */
  private boolean marksSubjects(JudgedColumn column, List<JudgedColumn> others) {
    int count = column.levelCount();
    if (count < FEWEST_SUBJECTS || 2L * count > column.margin().n() || isOccasion(column)) {
      return false;
    }
    int[] level = column.levels();
    boolean blocks =
        IntStream.range(0, rows)
                .filter(row -> row == 0 || level[row] != level[row - 1])
                .limit(count + 1L)
                .count()
            == count;
    boolean shaped =
        (blocks && count >= FEWEST_BLOCKS && (!column.ordered() || sortedSteps(column) == 0))
            || others.stream()
                .anyMatch(
                    occasion ->
                        isOccasion(occasion)
                            && occasion.ordered()
                            && (long) count * occasion.levelCount() <= 1.5 * rows
                            && RowWeights.tellRowsApart(List.of(column, occasion)));
    return shaped && (!column.labels().isEmpty() || RowWeights.isWhole(column));
  }

  /** In a sample with this {@code share} of the rows, that share of the repeats is seen. */
  private Optional<Notice> repeats(JudgedColumn identifier, boolean complete, double share) {
    if (!identifier.margin().tied() || allowedFor.stream().anyMatch(c -> isWithin(c, identifier))) {
      return Optional.empty();
    }
    BitSet seen = new BitSet();
    int counted = 0;
    int needed = complete ? used.size() : Math.min(2, used.size());
    for (int row = 0; row < rows; row++) {
      int present = 0;
      for (int j = 0; j < used.size() && present < needed; j++) {
        present += used.get(j).levels()[row] >= 0 ? 1 : 0;
      }
      if (present == needed && identifier.levels()[row] >= 0) {
        seen.set(identifier.levels()[row]);
        counted++;
      }
    }
    int subjects = seen.cardinality();
    if (subjects < FEWEST_SUBJECTS || 20L * (counted - subjects) < share * counted) {
      return Optional.empty();
    }
    return Optional.of(
        NoticeCode.REPEATED_SUBJECTS.about(
            List.of(identifier.name()),
            ("Column " + quote(identifier.name()) + " repeats: ")
                + (Wording.count(counted, share < 1 ? "sampled row" : "row") + " share ")
                + Wording.count(subjects, "value")
                + ". If it marks subjects or sampling units, the rows are not independent and p-values may be far too small. The map and the dependence test take it as cluster."));
  }

  /** The doubt about a series, with the column that could be its time if there is one. */
  private Optional<Notice> series(List<JudgedColumn> seen) {
    Optional<JudgedColumn> clock =
        Stream.concat(
                seen.stream().filter(RowDependence::isTime),
                seen.stream().filter(column -> column.role() == Role.COUNTER))
            .filter(column -> column.ordered() && column.levelCount() == rows)
            .filter(
                column ->
                    isEven(column)
                        || IntStream.range(0, rows).allMatch(row -> column.levels()[row] == row))
            .findFirst();
    String name = clock.map(column -> quote(column.name())).orElse("");
    String sign = hints.timeSeries() ? "The rows are a time series" : serialSign();
    if (sign.isEmpty() && clock.filter(column -> isTime(column) && isEven(column)).isPresent()) {
      sign = "The rows follow each other at even steps of " + name + ", as in a time series";
    }
    return sign.isEmpty()
        ? Optional.empty()
        : Optional.of(
            NoticeCode.TIME_SERIES.about(
                clock.map(JudgedColumn::name).stream().toList(),
                sign
                    + ", so they may not be independent. Series that drift look related even when they are not. The map and the dependence test take "
                    + (name.isEmpty()
                        ? "a column that orders the rows, a time index or the time of a ts"
                        : name)
                    + " as time."));
  }

  /** Whether the values are evenly spaced, give or take the lengths of months. */
  private static boolean isEven(JudgedColumn column) {
    int[] first = column.ranks().firstRows();
    DoubleSummaryStatistics steps =
        IntStream.range(1, first.length)
            .mapToDouble(k -> column.value(first[k]) - column.value(first[k - 1]))
            .summaryStatistics();
    return first.length >= FEWEST_EVEN && steps.getMax() <= 1.15 * steps.getMin();
  }

  /** Whether each level of a column belongs to one subject, who is then allowed for. */
  private boolean isWithin(JudgedColumn column, JudgedColumn identifier) {
    if (column.name().equals(identifier.name())) {
      return true;
    }
    if (column.levelCount() != identifier.levelCount()) {
      return false;
    }
    int[] subject = column.ranks().firstRows();
    for (int row = 0; row < rows; row++) {
      int level = column.levels()[row];
      if (level >= 0 && identifier.levels()[subject[level]] != identifier.levels()[row]) {
        return false;
      }
    }
    return true;
  }

  /** One drifting column does no harm, unless it is set against another or against time. */
  private String serialSign() {
    if (rows < FEWEST_SERIAL) {
      return "";
    }
    List<String> drifting = new ArrayList<>();
    int clocks = 0;
    for (JudgedColumn column : used) {
      if (column.ordered() && column.levelCount() >= FEWEST_LEVELS) {
        if (sortedSteps(column) > 0) {
          clocks += isTime(column) ? 1 : 0;
        } else if (drifts(column)) {
          drifting.add(column.name());
        }
      }
    }
    if (drifting.isEmpty() || drifting.size() + clocks < Math.max(2, used.size() / 50)) {
      return "";
    }
    // In a table sorted by a measurement, whatever follows that measurement closely drifts too.
    boolean byValue = false;
    boolean byTime = false;
    for (JudgedColumn column : all) {
      if (column.role() == Role.VARIABLE && column.levelCount() >= FEWEST_LEVELS) {
        int steps = sortedSteps(column);
        byTime |= steps > 0 && isTime(column);
        byValue |= 4 * steps > Math.min(rows, MOST_SERIAL) && !isTime(column);
      }
    }
    return byValue && !byTime
        ? ""
        : "Neighbouring rows are alike in " + Wording.columns(drifting) + ", as in a time series";
  }

  private static boolean isTime(JudgedColumn column) {
    return column.declared() == ColumnKind.TIMES || TIMES.contains(firstWord(column));
  }

  private static boolean isOccasion(JudgedColumn column) {
    return isTime(column) || OCCASIONS.contains(firstWord(column));
  }

  private static String firstWord(JudgedColumn column) {
    String name = Wording.lower(column.name());
    int letters = 0;
    while (letters < name.length() && Character.isLetter(name.charAt(letters))) {
      letters++;
    }
    return name.substring(0, letters);
  }

  /** How often a column changes if it is sorted, perhaps within long groups, and otherwise 0. */
  private int sortedSteps(JudgedColumn column) {
    int rises = 0;
    int falls = 0;
    int last = -1;
    for (int row = 0; row < Math.min(rows, MOST_SERIAL); row++) {
      int level = column.levels()[row];
      if (level >= 0 && last >= 0) {
        rises += level > last ? 1 : 0;
        falls += level < last ? 1 : 0;
      }
      last = level < 0 ? last : level;
    }
    return 8 * Math.min(rises, falls) <= Math.max(rises, falls) ? rises + falls : 0;
  }

  /**
   * Sorting independent rows makes neighbours alike, but no more so than rows a few places apart.
   * In a series the differences grow with the distance, which must be long for a slow one.
   */
  private boolean drifts(JudgedColumn column) {
    int n = Math.min(column.margin().n(), MOST_SERIAL);
    double[] ranks = new double[n];
    for (int row = 0, k = 0; k < n; row++) {
      if (column.levels()[row] >= 0) {
        ranks[k++] = (double) column.margin().twiceMidRank(column.levels()[row]);
      }
    }
    double near = variance(ranks, 1);
    double correlation = 1 - near / (2 * variance(ranks, 0));
    return n >= FEWEST_SERIAL
        && correlation > Math.max(0.55, (4 + Math.log(used.size()) / 4) / Math.sqrt(n))
        && Math.max(variance(ranks, LAG), correlation > 0.9 ? variance(ranks, 3 * LAG) : 0)
            > near * Math.max(1.5, 1 + 5 / Math.sqrt(n));
  }

  /** The variance of the differences at a lag, or for lag 0 that of the values. */
  private static double variance(double[] values, int lag) {
    double sum = 0;
    double squares = 0;
    for (int k = lag; k < values.length; k++) {
      double step = values[k] - (lag == 0 ? values[0] : values[k - lag]);
      sum += step;
      squares += step * step;
    }
    int n = values.length - lag;
    return (squares - sum * sum / n) / n;
  }
}
