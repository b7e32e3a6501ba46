package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three tests. java-lab has the long studies of level and power. */
class IndependenceTest {
  /** With 600 samples, three standard errors around 20% are 15.1% and 24.9%. */
  @ParameterizedTest
  @CsvSource({
    "OMNIBUS, 20, 3, 1, false",
    "OMNIBUS, 40, 3, 1, true",
    "OMNIBUS, 90, 2, 3, false",
    "OMNIBUS, 90, 2, 3, true",
    "AUK, 20, 4, 1, false",
    "AUK, 90, 3, 3, true"
  })
  void independentDataAreRejectedAtTheNominalRate(
      Method method, int n, int d, int blocks, boolean tied) {
    Options options =
        Options.defaults()
            .withMethod(method)
            .withBlocks(blocks)
            .withPermutations(39)
            .withThreads(1);
    int rejected = 0;
    for (int seed = 0; seed < 600; seed++) {
      double[][] x = Samples.normal(n, d, 0, seed);
      Data data = Data.ofColumns(tied ? Samples.fiveLevel(x) : x);
      rejected += JointDep.aukTest(data, options.withSeed(seed)).pValue() <= 0.2 ? 1 : 0;
    }
    assertThat(rejected / 600.0).isBetween(0.151, 0.249);
  }

  @Test
  void thePartsPointToTheKindOfDependence() {
    double[][] x = Samples.normal(400, 3, 0, 1);
    double[] wave = new double[400];
    double[] spread = new double[400];
    Arrays.setAll(wave, i -> Math.sin(15 * x[0][i]) + 0.3 * x[1][i]);
    Arrays.setAll(spread, i -> x[0][i] * x[2][i]);
    Parts waves = JointDep.aukTest(Data.ofColumns(x[0], wave)).parts().orElseThrow();
    assertThat(waves.local()).isEqualTo(0.001);
    assertThat(waves.monotone()).isGreaterThan(0.05);
    assertThat(JointDep.aukTest(Data.ofColumns(x[0], spread)).parts().orElseThrow().scale())
        .isEqualTo(0.001);
  }

  @ParameterizedTest
  @CsvSource({"OMNIBUS", "AUK"})
  void manyRowsAreDealtIntoBlocks(Method method) {
    Options options = Options.defaults().withMethod(method).withPermutations(199);
    TestResult result = JointDep.aukTest(Data.ofColumns(Samples.normal(8_001, 2, 0.1, 1)), options);
    assertThat(result.blocks()).isEqualTo(5);
    assertThat(result.pValue()).isLessThanOrEqualTo(0.02);
    assertThat(JointDep.aukTest(Data.ofColumns(Samples.normal(5_000, 2, 0, 1)), options).blocks())
        .isEqualTo(1);
  }

  @Test
  void theAsymptoticTestUsesTheNormalTail() {
    Options options = Options.defaults().withMethod(Method.ASYMPTOTIC);
    double[][] x = Samples.normal(1_200, 2, 0.3, 1);
    double z = Math.sqrt(1_200 / (19.0 / 432)) * (PlainLoops.area(x, 0) - 0.5);
    TestResult result = JointDep.aukTest(Data.ofColumns(x), options);
    assertThat(result.statistic()).isCloseTo(z, within(1e-10));
    assertThat(result.pValue())
        .isCloseTo(2 * new NormalDistribution().cumulativeProbability(z), withinPercentage(1e-6));
    assertThat(result.warnings()).isEmpty();
    assertThat(JointDep.aukTest(Csv.liver(), options).warnings()).hasSize(1);
    assertThat(JointDep.aukTest(Data.ofColumns(Samples.normal(9_000, 2, 1, 1)), options).pValue())
        .isEqualTo(Double.MIN_NORMAL);
  }

  @Test
  void simulatedQuantilesAreThePapers() {
    Csv published = Csv.read("fixtures/published-z-quantiles.csv");
    for (int k : new int[] {0, 3, 5}) {
      NullQuantiles law =
          JointDep.nullQuantiles(
              (int) published.numbers("n")[k], 2, Options.defaults().withPermutations(40_000));
      assertThat(law.quantiles()[0]).isCloseTo(published.numbers("q90")[k], within(0.04));
      assertThat(law.quantiles()[1]).isCloseTo(published.numbers("q95")[k], within(0.05));
      assertThat(law.quantiles()[2]).isCloseTo(published.numbers("q99")[k], within(0.09));
    }
    assertThat(JointDep.nullQuantiles(1_000, 2).simulatedSigma())
        .isCloseTo(Math.sqrt(19.0 / 432), withinPercentage(3));
  }
}
