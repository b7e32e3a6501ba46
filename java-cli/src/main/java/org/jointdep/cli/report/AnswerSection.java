package org.jointdep.cli.report;

import static org.jointdep.cli.report.Numerals.count;

import java.util.List;
import org.jointdep.Analysis;
import org.jointdep.JointDep;
import org.jointdep.Result;

/** The top of the page: the data, the answer in words, and what to know before quoting it. */
final class AnswerSection {
  private static final int MOST_NAMES = 16;
  private static final int MOST_NOTES = 12;

  private AnswerSection() {}

  static void write(
      Markup html,
      String source,
      Result result,
      List<String> cautions,
      List<String> notes,
      ColumnLabels labels) {
    html.open("header").open("h1").text("Joint dependence in ").element("bdi", source).close();
    html.open("p.facts").text(count(result.n(), "row"));
    if (result.droppedRows() > 0) {
      html.text(" (" + count(result.droppedRows()) + " more left out for missing values)");
    }
    html.text(" of " + count(result.d(), "variable") + ": ");
    labels.write(html, result.columns().subList(0, Math.min(MOST_NAMES, result.d())));
    if (result.d() > MOST_NAMES) {
      html.text(" and " + count(result.d() - MOST_NAMES) + " more");
    }
    html.close().element("p.answer", result.summary(), "id", "answer");
    if (!(result instanceof Analysis) && result.d() > JointDep.MAX_COLUMNS) {
      html.element(
          "p",
          "The index and the test of all variables together take at most "
              + JointDep.MAX_COLUMNS
              + " columns, so this page shows sub-vectors alone.");
    }
    result.warnings().forEach(html::caution);
    cautions.forEach(html::caution);
    if (!notes.isEmpty()) {
      html.open("ul.note", "id", "notes");
      notes.stream().limit(MOST_NOTES).forEach(note -> html.element("li", note));
      if (notes.size() > MOST_NOTES) {
        String more = count(notes.size() - MOST_NOTES, "more note");
        html.element("li", "The command prints " + more + " on reading the table.");
      }
      html.close();
    }
    html.close();
  }
}
