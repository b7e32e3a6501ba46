package org.jointdep.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.PairRow;
import org.jointdep.internal.present.Words;

/** The data behind the leading pairs, as the statistics saw them, in a grid of small plots. */
final class PairsFigure {
  private static final int MOST_PANELS = 12;
  private static final int PANELS_OF_CHANCE = 6;
  private static final int LONGEST_NAME = 24;
  private static final String PLAIN = "#44546a";

  /** Two of the plotted columns, by their positions. In time, x leads y by {@code lag} steps. */
  record Panel(int x, int y, int lag, String caption, String colour) {}

  final List<Panel> panels = new ArrayList<>();
  private final Fields result;
  private final Fields plots;
  private final List<String> names;

  PairsFigure(Fields result) {
    this.result = result;
    plots = result.members("_plots");
    names = plots.members("columns").strings("name");
    if (plots.integer("rows") + plots.integer("counted") == 0) {
      return;
    } else if (plots.has("cells")) {
      chooseCells(plots.members("cells"));
    } else if (plots.has("leads")) {
      Fields leads = plots.members("leads");
      for (int k = 0; k < leads.rows(); k++) {
        panels.add(
            new Panel((int) leads.numbers("x")[k], (int) leads.numbers("y")[k], 0, "", PLAIN));
      }
    } else {
      chooseSubsets(result.members("subsets"));
    }
  }

  private void chooseCells(Fields cells) {
    double[] chosen =
        DoubleStream.concat(
                Arrays.stream(plots.numbers("leading")), Arrays.stream(plots.numbers("missed")))
            .distinct()
            .limit(MOST_PANELS)
            .sorted()
            .toArray();
    if (chosen.length == 0) {
      chosen =
          IntStream.range(0, Math.min(PANELS_OF_CHANCE, cells.rows())).asDoubleStream().toArray();
    }
    for (double cell : chosen) {
      PairRow pair = new PairRow(cells, (int) cell);
      int x = (int) pair.number("x");
      int y = (int) pair.number("y");
      double lag = result.has("time") ? lag(List.of(names.get(x), names.get(y))) : 0;
      if (!Double.isNaN(lag)) {
        String caption = pair.brief() + (lag == 0 ? "" : ", lag " + (int) lag).replace('-', '−');
        panels.add(
            new Panel(x, y, (int) lag, caption, pair.related() ? pair.shape().colour(1) : PLAIN));
      }
    }
  }

  /** The steps by which the first leads the second, or NaN if the option top left them out. */
  private double lag(List<String> two) {
    Fields pairs = result.members("pairs");
    return IntStream.range(0, pairs.rows())
        .mapToObj(k -> new PairRow(pairs, k))
        .filter(pair -> pair.columns().containsAll(two))
        .mapToDouble(pair -> pair.number("lag") * (pair.columns().equals(two) ? 1 : -1))
        .findFirst()
        .orElse(Double.NaN);
  }

  private void chooseSubsets(Fields subsets) {
    for (int k = 0; k < subsets.rows() && panels.size() < MOST_PANELS; k++) {
      PairRow row = new PairRow(subsets, k);
      int[] ends = row.columns().stream().mapToInt(names::indexOf).sorted().toArray();
      if (ends.length == 2 && ends[0] >= 0) {
        String p = Words.pIs(row.number("p_adjusted"), row.number("p_adjusted_at_floor") == 1);
        panels.add(new Panel(ends[0], ends[1], 0, "adjusted " + p, PLAIN));
      }
    }
  }

  Drawing draw() {
    Fields shown = plots.has("left") ? plots.members("left") : plots;
    UnaryOperator<String> labels = Lettering.shortened(names, LONGEST_NAME);
    List<PairPlot> drawn =
        panels.stream().map(panel -> new PairPlot(shown, panel, labels)).toList();
    Sketch sketch = grid(drawn.stream().map(PairPlot::draw).toList());
    long held = Math.max(plots.integer("rows"), plots.integer("counted"));
    String conditions = Manuscript.conditions(result);
    new FigureKey(sketch)
        .note(
            Words.sentences(
                conditions,
                switch (shown.string("about")) {
                  case "residuals" ->
                      "Ordered columns are shown as what that leaves of their normal scores.";
                  case "surprises" ->
                      "Ordered columns are shown as the normal scores of those residuals.";
                  case "means" -> "Each cluster is shown as the normal score of its mean.";
                  // Earlier releases kept only the rows as they are.
                  default ->
                      result.strings("strata").isEmpty() && result.strings("given").isEmpty()
                          ? ""
                          : "The plots show the rows as they are, so they may differ from their captions.";
                },
                panels.stream().anyMatch(panel -> panel.lag != 0)
                    ? "At a lag, the column on the side is taken that many steps after the one below."
                    : "",
                held < plots.integer("of")
                    ? "A sample of "
                        + Words.count(held)
                        + " of the "
                        + Words.count(plots.integer("of"), "row")
                        + " is shown."
                    : "",
                shown.numbers("mass").length > 0 ? "A larger dot stands for more." : "",
                drawn.stream().anyMatch(PairPlot::hasBoxes)
                    ? "A box spans the quartiles, and its bar is the median."
                    : "",
                drawn.stream().anyMatch(PairPlot::isGrid)
                    ? "The area of a circle in a grid is its share of the rows."
                    : "",
                shown.has("bins") ? "Numbers are in bins of about equally many rows." : ""));
    return sketch.finish("Plots of the leading pairs");
  }

  private static Sketch grid(List<Sketch> cells) {
    int across = cells.size() == 4 ? 2 : 3;
    double[] lefts = new double[across + 1];
    for (int c = 0; c < across; c++) {
      double before = 0;
      double after = 0;
      for (int k = c; k < cells.size(); k += across) {
        before = Math.max(before, -cells.get(k).left);
        after = Math.max(after, cells.get(k).right);
      }
      lefts[c] += before;
      lefts[c + 1] = lefts[c] + after + 6;
    }
    Sketch sketch = new Sketch();
    double top = 0;
    for (int k = 0; k < cells.size(); k++) {
      top = k % across == 0 ? sketch.bottom + (k == 0 ? 14 : 22) : top;
      sketch.add(cells.get(k), lefts[k % across], top);
    }
    return sketch;
  }
}
