package org.jointdep.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.ColumnKind;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.CellReader.Kind;
import org.jointdep.table.ReadOptions.Decimal;
import org.jspecify.annotations.Nullable;

/** Keeps a column's cells as labels, for the library to judge. */
final class WordLoader extends ColumnLoader {
  /** A short string and its entry in a map. */
  private static final int LABEL_BYTES = 120;

  private final List<String> categories;
  private final @Nullable Decimal decimal;
  private Map<String, Integer> labels = new LinkedHashMap<>();
  private int[] codes = {};

  /**
   * @param categories the order that the file declares, or none
   * @param decimal the mark of the numbers among the cells, which are then written plainly
   */
  WordLoader(ColumnSurvey survey, List<String> categories, @Nullable Decimal decimal) {
    super(survey, null);
    this.categories = categories;
    this.decimal = decimal;
  }

  @Override
  int bytesPerRow() {
    return Integer.BYTES + (survey.hasManyWords() ? LABEL_BYTES : 0);
  }

  @Override
  void allocate(int rows) {
    codes = new int[rows];
    Arrays.fill(codes, -1);
    categories.forEach(category -> labels.putIfAbsent(category.strip(), labels.size()));
  }

  @Override
  void store(int index, Row row, CellReader cells) {
    String label = row.text(survey.position());
    if (row.is(survey.position(), Row.TIME)) {
      label = SheetGrid.time(row, survey.position());
    } else if (decimal != null) {
      Kind kind = cells.read(row, survey.position());
      if ((kind == Kind.NUMBER || kind == Kind.BOUND) && !isPlain(label, decimal)) {
        String number = Wording.number(cells.number.toDouble(decimal));
        String unit = cells.number.unit();
        label =
            label.substring(0, CellReader.signs(label))
                + number
                + (unit.isEmpty() || unit.startsWith("-") ? unit : " " + unit);
      }
    }
    Integer known = labels.putIfAbsent(label, labels.size());
    codes[index] = known == null ? labels.size() - 1 : known;
  }

  private static boolean isPlain(String label, Decimal decimal) {
    String plain = decimal == Decimal.POINT ? "<>=-0123456789." : "<>=-0123456789";
    return !label.endsWith("-") && label.chars().allMatch(c -> plain.indexOf(c) >= 0);
  }

  @Override
  Column finish() {
    ColumnKind kind = categories.isEmpty() ? ColumnKind.TEXT : ColumnKind.ORDERED;
    Column column = new Column.Words(survey.name(), kind, codes, List.copyOf(labels.keySet()));
    labels = new LinkedHashMap<>();
    return column;
  }
}
