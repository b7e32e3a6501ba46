package org.jointdep.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private static final int MOST_ROWS = 2_000;
  private static final int MOST_COUNTED = 20_000;
  private static final int MATRIX_COLUMNS = 8;

  /** In all panels of a scatterplot matrix together, at about 8 bytes each on the page. */
  private static final int MOST_DOTS = 28_000;

  /** In all columns of a map together, at about 4 bytes each on the page. */
  private static final int MOST_VALUES = 200_000;

  /** Two columns, on every row if z is −1, or else on one side of a split of column z. */
  record Panel(int x, int y, int z, double split, boolean high) {
    Panel(int x, int y) {
      this(x, y, -1, 0, false);
    }
  }

  final List<PlotColumn> columns;
  private final int candidates;
  private final boolean binned;

  private Plots(List<JudgedColumn> chosen, int[] candidates, int most, boolean binned, long seed) {
    int wanted = binned ? MOST_COUNTED : Math.min(MOST_ROWS, most);
    List<int[]> levels = chosen.stream().map(JudgedColumn::levels).toList();
    int[] rows = RowSample.of(levels, candidates, wanted, seed);
    this.columns = chosen.stream().map(column -> new PlotColumn(column, rows)).toList();
    this.candidates = candidates.length;
    this.binned = binned;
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
        panels.add(new Panel(x, y));
      }
    }
    int most = MOST_DOTS / (size * (size - 1));
    return new Plots(chosen, complete(table), most, binned, seed).fields(panels);
  }

  /**
   * For a heatmap and its pairs' plots, given the rows in use and the map's fields with all of its
   * pairs.
   */
  public static Fields ofMap(JudgedTable table, int[] rows, Fields map, boolean binned, long seed) {
    MapLayout layout = new MapLayout(map);
    List<JudgedColumn> chosen =
        layout.names().stream().map(name -> table.column(name, "columns")).toList();
    Plots plots = new Plots(chosen, rows, MOST_VALUES / Math.max(1, chosen.size()), binned, seed);
    List<Panel> panels = new ArrayList<>();
    Fields laidOut = layout.fields(plots.columns, panels);
    return plots.fields(panels).putAll(laidOut);
  }

  private static int[] complete(JudgedTable table) {
    List<JudgedColumn> gappy =
        table.columns().stream().filter(column -> column.gaps() > 0).toList();
    return IntStream.range(0, table.rows())
        .filter(row -> gappy.isEmpty() || gappy.stream().allMatch(c -> c.levels()[row] >= 0))
        .toArray();
  }

  private Fields fields(List<Panel> panels) {
    int rows = columns.isEmpty() ? 0 : columns.get(0).values.length;
    TableFields<PlotColumn> described =
        new TableFields<>(columns)
            .strings("name", column -> column.name)
            .strings("kind", column -> column.kind)
            .stringLists("labels", column -> column.labels);
    Fields fields =
        new Fields()
            .integer("rows", binned ? 0 : rows)
            .integer("counted", binned ? rows : 0)
            .integer("of", candidates)
            .table("columns", described.columns());
    if (!binned) {
      described.numberLists("values", column -> column.values);
      return fields;
    }
    List<double[]> edges = columns.stream().map(PlotColumn::edges).toList();
    described.columns().numberLists("edges", edges);
    int[][] bins = new int[columns.size()][];
    Arrays.setAll(bins, j -> columns.get(j).bins(edges.get(j)));
    return fields.table(
        "bins",
        new TableFields<>(panels)
            .integers("x", Panel::x)
            .integers("y", Panel::y)
            .integers("z", Panel::z)
            .flags("high", Panel::high)
            .numberLists("counts", panel -> count(panel, bins, edges))
            .columns());
  }

  private double[] count(Panel panel, int[][] bins, List<double[]> edges) {
    int across = edges.get(panel.x).length + 1;
    double[] counts = new double[across * (edges.get(panel.y).length + 1)];
    int[] x = bins[panel.x];
    int[] y = bins[panel.y];
    double[] z = columns.get(Math.max(0, panel.z)).values;
    for (int i = 0; i < x.length; i++) {
      boolean inHalf = panel.z < 0 || (panel.high ? z[i] >= panel.split : z[i] < panel.split);
      if (inHalf && x[i] >= 0 && y[i] >= 0) {
        counts[y[i] * across + x[i]]++;
      }
    }
    return counts;
  }
}
