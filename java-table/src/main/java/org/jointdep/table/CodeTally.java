package org.jointdep.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.CellReader.Kind;
import org.jointdep.table.ReadOptions.Decimal;

/**
 * Collects the values of a numeric column with value labels, to see whether they are categories.
 */
final class CodeTally {
  /** A column with more different values is read as numbers. */
  private static final int MOST_CODES = 20_000;

  private final DeclaredVariable variable;
  private final Map<Object, String> labels;
  private double[] codes = {};
  private int size;
  private int unlabelled;

  CodeTally(DeclaredVariable variable) {
    this.variable = variable;
    labels = variable.valueLabels;
  }

  /** Counts a value, which must not be a negative zero. */
  void add(double value) {
    int at = isFull() ? -1 : -1 - Arrays.binarySearch(codes, 0, size, value);
    if (at >= 0) {
      codes = size == codes.length ? Arrays.copyOf(codes, 2 * size + 4) : codes;
      System.arraycopy(codes, at, codes, at + 1, size++ - at);
      codes[at] = value;
      unlabelled += labels.containsKey(value) ? 0 : 1;
    }
  }

  private boolean isFull() {
    return size > MOST_CODES || (size > 2 && 3L * unlabelled > labels.size());
  }

  /** Returns the number of different values, which is exact up to 3. */
  int size() {
    return size;
  }

  /**
   * Labels for a few values only anchor a scale or mark exceptions. Two values have an order of a
   * kind, and keep that of their codes.
   */
  ColumnKind kind() {
    if (isFull() || size == 0) {
      return ColumnKind.NUMBERS;
    }
    if (variable.nominal && size > 2 && 4 * unlabelled <= size) {
      return ColumnKind.UNORDERED;
    }
    return unlabelled == 0 ? ColumnKind.ORDERED : ColumnKind.NUMBERS;
  }

  /** Returns a different label for each value, from low to high. */
  List<String> labels(UnaryOperator<String> decoder) {
    List<String> shown = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int k = 0; k < size; k++) {
      String code = Wording.number(codes[k]);
      String label = Wording.tidy(decoder.apply(labels.getOrDefault(codes[k], "")));
      label = label.isEmpty() ? code : label;
      while (!taken.add(Wording.key(label))) {
        label += " (" + code + ")";
      }
      shown.add(label);
    }
    return List.copyOf(shown);
  }

  /** Returns a loader that stores each value as its position among the labels. */
  ColumnLoader loader(ColumnSurvey survey, List<String> shown) {
    return new ColumnLoader(survey, Kind.NUMBER) {
      private int[] positions = {};

      @Override
      int bytesPerRow() {
        return Integer.BYTES;
      }

      @Override
      void allocate(int rows) {
        positions = new int[rows];
        Arrays.fill(positions, -1);
      }

      @Override
      void store(int index, Row row, CellReader cells) {
        positions[index] =
            Arrays.binarySearch(codes, 0, size, cells.number.toDouble(Decimal.POINT));
        if (positions[index] < 0) {
          throw new InputException("the file changed while it was being read");
        }
      }

      @Override
      Column finish() {
        return new Column.Words(survey.name(), CodeTally.this.kind(), positions, shown);
      }
    };
  }
}
