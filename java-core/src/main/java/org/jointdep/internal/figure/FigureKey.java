package org.jointdep.internal.figure;

import static org.jointdep.internal.figure.Sketch.SMALL;

import java.util.List;
import org.jointdep.internal.plot.ShapeStyle;
import org.jointdep.internal.present.ColumnNames;

/** Samples with their meanings, set in rows under a figure. */
final class FigureKey {
  /** One shape for each hue. */
  static final List<ShapeStyle> HUES =
      List.of(ShapeStyle.RISING, ShapeStyle.FALLING, ShapeStyle.PATTERN);

  private static final double LEAST_WIDTH = 300;
  private static final double GREATEST_WIDTH = 700;

  private final Sketch figure;
  private final double left;
  private final double width;
  private double x;
  private double y;

  FigureKey(Sketch figure) {
    this.figure = figure;
    left = figure.left + 5;
    width = Math.max(LEAST_WIDTH, Math.min(GREATEST_WIDTH, figure.right - left));
    y = figure.bottom + 14;
  }

  static ShapeStyle hue(ShapeStyle shape) {
    return shape == ShapeStyle.RISING || shape == ShapeStyle.FALLING ? shape : ShapeStyle.PATTERN;
  }

  static String meaning(ShapeStyle hue) {
    return switch (hue) {
      case RISING -> "rising";
      case FALLING -> "falling";
      default -> "other shape, or categories";
    };
  }

  /** Adds a sample that was drawn to the right of its origin, and centred on that height. */
  void add(Sketch sample, String meaning) {
    sample.text(meaning, sample.right + 3, 0, SMALL, Sketch.INK, 0);
    if (x > 0 && x + sample.right > width) {
      x = 0;
      y = figure.bottom + 10;
    }
    figure.add(sample, left + x, y);
    x += sample.right + 4;
  }

  /** Writes small print under everything so far. */
  void note(String sentences) {
    y = figure.bottom + SMALL;
    String line = "";
    for (String word : ColumnNames.plain(sentences).split(" ", -1)) {
      if (!line.isEmpty() && Lettering.width(line + " " + word, SMALL) > width) {
        figure.text(line, left, y, SMALL, Sketch.MUTED, 0);
        y += 1.3 * SMALL;
        line = "";
      }
      line += (line.isEmpty() ? "" : " ") + word;
    }
    figure.text(line, left, y, SMALL, Sketch.MUTED, 0);
  }
}
