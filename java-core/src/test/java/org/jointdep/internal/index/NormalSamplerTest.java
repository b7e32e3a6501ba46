package org.jointdep.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.junit.jupiter.api.Test;

class NormalSamplerTest {
  private static final int N = 400;
  private static final Margin HALVES = Margin.of(new int[] {0, N / 2, N}, 2);

  /** Sheppard's formula: two normals have the same sign with probability 1/2 + asin(ρ)/π. */
  @Test
  void samplesHaveTheCorrelationAndTheSigns() {
    NormalSampler sampler = new NormalSampler(List.of(HALVES, HALVES, HALVES), 0b100, 1);
    double[] agreement = new double[3];
    int samples = 5 * NormalSampler.RUN;
    for (int run = 0; run < 5; run++) {
      sampler.drawRun(
          run,
          samples,
          0.5,
          (index, sample) -> {
            for (int j = 1; j < 3; j++) {
              agreement[j] += agreement(sample, j) / samples;
            }
          });
    }
    assertThat(agreement[1]).isCloseTo(2.0 / 3, within(0.01));
    assertThat(agreement[2]).isCloseTo(1.0 / 3, within(0.01));
  }

  private static double agreement(Sample sample, int j) {
    return IntStream.range(0, N).filter(i -> sample.levels(0)[i] == sample.levels(j)[i]).count()
        / (double) N;
  }

  @Test
  void ranksSharedBetweenPatternsOfTiesGiveTheSamplesDrawnAlone() {
    Margin skewed = Margin.of(new int[] {0, 300, 390, N}, 3);
    int signs = 0;
    for (Margin second : List.of(HALVES, skewed, Margin.untied(N))) {
      List<Margin> margins = List.of(skewed, second);
      NormalSampler alone = new NormalSampler(margins, signs, 7);
      List<Integer> seen = new ArrayList<>();
      new NormalSampler(margins, signs++, 7)
          .drawRun(
              1,
              NormalSampler.RUN + 3,
              0.3,
              (index, sample) -> {
                seen.add(index - NormalSampler.RUN);
                Sample expected = alone.draw(index, 0.3);
                assertThat(sample.levels(0)).isEqualTo(expected.levels(0));
                assertThat(sample.levels(1)).isEqualTo(expected.levels(1));
              });
      assertThat(seen).containsExactly(0, 1, 2);
    }
  }
}
