package org.jointdep.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jointdep.internal.figure.Drawing.Dots;
import org.jointdep.internal.figure.Drawing.Group;
import org.jointdep.internal.figure.Drawing.Ink;
import org.jointdep.internal.figure.Drawing.Lines;
import org.jointdep.internal.figure.Drawing.Mark;
import org.jointdep.internal.figure.Drawing.Text;
import org.jointdep.internal.present.ColumnNames;

/** A drawing in the making. It grows to hold its origin and every mark, so nothing is clipped. */
final class Sketch {
  static final String INK = "#1a222c";
  static final String MUTED = "#5b6672";
  static final String RULE = "#b9c0c9";
  static final String WHITE = "#ffffff";

  /** The size of the text in keys, notes and ticks. */
  static final double SMALL = 7.5;

  private static final int MARGIN = 6;

  private final List<Mark> marks = new ArrayList<>();
  double left;
  double top;
  double right;
  double bottom;

  static double[] box(double x, double y, double width, double height) {
    return new double[] {x, y, x + width, y, x + width, y + height, x, y + height};
  }

  void rectangle(double x, double y, double width, double height, Ink ink) {
    lines(List.of(box(x, y, width, height)), true, ink);
  }

  void line(Ink ink, double... corners) {
    lines(List.of(corners), false, ink);
  }

  void lines(List<double[]> pieces, boolean closed, Ink ink) {
    for (double[] piece : pieces) {
      for (int k = 0; k < piece.length; k += 2) {
        reach(piece[k], piece[k + 1], ink.width());
      }
    }
    if (!pieces.isEmpty()) {
      marks.add(new Lines(pieces, closed, ink));
    }
  }

  void dots(List<double[]> circles, Ink ink) {
    circles.forEach(circle -> reach(circle[0], circle[1], circle[2]));
    marks.add(new Dots(circles, ink));
  }

  void text(String text, double x, double middle, double size, String colour, double anchor) {
    text(text, x, middle, size, colour, anchor, 0);
  }

  /** Writes text whose capitals are centred on a line through x, y. */
  void text(
      String text, double x, double y, double size, String colour, double anchor, int degrees) {
    String shown = ColumnNames.printable(text);
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    for (double share : new double[] {-anchor, 1 - anchor}) {
      double along = share * Lettering.width(shown, size);
      reach(x + along * cos, y - along * sin, 0.65 * size);
    }
    double drop = 0.35 * size;
    marks.add(new Text(shown, x + drop * sin, y + drop * cos, size, colour, anchor, degrees));
  }

  void add(Sketch part, double x, double y, Map<String, String> data, String hint) {
    reach(x + part.left, y + part.top, 0);
    reach(x + part.right, y + part.bottom, 0);
    marks.add(new Group(x, y, data, hint, part.marks));
  }

  void add(Sketch part, double x, double y) {
    add(part, x, y, Map.of(), "");
  }

  Drawing finish(String title) {
    return new Drawing(
        title,
        (int) Math.ceil(right - left) + 2 * MARGIN,
        (int) Math.ceil(bottom - top) + 2 * MARGIN,
        new Group(Math.rint(MARGIN - left), Math.rint(MARGIN - top), Map.of(), "", marks));
  }

  private void reach(double x, double y, double around) {
    left = Math.min(left, x - around);
    right = Math.max(right, x + around);
    top = Math.min(top, y - around);
    bottom = Math.max(bottom, y + around);
  }
}
