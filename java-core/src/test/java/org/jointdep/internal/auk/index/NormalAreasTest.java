package org.jointdep.internal.auk.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.run.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The integrals behind the correction for unequal correlations. */
class NormalAreasTest {
  /** Sheppard's formula, and its extension to three columns. */
  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0.5, 0.5, 0.5", "-0.9, 0, 0", "0.6, -0.4, 0.2", "-0.4, -0.4, -0.4"})
  void centralOrthantsHaveTheirClosedForm(double a, double b, double c) {
    double exact = 0.125 + (Math.asin(a) + Math.asin(b) + Math.asin(c)) / (4 * Math.PI);
    double[] matrix = {1, a, b, a, 1, c, b, c, 1};
    assertThat(new OrthantProbability(3).log(new double[3], matrix))
        .isCloseTo(Math.log(exact), within(0.03));
  }

  /** The indices are by quadrature over the shared factors in SciPy. */
  @ParameterizedTest
  @CsvSource({"6, 2, 0.8, 0.2044", "8, 4, 0.95, 0.3721", "14, 2, 0.9, 0.1764"})
  void thePopulationIndexOfOneBlock(int d, int size, double rho, double index) {
    double[][] matrix = Matrices.symmetric(d, 1, (j, k) -> j < size ? rho : 0);
    double distance = NormalAreas.of(100, d, 1024).distances(matrix, Job.on(1)).population();
    assertThat(distance * Math.sqrt(1 << d) / AukIndex.perfectDistance(1 << d))
        .isCloseTo(index, withinPercentage(4));
  }

  @ParameterizedTest
  @CsvSource({"40, 3, 0.7", "100, 5, 0.4"})
  void expectedAreasAreTheMeanOfCountedOnes(int n, int d, double rho) {
    Simulator simulator = new Simulator(n, d, 1, Job.on(1));
    double[] shift = new double[1 << d];
    int samples = 1000;
    for (int k = 0; k < samples; k++) {
      Vectors.addScaled(shift, simulator.areas(k, rho), 1.0 / samples);
      Vectors.addScaled(shift, simulator.areas(k, 0), -1.0 / samples);
    }
    double counted = Math.sqrt(Arrays.stream(shift).map(v -> v * v).sum() / shift.length);
    double[][] matrix = Matrices.symmetric(d, 1, (j, k) -> rho);
    assertThat(NormalAreas.of(n, d, 512).distances(matrix, Job.on(1)).sample())
        .isCloseTo(counted, withinPercentage(3));
  }
}
