package org.jointdep.internal.judge;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jointdep.ColumnKind;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.data.Margin;

/** Tells a column that measures something from one that only labels or files the rows. */
public final class RoleInference {
  private static final Set<String> LABEL_NAMES =
      Set.of("#", "no.", "nr.", "rowname", "rownames", "row.names", "row_names", "uuid", "guid");

  private static final Set<String> COUNTER_NAMES =
      Set.of(
          "row",
          "rownum",
          "rownumber",
          "rowno",
          "index",
          "idx",
          "obs",
          "counter",
          "seq",
          "no",
          "nr");

  /** With fewer rows, 1, 2, 3 may well be measurements and each category may occur once. */
  private static final int FEWEST_ROWS = 6;

  private final Set<String> surveyTool;

  RoleInference(List<String> names) {
    surveyTool = SurveyTools.ownColumns(names);
  }

  /** A column that the caller gave a rule for is meant as a variable. */
  Role of(String name, DeclaredColumn column, ColumnReading reading, boolean ruled) {
    Margin margin = reading.ranks().margin();
    if (!ruled && surveyTool.contains(name)) {
      return margin.levels() > 1 && !reading.mixed() ? Role.SURVEY_TOOL : fault(reading);
    }
    if (margin.levels() <= 1) {
      return fault(reading);
    }
    if (ruled) {
      return Role.VARIABLE;
    }
    if (isLabelName(name) || name.equals("...1")) {
      return Role.ROW_LABEL;
    }
    if (reading.mixed()) {
      return Role.MIXED;
    }
    if (margin.n() < FEWEST_ROWS) {
      return Role.VARIABLE;
    }
    if (!reading.ordered() && margin.levels() > 0.8 * margin.n()) {
      return Role.ROW_LABEL;
    }
    if (COUNTER_NAMES.contains(SurveyTools.bare(name)) && risesByWholeSteps(column)) {
      return Role.ROW_LABEL;
    }
    return countsRows(column) ? Role.COUNTER : Role.VARIABLE;
  }

  /** A counter keeps rising when some of its rows are removed. */
  private static boolean risesByWholeSteps(DeclaredColumn column) {
    for (int row = 1; row < column.size(); row++) {
      double step = column.value(row) - column.value(row - 1);
      if (!(step >= 1 && step == Math.rint(step))) {
        return false;
      }
    }
    return column.kind() == ColumnKind.NUMBERS;
  }

  private static Role fault(ColumnReading reading) {
    int levels = reading.ranks().margin().levels();
    return levels == 0 ? Role.EMPTY : levels == 1 ? Role.CONSTANT : Role.MIXED;
  }

  /** Accepts id, patient_id, PatientID and ID2, but not lipid or COVID. */
  public static boolean isLabelName(String name) {
    String lower = Wording.lower(name);
    return LABEL_NAMES.contains(lower)
        || lower.startsWith("unnamed: 0")
        || (lower.contains("id") && Forms.ID.matcher(name).matches());
  }

  /** Whether the values are 0, 1, 2, … or 1, 2, 3, … */
  public static boolean countsRows(double[] values) {
    return countsRows(DeclaredColumn.of(values, 0, values.length));
  }

  private static boolean countsRows(DeclaredColumn column) {
    if (column.kind() != ColumnKind.NUMBERS || column.size() < 2) {
      return false;
    }
    double first = column.value(0);
    for (int row = 0; row < column.size(); row++) {
      if (column.value(row) != first + row) {
        return false;
      }
    }
    return first == 0 || first == 1;
  }

  /** Compiled on first use. */
  private static final class Forms {
    static final Pattern ID =
        Pattern.compile(
            "(?i:id\\d*|id[-_. ].*|.*[-_. ]id|_id"
                + "|(?:patient|subject|usubj|subj|participant|person|sample|record|case|row|user)id)"
                + "|.*\\p{Ll}I[Dd]");
  }
}
