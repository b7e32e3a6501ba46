package org.jointdep.cli;

import java.util.Locale;
import picocli.CommandLine.Model.OptionSpec;

/** Every option of every command. Each is spelt as its constant is, in lower case with hyphens. */
enum Flag {
  COLUMNS(
      "LIST",
      true,
      "Columns to use: names, positions from 1, or ranges such as 2-5. Default: all that are usable."),
  EXCLUDE("LIST", true, "Columns to leave out."),
  MISSING(
      "RULE", false, "drop (default) leaves out rows with a missing value; error stops at one."),
  NA("TEXT", true, "A further spelling of a missing value, such as ND or -999. Repeatable."),
  SHEET("NAME", false, "Worksheet, by name or position. Default: the first with a table."),
  SEPARATOR("CHAR", false, "Between cells: comma, semicolon, tab, space or any one character."),
  DECIMAL("MARK", false, "Decimal mark: point or comma."),
  DATES("ORDER", false, "Order of dates such as 01/02/2024: dmy, mdy or ymd."),
  ENCODING("NAME", false, "Text encoding, such as windows-1251 or Shift_JIS."),
  HEADER("", false, "The first row holds the column names."),
  NO_HEADER("", false, "The first row holds data."),
  SKIP("LINES", false, "Lines to ignore at the top."),

  FORMAT("FORMAT", false, "text (default), json or csv."),
  HTML("FILE", false, "Also write a self-contained report with plots."),
  SEED("N", false, "Seed of the random numbers. The default is fixed."),
  THREADS("N", false, "Default: one for each processor. Results do not depend on it."),
  PERMUTATIONS("B", false, "Shuffled copies. Default: 999, and 9999 for null."),
  BLOCKS(
      "K",
      false,
      "Blocks of rows to resample apart. Default: one per 2,000 rows above 5,000; 1 turns blocks off."),

  PHI("KIND", false, "How I becomes I*: auto (default), exact or polynomial."),
  NO_CALIBRATE("", false, "Leave out the calibrated index, which takes simulation."),
  CONFIDENCE("P", false, "Confidence of the intervals. Default: 0.95."),
  METHOD("TEST", false, "omnibus (default), or the paper's tests: auk and asymptotic."),
  SIZES("LIST", true, "Sizes of the sub-vectors. Default: all for up to 5 columns, else 2,3."),
  TOP("N", false, "Show only the N strongest sub-vectors."),
  NEGATE("LIST", true, "Columns to negate: names, or positions among the columns used."),
  LEAVE_ONE_OUT("", false, "Leave each row out of its own count."),

  D("D", false, "Number of variables, from 2 to 16. Required."),
  INDEX("I", false, "An index to standardize."),
  RHO("R", false, "A correlation whose normal index is wanted."),
  N("N", false, "Number of rows for which to simulate the quantiles of |z|."),
  PROBABILITIES("LIST", true, "Of the quantiles. Default: 0.9,0.95,0.99."),

  X("COLUMN", false, "The predictor. Required."),
  Y("COLUMN", false, "The response. Required."),
  DEGREE("K", false, "Degree of the polynomial. Required."),
  LOWER("X", false, "The curve is monotone from here. Default: no bound."),
  UPPER("X", false, "The curve is monotone up to here. Default: no bound."),
  DIRECTION("WAY", false, "increasing, decreasing, or auto (default) for the better fit."),
  WEIGHTS("COLUMN", false, "A weight for each row."),
  THROUGH("X,Y", true, "A point that the curve must pass through. Repeatable."),
  PREDICT("LIST", true, "Values of x at which to evaluate the curve.");

  private final String valueLabel;
  private final boolean repeatable;
  private final String description;

  Flag(String valueLabel, boolean repeatable, String description) {
    this.valueLabel = valueLabel;
    this.repeatable = repeatable;
    this.description = description;
  }

  /** Values stay strings here, so that {@link Arguments} words every complaint about them. */
  OptionSpec spec() {
    OptionSpec.Builder option = OptionSpec.builder(toString()).description(description);
    if (valueLabel.isEmpty()) {
      return option.type(boolean.class).arity("0").build();
    }
    option.paramLabel(valueLabel).arity("1");
    return option.type(repeatable ? String[].class : String.class).build();
  }

  @Override
  public String toString() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
