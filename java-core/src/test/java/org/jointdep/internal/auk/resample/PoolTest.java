package org.jointdep.internal.auk.resample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoolTest {
  private record Numbered(int length) implements NullDraws {
    @Override
    public Drawer drawer() {
      return (index, out) -> Arrays.fill(out, (double) index);
    }
  }

  /** The longer draws are too large to keep, and are drawn twice. */
  @ParameterizedTest
  @ValueSource(ints = {3, 700_000})
  void eachDrawCountsOnce(int length) {
    Pool pool = new Pool(new Numbered(length), 10, 101, Job.on(3));
    double[] seen = new double[101];
    pool.forEach(Job.on(3), (index, features) -> seen[index] += features[length - 1]);
    assertThat(seen).isEqualTo(IntStream.rangeClosed(10, 110).asDoubleStream().toArray());
    assertThat(pool.mean()[0]).isCloseTo(60, within(1e-12));
    assertThat(pool.meanWith(new double[length])[0]).isCloseTo(60.0 * 101 / 102, within(1e-12));
  }
}
