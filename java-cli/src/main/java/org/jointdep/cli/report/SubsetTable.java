package org.jointdep.cli.report;

import static org.jointdep.cli.report.Numerals.fixed;
import static org.jointdep.cli.report.Numerals.pValue;

import java.util.List;
import org.jointdep.Subset;

/** The numbers of each sub-vector. */
final class SubsetTable {
  private static final String NUMBER = "td.number";

  private SubsetTable() {}

  static void write(Markup html, List<RankedSubset> rows, ColumnLabels labels, double confidence) {
    html.open("div.scroll", "role", "region", "aria-label", "Sub-vectors", "tabindex", 0);
    html.open("table.subsets").open("thead").open("tr");
    headings(html, "th.number", "#");
    headings(html, "th", "Variables");
    if (rows.get(0).subset().hasCalibrated()) {
      headings(html, "th.number", "Calibrated", Numerals.percent(confidence) + " interval");
      headings(html, "th", "Level");
    }
    headings(html, "th.number", "I*", "I", "τ", "p", "Adjusted p");
    html.close().close().open("tbody");
    for (RankedSubset row : rows) {
      row(html, row, labels);
    }
    html.close().close().close();
  }

  private static void headings(Markup html, String tag, String... names) {
    for (String name : names) {
      html.element(tag, name, "scope", "col");
    }
  }

  private static void row(Markup html, RankedSubset row, ColumnLabels labels) {
    Subset subset = row.subset();
    html.verbatim("\n").open("tr").element("td.number.rank", Numerals.count(row.rank()));
    html.open("th", "scope", "row");
    row.writeName(html, labels);
    html.close();
    if (subset.hasCalibrated()) {
      html.element(NUMBER, fixed(subset.calibrated(), 3));
      html.element(NUMBER, Numerals.interval(subset.interval(), 3));
      html.element("td", subset.level().label());
    }
    html.element(NUMBER, subset.hasIndex() ? fixed(subset.standardized(), 3) : "–");
    html.element(NUMBER, subset.hasIndex() ? fixed(subset.index(), 3) : "–");
    html.element(NUMBER, subset.tau().isPresent() ? fixed(subset.tau().getAsDouble(), 3) : "");
    html.element(NUMBER, pValue(subset.pValue()));
    html.element(row.dependent() ? NUMBER + ".small" : NUMBER, pValue(subset.pAdjusted())).close();
  }
}
