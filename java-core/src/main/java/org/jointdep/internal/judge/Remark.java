package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.Notice;
import org.jointdep.internal.describe.NoticeCode;
import org.jspecify.annotations.Nullable;

/**
 * A sentence about a column, which is said once for all the columns that share it.
 *
 * @param code the kind of doubt that it casts on the result, or null if it says how data were read
 * @param before the words before the columns' names
 * @param after the words after them
 */
record Remark(@Nullable NoticeCode code, String before, String after) {
  static Remark note(String before, String after) {
    return new Remark(null, before, after);
  }

  static Remark warning(NoticeCode code, String before, String after) {
    return new Remark(code, before, after);
  }

  String about(List<String> names) {
    return before + " " + Wording.columns(names) + after;
  }

  static List<String> notes(List<JudgedColumn> columns) {
    List<String> notes = new ArrayList<>();
    shared(columns)
        .forEach(
            (remark, names) -> {
              if (remark.code == null) {
                notes.add(remark.about(names));
              }
            });
    return notes;
  }

  static List<Notice> warnings(List<JudgedColumn> columns) {
    List<Notice> warnings = new ArrayList<>();
    shared(columns)
        .forEach(
            (remark, names) -> {
              if (remark.code != null) {
                warnings.add(remark.code.about(names, remark.about(names)));
              }
            });
    return warnings;
  }

  private static Map<Remark, List<String>> shared(List<JudgedColumn> columns) {
    Map<Remark, List<String>> shared = new LinkedHashMap<>();
    for (JudgedColumn column : columns) {
      for (Remark remark : column.remarks()) {
        shared.computeIfAbsent(remark, r -> new ArrayList<>()).add(column.name());
      }
    }
    return shared;
  }
}
