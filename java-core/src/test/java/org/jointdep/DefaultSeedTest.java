package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users keep one seed, so the tests must hold their level over data sets at that seed. */
class DefaultSeedTest {
  private static final int SAMPLES = 300;
  private static final Options FEW =
      Options.defaults().withCalibrate(false).withPermutations(39).withThreads(1);

  /** Independent binary columns with shares of 0.5 and 0.1. */
  private static Data binary(int n, int sample) {
    Random random = new Random(sample * 7919L + n);
    return Data.ofColumns(
        random.doubles(n).map(u -> u < 0.5 ? 1 : 0).toArray(),
        random.doubles(n).map(u -> u < 0.1 ? 1 : 0).toArray());
  }

  /**
   * Pearson's test of the counts in (0, 0.1], (0.1, 0.25], (0.25, 0.5], (0.5, 0.75] and the rest.
   */
  private static void assertUniform(int n, ToDoubleFunction<Data> pValue) {
    double[] ends = {0.1, 0.25, 0.5, 0.75};
    long[] counts = new long[5];
    for (int sample = 0; sample < SAMPLES; sample++) {
      double p = pValue.applyAsDouble(binary(n, sample));
      counts[(int) Arrays.stream(ends).filter(end -> p > end).count()]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(new double[] {2, 3, 5, 5, 5}, counts))
        .as(Arrays.toString(counts))
        .isGreaterThan(0.001);
  }

  @ParameterizedTest
  @CsvSource({"OMNIBUS, 10000", "AUK, 6000", "AUK, 1000"})
  void coarseColumnsGiveUniformPValues(Method method, int n) {
    assertUniform(n, data -> JointDep.aukTest(data, FEW.withMethod(method)).pValue());
  }

  @Test
  void soDoTheirSubVectors() {
    assertUniform(6_000, data -> JointDep.aukSubsets(data, FEW).subsets().get(0).pValue());
  }

  /** Three standard errors around 95% are 91.2% and 98.8%. */
  @Test
  void theirBandsHoldTheirCurves() {
    long inside =
        IntStream.range(0, SAMPLES)
            .mapToObj(k -> JointDep.kendallCurves(binary(6_000, k), FEW.withPermutations(79)))
            .filter(result -> result.curves().get(0).verdict() == Verdict.INSIDE)
            .count();
    assertThat(inside / (double) SAMPLES).isBetween(0.912, 0.988);
  }

  @Property(tries = 12, seed = "1")
  void eachDataSetsOwnSeedIgnoresRowOrderAndThreads(
      @ForAll @IntRange(min = 1, max = 3) int blocks,
      @ForAll @IntRange(min = 1, max = 40) int fineness,
      @ForAll @IntRange(max = 999) int seed) {
    double[][] x = Samples.map(Samples.normal(150, 4, 0.1, seed), v -> Math.rint(fineness * v));
    double[][] turned = new double[4][150];
    for (int j = 0; j < 4; j++) {
      double[] column = x[j];
      Arrays.setAll(turned[j], i -> column[(7 * i + 3) % 150]);
    }
    Options options = FEW.withBlocks(blocks);
    assertThat(pValues(JointDep.aukAnalyze(Data.ofColumns(turned), options.withThreads(3))))
        .isEqualTo(pValues(JointDep.aukAnalyze(Data.ofColumns(x), options)));
  }

  private static double[] pValues(Analysis analysis) {
    return analysis.subsets().subsets().stream().mapToDouble(Subset::pValue).toArray();
  }
}
