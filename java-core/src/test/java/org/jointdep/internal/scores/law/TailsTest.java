package org.jointdep.internal.scores.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected tails are SciPy 1.17.1's chi2.logsf and norm.logsf. */
class TailsTest {
  @ParameterizedTest
  @CsvSource({
    "0.3, 1, -0.5380556507217007",
    "3.84, 1, -2.9948622271800254",
    "50, 1, -27.200889545537436",
    "200, 1, -102.87988902484487",
    "7, 2, -3.5",
    "11, 5, -2.9685066087665946",
    "60, 36, -4.923969248513071",
    "2, 2.5, -0.7469936691686341",
    "30, 7.3, -9.014016232884977",
    "5200, 4950, -5.020249170075939",
    "1200, 3, -596.6799206405918"
  })
  void chiSquareTailsAreSciPys(double x, double df, double expected) {
    assertThat(Tails.logChiSquare(x, df)).isCloseTo(expected, within(1e-10));
  }

  @Test
  void normalTailsAreSciPysFarPastUnderflow() {
    assertThat(Tails.logNormal(-1.3)).isCloseTo(-0.10181180266765506, within(1e-12));
    assertThat(Tails.logNormal(300)).isCloseTo(-45006.62273211866, within(1e-8));
  }

  @Test
  void theQuantileUndoesTheTail() {
    for (double x : new double[] {0.01, 1, 20, 26, 27, 400, 1e6}) {
      assertThat(Tails.chiSquareQuantile(Tails.logChiSquare(x, 1))).isCloseTo(x, within(1e-8 * x));
    }
  }

  /** Four events of chance 0.05 meet in one of 100 rows with a chance of about 0.0006. */
  @Test
  void oneMeetingOfRareEventsIsNoMiracle() {
    double skew = Math.pow(0.9 / Math.sqrt(0.05 * 0.95), 4) / 10;
    double square = Math.pow(Tails.deviate(19 * 19 / 10.0, skew, 0), 2);
    assertThat(Math.exp(Tails.logChiSquare(square, 1))).isBetween(0.00006, 0.006);
  }

  @Property(seed = "2718")
  void expIsTheJdks(@ForAll @DoubleRange(min = -700, max = 700) @Scale(9) double x) {
    assertThat(Tails.exp(x) / StrictMath.exp(x)).isCloseTo(1, within(2e-16 * (4 + Math.abs(x))));
  }

  /** Commons Math gives the Poisson tails. */
  @ParameterizedTest
  @CsvSource({"0.011, 1", "0.011, 2", "0.2, 4", "1, 6", "5, 14", "400, 470"})
  void jumpsHaveThePoissonTail(double mean, int count) {
    double exact = Math.log(Gamma.regularizedGammaP(count, mean));
    assertThat(Tails.logJumps((count - mean) / Math.sqrt(mean), 1 / Math.sqrt(mean)))
        .isCloseTo(exact, within(0.15));
  }

  @Property(tries = 200, seed = "2718")
  void betaTailsAreThoseOfCommonsMath(
      @ForAll @DoubleRange(min = 0.3, max = 20) double a,
      @ForAll @DoubleRange(min = 1, max = 500) double b,
      @ForAll @DoubleRange(min = 0.01, max = 0.6) double x) {
    double mean = a / (a + b);
    assertThat(Tails.logBeta(7 * x, 7, 7 * mean, 49 * mean * (1 - mean) / (a + b + 1)))
        .isCloseTo(Math.log(Beta.regularizedBeta(1 - x, b, a)), within(1e-8));
  }

  @Test
  void onlyTheLongSideIsPulledIn() {
    assertThat(Tails.deviate(-4, 0.5, 0.25)).isEqualTo(4);
    // Twelve events where four are expected have the chance 0.000915, which a normal has beyond
    // ±3.32.
    assertThat(Tails.deviate(-4, -0.5, 0.25)).isCloseTo(3.32, within(0.05));
  }
}
