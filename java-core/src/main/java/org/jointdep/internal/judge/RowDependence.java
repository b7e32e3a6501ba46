package org.jointdep.internal.judge;

import static org.jointdep.internal.judge.Wording.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jointdep.ColumnKind;
import org.jointdep.Notice;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.run.Job;

/** Looks for plain signs that rows are not independent, which every p-value assumes. */
public final class RowDependence {
  private static final Set<String> SUBJECTS =
      Set.of("subject", "subj", "patient", "participant", "person", "respondent", "animal", "mrn");
  private static final Set<String> TIMES =
      Set.of("t", "time", "date", "datetime", "timestamp", "year", "month", "week", "day", "hour");

  /** An identifier such as arm_id with fewer values than this names groups, not subjects. */
  private static final int FEWEST_SUBJECTS = 5;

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
    List<JudgedColumn> identifiers = new ArrayList<>();
    for (JudgedColumn column : all) {
      if (isIdentifier(column.name(), column.labels().isEmpty() ? "" : column.labels().get(0))) {
        identifiers.add(column);
      }
    }
    hints
        .identifiers()
        .forEach(
            (name, column) -> {
              if (isIdentifier(name, column.labels().isEmpty() ? "" : column.labels().get(0))) {
                identifiers.add(
                    new ColumnTypeInference(List.of(name), Rules.NONE)
                        .column(name, column, Job.on(1)));
              }
            });
    for (JudgedColumn identifier : identifiers) {
      String warning = repeats(identifier, complete);
      if (!warning.isEmpty()) {
        return List.of(NoticeCode.REPEATED_SUBJECTS.about(List.of(identifier.name()), warning));
      }
    }
    String sign = hints.timeSeries() ? "The rows are a time series" : serialSign();
    return sign.isEmpty()
        ? List.of()
        : List.of(
            NoticeCode.TIME_SERIES.say(
                sign
                    + ", so they may not be independent. Series that drift look related even when they"
                    + " are not, and p-values are then too small. Analyse the changes from row to row,"
                    + " or rows far apart."));
  }

  private String repeats(JudgedColumn identifier, boolean complete) {
    if (!identifier.margin().tied() || allowedFor.stream().anyMatch(c -> isWithin(c, identifier))) {
      return "";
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
    if (subjects < FEWEST_SUBJECTS || 20L * (counted - subjects) < counted) {
      return "";
    }
    return "Column "
        + quote(identifier.name())
        + " repeats: "
        + Wording.count(counted, "row")
        + " share "
        + Wording.count(subjects, "value")
        + ", so the rows are not independent and p-values may be far too small. Keep one row for"
        + " each, or make it the strata of dependence_test or dependence_map.";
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
    String name = Wording.lower(column.name());
    int letters = 0;
    while (letters < name.length() && Character.isLetter(name.charAt(letters))) {
      letters++;
    }
    return column.declared() == ColumnKind.TIMES || TIMES.contains(name.substring(0, letters));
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
   * In a series the differences grow with the distance.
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
        && variance(ranks, LAG) > near * Math.max(1.5, 1 + 5 / Math.sqrt(n));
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
