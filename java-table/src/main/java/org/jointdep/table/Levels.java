package org.jointdep.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The distinct words of a column, as long as they are few. Letter case does not count. */
final class Levels {
  private static final int MOST = 8;
  private static final Set<String> YES = Set.of("yes", "y", "true", "t");
  private static final Set<String> NO = Set.of("no", "n", "false", "f");

  /** Words that come first although the alphabet has their opposite first. */
  private static final Set<String> LOWER =
      Set.of(
          "-", "-ve", "low", "small", "short", "before", "pre", "control", "placebo", "nein",
          "none", "never");

  private final Map<String, String> spellings = new LinkedHashMap<>();

  void add(Row row, int cell) {
    if (spellings.size() <= MOST) {
      String text = row.text(cell);
      spellings.putIfAbsent(key(text), text);
    }
  }

  static String key(String text) {
    String word = Phrases.lower(Names.tidy(NumberCell.toAscii(text)));
    return word.length() > 1 && word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
  }

  private boolean isYesOrNo() {
    return spellings.size() <= MOST
        && spellings.keySet().stream().allMatch(word -> YES.contains(word) || NO.contains(word));
  }

  /** Returns whether there are at most two values, all the ways to say yes being one. */
  boolean areFew() {
    return spellings.size() <= 2 || isYesOrNo();
  }

  /** Returns the keys of the words that count as 1. The others count as 0. */
  Set<String> upper() {
    if (isYesOrNo()) {
      return YES;
    }
    List<String> words = new ArrayList<>(spellings.keySet());
    words.sort(
        Comparator.comparing((String word) -> !LOWER.contains(word))
            .thenComparing(Comparator.naturalOrder()));
    return Set.of(words.get(words.size() - 1));
  }

  /** Returns, say, "'F' as 0 and 'M' as 1", or "" if the order is plain or there is none. */
  String coding() {
    if (isYesOrNo() || spellings.size() != 2) {
      return "";
    }
    List<String> keys = List.copyOf(spellings.keySet());
    List<String> words = List.copyOf(spellings.values());
    int high = upper().contains(keys.get(0)) ? 0 : 1;
    return Phrases.quote(words.get(1 - high))
        + " as 0 and "
        + Phrases.quote(words.get(high))
        + " as 1";
  }

  /** Returns the first few words, in quotes. */
  String examples() {
    return String.join(", ", spellings.values().stream().limit(3).map(Phrases::quote).toList());
  }
}
