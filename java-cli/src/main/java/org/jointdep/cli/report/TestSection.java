package org.jointdep.cli.report;

import static org.jointdep.cli.report.Numerals.count;
import static org.jointdep.cli.report.Numerals.pValue;

import org.jointdep.Parts;
import org.jointdep.TestResult;

/** The test of mutual independence, and its parts. */
final class TestSection {
  private TestSection() {}

  static void write(Markup html, TestResult test) {
    html.section("test", "Could it be chance?");
    html.open("p").element("b", test.summary()).text(" " + method(test) + floor(test)).close();
    test.parts().ifPresent(parts -> parts(html, parts));
    html.close();
  }

  private static String method(TestResult test) {
    String shuffles =
        count(test.permutations(), "permutation")
            + (test.blocks() > 1 ? " within " + count(test.blocks(), "block") + " of rows" : "");
    String z = "The area of the data as given has z = " + Numerals.fixed(test.statistic(), 2);
    String oneSided = " This test easily misses dependence that is not positive.";
    return switch (test.method()) {
      case OMNIBUS ->
          "Four parts are combined (statistic "
              + Numerals.significant(test.statistic(), 2)
              + ") and compared with "
              + shuffles
              + ".";
      case AUK -> z + ", compared with " + shuffles + "." + oneSided;
      case ASYMPTOTIC -> z + ", compared with its normal limit." + oneSided;
    };
  }

  private static String floor(TestResult test) {
    boolean least = test.permutations() > 0 && test.pValue() * (test.permutations() + 1.0) < 1.5;
    return least ? " With that many, p cannot be smaller." : "";
  }

  private static void parts(Markup html, Parts parts) {
    html.open("table.parts").open("thead").open("tr");
    html.element("th", "Part", "scope", "col").element("th", "Looks for", "scope", "col");
    html.element("th.number", "p", "scope", "col").close().close().open("tbody");
    part(html, "monotone", "variables that rise or fall together", parts.monotone());
    part(html, "orthant", "curved shapes and interactions", parts.orthant());
    part(html, "scale", "shared spread", parts.scale());
    part(html, "local", "fine patterns, such as waves", parts.local());
    html.close().close();
    html.element(
        "p.note",
        "The parts hint at the kind of dependence. They are not adjusted for being four, so quote"
            + " the combined p-value. Bold is 0.05 or less.");
  }

  private static void part(Markup html, String name, String meaning, double p) {
    html.open("tr").element("th", name, "scope", "row").element("td", meaning);
    html.element(p <= Numerals.ALPHA ? "td.number.small" : "td.number", pValue(p)).close();
  }
}
