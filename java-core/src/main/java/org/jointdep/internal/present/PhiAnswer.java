package org.jointdep.internal.present;

import static org.jointdep.internal.present.Words.fixed;
import static org.jointdep.internal.present.Words.significant;

import org.jointdep.internal.describe.Fields;

/** φ: the values asked for, or else the normal curve at round correlations. */
record PhiAnswer(Fields result) implements Answer {
  @Override
  public String summary() {
    String variables = result.integer("d") + " variables";
    String sentences = "";
    if (result.has("index")) {
      sentences +=
          ("With " + variables + ", I = " + significant(result.number("index"), 6))
              + (" standardizes to I* = " + fixed(result.number("standardized"), 4) + ". ");
    }
    if (result.has("rho")) {
      sentences +=
          ("A normal vector of " + variables + " with every correlation ")
              + significant(result.number("rho"), 6)
              + (" has I = " + fixed(result.number("normal_index"), 4) + ".");
    }
    return sentences.isEmpty()
        ? "With "
            + variables
            + ", phi turns an index I into I*, the common correlation of the normal vector that has that index."
        : sentences.strip();
  }

  @Override
  public void write(Document document) {
    if (result.has("polynomial")) {
      document.heading("phi", "Here phi is a polynomial in I:");
      FitAnswer.terms(document, result.numbers("polynomial"), "I");
    } else {
      document.paragraph(
          "Here phi is the exact inverse of the normal curve; --phi polynomial gives the paper's kind.");
    }
    Fields curve = result.members("curve");
    PrintedTable.counted("curve", result.has("index") || result.has("rho") ? 0 : curve.rows())
        .numbers("Correlation", k -> fixed(curve.numbers("rho")[k], 2))
        .numbers("I", k -> fixed(curve.numbers("index")[k], 4))
        .numbers("I*", k -> fixed(curve.numbers("standardized")[k], 4))
        .writeTo(document);
  }
}
