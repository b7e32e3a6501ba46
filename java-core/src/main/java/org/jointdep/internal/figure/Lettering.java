package org.jointdep.internal.figure;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jointdep.internal.present.ColumnNames;
import org.jointdep.internal.present.Words;

/** The room that text takes, known without a font. */
final class Lettering {
  /**
   * For each character from the space to the tilde, its width in eighteenths of an em, less 3.
   * Helvetica, Arial and Liberation Sans share these widths.
   */
  private static final String ASCII =
      "22377d90334823227777777777228887f99aa98ba2697cab9ba98a9e998222573776772771161c777736276a6663238";

  /** Leaves room for DejaVu Sans, which is wider, and all that some viewers have. */
  private static final double SLACK = 1.14;

  private Lettering() {}

  static double width(String text, double size) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int cells = ColumnNames.width(String.valueOf(c));
      ems +=
          c >= ' ' && c <= '~'
              ? (Character.digit(ASCII.charAt(c - ' '), 16) + 3) / 18.0
              : cells == 2 || c == '…' ? 1 : cells * (Character.isUpperCase(c) ? 0.8 : 0.65);
    }
    return SLACK * ems * size;
  }

  /** Each name in at most so many characters, or in as many more as keep it apart from the rest. */
  static UnaryOperator<String> shortened(Collection<String> names, int longest) {
    Map<String, String> labels = new HashMap<>();
    for (int room = longest; !labels.keySet().containsAll(names); room += longest / 2) {
      int most = room;
      Map<String, Long> uses =
          names.stream()
              .distinct()
              .collect(groupingBy(name -> ColumnNames.cut(name, most), counting()));
      for (String name : names) {
        String cut = ColumnNames.cut(name, most);
        if (cut.equals(name) || uses.getOrDefault(cut, 0L) == 1) {
          labels.putIfAbsent(name, cut);
        }
      }
    }
    return name -> labels.getOrDefault(name, name);
  }

  /** Two decimals, with a true minus sign. */
  static String decimal(double value) {
    return Words.fixed(value, 2).replace('-', '−');
  }
}
