package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the sub-vectors may claim: floors, emergence, and the notice of a long job. */
class EvidenceTest {
  private static final Options PLAIN = Options.defaults().withCalibrate(false);

  /** The last column's sign is the product of the others', and any fewer are independent. */
  private static double[][] parity(int n, int d) {
    double[][] x = Samples.normal(n, d, 0, 5);
    for (int i = 0; i < n; i++) {
      x[d - 1][i] = Math.abs(x[d - 1][i]);
      for (int j = 0; j < d - 1; j++) {
        x[d - 1][i] *= Math.signum(x[j][i]);
      }
    }
    return x;
  }

  private static Subset row(SubsetsResult result, String... columns) {
    return result.subsets().stream()
        .filter(row -> row.columns().equals(List.of(columns)))
        .findFirst()
        .orElseThrow();
  }

  /** With m sub-vectors the least adjusted p-value is m/1,000, or m/(30 m) from 34 on. */
  @ParameterizedTest
  @CsvSource({"1000, 6, 0.033333", "300, 5, 0.026"})
  void anAnalysisFindsParityAsSubsetsDoes(int n, int d, double least) {
    Options options = PLAIN.withSizes(IntStream.rangeClosed(2, d).toArray());
    Analysis analysis = JointDep.aukAnalyze(Data.ofColumns(parity(n, d)), options);
    Subset all = row(analysis.subsets(), analysis.columns().toArray(String[]::new));
    assertThat(all.pValue()).isEqualTo(analysis.test().pValue());
    assertThat(all.pAdjusted()).isCloseTo(least, within(1e-6));
    assertThat(List.of(all.pAdjustedAtFloor(), all.emergent())).containsOnly(true);
    assertThat(analysis.subsets().dependent()).isEqualTo(1);
  }

  @Test
  void independentDataAreAtNoFloor() {
    Analysis analysis = JointDep.aukAnalyze(Data.ofColumns(Samples.normal(50, 3, 0, 1)), PLAIN);
    assertThat(analysis.test().pValueAtFloor()).isFalse();
    assertThat(analysis.subsets().subsets())
        .noneMatch(row -> row.pValueAtFloor() || row.pAdjustedAtFloor());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDependentPairThatSizesLeavesOutStillCounts(boolean monotone) {
    double[][] x = Samples.normal(200, 4, 0, 1);
    Arrays.setAll(x[1], i -> monotone ? x[0][i] : Math.abs(x[0][i]));
    SubsetsResult result = JointDep.aukSubsets(Data.ofColumns(x), PLAIN.withSizes(3));
    assertThat(result.computed()).isEqualTo(4);
    assertThat(result.dependent()).isEqualTo(2);
    assertThat(result.subsets()).noneMatch(Subset::emergent);
  }

  @Test
  void parityIsEmergentAtItsOwnSizeAlone() {
    double[][] x = Arrays.copyOf(parity(300, 3), 4);
    x[3] = Samples.normal(300, 2, 0, 77)[0];
    Data data = Data.ofColumns(x);
    assertThat(row(JointDep.aukSubsets(data, PLAIN.withSizes(3)), "V1", "V2", "V3").emergent())
        .isTrue();
    Subset four = row(JointDep.aukSubsets(data, PLAIN.withSizes(2, 4)), "V1", "V2", "V3", "V4");
    assertThat(four.pAdjusted()).isLessThan(0.05);
    assertThat(four.emergent()).isFalse();
  }

  @Test
  void anEmergentSetIsHintedExactlyWhenAPairHasASmallPValue() {
    List<Boolean> seen = new ArrayList<>();
    for (int seed = 0; seed < 25; seed++) {
      double[][] x = Samples.normal(60, 3, 0.1, seed);
      Arrays.setAll(x[2], i -> Math.signum(x[0][i] * x[1][i]) * Math.abs(x[2][i]));
      SubsetsResult result = JointDep.aukSubsets(Data.ofColumns(x), PLAIN.withPermutations(199));
      Subset triple = row(result, "V1", "V2", "V3");
      boolean small =
          result.subsets().stream()
              .anyMatch(row -> row.columns().size() == 2 && row.pValue() <= 0.05);
      assertThat(triple.hintedBySmaller()).isEqualTo(triple.emergent() && small);
      seen.add(triple.hintedBySmaller());
    }
    assertThat(seen).contains(true, false);
  }

  @Test
  void aSetWithTooManyPartsToExamineIsNotMarked() {
    SubsetsResult result =
        JointDep.aukSubsets(Data.ofColumns(Samples.normal(200, 9, 0.7, 1)), PLAIN.withSizes(9));
    assertThat(result.dependent()).isEqualTo(1);
    assertThat(result.subsets()).noneMatch(Subset::emergent);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("more than 8 columns"));
  }

  /** The notices of a call, which is cancelled once it has had the chance to give them. */
  private static List<String> notices(
      double[][] x, Options options, BiConsumer<Data, Options> call) {
    List<String> heard = new ArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public void update(String stage, double fraction) {}

          @Override
          public void notice(String message) {
            heard.add(message);
          }
        };
    try {
      call.accept(
          Data.ofColumns(x),
          options.withThreads(1).withProgress(listener).withCancellation(() -> !heard.isEmpty()));
    } catch (CancellationException expected) {
      assertThat(heard).isNotEmpty();
    }
    return heard;
  }

  @Test
  void onlyALongJobAnnouncesItselfWithItsDoubts() {
    double[][] wide = Samples.normal(4_000, 14, 0, 1);
    Arrays.fill(wide[0], 0, 2_100, Double.NaN);
    Options options = Options.defaults().withMissing(Missing.DROP);
    List<BiConsumer<Data, Options>> calls =
        List.of(JointDep::aukTest, JointDep::aukIndex, JointDep::aukSubsets, JointDep::aukAnalyze);
    for (BiConsumer<Data, Options> call : calls) {
      List<String> heard = notices(wide, options.withSizes(2, 10), call);
      assertThat(heard).filteredOn(text -> text.startsWith("This may take about")).hasSize(1);
      assertThat(heard).anyMatch(text -> text.contains("2,100 of 4,000 rows"));
      assertThat(notices(Samples.normal(50, 3, 0, 1), options, call)).isEmpty();
    }
  }
}
