package org.jointdep.cli.report;

import static org.jointdep.cli.report.Numerals.count;

import java.util.List;
import org.jointdep.Subset;
import org.jointdep.SubsetsResult;

/** The ranked sub-vectors: a chart of the first few, a table of more, and what both leave out. */
final class SubsetSection {
  private static final int CHART_ROWS = 15;
  private static final int CHART_EMERGENT = 5;
  private static final int TABLE_ROWS = 40;
  private static final int TABLE_EMERGENT = 20;

  private SubsetSection() {}

  static void write(Markup html, SubsetsResult result, ColumnLabels labels, boolean summarize) {
    html.section("subsets", "Which variables carry it?");
    if (summarize) {
      html.element("p", result.summary());
    }
    List<RankedSubset> charted = RankedSubset.leading(result.subsets(), CHART_ROWS, CHART_EMERGENT);
    SubsetChart.write(html, charted, labels, result.confidence(), extent(result, charted));
    List<RankedSubset> listed = RankedSubset.leading(result.subsets(), TABLE_ROWS, TABLE_EMERGENT);
    SubsetTable.write(html, listed, labels, result.confidence());
    html.open("p.note");
    if (listed.size() < result.computed()) {
      html.text(extent(result, listed) + " " + leftOut(result, listed) + " ");
      html.element("code", "jointdep subsets --format csv").text(" lists them all. ");
    }
    html.text(
        "A sub-vector is a set of two or more of the variables; one that holds a dependent pair is"
            + " dependent whatever else it holds. Its adjusted p-value (Holm) allows"
            + " for testing "
            + count(result.computed(), "sub-vector")
            + ", and is bold at 0.05 or less. An emergent sub-vector is dependent although no"
            + " smaller one tested within it is: an interaction that correlations miss, or weak"
            + " links that add up. τ is"
            + " Kendall’s τ-b.");
    html.close().close();
  }

  private static String extent(SubsetsResult result, List<RankedSubset> shown) {
    if (shown.size() == result.computed()) {
      return "";
    }
    int first = 0;
    while (first < shown.size() && shown.get(first).rank() == first + 1) {
      first++;
    }
    int further = shown.size() - first;
    return "Shown: the strongest "
        + count(first)
        + " of "
        + count(result.computed())
        + (further == 0 ? "." : ", and " + count(further, "emergent one") + " ranked lower.");
  }

  private static String leftOut(SubsetsResult result, List<RankedSubset> shown) {
    long dependent = result.dependent() - shown.stream().filter(RankedSubset::dependent).count();
    long emergent =
        result.subsets().stream().filter(Subset::emergent).count()
            - shown.stream().filter(row -> row.subset().emergent()).count();
    return "Of the "
        + count(result.computed() - shown.size())
        + " left out, "
        + (dependent == 0 ? "none" : count(dependent))
        + (dependent > 1 ? " are" : " is")
        + " dependent"
        + (emergent == 0 ? "." : " (" + count(emergent) + " emergent).");
  }
}
