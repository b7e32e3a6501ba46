package org.jointdep.internal.present;

import static java.util.stream.Collectors.joining;
import static org.jointdep.internal.present.Words.count;

import java.util.List;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.CurveChoice;

/** The class check, and the Kendall curves behind it. */
record CurvesAnswer(Fields result) implements Answer {
  static final String QUESTION = "Do the data contradict the index's guarantees?";

  @Override
  public String summary() {
    if (!result.flag("class1")) {
      return "Every Kendall curve crosses its band, which contradicts the conditions for both of the index's guarantees: it may be near 0 although the variables are dependent. Rely on the test.";
    }
    String zero = "that it is 0 only under independence (class 1)";
    String one = "that it is 1 only under perfect monotone dependence (class 2)";
    return "The Kendall curves do not contradict the "
        + (result.flag("class2")
            ? "conditions for the index's two guarantees: " + zero + ", and " + one
            : "condition for the index's guarantee " + zero + ", but fail the one " + one)
        + ". A sample cannot prove that a condition holds, and a small one contradicts little.";
  }

  @Override
  public void write(Document document) {
    document.heading("curves", QUESTION);
    check(document);
  }

  void check(Document document) {
    Fields shown = result.has("_tally") ? result : CurveChoice.of(result);
    Fields tally = shown.members("_tally");
    Fields curves = shown.members("curves");
    List<String> verdicts = List.copyOf(tally.all().keySet());
    long all = verdicts.stream().mapToLong(tally::integer).sum();
    document.paragraph(
        "Class 1 needs one curve that is not crossing, and class 2 two that are below or inside. Of the "
            + count(all, "curve")
            + ": "
            + verdicts.stream().map(v -> count(tally.integer(v)) + " " + v).collect(joining(", "))
            + ".");
    document.warn(result);
    if (document.isPage()) {
      document.figure(html -> KendallPanels.draw(html, shown));
    } else {
      List<String> signs = curves.strings("orientation");
      List<String> verdict = curves.strings("verdict");
      PrintedTable.counted("curves", curves.rows())
          .words("Orientation", k -> ColumnNames.of(signs.get(k)))
          .numbers("AUK", k -> document.fixed(curves.numbers("auk")[k], 4))
          .words("Verdict", verdict::get)
          .writeTo(document);
    }
    long blocks = result.integer("blocks");
    document.note(
        (curves.rows() < all
                ? "Shown: the data as given, then the curves furthest outside their bands and any that the class check rests on. "
                : "")
            + "An orientation negates the columns marked -, in the order "
            + ColumnNames.list(result.strings("columns"))
            + ". A curve below the band of independent data shows that the columns, so signed, rise together; one above it the opposite; a crossing one both. "
            + (document.isPage()
                ? "Across is the Kendall function under independence, and up is that of the data"
                    + (blocks > 1 ? ", averaged over " + count(blocks, "block") : "")
                    + ". Ties and few rows move the band, which is from "
                    + count(result.integer("permutations"), "permutation")
                    + ", off the diagonal."
                : "To see the curves, use " + document.dialect.plots() + "."));
  }
}
