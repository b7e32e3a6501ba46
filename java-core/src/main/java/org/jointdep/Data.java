package org.jointdep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jointdep.internal.data.Column;

/**
 * Named columns of equal length. Only the order of a column's values matters: infinities are
 * ordered as usual, −0.0 ties with 0.0, and NaN is a missing value.
 *
 * <p>Columns are views of the caller's arrays. The library never changes them, and the caller must
 * not while a call is running. Columns without names are called V1, V2 and so on.
 */
public final class Data {
  private final List<Column> columns;
  private final List<String> names;

  private Data(List<Column> columns, List<String> names) {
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
      builder.append("", Column.of(values, j * n, n));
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
    return new Data(columns, Arrays.asList(names));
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
   * @return the value, rounded if it is an integer beyond 2<sup>53</sup>, or NaN if it is missing
   */
  public double value(int row, int column) {
    return columns.get(column).value(Objects.checkIndex(row, n()));
  }

  List<Column> views() {
    return columns;
  }

  /** Collects named columns. */
  public static final class Builder {
    private final List<Column> columns = new ArrayList<>();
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
      return append(name, Column.of(values, 0, values.length));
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
      return append(name, Column.of(values, null));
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
      if (missing.length != values.length) {
        throw new InputException(
            "Column '%s' has %s values but %s flags for missing ones."
                .formatted(name, values.length, missing.length));
      }
      return append(name, Column.of(values, missing));
    }

    /** {@return the columns added so far} */
    public Data build() {
      return new Data(columns, names);
    }

    private Builder append(String name, Column column) {
      names.add(name);
      columns.add(column);
      return this;
    }
  }
}
