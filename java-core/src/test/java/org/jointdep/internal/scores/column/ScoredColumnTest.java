package org.jointdep.internal.scores.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.conditioning.Residuals;
import org.jointdep.internal.scores.conditioning.StratumCounts;
import org.jointdep.internal.scores.conditioning.StratumScores;
import org.jointdep.internal.scores.design.Frames;
import org.junit.jupiter.api.Test;

class ScoredColumnTest {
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
    Binning steps = Binning.of(new Variable(level, levels, true).counts(null), true, 0);
    ScoredColumn scores = ScoredColumn.of(steps);
    List<double[]> expected = PlainScores.of(level);
    assertThat(scores.rank()).isEqualTo(expected.size());
    for (int k = 0; k < scores.rank(); k++) {
      assertThat(Dots.select(scores.score(k), steps.steps(level)))
          .containsExactly(expected.get(k), within(1e-6));
    }
  }

  @Test
  void contrastsAreOrthonormalAndPoolRareLevels() {
    Binning steps = Binning.of(new double[] {7, 2, 0, 30, 4, 5}, false, 100);
    assertThat(steps.map()).containsExactly(0, 3, -1, 1, 3, 2);
    StratumScores column =
        new StratumScores(ScoredColumn.of(steps), StratumCounts.whole(steps.counts()));
    int[] step =
        IntStream.range(0, 4)
            .flatMap(k -> IntStream.range(0, (int) steps.counts()[k]).map(row -> k))
            .toArray();
    List<double[]> scores = Residuals.centred(steps, column, step, new int[] {0, 48}, 8).scores();
    assertThat(scores).hasSize(3);
    for (int a = 0; a < 3; a++) {
      assertThat(Arrays.stream(scores.get(a)).sum()).isCloseTo(0, within(1e-12));
      for (int b = 0; b <= a; b++) {
        assertThat(PlainScores.dot(scores.get(a), scores.get(b)) / 48)
            .isCloseTo(a == b ? 1 : 0, within(1e-12));
      }
    }
  }

  /** These are the shares of each score's variance that {@link Binning#BINS} states. */
  @Test
  void binsKeepNearlyAllOfEachScore() {
    int n = 20_000;
    Variable fine = new Variable(IntStream.range(0, n).toArray(), n, true);
    int[] step = Binning.of(fine.counts(null), true, 0).steps(fine.level());
    ScoredColumn scores = Frames.scored(fine);
    List<double[]> exact = PlainScores.unbinned(fine.level());
    assertThat(scores.counts()).hasSize(Binning.BINS + 1);
    for (int k = 0; k < ScoredColumn.MOST; k++) {
      assertThat(Math.pow(PlainScores.dot(Dots.select(scores.score(k), step), exact.get(k)) / n, 2))
          .isGreaterThan(k == 0 ? 0.9998 : 0.99);
    }
  }
}
