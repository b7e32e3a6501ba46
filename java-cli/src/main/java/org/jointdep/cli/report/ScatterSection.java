package org.jointdep.cli.report;

import static org.jointdep.cli.report.Numerals.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.Data;
import org.jointdep.Subset;
import org.jointdep.SubsetsResult;

/** The scatterplot matrix: values below the diagonal, ranks above it. */
final class ScatterSection {
  private static final int MOST_COLUMNS = 8;
  private static final int MOST_ROWS = 2_000;

  /** In all panels together, at about 8 bytes each. */
  private static final int MOST_DOTS = 28_000;

  private ScatterSection() {}

  static void write(Markup html, Data data, SubsetsResult result, ColumnLabels labels) {
    int[] columns = columns(result);
    int size = columns.length;
    int wanted = Math.min(result.n(), Math.min(MOST_ROWS, MOST_DOTS / (size * (size - 1))));
    Random random = new Random(result.seed());
    int[] rows = sample(data, result.n(), wanted, random);
    List<ScatterAxis> axes = new ArrayList<>();
    for (int column : columns) {
      double[] values = Arrays.stream(rows).mapToDouble(row -> data.value(row, column)).toArray();
      axes.add(new ScatterAxis(values, random));
    }
    html.section("scatter", "What do the pairs look like?");
    html.open("p").text("Below the diagonal are the ").element("b", "values");
    html.text(". Above it are the ").element("b", "ranks");
    html.text(", which are all that the index sees: there, independent variables fill the square");
    html.text(" evenly.").close();
    html.open("div.scroll", "role", "region", "aria-label", "Scatterplots", "tabindex", 0);
    html.open("div.matrix", "style", "--size:" + size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        html.verbatim("\n");
        if (i == j) {
          html.open("div").open("b");
          labels.write(html, data.columns().get(columns[i]));
          html.close().element("span.note", axes.get(i).range()).close();
        } else if (i > j) {
          ScatterPanel.draw(html, "values", axes.get(j).byValue(), axes.get(i).byValue(), size);
        } else {
          ScatterPanel.draw(html, "ranks", axes.get(j).byRank(), axes.get(i).byRank(), size);
        }
      }
    }
    html.close().close();
    boolean infinite = axes.stream().anyMatch(ScatterAxis::hasInfinity);
    html.element("p.note", guide(result, size, rows.length, infinite)).close();
  }

  private static String guide(SubsetsResult result, int columns, int rows, boolean infinite) {
    StringBuilder guide = new StringBuilder();
    if (columns < result.d()) {
      guide.append("Shown: " + columns + " of " + count(result.d(), "column"));
      guide.append(", taken from the leading sub-vectors. ");
    }
    if (rows < result.n()) {
      guide.append("The plots and their ranges are of " + count(rows, "row"));
      guide.append(" drawn at random from " + count(result.n()) + ". ");
    }
    guide.append(
        "Each panel has its column’s variable across and its row’s variable up. A larger dot is"
            + " several rows. Tied rows are spread at random over their ranks.");
    return guide + (infinite ? " Infinite values are drawn at the edge." : "");
  }

  /**
   * Those of the dependent pairs and the emergent sub-vectors, then of the others, each strongest
   * first. A triple that merely holds a dependent pair says nothing about its third column.
   */
  private static int[] columns(SubsetsResult result) {
    Set<String> chosen = new HashSet<>();
    Stream.concat(
            result.subsets().stream().filter(ScatterSection::carriesDependence),
            result.subsets().stream())
        .map(Subset::columns)
        .flatMap(List::stream)
        .distinct()
        .limit(MOST_COLUMNS)
        .forEach(chosen::add);
    return IntStream.range(0, result.d())
        .filter(j -> result.d() <= MOST_COLUMNS || chosen.contains(result.columns().get(j)))
        .toArray();
  }

  private static boolean carriesDependence(Subset row) {
    return row.emergent() || (row.columns().size() == 2 && row.pAdjusted() <= Numerals.ALPHA);
  }

  /**
   * Selection sampling: takes each complete row with probability (still wanted)/(still to come).
   */
  static int[] sample(Data data, int complete, int wanted, Random random) {
    int[] rows = new int[wanted];
    int toCome = complete;
    for (int row = 0, taken = 0; taken < wanted; row++) {
      if (isComplete(data, row) && random.nextInt(toCome--) < wanted - taken) {
        rows[taken++] = row;
      }
    }
    return rows;
  }

  private static boolean isComplete(Data data, int row) {
    for (int j = 0; j < data.d(); j++) {
      if (Double.isNaN(data.value(row, j))) {
        return false;
      }
    }
    return true;
  }
}
