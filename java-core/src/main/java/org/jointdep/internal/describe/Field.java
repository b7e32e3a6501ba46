package org.jointdep.internal.describe;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value of a result: a scalar, a list, a list of lists, an object or a table. Arrays are
 * shared, never copied or changed. A table's column is a list, or a list of lists if its cells are
 * lists.
 *
 * @param depth 0 for a scalar, 1 for a list, 2 for a list of lists
 * @param values a {@code double[]}, {@code long[]} or {@code String[]} with all items one after
 *     another, the {@link Fields} of an object or a table, or null if it was not computed. An item
 *     that was not computed is NaN or null, and an inner list that was not is empty.
 * @param ends where each inner list ends among the values
 * @param blankInFiles whether JSON and CSV have null here, where the bindings have the value
 */
@SuppressWarnings("ArrayRecordComponent")
public record Field(
    Type type, int depth, @Nullable Object values, int[] ends, boolean blankInFiles) {
  /** What the items are. Integers and booleans (0 or 1) may be held as doubles. */
  public enum Type {
    NUMBER,
    INTEGER,
    BOOLEAN,
    STRING,
    OBJECT,
    TABLE
  }

  Field(Type type, int depth, @Nullable Object values) {
    this(type, depth, values, new int[0], false);
  }

  public boolean isNull() {
    return values == null;
  }

  /** All items, or none if they are not numbers. */
  public double[] numbers() {
    if (values instanceof long[] exact) {
      return new double[] {(double) exact[0]};
    }
    return values instanceof double[] numbers ? numbers : new double[0];
  }

  /** All items, or none if they are not text. */
  public @Nullable String[] strings() {
    return values instanceof String[] strings ? strings : new String[0];
  }

  /** The members of an object or the columns of a table; none for anything else. */
  public Fields members() {
    return values instanceof Fields fields ? fields : new Fields();
  }

  /** How many items a list has, how many lists a list of lists, or how many rows a table. */
  public int size() {
    if (type == Type.TABLE) {
      return members().rows();
    }
    return depth == 2 ? ends.length : type == Type.STRING ? strings().length : numbers().length;
  }

  /** Item k as a Double, Long, Boolean or String, inner list k as a list of those, or null. */
  public @Nullable Object at(int k) {
    if (depth < 2) {
      return item(k);
    }
    @Nullable Object[] items = new Object[ends[k] - start(k)];
    for (int i = 0; i < items.length; i++) {
      items[i] = item(start(k) + i);
    }
    return items.length == 0 ? null : Arrays.asList(items);
  }

  /** Inner list k of a list of lists of numbers. */
  public double[] numbersAt(int k) {
    return Arrays.copyOfRange(numbers(), start(k), ends[k]);
  }

  /** Inner list k of a list of lists of text. */
  public List<String> stringsAt(int k) {
    return Arrays.asList(strings()).subList(start(k), ends[k]);
  }

  private int start(int k) {
    return k == 0 ? 0 : ends[k - 1];
  }

  private @Nullable Object item(int k) {
    if (values instanceof long[] exact) {
      return exact[k];
    } else if (type == Type.STRING) {
      return strings()[k];
    }
    double value = numbers()[k];
    if (Double.isNaN(value)) {
      return null;
    }
    return switch (type) {
      case INTEGER -> (Object) (long) value;
      case BOOLEAN -> (Object) (value != 0);
      default -> (Object) value;
    };
  }
}
