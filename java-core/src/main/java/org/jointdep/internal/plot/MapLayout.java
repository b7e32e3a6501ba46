package org.jointdep.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.TableFields;
import org.jointdep.internal.plot.Plots.Panel;

/** Chooses the columns of a map's fixed heatmap, and the columns and pairs that get a plot. */
final class MapLayout {
  /** A wider table is cut to the columns of its leading pairs. */
  private static final int WHOLE_UP_TO = 200;

  private static final int KEPT_OF_WIDER = 60;
  private static final int LEADING = 8;
  private static final int MISSED = 4;
  private static final int INTERACTIONS = 4;
  private static final int MOST_BINNED_PAIRS = 5_000;

  private final Fields map;
  private final Fields pairs;
  private final Field members;
  private final List<String> shapes;
  private final List<String> outcomes;
  private final List<Integer> triples;
  private final List<String> names;
  private final int inHeatmap;
  private final Map<String, Integer> positions = new HashMap<>();

  /** Up to {@code most} columns are plotted: those of the heatmap, then those of leading pairs. */
  MapLayout(Fields map, int most) {
    this.map = map;
    pairs = map.members("pairs");
    members = pairs.get("columns");
    shapes = pairs.strings("shape");
    outcomes = map.strings("y");
    Fields interactions = map.members("interactions");
    triples =
        range(interactions.rows())
            .filter(k -> interactions.numbers("p_adjusted")[k] <= 0.05)
            .limit(INTERACTIONS)
            .toList();
    List<String> order = map.strings(map.has("order") ? "order" : "columns");
    int room = order.size() > WHOLE_UP_TO || !outcomes.isEmpty() ? KEPT_OF_WIDER : WHOLE_UP_TO;
    Set<String> kept = new LinkedHashSet<>();
    triples.forEach(k -> kept.addAll(interactions.get("columns").stringsAt(k)));
    missed(range(pairs.rows())).forEach(k -> kept.addAll(members.stringsAt(k)));
    for (int k = 0; k < pairs.rows() && kept.size() < Math.min(room, order.size()); k++) {
      kept.addAll(members.stringsAt(k));
    }
    // Against an outcome the strongest come first; otherwise related columns are neighbours.
    Stream<String> arranged =
        outcomes.isEmpty()
            ? order.stream()
            : range(pairs.rows()).flatMap(k -> members.stringsAt(k).stream());
    Set<String> all = new LinkedHashSet<>();
    arranged.filter(kept::contains).forEach(all::add);
    inHeatmap = all.size();
    long related = map.integer("pairs_related");
    for (int k = 0; k < related && all.size() < Math.min(most - 1, order.size()); k++) {
      all.addAll(members.stringsAt(k));
    }
    order.stream().takeWhile(name -> all.size() < most).forEach(all::add);
    names = List.copyOf(all);
    names.forEach(name -> positions.put(name, positions.size()));
  }

  /** The columns to plot. */
  List<String> names() {
    return names;
  }

