package org.jointdep.internal.figure;

import static org.jointdep.internal.figure.Sketch.INK;
import static org.jointdep.internal.figure.Sketch.MUTED;
import static org.jointdep.internal.figure.Sketch.WHITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.figure.Drawing.Ink;
import org.jointdep.internal.plot.ShapeStyle;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.PairRow;
import org.jointdep.internal.present.Words;

/** Every pair of a map as a coloured cell. A wide table makes a large figure, not a partial one. */
final class HeatmapFigure {
  /** The cells share about the width of a journal's page, until their names need more. */
  private static final double ROOM = 440;

  private static final double LEAST_CELL = 7;
  private static final double GREATEST_CELL = 36;
  private static final double NUMBERS_FROM = 20;
  private static final int LONGEST_NAME = 36;
  private static final String CHANCE = "#eceef1";

  private final Fields map;
  private final Fields pairs;
  private final boolean whole;
  private final List<String> plotted;
  private final List<String> across;
  private final List<String> down;
  private final double wide;
  private final double high;
  private final Sketch sketch = new Sketch();
  private final Map<String, List<double[]>> fills = new TreeMap<>();
  private final Map<String, List<double[]>> signs = new TreeMap<>();
  private final Sketch numbers = new Sketch();
  private final Set<ShapeStyle> hues = EnumSet.noneOf(ShapeStyle.class);
  private boolean chance;
  private boolean untested;

  HeatmapFigure(Fields map) {
    this.map = map;
    Fields plots = map.members("_plots");
    plotted = plots.members("columns").strings("name");
    // The option top shortens the table of pairs, but not the cells that plots keep.
    whole = map.members("pairs").rows() >= map.integer("pairs_tested") || !plots.has("cells");
    pairs = whole ? map.members("pairs") : plots.members("cells");
    List<String> outcomes = map.strings("y");
    Set<String> names = new LinkedHashSet<>();
    if (whole && !outcomes.isEmpty()) {
      names.addAll(pairs.strings("columns"));
    }
    names.addAll(whole ? map.strings(map.has("order") ? "order" : "columns") : sides(plots));
    across = names.stream().filter(name -> outcomes.isEmpty() || outcomes.contains(name)).toList();
    down = names.stream().filter(name -> !outcomes.contains(name)).toList();
    wide = Math.max(LEAST_CELL, Math.min(GREATEST_CELL, Math.floor(ROOM / across.size())));
    high = outcomes.isEmpty() ? wide : Math.min(wide, 14);
  }

  /** The plotted columns that have cells. */
  private List<String> sides(Fields plots) {
    return DoubleStream.concat(
            Arrays.stream(plots.numbers("across")), Arrays.stream(plots.numbers("down")))
        .mapToObj(j -> plotted.get((int) j))
        .toList();
  }

  Drawing draw() {
    sketch.rectangle(0, 0, across.size() * wide, down.size() * high, Ink.fill(CHANCE));
    Map<String, Integer> columns = places(across);
    Map<String, Integer> rows = places(down);
    for (int k = 0; k < pairs.rows(); k++) {
      PairRow pair = new PairRow(pairs, k);
      List<String> names =
          whole
              ? pair.columns()
              : List.of(plotted.get((int) pair.number("x")), plotted.get((int) pair.number("y")));
      for (int side = 0; side < 2; side++) {
        Integer column = columns.get(names.get(side));
        Integer row = rows.get(names.get(1 - side));
        if (column != null && row != null) {
          cell(pair, column * wide, row * high);
        }
      }
    }
    for (int k = 0; across.equals(down) && k < down.size(); k++) {
      put(fills, WHITE, Sketch.box(k * wide, k * high, wide, high));
    }
    fills.forEach((colour, boxes) -> sketch.lines(boxes, true, Ink.fill(colour)));
    signs.forEach((colour, strokes) -> sketch.lines(strokes, false, Ink.line(colour, 0.5)));
    rules();
    sketch.add(numbers, 0, 0);
    names();
    key();
    return sketch.finish("Heatmap of the strengths of the pairs");
  }

