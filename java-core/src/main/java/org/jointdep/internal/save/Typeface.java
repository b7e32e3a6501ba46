package org.jointdep.internal.save;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jointdep.internal.figure.Drawing.Text;

/**
 * The letters of a figure. Liberation Sans comes with PDFBox and covers Latin, Greek and Cyrillic,
 * so those need no font on the system. Other scripts are shaped by Java, in the system's fonts.
 */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final SaveRequest request;

  Typeface(SaveRequest request) throws IOException {
    this.request = request;
    try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    // Ligatures would change the widths, and spoil the text that is copied from a PDF.
    font.setEnableGsub(false);
    glyphs = font.getUnicodeCmapLookup();
  }

  /** Whether the bundled font has every character, and they run from left to right. */
  boolean covers(Text text) {
    return text.text()
        .codePoints()
        .allMatch(
            c ->
                glyphs.getGlyphId(c) != 0
                    && Character.getDirectionality(c) != Character.DIRECTIONALITY_RIGHT_TO_LEFT);
  }

  double width(Text text) throws IOException {
    if (!covers(text)) {
      return fromSystem(text).getAdvance();
    }
    double width = 0;
    for (int c : text.text().codePoints().toArray()) {
      width += font.getAdvanceWidth(glyphs.getGlyphId(c));
    }
    return width * text.size() / font.getUnitsPerEm();
  }

  Shape outline(Text text) throws IOException {
    if (!covers(text)) {
      return fromSystem(text).getOutline(null);
    }
    double scale = text.size() / font.getUnitsPerEm();
    AffineTransform pen = AffineTransform.getScaleInstance(scale, -scale);
    Path2D outline = new Path2D.Double();
    for (int c : text.text().codePoints().toArray()) {
      GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(c));
      if (glyph != null) {
        outline.append(glyph.getPath().getPathIterator(pen), false);
      }
      pen.translate(font.getAdvanceWidth(glyphs.getGlyphId(c)), 0);
    }
    return outline;
  }

  /** Refuses text that no font has, which would otherwise be drawn as empty boxes. */
  private TextLayout fromSystem(Text text) {
    Font found;
    try {
      Font[] installed = GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts();
      found =
          Stream.concat(
                  Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1)), Arrays.stream(installed))
              .filter(candidate -> candidate.canDisplayUpTo(text.text()) < 0)
              .findFirst()
              .orElse(null);
    } catch (RuntimeException | InternalError | LinkageError noFonts) {
      // Which of these a system without fonts raises depends on the release of Java.
      found = null;
    }
    if (found == null) {
      throw SaveRequest.refusal(
          request.file(),
          "no font on this system has the characters of '"
              + text.text()
              + "'. Install one, such as Noto Sans for that script, or save the figure as .svg.");
    }
    return new TextLayout(
        text.text(),
        found.deriveFont((float) text.size()),
        new FontRenderContext(null, true, true));
  }
}
