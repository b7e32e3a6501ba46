package org.jointdep.internal.describe;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jointdep.Adjust;
import org.jointdep.Direction;
import org.jointdep.InputException;
import org.jointdep.Method;
import org.jointdep.Missing;
import org.jointdep.Phi;
import org.jspecify.annotations.Nullable;

/**
 * Every option and parameter of every function: its type, default, range and description, and the
 * functions that use it. Its name is that of its constant in lower case, up to a double underscore.
 * The command's help lists them in this order.
 */
@SuppressWarnings("ImmutableEnumChecker") // The defaults are immutable.
public enum Option {
  Y(
      Type.COLUMNS,
      List.of(),
      "dependence map",
      "The outcome, or the other side: columns to set against all the rest."),
  GROUPS(
      Type.GROUPS,
      List.of(),
      "dependence",
      "A block of columns. Give two or more, to test the blocks against each other."),
  STRATA(
      Type.COLUMNS,
      List.of(),
      "dependence map",
      "Columns whose combinations split the rows; only links within them count."),
  GIVEN(Type.COLUMNS, List.of(), "dependence map", "Columns to allow for, such as age."),
  CLUSTER(
      Type.COLUMNS,
      List.of(),
      "dependence map",
      "Columns that mark rows that belong together, such as a subject or a school."),
  WEIGHTS__COLUMN(Type.COLUMNS, List.of(), "dependence map", "The column of sampling weights."),
  COUNTS(
      Type.COLUMNS,
      List.of(),
      "dependence map",
      "The column that says how many times each row occurs."),
  TIME(
      Type.COLUMNS,
      List.of(),
      "dependence map",
      "The column that orders the rows of a time series."),
  LAGS(
      Type.INTEGER,
      null,
      "dependence map",
      "The greatest lag tried with time. Default: a tenth of the series, up to 12.",
      new Range(0, 1000, "from 0 to 1,000")),
  BY(Type.COLUMNS, List.of(), "map", "Columns whose groups are mapped apart and compared."),
  DIRECT(
      Type.FLAG,
      null,
      "map",
      "Find direct links and reversals, and select columns for y. Default: if it takes about a second."),
  UNORDERED(Type.COLUMNS, List.of(), "dependence map", "Columns of numbers that are only labels."),
  LEVELS(
      Type.LEVELS,
      Map.of(),
      Names.TABLES,
      "A column's categories from low to high, as in pain=none,mild,severe."),
  ADJUST(
      Type.CHOICE,
      Adjust.FDR,
      "map",
      "How p-values are adjusted: fdr (Benjamini-Hochberg, the default) or holm."),
  INTERACTIONS(
      Type.FLAG, null, "map", "Look for interactions. Default: if it takes about a second."),
  INDEX(
      Type.FLAG,
      null,
      "map",
      "Compute the calibrated AUK index. Default: if it takes about a second."),
  METHOD(
      Type.CHOICE,
      Method.OMNIBUS,
      "test analyze",
      "omnibus (default), or the paper's tests: auk and asymptotic."),
  SIZES(
      Type.INTEGERS,
      List.of(),
      "subsets analyze",
      "Sizes of the sub-vectors. Default: all for up to 5 columns, else 2,3.",
      new Range(2, Integer.MAX_VALUE, "at least 2")),
  TOP(
      Type.INTEGER,
      0,
      "subsets analyze map",
      "Keep only this many of the strongest rows; 0 keeps all.",
      new Range(0, Integer.MAX_VALUE, "at least 1 (or 0 for all)")),
  CONFIDENCE(
      Type.NUMBER,
      0.95,
      "index subsets analyze map",
      "Confidence of the intervals. Default: 0.95.",
      new Range(0.5, 0.99, "from 0.5 to 0.99")),
  CALIBRATE(
      Type.FLAG,
      true,
      "index subsets analyze",
      "Leave out the calibrated index, which takes simulation."),
  BINNED(
      Type.FLAG,
      false,
      Names.TABLES,
      "Draw plots from counts in bins, so that no row of the data is in the report."),
  NEGATE(Type.COLUMNS, List.of(), "auk", "Columns to negate: names, or positions."),
  LEAVE_ONE_OUT(Type.FLAG, false, "auk", "Leave each row out of its own count."),

  D(
      Type.INTEGER,
      null,
      "standardize phi_polynomial normal_index null_sigma null_quantiles phi null",
      "Number of variables, from 2 to 16. Required."),
  INDEX__VALUES(Type.NUMBERS, null, "standardize", "Indices to standardize."),
  INDEX__VALUE(Type.NUMBER, null, "phi", "An index to standardize."),
  RHO__VALUES(Type.NUMBERS, null, "normal_index", "Correlations whose normal index is wanted."),
  RHO(Type.NUMBER, null, "phi", "A correlation whose normal index is wanted."),
  N(
      Type.INTEGER,
      null,
      "null_quantiles null",
      "Number of rows for which to simulate the quantiles of |z|."),
  PROBABILITIES(
      Type.NUMBERS, null, "null_quantiles null", "Of the quantiles. Default: 0.9,0.95,0.99."),
  PHI(
      Type.CHOICE,
      Phi.AUTO,
      "index subsets analyze standardize phi_polynomial phi",
      "How I becomes I*: auto (default), exact or polynomial."),

