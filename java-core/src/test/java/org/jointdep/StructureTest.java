package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sub-vectors and Kendall curves. */
class StructureTest {
  private static final Options PLAIN = Options.defaults().withCalibrate(false);

  @Test
  void theLiverDatasSubVectors() {
    Csv expected = Csv.read("fixtures/liver-expected.csv");
    List<String> names = expected.rows().stream().map(row -> row.get(0)).toList();
    Analysis analysis = JointDep.aukAnalyze(Csv.liver());
    List<Subset> rows = analysis.subsets().subsets();
    assertThat(rows).hasSize(11);
    assertThat(rows.get(0).columns()).containsExactly("AST", "ALT");
    assertThat(rows.stream().map(row -> -row.calibrated()).toList()).isSorted();
    for (Subset row : rows) {
      int k = names.indexOf(String.join(" ", row.columns()));
      assertThat(row.index()).isCloseTo(expected.numbers("index")[k], within(1e-12));
      assertThat(row.tau().orElse(Double.NaN)).isCloseTo(expected.numbers("tau")[k], within(1e-12));
      Data alone = Csv.read("examples/liver.csv").data(row.columns());
      assertThat(row.interval()).isEqualTo(JointDep.aukIndex(alone).interval());
      assertThat(row.pValue()).isCloseTo(JointDep.aukTest(alone).pValue(), within(0.05));
      if (row.columns().size() == 4) {
        assertThat(row.pValue()).isEqualTo(analysis.test().pValue());
      }
    }
  }

  @Test
  void tauFollowsItsDefinition() {
    for (int seed = 0; seed < 40; seed++) {
      double[][] x = Samples.awkward(3 + 5 * seed, 2, seed);
      Subset pair =
          JointDep.aukSubsets(Data.ofColumns(x), PLAIN.withPermutations(1)).subsets().get(0);
      assertThat(pair.tau().orElseThrow()).isCloseTo(PlainLoops.tauB(x[0], x[1]), within(1e-12));
    }
  }

