package org.jointdep.internal.auk.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.PlainLoops;
import org.jointdep.Samples;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.junit.jupiter.api.Test;

/** Every algorithm against the plain double loop. */
class CountingTest {
  /** Small sizes, and those around a word, a slab and a batch. */
  @Provide
  Arbitrary<Integer> sizes() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(3, 40),
        Arbitraries.of(63, 64, 65, 127, 128, 129, 511, 512, 513, 1023, 1024, 1025, 1100));
  }

  @Property(tries = 250, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void allOrientations(
      @ForAll("sizes") int n, @ForAll @IntRange(min = 2, max = 5) int d, @ForAll long seed) {
    compareAll(Samples.awkward(n, d, seed), 1 + (int) (seed & 3));
  }

  @Property(tries = 40, seed = "2", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void manyColumns(
      @ForAll @IntRange(min = 3, max = 140) int n,
      @ForAll @IntRange(min = 6, max = 12) int d,
      @ForAll long seed) {
    compareAll(Samples.awkward(n, d, seed), 2);
  }

  @Test
  void sixteenColumns() {
    compareAll(Samples.awkward(35, 16, 11), 2);
    compareAll(Samples.normal(35, 16, 0.8, 1), 1);
  }

  @Test
  void sizesAtWhichThreadsShareOneSweep() {
    double[][] x = Samples.normal(20_001, 2, 0.4, 1);
    compareAll(x, 3);
    compareAll(Samples.map(x, v -> Math.rint(30 * v)), 3);
  }

  @Test
  void tiesLargeEnoughToBeSlicedThemselves() {
    double[][] x = Samples.normal(11_000, 3, 0.4, 1);
    x[0] = Arrays.stream(x[0]).map(v -> Math.rint(300 * v)).toArray();
    x[1] = Arrays.stream(x[1]).map(v -> Math.abs(v) < 1.3 ? 0 : v).toArray();
    x[2] = Arrays.stream(x[2]).map(Math::rint).toArray();
    compareAll(x, 2);
  }

  @Property(tries = 200, seed = "3", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void oneOrientation(
      @ForAll("sizes") int n, @ForAll @IntRange(min = 2, max = 20) int d, @ForAll long seed) {
    double[][] x = Samples.awkward(n, d, seed);
    assertThat(Counting.firstOrthant(Samples.ranked(x), Job.on(2)))
        .isEqualTo(PlainLoops.counts(x, 0));
  }

  @Property(tries = 120, seed = "4", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void anyNumberOfSlices(
      @ForAll @IntRange(min = 3, max = 3300) int n,
      @ForAll @IntRange(min = 3, max = 6) int d,
      @ForAll @IntRange(min = 1, max = 9) int slices,
      @ForAll long seed) {
    double[][] x = Samples.normal(n, d, (seed & 3) / 3.0, seed);
    int[][] positions = new int[d][];
    Arrays.setAll(positions, Samples.ranked(x)::levels);
    assertThat(Dominance.count(positions, slices, Job.on(3))).isEqualTo(PlainLoops.counts(x, 0));
  }

  @Test
  void scratchSpaceCarriesNothingFromOneSampleToTheNext() {
    for (int d = 2; d <= 3; d++) {
      Counting counting = new Counting(70, d, Job.on(1));
      for (int seed = 0; seed < 40; seed++) {
        compareAll(Samples.awkward(70, d, seed), counting);
      }
    }
  }

  private static void compareAll(double[][] x, int threads) {
    compareAll(x, new Counting(x[0].length, x.length, Job.on(threads)));
  }

  private static void compareAll(double[][] x, Counting counting) {
    Sample sample = Samples.ranked(x);
    int[][] expected = new int[1 << x.length][];
    Arrays.setAll(expected, code -> PlainLoops.counts(x, code));
    int compared = 0;
    for (Algorithm algorithm : Algorithm.values()) {
      double cost = counting.cost(algorithm, sample);
      if (cost < 3e8 || (algorithm == Algorithm.SLICES && Double.isFinite(cost))) {
        Recorder recorder = new Recorder(x);
        counting.count(algorithm, sample, worker -> recorder);
        assertThat(Arrays.deepEquals(recorder.found, expected)).as(algorithm.name()).isTrue();
        compared++;
      }
    }
    assertThat(compared).isPositive();
  }

  /** Adds what it is sent, so that a row sent twice shows. */
  private static final class Recorder implements CountSink {
    final int[][] found;

    private final double[][] x;

    Recorder(double[][] x) {
      this.x = x;
      found = new int[1 << x.length][x[0].length];
    }

    @Override
    public void merged(int[][] counts, int[] rows, int[] copies, int size) {
      for (int i = 0; i < size; i++) {
        int equal = 0;
        for (int row = 0; row < x[0].length; row++) {
          if (equalRows(row, rows[i])) {
            equal++;
            for (int code = 0; code < found.length; code++) {
              found[code][row] += counts[code][i];
            }
          }
        }
        assertThat(copies[i]).isEqualTo(equal);
      }
    }

    private boolean equalRows(int first, int second) {
      for (double[] column : x) {
        if (column[first] != column[second]) {
          return false;
        }
      }
      return true;
    }

    @Override
    public void dense(int[][] counts, int[] rows, int size) {
      for (int code = 0; code < found.length; code++) {
        for (int i = 0; i < size; i++) {
          found[code][rows[i]] += counts[code][i];
        }
      }
    }

    @Override
    public void sparse(int row, int[] orientations, int[] counts, int size) {
      for (int[] orientation : found) {
        orientation[row]++;
      }
      for (int k = 0; k < size; k++) {
        found[orientations[k]][row] += counts[k] - 1;
      }
    }
  }
}
