package org.jointdep.cli.report;

import java.util.Locale;
import org.jointdep.Interval;
import org.jointdep.Level;

/**
 * The line from 0 to 1 on which indices are drawn. Positions are percentages, so the line stretches
 * with the page while its marks and text keep their size.
 */
final class StrengthScale {
  /** Marks differ in shape and fill, never in colour alone. */
  enum Mark {
    FILLED,
    HOLLOW,
    DIAMOND,
    TRIANGLE
  }

  private static final Level[] LEVELS = Level.values();

  private StrengthScale() {}

  /** Opens a strip with a rule at each border between levels. */
  static void open(Markup html, String description) {
    html.open("svg.scale", "role", "img", "aria-label", description);
    for (int k = 0; k <= LEVELS.length; k++) {
      String x = at((double) k / LEVELS.length);
      html.empty("line.rule", "x1", x, "x2", x, "y2", "100%");
    }
  }

  static void interval(Markup html, Interval interval) {
    html.empty(
        "line.span", "x1", at(interval.low()), "x2", at(interval.high()), "y1", "50%", "y2", "50%");
  }

  static void mark(Markup html, double value, Mark mark) {
    html.open("svg.mark." + mark.name().toLowerCase(Locale.ROOT), "x", at(value), "y", "50%");
    switch (mark) {
      case FILLED, HOLLOW -> html.empty("circle", "r", 5);
      case DIAMOND -> html.empty("path", "d", "M0-8 8 0 0 8-8 0z");
      case TRIANGLE -> html.empty("path", "d", "M0 6 6 16H-6z");
    }
    html.close();
  }

  static void levels(Markup html) {
    html.open("svg.axis", "aria-hidden", true);
    for (int k = 0; k < LEVELS.length; k++) {
      html.element("text", LEVELS[k].label(), "x", at((k + 0.5) / LEVELS.length), "y", 13);
    }
    html.close();
  }

  static void ticks(Markup html) {
    html.open("svg.axis", "aria-hidden", true);
    for (int k = 0; k <= LEVELS.length; k++) {
      double value = (double) k / LEVELS.length;
      html.element("text", Numerals.significant(value, 2), "x", at(value), "y", 14);
    }
    html.close();
  }

  static void legend(Markup html, Mark mark, String meaning) {
    html.open("span.key").open("svg", "aria-hidden", true);
    if (mark == Mark.TRIANGLE) {
      html.open("g", "transform", "translate(0 -11)");
      mark(html, 0.5, mark);
      html.close();
    } else {
      mark(html, 0.5, mark);
    }
    html.close().text(meaning).close();
  }

  private static String at(double value) {
    return Numerals.fixed(100 * value, 1) + "%";
  }
}
