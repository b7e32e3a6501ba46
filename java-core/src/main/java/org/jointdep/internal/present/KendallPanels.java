package org.jointdep.internal.present;

import java.util.List;
import java.util.function.IntPredicate;
import org.jointdep.internal.describe.Fields;

/** A plot for each orientation: the curve, its band, and bars where the curve is outside. */
final class KendallPanels {
  private static final int SIDE = 2000;
  private static final int BAR = 45;

  /** Names fit over a panel when together they are no longer than this. */
  private static final int ROOM_FOR_NAMES = 16;

  private KendallPanels() {}

  static void draw(Markup html, Fields result) {
    List<String> columns = result.strings("columns");
    boolean named = String.join("", columns).length() <= ROOM_FOR_NAMES;
    Fields curves = result.members("curves");
    html.open("p.note");
    html.element("span.swatch.data", "the data's Kendall curve");
    html.element("span.swatch.chance", "95% band for independent variables");
    html.element("span.swatch.limit", "its limit, for many untied rows");
    html.element("span.swatch.excursion", "where the curve is above or below the band");
    html.close().open("div.panels");
    for (int k = 0; k < curves.rows(); k++) {
      String signs = HtmlDocument.minus(curves.strings("orientation").get(k));
      String verdict = curves.strings("verdict").get(k);
      html.verbatim("\n").open("figure").open("figcaption").open("span.signs");
      if (named) {
        for (int j = 0; j < signs.length(); j++) {
          html.element("span", signs.charAt(j) + ColumnNames.of(columns.get(j))).text(" ");
        }
      } else {
        html.element("span.bare", signs.replaceAll("(.{4})(?=.)", "$1 "));
      }
      html.close().open("span.verdict").element("b", verdict);
      html.text(" · area " + Words.fixed(curves.numbers("auk")[k], 3)).close().close();
      String label = "Kendall curve " + signs + ": " + verdict;
      html.open("svg", "viewBox", "-270 -90 2330 2340", "role", "img", "aria-label", label);
      panel(html, result.numbers("grid"), curves, k);
      html.close().close();
    }
    html.close();
  }

  private static void panel(Markup html, double[] grid, Fields curves, int row) {
    double[] values = curves.get("values").numbersAt(row);
    double[] lower = curves.get("lower").numbersAt(row);
    double[] upper = curves.get("upper").numbersAt(row);
    Trace band = new Trace();
    Trace line = new Trace();
    for (int k = 0; k < grid.length; k++) {
      band.lineTo(x(grid[k]), y(upper[k]));
      line.lineTo(x(grid[k]), y(values[k]));
    }
    for (int k = grid.length - 1; k >= 0; k--) {
      band.lineTo(x(grid[k]), y(lower[k]));
    }
    Trace outside = new Trace();
    bars(outside, grid.length, k -> values[k] > upper[k], -BAR);
    bars(outside, grid.length, k -> values[k] < lower[k], SIDE + BAR);
    html.empty("path.band", "d", band + "z");
    html.empty("rect.frame", "width", SIDE, "height", SIDE);
    html.empty("line.diagonal", "y1", SIDE, "x2", SIDE);
    html.empty("path.outside", "d", outside, "stroke-width", BAR);
    html.empty("path.curve", "d", line);
    for (double tick : new double[] {0, 0.5, 1}) {
      String label = Words.significant(tick, 1);
      html.element("text", label, "x", x(tick), "y", SIDE + 220, "text-anchor", "middle");
      html.element("text", label, "x", -45, "y", y(tick) + 45, "text-anchor", "end");
    }
  }

  /** One bar for each run of grid points; they are the midpoints of equal steps. */
  private static void bars(Trace trace, int points, IntPredicate outside, int height) {
    for (int k = 0; k < points; k++) {
      if (outside.test(k) && (k == 0 || !outside.test(k - 1))) {
        trace.moveTo(x((double) k / points), height);
      }
      if (outside.test(k) && (k == points - 1 || !outside.test(k + 1))) {
        trace.lineTo(x((k + 1.0) / points), height);
      }
    }
  }

  private static int x(double share) {
    return (int) Math.round(SIDE * share);
  }

  private static int y(double share) {
    return SIDE - x(share);
  }
}
