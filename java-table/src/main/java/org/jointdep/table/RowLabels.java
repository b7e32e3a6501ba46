package org.jointdep.table;

import java.util.Set;
import java.util.regex.Pattern;

/** Tells a column that only labels the rows from one that measures something. */
final class RowLabels {
  private static final Set<String> NAMES =
      Set.of("#", "no.", "nr.", "rowname", "rownames", "row.names", "row_names", "uuid", "guid");

  private RowLabels() {}

  /** Accepts id, patient_id, PatientID and ID2, but not lipid or COVID. */
  static boolean isLabelName(String name) {
    String lower = Phrases.lower(name);
    return NAMES.contains(lower)
        || lower.startsWith("unnamed: 0")
        || (lower.contains("id") && Forms.ID.matcher(name).matches());
  }

  /** Returns whether the values are 0, 1, 2, … or 1, 2, 3, … */
  static boolean countsRows(Column column) {
    if (!(column instanceof Column.Reals reals)) {
      return false;
    }
    double[] values = reals.values();
    for (int row = 0; row < values.length; row++) {
      if (values[row] != values[0] + row) {
        return false;
      }
    }
    return values.length > 1 && (values[0] == 0 || values[0] == 1);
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
