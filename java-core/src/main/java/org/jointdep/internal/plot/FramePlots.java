package org.jointdep.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.TableFields;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.plot.Plots.Panel;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.Conditioner;
import org.jointdep.internal.scores.conditioning.Residuals;
import org.jointdep.internal.scores.design.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Prepares {@code _plots} for a map or a test: some columns as they are, and what the question's
 * conditions leave of them, on the same rows of the engine's frame.
 */
public final class FramePlots {
  /** In all columns together, at 2 bytes each on the page. */
  private static final int MOST_VALUES = 600_000;

  /** A wider table loses the plots of its last columns, and no more rows. */
  private static final int FEWEST_ROWS = 500;

  private static final int MOST_BINNED_COLUMNS = 300;
  private static final int MOST_SPARSE_PAIRS = 200;

  /** With fewer held rows in a stratum, its mean is taken from all rows. */
  private static final int ROWS_PER_STRATUM = 20;

  private final JudgedTable table;
  private final @Nullable Frame frame;
  private final Options options;
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<String> plotted;
  private final HeldRows held;
  private final int[] origin;
  private final List<PlotColumn> columns;

  /** The frame's columns have these {@code names}. Without a frame no row is held. */
  private FramePlots(
      JudgedTable table,
      @Nullable Frame frame,
      Options options,
      List<String> names,
      List<String> plotted,
      List<List<String>> sparsePairs) {
    this.table = table;
    this.frame = frame;
    this.options = options;
    this.plotted = plotted;
    names.forEach(name -> positions.put(name, positions.size()));
    held = frame == null ? new HeldRows(new int[0], 0, new double[0]) : hold(frame, sparsePairs);
    origin = frame == null ? new int[0] : Variable.lookUp(frame.origin(), held.rows());
    columns = plotted.stream().map(name -> new PlotColumn(judged(name), origin)).toList();
  }

  /** For a heatmap and its pairs' plots, given the map's fields with all of its pairs. */
  public static Fields ofMap(
      JudgedTable table,
      @Nullable Frame frame,
      Options options,
      Fields map,
      long allRows,
      Job job) {
    int rows = frame == null ? 1 : Math.min(frame.rows(), FEWEST_ROWS);
    MapLayout layout =
        new MapLayout(map, options.binned() ? MOST_BINNED_COLUMNS : MOST_VALUES / rows);
    int wanted = wanted(options, layout.names().size());
    Fields pairs = map.members("pairs");
    double[] shared = pairs.numbers("n");
    List<List<String>> sparse =
        IntStream.range(0, frame == null || frame.rows() <= wanted ? 0 : shared.length)
            .filter(k -> HeldRows.tooFew(shared[k], wanted, (double) allRows))
            .limit(MOST_SPARSE_PAIRS)
            .mapToObj(pairs.get("columns")::stringsAt)
            .toList();
    FramePlots plots =
        new FramePlots(table, frame, options, map.strings("columns"), layout.names(), sparse);
    List<Panel> panels = new ArrayList<>();
    Fields laidOut = layout.fields(plots.columns, panels);
    return plots.fields(panels, job).putAll(laidOut);
  }

  /** For the pairs that lead a test of the named columns. They are the table {@code leads}. */
  public static Fields ofTest(
      JudgedTable table,
      Frame frame,
      Options options,
      List<String> names,
      List<List<String>> pairs,
      Job job) {
    List<String> plotted = pairs.stream().flatMap(List::stream).distinct().toList();
    FramePlots plots = new FramePlots(table, frame, options, names, plotted, pairs);
    List<Panel> panels =
        pairs.stream()
            .map(
                pair ->
                    Panel.of(
                        plotted.indexOf(pair.get(0)),
                        plotted.indexOf(pair.get(1)),
                        0,
                        plots.columns,
                        options.y()))
            .toList();
    TableFields<Panel> cells =
        new TableFields<>(panels).integers("x", Panel::x).integers("y", Panel::y);
    return plots.fields(panels, job).table("leads", cells.columns());
  }

  private static int wanted(Options options, int columns) {
    return options.binned()
        ? Plots.MOST_COUNTED
        : Math.min(Plots.MOST_ROWS, MOST_VALUES / Math.max(1, columns));
  }

