package org.jointdep.internal.present;

import java.util.List;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.plot.ShapeStyle;

/** One pair of a map: a row of its table of pairs, or of its heatmap's cells. */
record PairRow(Fields table, int row) {
  List<String> columns() {
    return table.get("columns").stringsAt(row);
  }

  /** NaN if it was not computed. */
  double number(String name) {
    double[] column = table.numbers(name);
    return column.length > row ? column[row] : Double.NaN;
  }

  double strength() {
    return number("strength");
  }

  double[] interval() {
    return table.has("interval") ? table.get("interval").numbersAt(row) : new double[0];
  }

  ShapeStyle shape() {
    return ShapeStyle.of(String.valueOf(table.get("shape").at(row)));
  }

  boolean related() {
    return shape() != ShapeStyle.NONE;
  }

  String verdict() {
    if (related()) {
      return Fields.word(shape());
    }
    return Double.isNaN(number("p_adjusted")) ? "not testable" : "no evidence";
  }

  /** Says "rising, strength 0.96". */
  String brief() {
    String shape = shape() == ShapeStyle.CATEGORIES ? "" : verdict();
    String strength = Double.isNaN(strength()) ? "" : "strength " + Words.fixed(strength(), 2);
    return shape + (shape.isEmpty() || strength.isEmpty() ? "" : ", ") + strength;
  }

  /** All of its numbers in a line. */
  String caption() {
    String correlation = Words.fixed(number("correlation"), 2);
    String interval = Words.interval(interval(), 2);
    double p = number("p_adjusted");
    return brief()
        + (correlation.isEmpty() ? "" : "; correlation " + HtmlDocument.minus(correlation))
        + (interval.isEmpty() ? "" : " (" + HtmlDocument.minus(interval) + ")")
        + (Double.isNaN(p) ? "" : "; adjusted " + HtmlDocument.minus(Words.pIs(p, false)))
        + ("; " + Words.count((long) number("n"), "row"));
  }
}