  private static double[][] parity(int n, int d) {
    double[][] x = Samples.normal(n, d, 0, 3);
    Arrays.setAll(x[2], i -> Math.signum(x[0][i] * x[1][i]) * Math.abs(x[2][i]));
    return x;
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 1", "false, 3"})
  void aParityTripleComesFirstAndIsEmergent(boolean tied, int blocks) {
    double[][] x = tied ? Samples.map(parity(300, 6), Math::floor) : parity(300, 6);
    SubsetsResult result =
        JointDep.aukSubsets(Data.ofColumns(x), Options.defaults().withTop(3).withBlocks(blocks));
    assertThat(result.computed()).isEqualTo(35);
    assertThat(result.subsets()).extracting(Subset::emergent).containsExactly(true, false, false);
    assertThat(result.subsets().get(0).columns()).containsExactly("V1", "V2", "V3");
  }

  @Test
  void aTripleThatHoldsADependentPairIsNotEmergent() {
    SubsetsResult result =
        JointDep.aukSubsets(Data.ofColumns(Samples.normal(200, 3, 0.6, 1)), PLAIN);
    assertThat(result.dependent()).isEqualTo(4);
    assertThat(result.subsets()).noneMatch(Subset::emergent);
  }

  /** These tied pairs are too many to draw all that they need, and no bet settles a parabola. */
  @Test
  void manyTiedSubVectorsCanStillReachSignificance() {
    double[][] x = Samples.normal(500, 25, 0, 1);
    Arrays.setAll(x[1], i -> x[0][i] * x[0][i] - 1 + x[1][i] / 2);
    SubsetsResult result =
        JointDep.aukSubsets(Data.ofColumns(Samples.fiveLevel(x)), PLAIN.withSizes(2));
    assertThat(result.permutations()).isEqualTo(8_999);
    assertThat(result.dependent()).isEqualTo(1);
    assertThat(result.summary()).contains("V1 and V2");
  }

  /** With 400 samples, three standard errors around 20% are 14% and 26%. */
  @ParameterizedTest
  @CsvSource({"1e9, 1", "1, 1", "20, 1", "20, 2"})
  void pValuesOfIndependentPairsAreUniform(double fineness, int blocks) {
    int rejected = 0;
    Options options = PLAIN.withPermutations(39).withBlocks(blocks).withThreads(1);
    for (int seed = 0; seed < 400; seed++) {
      Data data =
          Data.ofColumns(Samples.map(Samples.normal(40, 2, 0, seed), v -> Math.rint(fineness * v)));
      rejected += JointDep.aukSubsets(data, options).subsets().get(0).pValue() <= 0.2 ? 1 : 0;
    }
    assertThat(rejected / 400.0).isBetween(0.14, 0.26);
  }

  @ParameterizedTest
  @CsvSource({"2", "3", "8"})
  void curvesFollowTheirDefinition(int d) {
    double[][] x = Samples.map(Samples.normal(60, d, 0.5, d), v -> Math.rint(20 * v));
    CurvesResult result = JointDep.kendallCurves(Data.ofColumns(x), PLAIN.withPermutations(19));
    assertThat(result.curves().get(1).orientation()).isEqualTo("-" + "+".repeat(d - 1));
    for (int code = 0; code < 1 << d; code++) {
      double[] k0 =
          Arrays.stream(PlainLoops.counts(x, code))
              .mapToDouble(c -> 1 - PlainLoops.g(c / 60.0, d))
              .toArray();
      double[] expected =
          Arrays.stream(result.grid())
              .map(u -> Arrays.stream(k0).filter(k -> k <= u).count() / 60.0)
              .toArray();
      KendallCurve curve = result.curves().get(code);
      assertThat(curve.values()).containsExactly(expected, within(1e-12));
      assertThat(Arrays.stream(expected).sum() / 200).isCloseTo(curve.auk(), within(0.0025));
    }
  }

  @ParameterizedTest
  @CsvSource({"2000", "12000"})
  void theClassCheck(int n) {
    Options options = PLAIN.withPermutations(199);
    double[] angles = new Random(1).doubles(n, 0, 2 * Math.PI).toArray();
    CurvesResult circle =
        JointDep.kendallCurves(
            Data.ofColumns(
                Arrays.stream(angles).map(Math::cos).toArray(),
                Arrays.stream(angles).map(Math::sin).toArray()),
            options);
    assertThat(List.of(circle.class1(), circle.class2())).containsOnly(false);
    CurvesResult normal =
        JointDep.kendallCurves(Data.ofColumns(Samples.normal(n, 2, 0.5, 1)), options);
    assertThat(normal.curves())
        .extracting(KendallCurve::verdict)
        .containsExactly(Verdict.BELOW, Verdict.ABOVE, Verdict.ABOVE, Verdict.BELOW);
    CurvesResult none = JointDep.kendallCurves(Data.ofColumns(Samples.normal(n, 2, 0, 1)), options);
    assertThat(List.of(normal.class1(), normal.class2(), none.class1(), none.class2()))
        .containsOnly(true);
  }

  /** With 300 samples, three standard errors around 95% are 91.2% and 98.8%. */
  @ParameterizedTest
  @CsvSource({"1", "4"})
  void aBandHoldsAWholeIndependentCurve95TimesIn100(int blocks) {
    int inside = 0;
    for (int seed = 0; seed < 300; seed++) {
      Options options =
          PLAIN.withSeed(seed).withPermutations(199).withBlocks(blocks).withThreads(1);
      CurvesResult result =
          JointDep.kendallCurves(Data.ofColumns(Samples.normal(120, 2, 0, seed)), options);
      inside += result.curves().get(0).verdict() == Verdict.INSIDE ? 1 : 0;
    }
    assertThat(inside / 300.0).isBetween(0.912, 0.988);
  }
}
