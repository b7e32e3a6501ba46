package org.jointdep.polyglot;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.graalvm.polyglot.Value;
import org.jointdep.InputException;
import org.jspecify.annotations.Nullable;

/** Turns one column of a script's values into doubles of the same order, with NaN for missing. */
final class ScriptColumn {
  /** No finite double, and no integer that a script can hold, reaches it. */
  private static final BigDecimal INFINITE =
      BigDecimal.ONE.scaleByPowerOfTen(Integer.MAX_VALUE / 2);

  private enum Kind {
    NUMBER,
    DATE,
    TEXT
  }

  private record Cell(Kind kind, BigDecimal number, String text) {}

  private ScriptColumn() {}

  static void read(String name, List<Value> values, double[] target, int offset) {
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      if (!value.fitsInDouble() && !value.isNull() && !value.isBoolean()) {
        rank(name, values, target, offset);
        return;
      }
      target[offset + i] = ScriptValues.number(name, value);
    }
  }

  /** Large integers, dates and text have no exact double, but their ranks do. */
  private static void rank(String name, List<Value> values, double[] target, int offset) {
    TreeMap<Cell, List<Integer>> rows =
        new TreeMap<>(Comparator.comparing(Cell::number).thenComparing(Cell::text));
    for (int i = 0; i < values.size(); i++) {
      Cell cell = cell(name, i, values.get(i));
      target[offset + i] = Double.NaN;
      if (cell == null) {
        continue;
      }
      if (!rows.isEmpty() && rows.firstKey().kind != cell.kind) {
        throw new InputException(
            "Column '%s' mixes numbers, dates or text, first in row %s.".formatted(name, i + 1));
      }
      rows.computeIfAbsent(cell, key -> new ArrayList<>()).add(i);
      if (cell.kind == Kind.TEXT && rows.size() > 2) {
        throw new InputException(
            "Column '" + name + "' is text with more than two values, which have no order.");
      }
    }
    int rank = 0;
    for (List<Integer> tied : rows.values()) {
      for (int i : tied) {
        target[offset + i] = rank;
      }
      rank++;
    }
  }

  private static @Nullable Cell cell(String name, int row, Value value) {
    if (value.isNull() || value.isBoolean() || value.fitsInDouble()) {
      double number = ScriptValues.number(name, value);
      return Double.isNaN(number) ? null : new Cell(Kind.NUMBER, exact(number), "");
    } else if (value.fitsInBigInteger()) {
      return new Cell(Kind.NUMBER, new BigDecimal(value.asBigInteger()), "");
    } else if (value.isString()) {
      return new Cell(Kind.TEXT, BigDecimal.ZERO, value.asString());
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
    return new Cell(Kind.DATE, seconds, "");
  }
}
