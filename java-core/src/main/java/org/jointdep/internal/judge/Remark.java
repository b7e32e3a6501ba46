package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A sentence about a column, which is said once for all the columns that share it.
 *
 * @param warning whether it casts doubt on the result, rather than saying how the data were read
 * @param before the words before the columns' names
 * @param after the words after them
 */
record Remark(boolean warning, String before, String after) {
  static Remark note(String before, String after) {
    return new Remark(false, before, after);
  }

  static Remark warning(String before, String after) {
    return new Remark(true, before, after);
  }

  String about(List<String> names) {
    return before + " " + Wording.columns(names) + after;
  }

  static List<String> sentences(List<JudgedColumn> columns, boolean warnings) {
    Map<Remark, List<String>> shared = new LinkedHashMap<>();
    for (JudgedColumn column : columns) {
      for (Remark remark : column.remarks()) {
        if (remark.warning == warnings) {
          shared.computeIfAbsent(remark, r -> new ArrayList<>()).add(column.name());
        }
      }
    }
    List<String> sentences = new ArrayList<>();
    shared.forEach((remark, names) -> sentences.add(remark.about(names)));
    return sentences;
  }
}
