package org.jointdep.polyglot;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graalvm.polyglot.Value;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.internal.facade.Call;
import org.jspecify.annotations.Nullable;

/** Sends one column of a script's values as doubles of the same order, with NaN for missing. */
final class ScriptColumn {
  /** No finite double, and no integer that a script can hold, reaches it. */
  private static final BigDecimal INFINITE =
      BigDecimal.ONE.scaleByPowerOfTen(Integer.MAX_VALUE / 2);

  private record Cell(ColumnKind kind, BigDecimal number, String text) {}

  private ScriptColumn() {}

  /** Sets the column's values, and its labels if it is text. */
  static ColumnKind send(String name, List<Value> values, Call call) {
    double[] numbers = new double[values.size()];
    call.setNumbers("values", numbers);
    for (int i = 0; i < numbers.length; i++) {
      Value value = values.get(i);
      if (!value.fitsInDouble() && !value.isNull() && !value.isBoolean()) {
        return rank(name, values, numbers, call);
      }
      numbers[i] = ScriptValues.number(name, value);
    }
    return ColumnKind.NUMBERS;
  }

  /** Large integers, dates and text have no exact double, but their ranks do. */
  private static ColumnKind rank(String name, List<Value> values, double[] ranks, Call call) {
    TreeMap<Cell, List<Integer>> rows =
        new TreeMap<>(Comparator.comparing(Cell::number).thenComparing(Cell::text));
    for (int i = 0; i < values.size(); i++) {
      Cell cell = cell(name, i, values.get(i));
      ranks[i] = Double.NaN;
      if (cell == null) {
        continue;
      }
      if (!rows.isEmpty() && rows.firstKey().kind != cell.kind) {
        throw new InputException(
            "Column '%s' mixes numbers, dates or text, first in row %s.".formatted(name, i + 1));
      }
      rows.computeIfAbsent(cell, key -> new ArrayList<>()).add(i);
    }
    double key = -1;
    double last = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Cell, List<Integer>> tied : rows.entrySet()) {
      // Dates keep their seconds, which give a series its steps, but never come to tie.
      Cell cell = tied.getKey();
      key =
          cell.kind == ColumnKind.TIMES
              ? Math.max(cell.number.doubleValue(), Math.nextUp(last))
              : key + 1;
      last = key;
      for (int i : tied.getValue()) {
        ranks[i] = key;
      }
    }
    if (rows.isEmpty() || rows.firstKey().kind != ColumnKind.TEXT) {
      // As numbers, ranks would be taken for a row counter.
      return ColumnKind.TIMES;
    }
    call.setStrings("labels", rows.keySet().stream().map(Cell::text).toArray(String[]::new));
    return ColumnKind.TEXT;
  }

  private static @Nullable Cell cell(String name, int row, Value value) {
    if (value.isNull() || value.isBoolean() || value.fitsInDouble()) {
      double number = ScriptValues.number(name, value);
      return Double.isNaN(number) ? null : new Cell(ColumnKind.NUMBERS, exact(number), "");
    } else if (value.fitsInBigInteger()) {
      return new Cell(ColumnKind.NUMBERS, new BigDecimal(value.asBigInteger()), "");
    } else if (value.isString()) {
      return new Cell(ColumnKind.TEXT, BigDecimal.ZERO, value.asString());
    } else if (value.isDate()) {
      return date(value);
    } else if (value.canInvokeMember("getTime")
        && Double.isNaN(ScriptValues.number(name, value.invokeMember("getTime")))) {
      return null; // JavaScript's invalid date.
    }
    throw new InputException(
        "Column '%s' has a value %s in row %s, which has no order."
            .formatted(name, ScriptValues.kind(value), row + 1));
  }

  private static BigDecimal exact(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number)
        : number > 0 ? INFINITE : INFINITE.negate();
  }

  private static Cell date(Value value) {
    Instant instant =
        value.isInstant()
            ? value.asInstant()
            : value
                .asDate()
                .atTime(value.isTime() ? value.asTime() : LocalTime.MIDNIGHT)
                .toInstant(ZoneOffset.UTC);
    BigDecimal seconds =
        BigDecimal.valueOf(instant.getEpochSecond()).add(BigDecimal.valueOf(instant.getNano(), 9));
    return new Cell(ColumnKind.TIMES, seconds, "");
  }
}
