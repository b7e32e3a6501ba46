package org.jointdep.internal.present;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.internal.describe.Fields;

/** A result in the words of a paper. */
public final class Manuscripts {
  private static final int MOST_NAMES = 6;

  private Manuscripts() {}

  /** What the numbers allow for, in a sentence for a caption, or "" if nothing. */
  public static String conditions(Fields result) {
    List<String> parts = new ArrayList<>();
    String[][] phrases = {
      {"strata", "are within strata of "},
      {"given", "allow for "},
      {"cluster", "allow for clusters of "},
      {"weights", "are weighted by "},
      {"counts", "count each row by "},
      {"time", "are of what each series' own past leaves unexplained, in the order of "}
    };
    for (String[] phrase : phrases) {
      if (!result.strings(phrase[0]).isEmpty()) {
        parts.add(phrase[1] + ColumnNames.and(result.strings(phrase[0]), MOST_NAMES));
      }
    }
    return parts.isEmpty()
        ? ""
        : ColumnNames.plain("The statistics " + String.join("; ", parts) + ".");
  }
}
