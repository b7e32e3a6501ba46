package org.jointdep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.auk.fit.ChebyshevSeries;
import org.jointdep.internal.auk.fit.FitProblem;
import org.jointdep.internal.auk.fit.Observations;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.present.Dialect;
import org.jointdep.internal.present.Presentation;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.save.SavedFile;

/**
 * The polynomial with the least weighted sum of squared residuals among those of a given degree
 * that are monotone on an interval, a half line or the whole line.
 *
 * <p>It is the global optimum, and its slope has been checked at the bounds and at every root of
 * the second derivative. The degree can be from 1 to 25. The cost is O(n·degree²) plus a part that
 * is free of n. Instances are immutable, and arrays are returned as copies.
 *
 * @see FitOptions
 */
public final class MonotoneFit {
  private final FitProblem.Curve curve;
  private final double lower;
  private final double upper;
  private final double[] fitted;
  private final double[] residuals;
  private final double rss;
  private final int droppedRows;

  private MonotoneFit(FitProblem.Curve curve, Observations rows, int given, FitOptions options) {
    this.curve = curve;
    lower = options.lower;
    upper = options.upper;
    fitted = rows.fitted(curve.center(), curve.scale(), curve.chebyshev());
    residuals = rows.residuals(fitted);
    rss = rows.sumOfSquares(residuals);
    droppedRows = given - fitted.length;
  }

  /** Checks the input and fits. Throws {@link InputException} for input that cannot be fitted. */
  static MonotoneFit of(double[] x, double[] y, int degree, FitOptions options) {
    Observations rows = Observations.of(x, y, options.weights, options.missing);
    FitProblem problem =
        new FitProblem(
            rows,
            degree,
            options.lower,
            options.upper,
            options.throughX,
            options.throughY,
            Job.start(1, null, null, options.cancelled));
    return new MonotoneFit(problem.solve(options.direction), rows, x.length, options);
  }

  /**
   * Returns the coefficients of 1, x, x², and so on. When x lies far from zero, as calendar years
   * do, evaluating them loses digits and {@link #warnings()} says so; {@link #predict(double)} is
   * not affected.
   *
   * @return {@code degree() + 1} coefficients, constant first
   */
  public double[] coefficients() {
    return curve.powers().clone();
  }

  /**
   * Returns the degree as fitted. On the whole line an even degree becomes the odd one below it.
   *
   * @return the degree, though the highest coefficients may be zero
   */
  public int degree() {
    return curve.powers().length - 1;
  }

  /**
   * Returns the direction as fitted.
   *
   * @return {@link Direction#INCREASING} or {@link Direction#DECREASING}
   */
  public Direction direction() {
    return curve.direction();
  }

  /**
   * Returns where the curve starts to be monotone.
   *
   * @return the lower bound, or negative infinity
   */
  public double lower() {
    return lower;
  }

  /**
   * Returns where the curve stops being monotone.
   *
   * @return the upper bound, or positive infinity
   */
  public double upper() {
    return upper;
  }

  /**
   * Returns the residual sum of squares.
   *
   * @return the sum over rows of weight × residual²
   */
  public double rss() {
    return rss;
  }

  /**
   * Returns the curve's value at each row that was not dropped.
   *
   * @return {@link #n()} values, in the order of the rows
   */
  public double[] fitted() {
    return fitted.clone();
  }

  /**
   * Returns y minus the fitted value, without weights, at each row that was not dropped.
   *
   * @return {@link #n()} values, in the order of the rows
   */
  public double[] residuals() {
    return residuals.clone();
  }

  /**
   * Returns the number of rows that were not dropped.
   *
   * @return the number of rows, counting those of weight zero
   */
  public int n() {
    return fitted.length;
  }

  /**
   * Returns the number of rows left out for a missing value.
   *
   * @return the number of rows
   */
  public int droppedRows() {
    return droppedRows;
  }

  /**
   * Returns what a reader of this fit should know.
   *
   * @return an unmodifiable list of messages, often empty
   */
  public List<String> warnings() {
    return NoticeCode.texts(notices());
  }

  /** {@return the warnings, each with a code that programs can test} */
  public List<Notice> notices() {
    return curve.warnings();
  }

  /**
   * Evaluates the curve. Outside the bounds it need not be monotone.
   *
   * @param x any value
   * @return the curve's value, which is NaN only if x is
   */
  public double predict(double x) {
    return ChebyshevSeries.predict(curve.center(), curve.scale(), curve.chebyshev(), x);
  }

  /**
   * Evaluates the curve at several points, as {@link #predict(double)} does.
   *
   * @param x any values
   * @return the curve's value at each
   */
  public double[] predict(double[] x) {
    return ChebyshevSeries.predict(curve.center(), curve.scale(), curve.chebyshev(), x);
  }

  /**
   * Returns the center in u = (x − center)/scale, the variable of {@link #chebyshevCoefficients()}.
   *
   * @return the middle of the range of x, over the pinned points and the rows of positive weight
   */
  public double center() {
    return curve.center();
  }

  /**
   * Returns the scale in u = (x − center)/scale, the variable of {@link #chebyshevCoefficients()}.
   *
   * @return half the width of the range of x
   */
  public double scale() {
    return curve.scale();
  }

  /**
   * Returns the curve as a sum of Chebyshev polynomials of the first kind in u = (x −
   * center)/scale. This is the form that is certified and that predictions use, so store this one.
   *
   * @return the coefficients of T₀(u), T₁(u), and so on
   */
  public double[] chebyshevCoefficients() {
    return curve.chebyshev().clone();
  }

  @Override
  public String toString() {
    return "MonotoneFit[direction="
        + direction()
        + ", coefficients="
        + Arrays.toString(curve.powers())
        + ", rss="
        + rss
        + "]";
  }

  /**
   * Writes the fit as one page.
   *
   * @param file where to write; a failure leaves any previous file as it was
   * @throws IOException if the file cannot be written
   */
  public void toHtml(Path file) throws IOException {
    Presentation.save(fields(), Dialect.JAVA, file);
  }

  /**
   * Saves a table or the page, as {@link Result#save(Path)} does.
   *
   * @param file where to write; a failure leaves any previous file as it was
   * @throws IOException if the file cannot be written
   */
  public void save(Path file) throws IOException {
    SavedFile.write(fields(), file);
  }

  /**
   * For the bindings and the command; no part of the Java API.
   *
   * @return everything in this result, by name
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag")
  public Fields fields() {
    return Fields.of("monotone_fit")
        .integer("n", n())
        .integer("dropped_rows", droppedRows)
        .putAll(NoticeCode.describe(notices()))
        .integer("degree", degree())
        .string("direction", Fields.word(direction()))
        .number("lower", lower)
        .number("upper", upper)
        .numbers("coefficients", coefficients())
        .number("rss", rss)
        .number("center", center())
        .number("scale", scale())
        .numbers("chebyshev", chebyshevCoefficients())
        .alias("chebyshev_coefficients", "chebyshev")
        .numbers("fitted", fitted())
        .numbers("residuals", residuals())
        .csv("", "fitted,residual=residuals");
  }
}
