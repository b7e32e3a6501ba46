package org.jointdep.lab.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every sampler against a closed form, within about four standard errors. */
class CasesTest {
  private static final int N = 40_000;

  static Stream<Arguments> taus() {
    return Stream.of(
        Arguments.of("null d=3", 0, 2, 0.0),
        Arguments.of("normal -0.3", 0, 1, elliptical(-0.3)),
        Arguments.of("normal 0.1 0.2 -0.9", 0, 2, elliptical(0.2)),
        Arguments.of("normal 0.1 0.2 -0.9", 1, 2, elliptical(-0.9)),
        Arguments.of("normal -0.5 -0.5 -0.5", 1, 2, elliptical(-0.5)),
        Arguments.of("normal 1 1 1", 0, 2, 1.0),
        Arguments.of("normal d=6 0.12 mixed signs", 2, 5, elliptical(-0.12)),
        Arguments.of("normal d=6 0.12 mixed signs", 1, 5, elliptical(0.12)),
        Arguments.of("normal d=6 one pair 0.5", 0, 1, elliptical(0.5)),
        Arguments.of("normal d=6 one pair 0.5", 1, 2, 0.0),
        Arguments.of("student df=2 0.6 d=3", 0, 2, elliptical(0.6)),
        Arguments.of("t5", 0, 1, elliptical(0.5)),
        Arguments.of("clayton 5 d=3", 0, 2, 5.0 / 7),
        Arguments.of("gumbel 4 d=3", 0, 2, 1 - 1.0 / 4),
        Arguments.of("frank 4 d=3", 0, 2, frank(4)),
        Arguments.of("frank 8 d=3", 0, 2, frank(8)),
        Arguments.of("joe 2 d=3", 0, 2, 2 - Math.PI * Math.PI / 6),
        Arguments.of("joe 5 d=3", 0, 2, joe(5)),
        Arguments.of("morgenstern 0.5", 0, 1, 2 * 0.5 / 9),
        Arguments.of("fgm-pair 1", 0, 1, 2.0 / 9),
        Arguments.of("fgm-pair 1", 1, 2, 0.0),
        Arguments.of("fgm-triple 1", 1, 2, 0.0),
        Arguments.of("common-shock 2 3 1.3", 0, 1, 1.3 / (0.7 + 1.7 + 1.3)),
        Arguments.of("parity d=3 noise 0", 0, 2, 0.0));
  }

