package org.jointdep.internal.present;

import java.util.List;
import org.jointdep.Level;

/**
 * Indices and their intervals on the line from 0 to 1. Positions are percentages, so the line
 * stretches with the page while its marks and text keep their size.
 */
final class StrengthScale {
  private static final Level[] LEVELS = Level.values();

  /** Marks differ in shape and fill, never in colour alone. */
  private enum Mark {
    FILLED("filled", "dependent (adjusted p ≤ 0.05)"),
    DIAMOND("diamond", "dependent and emergent"),
    HOLLOW("hollow", "no evidence of dependence");

    final String style;
    final String meaning;

    Mark(String style, String meaning) {
      this.style = style;
      this.meaning = meaning;
    }

    static Mark of(SubsetRow row) {
      return row.emergent() ? DIAMOND : row.dependent() ? FILLED : HOLLOW;
    }
  }

  private StrengthScale() {}

  static void gauge(Markup html, double value, double[] interval) {
    html.open("figure.gauge");
    axis(html, true);
    strip(html, value, interval, Mark.FILLED);
    axis(html, false);
    html.close();
  }

  static void ranking(Markup html, List<SubsetRow> rows, String interval) {
    boolean calibrated = rows.stream().anyMatch(row -> row.interval().length > 0);
    String measure = calibrated ? "calibrated" : "standardized";
    List<SubsetRow> drawn = rows.stream().filter(r -> !Double.isNaN(r.number(measure))).toList();
    if (drawn.isEmpty()) {
      return;
    }
    html.open("figure").open("div.ranking");
    axis(html, true);
    for (SubsetRow row : drawn) {
      html.element("div.name", ColumnNames.list(row.columns()));
      strip(html, row.number(measure), row.interval(), Mark.of(row));
    }
    axis(html, false);
    html.close().open("figcaption");
    for (Mark mark : drawn.stream().map(Mark::of).distinct().sorted().toList()) {
      html.open("span.key").open("svg", "aria-hidden", true);
      mark(html, 0.5, mark);
      html.close().text(mark.meaning).close();
    }
    String caption = calibrated ? "Calibrated index with its " + interval : "I*, not calibrated";
    html.element("span.measure", caption + ".").close().close();
  }

  private static void strip(Markup html, double value, double[] ends, Mark mark) {
    html.open("svg.scale", "role", "img", "aria-label", Words.fixed(value, 2));
    for (int k = 0; k <= LEVELS.length; k++) {
      String x = at((double) k / LEVELS.length);
      html.empty("line.rule", "x1", x, "x2", x, "y2", "100%");
    }
    html.empty("line.guide", "x2", "100%", "y1", "50%", "y2", "50%");
    if (ends.length > 0) {
      html.empty("line.span", "x1", at(ends[0]), "x2", at(ends[1]), "y1", "50%", "y2", "50%");
    }
    mark(html, value, mark);
    html.close();
  }

  private static void mark(Markup html, double value, Mark mark) {
    html.open("svg.mark." + mark.style, "x", at(value), "y", "50%");
    if (mark == Mark.DIAMOND) {
      html.empty("path", "d", "M0-8 8 0 0 8-8 0z");
    } else {
      html.empty("circle", "r", 5);
    }
    html.close();
  }

  /** The levels' names between the rules, or the numbers at them. */
  private static void axis(Markup html, boolean named) {
    html.open("svg.axis", "aria-hidden", true);
    for (int k = 0; k < LEVELS.length + (named ? 0 : 1); k++) {
      double value = (k + (named ? 0.5 : 0)) / LEVELS.length;
      String label = named ? LEVELS[k].label() : Words.significant(value, 2);
      html.element("text", label, "x", at(value), "y", 14);
    }
    html.close();
  }

  private static String at(double value) {
    return Words.fixed(100 * value, 1) + "%";
  }
}
