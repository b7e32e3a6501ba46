package org.jointdep.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ScoresTest {
  @Property(tries = 60, seed = "2718")
  void scoresFromCountsAreThoseOfTheDefinition(
      @ForAll @IntRange(min = 4, max = 6000) int n,
      @ForAll @IntRange(min = 2, max = 300) int levels,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] level = new int[n];
    for (int row = 1; row < n; row++) {
      level[row] = (int) ((levels + 1) * Math.pow(random.nextDouble(), 1.5)) - 1;
    }
    Scores scores = Scores.of(new Variable(level, levels, true));
    List<double[]> expected = PlainScores.of(level);
    assertThat(scores.count()).isEqualTo(expected.size());
    for (int k = 0; k < scores.count(); k++) {
      assertThat(scores.column(k, level)).containsExactly(expected.get(k), within(1e-6));
    }
  }

  @Test
  void contrastsAreOrthonormalAndPoolRareLevels() {
    long[] counts = {7, 2, 0, 30, 4, 5};
    Scores scores = Scores.unordered(counts);
    assertThat(scores.count()).isEqualTo(3);
    for (int a = 0; a < 3; a++) {
      assertThat(scores.score(a)[1]).isEqualTo(scores.score(a)[4]);
      for (int b = -1; b <= a; b++) {
        double sum = 0;
        for (int level = 0; level < counts.length; level++) {
          sum += counts[level] * scores.score(a)[level] * (b < 0 ? 1 : scores.score(b)[level]);
        }
        assertThat(sum / 48).isCloseTo(a == b ? 1 : 0, within(1e-12));
      }
    }
  }

  @Test
  void binsKeepNearlyAllOfEachScore() {
    int n = 20_000;
    Variable fine = new Variable(IntStream.range(0, n).toArray(), n, true);
    Variable binned = fine.binned();
    Scores scores = Scores.of(binned);
    List<double[]> exact = PlainScores.of(fine.level());
    assertThat(binned.levels()).isEqualTo(Variable.BINS);
    for (int k = 0; k < Scores.MOST; k++) {
      assertThat(PlainScores.dot(scores.column(k, binned.level()), exact.get(k)) / n)
          .isCloseTo(1, within(1e-5));
    }
  }
}
