package org.jointdep.internal.auk.resample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.run.Seeds;
import org.junit.jupiter.api.Test;

class TableShufflerTest {
  private static final int DRAWS = 200_000;

  /** A table's chance is Π margins! / (n!² Π cells!). */
  @Test
  void everyTableOfThreeColumnsHasItsChance() {
    List<Margin> margins = List.of(margin(3, 4), margin(1, 2, 4), margin(5, 2));
    double ways = factorials(3, 4, 1, 2, 4, 5, 2) / factorials(7, 7);
    Map<List<Integer>, Long> seen = new HashMap<>();
    TableShuffler shuffler = new TableShuffler(margins);
    int[] table = new int[12];
    for (int draw = 0; draw < DRAWS; draw++) {
      shuffler.shuffle(Seeds.SHUFFLE.stream(1, draw), table);
      seen.merge(Arrays.stream(table).boxed().toList(), 1L, Long::sum);
    }
    double[] chances =
        seen.keySet().stream()
            .mapToDouble(cells -> ways / factorials(cells.stream().mapToInt(k -> k).toArray()))
            .toArray();
    long[] counts = seen.values().stream().mapToLong(k -> k).toArray();
    assertThat(Arrays.stream(chances).sum()).isBetween(1 - 1e-12, 1 + 1e-12);
    assertThat(new ChiSquareTest().chiSquareTest(chances, counts)).isGreaterThan(0.01);
  }

  @Test
  void aLongFourfoldTableIsHypergeometricOutToItsTails() {
    TableShuffler shuffler = new TableShuffler(List.of(margin(1500, 3500), margin(4000, 1000)));
    HypergeometricDistribution law = new HypergeometricDistribution(5000, 1500, 4000);
    int low = law.inverseCumulativeProbability(1e-4);
    int high = law.inverseCumulativeProbability(1 - 1e-4);
    long[] counts = new long[high - low + 1];
    int[] table = new int[4];
    for (int draw = 0; draw < DRAWS; draw++) {
      shuffler.shuffle(Seeds.SHUFFLE.stream(1, draw), table);
      counts[Math.max(low, Math.min(high, table[0])) - low]++;
    }
    double[] chances = IntStream.rangeClosed(low, high).mapToDouble(law::probability).toArray();
    chances[0] = law.cumulativeProbability(low);
    chances[high - low] = law.upperCumulativeProbability(high);
    assertThat(new ChiSquareTest().chiSquareTest(chances, counts)).isGreaterThan(0.01);
  }

  private static double factorials(int... numbers) {
    return Arrays.stream(numbers)
        .mapToDouble(CombinatoricsUtils::factorial)
        .reduce(1, (a, b) -> a * b);
  }

  private static Margin margin(int... sizes) {
    int[] below = new int[sizes.length + 1];
    for (int level = 0; level < sizes.length; level++) {
      below[level + 1] = below[level] + sizes[level];
    }
    return Margin.of(below, sizes.length);
  }
}
