package org.jointdep.internal.save;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.jointdep.internal.figure.Drawing;
import org.jointdep.internal.figure.Drawing.Ink;
import org.jointdep.internal.figure.Drawing.Text;
import org.jspecify.annotations.Nullable;

/** A drawing as one page of its own size, in vectors and with its font embedded. */
final class PdfPainter extends Painter {
  /** Readers show no page with a longer side, in points. */
  private static final double LONGEST_SIDE = 14_400;

  private final PDDocument document = new PDDocument();
  private final PDPageContentStream page;
  private final PDType0Font font;
  private @Nullable Ink current;

  PdfPainter(SaveRequest request, Drawing drawing) throws IOException {
    super(request);
    float scale = (float) Math.min(1, LONGEST_SIDE / Math.max(drawing.width(), drawing.height()));
    document.addPage(
        new PDPage(new PDRectangle(scale * drawing.width(), scale * drawing.height())));
    font = PDType0Font.load(document, typeface.font, true);
    page = new PDPageContentStream(document, document.getPage(0));
    page.transform(new Matrix(scale, 0, 0, -scale, 0, scale * drawing.height()));
  }

  @Override
  void write(Drawing drawing, OutputStream out) throws IOException {
    try (document) {
      try (page) {
        mark(drawing.content(), 0, 0);
      }
      document.getDocumentInformation().setTitle(drawing.title());
      document.getDocumentInformation().setCreator("jointdep");
      // By default the identifier is drawn from the clock.
      document.setDocumentId(1L);
      // Object streams need PDF 1.5, and some journals take only 1.4.
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  @Override
  void shape(Shape shape, Ink ink) throws IOException {
    use(ink);
    float[] p = new float[6];
    float x = 0;
    float y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int step = path.currentSegment(p);
      for (int k = 0; k < p.length; k++) {
        p[k] = Math.round(100 * p[k]) / 100f;
      }
      switch (step) {
        case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
        case PathIterator.SEG_CUBICTO -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        case PathIterator.SEG_QUADTO ->
            page.curveTo(
                (x + 2 * p[0]) / 3,
                (y + 2 * p[1]) / 3,
                (p[2] + 2 * p[0]) / 3,
                (p[3] + 2 * p[1]) / 3,
                p[2],
                p[3]);
        default -> page.closePath();
      }
      int last = step == PathIterator.SEG_CUBICTO ? 4 : step == PathIterator.SEG_QUADTO ? 2 : 0;
      x = p[last];
      y = p[last + 1];
    }
    if (ink.width() == 0) {
      page.fill();
    } else {
      page.stroke();
    }
  }

  @Override
  void text(Text text, AffineTransform place) throws IOException {
    if (!typeface.covers(text)) {
      super.text(text, place);
      return;
    }
    use(new Ink(text.colour(), 0, false, 1));
    place.scale(1, -1);
    page.beginText();
    page.setFont(font, (float) text.size());
    page.setTextMatrix(new Matrix(place));
    page.showText(text.text());
    page.endText();
  }

  private void use(Ink ink) throws IOException {
    if (ink.equals(current)) {
      return;
    } else if (ink.opacity() != (current == null ? 1 : current.opacity())) {
      PDExtendedGraphicsState state = new PDExtendedGraphicsState();
      state.setNonStrokingAlphaConstant((float) ink.opacity());
      state.setStrokingAlphaConstant((float) ink.opacity());
      page.setGraphicsStateParameters(state);
    }
    current = ink;
    float[] rgb = colour(ink.colour()).getRGBColorComponents(null);
    if (ink.width() == 0) {
      page.setNonStrokingColor(rgb[0], rgb[1], rgb[2]);
    } else {
      page.setStrokingColor(rgb[0], rgb[1], rgb[2]);
      page.setLineWidth((float) ink.width());
      page.setLineDashPattern(ink.dashed() ? new float[] {Ink.DASH} : new float[0], 0);
    }
  }
}
