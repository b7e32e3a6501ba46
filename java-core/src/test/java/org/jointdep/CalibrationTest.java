package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The calibrated index recovers the correlation that the data were drawn with. */
class CalibrationTest {
  /**
   * A separate implementation gives 0.62 (0.55 to 0.69) on equal correlations. For a normal with
   * the liver's correlations that falls 0.016 short of the I* that SciPy integrates.
   */
  @Test
  void theLiverData() {
    IndexResult result = JointDep.aukIndex(Csv.liver());
    assertThat(result.calibrated()).isCloseTo(0.636, within(0.01));
    assertThat(result.interval().low()).isCloseTo(0.566, within(0.02));
    assertThat(result.interval().high()).isCloseTo(0.706, within(0.02));
    assertThat(result.level()).isEqualTo(Level.STRONG);
    Interval half =
        JointDep.aukIndex(Csv.liver(), Options.defaults().withConfidence(0.5)).interval();
    assertThat(half.low()).isStrictlyBetween(result.interval().low(), result.calibrated());
    assertThat(half.high()).isStrictlyBetween(result.calibrated(), result.interval().high());
  }

  @ParameterizedTest
  @CsvSource({
    "200, 3, 0.35, false, 1",
    "100, 6, 0.85, false, 1",
    "150, 3, 0.6, true, 1",
    "1500, 3, 0.45, false, 5",
    "1500, 3, 0.45, true, 5"
  })
  void estimatesAreUnbiasedAndIntervalsCover(int n, int d, double rho, boolean tied, int blocks) {
    int samples = 50;
    double mean = 0;
    int covered = 0;
    for (int seed = 0; seed < samples; seed++) {
      double[][] x = Samples.normal(n, d, rho, seed);
      x[1] = Arrays.stream(x[1]).map(v -> -v).toArray();
      double[][] zeroInflated = Samples.map(x, v -> Math.max(0, Math.rint(2 * v)));
      IndexResult result =
          JointDep.aukIndex(
              Data.ofColumns(tied ? zeroInflated : x), Options.defaults().withBlocks(blocks));
      mean += result.calibrated() / samples;
      covered += result.interval().low() <= rho && rho <= result.interval().high() ? 1 : 0;
    }
    assertThat(mean).isCloseTo(rho, within(blocks == 1 ? 0.025 : 0.012));
    assertThat(covered).isGreaterThanOrEqualTo(43);
  }

  /** The distance of the plain areas is the same here at two correlations far apart. */
  @ParameterizedTest
  @CsvSource({
    "200, 13, 0.55, 0, 1",
    "200, 13, 0.95, 0, 1",
    "300, 13, 0.95, 0, 3",
    "300, 10, 0.93, 7, 1",
    "1000, 4, 0.99, 4, 1",
    "6000, 5, 0.985, 7, 3",
    "1000, 6, 0.9, -1, 1",
    "6000, 6, 0.9, -1, 3"
  })
  void manyOrCoarseColumnsAreToldApartAlongTheWholeRange(
      int n, int d, double rho, int stepsPerUnit, int blocks) {
    double[] estimates = new double[3];
    int covered = 0;
    for (int seed = 1; seed <= 3; seed++) {
      double[][] x = Samples.normal(n, d, rho, seed);
      if (stepsPerUnit != 0) {
        x = Samples.map(x, v -> stepsPerUnit > 0 ? Math.rint(stepsPerUnit * v) : v > 1.3 ? 1 : 0);
      }
      IndexResult result =
          JointDep.aukIndex(Data.ofColumns(x), Options.defaults().withBlocks(blocks));
      estimates[seed - 1] = result.calibrated();
      assertThat(result.interval().high() - result.interval().low()).isLessThan(0.3);
      covered += result.interval().low() <= rho && rho <= result.interval().high() ? 1 : 0;
    }
    Arrays.sort(estimates);
    assertThat(estimates[1]).isCloseTo(rho, within(0.3 * (1 - rho) + 0.02));
    // One 95% interval in twenty misses.
    assertThat(covered).isGreaterThanOrEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"0.05", "0.6"})
  void moreBlocksThanGroups(double rho) {
    IndexResult result = JointDep.aukIndex(Data.ofColumns(Samples.normal(300_000, 2, rho, 1)));
    assertThat(result.calibrated()).isCloseTo(rho, within(0.01));
    assertThat(result.interval().high() - result.interval().low()).isBetween(0.003, 0.02);
  }

  @Test
  void aBiasedStandardizedIndexDrawsAWarning() {
    IndexResult result = JointDep.aukIndex(Data.ofColumns(Samples.normal(208, 6, 0, 1)));
    assertThat(result.index()).isCloseTo(0.37, within(0.02));
    assertThat(result.calibrated()).isLessThan(0.1);
    assertThat(result.warnings()).singleElement().asString().contains("Quote the calibrated");
  }

  @Test
  void aCircleIsDependentWithAnIndexNearZeroAndSaysSo() {
    double[] angles = new Random(1).doubles(300, 0, 2 * Math.PI).toArray();
    Analysis analysis =
        JointDep.aukAnalyze(
            Data.ofColumns(
                Arrays.stream(angles).map(Math::cos).toArray(),
                Arrays.stream(angles).map(Math::sin).toArray()));
    assertThat(analysis.index().calibrated()).isLessThan(0.15);
    assertThat(analysis.summary()).contains("are dependent", "hardly measures");
  }
}
