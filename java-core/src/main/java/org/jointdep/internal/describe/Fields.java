package org.jointdep.internal.describe;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A result as named values in order. It is all that JSON, CSV, the bindings and the presentation
 * know of a result. The setters take null for what was not computed, and return these fields.
 *
 * <p>A name that starts with an underscore is private: it serves printing and plotting, and is in
 * no JSON. {@code _kind} names the function that gave the result.
 */
public final class Fields {
  private static final Field ABSENT = new Field(Field.Type.OBJECT, 0, null);

  private final Map<String, Field> byName = new LinkedHashMap<>();

  /** Starts the fields of a function's result. */
  public static Fields of(String kind) {
    return new Fields().string("_kind", kind);
  }

  /** How a choice is spelt in every language. */
  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  public Fields put(String name, Field field) {
    byName.put(name, field);
    return this;
  }

  public Fields putAll(Fields others) {
    byName.putAll(others.byName);
    return this;
  }

  public Fields number(String name, @Nullable Double value) {
    return put(name, new Field(Field.Type.NUMBER, 0, value == null ? null : new double[] {value}));
  }

  public Fields integer(String name, @Nullable Number value) {
    return put(
        name,
        new Field(Field.Type.INTEGER, 0, value == null ? null : new long[] {value.longValue()}));
  }

  public Fields flag(String name, boolean value) {
    return put(name, new Field(Field.Type.BOOLEAN, 0, new double[] {value ? 1 : 0}));
  }

  public Fields string(String name, @Nullable String value) {
    return put(name, new Field(Field.Type.STRING, 0, value == null ? null : new String[] {value}));
  }

  public Fields numbers(String name, double @Nullable [] values) {
    return put(name, new Field(Field.Type.NUMBER, 1, values));
  }

  public Fields integers(String name, int[] values) {
    return put(
        name, new Field(Field.Type.INTEGER, 1, Arrays.stream(values).asDoubleStream().toArray()));
  }

  public Fields flags(String name, boolean[] values) {
    double[] numbers = new double[values.length];
    Arrays.setAll(numbers, k -> values[k] ? 1 : 0);
    return put(name, new Field(Field.Type.BOOLEAN, 1, numbers));
  }

  public Fields strings(String name, @Nullable List<? extends @Nullable String> values) {
    return put(
        name,
        new Field(Field.Type.STRING, 1, values == null ? null : values.toArray(new String[0])));
  }

  /** Adds lists of numbers, which follow one another in {@code values}. An empty one is null. */
  public Fields numberLists(String name, double[] values, int[] ends) {
    return put(name, new Field(Field.Type.NUMBER, 2, values, ends, false));
  }

  public Fields numberLists(String name, List<double[]> lists) {
    return numberLists(
        name,
        lists.stream().flatMapToDouble(Arrays::stream).toArray(),
        ends(lists.stream().mapToInt(list -> list.length).toArray()));
  }

  /** Adds lists of text, which follow one another in {@code values}. */
  public Fields stringLists(String name, String[] values, int[] ends) {
    return put(name, new Field(Field.Type.STRING, 2, values, ends, false));
  }

  public Fields stringLists(String name, List<List<String>> lists) {
    return stringLists(
        name,
        lists.stream().flatMap(List::stream).toArray(String[]::new),
        ends(lists.stream().mapToInt(List::size).toArray()));
  }

  public Fields object(String name, @Nullable Fields members) {
    return put(name, new Field(Field.Type.OBJECT, 0, members));
  }

  /** Adds a table, whose fields are its columns: lists, or lists of lists, of one length. */
  public Fields table(String name, @Nullable Fields columns) {
    return put(name, new Field(Field.Type.TABLE, 0, columns));
  }

  /** Gives a field a second name, which some language has released. */
  public Fields alias(String name, String original) {
    return put(name, get(original));
  }

  /** Keeps a released difference: a value that does not apply is null in JSON and CSV alone. */
  public Fields blankInFiles(String name, boolean blank) {
    Field field = get(name);
    return put(name, new Field(field.type(), field.depth(), field.values(), field.ends(), blank));
  }

  /**
   * Says what the result is as one flat table.
   *
   * @param table the table that gives the rows, or "" for one row
   * @param headings separated by commas, each {@code name} or {@code heading=name}. A name is a
   *     column of the table or a field, as in {@code parts.local} or {@code interval[0]}. A list of
   *     text is joined, and a list of numbers gives a row for each item.
   */
  public Fields csv(String table, String headings) {
    return strings("_csv", List.of(table, headings));
  }

  public Map<String, Field> all() {
    return Collections.unmodifiableMap(byName);
  }

  /** The field of that name, which is null if there is none. */
  public Field get(String name) {
    return byName.getOrDefault(name, ABSENT);
  }

  /** Whether the field is there and was computed. */
  public boolean has(String name) {
    return !get(name).isNull();
  }

  /** Whether these are a result's fields, and not an object that may be keyed by users' names. */
  public boolean isResult() {
    return has("_kind") && get("warnings").depth() == 1;
  }

  public String kind() {
    return string("_kind");
  }

  /** A scalar, or NaN if it is null. */
  public double number(String name) {
    return has(name) ? get(name).numbers()[0] : Double.NaN;
  }

  /** A scalar, or 0 if it is null. */
  public long integer(String name) {
    return get(name).values() instanceof long[] exact ? exact[0] : (long) number(name);
  }

  public boolean flag(String name) {
    return number(name) == 1;
  }

  /** A scalar, or "" if it is null. */
  public String string(String name) {
    return has(name) ? Objects.requireNonNullElse(get(name).strings()[0], "") : "";
  }

  public double[] numbers(String name) {
    return get(name).numbers();
  }

  /** A list, with "" for an item that is null. */
  public List<String> strings(String name) {
    return Arrays.stream(get(name).strings()).map(s -> s == null ? "" : s).toList();
  }

  /** The members of an object or the columns of a table; none if it is null. */
  public Fields members(String name) {
    return get(name).members();
  }

  /** The number of rows, if these are the columns of a table. */
  public int rows() {
    return byName.isEmpty() ? 0 : byName.values().iterator().next().size();
  }

  private static int[] ends(int[] lengths) {
    for (int k = 1; k < lengths.length; k++) {
      lengths[k] += lengths[k - 1];
    }
    return lengths;
  }
}
