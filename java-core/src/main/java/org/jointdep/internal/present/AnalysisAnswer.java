package org.jointdep.internal.present;

import java.util.List;
import org.jointdep.internal.describe.Fields;

/** The index, the test and the sub-vectors together. A wide table has the sub-vectors alone. */
final class AnalysisAnswer implements Answer {
  private static final double NEAR_ZERO = 0.15;

  private final Fields result;
  private final Fields screened;
  private final TestAnswer test;
  private final IndexAnswer index;
  private final SubsetsAnswer subsets;

  AnalysisAnswer(Fields result) {
    this.result = result;
    test = new TestAnswer(result.members("test"));
    index = new IndexAnswer(result.members("index"), !test.dependent());
    screened =
        result.has("_subsets")
            ? result.members("_subsets")
            : new Fields()
                .put("confidence", index.result().get("confidence"))
                .putAll(result)
                .strings("warnings", List.of());
    subsets = new SubsetsAnswer(screened);
  }

  @Override
  public List<Fields> parts() {
    return List.of(index.result(), test.result(), screened);
  }

  @Override
  public String summary() {
    if (!result.has("test")) {
      return subsets.summary();
    }
    if (!test.dependent() && subsets.anyDependent()) {
      double p = test.result().number("p_value");
      return "The test of all variables together falls short of the 5% level ("
          + Words.pIs(p, false)
          + "), but a smaller set can show what it misses. "
          + subsets.summary();
    }
    return test.summary() + " " + strength();
  }

  private String strength() {
    if (!index.calibrated()) {
      return index.summary();
    } else if (!test.dependent()) {
      return "Their " + index.phrase().replaceFirst("index", "index is") + ".";
    } else if (index.aboveZero() && index.result().number("calibrated") >= NEAR_ZERO) {
      return "The dependence is " + index.verdict();
    }
    return "Yet the index "
        + (index.aboveZero() ? "is near" : "may be")
        + " 0: "
        + index.phrase()
        + ". The dependence is slight, or of a kind that the index hardly measures, such as a circle or a shared spread.";
  }

  @Override
  public void write(Document document) {
    CurvesAnswer curves = new CurvesAnswer(result.members("_curves"));
    if (result.has("test")) {
      index.write(document);
      // Outside class 1 a small index misleads, which a reader of that number has to know.
      if (result.has("_curves") && !curves.result().flag("class1")) {
        document.warn(curves.summary());
      }
      test.write(document);
    } else {
      document.paragraph(
          "The index and the test of all variables together take at most 16 columns. "
              + document.dialect.function("map")
              + " takes wide tables.");
    }
    document.heading("subsets", "Which variables carry it?");
    if (result.has("test") && test.dependent() && screened.members("subsets").rows() > 1) {
      document.paragraph(subsets.summary());
    }
    subsets.ranking(document, 12);
    if (document.isPage() && result.has("test")) {
      document.heading("curves", CurvesAnswer.QUESTION);
      if (result.has("_curves")) {
        if (curves.result().flag("class1")) {
          document.paragraph(curves.summary());
        }
        curves.check(document);
      } else {
        document.paragraph(
            "The Kendall plots and the class check are left out of an analysis this large; "
                + document.dialect.function("curves")
                + " gives them.");
      }
    }
    ScatterMatrix.write(document, result);
  }
}
