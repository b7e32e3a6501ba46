package org.jointdep.internal.scores.pairwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jointdep.Adjust;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.StratumCounts;
import org.jointdep.internal.scores.conditioning.StratumScores;
import org.jointdep.internal.scores.law.Adjustment;
import org.jointdep.internal.scores.law.PairViews;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairSumsTest {
  @ParameterizedTest
  @CsvSource({"true, true", "false, true", "false, false"})
  void partsMergeIntoTheDigitsOfTheWhole(boolean leftOrdered, boolean rightOrdered) {
    Random random = new Random(1);
    int[] a = random.ints(3_000, 0, 40).toArray();
    int[] b = Arrays.stream(a).map(level -> (level / 8 + random.nextInt(5)) % 7).toArray();
    StratumScores left = scores(new Variable(a, 40, true).counts(null), leftOrdered);
    StratumScores right = scores(new Variable(b, 7, true).counts(null), rightOrdered);
    PairSums parts =
        sums(left, Arrays.copyOfRange(a, 100, 3_000), right, Arrays.copyOfRange(b, 100, 3_000));
    parts.merge(sums(left, Arrays.copyOf(a, 100), right, Arrays.copyOf(b, 100)));
    assertThat(parts).usingRecursiveComparison().isEqualTo(sums(left, a, right, b));
  }

  private static StratumScores scores(double[] counts, boolean ordered) {
    return new StratumScores(
        ScoredColumn.of(Binning.of(counts, ordered, 100)), StratumCounts.whole(counts));
  }

  private static PairSums sums(StratumScores left, int[] a, StratumScores right, int[] b) {
    PairSums sums = new PairSums(left, right);
    sums.add(left, a, right, b, new int[] {0, a.length}, null);
    return sums;
  }

  /** A table with exactly independent columns, doubled up to ten billion rows. */
  @ParameterizedTest
  @CsvSource({"2, true", "3, true", "3, false"})
  void roundingMakesNoLinkInBillionsOfRows(int levels, boolean ordered) {
    int[] margin = {0, 0, 0, 0, 1, 1, levels - 1};
    int[] a = IntStream.range(0, 49).map(i -> margin[i / 7]).toArray();
    int[] b = IntStream.range(0, 49).map(i -> margin[i % 7]).toArray();
    double[] counts =
        Arrays.stream(new Variable(a, levels, true).counts(null)).map(c -> c * 0x1p28).toArray();
    StratumScores left = scores(counts, ordered);
    StratumScores right = scores(counts, true);
    PairSums sums = sums(left, a, right, b);
    IntStream.range(0, 28).forEach(doubling -> sums.merge(sums));
    PairViews views = new PairViews();
    Objects.requireNonNull(ShuffleLaw.of(left, right)).judge(sums, views);
    assertThat(views.combined()).isCloseTo(0, within(1e-3));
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
