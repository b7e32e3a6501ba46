package org.jointdep.internal.scores.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointdep.internal.scores.design.Frames.column;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.Conditioner;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.Frames;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.pairwise.Coefficients;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobalTestTest {
  private static final Job JOB = Job.on(1);

  /** Shuffles skip the tails of a pair whose squares are few, on the strength of this bound. */
  @Property(tries = 300, seed = "2718")
  void aNegligiblePairHasNoMemberWithinFortyOfTheStatistic(
      @ForAll @IntRange(min = 5, max = 400) int n,
      @ForAll @IntRange(min = 3, max = 256) int levels,
      @ForAll @IntRange(max = 10) int tenthsCopied,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] x = Frames.levels(n, levels, false, random);
    int[] y = Frames.levels(n, levels, false, random);
    Arrays.setAll(y, row -> random.nextInt(10) < tenthsCopied ? x[row] : y[row]);
    x[2] = 2;
    PairTest pair = Frames.pair(Frames.of(column(x, true), column(y, true)));
    Coefficients coefficients = Objects.requireNonNull(pair.coefficients());
    PairViews views = pair.views();
    double[] tails = Arrays.copyOf(views.logP, PairViews.STRATA);
    views.negligible = GlobalTest.negligible(40 - Arrays.stream(tails).min().orElseThrow());
    coefficients.judge(views);
    assertThat(views.logP).startsWith(tails);
    views.negligible = GlobalTest.negligible(10.0 * n + 100);
    coefficients.judge(views);
    assertThat(views.logP).startsWith(new double[tails.length]);
  }

  @Test
  void shufflesKeepStrataGroupsAndGaps() {
    int[] rows = IntStream.range(0, 12).toArray();
    int[] gappy = {0, -1, 2, 3, 4, 5, 6, 7, -1, 9, 10, 11};
    List<Variable> table =
        Stream.of(rows, rows, rows, rows, rows, gappy).map(level -> column(level, true)).toList();
    NullScheme scheme = new NullScheme(table, new int[] {0, 0, 0, 1, 1, 2}, new int[] {0, 5, 12});
    int[][] copy =
        scheme.shuffle(Seeds.SCORE_SHUFFLE.stream(1, 0)).stream()
            .map(Variable::level)
            .toArray(int[][]::new);
    assertThat(copy[0]).containsExactly(IntStream.range(0, 12).toArray());
    assertThat(copy[3]).containsExactly(copy[4]).isNotEqualTo(rows);
    assertThat(Arrays.copyOf(copy[3], 5)).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    assertThat(copy[5]).containsExactlyInAnyOrder(gappy).isNotEqualTo(gappy);
    assertThat(new int[] {copy[5][1], copy[5][8]}).containsOnly(Variable.GAP);
  }

  /** In memory such a group goes by its rows' Gram matrix, and merged sums by its pairs. */
  @Test
  void aGroupWiderThanItsRowsHasTheSameLinksEitherWay() {
    Random random = new Random(1);
    int n = 24;
    int[][] x = new int[40][n];
    for (int row = 0; row < n; row++) {
      for (int j = 0; j < x.length; j++) {
        double u = j > 0 && random.nextBoolean() ? (row + 0.5) / n : random.nextDouble();
        x[j][row] = random.nextInt(10) == 0 ? -1 : (int) (u * u * (2 + j % 9));
      }
    }
    Variable[] columns =
        Arrays.stream(x).map(level -> column(level, true)).toArray(Variable[]::new);
    Frame frame =
        Frames.of(columns)
            .with(List.of(columns), IntStream.range(0, 40).map(j -> Math.min(j, 1)).toArray());
    Conditioner left = new Conditioner(frame, 2, false, Job.on(1));
    WithinGroupInflation.Member[] members =
        IntStream.range(0, 40)
            .mapToObj(j -> WithinGroupInflation.Member.of(left.column(j), j % 3 - 1))
            .toArray(WithinGroupInflation.Member[]::new);
    WithinGroupInflation byPairs =
        WithinGroupInflation.of(
            members,
            frame.group(),
            n - 1,
            (i, j) -> WithinGroupInflation.products(left.column(i), left.column(j), null),
            JOB);
    assertThat(byPairs.trendVariance()).isGreaterThan(1.5);
    assertThat(WithinGroupInflation.of(frame, j -> j % 3 - 1, JOB))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-5 * b, Double.class)
        .isEqualTo(byPairs);
  }

  /** Shuffled copies take short cuts, with kept laws. Three strata of three have 216 shuffles. */
  @ParameterizedTest
  @CsvSource({"false", "true"})
  void theShuffleThatRestoresTheDataHasItsStatistic(boolean gaps) {
    Random random = new Random(3);
    Variable[] columns =
        IntStream.range(0, 6)
            .mapToObj(j -> column(Frames.levels(9, 2 + 3 * j, gaps && j % 3 == 0, random), true))
            .toArray(Variable[]::new);
    Frame frame =
        Frames.of(columns)
            .with(List.of(columns), new int[] {0, 0, 1, 0, 1, 1})
            .within(column(IntStream.range(0, 9).map(row -> row / 3).toArray(), false));
    GlobalTest test = new GlobalTest(frame, JOB);
    double statistic = test.read(pair -> {}, JOB).statistic();
    assertThat(
            test.shuffled(1_500, 1, JOB).stream()
                .mapToDouble(copy -> Math.abs(copy.statistic() - statistic))
                .min()
                .orElseThrow())
        .isLessThan(1e-10);
  }
}
