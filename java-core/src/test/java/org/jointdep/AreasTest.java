package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The areas, I and I*. */
class AreasTest {
  private static final Options PLAIN = Options.defaults().withCalibrate(false);

  @Test
  void theLiverDataGiveThePapersFigures() {
    Csv liver = Csv.read("examples/liver.csv");
    Csv expected = Csv.read("fixtures/liver-expected.csv");
    assertThat(expected.rows()).hasSize(11);
    for (int k = 0; k < 11; k++) {
      Data data = liver.data(List.of(expected.rows().get(k).get(0).split(" ", -1)));
      IndexResult result = JointDep.aukIndex(data, PLAIN);
      assertThat(result.auk()).isCloseTo(expected.numbers("auk")[k], within(1e-12));
      assertThat(JointDep.auk(data).auk()).isEqualTo(result.auk());
      assertThat(result.index()).isCloseTo(expected.numbers("index")[k], within(1e-12));
      assertThat(result.standardized())
          .isCloseTo(
              expected.numbers("published_standardized")[k], within(data.d() == 4 ? 0.002 : 0.001));
    }
  }

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void areasFollowTheirDefinition(
      @ForAll @IntRange(min = 3, max = 120) int n,
      @ForAll @IntRange(min = 2, max = 7) int d,
      @ForAll long seed) {
    double[][] x = Samples.awkward(n, d, seed);
    double[][] before = Samples.map(x, v -> v);
    Data data = Data.ofColumns(x);
    assertThat(JointDep.aukIndex(data, PLAIN).areas())
        .containsExactly(PlainLoops.areas(x), within(1e-13));

    AukResult result = JointDep.auk(data, PLAIN.withNegate("V2").withLeaveOneOut(true));
    double leftOut =
        Arrays.stream(PlainLoops.counts(x, 2))
            .mapToDouble(c -> PlainLoops.g((c - 1.0) / (n - 1), d) / n)
            .sum();
    assertThat(result.auk()).isCloseTo(leftOut, within(1e-13));
    assertThat(result.orientation()).isEqualTo("+-" + "+".repeat(d - 2));
    assertThat(x).isDeepEqualTo(before);
  }

  @Property(tries = 60, seed = "2", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void theIndexIgnoresOrderAndMonotoneTransforms(
      @ForAll @IntRange(min = 3, max = 400) int n,
      @ForAll @IntRange(min = 2, max = 8) int d,
      @ForAll long seed) {
    double[][] x = Samples.awkward(n, d, seed);
    double index = JointDep.aukIndex(Data.ofColumns(x), PLAIN).index();
    double[][] changed = Samples.shuffleRows(x, seed);
    assertThat(JointDep.aukIndex(Data.ofColumns(changed), PLAIN).index()).isEqualTo(index);
    changed[0] = Arrays.stream(PlainLoops.midRanks(changed[0])).map(r -> 1 / r).toArray();
    changed[1] = Arrays.stream(PlainLoops.midRanks(changed[1])).map(Math::log).toArray();
    Collections.shuffle(Arrays.asList(changed), new Random(seed));
    assertThat(JointDep.aukIndex(Data.ofColumns(changed), PLAIN).index())
        .isCloseTo(index, within(1e-13));
  }

  @Test
  void tinyAreasKeepTheirDigits() {
    for (double[][] x :
        List.of(
            Samples.normal(50, 100, 0.9, 1), Samples.fiveLevel(Samples.normal(200, 100, 1, 2)))) {
      assertThat(JointDep.auk(Data.ofColumns(x)).auk())
          .isCloseTo(PlainLoops.area(x, 0), withinPercentage(1e-9));
    }
  }

  @Test
  void aCircleHasItsPopulationArea() {
    double[] angles = new Random(1).doubles(400_000, 0, 2 * Math.PI).toArray();
    Data circle =
        Data.ofColumns(
            Arrays.stream(angles).map(Math::cos).toArray(),
            Arrays.stream(angles).map(Math::sin).toArray());
    for (double area : JointDep.aukIndex(circle, PLAIN).areas()) {
      assertThat(area).isCloseTo(11.0 / 16 - Math.log(2) / 4, within(0.002));
    }
  }

  /** For identical columns the counts are known: a row's rank, or the size of its tie. */
  @Test
  void threeMillionRowsDoNotOverflow() {
    int n = 3_000_000;
    for (int tie : new int[] {1, 1000, 1_500_000}) {
      double[] x =
          IntStream.range(0, n).mapToDouble(i -> Math.floor(i * 7919.0 % n / tie)).toArray();
      for (int d = 2; d <= (tie == 1000 ? 2 : 3); d++) {
        int columns = d;
        int levels = n / tie;
        double aligned =
            IntStream.rangeClosed(1, levels)
                .mapToDouble(k -> PlainLoops.g((double) k / levels, columns) / levels)
                .sum();
        double[] expected = new double[1 << d];
        Arrays.fill(expected, PlainLoops.g((double) tie / n, d));
        expected[0] = aligned;
        expected[expected.length - 1] = aligned;
        Data data = Data.ofColumns(Collections.nCopies(d, x).toArray(double[][]::new));
        assertThat(JointDep.aukIndex(data, PLAIN).areas()).containsExactly(expected, within(1e-12));
      }
    }
  }

  @Test
  void anIndexAboveOneIsReportedWithAWarning() {
    double[] x = IntStream.range(0, 40).mapToDouble(i -> i == 0 ? 1 : 0).toArray();
    IndexResult result = JointDep.aukIndex(Data.ofColumns(x, x), PLAIN);
    assertThat(result.index()).isGreaterThan(1);
    assertThat(result.standardized()).isCloseTo(1, within(1e-12));
    assertThat(result.warnings()).singleElement().asString().contains("exceeds 1");
  }
}
