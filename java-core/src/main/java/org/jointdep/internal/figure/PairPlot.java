package org.jointdep.internal.figure;

import static org.jointdep.internal.figure.Sketch.INK;
import static org.jointdep.internal.figure.Sketch.MUTED;
import static org.jointdep.internal.figure.Sketch.RULE;
import static org.jointdep.internal.figure.Sketch.SMALL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.figure.Drawing.Ink;
import org.jointdep.internal.figure.PairsFigure.Panel;
import org.jointdep.internal.figure.PanelAxis.Tick;
import org.jointdep.internal.present.PairRow;

/** One pair as a scatterplot, as boxes over its rows, or as a grid of circles. */
final class PairPlot {
  private static final double WIDTH = 120;
  private static final double HEIGHT = 100;

  /** A row's two values, and how much it stands for. */
  private record Spot(double x, double y, double mass) {}

  private final Fields plots;
  private final Panel panel;
  private final UnaryOperator<String> labels;
  private final PanelAxis x;
  private final PanelAxis y;
  private final List<Spot> spots = new ArrayList<>();
  private final Sketch sketch = new Sketch();

  PairPlot(Fields plots, Panel panel, UnaryOperator<String> labels) {
    this.plots = plots;
    this.panel = panel;
    this.labels = labels;
    x = new PanelAxis(plots.members("columns"), panel.x());
    y = new PanelAxis(plots.members("columns"), panel.y());
    double[] mass = plots.numbers("mass");
    double[] steps = plots.numbers("place");
    Map<Long, Integer> rowAt = new HashMap<>();
    IntStream.range(0, steps.length).forEach(row -> rowAt.put((long) steps[row], row));
    for (int i = 0; i < x.values.length; i++) {
      int later = panel.lag() == 0 ? i : rowAt.getOrDefault((long) steps[i] + panel.lag(), -1);
      if (later >= 0 && !Double.isNaN(x.values[i]) && !Double.isNaN(y.values[later])) {
        spots.add(new Spot(x.values[i], y.values[later], mass.length == 0 ? 1 : mass[i]));
      }
    }
  }

  boolean isGrid() {
    return x.slots > 0 && y.slots > 0;
  }

  boolean hasBoxes() {
    return (x.slots > 0) != (y.slots > 0);
  }

  Sketch draw() {
    sketch.rectangle(0, 0, WIDTH, HEIGHT, Ink.line(RULE, 0.6));
    if (isGrid()) {
      circles(counts());
    } else {
      points();
      IntStream.range(0, x.slots + y.slots).forEach(this::box);
    }
    ticks();
    double left = sketch.left;
    sketch.text(labels.apply(x.name), WIDTH / 2, sketch.bottom + 5, 8.5, INK, 0.5);
    sketch.text(labels.apply(y.name), left - 3, HEIGHT / 2, 8.5, INK, 0.5, 90);
    sketch.text(panel.caption(), 0, -7, 8, INK, 0);
    return sketch;
  }

  private double[] counts() {
    Fields bins = plots.members("bins");
    for (int k = 0; k < bins.rows(); k++) {
      PairRow bin = new PairRow(bins, k);
      if (bin.number("x") == panel.x() && bin.number("y") == panel.y() && bin.number("z") < 0) {
        return bins.get("counts").numbersAt(k);
      }
    }
    double[] counts = new double[x.slots * y.slots];
    spots.forEach(spot -> counts[(int) (spot.y * x.slots + spot.x)] += spot.mass);
    return counts;
  }

  private void circles(double[] counts) {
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
    sketch.dots(circles, Ink.fill(panel.colour()).faded(0.8));
  }

  /** Along categories the rows are spread at random. */
  private void points() {
    double radius = spots.size() < 100 ? 1.8 : spots.size() < 600 ? 1.3 : 0.9;
    double usual = spots.stream().mapToDouble(Spot::mass).average().orElse(1);
    Random jitter = new Random(1);
    List<double[]> circles = new ArrayList<>();
    for (Spot spot : spots) {
      double shift = 0.5 * (jitter.nextDouble() - 0.5);
      circles.add(
          new double[] {
            WIDTH * x.place(spot.x + (x.slots > 0 ? shift : 0)),
            HEIGHT * (1 - y.place(spot.y + (y.slots > 0 ? shift : 0))),
            Math.max(0.5, Math.min(6, radius * Math.sqrt(spot.mass / usual)))
          });
    }
    sketch.dots(circles, Ink.fill(panel.colour()).faded(spots.size() < 100 ? 0.7 : 0.4));
  }

  private void box(int level) {
    boolean standing = x.slots > 0;
    ToDoubleFunction<Spot> place = spot -> standing ? y.place(spot.y) : x.place(spot.x);
    List<Spot> sorted =
        spots.stream()
            .filter(spot -> (standing ? spot.x : spot.y) == level)
            .sorted(Comparator.comparingDouble(place))
            .toList();
    double from = (standing ? x : y).place(level - 0.33);
    double to = (standing ? x : y).place(level + 0.33);
    for (double share : sorted.isEmpty() ? new double[0] : new double[] {0.25, 0.75}) {
      double median = place.applyAsDouble(quantile(sorted, 0.5));
      double end = place.applyAsDouble(quantile(sorted, share));
      double[] half =
          standing
              ? Sketch.box(
                  WIDTH * from, HEIGHT * (1 - median), WIDTH * (to - from), HEIGHT * (median - end))
              : Sketch.box(
                  WIDTH * median, HEIGHT * (1 - to), WIDTH * (end - median), HEIGHT * (to - from));
      sketch.lines(List.of(half), true, Ink.line(INK, 0.6));
    }
  }

  /** The first row at which that share of the mass is reached. */
  private static Spot quantile(List<Spot> sorted, double share) {
    double left = share * sorted.stream().mapToDouble(Spot::mass).sum();
    int k = 0;
    while (k < sorted.size() - 1 && left > sorted.get(k).mass) {
      left -= sorted.get(k++).mass;
    }
    return sorted.get(k);
  }

  private void ticks() {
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
