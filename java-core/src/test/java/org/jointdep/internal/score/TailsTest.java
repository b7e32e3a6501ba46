package org.jointdep.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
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
    double square = Tails.square(19 * 19 / 10.0, skew, 0);
    assertThat(Math.exp(Tails.logChiSquare(square, 1))).isBetween(0.00006, 0.006);
  }

  @Property(seed = "2718")
  void expIsTheJdks(@ForAll @DoubleRange(min = -700, max = 700) @Scale(9) double x) {
    assertThat(Tails.exp(x) / StrictMath.exp(x)).isCloseTo(1, within(2e-16 * (4 + Math.abs(x))));
  }

  @Property(seed = "2718")
  void slightSkewsFollowTheCubeRoot(
      @ForAll @DoubleRange(min = 1.01, max = 9) double c,
      @ForAll @DoubleRange(min = 0.001, max = 0.1) @Scale(4) double skew) {
    double root = 6 / skew * Math.expm1(Math.log1p(skew * c / 2) / 3) + skew / 6;
    assertThat(Tails.unskewed(c, skew)).isCloseTo(Math.min(c, root), within(1e-12));
  }

  @Test
  void onlyTheLongSideIsPulledIn() {
    assertThat(Tails.unskewed(-4, 0.5)).isEqualTo(4);
    assertThat(Tails.unskewed(-4, -0.5))
        .isCloseTo(12 * (Math.cbrt(2) - 1) + 0.5 / 6, within(1e-12));
  }
}
