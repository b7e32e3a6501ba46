package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Bad input is refused with its cause, and degenerate input gets a finite answer. */
class InputTest {
  private static final double[] RISING = {1, 2, 3, 4, 5};
  private static final Options DEFAULTS = Options.defaults();

  private static void refused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }

  @Test
  void badShapes() {
    refused(() -> JointDep.auk(Data.ofColumns(RISING)), "at least 2 columns");
    refused(() -> JointDep.auk(Data.ofRows(RISING, RISING)), "At least 3 rows", "have 2");
    refused(() -> Data.ofColumns(RISING, new double[4]), "'V2' has 4 rows");
    refused(() -> Data.ofRows(RISING, new double[4]), "Row 2 has 4");
    refused(() -> Data.ofColumns(RISING, RISING).withNames("a", "a"), "named 'a'");
    refused(() -> JointDep.aukTest(Data.ofColumns(RISING, new double[5])), "'V2' is constant");
    refused(() -> JointDep.aukIndex(Data.ofColumns(Samples.normal(5, 17, 0, 1))), "17", "subsets");
    refused(() -> JointDep.auk(Data.ofColumns(Samples.normal(5, 101, 0, 1))), "limit is 100");
    refused(() -> JointDep.aukSubsets(Data.ofColumns(Samples.normal(5, 182, 0, 1))), "1,004,731");
  }

  @Test
  void badOptions() {
    Data data = Data.ofColumns(RISING, RISING);
    refused(() -> DEFAULTS.withPermutations(0), "permutations must be");
    refused(() -> DEFAULTS.withConfidence(95), "confidence must be");
    refused(() -> DEFAULTS.withConfidence(Double.NaN), "confidence must be");
    refused(() -> JointDep.aukSubsets(data, DEFAULTS.withSizes(3)), "from 2 to 2, not 3");
    refused(() -> JointDep.aukTest(data, DEFAULTS.withBlocks(2)), "at least 10 rows");
    refused(() -> JointDep.auk(data, DEFAULTS.withNegate("x")), "no column 'x'", "V1, V2");
    refused(() -> JointDep.auk(data, DEFAULTS.withNegatePositions(2)), "from 0 to 1");
    refused(() -> JointDep.standardize(Double.NaN, 2), "index must be");
    refused(() -> JointDep.normalIndex(0.5, 17), "d must be");
    refused(() -> JointDep.nullQuantiles(10, 2, DEFAULTS, 1), "probabilities must be");
  }

  @Test
  void missingValuesAreNamedOrDroppedByRow() {
    Data gaps =
        Data.builder()
            .add("a", new double[] {3, 1, Double.NaN, 2, 5, 4})
            .add(
                "b",
                new long[] {1, 2, 3, 4, 5, 6},
                new boolean[] {true, false, false, false, false, false})
            .build();
    refused(() -> JointDep.auk(gaps), "'a'", "row 3");
    AukResult dropped = JointDep.auk(gaps, DEFAULTS.withMissing(Missing.DROP));
    assertThat(dropped.droppedRows()).isEqualTo(2);
    assertThat(dropped.n()).isEqualTo(4);
    assertThat(dropped.auk())
        .isEqualTo(JointDep.auk(Data.ofColumns(new double[][] {{1, 2, 5, 4}, {2, 4, 5, 6}})).auk());
  }

  @Property(tries = 60, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void tinyDataGetFiniteAnswers(
      @ForAll @IntRange(min = 3, max = 24) int n,
      @ForAll @IntRange(min = 2, max = 4) int d,
      @ForAll long seed) {
    Options options = DEFAULTS.withPermutations(39).withBlocks(n >= 20 ? 2 : 1);
    checkFinite(JointDep.aukAnalyze(Data.ofColumns(Samples.awkward(n, d, seed)), options));
  }

  @Test
  void degenerateDataGetHonestAnswers() {
    Options few = DEFAULTS.withPermutations(99).withSizes(2);
    Analysis three =
        JointDep.aukAnalyze(Data.ofColumns(new double[][] {{1, 2, 3}, {1, 2, 3}}), few);
    assertThat(three.test().pValue()).isGreaterThan(0.1);
    assertThat(three.index().interval()).isEqualTo(new Interval(0, 1));
    assertThat(three.warnings()).anyMatch(warning -> warning.contains("wide"));

    Analysis identical = JointDep.aukAnalyze(Data.ofColumns(Samples.normal(60, 3, 1, 1)), few);
    assertThat(identical.index().calibrated()).isEqualTo(1);
    assertThat(identical.test().pValue()).isEqualTo(0.01);

    double[][] odd = Samples.normal(60, 2, 0, 1);
    Arrays.fill(odd[1], 1, 60, 0);
    Analysis oneOdd = JointDep.aukAnalyze(Data.ofColumns(odd), few);
    assertThat(oneOdd.index().interval().low()).isZero();

    Analysis wide = JointDep.aukAnalyze(Data.ofColumns(Samples.normal(30, 12, 0, 1)), few);
    assertThat(wide.index().interval().low()).isZero();
    List.of(three, identical, oneOdd, wide).forEach(InputTest::checkFinite);
  }

  private static void checkFinite(Analysis analysis) {
    List<Double> pValues = new ArrayList<>(List.of(analysis.test().pValue()));
    for (Subset row : analysis.subsets().subsets()) {
      assertThat(List.of(0.0, row.interval().low(), row.calibrated(), row.interval().high(), 1.0))
          .isSorted();
      assertThat(row.index()).isFinite();
      pValues.addAll(List.of(row.pValue(), row.pAdjusted()));
    }
    assertThat(pValues).allMatch(p -> p > 0 && p <= 1);
    assertThat(analysis.summary() + analysis.subsets().summary()).doesNotContain("NaN");
  }

  @Test
  void theVersionIsTheBuilds() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains("<version>" + JointDep.version() + "</version>");
  }
}