  @ParameterizedTest
  @MethodSource("taus")
  void kendallsTauHasItsClosedForm(String name, int first, int second, double tau) {
    double[][] x = sample(name);
    assertThat(new KendallsCorrelation().correlation(x[first], x[second]))
        .isCloseTo(tau, within(0.013));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clayton 2",
        "frank 8",
        "gumbel 2",
        "joe 5",
        "plackett 2",
        "fgm-triple 1",
        "morgenstern 1"
      })
  void copulasHaveUniformMargins(String name) {
    for (double[] column : sample(name)) {
      for (double u : new double[] {0.1, 0.5, 0.9}) {
        assertThat(mean(i -> column[i] <= u ? 1 : 0)).isCloseTo(u, within(0.01));
      }
    }
  }

  @Test
  void plackettHasTheSameOddsRatioAtEveryCut() {
    double[][] x = sample("plackett 2");
    for (double[] cut : new double[][] {{0.5, 0.5}, {0.3, 0.7}}) {
      double both = mean(i -> x[0][i] <= cut[0] && x[1][i] <= cut[1] ? 1 : 0);
      double first = mean(i -> x[0][i] <= cut[0] ? 1 : 0) - both;
      double second = mean(i -> x[1][i] <= cut[1] ? 1 : 0) - both;
      assertThat(both * (1 - both - first - second) / (first * second)).isCloseTo(2, within(0.2));
    }
  }

  @Test
  void triplesCarryTheirDependenceInTheProduct() {
    double[][] u = sample("fgm-triple 0.9");
    assertThat(mean(i -> (1 - 2 * u[0][i]) * (1 - 2 * u[1][i]) * (1 - 2 * u[2][i])))
        .isCloseTo(0.9 / 27, within(0.004));
    double[][] z = sample("parity d=3 noise 1");
    assertThat(mean(i -> z[0][i] * z[1][i] * z[2][i]))
        .isCloseTo(Math.pow(2 / Math.PI, 1.5), within(0.03));
  }

  @Test
  void studentHasItsTails() {
    double[] x = sample("student df=2 d=3")[1];
    assertThat(mean(i -> x[i] <= 3 ? 1 : 0))
        .isCloseTo(new TDistribution(2).cumulativeProbability(3), within(0.004));
  }

  /** The shares are Φ at the cuts. */
  @ParameterizedTest
  @CsvSource({
    "FIVE_LEVEL, 0, 0.1151",
    "FIVE_LEVEL, 2, 0.3108",
    "BINARY, 1, 0.2743",
    "MOSTLY_ZERO, 0, 0.8"
  })
  void levelsHaveTheirShares(Scale scale, double level, double share) {
    double[] x = scale.law(2, 0.3).sample(N, new Draws("test", 0))[1];
    assertThat(mean(i -> x[i] == level ? 1 : 0)).isCloseTo(share, within(0.009));
  }

  @Test
  void shapesHaveTheirMoments() {
    double[][] circle = sample("circle");
    assertThat(mean(i -> Math.abs(Math.hypot(circle[0][i], circle[1][i]) - 1))).isLessThan(1e-15);
    assertThat(mean(i -> circle[1][i])).isCloseTo(0, within(0.015));
    double[][] spiral = sample("spiral noise 1");
    assertThat(mean(i -> Math.pow(Math.hypot(spiral[0][i], spiral[1][i]), 2)))
        .isCloseTo(3 * Math.PI * Math.PI + 2, within(0.6));
    double[][] parabola = sample("parabola noise 0.5");
    assertThat(mean(i -> parabola[1][i] * parabola[1][i])).isCloseTo(1.0 / 5 + 0.25, within(0.013));
    double[][] wave = sample("wave noise 1");
    assertThat(mean(i -> wave[0][i] * wave[1][i])).isCloseTo(-1 / (6 * Math.PI), within(0.014));
    double[][] gumbel = sample("gumbel-exponential 0.9");
    assertThat(mean(i -> gumbel[1][i])).isCloseTo(1 + 2 * 0.9, within(0.06));
    double[][] square = sample("noise-over-square");
    assertThat(mean(i -> square[1][i] * Math.pow(square[0][i], 3))).isCloseTo(25, within(0.15));
    double[][] ratio = sample("ratio");
    assertThat(mean(i -> ratio[0][i] * ratio[0][i] / ratio[1][i])).isCloseTo(10, within(0.12));
  }

  @Test
  void noSampleHasAConstantColumn() {
    for (int k = 0; k < 200; k++) {
      for (double[] column : Scale.BINARY.law(3, 0).sample(4, new Draws("test", k))) {
        assertThat(Arrays.stream(column).distinct().count()).isEqualTo(2);
      }
    }
  }

  @Test
  void refusesUnknownAndImpossibleCases() {
    assertThatThrownBy(() -> Cases.named("cauchy")).hasMessageContaining("cauchy");
    assertThatThrownBy(() -> Cases.named("normal -0.9 d=3")).hasMessageContaining("correlations");
  }

  private static double[][] sample(String name) {
    return Cases.named(name).sample(N, new Draws(name, 0));
  }

  private static double mean(IntToDoubleFunction value) {
    return IntStream.range(0, N).mapToDouble(value).sum() / N;
  }

  private static double elliptical(double rho) {
    return 2 / Math.PI * Math.asin(rho);
  }

  private static double frank(double theta) {
    double debye =
        new IterativeLegendreGaussIntegrator(5, 1e-9, 1e-9)
                .integrate(10_000, t -> t / Math.expm1(t), 0, theta)
            / theta;
    return 1 - 4 / theta * (1 - debye);
  }

  private static double joe(double theta) {
    DoubleUnaryOperator term = k -> 1 / (k * (theta * k + 2) * (theta * (k - 1) + 2));
    return 1 - 4 * IntStream.rangeClosed(1, 10_000).asDoubleStream().map(term).sum();
  }
}
