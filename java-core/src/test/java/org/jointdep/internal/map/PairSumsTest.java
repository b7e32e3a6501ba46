package org.jointdep.internal.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jointdep.Adjust;
import org.jointdep.internal.score.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairSumsTest {
  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void partsMergeIntoTheDigitsOfTheWhole(boolean leftOrdered, boolean rightOrdered) {
    Random random = new Random(1);
    int[] a = random.ints(3_000, 0, 40).toArray();
    int[] b = Arrays.stream(a).map(level -> (level / 8 + random.nextInt(5)) % 7).toArray();
    Side left = new Side(Steps.of(new Variable(a, 40, true).counts(), leftOrdered));
    Side right = new Side(Steps.of(new Variable(b, 7, true).counts(), rightOrdered));
    PairSums first = new PairSums(left, right);
    first.add(left, a, right, b, 100);
    PairSums rest = new PairSums(left, right);
    rest.add(
        left, Arrays.copyOfRange(a, 100, 3_000), right, Arrays.copyOfRange(b, 100, 3_000), 2_900);
    PairReader reader = new PairReader(0.95);
    assertThat(reader.read(left, right, rest.merge(first)))
        .isEqualTo(reader.read(left, a, right, b));
  }

  /** A table with exactly independent columns, doubled up to ten billion rows. */
  @ParameterizedTest
  @CsvSource({"2, true", "3, true", "3, false"})
  void roundingMakesNoLinkInBillionsOfRows(int levels, boolean ordered) {
    int[] margin = {0, 0, 0, 0, 1, 1, levels - 1};
    int[] a = IntStream.range(0, 49).map(i -> margin[i / 7]).toArray();
    int[] b = IntStream.range(0, 49).map(i -> margin[i % 7]).toArray();
    long[] counts =
        Arrays.stream(new Variable(a, levels, true).counts()).map(c -> c << 28).toArray();
    Side left = new Side(Steps.of(counts, true));
    Side right = new Side(Steps.of(counts, ordered));
    PairSums sums = new PairSums(left, right);
    sums.add(left, a, right, b, 49);
    IntStream.range(0, 28).forEach(doubling -> sums.merge(sums));
    assertThat(new PairReader(0.95).read(left, right, sums).logP()).isCloseTo(0, within(1e-3));
  }

  /** R 4.2.2: p.adjust(p, "BH") and p.adjust(p, "holm", n = 8). */
  @Test
  void adjustmentsAreThoseOfR() {
    double[] p = {0.001, 0.008, 0.039, 0.041, 0.6};
    assertThat(Adjustment.of(p, 5, Adjust.FDR))
        .containsExactly(new double[] {0.005, 0.02, 0.05125, 0.05125, 0.6}, within(1e-12));
    assertThat(Adjustment.of(p, 8, Adjust.HOLM))
        .containsExactly(new double[] {0.008, 0.056, 0.234, 0.234, 1}, within(1e-12));
  }
}
