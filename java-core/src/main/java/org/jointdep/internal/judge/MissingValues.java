package org.jointdep.internal.judge;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.data.Ranks;

/** The words and codes that mean missing: the usual words, and what the caller adds. */
public final class MissingValues {
  private static final Set<String> USUAL =
      Set.of(
          "", "na", "n/a", "n.a.", "nan", "-nan", "null", "#n/a", "#na", ".", "<na>", "nat", "\\n");

  /** What statistical offices and archives print in place of a number. */
  private static final Set<String> MARKS =
      Set.of(
          "(x)", "[x]", "(d)", "(s)", "(na)", "[c]", "[u]", "[z]", "n/d", "s/d", "n/r", "n/c",
          "n.v.");

  private final Set<String> words = new HashSet<>();
  private final Set<Double> codes = new HashSet<>();

  MissingValues(List<String> na) {
    for (String word : na) {
      words.add(Wording.key(word));
      double code = NumberRange.plain(word);
      if (!Double.isNaN(code)) {
        codes.add(code);
      }
    }
  }

  /** Whether text is blank, or is how some program writes a missing value. */
  public static boolean isUsual(String text) {
    return USUAL.contains(Wording.lower(text.strip()));
  }

  /** Whether text is a spreadsheet's error in any language, such as #DIV/0! or #WERT!. */
  public static boolean isError(String text) {
    int last = text.length() - 1;
    return last > 2
        && text.charAt(0) == '#'
        && "!?".indexOf(text.charAt(last)) >= 0
        && text.chars().noneMatch(c -> Character.isLowerCase(c) || c == ' ');
  }

  /** Whether text would mean missing among numbers: ?, .., a dash, or a colon with its flags. */
  public static boolean isMark(String text) {
    String mark = Wording.lower(text.strip());
    return MARKS.contains(mark)
        || (mark.startsWith(":")
            && mark.length() <= 5
            && mark.chars().noneMatch(Character::isDigit))
        || (!mark.isEmpty() && mark.chars().allMatch(c -> "?.…·*_/-–—−".indexOf(c) >= 0));
  }

  /** What a note adds about marks that were read as missing, or "". */
  public static String doubt(Collection<String> marks) {
    return marks.stream().anyMatch(mark -> !mark.isEmpty() && "-–—−".contains(mark.strip()))
        ? " A dash can also mean zero or none; if it does here, replace it."
        : "";
  }

  /** Whether the caller declared a label missing. The code -999 also covers -999.0. */
  boolean covers(String label) {
    return !words.isEmpty()
        && (words.contains(Wording.key(label)) || codes.contains(NumberRange.plain(label)));
  }

  /** Makes gaps of the declared codes in a column of numbers. */
  Ranks remove(DeclaredColumn column, Ranks ranks) {
    if (codes.isEmpty()) {
      return ranks;
    }
    int[] rows = ranks.firstRows();
    int[] target = IntStream.range(0, rows.length).toArray();
    for (double code : codes) {
      for (int level = 0; level < rows.length; level++) {
        // Beyond 2^53 several integers share a double, and only the digits tell them apart.
        // The column may also have been stored in single precision.
        double value = column.value(rows[level]);
        if ((value == code || (code != Math.rint(code) && value == (float) code))
            && (Math.abs(code) < 0x1p53
                || words.contains(column.text(rows[level]))
                || column.text(rows[level]).equals(Double.toString(code)))) {
          target[level] = -1;
        }
      }
    }
    return ranks.recode(target);
  }
}
