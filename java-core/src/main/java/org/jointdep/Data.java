package org.jointdep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.judge.Hints;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.judge.Rules;
import org.jointdep.internal.run.Job;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of equal length. Only the order of a column's values matters: infinities are
 * ordered as usual, −0.0 ties with 0.0, and NaN is a missing value. Text and categories keep their
 * labels, from which the library judges whether they have an order.
 *
 * <p>Columns are views of the caller's arrays. The library never changes them, and the caller must
 * not while a call is running. Columns without names are called V1, V2 and so on.
 */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public final class Data {
  private final List<DeclaredColumn> columns;
  private final List<String> names;
  private final Hints hints;

  private Data(List<DeclaredColumn> columns, List<String> names, Hints hints) {
    this.hints = hints;
    if (columns.isEmpty()) {
      throw new InputException("Dependence needs at least 2 columns, but there are none.");
    }
    if (names.size() != columns.size()) {
      throw new InputException(
          "There are " + names.size() + " names for " + columns.size() + " columns.");
    }
    List<String> filled = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int j = 0; j < columns.size(); j++) {
      String name = names.get(j) == null || names.get(j).isEmpty() ? "V" + (j + 1) : names.get(j);
      if (!seen.add(name)) {
        throw new InputException("Two columns are named '" + name + "'. Rename one of them.");
      }
      filled.add(name);
      if (columns.get(j).size() != columns.get(0).size()) {
        throw new InputException(
            "Column '%s' has %s rows, but '%s' has %s."
                .formatted(name, columns.get(j).size(), filled.get(0), columns.get(0).size()));
      }
    }
    this.columns = List.copyOf(columns);
    this.names = List.copyOf(filled);
  }

  /**
   * Wraps one array for each column.
   *
   * @param columns the columns
   * @return the data
   */
  public static Data ofColumns(double[]... columns) {
    Builder builder = builder();
    for (double[] column : columns) {
      builder.add("", column);
    }
    return builder.build();
  }

  /**
   * Copies one array for each row.
   *
   * @param rows the rows
   * @return the data
   */
  public static Data ofRows(double[]... rows) {
    if (rows.length == 0) {
      throw new InputException("At least 3 rows are needed, but the data have 0.");
    }
    double[][] columns = new double[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != columns.length) {
        throw new InputException(
            "Row %s has %s values, but row 1 has %s."
                .formatted(i + 1, rows[i].length, columns.length));
      }
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return ofColumns(columns);
  }

  /**
   * Wraps a matrix that is stored column after column.
   *
   * @param values the n × d values
   * @param n the number of rows
   * @param d the number of columns
   * @return the data
   */
  public static Data ofColumnMajor(double[] values, int n, int d) {
    if (n < 0 || d < 0 || (long) n * d != values.length) {
      throw new InputException(
          "%s values do not make %s rows of %s columns.".formatted(values.length, n, d));
    }
    if (n == 0) {
      return ofRows();
    }
    Builder builder = builder();
    for (int j = 0; j < d; j++) {
      builder.append("", DeclaredColumn.of(values, j * n, n));
    }
    return builder.build();
  }

  /** {@return a builder, for named columns of mixed types} */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Names the columns.
   *
   * @param names a different name for each column
   * @return the same columns with these names
   */
  public Data withNames(String... names) {
    return new Data(columns, Arrays.asList(names), hints);
  }

  /**
   * Declares that the rows follow each other in time. Results then warn that they may not be
   * independent.
   *
   * @return the same columns, as a time series
   */
  public Data asTimeSeries() {
    return new Data(columns, names, new Hints(true, hints.chosen(), hints.identifiers()));
  }

  /**
   * Declares that every column was chosen on purpose, so that none is left out for looking like a
   * row label.
   *
   * @return the same columns, all of them wanted
   */
  public Data asChosen() {
    return new Data(columns, names, new Hints(hints.timeSeries(), true, hints.identifiers()));
  }

  /**
   * Attaches columns that may say whom each row is about. They are not analysed, but results warn
   * if one with a name such as id or patient repeats, since the rows are then not independent.
   *
   * @param identifiers columns such as a patient's number, with as many rows as these
   * @return the same columns, with the identifiers beside them
   */
  public Data withIdentifiers(Data identifiers) {
    if (identifiers.n() != n()) {
      throw new InputException(
          "The identifiers have %s rows, but the data have %s.".formatted(identifiers.n(), n()));
    }
    Map<String, DeclaredColumn> named = new LinkedHashMap<>();
    for (int j = 0; j < identifiers.d(); j++) {
      named.put(identifiers.names.get(j), identifiers.columns.get(j));
    }
    return new Data(columns, names, new Hints(hints.timeSeries(), hints.chosen(), named));
  }

  /** {@return the number of rows, including any with missing values} */
  public int n() {
    return columns.get(0).size();
  }

  /** {@return the number of columns} */
  public int d() {
    return columns.size();
  }

  /** {@return the columns' names} */
  public List<String> columns() {
    return names;
  }

  /**
   * Reads one value, as for a plot.
   *
   * @param row the row, from 0
   * @param column the column, from 0
   * @return the value, rounded if it is an integer beyond 2<sup>53</sup>, the position of its label
   *     if it has one, or NaN if it is missing
   */
  public double value(int row, int column) {
    return columns.get(column).value(Objects.checkIndex(row, n()));
  }

  /**
   * @param options how to read the columns
   * @param job the threads to use
   * @return the columns with their kinds and orders
   * @hidden
   */
  public JudgedTable judge(Options options, Job job) {
    Rules rules = new Rules(options.unordered(), options.levels(), options.na());
    List<String> named = new ArrayList<>(options.y());
    named.addAll(options.strata());
    named.addAll(options.given());
    options.groups().forEach(named::addAll);
    JudgedTable table = JudgedTable.of(columns, names, hints, rules, job);
    boolean repeats = options.counts().isPresent() || !options.cluster().isEmpty();
    return table.naming(named, repeats);
  }

  /** Collects named columns. */
  public static final class Builder {
    private final List<DeclaredColumn> columns = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    private Builder() {}

    /**
     * Adds a column of numbers.
     *
     * @param name the column's name
     * @param values its values, with NaN for missing ones
     * @return this builder
     */
    public Builder add(String name, double[] values) {
      return append(name, DeclaredColumn.of(values, 0, values.length));
    }

    /**
     * Adds a column of integers, such as time stamps or the codes of ordered categories. They are
     * ranked without rounding.
     *
     * @param name the column's name
     * @param values its values
     * @return this builder
     */
    public Builder add(String name, long[] values) {
      return append(name, DeclaredColumn.of(values, null));
    }

    /**
     * Adds a column of integers with gaps.
     *
     * @param name the column's name
     * @param values its values
     * @param missing true for each row whose value is missing
     * @return this builder
     */
    public Builder add(String name, long[] values, boolean[] missing) {
      return add(name, ColumnKind.NUMBERS, values, missing);
    }

    /**
     * Adds a column of text.
     *
     * @param name the column's name
     * @param values its values, with null for missing ones
     * @return this builder
     */
    public Builder add(String name, @Nullable String[] values) {
      Map<String, Integer> seen = new LinkedHashMap<>();
      int[] codes = new int[values.length];
      for (int row = 0; row < codes.length; row++) {
        String value = values[row];
        codes[row] = value == null ? -1 : seen.computeIfAbsent(value, label -> seen.size());
      }
      return add(name, ColumnKind.TEXT, codes, List.copyOf(seen.keySet()));
    }

    /**
     * Adds a column of numbers, times or booleans.
     *
     * @param name the column's name
     * @param kind a kind that has no labels
     * @param values its values, with NaN for missing ones
     * @return this builder
     */
    public Builder add(String name, ColumnKind kind, double[] values) {
      return append(name, DeclaredColumn.of(require(name, kind, false), values, 0, values.length));
    }

    /**
     * Adds a column of exact numbers, times or booleans.
     *
     * @param name the column's name
     * @param kind a kind that has no labels
     * @param values its values
     * @param missing true for each row whose value is missing
     * @return this builder
     */
    public Builder add(String name, ColumnKind kind, long[] values, boolean[] missing) {
      if (missing.length != values.length) {
        throw new InputException(
            "Column '%s' has %s values but %s flags for missing ones."
                .formatted(name, values.length, missing.length));
      }
      return append(name, DeclaredColumn.of(require(name, kind, false), values, missing));
    }

    /**
     * Adds a column of text or categories.
     *
     * @param name the column's name
     * @param kind a kind that has labels
     * @param codes the position of each row's label, from 0, or a negative number if it is missing
     * @param labels the labels, which need not all be used
     * @return this builder
     */
    public Builder add(String name, ColumnKind kind, int[] codes, List<String> labels) {
      for (int code : codes) {
        if (code >= labels.size()) {
          throw new InputException(
              "Column '%s' has the code %s but only %s labels."
                  .formatted(name, code, labels.size()));
        }
      }
      return append(name, DeclaredColumn.of(require(name, kind, true), codes, List.copyOf(labels)));
    }

    private static ColumnKind require(String name, ColumnKind kind, boolean labelled) {
      if (kind.labelled() != labelled) {
        throw new InputException(
            "Column '%s' is of kind %s, which %s labels."
                .formatted(name, kind, labelled ? "has no" : "needs"));
      }
      return kind;
    }

    /** {@return the columns added so far} */
    public Data build() {
      return new Data(columns, names, Hints.NONE);
    }

    private Builder append(String name, DeclaredColumn column) {
      names.add(name);
      columns.add(column);
      return this;
    }
  }
}
