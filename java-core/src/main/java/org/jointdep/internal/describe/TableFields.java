package org.jointdep.internal.describe;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Turns a list of objects into the columns of a table. */
public final class TableFields<T> {
  private final List<T> rows;
  private final Fields columns = new Fields();

  public TableFields(List<T> rows) {
    this.rows = rows;
  }

  public Fields columns() {
    return columns;
  }

  public TableFields<T> numbers(String name, ToDoubleFunction<T> cell) {
    columns.numbers(name, rows.stream().mapToDouble(cell).toArray());
    return this;
  }

  public TableFields<T> integers(String name, ToIntFunction<T> cell) {
    columns.integers(name, rows.stream().mapToInt(cell).toArray());
    return this;
  }

  public TableFields<T> flags(String name, Predicate<T> cell) {
    boolean[] flags = new boolean[rows.size()];
    for (int i = 0; i < flags.length; i++) {
      flags[i] = cell.test(rows.get(i));
    }
    columns.flags(name, flags);
    return this;
  }

  public TableFields<T> strings(String name, Text<T> cell) {
    columns.strings(name, rows.stream().map(cell::of).toList());
    return this;
  }

  public TableFields<T> numberLists(String name, Function<T, double[]> cell) {
    columns.numberLists(name, rows.stream().map(cell).toList());
    return this;
  }

  public TableFields<T> stringLists(String name, Function<T, List<String>> cell) {
    columns.stringLists(name, rows.stream().map(cell).toList());
    return this;
  }

  /** A row's text, or null. */
  public interface Text<T> {
    @Nullable String of(T row);
  }
}
