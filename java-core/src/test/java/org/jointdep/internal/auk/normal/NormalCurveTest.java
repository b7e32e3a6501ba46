package org.jointdep.internal.auk.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class NormalCurveTest {
  /** The file comes from a separate quadrature with standard errors up to 0.0001. */
  @ParameterizedTest
  @CsvFileSource(resources = "normal-index.csv", numLinesToSkip = 1)
  void matchesTheReferenceBothWays(int d, double rho, double index) {
    assertThat(NormalCurve.index(rho, d)).isCloseTo(index, within(3e-4));
    assertThat(NormalCurve.rho(index, d)).isCloseTo(rho, within(1e-3));
  }

  /**
   * From SciPy 1.17.1: the mean of special.gammainc over qmc.Sobol(d + 1, seed=0..5), 16,384 points
   * each, with special.log_ndtr in a trapezoid rule over Z. Standard errors are up to 0.0001.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 0.999999, 0.99665",
    "7, 0.55, 0.21276",
    "12, 0.25, 0.12177",
    "13, 0.9999, 0.69144",
    "16, 0.05, 0.04601",
    "16, 0.85, 0.25164",
    "16, 0.99999999, 0.91334"
  })
  void matchesSciPyInManyDimensionsAndNearOne(int d, double rho, double index) {
    assertThat(NormalCurve.index(rho, d)).isCloseTo(index, within(2e-4));
  }

  @Test
  void risesStrictlyFromZeroToOne() {
    for (int d = 2; d <= 16; d++) {
      assertThat(NormalCurve.index(0, d)).isZero();
      assertThat(NormalCurve.rho(0, d)).isZero();
      assertThat(NormalCurve.index(1, d)).isOne();
      assertThat(NormalCurve.rho(1, d)).isOne();
      double previous = 0;
      for (double depth = 1e-6; depth < 30; depth *= 1.005) {
        double index = NormalCurve.index(-Math.expm1(-depth), d);
        assertThat(index).isStrictlyBetween(previous, 1.0);
        previous = index;
      }
      assertThat(NormalCurve.index(Math.nextDown(1.0), d)).isStrictlyBetween(previous, 1.0);
    }
  }

  @Property(seed = "1")
  void rhoInvertsIndex(
      @ForAll @DoubleRange(min = 0, max = 1) @Scale(12) double rho,
      @ForAll @IntRange(min = 2, max = 16) int d) {
    assertThat(NormalCurve.rho(NormalCurve.index(rho, d), d)).isCloseTo(rho, within(1e-13));
  }

  @Test
  void theQuadratureReproducesTheTable() {
    double[] depths = IntStream.of(1, 8, 16, 24, 32).mapToDouble(NormalCurve::depth).toArray();
    double[][] indices =
        NormalQuadrature.indices(16, depths, 1 << 14, new SobolSequenceGenerator(17)::nextVector);
    for (int d = 2; d <= 16; d++) {
      for (int r = 0; r < depths.length; r++) {
        // A sixteenth of the table's points leaves an error that grows with d.
        assertThat(NormalCurve.index(-Math.expm1(-depths[r]), d))
            .as("d = %d, depth %f", d, depths[r])
            .isCloseTo(indices[d - 2][r], within(d <= 7 ? 1e-4 : 1e-3));
      }
    }
  }
}
