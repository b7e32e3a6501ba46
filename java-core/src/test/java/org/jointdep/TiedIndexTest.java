package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The calibrated index of coarse columns is that of the uncut variables behind them. */
class TiedIndexTest {
  private static IndexResult index(int blocks, double[]... columns) {
    return JointDep.aukIndex(Data.ofColumns(columns), Options.defaults().withBlocks(blocks));
  }

  private static double[] map(double[] column, DoubleUnaryOperator change) {
    return Arrays.stream(column).map(change).toArray();
  }

  private static List<Double> digits(IndexResult result) {
    return List.of(result.interval().low(), result.calibrated(), result.interval().high());
  }

  @ParameterizedTest
  @CsvSource({"300, 1", "6000, 3"})
  void cuttingAnIndependentColumnLeavesTheIndex(int n, int blocks) {
    double[][] pair = Samples.normal(n, 2, 0.9, 1);
    double[][] noise = Samples.normal(n, 1, 0, 2);
    double uncut = index(blocks, pair[0], pair[1], noise[0]).calibrated();
    assertThat(uncut).isCloseTo(0.77, within(0.04));
    for (double[] cut :
        List.of(
            map(noise[0], Math::signum),
            map(noise[0], z -> z > 1.3 ? 1 : 0),
            Samples.fiveLevel(noise)[0])) {
      assertThat(index(blocks, pair[0], pair[1], cut).calibrated()).isCloseTo(uncut, within(0.015));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0.05", "0.5, 0.04"})
  void noiseInManyBinaryColumnsIsNotDependence(double rho, double tolerance) {
    double[] estimates = new double[41];
    int covered = 0;
    for (int seed = 0; seed < estimates.length; seed++) {
      IndexResult result =
          index(1, Samples.map(Samples.normal(150, 6, rho, seed), z -> z > 0.6 ? 1 : 0));
      estimates[seed] = result.calibrated();
      covered += result.interval().low() <= rho && rho <= result.interval().high() ? 1 : 0;
    }
    Arrays.sort(estimates);
    assertThat(estimates[20]).isCloseTo(rho, within(tolerance));
    assertThat(covered).isGreaterThanOrEqualTo(35);
  }

  @Test
  void roundingDoesNotInflateAStrongCorrelation() {
    double excess = 0;
    for (int seed = 0; seed < 40; seed++) {
      double[][] x = Samples.normal(200, 3, 0.99, seed);
      excess += index(1, Samples.map(x, z -> Math.rint(4 * z))).calibrated() / 40;
      excess -= index(1, x).calibrated() / 40;
    }
    assertThat(excess).isCloseTo(0, within(0.0006));
  }

  @Test
  void rareEventsInALongTable() {
    IndexResult result =
        index(0, Samples.map(Samples.normal(400_000, 2, 0.4, 1), z -> z > 2.3 ? 1 : 0));
    assertThat(0.4).isBetween(result.interval().low(), result.interval().high());
    assertThat(result.interval().high() - result.interval().low()).isBetween(0.02, 0.08);
  }

  @ParameterizedTest
  @CsvSource({"50, 2, 0.5", "200, 3, 0", "200, 4, 0.95", "100, 9, 0.6", "100, 3, 0.999"})
  void oneTieMakesNoJump(int n, int d, double rho) {
    double[][] x = Samples.normal(n, d, rho, 3);
    List<Double> untied = digits(index(1, x));
    double[] sorted = Arrays.stream(x[1]).sorted().toArray();
    x[1] = map(x[1], z -> z == sorted[n / 3] ? sorted[n / 3 + 1] : z);
    List<Double> tied = digits(index(1, x));
    for (int k = 0; k < 3; k++) {
      assertThat(tied.get(k)).isCloseTo(untied.get(k), within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({"1", "4"})
  void onlyMonotoneFunctionsOfEachOtherAreCertain(int blocks) {
    double[] z = Samples.normal(120, 1, 0, 1)[0];
    double[] x = map(z, Math::rint);
    assertThat(digits(index(blocks, x, map(x, Math::exp), map(x, v -> -v)))).containsOnly(1.0);
    for (double[] coarser : List.of(x, map(z, v -> Math.max(v, -1.5)), map(z, Math::signum))) {
      IndexResult nested = index(blocks, z, coarser);
      assertThat(nested.calibrated()).isGreaterThan(0.98);
      assertThat(nested.interval().low()).isLessThan(nested.interval().high());
    }
  }

  @Test
  void twinsShareTheirHiddenValues() {
    double[][] x = Samples.normal(300, 2, 0, 1);
    double[] coin = map(x[0], Math::signum);
    assertThat(index(1, coin, map(coin, v -> -v), x[1]).calibrated())
        .isCloseTo(index(1, x[0], map(x[0], v -> -v), x[1]).calibrated(), within(0.01));
  }

  @Test
  void anEmptyCellLeavesPerfectDependenceOpen() {
    double[] z = Samples.normal(200, 1, 0, 1)[0];
    IndexResult result = index(1, map(z, Math::signum), map(z, v -> v > 1.3 ? 1 : 0));
    assertThat(result.interval().high()).isGreaterThan(0.99);
    assertThat(result.interval().low()).isBetween(0.1, 0.7);
  }

  /**
   * SciPy integrates an I* of 0.81 for the polyserial correlations. An independent sampler of the
   * normal copula gives an interval from 0.69 to 0.91.
   */
  @Test
  void toothGrowth() {
    Csv table = Csv.read("fixtures/tooth-growth.csv");
    IndexResult result = JointDep.aukIndex(table.data(table.header()));
    assertThat(result.calibrated()).isCloseTo(0.81, within(0.03));
    assertThat(result.interval().low()).isCloseTo(0.69, within(0.05));
    assertThat(result.interval().high()).isCloseTo(0.91, within(0.04));
  }

  @Property(tries = 150, seed = "2718")
  void anyTableHasAnIntervalThatIgnoresRowOrderAndThreads(
      @ForAll @IntRange(min = 3, max = 60) int n,
      @ForAll @IntRange(min = 2, max = 6) int d,
      @ForAll long seed) {
    double[][] x = Samples.awkward(n, d, seed);
    Options options = Options.defaults().withBlocks(n >= 40 && seed % 3 == 0 ? 2 : 1);
    IndexResult result = JointDep.aukIndex(Data.ofColumns(x), options.withThreads(1));
    assertThat(digits(result)).isSorted().allMatch(value -> value >= 0 && value <= 1);
    if (result.interval().low() == result.interval().high()) {
      assertThat(Arrays.asList(x)).allMatch(column -> monotone(x[0], column));
    }
    Data shuffled = Data.ofColumns(Samples.shuffleRows(x, seed));
    assertThat(digits(JointDep.aukIndex(shuffled, options.withThreads(3))))
        .isEqualTo(digits(result));
  }

  private static boolean monotone(double[] x, double[] y) {
    boolean rising = true;
    boolean falling = true;
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < x.length; k++) {
        rising &= x[i] < x[k] == y[i] < y[k];
        falling &= x[i] < x[k] == y[i] > y[k];
      }
    }
    return rising || falling;
  }
}
