package org.jointdep.internal.figure;

import java.math.BigDecimal;
import java.util.TreeMap;
import org.jointdep.internal.figure.Drawing.Dots;
import org.jointdep.internal.figure.Drawing.Group;
import org.jointdep.internal.figure.Drawing.Ink;
import org.jointdep.internal.figure.Drawing.Lines;
import org.jointdep.internal.figure.Drawing.Mark;
import org.jointdep.internal.figure.Drawing.Text;
import org.jointdep.internal.present.ColumnNames;

/**
 * A drawing as one svg element, which is both a whole file and fit to stand in a page. It has no
 * style sheet, script, id or reference, and its text stays text.
 */
public final class Svg {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  public static String of(Drawing drawing) {
    Svg svg = new Svg();
    svg.open("svg")
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("width", drawing.width() + "pt")
        .with("height", drawing.height() + "pt")
        .with("viewBox", "0 0 " + drawing.width() + " " + drawing.height())
        .with("font-family", "Arial,Helvetica,'Liberation Sans',sans-serif")
        .with("role", "img")
        .with("aria-label", drawing.title())
        .then(">\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n")
        .mark(drawing.content());
    return svg.out.append("</svg>\n").toString();
  }

  /** Text as it may stand in XML, in an element or between double quotes. */
  public static String escaped(String text) {
    return ColumnNames.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private void mark(Mark mark) {
    if (mark instanceof Group group) {
      open("g");
      if (group.x() != 0 || group.y() != 0) {
        with("transform", "translate(" + number(group.x()) + " " + number(group.y()) + ")");
      }
      new TreeMap<>(group.data()).forEach((name, value) -> with("data-" + name, value));
      then(group.hint().isEmpty() ? ">" : "><title>" + escaped(group.hint()) + "</title>");
      group.marks().forEach(this::mark);
      then("</g>\n");
    } else if (mark instanceof Lines lines) {
      open("path").ink(lines.ink()).then(" d=\"");
      lines.pieces().forEach(piece -> corners(piece).then(lines.closed() ? "z" : ""));
      then("\"/>\n");
    } else if (mark instanceof Dots dots) {
      open("g").ink(dots.ink()).then(">");
      for (double[] dot : dots.circles()) {
        open("circle").with("cx", dot[0]).with("cy", dot[1]).with("r", dot[2]).then("/>");
      }
      then("</g>\n");
    } else if (mark instanceof Text text) {
      open("text").with("x", text.x()).with("y", text.y());
      with("font-size", text.size()).with("fill", text.colour());
      if (text.anchor() > 0) {
        with("text-anchor", text.anchor() < 1 ? "middle" : "end");
      }
      if (text.degrees() != 0) {
        String centre = number(text.x()) + " " + number(text.y());
        with("transform", "rotate(" + -text.degrees() + " " + centre + ")");
      }
      then(">" + escaped(text.text()) + "</text>\n");
    }
  }

  private Svg corners(double[] piece) {
    then("M" + number(piece[0]) + " " + number(piece[1]));
    for (int k = 2; k < piece.length; k += 2) {
      String x = number(piece[k]);
      String y = number(piece[k + 1]);
      then(
          piece[k] == piece[k - 2]
              ? "V" + y
              : piece[k + 1] == piece[k - 1] ? "H" + x : "L" + x + " " + y);
    }
    return this;
  }

  private Svg ink(Ink ink) {
    boolean filled = ink.width() == 0;
    with("fill", filled ? ink.colour() : "none");
    if (!filled) {
      with("stroke", ink.colour()).with("stroke-width", ink.width());
    }
    if (ink.dashed()) {
      with("stroke-dasharray", Ink.DASH);
    }
    return ink.opacity() < 1
        ? with(filled ? "fill-opacity" : "stroke-opacity", ink.opacity())
        : this;
  }

  private Svg open(String element) {
    return then("<" + element);
  }

  private Svg with(String name, String value) {
    return then(" " + name + "=\"" + escaped(value) + "\"");
  }

  private Svg with(String name, double value) {
    return then(" " + name + "=\"" + number(value) + "\"");
  }

  private Svg then(String markup) {
    out.append(markup);
    return this;
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
