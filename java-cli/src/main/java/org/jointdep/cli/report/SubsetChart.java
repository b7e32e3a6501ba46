package org.jointdep.cli.report;

import java.util.List;
import org.jointdep.Subset;
import org.jointdep.cli.report.StrengthScale.Mark;

/** A dot and its interval for each sub-vector, on the scale of a correlation. */
final class SubsetChart {
  private SubsetChart() {}

  static void write(
      Markup html, List<RankedSubset> rows, ColumnLabels labels, double confidence, String extent) {
    List<RankedSubset> measured =
        rows.stream().filter(r -> r.subset().hasCalibrated() || r.subset().hasIndex()).toList();
    if (measured.isEmpty()) {
      return;
    }
    html.open("figure").open("div.ranking");
    StrengthScale.levels(html);
    for (RankedSubset row : measured) {
      html.open("div.name");
      row.writeName(html, labels);
      html.close();
      strip(html, row);
    }
    StrengthScale.ticks(html);
    html.close().open("figcaption");
    legend(html, measured, Mark.FILLED, "dependent (adjusted p ≤ 0.05)");
    legend(html, measured, Mark.DIAMOND, "dependent and emergent");
    legend(html, measured, Mark.HOLLOW, "no evidence of dependence");
    String measure =
        measured.get(0).subset().hasCalibrated()
            ? "Calibrated index with its " + Numerals.percent(confidence) + " interval. "
            : "Standardized index I*, not calibrated. ";
    html.element("span.measure", measure + extent).close().close();
  }

  private static void strip(Markup html, RankedSubset row) {
    Subset subset = row.subset();
    double value = subset.hasCalibrated() ? subset.calibrated() : subset.standardized();
    StrengthScale.open(html, Numerals.fixed(value, 2));
    html.empty("line.guide", "x2", "100%", "y1", "50%", "y2", "50%");
    if (subset.hasCalibrated()) {
      StrengthScale.interval(html, subset.interval());
    }
    StrengthScale.mark(html, value, mark(row));
    html.close();
  }

  private static void legend(Markup html, List<RankedSubset> rows, Mark mark, String meaning) {
    if (rows.stream().anyMatch(row -> mark(row) == mark)) {
      StrengthScale.legend(html, mark, meaning);
    }
  }

  private static Mark mark(RankedSubset row) {
    return row.subset().emergent() ? Mark.DIAMOND : row.dependent() ? Mark.FILLED : Mark.HOLLOW;
  }
}
