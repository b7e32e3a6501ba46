package org.jointdep.internal.present;

import static org.jointdep.internal.present.Words.significant;

import org.jointdep.internal.describe.Fields;

/** A monotone polynomial: its coefficients, and its predictions if any were asked for. */
record FitAnswer(Fields result) implements Answer {
  private static final int DIGITS = 10;

  static void terms(Document document, double[] coefficients, String variable) {
    PrintedTable.counted("terms", coefficients.length)
        .words("Term", k -> k == 0 ? "constant" : k == 1 ? variable : variable + "^" + k)
        .numbers(
            "Coefficient",
            k ->
                Double.isFinite(coefficients[k])
                    ? significant(coefficients[k], DIGITS)
                    : "out of range")
        .writeTo(document);
  }

  @Override
  public String summary() {
    String region = bound(" from ", "lower") + bound(" up to ", "upper");
    return "The best polynomial of degree "
        + result.integer("degree")
        + " for "
        + name(1)
        + " that is "
        + result.string("direction")
        + " in "
        + name(0)
        + (region.isEmpty() ? " everywhere" : region)
        + " leaves a "
        + (result.flag("_weighted") ? "weighted " : "")
        + "residual sum of squares of "
        + significant(result.number("rss"), 7)
        + ".";
  }

  @Override
  public void write(Document document) {
    terms(document, result.numbers("coefficients"), name(0));
    document.note(document.dialect.field("coefficients") + " has them at full precision.");
    Fields pins = result.members("through");
    PrintedTable.counted("pins", pins.rows())
        .numbers("Pinned at " + name(0), k -> significant(pins.numbers("x")[k], DIGITS))
        .numbers(name(1), k -> significant(pins.numbers("y")[k], DIGITS))
        .writeTo(document);
    double[] at = result.numbers("predict_at");
    PrintedTable.counted("predictions", at.length)
        .numbers(name(0), k -> significant(at[k], DIGITS))
        .numbers("Predicted " + name(1), k -> significant(result.numbers("predictions")[k], 7))
        .writeTo(document);
  }

  private String bound(String words, String field) {
    double bound = result.number(field);
    return Double.isFinite(bound) ? words + significant(bound, DIGITS) : "";
  }

  private String name(int column) {
    return result.has("columns")
        ? ColumnNames.of(result.strings("columns").get(column))
        : column == 0 ? "x" : "y";
  }
}
