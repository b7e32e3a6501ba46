package org.jointdep.lab.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jointdep.lab.timing.Timing;

/**
 * Panels of time against n as SVG, on logarithmic axes. Lines differ in dashes as well as colour.
 */
public final class Chart {
  private static final int PANEL_WIDTH = 340;
  private static final int HEIGHT = 380;
  private static final int LEFT = 62;
  private static final int RIGHT = 308;
  private static final int TOP = 40;
  private static final int BOTTOM = 266;
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#333333");
  private static final List<String> DASHES = List.of("none", "7 4", "2 3");

  public record Point(int n, double seconds) {}

  public record Line(String name, List<Point> points) {}

  /** At most three lines, of which at least one has a point. */
  public record Panel(String title, List<Line> lines) {}

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  public static String svg(List<Panel> panels) {
    Chart chart = new Chart();
    int width = PANEL_WIDTH * panels.size();
    chart.svg.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" font-family="sans-serif" font-size="12" role="img">
        <title>Time against the number of rows</title>
        <rect width="100%%" height="100%%" fill="white"/>
        """
            .formatted(width, HEIGHT));
    for (int k = 0; k < panels.size(); k++) {
      chart.svg.append("<g transform=\"translate(" + k * PANEL_WIDTH + ")\">\n");
      chart.draw(panels.get(k));
      chart.svg.append("</g>\n");
    }
    return chart.svg + "</svg>\n";
  }

  /** Whole powers of ten around the data, and their place on the page. */
  private record Axis(int low, int high, int from, int to) {
    static Axis of(Panel panel, ToDoubleFunction<Point> value, int from, int to) {
      DoubleSummaryStatistics range =
          panel.lines().stream()
              .flatMap(line -> line.points().stream())
              .mapToDouble(value)
              .summaryStatistics();
      int low = (int) Math.floor(Math.log10(range.getMin()));
      return new Axis(
          low, Math.max(low + 1, (int) Math.ceil(Math.log10(range.getMax()))), from, to);
    }

    long at(double value) {
      return Math.round(from + (to - from) * (Math.log10(value) - low) / (high - low));
    }
  }

  private void draw(Panel panel) {
    Axis x = Axis.of(panel, Point::n, LEFT, RIGHT);
    Axis y = Axis.of(panel, Point::seconds, BOTTOM, TOP);
    text(LEFT, TOP - 16, "font-weight=\"bold\"", panel.title());
    text((LEFT + RIGHT) / 2, BOTTOM + 36, "text-anchor=\"middle\"", "Rows");
    for (int power = x.low(); power <= x.high(); power++) {
      double n = Math.pow(10, power);
      path("M" + x.at(n) + " " + TOP + "V" + BOTTOM, "stroke=\"#dddddd\"");
      text(x.at(n), BOTTOM + 18, "text-anchor=\"middle\"", Table.count((long) n));
    }
    for (int power = y.low(); power <= y.high(); power++) {
      double seconds = Math.pow(10, power);
      path("M" + LEFT + " " + y.at(seconds) + "H" + RIGHT, "stroke=\"#dddddd\"");
      text(LEFT - 6, y.at(seconds) + 4, "text-anchor=\"end\"", Timing.of(seconds).toString());
    }
    for (int k = 0; k < panel.lines().size(); k++) {
      if (!panel.lines().get(k).points().isEmpty()) {
        draw(panel.lines().get(k), k, x, y);
      }
    }
  }

  private void draw(Line line, int k, Axis x, Axis y) {
    String stroke =
        "stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\""
            .formatted(COLOURS.get(k), DASHES.get(k));
    path(
        line.points().stream()
            .map(p -> x.at(p.n()) + " " + y.at(p.seconds()))
            .collect(Collectors.joining("L", "M", "")),
        stroke);
    for (Point p : line.points()) {
      svg.append(
          "<circle cx=\"%s\" cy=\"%s\" r=\"3\" fill=\"%s\"/>\n"
              .formatted(x.at(p.n()), y.at(p.seconds()), COLOURS.get(k)));
    }
    int legend = BOTTOM + 58 + 18 * k;
    path("M" + LEFT + " " + legend + "h30", stroke);
    text(LEFT + 38, legend + 4, "", line.name());
  }

  private void path(String steps, String attributes) {
    svg.append("<path d=\"%s\" fill=\"none\" %s/>\n".formatted(steps, attributes));
  }

  private void text(long x, long y, String attributes, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
    svg.append("<text x=\"%s\" y=\"%s\" %s>%s</text>\n".formatted(x, y, attributes, escaped));
  }
}
