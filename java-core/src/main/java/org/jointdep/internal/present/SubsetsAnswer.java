package org.jointdep.internal.present;

import static org.jointdep.internal.present.Words.count;

import java.util.List;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;

/** The ranked sub-vectors: a chart of the first few, a table of more, and what both leave out. */
final class SubsetsAnswer implements Answer {
  private static final int CHART_ROWS = 15;

  private final Fields result;
  private final List<SubsetRow> rows;
  private final long computed;
  private final long dependent;

  SubsetsAnswer(Fields result) {
    this.result = result;
    Fields table = result.members("subsets");
    rows = PrintedTable.rowsOf(table.rows(), k -> new SubsetRow(table, k));
    computed = result.has("computed") ? result.integer("computed") : rows.size();
    dependent =
        result.has("dependent")
            ? result.integer("dependent")
            : rows.stream().filter(SubsetRow::dependent).count();
  }

  boolean anyDependent() {
    return dependent > 0;
  }

  @Override
  public String summary() {
    if (dependent == 0) {
      return "There is no evidence of dependence in "
          + (computed == 1
              ? "the one sub-vector."
              : "any of the " + count(computed) + " sub-vectors, after adjustment.");
    }
    List<SubsetRow> found = rows.stream().filter(SubsetRow::dependent).toList();
    // A stored result that was cut short does not say how many it left out.
    boolean known = result.has("dependent") || rows.size() == computed;
    return (known ? "" : "At least ")
        + count(dependent)
        + " of "
        + count(computed, "sub-vector")
        + (dependent == 1 ? " is" : " are")
        + " dependent at the 5% level after adjustment."
        + (found.isEmpty() ? "" : " The strongest is " + found.get(0).phrase() + ".")
        + found.stream()
            .filter(SubsetRow::emergent)
            .findFirst()
            .map(SubsetsAnswer::emergence)
            .orElse("");
  }

  private static String emergence(SubsetRow row) {
    return " The dependence of "
        + ColumnNames.and(row.columns())
        + (row.hinted()
            ? " is emergent only after adjustment: a smaller sub-vector has an unadjusted p of at most 0.05, so weak links may be adding up."
            : " is emergent: no smaller sub-vector shows it.");
  }

  @Override
  public void write(Document document) {
    document.heading("subsets", "Which variables carry it?");
    ranking(document, 30);
    ScatterMatrix.write(document, result);
  }

  /** Writes the ranking, of which a screen shows the given number of rows. */
  void ranking(Document document, int onScreen) {
    String interval = Words.intervalName(result.number("confidence"));
    if (document.isPage()) {
      document.figure(html -> StrengthScale.ranking(html, leading(CHART_ROWS), interval));
    }
    List<SubsetRow> listed = leading(document.rows(onScreen, 40));
    new PrintedTable.Of<>("subsets", listed)
        .words("Columns", row -> ColumnNames.list(row.columns()))
        .numbers("Calibrated", row -> document.fixed(row.number("calibrated"), 3))
        .numbers(interval, row -> Words.interval(row.interval(), document.decimals(3)))
        .numbers(
            "p",
            row ->
                document.detailed()
                    ? Words.p(row.number("p_value"), row.number("p_at_floor") == 1)
                    : "")
        .numbers("Adjusted p", row -> Words.p(row.number("p_adjusted"), row.atFloor()))
        .numbers("I", row -> document.fixed(row.number("index"), 3))
        .numbers("I*", row -> document.fixed(row.number("standardized"), 3))
        .numbers("tau-b", row -> document.fixed(row.number("tau"), 3))
        .words("", row -> row.emergent() ? "emergent" : "")
        .writeTo(document);
    document.note(legend(listed) + leftOut(listed, document.dialect));
    document.warn(result);
  }

  /**
   * The strongest, and a third as many further ones that are emergent. The index hardly measures
   * some kinds of emergent dependence, which then rank low but must stay in view.
   */
  private List<SubsetRow> leading(int strongest) {
    return Stream.concat(
            rows.stream().limit(strongest),
            rows.stream().skip(strongest).filter(SubsetRow::emergent).limit(strongest / 3))
        .toList();
  }

  private String legend(List<SubsetRow> listed) {
    String legend =
        "Ties and few rows bias I and I*: "
            + (listed.stream().anyMatch(row -> row.interval().length > 0)
                ? "quote the calibrated index"
                : "leave calibration on")
            + ". The p-values are adjusted (Holm) for "
            + count(computed, "sub-vector");
    legend += listed.stream().anyMatch(SubsetRow::atFloor) ? "; ≤ marks a permutation floor." : ".";
    if (listed.stream().anyMatch(row -> row.columns().size() > 2)) {
      legend += " A set that holds a dependent pair is dependent whatever else it holds.";
    }
    if (listed.stream().anyMatch(SubsetRow::emergent)) {
      legend += " Emergent: dependent, though no smaller set within it passes the adjustment.";
    }
    if (listed.stream().anyMatch(row -> row.columns().size() == 2)) {
      legend += " Kendall's tau-b gives a pair's direction.";
    }
    return legend;
  }

  private String leftOut(List<SubsetRow> listed, Dialect dialect) {
    if (listed.size() == computed) {
      return "";
    }
    long more = dependent - listed.stream().filter(SubsetRow::dependent).count();
    return " Not shown: "
        + count(computed - listed.size())
        + " weaker, "
        + (more == 0 ? "none" : count(more))
        + " of them found dependent"
        + (rows.size() == computed ? "; " + dialect.table("subsets") + " has all." : ".");
  }
}
