package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jointdep.internal.auk.fit.ChebyshevSeries;
import org.junit.jupiter.api.Test;

class MonotoneFitTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final FitOptions DEFAULTS = FitOptions.defaults();
  private static final FitOptions RISING = DEFAULTS.withDirection(Direction.INCREASING);
  private static final double[] X = {-2, -1, 0, 1, 2};
  private static final double[] Y = {0, 3, 2, 5, 4};

  private static double[] of(double... values) {
    return values;
  }

  private static double[] map(double[] x, DoubleUnaryOperator function) {
    return Arrays.stream(x).map(function).toArray();
  }

  private static void assertCurve(MonotoneFit fit, double... coefficients) {
    assertThat(fit.coefficients()).containsExactly(coefficients, within(1e-6));
    assertThat(ExactSlope.isMonotone(fit)).isTrue();
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }

  @Test
  void degreeOneIsTheRegressionLine() {
    MonotoneFit fit = MonotoneFit.of(X, Y, 1, DEFAULTS);
    assertCurve(fit, 2.8, 1);
    assertThat(fit.direction()).isEqualTo(Direction.INCREASING);
    assertThat(fit.rss()).isCloseTo(4.8, within(1e-12));
    assertThat(fit.fitted()).containsExactly(of(0.8, 1.8, 2.8, 3.8, 4.8), within(1e-12));
    assertThat(fit.residuals()).containsExactly(of(-0.8, 1.2, -0.8, 1.2, -0.8), within(1e-12));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void slopeTouchesZeroInside() {
    // By symmetry the fit to x³ − 2x is a·x³, with a = Σ(x⁶ − 2x⁴)/Σx⁶ = 62/130.
    MonotoneFit fit = MonotoneFit.of(X, map(X, x -> x * x * x - 2 * x), 3, DEFAULTS);
    assertCurve(fit, 0, 0, 0, 62.0 / 130);
    assertThat(fit.rss()).isCloseTo(34 - 62.0 * 62 / 130, within(1e-11));
  }

  @Test
  void slopeTouchesZeroAtTheBound() {
    // The fit to (x − 1)² on x ≥ 0 is the regression on x²: Sxy/Sxx = 94/174.
    double[] x = {0, 1, 2, 3, 4};
    MonotoneFit fit = MonotoneFit.of(x, map(x, t -> (t - 1) * (t - 1)), 2, RISING.withLower(0));
    assertCurve(fit, 3 - 6 * 94.0 / 174, 0, 94.0 / 174);
    assertThat(fit.lower()).isZero();
    assertThat(fit.upper()).isEqualTo(INFINITY);
  }

  @Test
  void infinityCanForceALowerDegree() {
    double[] y = map(X, x -> 20 * x - x * x * x);
    assertCurve(MonotoneFit.of(X, y, 3, DEFAULTS.withLower(-2).withUpper(2)), 0, 20, 0, -1);
    MonotoneFit line = MonotoneFit.of(X, y, 3, DEFAULTS);
    assertCurve(line, 0, 20 - 34.0 / 10, 0, 0);
    assertThat(line.predict(1e6)).isCloseTo(16.6e6, withinPercentage(1e-8));
  }

  @Test
  void theWrongDirectionGivesTheMean() {
    MonotoneFit fit = MonotoneFit.of(X, Y, 3, DEFAULTS.withDirection(Direction.DECREASING));
    assertThat(fit.coefficients()[0]).isCloseTo(2.8, within(1e-12));
    assertThat(fit.coefficients()).endsWith(0, 0, 0);
    assertThat(fit.warnings()).singleElement().asString().contains("constant");
  }

  @Test
  void constantDataAreFittedExactly() {
    MonotoneFit fit = MonotoneFit.of(X, of(7, 7, 7, 7, 7), 3, DEFAULTS);
    assertThat(fit.coefficients()).containsExactly(7, 0, 0, 0);
    assertThat(fit.rss()).isZero();
    assertThat(fit.direction()).isEqualTo(Direction.INCREASING);
  }

  @Test
  void anEvenDegreeFallsBackOnTheWholeLineOnly() {
    MonotoneFit fit = MonotoneFit.of(X, Y, 4, DEFAULTS);
    assertThat(fit.degree()).isEqualTo(3);
    assertThat(fit.warnings()).singleElement().asString().contains("degree 3 was fitted");
    assertThat(MonotoneFit.of(X, Y, 4, DEFAULTS.withUpper(2)).degree()).isEqualTo(4);
  }

  @Test
  void aWeightCountsLikeRepeatedRows() {
    MonotoneFit weighted = MonotoneFit.of(X, Y, 3, DEFAULTS.withWeights(2, 1, 0, 1, 3));
    MonotoneFit repeated =
        MonotoneFit.of(of(-2, -2, -1, 1, 2, 2, 2), of(0, 0, 3, 5, 4, 4, 4), 3, DEFAULTS);
    assertCurve(weighted, repeated.coefficients());
    assertThat(weighted.rss()).isCloseTo(repeated.rss(), within(1e-10));
    assertThat(weighted.n()).isEqualTo(5);
  }

  @Test
  void aLineThroughOnePin() {
    // Through (−2, 1) the slope is Σ(x + 2)(y − 1)/Σ(x + 2)² = 28/30.
    FitOptions options = DEFAULTS.withThrough(of(-2, -2), of(1, 1));
    assertCurve(MonotoneFit.of(X, Y, 1, options), 1 + 56.0 / 30, 28.0 / 30);
  }

  @Test
  void pinsCanSetTheDirectionOrTheWholeCurve() {
    assertCurve(MonotoneFit.of(X, Y, 1, DEFAULTS.withThrough(of(0, 1, 3), of(1, 0, -2))), 1, -1);
    assertCurve(MonotoneFit.of(X, Y, 3, DEFAULTS.withThrough(of(0, 1e-3), of(2, 2))), 2, 0, 0, 0);
  }

  @Test
  void pinsThatForceAFlatPointAreAccepted() {
    double[] x = {-1.1, 0.3, 0.7, 1.9};
    MonotoneFit fit = MonotoneFit.of(X, Y, 3, DEFAULTS.withThrough(x, map(x, t -> t * t * t)));
    assertThat(fit.coefficients()).containsExactly(of(0, 0, 0, 1), within(1e-12));
    assertThat(fit.warnings()).hasSize(ExactSlope.isMonotone(fit) ? 0 : 1);
  }

  @Test
  void pinsOnALineSurviveTheirOwnRounding() {
    double[] years = map(X, x -> 2000 + x);
    FitOptions pinned = DEFAULTS.withThrough(of(2000.1, 2000.2, 2000.3), of(0.1, 0.2, 0.3));
    // As doubles the pins lie on a parabola, which turns round far out on one of the half lines.
    for (FitOptions options : List.of(pinned.withLower(2000), pinned.withUpper(2001))) {
      MonotoneFit fit = MonotoneFit.of(years, Y, 2, options);
      assertThat(fit.fitted()).containsExactly(X, within(1e-9));
      assertThat(ExactSlope.isMonotone(fit)).isTrue();
    }
  }

  @Test
  void calendarYearsKeepTheirDigitsInPredictions() {
    double[] years = IntStream.rangeClosed(1990, 2020).asDoubleStream().toArray();
    DoubleUnaryOperator truth = x -> Math.pow((x - 2001) / 10, 7) + x / 10;
    MonotoneFit fit = MonotoneFit.of(years, map(years, truth), 7, DEFAULTS);
    assertThat(fit.predict(2012.5)).isCloseTo(truth.applyAsDouble(2012.5), within(1e-10));
    assertThat(fit.coefficients()[7]).isCloseTo(1e-7, withinPercentage(1e-8));
    assertThat(fit.coefficients()[6]).isCloseTo(-7 * 2001e-7, withinPercentage(1e-8));
    assertThat(fit.warnings()).singleElement().asString().contains("lose digits");
    assertThat(
            ChebyshevSeries.predict(fit.center(), fit.scale(), fit.chebyshevCoefficients(), years))
        .containsExactly(fit.fitted());
  }

  @Test
  void tinyXKeepsItsDigitsInCoefficients() {
    double[] y = map(X, t -> 1 + t + t * t * t);
    MonotoneFit fit = MonotoneFit.of(map(X, t -> t * 1e-6), y, 3, DEFAULTS);
    assertThat(fit.coefficients()[1]).isCloseTo(1e6, withinPercentage(1e-10));
    assertThat(fit.coefficients()[3]).isCloseTo(1e18, withinPercentage(1e-10));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void aFitThatRoundingSpoilsSaysSo() {
    double[] x = IntStream.range(0, 30).mapToDouble(i -> i == 0 ? 1 : i * 1e-4).toArray();
    double[] y = map(x, t -> Math.sin(4000 * t));
    FitOptions beyond = DEFAULTS.withLower(3).withUpper(4);
    assertThat(MonotoneFit.of(x, y, 12, beyond).warnings())
        .anyMatch(warning -> warning.contains("barely determine"));
  }

  @Test
  void predictionsAtTheExtremes() {
    MonotoneFit fit = MonotoneFit.of(X, map(X, x -> -x * x * x - x), 3, DEFAULTS);
    assertThat(fit.predict(of(-INFINITY, -1e308, 1e308, INFINITY)))
        .containsExactly(INFINITY, INFINITY, -INFINITY, -INFINITY);
    assertThat(fit.predict(Double.NaN)).isNaN();
  }

  @Test
  void missingRowsAreRefusedOrDropped() {
    double[] x = {0, 1, Double.NaN, 3, 4, 5};
    double[] y = {1, 3, 0, Double.NaN, 9, 0};
    assertRefused(() -> MonotoneFit.of(x, y, 1, DEFAULTS), "x has a missing value in row 3");
    FitOptions drop = DEFAULTS.withMissing(Missing.DROP).withWeights(1, 1, 1, 1, 1, Double.NaN);
    MonotoneFit fit = MonotoneFit.of(x, y, 1, drop);
    assertCurve(fit, 1, 2);
    assertThat(fit.n()).isEqualTo(3);
    assertThat(fit.droppedRows()).isEqualTo(3);
  }

  @Test
  void noArrayIsShared() {
    double[] x = X.clone();
    double[] weights = {1, 1, 1, 1, 1};
    FitOptions options = DEFAULTS.withWeights(weights);
    weights[0] = 100;
    MonotoneFit fit = MonotoneFit.of(x, Y, 1, options);
    fit.coefficients()[0] = 0;
    fit.chebyshevCoefficients()[0] = 0;
    assertCurve(fit, 2.8, 1);
    assertThat(fit.predict(0)).isCloseTo(2.8, within(1e-12));
    assertThat(x).containsExactly(X);
  }

  @Test
  void badRowsAreRefused() {
    assertRefused(() -> MonotoneFit.of(X, of(1, 2), 1, DEFAULTS), "x has 5 values but y has 2");
    assertRefused(() -> MonotoneFit.of(of(), of(), 1, DEFAULTS), "no complete rows");
    assertRefused(
        () -> MonotoneFit.of(X, of(1, INFINITY, 1, 1, 1), 1, DEFAULTS),
        "y has an infinite value in row 2");
    assertRefused(() -> MonotoneFit.of(of(0.0, -0.0, 1, 1, 2), Y, 3, DEFAULTS), "needs 4 distinct");
    assertRefused(() -> MonotoneFit.of(X, map(Y, y -> y * 1e200), 1, DEFAULTS), "overflows");
    assertRefused(() -> MonotoneFit.of(X, map(Y, y -> y * 1e-300), 1, DEFAULTS), "rescale");
    assertRefused(
        () -> MonotoneFit.of(map(X, x -> x * 1e-200), map(X, x -> x * x * x + x), 3, DEFAULTS),
        "overflow");
  }

  @Test
  void badOptionsAreRefused() {
    assertRefused(() -> MonotoneFit.of(X, Y, 0, DEFAULTS), "from 1 to 25");
    assertRefused(() -> MonotoneFit.of(X, Y, 26, DEFAULTS), "from 1 to 25");
    assertRefused(() -> DEFAULTS.withLower(Double.NaN), "lower must be a number");
    assertRefused(
        () -> MonotoneFit.of(X, Y, 1, DEFAULTS.withLower(1).withUpper(1)), "less than upper");
    assertRefused(() -> MonotoneFit.of(X, Y, 1, DEFAULTS.withWeights(1, 1)), "2 weights for 5");
    assertRefused(() -> MonotoneFit.of(X, Y, 1, DEFAULTS.withWeights(1, -1, 1, 1, 1)), "negative");
    assertRefused(() -> MonotoneFit.of(X, Y, 1, DEFAULTS.withWeights(0, 0, 0, 0, 0)), "are zero");
    assertRefused(() -> MonotoneFit.of(X, Y, 1, DEFAULTS.withWeights(0, 0, 1, 0, 0)), "distinct");
  }

  @Test
  void impossiblePinsAreRefused() {
    assertRefused(() -> DEFAULTS.withThrough(of(1), of()), "1 x values but 0");
    assertRefused(() -> DEFAULTS.withThrough(of(1), of(INFINITY)), "finite");
    assertRefused(() -> fitThrough(3, of(0.0, -0.0), of(0, 1)), "passes through both");
    assertRefused(() -> fitThrough(3, of(0, 1), of(1, 0)), "that is increasing");
    assertRefused(() -> fitThrough(1, of(0, 1, 2), of(0, 1, 3)), "degree 1");
    assertRefused(() -> fitThrough(3, of(0, 1, 2), of(0, 0, 1)), "pinned points");
    // These pins rise, but more abruptly than any rising cubic can.
    assertRefused(() -> fitThrough(3, of(0, 0.01, 1), of(0, 0.9, 1)), "pinned points");
  }

  private static MonotoneFit fitThrough(int degree, double[] x, double[] y) {
    return MonotoneFit.of(X, Y, degree, RISING.withThrough(x, y));
  }
}
