package org.jointdep.internal.figure;

import static org.jointdep.internal.figure.Sketch.INK;
import static org.jointdep.internal.figure.Sketch.MUTED;
import static org.jointdep.internal.figure.Sketch.RULE;
import static org.jointdep.internal.figure.Sketch.SMALL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.figure.Drawing.Ink;
import org.jointdep.internal.figure.PanelAxis.Tick;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.PairRow;
import org.jointdep.internal.present.Words;

/** The data behind the leading pairs, in a grid of small plots. */
final class PairsFigure {
  private static final int MOST_PANELS = 12;
  private static final int PANELS_OF_CHANCE = 6;
  private static final int LONGEST_NAME = 24;
  private static final double WIDTH = 120;
  private static final double HEIGHT = 100;
  private static final String PLAIN = "#44546a";

  /** Two of the plotted columns, by their positions. */
  record Panel(int x, int y, String caption, String colour) {}

  final List<Panel> panels = new ArrayList<>();
  private final Fields result;
  private final Fields plots;
  private final List<String> names;
  private boolean boxes;
  private boolean balloons;

  PairsFigure(Fields result) {
    this.result = result;
    plots = result.members("_plots");
    names = plots.members("columns").strings("name");
    if (plots.has("cells")) {
      chooseCells(plots.members("cells"));
    } else {
      chooseSubsets(result.members("subsets"));
    }
  }

  private void chooseCells(Fields cells) {
    double[] chosen =
        DoubleStream.concat(
                Arrays.stream(plots.numbers("leading")), Arrays.stream(plots.numbers("missed")))
            .distinct()
            .limit(MOST_PANELS)
            .sorted()
            .toArray();
    if (chosen.length == 0) {
      chosen =
          IntStream.range(0, Math.min(PANELS_OF_CHANCE, cells.rows())).asDoubleStream().toArray();
    }
    for (double cell : chosen) {
      PairRow pair = new PairRow(cells, (int) cell);
      String colour = pair.related() ? pair.shape().colour(1) : PLAIN;
      panels.add(new Panel((int) pair.number("x"), (int) pair.number("y"), pair.brief(), colour));
    }
  }

  private void chooseSubsets(Fields subsets) {
    for (int k = 0; k < subsets.rows() && panels.size() < MOST_PANELS; k++) {
      int[] ends =
          new PairRow(subsets, k).columns().stream().mapToInt(names::indexOf).sorted().toArray();
      if (ends.length == 2 && ends[0] >= 0) {
        String p = Words.pIs(subsets.numbers("p_adjusted")[k], false);
        panels.add(new Panel(ends[0], ends[1], "adjusted " + p, PLAIN));
      }
    }
  }

  Drawing draw() {
    UnaryOperator<String> labels = Lettering.shortened(names, LONGEST_NAME);
    List<Sketch> drawn = panels.stream().map(panel -> panel(panel, labels)).toList();
    int across = drawn.size() == 4 ? 2 : 3;
    double[] lefts = new double[across + 1];
    for (int c = 0; c < across; c++) {
      double before = 0;
      double after = 0;
      for (int k = c; k < drawn.size(); k += across) {
        before = Math.max(before, -drawn.get(k).left);
        after = Math.max(after, drawn.get(k).right);
      }
      lefts[c] += before;
      lefts[c + 1] = lefts[c] + after + 6;
    }
    Sketch sketch = new Sketch();
    double top = 0;
    for (int k = 0; k < drawn.size(); k++) {
      top = k % across == 0 ? sketch.bottom + (k == 0 ? 14 : 22) : top;
      sketch.add(drawn.get(k), lefts[k % across], top);
    }
    long held = Math.max(plots.integer("rows"), plots.integer("counted"));
    new FigureKey(sketch)
        .note(
            Words.sentences(
                held < plots.integer("of")
                    ? "A sample of "
                        + Words.count(held)
                        + " of the "
                        + Words.count(plots.integer("of"), "row")
                        + " is shown."
                    : "",
                boxes ? "A box spans the quartiles, and its bar is the median." : "",
                balloons ? "The area of a circle in a grid is the number of its rows." : "",
                plots.has("bins") ? "Numbers are in bins of about equally many rows." : "",
                Manuscript.conditions(result).isEmpty()
                    ? ""
                    : Manuscript.conditions(result)
                        + " The plots show the rows as they are, so they may differ from their captions."));
    return sketch.finish("Plots of the leading pairs");
  }

  private Sketch panel(Panel panel, UnaryOperator<String> labels) {
    PanelAxis x = new PanelAxis(plots.members("columns"), panel.x);
    PanelAxis y = new PanelAxis(plots.members("columns"), panel.y);
    Sketch sketch = new Sketch();
    sketch.rectangle(0, 0, WIDTH, HEIGHT, Ink.line(RULE, 0.6));
    Ink ink = Ink.fill(panel.colour);
    if (x.slots > 0 && y.slots > 0) {
      balloons(sketch, x, y, counts(panel, x, y), ink.faded(0.8));
    } else {
      points(sketch, x, y, ink);
    }
    ticks(sketch, x, y);
    double left = sketch.left;
    sketch.text(labels.apply(x.name), WIDTH / 2, sketch.bottom + 5, 8.5, INK, 0.5);
    sketch.text(labels.apply(y.name), left - 3, HEIGHT / 2, 8.5, INK, 0.5, 90);
    sketch.text(panel.caption, 0, -7, 8, INK, 0);
    return sketch;
  }

