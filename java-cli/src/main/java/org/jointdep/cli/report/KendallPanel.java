package org.jointdep.cli.report;

import java.util.function.IntPredicate;
import org.jointdep.KendallCurve;

/**
 * One orientation's plot: the curve, its band, the diagonal, and bars where the curve is outside.
 */
final class KendallPanel {
  private static final int SIDE = 2000;
  private static final int BAR = 45;

  private KendallPanel() {}

  static void draw(Markup html, double[] grid, KendallCurve curve, String description) {
    double[] values = curve.values();
    double[] lower = curve.lower();
    double[] upper = curve.upper();
    html.open("svg", "viewBox", "-270 -90 2330 2340", "role", "img", "aria-label", description);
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
      String label = Numerals.significant(tick, 1);
      html.element("text", label, "x", x(tick), "y", SIDE + 220, "text-anchor", "middle");
      html.element("text", label, "x", -45, "y", y(tick) + 45, "text-anchor", "end");
    }
    html.close();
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
