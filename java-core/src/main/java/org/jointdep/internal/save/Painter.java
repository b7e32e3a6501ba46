package org.jointdep.internal.save;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.OutputStream;
import org.jointdep.internal.figure.Drawing;
import org.jointdep.internal.figure.Drawing.Dots;
import org.jointdep.internal.figure.Drawing.Group;
import org.jointdep.internal.figure.Drawing.Ink;
import org.jointdep.internal.figure.Drawing.Lines;
import org.jointdep.internal.figure.Drawing.Mark;
import org.jointdep.internal.figure.Drawing.Text;

/** Goes through a drawing's marks for a format that paints shapes. */
abstract class Painter {
  final SaveRequest request;
  final Typeface typeface;

  Painter(SaveRequest request) throws IOException {
    this.request = request;
    typeface = new Typeface(request);
  }

  static void paint(SaveRequest request, Drawing drawing, OutputStream out) throws IOException {
    try {
      (request.format() == FileFormat.PDF
              ? new PdfPainter(request, drawing)
              : new PngPainter(request, drawing))
          .write(drawing, out);
    } catch (AWTError | UnsatisfiedLinkError unavailable) {
      throw SaveRequest.refusal(
          request.file(),
          "Java 2D did not start ("
              + unavailable.getMessage()
              + "). Run Java with -Djava.awt.headless=true, or save the figure as .svg.");
    }
  }

  abstract void write(Drawing drawing, OutputStream out) throws IOException;

  /** Paints a shape, given in the drawing's own coordinates. */
  abstract void shape(Shape shape, Ink ink) throws IOException;

  /** Paints text, given the move from its own origin at the left of its baseline. */
  void text(Text text, AffineTransform place) throws IOException {
    shape(
        place.createTransformedShape(typeface.outline(text)), new Ink(text.colour(), 0, false, 1));
  }

  final void mark(Mark mark, double x, double y) throws IOException {
    if (mark instanceof Group group) {
      for (Mark inner : group.marks()) {
        mark(inner, x + group.x(), y + group.y());
      }
    } else if (mark instanceof Lines lines) {
      Path2D path = new Path2D.Double();
      for (double[] piece : lines.pieces()) {
        path.moveTo(x + piece[0], y + piece[1]);
        for (int k = 2; k < piece.length; k += 2) {
          path.lineTo(x + piece[k], y + piece[k + 1]);
        }
        if (lines.closed()) {
          path.closePath();
        }
      }
      shape(path, lines.ink());
    } else if (mark instanceof Dots dots) {
      for (double[] dot : dots.circles()) {
        shape(
            new Ellipse2D.Double(x + dot[0] - dot[2], y + dot[1] - dot[2], 2 * dot[2], 2 * dot[2]),
            dots.ink());
      }
    } else if (mark instanceof Text text && !text.text().isBlank()) {
      AffineTransform place = AffineTransform.getTranslateInstance(x + text.x(), y + text.y());
      place.rotate(-Math.toRadians(text.degrees()));
      place.translate(-text.anchor() * typeface.width(text), 0);
      text(text, place);
    }
  }

  static Color colour(String hex) {
    return new Color(Integer.parseInt(hex.substring(1), 16));
  }
}