  private HeldRows hold(Frame all, List<List<String>> pairs) {
    int wanted = wanted(options, plotted.size());
    List<Variable> categories = new ArrayList<>();
    List<List<Variable>> sparse = new ArrayList<>();
    for (String name : all.rows() <= wanted ? List.<String>of() : plotted) {
      Variable column = variable(all, name);
      if (column.levels() <= PlotColumn.MOST_LABELS) {
        categories.add(column);
      }
      if (HeldRows.tooFew(column.observed(), wanted, all.rows())) {
        sparse.add(List.of(column));
      }
    }
    if (all.strata().levels() > 1 && all.strata().levels() <= PlotColumn.MOST_LABELS) {
      categories.add(all.strata());
    }
    pairs.stream()
        .map(pair -> pair.stream().map(name -> variable(all, name)).toList())
        .filter(pair -> pair.stream().anyMatch(Variable::hasGaps))
        .forEach(sparse::add);
    return HeldRows.of(all, categories, sparse, wanted, options.seed());
  }

  private Fields fields(List<Panel> panels, Job job) {
    boolean binned = options.binned();
    Fields fields =
        new Plots(columns, held, binned).fields(panels, frame == null ? 0 : frame.rows());
    if (frame == null) {
      return fields;
    }
    int[] place = frame.design().place();
    boolean means = !options.cluster().isEmpty() && frame.design().cluster() == null;
    if (place == null && !means && frame.strata().levels() < 2 && frame.given().isEmpty()) {
      return fields;
    }
    int[] steps = place == null ? new int[0] : Variable.lookUp(place, held.rows());
    // A split is a value of the third column as it is, so it cannot part what is left.
    List<Panel> whole = panels.stream().filter(panel -> panel.z() < 0).toList();
    Fields left =
        new Plots(left(frame, means, job), held, binned).inTime(steps).fields(whole, frame.rows());
    fields.object(
        "left", left.string("about", means ? "means" : place == null ? "residuals" : "surprises"));
    List<String> names =
        Stream.concat(options.strata().stream(), options.given().stream()).toList();
    boolean within =
        frame.design().cluster() != null
            && frame.strata().levels() >= frame.design().cluster().levels();
    List<PlotColumn> conditions =
        names.stream().map(name -> new PlotColumn(judged(name), origin)).toList();
    return binned || means || within
        ? fields
        : fields.table("conditions", new Plots(conditions, held, false).columns());
  }

  /**
   * The first score of each ordered column, as the engine tests it: of the surprises or the
   * clusters' means where those stand for the column, and less what the conditions account for.
   */
  private List<PlotColumn> left(Frame all, boolean means, Job job) {
    List<Variable> own = plotted.stream().map(name -> variable(all, name)).toList();
    Frame whole =
        new Frame(
            own,
            new int[own.size()],
            all.strata(),
            all.given(),
            all.design(),
            IntStream.range(0, all.rows()).toArray());
    boolean enough = (long) all.strata().levels() * ROWS_PER_STRATUM <= held.even();
    Conditioner conditioner =
        new Conditioner(
            enough ? whole.select(Arrays.stream(held.rows()).sorted().toArray()) : whole,
            1,
            true,
            job.quiet());
    Frame fitted = conditioner.frame();
    int[] at = new int[all.rows()];
    IntStream.range(0, fitted.rows()).forEach(row -> at[fitted.origin()[row]] = row);
    List<PlotColumn> left = new ArrayList<>();
    for (int j = 0; j < own.size(); j++) {
      Variable column = own.get(j);
      int[] level = Variable.lookUp(column.level(), held.rows());
      if (column.ordered()) {
        Residuals rest = fitted.columns().get(j).observed() < 2 ? null : conditioner.column(j);
        double[] values = new double[level.length];
        Arrays.setAll(
            values,
            k ->
                level[k] < 0 || rest == null || rest.rank() == 0
                    ? Double.NaN
                    : rest.score(0)[at[held.rows()[k]]]);
        left.add(new PlotColumn(plotted.get(j), values));
      } else if (means) {
        Arrays.setAll(level, k -> level[k] < 0 ? -1 : column.original(level[k]));
        left.add(new PlotColumn(judged(plotted.get(j)), origin, level));
      } else {
        left.add(columns.get(j));
      }
    }
    return left;
  }

  private Variable variable(Frame all, String name) {
    return all.columns().get(Objects.requireNonNull(positions.get(name)));
  }

  private JudgedColumn judged(String name) {
    return table.column(name, "columns");
  }
}
