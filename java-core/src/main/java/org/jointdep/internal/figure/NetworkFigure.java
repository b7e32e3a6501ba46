package org.jointdep.internal.figure;

import static org.jointdep.internal.figure.Sketch.INK;
import static org.jointdep.internal.figure.Sketch.MUTED;
import static org.jointdep.internal.figure.Sketch.WHITE;
import static org.jointdep.internal.present.Words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.figure.Drawing.Ink;
import org.jointdep.internal.figure.LabelRoom.Box;
import org.jointdep.internal.plot.ShapeStyle;
import org.jointdep.internal.present.ColumnNames;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.PairRow;
import org.jointdep.internal.present.Words;

/** A map's direct links as lines between columns. Each connected part is laid out by itself. */
final class NetworkFigure {
  private static final int MOST_LINKS = 2_000;

  /** Where links were not sorted, more than this many for each column would hide each other. */
  private static final int UNSORTED_PER_COLUMN = 3;

  /** Up to this many links have room for their numbers, and for the unsure ones among them. */
  private static final int MOST_NUMBERED = 24;

  private static final int MOST_LONE = 12;
  private static final int LONGEST_NAME = 30;
  private static final double ROOM = 440;
  private static final double RADIUS = 3.5;
  private static final double GAP = 14;

  private final Fields map;
  private final List<String> names;
  private final UnaryOperator<String> labels;
  private final Map<String, Integer> positions = new HashMap<>();
  private final boolean sorted;
  private final List<PairRow> links;
  private final long unshown;
  private final int unsure;
  private final double size;

  NetworkFigure(Fields map) {
    this.map = map;
    names = map.strings("columns");
    names.forEach(name -> positions.put(name, positions.size()));
    labels = Lettering.shortened(names, LONGEST_NAME);
    Fields pairs = map.members("pairs");
    List<PairRow> related =
        IntStream.range(0, pairs.rows())
            .mapToObj(k -> new PairRow(pairs, k))
            .takeWhile(PairRow::related)
            .toList();
    sorted = related.stream().anyMatch(pair -> !pair.word("link").isEmpty());
    List<PairRow> standing =
        related.stream().filter(pair -> !pair.word("link").equals("explained")).toList();
    List<PairRow> kept =
        standing.stream()
            .filter(pair -> standing.size() <= MOST_NUMBERED || !pair.word("link").equals("unsure"))
            .toList();
    unsure = standing.size() - kept.size();
    int most = sorted ? MOST_LINKS : Math.min(MOST_LINKS, UNSORTED_PER_COLUMN * names.size());
    links = kept.subList(0, Math.min(most, kept.size()));
    unshown =
        kept.size() - links.size() + Math.max(0, map.integer("pairs_related") - related.size());
    size = links.size() <= MOST_NUMBERED ? 9 : 7.5;
  }

  Drawing draw() {
    List<Integer> all = IntStream.range(0, names.size()).boxed().toList();
    List<List<Integer>> neighbours = neighbours(all, links);
    List<Integer> lone = all.stream().filter(j -> neighbours.get(j).isEmpty()).toList();
    Set<Integer> placed = new HashSet<>(lone.size() > MOST_LONE ? lone : List.of());
    List<List<Integer>> parts = new ArrayList<>();
    for (int j : all) {
      if (!placed.contains(j)) {
        int[] steps = StressLayout.distances(neighbours, j);
        parts.add(all.stream().filter(other -> steps[other] >= 0).toList());
        placed.addAll(parts.get(parts.size() - 1));
      }
    }
    parts.sort(Comparator.comparingInt(part -> -part.size()));
    Sketch sketch = shelve(parts.stream().map(this::part).toList());
    key(sketch, lone.size());
    return sketch.finish(sorted ? "Network of the direct links" : "Network of the related pairs");
  }

  private int end(PairRow link, int side) {
    return Objects.requireNonNull(positions.get(link.columns().get(side)));
  }

  private List<List<Integer>> neighbours(List<Integer> nodes, List<PairRow> among) {
    List<List<Integer>> neighbours = new ArrayList<>();
    nodes.forEach(node -> neighbours.add(new ArrayList<>()));
    for (PairRow link : among) {
      int first = nodes.indexOf(end(link, 0));
      int second = nodes.indexOf(end(link, 1));
      neighbours.get(first).add(second);
      neighbours.get(second).add(first);
    }
    return neighbours;
  }

