package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The calibrated index where some columns are linked and others are not. */
class UnequalIndexTest {
  /** Independent groups of equally correlated normals, and then independent columns. */
  private static double[][] groups(int n, int size, double rho, int groups, int free, long seed) {
    Stream<double[]> columns = Stream.empty();
    for (int k = 0; k < groups; k++) {
      columns = Stream.concat(columns, Arrays.stream(Samples.normal(n, size, rho, 10 * seed + k)));
    }
    return Stream.concat(columns, Arrays.stream(Samples.normal(n, free, 0, 10 * seed + 9)))
        .toArray(double[][]::new);
  }

  private static List<List<String>> pairsNamed(Result result) {
    return result.notices().stream()
        .filter(notice -> notice.code().equals("index_from_one_pair"))
        .map(Notice::columns)
        .toList();
  }

  /** The truths are the population's I*, by quadrature over the shared factors in SciPy. */
  @ParameterizedTest
  @CsvSource({
    "200, 2, 0.8, 1, 4, 1, 0.490",
    "600, 2, 0.8, 1, 4, 3, 0.490",
    "80, 2, 0.8, 2, 0, 1, 0.769",
    "150, 3, 0.7, 1, 3, 1, 0.550"
  })
  void estimatesAreUnbiasedAndIntervalsCover(
      int n, int size, double rho, int groups, int free, int blocks, double truth) {
    int samples = 40;
    double mean = 0;
    double width = 0;
    int covered = 0;
    for (int seed = 0; seed < samples; seed++) {
      IndexResult result =
          JointDep.aukIndex(
              Data.ofColumns(groups(n, size, rho, groups, free, seed)),
              Options.defaults().withBlocks(blocks));
      mean += result.calibrated() / samples;
      width += (result.interval().high() - result.interval().low()) / samples;
      covered += result.interval().low() <= truth && truth <= result.interval().high() ? 1 : 0;
    }
    assertThat(mean).isCloseTo(truth, within(0.02));
    assertThat(covered).isGreaterThanOrEqualTo(36);
    assertThat(width).isLessThan(2.8 / Math.sqrt(n));
  }

  @Test
  void theErrorsOfCutsAreNotTakenForUnequalCorrelations() {
    double mean = 0;
    for (int seed = 0; seed < 16; seed++) {
      double[][] x = Samples.map(Samples.normal(100, 10, 0.3, seed), z -> z > 0.6 ? 1 : 0);
      mean += JointDep.aukIndex(Data.ofColumns(x)).calibrated() / 16;
    }
    assertThat(mean).isCloseTo(0.3, within(0.06));
  }

  @Property(tries = 15, seed = "1618")
  void theOrderAndSignsOfColumnsLeaveTheEstimate(
      @ForAll @IntRange(min = 1, max = 4) int free, @ForAll @IntRange(max = 10_000) int seed) {
    double[][] x = groups(80, 2, 0.85, 1, free, seed);
    double before = JointDep.aukIndex(Data.ofColumns(x)).calibrated();
    Collections.shuffle(Arrays.asList(x), new Random(seed));
    x[0] = Arrays.stream(x[0]).map(v -> -v).toArray();
    assertThat(JointDep.aukIndex(Data.ofColumns(x)).calibrated()).isCloseTo(before, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1, false, true", "4, false, true", "4, true, true", "2, false, false"})
  void onePairThatCarriesAStrongIndexIsNamed(int free, boolean cut, boolean calibrate) {
    double[][] x = groups(200, 2, 0.93, 1, free, 1);
    Collections.rotate(Arrays.asList(x), 1);
    Data data = Data.ofColumns(cut ? Samples.map(x, Math::signum) : x);
    Options options = Options.defaults().withCalibrate(calibrate).withSizes(2).withPermutations(99);
    Analysis analysis = JointDep.aukAnalyze(data, options);
    List<String> pair = analysis.columns().subList(1, 3);
    for (Result result : List.of(analysis, analysis.index())) {
      assertThat(pairsNamed(result)).containsExactly(pair);
      assertThat(result.summary())
          .contains("strong", "one pair, " + pair.get(0) + " and " + pair.get(1));
    }
  }

  @Test
  void soIsAPairWithNoCorrelation() {
    double[][] x = Samples.normal(400, 3, 0, 1);
    x[2] = Arrays.stream(x[0]).map(Math::abs).toArray();
    IndexResult result = JointDep.aukIndex(Data.ofColumns(x));
    assertThat(pairsNamed(result))
        .containsExactly(List.of(result.columns().get(0), result.columns().get(2)));
  }

  @ParameterizedTest
  @CsvSource({"3, 0.6, 1, 0", "3, 0.99, 1, 0", "2, 0.8, 2, 1", "3, 0.8, 1, 3", "2, 0.9, 1, 0"})
  void noPairIsNamedWhereSeveralShareTheIndex(int size, double rho, int groups, int free) {
    IndexResult result = JointDep.aukIndex(Data.ofColumns(groups(200, size, rho, groups, free, 1)));
    assertThat(result.calibrated()).isGreaterThan(0.5);
    assertThat(pairsNamed(result)).isEmpty();
  }

  @Test
  void norIsAWeakPairBesideAnInteraction() {
    double[][] x = groups(500, 2, 0.25, 1, 2, 1);
    Arrays.setAll(x[3], i -> x[1][i] * x[2][i]);
    IndexResult result = JointDep.aukIndex(Data.ofColumns(x));
    assertThat(result.calibrated()).isGreaterThan(0.4);
    assertThat(pairsNamed(result)).isEmpty();
  }
}
