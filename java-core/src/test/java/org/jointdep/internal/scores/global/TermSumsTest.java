package org.jointdep.internal.scores.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.column.PlainScores;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.Frames;
import org.jointdep.internal.scores.pairwise.ExchangeablePairs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The products of three or more columns against plain loops. */
class TermSumsTest {
  @Property(tries = 20, seed = "2718")
  void theTermsSumsAreThoseOfThePlainLoop(
      @ForAll boolean gaps, @ForAll boolean grouped, @ForAll long seed) {
    Random random = new Random(seed);
    int[][] x = new int[5][];
    Arrays.setAll(x, j -> Frames.levels(700, 2 + 9 * j, gaps && j % 2 == 0, random));
    assertThat(compare(x, grouped ? new int[] {0, 1, 0, 1, 0} : new int[] {0, 1, 2, 3, 4}))
        .isEqualTo(grouped ? 15 : gaps ? 16 : 16 + 10 * 27);
  }

  /** Many columns go four at a time, and many rows in parts. */
  @ParameterizedTest
  @CsvSource({"7, 13001", "12, 9000"})
  void longAndWideTablesHaveThoseSumsOnAnyThreads(int d, int n) {
    Random random = new Random(1);
    int[][] x = new int[d][];
    Arrays.setAll(x, j -> Frames.levels(n, 2 + 9 * j, j == d - 2, random));
    compare(x, IntStream.range(0, d).toArray());
    IntFunction<Outcome> on =
        threads -> new GlobalTest(frame(x), Job.on(threads)).read(pair -> {}, Job.on(threads));
    assertThat(on.apply(3)).isEqualTo(on.apply(1));
  }

  private static Frame frame(int[][] x) {
    return Frames.of(
        Arrays.stream(x).map(level -> Frames.column(level, true)).toArray(Variable[]::new));
  }

  /** Returns the number of terms. The scores are rounded to about 1e-6 of a row's product. */
  private static int compare(int[][] x, int[] group) {
    int n = x[0].length;
    ExchangeablePairs pairs = new ExchangeablePairs(frame(x), Job.on(1));
    ScoreTables tables =
        new ScoreTables(
            IntStream.range(0, x.length).mapToObj(j -> pairs.column(j).scores()).toList(),
            group,
            n);
    TermSums sums = new TermSums(tables);
    new TermKernel(tables)
        .add(
            IntStream.range(0, x.length)
                .mapToObj(j -> pairs.column(j).step())
                .toArray(int[][]::new),
            null,
            0,
            0,
            n,
            sums);
    assertThat(sums.rows).isEqualTo(n);
    List<List<double[]>> scores = Arrays.stream(x).map(PlainScores::of).toList();
    for (int t = 0; t < sums.total.length; t++) {
      double[] product = new double[n];
      Arrays.fill(product, 1);
      for (int feature : tables.terms.get(t).features) {
        List<double[]> own = scores.get(feature / Term.DEPTH);
        int k = feature % Term.DEPTH;
        Arrays.setAll(product, row -> k < own.size() ? product[row] * own.get(k)[row] : 0);
      }
      assertThat(sums.total[t] / n).isCloseTo(Arrays.stream(product).sum() / n, within(1e-7));
    }
    return sums.total.length;
  }
}
