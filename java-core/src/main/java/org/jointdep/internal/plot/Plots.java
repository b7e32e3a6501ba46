package org.jointdep.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.TableFields;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;

/** Prepares the field {@code _plots}: a sample of the rows, or counts in bins. */
public final class Plots {
  static final int MOST_ROWS = 2_000;
  static final int MOST_COUNTED = 20_000;
  private static final int MATRIX_COLUMNS = 8;

  /** In all panels of a scatterplot matrix together, at about 8 bytes each on the page. */
  private static final int MOST_DOTS = 28_000;

  /**
   * Two columns, on every row if z is −1, or else on one side of a split of column z. In time, x
   * leads y by {@code lag} steps.
   */
  record Panel(int x, int y, int z, double split, boolean high, int lag) {
    /** An outcome goes up. Otherwise categories go across, so that their boxes stand. */
    static Panel of(int first, int second, int lag, List<PlotColumn> columns, List<String> y) {
      PlotColumn one = columns.get(first);
      PlotColumn other = columns.get(second);
      boolean swap =
          y.contains(one.name) != y.contains(other.name)
              ? y.contains(one.name)
              : one.labels.isEmpty() && !other.labels.isEmpty();
      return new Panel(
          swap ? second : first, swap ? first : second, -1, 0, false, swap ? -lag : lag);
    }
  }

  private final List<PlotColumn> columns;
  private final HeldRows held;
  private final boolean binned;
  private int[] place = {};

  Plots(List<PlotColumn> columns, HeldRows held, boolean binned) {
    this.columns = columns;
    this.held = held;
    this.binned = binned;
  }

  /** Gives each row its step in time, so that the panels' lags apply. */
  Plots inTime(int[] steps) {
    place = steps;
    return this;
  }

  /** For a scatterplot matrix of the complete rows, given the ranked table of sub-vectors. */
  public static Fields ofSubsets(JudgedTable table, Fields subsets, boolean binned, long seed) {
    // A triple that merely holds a dependent pair says nothing about its third column.
    Field names = subsets.get("columns");
    IntStream carriers =
        IntStream.range(0, subsets.rows())
            .filter(
                k ->
                    subsets.numbers("emergent")[k] == 1
                        || (names.stringsAt(k).size() == 2
                            && subsets.numbers("p_adjusted")[k] <= 0.05));
    Set<String> leading =
        Stream.concat(
                IntStream.concat(carriers, IntStream.range(0, subsets.rows()))
                    .boxed()
                    .flatMap(k -> names.stringsAt(k).stream()),
                table.columns().stream().map(JudgedColumn::name))
            .distinct()
            .limit(MATRIX_COLUMNS)
            .collect(Collectors.toSet());
    List<JudgedColumn> chosen =
        table.columns().stream().filter(column -> leading.contains(column.name())).toList();
    int size = chosen.size();
    List<Panel> panels = new ArrayList<>();
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < y; x++) {
        panels.add(new Panel(x, y, -1, 0, false, 0));
      }
    }
    int wanted = binned ? MOST_COUNTED : Math.min(MOST_ROWS, MOST_DOTS / (size * (size - 1)));
    int[] complete = complete(table);
    int[] rows =
        RowSample.of(chosen.stream().map(JudgedColumn::levels).toList(), complete, wanted, seed);
    List<PlotColumn> columns = chosen.stream().map(column -> new PlotColumn(column, rows)).toList();
    return new Plots(columns, new HeldRows(rows, rows.length, new double[0]), binned)
        .fields(panels, complete.length);
  }

  private static int[] complete(JudgedTable table) {
    List<JudgedColumn> gappy =
        table.columns().stream().filter(column -> column.gaps() > 0).toList();
    return IntStream.range(0, table.rows())
        .filter(row -> gappy.isEmpty() || gappy.stream().allMatch(c -> c.levels()[row] >= 0))
        .toArray();
  }

  /** The table of columns, with their rows unless they are binned. */
  Fields columns() {
    TableFields<PlotColumn> described =
        new TableFields<>(columns)
            .strings("name", column -> column.name)
            .strings("kind", column -> column.kind)
            .stringLists("labels", column -> column.labels);
    if (!binned) {
      values(described.columns(), "values", 0, held.even());
      if (held.even() < held.rows().length) {
        values(described.columns(), "scarce", held.even(), held.rows().length - held.even());
      }
    }
    return described.columns();
  }

  private void values(Fields table, String name, int from, int rows) {
    double[] values = new double[rows * columns.size()];
    int[] ends = new int[columns.size()];
    for (int j = 0; j < ends.length; j++) {
      System.arraycopy(columns.get(j).values, from, values, j * rows, rows);
      ends[j] = (j + 1) * rows;
    }
    table.numberLists(name, values, ends);
  }

  /** The rows or the panels' bins, which were chosen from so many candidates. */
  Fields fields(List<Panel> panels, int candidates) {
    int rows = held.rows().length;
    Fields fields =
        new Fields()
            .integer("rows", binned ? 0 : rows)
            .integer("counted", binned ? rows : 0)
            .integer("of", candidates)
            .table("columns", columns());
    if (!binned) {
      return (place.length == 0 ? fields : fields.integers("place", place))
          .numbers("mass", held.mass());
    }
    List<double[]> edges = columns.stream().map(PlotColumn::edges).toList();
    fields.members("columns").numberLists("edges", edges);
    int[][] bins = new int[columns.size()][];
    Arrays.setAll(bins, j -> columns.get(j).bins(edges.get(j)));
    Map<Integer, Integer> rowAt = new HashMap<>();
    IntStream.range(0, place.length).forEach(row -> rowAt.put(place[row], row));
    return fields.table(
        "bins",
        new TableFields<>(panels)
            .integers("x", Panel::x)
            .integers("y", Panel::y)
            .integers("z", Panel::z)
            .flags("high", Panel::high)
            .numberLists("counts", panel -> count(panel, bins, edges, rowAt))
            .columns());
  }

  private double[] count(
      Panel panel, int[][] bins, List<double[]> edges, Map<Integer, Integer> rowAt) {
    int across = edges.get(panel.x).length + 1;
    double[] counts = new double[across * (edges.get(panel.y).length + 1)];
    int[] x = bins[panel.x];
    int[] y = bins[panel.y];
    double[] z = columns.get(Math.max(0, panel.z)).values;
    double[] mass = held.mass();
    for (int i = 0; i < x.length; i++) {
      int later =
          place.length == 0 || panel.lag == 0 ? i : rowAt.getOrDefault(place[i] + panel.lag, -1);
      boolean inHalf = panel.z < 0 || (panel.high ? z[i] >= panel.split : z[i] < panel.split);
      if (inHalf && x[i] >= 0 && later >= 0 && y[later] >= 0) {
        counts[y[later] * across + x[i]] += mass.length == 0 ? 1 : mass[i];
      }
    }
    return counts;
  }
}
