package org.jointdep.internal.present;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.ShapeStyle;

/** A map's pairs as coloured cells: an SVG picture that needs no style sheet. */
final class Heatmap {
  private static final String INK = "#1a222c";
  private static final String MUTED = "#66717e";
  private static final int ROOM = 740;
  private static final int LEAST_CELL = 12;
  private static final int NUMBERS_FROM = 32;
  private static final int LONGEST_LABEL = 26;
  private static final int WIDEST_LABEL = 16;

  private final Fields cells;
  private final List<String> names;
  private final int[] across;
  private final int[] down;
  private final int width;
  private final int height;
  private final int font;
  private final Map<String, Trace> fills = new TreeMap<>();
  private final Map<String, StringBuilder> marks = new TreeMap<>();

  Heatmap(Fields plots) {
    cells = plots.members("cells");
    names = plots.members("columns").strings("name");
    across = Arrays.stream(plots.numbers("across")).mapToInt(j -> (int) j).toArray();
    down = Arrays.stream(plots.numbers("down")).mapToInt(j -> (int) j).toArray();
    boolean square = Arrays.equals(across, down);
    width = Math.max(LEAST_CELL, Math.min(square ? 60 : 84, ROOM / across.length));
    height = square ? width : Math.min(width, 24);
    font = Math.min(13, height - 2);
  }

  /** Whether it is too wide for its labels to be read once it fits the page. */
  boolean crowded() {
    return across.length * width > 1.25 * ROOM;
  }

  void draw(Markup html) {
    List<String> labels = names.stream().map(name -> label(html, name)).toList();
    int left = widest(labels, down) + 8;
    int longest = widest(labels, across);
    boolean level = longest <= width - 4 || across.length == 1;
    // Slanted labels would touch over narrow cells.
    boolean upright = width < 1.6 * font;
    int top = level ? font + 10 : (int) ((upright ? 1 : 0.72) * longest) + font + 8;
    int reach = 0;
    for (int c = 0; c < across.length; c++) {
      double length = font * ems(labels.get(across[c])) * (level ? 0.5 : upright ? 0 : 0.72);
      reach = Math.max(reach, (int) ((c + 0.5) * width + length) + font);
    }
    left = Math.max(left, level ? (longest - width) / 2 : 0);
    int wide = across.length * width;
    int high = down.length * height;
    int whole = left + Math.max(wide + 2, reach);
    html.open(
        "svg.heatmap",
        "viewBox",
        -left + " " + -top + " " + whole + " " + (top + high + 2),
        "width",
        whole,
        "style",
        "--width:" + whole + "px;max-width:100%;background:#fff",
        "font-size",
        font,
        "font-family",
        "system-ui,sans-serif",
        "role",
        "img",
        "aria-label",
        "Heatmap of the pairs' strengths");
    html.empty("rect.grid", "width", wide, "height", high, "fill", ShapeStyle.NONE.colour(0));
    cells(html, wide, high);
    html.open("g.labels", "fill", INK);
    for (int r = 0; r < down.length; r++) {
      int y = r * height + (height + font) / 2 - 2;
      html.element("text", labels.get(down[r]), "x", -6, "y", y, "text-anchor", "end");
    }
    for (int c = 0; c < across.length; c++) {
      int x = c * width + (width + (upright && !level ? font - 3 : 0)) / 2;
      String place =
          "translate(" + x + (level ? " -7)" : upright ? " -5)rotate(-90)" : " -5)rotate(-45)");
      String anchor = level ? "middle" : "start";
      html.element("text", labels.get(across[c]), "transform", place, "text-anchor", anchor);
    }
    html.close().close();
  }

  private void cells(Markup html, int wide, int high) {
    PairRow[][] grid = new PairRow[names.size()][names.size()];
    for (int k = 0; k < cells.rows(); k++) {
      PairRow pair = new PairRow(cells, k);
      int x = (int) pair.number("x");
      int y = (int) pair.number("y");
      grid[x][y] = pair;
      grid[y][x] = pair;
    }
    Markup numbers = new Markup(List.of());
    for (int r = 0; r < down.length; r++) {
      for (int c = 0; c < across.length; c++) {
        PairRow pair = grid[across[c]][down[r]];
        if (pair == null) {
          fill("#fff", c, r);
        } else {
          cell(pair, c, r, numbers);
        }
      }
    }
    // A cell is a line as thick as it is high, which takes fewer bytes than a rectangle.
    html.open("g", "stroke-width", height, "shape-rendering", "crispEdges");
    fills.forEach((colour, trace) -> html.empty("path", "stroke", colour, "d", trace));
    html.close().open("g.marks", "fill", "none", "stroke-linecap", "round");
    StringBuilder rules = new StringBuilder();
    IntStream.range(1, across.length).forEach(c -> rules.append("M" + c * width + " 0v" + high));
    IntStream.range(1, down.length).forEach(r -> rules.append("M0 " + r * height + "h" + wide));
    html.empty("path", "stroke", "#fff", "stroke-width", width < 20 ? 1 : 2, "d", rules);
    double thickness = width < 20 ? 1 : 1.5;
    marks.forEach((ink, d) -> html.empty("path", "stroke", ink, "stroke-width", thickness, "d", d));
    html.close().open("g", "text-anchor", "middle", "font-size", width < 44 ? 11 : 13);
    html.verbatim(numbers.toString()).close();
  }

