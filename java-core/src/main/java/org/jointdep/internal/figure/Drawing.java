package org.jointdep.internal.figure;

import java.util.List;
import java.util.Map;

/**
 * A finished figure on white, in points, with y running down. Later marks cover earlier ones.
 *
 * @param title what it shows, for a screen reader and a file's properties
 */
@SuppressWarnings("ArrayRecordComponent")
public record Drawing(String title, int width, int height, Group content) {
  /** Something that is drawn. */
  public sealed interface Mark {}

  /**
   * How an outline is painted.
   *
   * @param colour #rrggbb
   * @param width that of the line, or 0 to fill the outline
   */
  public record Ink(String colour, double width, boolean dashed, double opacity) {
    /** The length of a dash, and of the gap after it. */
    public static final float DASH = 3;

    static Ink fill(String colour) {
      return line(colour, 0);
    }

    static Ink line(String colour, double width) {
      return new Ink(colour, width, false, 1);
    }

    Ink faded(double share) {
      return new Ink(colour, width, dashed, share);
    }
  }

  /** Straight lines through the corners x, y, x, y and so on of each piece. */
  public record Lines(List<double[]> pieces, boolean closed, Ink ink) implements Mark {}

  /** Filled circles, each as x, y and radius. */
  public record Dots(List<double[]> circles, Ink ink) implements Mark {}

  /**
   * One line of text, which holds no control character.
   *
   * @param anchor the share of the text that lies before x: 0, ½ or 1
   * @param degrees how far it is turned about x, y, against the clock
   */
  public record Text(
      String text, double x, double y, double size, String colour, double anchor, int degrees)
      implements Mark {}

  /**
   * Marks that are moved by x, y and belong together.
   *
   * @param data what they stand for, which becomes the data attributes of SVG
   * @param hint what a pointer over them shows, or ""
   */
  public record Group(double x, double y, Map<String, String> data, String hint, List<Mark> marks)
      implements Mark {}
}