  X(Type.VALUES, null, "monotone_fit monotone_predict", "The predictor. Required."),
  Y__VALUES(Type.VALUES, null, "monotone_fit", "The response. Required."),
  DEGREE(Type.INTEGER, null, "monotone_fit", "Degree of the polynomial. Required."),
  LOWER(Type.NUMBER, null, "monotone_fit", "The curve is monotone from here. Default: no bound."),
  UPPER(Type.NUMBER, null, "monotone_fit", "The curve is monotone up to here. Default: no bound."),
  DIRECTION(
      Type.CHOICE,
      Direction.AUTO,
      "monotone_fit",
      "increasing, decreasing, or auto (default) for the better fit."),
  WEIGHTS(Type.VALUES, null, "monotone_fit", "A weight for each row."),
  THROUGH(Type.POINTS, null, "monotone_fit", "A point that the curve must pass through."),
  PREDICT(Type.NUMBERS, null, "monotone_fit", "Values of x at which to evaluate the curve."),
  CENTER(Type.NUMBER, null, "monotone_predict", "The fit's center."),
  SCALE(Type.NUMBER, null, "monotone_predict", "The fit's scale."),
  CHEBYSHEV(Type.NUMBERS, null, "monotone_predict", "The fit's Chebyshev coefficients."),

  SEED(
      Type.SEED,
      2718L,
      Names.TABLES + " null_quantiles null",
      "Seed of the random numbers. The default is fixed."),
  THREADS(
      Type.INTEGER,
      0,
      Names.TABLES + " null_quantiles null",
      "Default: one for each processor. Results do not depend on it.",
      new Range(0, 1024, "from 1 to 1,024 (or 0 for all processors)")),
  PERMUTATIONS(
      Type.INTEGER,
      999,
      "test subsets curves analyze dependence map null_quantiles null",
      "Shuffled copies. Default: 999; 9999 for null; for dependence and map, a formula if 999 would be slow.",
      new Range(1, 10_000_000, "from 1 to 10,000,000")),
  BLOCKS(
      Type.INTEGER,
      0,
      "index test subsets curves analyze",
      "Blocks of rows to resample apart. Default: one per 2,000 rows above 5,000; 1 turns blocks off.",
      new Range(0, Integer.MAX_VALUE, "at least 1 (or 0 for automatic)")),
  MISSING(
      Type.CHOICE,
      Missing.ERROR,
      Names.TABLES + " monotone_fit",
      "pairwise (the default of map and dependence) uses every value; drop (the default elsewhere) leaves out rows with a gap; error stops at one."),
  NA(
      Type.TEXTS,
      List.of(),
      Names.TABLES,
      "A further spelling of a missing value, such as ND or -999.");

  /** The kinds of value, each with the class that holds it. */
  public enum Type {
    /** A Long. */
    SEED,
    INTEGER,
    NUMBER,
    FLAG,
    /** A constant of the default's enum. */
    CHOICE,
    /** A list of Integer. */
    INTEGERS,
    /** A double[]. */
    NUMBERS,
    /** A double[] with a number for each row, which the command reads from a column. */
    VALUES,
    /** A double[][] of the x values and the y values. */
    POINTS,
    /** A list of String. */
    TEXTS,
    /** A list of column names. Those to negate may be Integer positions from 0 instead. */
    COLUMNS,
    /** A list of lists of column names. */
    GROUPS,
    /** A map from a column's name to a list of its labels. */
    LEVELS
  }

  private record Range(double least, double most, String words) {}

  private static final class Names {
    static final String TABLES = "auk index test subsets curves analyze dependence map";
  }

  private final Type type;
  private final @Nullable Object fallback;
  private final String functions;
  private final String description;
  private final @Nullable Range range;

  Option(Type type, @Nullable Object fallback, String functions, String description) {
    this(type, fallback, functions, description, null);
  }

  Option(
      Type type,
      @Nullable Object fallback,
      String functions,
      String description,
      @Nullable Range range) {
    this.type = type;
    this.fallback = fallback;
    this.functions = " " + functions + " ";
    this.description = description;
    this.range = range;
  }

  public Type type() {
    return type;
  }

  /** The default, or null if there is none or it follows a rule. */
  public @Nullable Object fallback() {
    return fallback;
  }

  /** A function's default as text, or null if it is none, empty or a rule. */
  public @Nullable String fallbackWord(String function) {
    if (this == MISSING && STRATA.isUsedBy(function)) {
      return Fields.word(Missing.PAIRWISE);
    } else if (this == PERMUTATIONS && (N.isUsedBy(function) || STRATA.isUsedBy(function))) {
      return N.isUsedBy(function) ? "9999" : null;
    } else if (fallback instanceof Number || fallback instanceof Boolean) {
      return fallback.toString();
    }
    return fallback instanceof Enum<?> choice ? Fields.word(choice) : null;
  }

  public String description() {
    return description;
  }

  public boolean isUsedBy(String function) {
    return functions.contains(" " + function + " ");
  }

  /** Whether a function of a table uses it; the others of those then accept it, with a warning. */
  public boolean concernsTables() {
    for (String function : Names.TABLES.split(" ", -1)) {
      if (isUsedBy(function)) {
        return true;
      }
    }
    return false;
  }

  /** The constants that a choice may have. */
  public Enum<?>[] choices() {
    return fallback instanceof Enum<?> choice
        ? choice.getDeclaringClass().getEnumConstants()
        : new Enum<?>[0];
  }

  void check(Object value) {
    if (range == null) {
      return;
    }
    for (Object item : value instanceof List<?> items ? items : List.of(value)) {
      double number = ((Number) item).doubleValue();
      if (!(number >= range.least && number <= range.most)) {
        throw new InputException(this + " must be " + range.words + ", not " + item + ".");
      }
    }
  }

  @Override
  public String toString() {
    return name().split("__", -1)[0].toLowerCase(Locale.ROOT);
  }
}