  private void cell(PairRow pair, int c, int r, Markup numbers) {
    boolean numbered = width >= NUMBERS_FROM;
    boolean beside = numbered && width > 2 * height;
    boolean stacked = numbered && !beside && height >= NUMBERS_FROM;
    int x = c * width + width / 2;
    int y = r * height + height / 2;
    String ink = MUTED;
    if (pair.related()) {
      ink = pair.strength() >= 0.8 && pair.shape() != ShapeStyle.FALLING ? "#fff" : INK;
      fill(pair.shape().colour(pair.strength()), c, r);
      int size = Math.max(2, Math.min(5, height / (stacked ? 8 : 4)));
      marks
          .computeIfAbsent(ink, key -> new StringBuilder())
          .append(mark(pair.shape(), beside ? x - 18 : x, stacked ? y - height / 5 : y, size));
    }
    if (beside || stacked) {
      int baseline = y + (stacked && pair.related() ? height / 5 + 5 : 4);
      String strength = Words.fixed(pair.strength(), 2);
      numbers.element("text", strength, "x", beside ? x + 8 : x, "y", baseline, "fill", ink);
    }
  }

  private void fill(String colour, int c, int r) {
    Trace trace = fills.computeIfAbsent(colour, key -> new Trace());
    trace.bar(c * width, r * height + height / 2, width);
  }

  /** The key: the hues by strength, and each mark that is used. */
  void legend(Markup html) {
    List<ShapeStyle> used =
        cells.strings("shape").stream().distinct().map(ShapeStyle::of).sorted().toList();
    html.open("figcaption");
    for (ShapeStyle shape : used) {
      html.open("span.key", "style", "white-space:nowrap;margin-right:1em");
      html.open("svg", "viewBox", "-8 -8 16 16", "width", 16, "aria-hidden", true);
      html.empty("path", "d", "M-8-8h16v16h-16z", "fill", shape.colour(0.6));
      html.empty("path", "d", mark(shape, 0, 0, 4), "fill", "none", "stroke", INK);
      html.close().text(shape == ShapeStyle.NONE ? " may be chance" : " " + Fields.word(shape));
      html.close().text(" ");
    }
    html.open("span.key", "style", "white-space:nowrap").text("strength 0 ");
    html.open("svg.ramp", "viewBox", "0 0 88 15", "width", 88, "aria-hidden", true);
    for (int step = 0; step <= 10; step++) {
      for (int hue = 0; hue < 3; hue++) {
        String colour =
            List.of(ShapeStyle.RISING, ShapeStyle.FALLING, ShapeStyle.CURVED)
                .get(hue)
                .colour(step / 10.0);
        html.empty("rect", "x", 8 * step, "y", 5 * hue, "width", 8, "height", 5, "fill", colour);
      }
    }
    html.close().text(" 1").close().close();
  }

  private static String mark(ShapeStyle shape, int x, int y, int s) {
    int d = 2 * s;
    String up = "M" + (x - s) + " " + (y + s) + "l" + d + " " + -d;
    String corner = "M" + (x - s) + " " + (y - s);
    return switch (shape) {
      case RISING -> up;
      case FALLING -> corner + "l" + d + " " + d;
      case PATTERN -> up + corner + "l" + d + " " + d;
      case CURVED -> corner + "q" + s + " " + 2 * d + " " + d + " 0";
      case SPREAD -> corner + "m" + d + " 0l" + -d + " " + s + " " + d + " " + s;
      case CATEGORIES -> corner + "m0 " + s / 2.0 + "h" + d + "m0 " + s + "h" + -d;
      case NONE -> "";
    };
  }

  private int widest(List<String> labels, int[] side) {
    return (int) (font * Arrays.stream(side).mapToDouble(j -> ems(labels.get(j))).max().orElse(0));
  }

  private static String label(Markup html, String name) {
    int longest = LONGEST_LABEL;
    while (ems(ColumnNames.cut(name, longest)) > WIDEST_LABEL) {
      longest--;
    }
    return html.label(name, longest);
  }

  /** About the width of a text in DejaVu Sans, the widest of the usual system fonts. */
  private static double ems(String text) {
    return text.chars()
        .mapToDouble(
            c ->
                c >= 0x2000 || "mwMW@%".indexOf(c) >= 0
                    ? 1
                    : " .,:;'iljtfrI()[]-".indexOf(c) >= 0
                        ? 0.38
                        : Character.isUpperCase(c) ? 0.74 : 0.63)
        .sum();
  }
}
