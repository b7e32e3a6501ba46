package org.jointdep.cli.report;

import java.util.Map;
import java.util.TreeMap;

/** One scatterplot. Rows that fall on the same spot make one dot, with an area to match. */
final class ScatterPanel {
  private static final int SIDE = 300;
  private static final int MARGIN = 24;
  private static final double WIDEST_DOT = 2 * MARGIN - 4;

  private ScatterPanel() {}

  /** The coordinates are from 0 to 1, and {@code across} panels share the page's width. */
  static void draw(Markup html, String kind, double[] x, double[] y, int across) {
    Map<Integer, Integer> spots = new TreeMap<>();
    for (int i = 0; i < x.length; i++) {
      spots.merge(unit(x[i]) * (SIDE + 1) + SIDE - unit(y[i]), 1, Integer::sum);
    }
    int fullest = spots.values().stream().max(Integer::compare).orElseThrow();
    double single = Math.sqrt(across) * (x.length > 600 ? 2.2 : x.length > 50 ? 3.3 : 4);
    double growth = Math.min(single, WIDEST_DOT / Math.sqrt(fullest));
    Map<Double, Trace> byWidth = new TreeMap<>();
    spots.forEach(
        (spot, rows) -> {
          double width = Math.max(single, Math.rint(2 * growth * Math.sqrt(rows)) / 2);
          byWidth
              .computeIfAbsent(width, w -> new Trace())
              .dot(spot / (SIDE + 1), spot % (SIDE + 1));
        });
    int extent = SIDE + 2 * MARGIN;
    String box = -MARGIN + " " + -MARGIN + " " + extent + " " + extent;
    html.open("svg." + kind, "viewBox", box, "role", "img", "aria-label", "Scatterplot of " + kind);
    byWidth.forEach(
        (width, dots) -> html.empty("path", "stroke-width", Numerals.fixed(width, 1), "d", dots));
    html.close();
  }

  private static int unit(double share) {
    return (int) Math.round(SIDE * share);
  }
}