  /** Sets the parts in rows, in a block somewhat wider than it is high. */
  private static Sketch shelve(List<Sketch> parts) {
    double area = 0;
    double width = ROOM;
    for (Sketch part : parts) {
      area += (part.right - part.left + GAP) * (part.bottom - part.top + GAP);
      width = Math.max(width, Math.max(part.right - part.left, Math.sqrt(1.4 * area)));
    }
    Sketch sketch = new Sketch();
    double x = 0;
    double y = 0;
    for (Sketch part : parts) {
      if (x > 0 && x + part.right - part.left > width) {
        x = 0;
        y = sketch.bottom + GAP;
      }
      sketch.add(part, x - part.left, y - part.top);
      x += part.right - part.left + GAP;
    }
    return sketch;
  }

  /** Draws a connected part, as large as it must be for every name to find a place. */
  private Sketch part(List<Integer> nodes) {
    List<PairRow> among = links.stream().filter(link -> nodes.contains(end(link, 0))).toList();
    double[][] at = StressLayout.of(neighbours(nodes, among));
    double span = 2 * Arrays.stream(at).mapToDouble(p -> Math.abs(p[0])).max().orElse(0);
    double longest = links.size() <= MOST_NUMBERED ? 90 : 35 + 150.0 * among.size() / links.size();
    double shortest = Math.min(90, 35.0 * Math.max(1, (double) among.size() / nodes.size()));
    for (double unit = Math.max(shortest, Math.min(longest, 0.85 * ROOM / span)); ; unit *= 1.12) {
      double scale = unit;
      List<Box> dots =
          Arrays.stream(at).map(p -> new Box(scale * p[0], scale * p[1], RADIUS, RADIUS)).toList();
      List<double[]> lines = new ArrayList<>();
      for (PairRow link : among) {
        int leader = link.number("lag") < 0 ? 1 : 0;
        Box from = dots.get(nodes.indexOf(end(link, leader)));
        Box to = dots.get(nodes.indexOf(end(link, 1 - leader)));
        lines.add(new double[] {from.x(), from.y(), to.x(), to.y()});
      }
      LabelRoom room = new LabelRoom(dots, lines);
      List<Box> places =
          IntStream.range(0, nodes.size())
              .mapToObj(
                  k -> {
                    double width = Lettering.width(labels.apply(names.get(nodes.get(k))), size);
                    return room.take(LabelRoom.around(dots.get(k), width / 2, 0.6 * size));
                  })
              .takeWhile(Objects::nonNull)
              .toList();
      if (places.size() == nodes.size()) {
        Sketch sketch = new Sketch();
        // The strongest are drawn last, and so lie on top.
        for (int k = among.size() - 1; k >= 0; k--) {
          link(sketch, among.get(k), lines.get(k));
        }
        for (int k = 0; links.size() <= MOST_NUMBERED && k < among.size(); k++) {
          number(sketch, among.get(k), lines.get(k), room);
        }
        for (int k = 0; k < nodes.size(); k++) {
          node(sketch, names.get(nodes.get(k)), dots.get(k), places.get(k));
        }
        return sketch;
      }
    }
  }

  private static Ink ink(String colour, double strength, boolean unsure) {
    return new Ink(colour, 0.3 + 3.2 * strength * strength, unsure, 0.85);
  }

  private void link(Sketch sketch, PairRow link, double[] line) {
    Sketch mark = new Sketch();
    String colour = link.shape().colour(1);
    mark.line(ink(colour, link.strength(), link.word("link").equals("unsure")), line);
    if (Math.abs(link.number("lag")) > 0) {
      double length = StrictMath.hypot(line[2] - line[0], line[3] - line[1]);
      double dx = 4 * (line[2] - line[0]) / length;
      double dy = 4 * (line[3] - line[1]) / length;
      double x = line[2] - 3.5 * dx;
      double y = line[3] - 3.5 * dy;
      double[] head = {x - dy, y + dx, x + dy, y - dx, x + 2.7 * dx, y + 2.7 * dy};
      mark.lines(List.of(head), true, Ink.fill(colour));
    }
    String hint = String.join(" and ", link.columns()) + ": " + link.caption();
    sketch.add(mark, 0, 0, data(link), ColumnNames.plain(hint));
  }

