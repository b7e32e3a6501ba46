package org.jointdep;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Options of a {@link MonotoneFit}. Instances are immutable: each {@code with} method returns a
 * changed copy, and copies the arrays it is given.
 *
 * <pre>{@code
 * FitOptions fromOrigin =
 *     FitOptions.defaults().withLower(0).withThrough(new double[] {0}, new double[] {0});
 * }</pre>
 */
public final class FitOptions {
  private static final FitOptions DEFAULTS =
      new FitOptions(
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Direction.AUTO,
          null,
          new double[0],
          new double[0],
          Missing.ERROR,
          () -> false);

  final double lower;
  final double upper;
  final Direction direction;
  final double @Nullable [] weights;
  final double[] throughX;
  final double[] throughY;
  final Missing missing;
  final BooleanSupplier cancelled;

  private FitOptions(
      double lower,
      double upper,
      Direction direction,
      double @Nullable [] weights,
      double[] throughX,
      double[] throughY,
      Missing missing,
      BooleanSupplier cancelled) {
    this.lower = lower;
    this.upper = upper;
    this.direction = direction;
    this.weights = weights;
    this.throughX = throughX;
    this.throughY = throughY;
    this.missing = missing;
    this.cancelled = cancelled;
  }

  /**
   * Returns the defaults: monotone on the whole line, in the direction that fits better, with equal
   * weights, no pinned points, and an error for missing values.
   *
   * @return the default options
   */
  public static FitOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Sets where the curve starts to be monotone. Rows below it still count in the fit.
   *
   * @param lower a value of x, or negative infinity for no bound
   * @return the changed options
   * @throws InputException if it is NaN
   */
  public FitOptions withLower(double lower) {
    return new FitOptions(
        bound("lower", lower), upper, direction, weights, throughX, throughY, missing, cancelled);
  }

  /**
   * Sets where the curve stops being monotone. Rows above it still count in the fit.
   *
   * @param upper a value of x, or positive infinity for no bound
   * @return the changed options
   * @throws InputException if it is NaN
   */
  public FitOptions withUpper(double upper) {
    return new FitOptions(
        lower, bound("upper", upper), direction, weights, throughX, throughY, missing, cancelled);
  }

  /**
   * Sets whether the curve rises or falls.
   *
   * @param direction the direction
   * @return the changed options
   */
  public FitOptions withDirection(Direction direction) {
    Objects.requireNonNull(direction, "direction");
    return new FitOptions(lower, upper, direction, weights, throughX, throughY, missing, cancelled);
  }

  /**
   * Sets the weight of each row's squared residual. A row of weight zero has no influence but gets
   * a fitted value, and a NaN is a missing value. The fit checks the weights against the data.
   *
   * @param weights one finite, non-negative weight for each row
   * @return the changed options
   */
  public FitOptions withWeights(double... weights) {
    return new FitOptions(
        lower, upper, direction, weights.clone(), throughX, throughY, missing, cancelled);
  }

  /**
   * Sets the points that the curve must pass through, in place of any set before.
   *
   * @param x their x values
   * @param y their y values
   * @return the changed options
   * @throws InputException if the lengths differ or a value is not finite
   */
  public FitOptions withThrough(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new InputException(
          "through has " + x.length + " x values but " + y.length + " y values");
    }
    for (int i = 0; i < x.length; i++) {
      if (!Double.isFinite(x[i]) || !Double.isFinite(y[i])) {
        throw new InputException(
            "through needs finite points, but has (" + x[i] + ", " + y[i] + ")");
      }
    }
    return new FitOptions(
        lower, upper, direction, weights, x.clone(), y.clone(), missing, cancelled);
  }

  /**
   * Sets what happens to a row whose x, y or weight is NaN.
   *
   * @param missing the rule
   * @return the changed options
   */
  public FitOptions withMissing(Missing missing) {
    Options.check(
        Objects.requireNonNull(missing, "missing") != Missing.PAIRWISE,
        "missing",
        "drop or error for a fit",
        "pairwise");
    return new FitOptions(lower, upper, direction, weights, throughX, throughY, missing, cancelled);
  }

  /**
   * Sets a flag that cancels the fit, as interrupting the calling thread also does.
   *
   * @param cancelled polled often; once it is true the fit throws {@link
   *     java.util.concurrent.CancellationException}
   * @return the changed options
   */
  public FitOptions withCancellation(BooleanSupplier cancelled) {
    Objects.requireNonNull(cancelled, "cancelled");
    return new FitOptions(lower, upper, direction, weights, throughX, throughY, missing, cancelled);
  }

  private static double bound(String name, double value) {
    if (Double.isNaN(value)) {
      throw new InputException(name + " must be a number, or infinite for no bound");
    }
    return value;
  }
}
