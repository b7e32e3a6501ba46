package org.jointdep.table;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jointdep.table.ReadOptions.DateOrder;
import org.jointdep.table.ReadOptions.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * What a column may go by when its own cells leave their reading open.
 *
 * @param decimal the decimal mark on which all columns that show one agree
 * @param dateOrder the order of dates on which all columns that show one agree
 */
record Conventions(
    Grid grid,
    ReadOptions options,
    Selection.Use use,
    @Nullable Decimal decimal,
    @Nullable DateOrder dateOrder) {

  static Conventions of(
      Grid grid, ReadOptions options, Selection.Use use, List<ColumnSurvey> surveys) {
    return new Conventions(
        grid,
        options,
        use,
        agreed(surveys, ColumnSurvey::decimalEvidence),
        agreed(surveys, ColumnSurvey::dateEvidence));
  }

  private static <T> @Nullable T agreed(
      List<ColumnSurvey> surveys, Function<ColumnSurvey, @Nullable T> evidence) {
    List<T> shown = surveys.stream().map(evidence).filter(Objects::nonNull).distinct().toList();
    return shown.size() == 1 ? shown.get(0) : null;
  }
}
