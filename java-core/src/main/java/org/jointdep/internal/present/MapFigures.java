package org.jointdep.internal.present;

import java.util.List;
import org.jointdep.internal.describe.Fields;

/** Where a map's pictures go. The heatmap is drawn here, and each pair's plot by map.js. */
record MapFigures(Fields result) {
  private static final int MOST_IN_NOTEBOOK = 40;

  private Fields plots() {
    return result.members("_plots");
  }

  private List<String> names() {
    return plots().members("columns").strings("name");
  }

  void heatmap(Document document) {
    boolean page = document.isPage();
    if (plots().members("cells").rows() == 0 || (!page && names().size() > MOST_IN_NOTEBOOK)) {
      return;
    }
    long d = result.integer("d");
    String guide =
        (names().size() < d
                ? "Shown: the "
                    + names().size()
                    + " of "
                    + Words.count(d, "column")
                    + " in the leading pairs. "
                : "")
            + (result.strings("y").isEmpty() ? "Related columns are side by side. " : "")
            + (page
                ? "Click a cell to see its plot, or tab to the map and use the arrow keys and Enter."
                : "");
    document.figure(
        html -> {
          Heatmap heatmap = new Heatmap(plots());
          html.open(heatmap.crowded() ? "figure.map.crowded" : "figure.map");
          if (heatmap.crowded()) {
            html.empty("input", "type", "checkbox", "id", "zoom");
            html.element("label", " Zoom in to read the names", "for", "zoom");
          }
          heatmap.draw(html.open("div.scroll"));
          heatmap.legend(html.close());
          html.element("p.note", guide).close();
        });
  }

  /** The plots of the cells that the named list holds. */
  void pairs(Document document, String list) {
    if (!document.isPage() || !result.has("_plots")) {
      return;
    }
    document.figure(
        html -> {
          html.open("div.plots");
          for (double cell : plots().numbers(list)) {
            PairRow pair = new PairRow(plots().members("cells"), (int) cell);
            html.open("figure", "data-cell", (int) cell).open("figcaption");
            html.element("b", name(pair.number("x")) + " and " + name(pair.number("y")));
            html.text(" " + pair.brief()).close().close();
          }
          html.close();
        });
    if (list.equals("leading")) {
      document.figure(
          html ->
              html.open("noscript")
                  .element("p.note", "The plots need scripts to be allowed.")
                  .close());
      document.note(
          plots().has("bins")
              ? "A dot's area is the number of rows in its two bins. A mosaic's narrow first bar is all rows together."
              : "A larger dot is several rows, a box spans the quartiles, and a mosaic's narrow first bar is all rows together.");
      QuestionWords question = new QuestionWords(result);
      if (!(question.conditions() + question.design()).isEmpty()) {
        document.note("The plots show the data as they are, with nothing allowed for.");
      }
      Axis.disclose(document, plots());
    }
  }

  void interactions(Document document) {
    if (!document.isPage()) {
      return;
    }
    Fields table = plots().members("interactions");
    List<Axis> axes = Axis.of(plots());
    document.figure(
        html -> {
          html.open("div.plots");
          for (int k = 0; k < table.rows(); k++) {
            Axis third = axes.get((int) table.numbers("z")[k]);
            double split = table.numbers("split")[k];
            for (boolean high : new boolean[] {false, true}) {
              html.open("figure", "data-interaction", k, "data-high", high).open("figcaption");
              html.element(
                  "b", name(table.numbers("x")[k]) + " and " + name(table.numbers("y")[k]));
              html.text(" where " + ColumnNames.of(third.name) + " is " + half(third, split, high));
              html.close().close();
            }
          }
          html.close();
        });
  }

  void script(Document document) {
    if (document.isPage() && plots().members("cells").rows() > 0) {
      document.figure(
          html -> {
            html.open("script", "type", "application/json", "id", "data");
            html.verbatim(PlotJson.of(plots(), html)).close();
            html.open("script").verbatim(Markup.resource("map.js"));
            html.close();
          });
    }
  }

  private static String half(Axis axis, double split, boolean high) {
    List<String> labels = axis.labels;
    if (!labels.isEmpty()) {
      List<String> part =
          labels.subList(high ? (int) split : 0, high ? labels.size() : (int) split);
      return ColumnNames.list(part.stream().map(label -> ColumnNames.cut(label, 16)).toList());
    } else if (axis.kind.equals("times")) {
      return high ? "late" : "early";
    }
    return (high ? "high (from " : "low (under ") + Axis.apart(split).get(0) + ")";
  }

  private String name(double position) {
    return ColumnNames.of(names().get((int) position));
  }
}
