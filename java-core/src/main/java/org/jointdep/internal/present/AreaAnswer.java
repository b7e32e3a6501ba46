package org.jointdep.internal.present;

import java.util.List;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.present.Document.Reading;

/** The area under one Kendall curve. */
record AreaAnswer(Fields result) implements Answer {
  @Override
  public String summary() {
    return "The area under the Kendall curve in orientation "
        + ColumnNames.of(result.string("orientation"))
        + " is "
        + Words.fixed(result.number("auk"), 4)
        + "; in large samples independence gives 0.5, and positive dependence less.";
  }

  @Override
  public void write(Document document) {
    String counting = result.flag("leave_one_out") ? "left out of" : "included in";
    String area = Words.fixed(result.number("auk"), 6);
    String signs = ColumnNames.of(result.string("orientation"));
    document.readings(
        List.of(
            new Reading("AUK", area, "", "each row " + counting + " its own count"),
            new Reading("Orientation", signs, "", "a sign for each column; - means negated")));
    document.note(
        "One area looks in one direction only. For a number to quote, use "
            + document.dialect.function("index")
            + ".");
  }
}