  private void cell(PairRow pair, double x, double y) {
    if (Double.isNaN(pair.number("p_adjusted"))) {
      untested = true;
      put(fills, WHITE, Sketch.box(x, y, wide, high));
      put(signs, MUTED, new double[] {x, y, x + wide, y + high});
      put(signs, MUTED, new double[] {x, y + high, x + wide, y});
      return;
    }
    String ink = !pair.related() ? MUTED : pair.strength() > 0.72 ? WHITE : INK;
    chance |= !pair.related();
    if (pair.related()) {
      hues.add(FigureKey.hue(pair.shape()));
      put(fills, pair.shape().colour(pair.strength()), Sketch.box(x, y, wide, high));
    }
    if (wide >= NUMBERS_FROM) {
      double size = Math.min(9, 0.32 * wide);
      numbers.text(Lettering.decimal(pair.value()), x + wide / 2, y + high / 2, size, ink, 0.5);
    } else if (pair.related()) {
      put(signs, ink, sign(pair.shape(), x + wide / 2, y + high / 2, 0.2 * high));
    }
  }

  /** A stroke that says what the hue says, for a print in grey. */
  private static double[] sign(ShapeStyle shape, double x, double y, double reach) {
    return switch (shape) {
      case RISING -> new double[] {x - reach, y + reach, x + reach, y - reach};
      case FALLING -> new double[] {x - reach, y - reach, x + reach, y + reach};
      default -> new double[] {x - reach, y - reach, x, y + reach, x + reach, y - reach};
    };
  }

  private void rules() {
    List<double[]> rules = new ArrayList<>();
    for (int k = 1; k < across.size(); k++) {
      rules.add(new double[] {k * wide, 0, k * wide, down.size() * high});
    }
    for (int k = 1; k < down.size(); k++) {
      rules.add(new double[] {0, k * high, across.size() * wide, k * high});
    }
    sketch.lines(rules, false, Ink.line(WHITE, Math.min(1, high / 18)));
  }

  private void names() {
    UnaryOperator<String> labels = Lettering.shortened(map.strings("columns"), LONGEST_NAME);
    double size = Math.min(9, high - 1);
    for (int k = 0; k < down.size(); k++) {
      sketch.text(labels.apply(down.get(k)), -4, (k + 0.5) * high, size, INK, 1);
    }
    boolean level =
        across.size() == 1
            || across.stream().allMatch(name -> Lettering.width(name, size) < wide - 2);
    int degrees = level ? 0 : wide < 1.6 * size ? 90 : 45;
    for (int k = 0; k < across.size(); k++) {
      String label = labels.apply(across.get(k));
      sketch.text(label, (k + 0.5) * wide, level ? -8 : -5, size, INK, level ? 0.5 : 0, degrees);
    }
  }

  private void key() {
    FigureKey key = new FigureKey(sketch);
    for (ShapeStyle hue : hues) {
      Sketch ramp = new Sketch();
      ramp.text("0", 0, 0, Sketch.SMALL, MUTED, 0);
      for (int step = 0; step <= 4; step++) {
        ramp.rectangle(6 + 8 * step, -4, 8, 8, Ink.fill(hue.colour(step / 4.0)));
      }
      if (wide < NUMBERS_FROM) {
        ramp.line(Ink.line(WHITE, 0.6), sign(hue, 42, 0, 2));
      }
      ramp.text("1", 52, 0, Sketch.SMALL, MUTED, 1);
      key.add(ramp, FigureKey.meaning(hue));
    }
    if (chance) {
      Sketch sample = new Sketch();
      sample.rectangle(0, -4, 8, 8, Ink.fill(CHANCE));
      key.add(sample, "no evidence");
    }
    if (untested) {
      Sketch sample = new Sketch();
      sample.line(Ink.line(MUTED, 0.5), 0, -4, 8, 4, 8, -4, 0, 4, 0, -4, 8, -4, 0, 4, 8, 4);
      key.add(sample, "not testable");
    }
    long shown = across.equals(down) ? down.size() : across.size() + down.size();
    key.note(
        Words.sentences(
            "The depth of a colour is the strength of a pair with adjusted p ≤ 0.05.",
            wide < NUMBERS_FROM
                ? ""
                : "A number is the latent correlation"
                    + (hues.contains(ShapeStyle.PATTERN)
                        ? ", or the strength for another shape or categories."
                        : "."),
            Manuscript.conditions(map),
            shown < map.integer("d")
                ? "Shown: the "
                    + shown
                    + " columns of the leading pairs, of "
                    + map.integer("d")
                    + "."
                : ""));
  }

  private static void put(Map<String, List<double[]>> byColour, String colour, double[] piece) {
    byColour.computeIfAbsent(colour, key -> new ArrayList<>()).add(piece);
  }

  private static Map<String, Integer> places(List<String> names) {
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    return places;
  }
}
