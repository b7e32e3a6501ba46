package org.jointdep.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.Samples;
import org.jointdep.internal.run.Job;

class RankingTest {
  @Property(tries = 200, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void levelsArePositionsAmongTheSortedDistinctValues(
      @ForAll @IntRange(min = 3, max = 40_000) int n, @ForAll long seed) {
    double[] x = Samples.awkward(n, 1, seed)[0];
    double[] distinct = Arrays.stream(x).map(v -> v + 0.0).sorted().distinct().toArray();
    Ranks ranks = Ranking.rank(DeclaredColumn.of(x, 0, n), Job.on(1));
    int[] levels = ranks.levels();
    assertThat(levels)
        .isEqualTo(
            Arrays.stream(x).mapToInt(v -> Arrays.binarySearch(distinct, v + 0.0)).toArray());
    Arrays.sort(levels);
    assertThat(ranks.margin().sortedLevels()).isEqualTo(levels);
  }

  @Property(tries = 50, seed = "2", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void integersKeepEveryBit(@ForAll @IntRange(min = 3, max = 5_000) int n, @ForAll long seed) {
    Random random = new Random(seed);
    long[] x = new long[n];
    Arrays.setAll(
        x,
        i -> i % 2 == 0 ? Long.MAX_VALUE - random.nextInt(n) : Long.MIN_VALUE + random.nextInt(n));
    long[] distinct = Arrays.stream(x).sorted().distinct().toArray();
    int[] levels = Ranking.rank(DeclaredColumn.of(x, null), Job.on(1)).levels();
    assertThat(levels)
        .isEqualTo(Arrays.stream(x).mapToInt(v -> Arrays.binarySearch(distinct, v)).toArray());
  }
}