  private double[] counts(Panel panel, PanelAxis x, PanelAxis y) {
    Fields bins = plots.members("bins");
    for (int k = 0; k < bins.rows(); k++) {
      PairRow bin = new PairRow(bins, k);
      if (bin.number("x") == panel.x && bin.number("y") == panel.y && bin.number("z") < 0) {
        return bins.get("counts").numbersAt(k);
      }
    }
    double[] counts = new double[x.slots * y.slots];
    for (int i = 0; i < x.values.length; i++) {
      if (!Double.isNaN(x.values[i] + y.values[i])) {
        counts[(int) (y.values[i] * x.slots + x.values[i])]++;
      }
    }
    return counts;
  }

  private void balloons(Sketch sketch, PanelAxis x, PanelAxis y, double[] counts, Ink ink) {
    balloons = true;
    double most = Arrays.stream(counts).max().orElse(1);
    double radius = 0.47 * Math.min(WIDTH / x.slots, HEIGHT / y.slots);
    List<double[]> circles = new ArrayList<>();
    for (int k = 0; k < counts.length; k++) {
      int row = k / x.slots;
      if (counts[k] > 0) {
        circles.add(
            new double[] {
              WIDTH * x.place(k % x.slots),
              HEIGHT * (1 - y.place(row)),
              radius * Math.sqrt(counts[k] / most)
            });
      }
    }
    sketch.dots(circles, ink);
  }

  /** A scatterplot. Along categories the rows are spread at random, under their boxes. */
  private void points(Sketch sketch, PanelAxis x, PanelAxis y, Ink ink) {
    int[] rows =
        IntStream.range(0, x.values.length)
            .filter(i -> !Double.isNaN(x.values[i]) && !Double.isNaN(y.values[i]))
            .toArray();
    double radius = rows.length < 100 ? 1.8 : rows.length < 600 ? 1.3 : 0.9;
    Random jitter = new Random(1);
    List<double[]> circles = new ArrayList<>();
    for (int i : rows) {
      double shift = 0.5 * (jitter.nextDouble() - 0.5);
      circles.add(
          new double[] {
            WIDTH * x.place(x.values[i] + (x.slots > 0 ? shift : 0)),
            HEIGHT * (1 - y.place(y.values[i] + (y.slots > 0 ? shift : 0))),
            radius
          });
    }
    sketch.dots(circles, ink.faded(rows.length < 100 ? 0.7 : 0.4));
    PanelAxis groups = x.slots > 0 ? x : y;
    PanelAxis numbers = x.slots > 0 ? y : x;
    for (int slot = 0; slot < groups.slots; slot++) {
      int level = slot;
      double[] sorted =
          Arrays.stream(rows)
              .filter(i -> groups.values[i] == level)
              .mapToDouble(i -> numbers.place(numbers.values[i]))
              .sorted()
              .toArray();
      if (sorted.length > 0) {
        boxes = true;
        double from = groups.place(slot - 0.33);
        double to = groups.place(slot + 0.33);
        for (double share : new double[] {0.25, 0.75}) {
          double median = quantile(sorted, 0.5);
          double end = quantile(sorted, share);
          if (groups == x) {
            sketch.rectangle(
                WIDTH * from,
                HEIGHT * (1 - median),
                WIDTH * (to - from),
                HEIGHT * (median - end),
                Ink.line(INK, 0.6));
          } else {
            sketch.rectangle(
                WIDTH * median,
                HEIGHT * (1 - to),
                WIDTH * (end - median),
                HEIGHT * (to - from),
                Ink.line(INK, 0.6));
          }
        }
      }
    }
  }

  private static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    double below = sorted[(int) place];
    return below + (place % 1) * (sorted[(int) Math.ceil(place)] - below);
  }

  private static void ticks(Sketch sketch, PanelAxis x, PanelAxis y) {
    double pitch = x.ticks.size() < 2 ? WIDTH : WIDTH * (x.ticks.get(1).at() - x.ticks.get(0).at());
    boolean level =
        x.ticks.stream().allMatch(tick -> Lettering.width(tick.label(), SMALL) < pitch - 1);
    for (Tick tick : y.ticks) {
      double at = HEIGHT * (1 - tick.at());
      sketch.line(Ink.line(RULE, 0.6), -2.5, at, 0, at);
      sketch.text(tick.label(), -4, at, SMALL, MUTED, 1);
    }
    for (Tick tick : x.ticks) {
      double at = WIDTH * tick.at();
      sketch.line(Ink.line(RULE, 0.6), at, HEIGHT, at, HEIGHT + 2.5);
      sketch.text(
          tick.label(),
          at,
          HEIGHT + (level ? 8 : 6),
          SMALL,
          MUTED,
          level ? 0.5 : 1,
          level ? 0 : 50);
    }
  }
}