  /** The map's own part of the plot data. Adds the panels that may be drawn to the list. */
  Fields fields(List<PlotColumn> columns, List<Panel> panels) {
    Set<String> shown = new HashSet<>(names.subList(0, inHeatmap));
    List<Integer> cells =
        range(pairs.rows()).filter(k -> shown.containsAll(members.stringsAt(k))).toList();
    Map<Integer, Panel> axes = new HashMap<>();
    cells.forEach(k -> axes.put(k, axes(k, columns)));
    TableFields<Integer> table =
        new TableFields<>(cells)
            .integers("x", k -> Objects.requireNonNull(axes.get(k)).x())
            .integers("y", k -> Objects.requireNonNull(axes.get(k)).y())
            .numbers("n", k -> pairs.numbers("n")[k])
            .numberLists("interval", pairs.get("interval")::numbersAt)
            .strings("shape", shapes::get)
            .strings("colour", k -> shape(k).colour(pairs.numbers("strength")[k]));
    for (String name : List.of("strength", "correlation", "p_adjusted", "varies")) {
      table.numbers(name, k -> pairs.numbers(name)[k]);
    }
    List<Integer> missed = missed(cells.stream()).toList();
    Stream<Integer> leading =
        cells.stream()
            .filter(k -> shape(k) != ShapeStyle.NONE && !missed.contains(k))
            .limit(LEADING);
    Stream.concat(missed.stream(), cells.stream().limit(MOST_BINNED_PAIRS))
        .distinct()
        .forEach(k -> panels.add(Objects.requireNonNull(axes.get(k))));
    range((int) Math.min(map.integer("pairs_related"), MOST_BINNED_PAIRS))
        .filter(k -> !axes.containsKey(k) && positions.keySet().containsAll(members.stringsAt(k)))
        .forEach(k -> panels.add(axes(k, columns)));
    return new Fields()
        .integers("across", side(true))
        .integers("down", side(false))
        .table("cells", table.columns())
        .table(
            "legend",
            new TableFields<>(List.of(ShapeStyle.values()))
                .strings("shape", Fields::word)
                .strings("colour", shape -> shape.colour(1))
                .stringLists(
                    "ramp", shape -> range(5).map(step -> shape.colour(step / 4.0)).toList())
                .strings("mark", ShapeStyle::mark)
                .columns())
        .integers("leading", leading.mapToInt(cells::indexOf).toArray())
        .integers("missed", missed.stream().mapToInt(cells::indexOf).toArray())
        .table("interactions", interactions(columns, panels));
  }

  private Fields interactions(List<PlotColumn> columns, List<Panel> panels) {
    Fields found = map.members("interactions");
    List<Panel> lows = new ArrayList<>();
    for (int k : triples) {
      // The column of fewest values splits most naturally, and an outcome stays on an axis.
      List<String> three = new ArrayList<>(found.get("columns").stringsAt(k));
      three.sort(
          Comparator.comparing((String name) -> outcomes.contains(name))
              .thenComparingLong(
                  name -> Arrays.stream(columns.get(position(name)).values).distinct().count()));
      int z = position(three.get(0));
      Panel pair = Panel.of(position(three.get(1)), position(three.get(2)), 0, columns, outcomes);
      double split = Arrays.stream(columns.get(z).cuts(2)).findFirst().orElse(0);
      lows.add(new Panel(pair.x(), pair.y(), z, split, false, 0));
      panels.add(new Panel(pair.x(), pair.y(), z, split, true, 0));
    }
    panels.addAll(lows);
    return new TableFields<>(lows)
        .integers("x", Panel::x)
        .integers("y", Panel::y)
        .integers("z", Panel::z)
        .numbers("split", Panel::split)
        .columns()
        .numbers(
            "p_adjusted",
            triples.stream().mapToDouble(k -> found.numbers("p_adjusted")[k]).toArray());
  }

  private Panel axes(int row, List<PlotColumn> columns) {
    List<String> pair = members.stringsAt(row);
    int lag = (int) pairs.numbers("lag")[row];
    return Panel.of(position(pair.get(0)), position(pair.get(1)), lag, columns, outcomes);
  }

  private int[] side(boolean across) {
    return IntStream.range(0, inHeatmap)
        .filter(j -> outcomes.isEmpty() || outcomes.contains(names.get(j)) == across)
        .toArray();
  }

  /** The pairs whose strength is furthest above their correlation. */
  private Stream<Integer> missed(Stream<Integer> rows) {
    double[] strength = pairs.numbers("strength");
    double[] correlation = pairs.numbers("correlation");
    return rows.takeWhile(k -> shape(k) != ShapeStyle.NONE)
        .filter(
            k -> shape(k).missed(strength[k], correlation[k]) && pairs.numbers("varies")[k] != 1)
        .sorted(
            Comparator.comparingDouble(k -> -ShapeStyle.unexplained(strength[k], correlation[k])))
        .limit(MISSED);
  }

  private ShapeStyle shape(int row) {
    return ShapeStyle.of(shapes.get(row));
  }

  private int position(String name) {
    return Objects.requireNonNull(positions.get(name));
  }

  private static Stream<Integer> range(int count) {
    return IntStream.range(0, count).boxed();
  }
}
