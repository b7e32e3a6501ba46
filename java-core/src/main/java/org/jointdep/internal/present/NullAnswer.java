package org.jointdep.internal.present;

import org.jointdep.internal.describe.Fields;

/** The exact σ of the paper's statistic and, if they were simulated, its quantiles. */
record NullAnswer(Fields result) implements Answer {
  @Override
  public String summary() {
    return "For "
        + result.integer("d")
        + " independent variables, the paper's statistic z = sqrt(n) (AUK - 0.5) / sigma has sigma = "
        + Words.fixed(result.number("sigma"), 6)
        + ".";
  }

  @Override
  public void write(Document document) {
    double[] quantiles = result.numbers("quantiles");
    if (quantiles.length == 0) {
      document.paragraph(
          "With --n, a simulation also gives the quantiles of |z| for that many rows.");
      return;
    }
    PrintedTable.counted("quantiles", quantiles.length)
        .words("Probability", k -> Words.significant(result.numbers("probabilities")[k], 10))
        .numbers("Quantile of |z|", k -> Words.fixed(quantiles[k], 3))
        .writeTo(document);
    document.paragraph(
        "From "
            + Words.count(result.integer("permutations"), "sample")
            + " of "
            + Words.count(result.integer("n"), "row")
            + " without ties, in which sqrt(n) AUK had the standard deviation "
            + Words.fixed(result.number("simulated_sigma"), 4)
            + (result.has("seed") ? ". Seed " + result.integer("seed") + "." : "."));
  }
}
