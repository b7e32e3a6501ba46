package org.jointdep.internal.present;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jointdep.internal.describe.Fields;

/** The scatterplot matrix: values below the diagonal and ranks above it, or counts in bins. */
final class ScatterMatrix {
  private static final int SIDE = 300;
  private static final int MARGIN = 24;
  private static final double WIDEST_DOT = 2 * MARGIN - 4;

  private ScatterMatrix() {}

  static void write(Document document, Fields result) {
    if (!document.isPage() || !result.has("_plots")) {
      return;
    }
    Fields plots = result.members("_plots");
    List<Axis> axes = Axis.of(plots);
    document.heading("scatter", "What do the pairs look like?");
    document.paragraph(
        plots.has("bins")
            ? "Each column is cut into bins from low to high, and a dot's area is the number of rows in its two bins."
            : "Below the diagonal are the values. Above it are the ranks, which are all that the index sees: there, independent variables fill the square evenly.");
    document.figure(html -> draw(html, plots, axes, result.integer("seed")));
    long d = result.integer("d");
    document.note(
        (axes.size() < d
                ? "Shown: "
                    + axes.size()
                    + " of "
                    + Words.count(d, "column")
                    + ", from the leading sub-vectors. "
                : "")
            + "Each panel has its column's variable across and its row's variable up."
            + (plots.has("bins")
                ? ""
                : " A larger dot is several rows, tied rows are spread at random over their ranks, and any infinite value is at the edge."));
    Axis.disclose(document, result);
  }

  private static void draw(Markup html, Fields plots, List<Axis> axes, long seed) {
    int size = axes.size();
    Random random = new Random(seed);
    List<double[]> ranks = axes.stream().map(axis -> axis.byRank(random)).toList();
    html.open("div.scroll", "role", "region", "aria-label", "Scatterplots", "tabindex", 0);
    html.open("div.matrix", "style", "--size:" + size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        html.verbatim("\n");
        if (i == j) {
          html.open("div").element("b", ColumnNames.of(axes.get(i).name));
          html.element("span.note", axes.get(i).range()).close();
        } else if (plots.has("bins")) {
          int low = Math.min(i, j);
          int high = Math.max(i, j);
          double[] counts =
              plots.members("bins").get("counts").numbersAt(high * (high - 1) / 2 + low);
          bins(html, counts, axes.get(low).edges.length + 1, i < j);
        } else if (i > j) {
          dots(html, "values", axes.get(j).byValue(), axes.get(i).byValue(), size);
        } else {
          dots(html, "ranks", ranks.get(j), ranks.get(i), size);
        }
      }
    }
    html.close().close();
  }

  /** Rows that fall on the same spot make one dot, with an area to match. */
  static void dots(Markup html, String kind, double[] x, double[] y, int across) {
    Map<Integer, Integer> spots = new TreeMap<>();
    for (int i = 0; i < x.length; i++) {
      spots.merge(spot(x[i], y[i]), 1, Integer::sum);
    }
    int fullest = spots.values().stream().max(Integer::compare).orElse(1);
    double single = Math.sqrt(across) * (x.length > 600 ? 2.2 : x.length > 50 ? 3.3 : 4);
    panel(html, kind, spots, single, Math.min(single, WIDEST_DOT / Math.sqrt(fullest)));
  }

  private static void bins(Markup html, double[] counts, int across, boolean flipped) {
    int up = counts.length / across;
    Map<Integer, Integer> spots = new TreeMap<>();
    for (int k = 0; k < counts.length; k++) {
      int row = k / across;
      double x = (k % across + 0.5) / across;
      double y = (row + 0.5) / up;
      if (counts[k] > 0) {
        spots.put(flipped ? spot(y, x) : spot(x, y), (int) counts[k]);
      }
    }
    double fullest = Arrays.stream(counts).max().orElse(1);
    panel(html, "ranks", spots, 2, 0.95 * SIDE / Math.max(across, up) / Math.sqrt(fullest));
  }

  private static void panel(
      Markup html, String kind, Map<Integer, Integer> spots, double least, double growth) {
    Map<Double, Trace> byWidth = new TreeMap<>();
    spots.forEach(
        (spot, rows) -> {
          double width = Math.max(least, Math.rint(2 * growth * Math.sqrt(rows)) / 2);
          byWidth
              .computeIfAbsent(width, w -> new Trace())
              .dot(spot / (SIDE + 1), spot % (SIDE + 1));
        });
    int extent = SIDE + 2 * MARGIN;
    String box = -MARGIN + " " + -MARGIN + " " + extent + " " + extent;
    html.open("svg." + kind, "viewBox", box, "role", "img", "aria-label", "Scatterplot of " + kind);
    byWidth.forEach(
        (width, dots) -> html.empty("path", "stroke-width", Words.fixed(width, 1), "d", dots));
    html.close();
  }

  private static int spot(double x, double y) {
    return (int) (Math.round(SIDE * x) * (SIDE + 1) + SIDE - Math.round(SIDE * y));
  }
}