  private Map<String, String> data(PairRow link) {
    return Map.of(
        "pair", String.valueOf(link.row()),
        "first", link.columns().get(0),
        "second", link.columns().get(1));
  }

  private void number(Sketch sketch, PairRow link, double[] line, LabelRoom room) {
    String text = Lettering.decimal(link.value());
    double half = Lettering.width(text, 7) / 2 + 1;
    List<Box> places =
        DoubleStream.of(0.5, 0.4, 0.6, 0.3, 0.7)
            .mapToObj(
                t ->
                    new Box(
                        line[0] + t * (line[2] - line[0]),
                        line[1] + t * (line[3] - line[1]),
                        half,
                        4.5))
            .toList();
    Box place = Objects.requireNonNullElse(room.take(places), places.get(0));
    Sketch mark = new Sketch();
    mark.rectangle(-half, -4.5, 2 * half, 9, Ink.fill(WHITE));
    mark.text(text, 0, 0, 7, INK, 0.5);
    sketch.add(mark, place.x(), place.y(), data(link), "");
  }

  private void node(Sketch sketch, String name, Box dot, Box place) {
    Sketch mark = new Sketch();
    double x = place.x() - dot.x();
    double y = place.y() - dot.y();
    // A name beside its node starts there, whatever the width of the viewer's font.
    double anchor = (1 - Math.signum(x)) / 2;
    double half = place.halfWidth();
    mark.rectangle(x - half, y - size / 2, 2 * half, size, Ink.fill(WHITE).faded(0.8));
    mark.text(labels.apply(name), x + (2 * anchor - 1) * half, y, size, INK, anchor);
    mark.dots(List.of(new double[] {0, 0, RADIUS}), Ink.fill(INK));
    if (map.strings("y").contains(name)) {
      mark.dots(List.of(new double[] {0, 0, RADIUS - 1}), Ink.fill(WHITE));
    }
    sketch.add(mark, dot.x(), dot.y(), Map.of("column", name), name);
  }

  private void key(Sketch sketch, int lone) {
    FigureKey key = new FigureKey(sketch);
    for (ShapeStyle hue : FigureKey.HUES) {
      if (links.stream().anyMatch(link -> FigureKey.hue(link.shape()) == hue)) {
        key.add(sample(ink(hue.colour(1), 0.7, false)), FigureKey.meaning(hue));
      }
    }
    if (links.stream().anyMatch(link -> link.word("link").equals("unsure"))) {
      key.add(sample(ink(MUTED, 0.5, true)), "other columns may explain it");
    }
    if (!links.isEmpty()) {
      Sketch widths = new Sketch();
      for (int k = 0; k < 3; k++) {
        widths.line(ink(MUTED, 0.3 * (k + 1), false), 13 * k, 0, 13 * k + 11, 0);
      }
      key.add(widths, "strength 0.3, 0.6, 0.9");
    }
    key.note(
        Words.sentences(
            links.isEmpty()
                ? "No pair is related at adjusted p ≤ 0.05."
                : sorted
                    ? "A line joins a related pair that other columns do not explain. Direct is not causal."
                    : "A line joins a related pair. The links were not sorted, so other columns may explain it.",
            links.isEmpty() || links.size() > MOST_NUMBERED
                ? ""
                : "A number is the pair's own latent correlation, or its strength for another shape or categories.",
            links.stream().anyMatch(link -> Math.abs(link.number("lag")) > 0)
                ? "An arrow points from the series that leads."
                : "",
            map.strings("y").isEmpty() ? "" : "An open circle is an outcome.",
            Manuscript.conditions(map),
            unsure > 0
                ? "Not shown: " + count(unsure, "related pair") + " that other columns may explain."
                : "",
            unshown > 0 ? "Not shown: " + count(unshown, "further related pair") + "." : "",
            lone > MOST_LONE ? "Not shown: " + count(lone, "column") + " without a line." : ""));
  }

  private static Sketch sample(Ink ink) {
    Sketch sample = new Sketch();
    sample.line(ink, 0, 0, 15, 0);
    return sample;
  }
}
