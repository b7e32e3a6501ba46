package org.jointdep.table;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jointdep.internal.judge.TwoValues;
import org.jointdep.internal.judge.Wording;

/** The distinct words of a column, as long as they are few. Letter case does not count. */
final class Vocabulary {
  private static final int MOST = 64;

  private final Set<String> texts = new HashSet<>();
  private final Map<String, String> spellings = new LinkedHashMap<>();

  void add(Row row, int cell) {
    if (!isLarge()) {
      String text = row.text(cell);
      if (!texts.contains(text)) {
        spellings.putIfAbsent(Wording.key(text), text);
        if (texts.size() < 4 * MOST) {
          texts.add(text);
        }
      }
    }
  }

  /** Returns whether there are more words than any scale has. */
  boolean isLarge() {
    return spellings.size() > MOST;
  }

  /** Returns whether there are at most two values, all the ways to say yes being one. */
  boolean areFew() {
    return TwoValues.fit(spellings.keySet());
  }

  /** Returns the first few words, in quotes. */
  String examples() {
    return Wording.quoted(spellings.values().stream().limit(3).toList());
  }
}
