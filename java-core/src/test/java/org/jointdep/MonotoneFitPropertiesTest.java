package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

class MonotoneFitPropertiesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  enum Bounds {
    LINE(-INFINITY, INFINITY),
    RIGHT(-1, INFINITY),
    LEFT(-INFINITY, 0.5),
    RANGE(-1, 1),
    MIDDLE(-0.5, 0.25),
    WIDE(-3, 2);

    final double lower;
    final double upper;

    Bounds(double lower, double upper) {
      this.lower = lower;
      this.upper = upper;
    }

    FitOptions options(double shift, double factor) {
      return FitOptions.defaults()
          .withLower(shift + factor * lower)
          .withUpper(shift + factor * upper);
    }
  }

  /** A noisy step and wave on [−1, 1], so that the constraint binds in most fits. */
  private static final class Sample {
    final double[] x;
    final double[] y;
    final double[] weights;

    Sample(long seed) {
      Random random = new Random(seed);
      int n = 30 + random.nextInt(40);
      double step = 2 * random.nextGaussian();
      double frequency = 8 * random.nextDouble();
      x = random.doubles(n, -1, 1).toArray();
      y =
          Arrays.stream(x)
              .map(t -> step * Math.signum(t) + Math.sin(frequency * t) + random.nextGaussian() / 4)
              .toArray();
      weights = random.doubles(n, 0.1, 2).toArray();
    }
  }

  /**
   * The Karush-Kuhn-Tucker conditions. With r the residuals, let L(q) = −Σ w·r·∫₀ˣq. A rising fit
   * is optimal exactly when r is orthogonal to 1 and to the fit, and L(q) ≥ 0 for every q ≥ 0 on
   * the region. By the Markov-Lukács theorem such q are sums of squares times 1, t − a, b − t and
   * their product, so the last condition says that four Hankel matrices have no negative
   * eigenvalue.
   */
  @Property(tries = 300, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void theFitIsMonotoneAndOptimal(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int degree,
      @ForAll Bounds bounds,
      @ForAll Direction direction) {
    Sample data = new Sample(seed);
    FitOptions options = bounds.options(0, 1).withWeights(data.weights).withDirection(direction);
    MonotoneFit fit = MonotoneFit.of(data.x, data.y, degree, options);
    assertThat(ExactSlope.isMonotone(fit)).isTrue();

    double sign = fit.direction() == Direction.INCREASING ? 1 : -1;
    double[] residuals = fit.residuals();
    double[] fitted = fit.fitted();
    double[] moments = new double[fit.degree()];
    double alongOne = 0;
    double alongFit = 0;
    for (int i = 0; i < fit.n(); i++) {
      double pull = data.weights[i] * residuals[i];
      alongOne += pull;
      alongFit += pull * fitted[i];
      for (int k = 0; k < moments.length; k++) {
        moments[k] -= sign * pull * Math.pow(data.x[i], k + 1) / (k + 1);
      }
    }
    assertThat(alongOne).isCloseTo(0, within(1e-8));
    assertThat(alongFit).isCloseTo(0, within(1e-8));
    double a = bounds.lower;
    double b = bounds.upper;
    int top = moments.length - 1;
    assertNonNegativeOnSquares(top, k -> moments[k]);
    if (a > -INFINITY) {
      assertNonNegativeOnSquares(top - 1, k -> moments[k + 1] - a * moments[k]);
    }
    if (b < INFINITY) {
      assertNonNegativeOnSquares(top - 1, k -> b * moments[k] - moments[k + 1]);
    }
    if (b - a < INFINITY) {
      assertNonNegativeOnSquares(
          top - 2, k -> (a + b) * moments[k + 1] - a * b * moments[k] - moments[k + 2]);
    }
  }

  private static void assertNonNegativeOnSquares(int degree, IntToDoubleFunction moment) {
    if (degree >= 0) {
      int size = degree / 2 + 1;
      // Adding the identity keeps the eigensolver away from matrices of pure rounding error.
      double[][] hankel = new double[size][size];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          hankel[i][j] = moment.applyAsDouble(i + j) + (i == j ? 1 : 0);
        }
      }
      double[] eigenvalues =
          new EigenDecomposition(MatrixUtils.createRealMatrix(hankel)).getRealEigenvalues();
      assertThat(Arrays.stream(eigenvalues).min().orElseThrow() - 1).isGreaterThan(-1e-9);
    }
  }

  enum Units {
    YEARS(2005, 15, 1e120),
    MICRONS(3e-6, 1e-6, 1e-120),
    SECONDS(1.7e9, 1e5, -1);

    final double shift;
    final double factor;
    final double response;

    Units(double shift, double factor, double response) {
      this.shift = shift;
      this.factor = factor;
      this.response = response;
    }
  }

  @Property(tries = 100, seed = "2", edgeCases = EdgeCasesMode.NONE)
  void unitsDoNotMatter(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int degree,
      @ForAll Bounds bounds,
      @ForAll Units units) {
    Sample data = new Sample(seed);
    MonotoneFit plain = MonotoneFit.of(data.x, data.y, degree, bounds.options(0, 1));
    MonotoneFit moved =
        MonotoneFit.of(
            Arrays.stream(data.x).map(x -> units.shift + units.factor * x).toArray(),
            Arrays.stream(data.y).map(y -> units.response * y).toArray(),
            degree,
            bounds.options(units.shift, units.factor));
    assertThat(ExactSlope.isMonotone(moved)).isTrue();
    assertThat(moved.rss() / units.response / units.response)
        .isCloseTo(plain.rss(), withinPercentage(1e-6));
  }

  @Property(tries = 100, seed = "3", edgeCases = EdgeCasesMode.NONE)
  void pinsActLikeRowsOfEnormousWeight(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int degree, @ForAll Bounds bounds) {
    Sample data = new Sample(seed);
    double[] pinX = {-0.4, 0.2};
    double[] pinY = {-0.5, 0.7};
    data.x[0] = pinX[0];
    data.y[0] = pinY[0];
    data.x[1] = pinX[1];
    data.y[1] = pinY[1];
    FitOptions options = bounds.options(0, 1);
    MonotoneFit pinned =
        MonotoneFit.of(
            data.x, data.y, degree, options.withWeights(data.weights).withThrough(pinX, pinY));
    data.weights[0] = 1e12;
    data.weights[1] = 1e12;
    MonotoneFit heavy = MonotoneFit.of(data.x, data.y, degree, options.withWeights(data.weights));
    assertThat(pinned.predict(pinX)).containsExactly(pinY, within(1e-11));
    assertThat(ExactSlope.isMonotone(pinned)).isTrue();
    assertThat(pinned.rss()).isCloseTo(heavy.rss(), withinPercentage(1e-5));
  }

  @Property(tries = 50, seed = "4", edgeCases = EdgeCasesMode.NONE)
  void autoTakesTheBetterDirection(@ForAll long seed, @ForAll Bounds bounds) {
    Sample data = new Sample(seed);
    double[] rss =
        Arrays.stream(new Direction[] {Direction.AUTO, Direction.INCREASING, Direction.DECREASING})
            .mapToDouble(
                way ->
                    MonotoneFit.of(data.x, data.y, 5, bounds.options(0, 1).withDirection(way))
                        .rss())
            .toArray();
    assertThat(rss[0]).isCloseTo(Math.min(rss[1], rss[2]), withinPercentage(1e-9));
  }

  @Property(tries = 2, seed = "5", edgeCases = EdgeCasesMode.NONE)
  void theHighestDegreeFitsNoWorseThanALowerOne(@ForAll long seed) {
    Sample data = new Sample(seed);
    MonotoneFit fit = MonotoneFit.of(data.x, data.y, 25, FitOptions.defaults());
    assertThat(ExactSlope.isMonotone(fit)).isTrue();
    assertThat(fit.rss())
        .isLessThan(MonotoneFit.of(data.x, data.y, 23, FitOptions.defaults()).rss() * (1 + 1e-9));
  }
}
