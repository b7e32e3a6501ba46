package org.jointdep.internal.present;

import java.util.List;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.ShapeStyle;

/** One pair of a map: a row of its table of pairs, or of its heatmap's cells. */
public record PairRow(Fields table, int row) {
  public List<String> columns() {
    return names("columns");
  }

  /** NaN if it was not computed. */
  public double number(String name) {
    double[] column = table.numbers(name);
    return column.length > row ? column[row] : Double.NaN;
  }

  /** Empty if it does not apply, as are the next two. */
  public String word(String name) {
    return table.get(name).size() > row && table.get(name).at(row) instanceof String word
        ? word
        : "";
  }

  List<String> names(String name) {
    return table.get(name).depth() == 2 ? table.get(name).stringsAt(row) : List.of();
  }

  double[] ends(String name) {
    return table.get(name).depth() == 2 ? table.get(name).numbersAt(row) : new double[0];
  }

  public double strength() {
    return number("strength");
  }

  /** The correlation, unless it would misstate the link, and then the strength. */
  public double value() {
    return signed() ? number("correlation") : strength();
  }

  boolean signed() {
    return !Double.isNaN(number("correlation")) && !shape().missed();
  }

  public ShapeStyle shape() {
    return ShapeStyle.of(word("shape"));
  }

  public boolean related() {
    return shape() != ShapeStyle.NONE;
  }

  /** Whether it is a trend that differs between strata, or between given categories. */
  boolean varies() {
    return related() && number("varies") == 1;
  }

  String verdict() {
    if (related()) {
      // A strength beside a bare "falling" would be quoted as the correlation.
      boolean bent = signed() && shape().missed(strength(), number("correlation"));
      return varies() ? "varying trend" : Fields.word(shape()) + (bent ? " with a bend" : "");
    }
    return Double.isNaN(number("p_adjusted")) ? "not testable" : "no evidence";
  }

  /** Says "rising, strength 0.96". */
  public String brief() {
    String shape = shape() == ShapeStyle.CATEGORIES ? "" : verdict();
    String strength = Double.isNaN(strength()) ? "" : "strength " + Words.fixed(strength(), 2);
    return shape + (shape.isEmpty() || strength.isEmpty() ? "" : ", ") + strength;
  }

  /** All of its numbers in a line. */
  public String caption() {
    String correlation = Words.fixed(number("correlation"), 2);
    String interval = Words.interval(ends("interval"), 2);
    double p = number("p_adjusted");
    return brief()
        + (correlation.isEmpty() ? "" : "; correlation " + HtmlDocument.minus(correlation))
        + (interval.isEmpty() ? "" : " (" + HtmlDocument.minus(interval) + ")")
        + (Double.isNaN(p) ? "" : "; adjusted " + HtmlDocument.minus(Words.pIs(p, false)))
        + ("; " + Words.count((long) number("n"), "row"));
  }

  /** What other columns do to its link, in sentences. */
  String finding() {
    PairRow left = new PairRow(table.members("remaining"), row);
    String given = ColumnNames.and(names("explained_by"));
    String rest =
        (signed() ? "a correlation of " : "a strength of ")
            + Words.fixed(left.number(signed() ? "correlation" : "strength"), 2);
    return Words.sentences(
        switch (word("link")) {
          case "direct" -> "Direct: other columns do not explain it.";
          case "explained" -> "Explained by " + given + ", given which " + rest + " is left.";
          case "unsure" -> "Unsure: other columns may explain it.";
          default -> "";
        },
        Double.isNaN(number("_reversed"))
            ? ""
            : ("Reversed by " + ColumnNames.and(names("reversed_by")))
                + (", given which the correlation is "
                    + Words.fixed(number("_reversed"), 2)
                    + "."));
  }
}
