package org.jointdep.internal.save;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jointdep.internal.figure.Drawing;
import org.jointdep.internal.figure.Drawing.Ink;

/** A drawing in pixels, at the 300 to the inch that journals ask for unless it is very large. */
final class PngPainter extends Painter {
  private static final double PER_POINT = 300 / 72.0;
  private static final double MOST_PIXELS = 36e6;

  /** With fewer pixels to the point, the smallest names cannot be read. */
  private static final double LEAST_PER_POINT = 1.3;

  private final double scale;
  private final BufferedImage image;
  private final Graphics2D graphics;

  PngPainter(SaveRequest request, Drawing drawing) throws IOException {
    super(request);
    scale = Math.min(PER_POINT, Math.sqrt(MOST_PIXELS / drawing.width() / drawing.height()));
    if (scale < LEAST_PER_POINT) {
      throw SaveRequest.refusal(
          request.file(),
          "this figure is too large to be read as pixels. Save it as .pdf or .svg.");
    }
    image =
        new BufferedImage(
            (int) (scale * drawing.width()),
            (int) (scale * drawing.height()),
            BufferedImage.TYPE_3BYTE_BGR);
    graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
  }

  @Override
  void write(Drawing drawing, OutputStream out) throws IOException {
    mark(drawing.content(), 0, 0);
    graphics.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode density = new IIOMetadataNode("pHYs");
    String perMetre = Long.toString(Math.round(scale * 72 / 0.0254));
    density.setAttribute("pixelsPerUnitXAxis", perMetre);
    density.setAttribute("pixelsPerUnitYAxis", perMetre);
    density.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(density);
    metadata.mergeTree(root.getNodeName(), root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  @Override
  void shape(Shape shape, Ink ink) {
    graphics.setColor(colour(ink.colour()));
    graphics.setComposite(AlphaComposite.SrcOver.derive((float) ink.opacity()));
    if (ink.width() == 0) {
      graphics.fill(shape);
    } else {
      float[] dashes = ink.dashed() ? new float[] {Ink.DASH} : null;
      graphics.setStroke(
          new BasicStroke(
              (float) ink.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, dashes, 0));
      graphics.draw(shape);
    }
  }
}
