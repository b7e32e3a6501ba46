package org.jointdep.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointdep.internal.score.PlainScores.dot;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sums against plain loops, and special cases against R 4.2.2. */
class PairTest {
  private static final int W = Basis.STRIDE;

  /** The sizes reach all three of the kernel's routes: by row, by level and by cell. */
  @Property(tries = 80, seed = "2718")
  void aPairsSumsAreThoseOfThePlainLoop(
      @ForAll @IntRange(min = 10, max = 900) int n,
      @ForAll @IntRange(min = 2, max = 256) int levels,
      @ForAll boolean gaps,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] x = column(n, levels, gaps, random);
    int[] y = column(n, 2 + random.nextInt(levels), gaps, random);
    Basis a = basis(x, true);
    Basis b = basis(y, true);
    PairSums sums = new PairSums(a, b);
    new PairKernel().add(a, x, b, y, 0, n, sums);
    List<double[]> left = PlainScores.of(x);
    List<double[]> right = PlainScores.of(y);
    int[] shared = IntStream.range(0, n).filter(row -> x[row] >= 0 && y[row] >= 0).toArray();
    assertThat(sums.left.n).isEqualTo(shared.length);
    for (int i = 0; i < left.size(); i++) {
      for (int j = 0; j < right.size(); j++) {
        if (i == 0 || j == 0 || (i < 6 && j < 6)) {
          assertThat(sums.cross[i * W + j]).isCloseTo(dot(left.get(i), right.get(j)), within(1e-5));
        }
      }
      double[] centred = centred(left.get(i), shared);
      assertThat(sums.left.scatter(i, 0))
          .isCloseTo(dot(centred, centred(left.get(0), shared)), within(1e-5));
      assertThat(sums.left.centredCubes(i))
          .isCloseTo(Arrays.stream(centred).map(v -> v * v * v).sum(), within(1e-4));
    }
  }

  @Property(tries = 20, seed = "2718")
  void theTermsSumsAreThoseOfThePlainLoop(
      @ForAll boolean gaps, @ForAll boolean grouped, @ForAll long seed) {
    Random random = new Random(seed);
    int n = 700;
    int[][] x = new int[5][];
    Arrays.setAll(x, j -> column(n, 2 + 9 * j, gaps && j % 2 == 0, random));
    int[] group = grouped ? new int[] {0, 1, 0, 1, 0} : new int[] {0, 1, 2, 3, 4};
    Layout layout =
        new Layout(Arrays.stream(x).map(v -> basis(v, true)).toArray(Basis[]::new), group, n, 1);
    TermSums sums = new TermSums(layout);
    new TermKernel(layout).add(x, 0, 0, n, sums, true);
    assertThat(layout.terms).hasSize(grouped ? 15 : gaps ? 16 : 16 + 10 * 27);
    compareTerms(layout, x, sums);
  }

  /** Many columns go four at a time, and many rows in parts. */
  @ParameterizedTest
  @CsvSource({"7, 13001", "12, 9000"})
  void longAndWideTablesHaveThoseSumsOnAnyThreads(int d, int n) {
    Random random = new Random(1);
    int[][] x = new int[d][];
    Arrays.setAll(x, j -> column(n, 2 + 9 * j, j == d - 2, random));
    Basis[] bases = Arrays.stream(x).map(v -> basis(v, true)).toArray(Basis[]::new);
    Layout layout = new Layout(bases, IntStream.range(0, d).toArray(), n, 1);
    TermSums[] sums = {new TermSums(layout), new TermSums(layout)};
    for (int k = 0; k < 2; k++) {
      new RowSums(layout, x, new int[] {0, n}).addTerms(0, sums[k], Job.on(1 + 2 * k));
    }
    compareTerms(layout, x, sums[0]);
    assertThat(sums[0].rows).isEqualTo(n);
    assertThat(sums[1].total).isEqualTo(sums[0].total);
    assertThat(sums[1].powers).isEqualTo(sums[0].powers);
  }

  private static void compareTerms(Layout layout, int[][] x, TermSums sums) {
    List<List<double[]>> scores = Arrays.stream(x).map(PlainScores::of).toList();
    for (int t = 0; t < sums.total.length; t++) {
      double[] product = new double[x[0].length];
      Arrays.fill(product, 1);
      for (int feature : layout.terms.get(t).features) {
        List<double[]> own = scores.get(feature / Term.DEPTH);
        int k = feature % Term.DEPTH;
        Arrays.setAll(product, row -> k < own.size() ? product[row] * own.get(k)[row] : 0);
      }
      assertThat(sums.total[t]).isCloseTo(Arrays.stream(product).sum(), within(1e-6));
    }
  }

  /** Shuffles skip the tails of a pair whose squares are few, on the strength of this bound. */
  @Property(tries = 300, seed = "2718")
  void aNegligiblePairHasNoMemberWithinFortyOfTheStatistic(
      @ForAll @IntRange(min = 5, max = 400) int n,
      @ForAll @IntRange(min = 2, max = 256) int levels,
      @ForAll @IntRange(max = 10) int tenthsCopied,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] x = column(n, levels, false, random);
    int[] y = column(n, levels, false, random);
    Arrays.setAll(y, row -> random.nextInt(10) < tenthsCopied ? x[row] : y[row]);
    Layout layout =
        new Layout(new Basis[] {basis(x, true), basis(y, true)}, new int[] {0, 1}, n, 1);
    Assume.that(layout.varies(0) && layout.varies(1));
    Pair pair = new Pair(layout, 0, 1, new RowSums(layout, new int[][] {x, y}, new int[] {0, n}));
    PairViews views = new PairViews();
    pair.judge(pair.cross, pair.firsts, views);
    double[] tails = Arrays.copyOf(views.logP, PairViews.STRATA);
    views.negligible = ScoreTest.negligible(40 - Arrays.stream(tails).min().orElseThrow());
    pair.judge(pair.cross, pair.firsts, views);
    assertThat(views.logP).startsWith(tails);
    views.negligible = ScoreTest.negligible(10.0 * n + 100);
    pair.judge(pair.cross, pair.firsts, views);
    assertThat(views.logP).startsWith(new double[tails.length]);
  }

  /** The expected value is chisq.test of HairEyeColor summed over sex. */
  @Test
  void twoUnorderedColumnsGivePearsonsChiSquare() {
    int[] counts = {68, 20, 15, 5, 119, 84, 54, 29, 26, 17, 14, 14, 7, 94, 10, 16};
    int[] cell = cells(counts);
    int[] hair = Arrays.stream(cell).map(c -> c / 4).toArray();
    int[] eye = Arrays.stream(cell).map(c -> c % 4).toArray();
    PairViews views = views(hair, eye, false, new int[] {0, cell.length});
    SquaresLaw law =
        SquaresLaw.of(
            Span.ofCategories(new long[] {108, 286, 71, 127}),
            Span.ofCategories(new long[] {220, 215, 93, 64}));
    assertThat(law.mean() + views.excess * Math.sqrt(law.variance()))
        .isCloseTo(138.289841626 * 591 / 592, within(1e-7));
  }

  /** The expected value is mantelhaen.test(UCBAdmissions, correct = FALSE). */
  @Test
  void binaryColumnsInStrataGiveCochranMantelHaenszel() {
    int[] cell =
        cells(
            512, 89, 313, 19, 353, 17, 207, 8, 120, 202, 205, 391, 138, 131, 279, 244, 53, 94, 138,
            299, 22, 24, 351, 317);
    int[] sex = Arrays.stream(cell).map(c -> c % 2).toArray();
    int[] admitted = Arrays.stream(cell).map(c -> c / 2 % 2).toArray();
    int[] starts =
        IntStream.rangeClosed(0, 6)
            .map(s -> (int) Arrays.stream(cell).filter(c -> c / 4 < s).count())
            .toArray();
    double trend = views(sex, admitted, true, starts).trend;
    assertThat(trend * trend).isCloseTo(1.524606660443, within(1e-9));
  }

  /** Whatever the design, a standardized sum has mean 0 and variance 1 over the shuffles. */
  @Test
  void lawsInsideStrataAreThoseOfTheShuffles() {
    Random random = new Random(1);
    int n = 120;
    int[] starts = IntStream.rangeClosed(0, n / 6).map(s -> 6 * s).toArray();
    int[] x = IntStream.range(0, n).map(row -> row / 40 + random.nextInt(3)).toArray();
    int[] y = IntStream.range(0, n).map(row -> row / 60 + random.nextInt(3)).toArray();
    NullScheme scheme = new NullScheme(new int[][] {x, y}, new int[] {0, 1}, starts);
    int[][] copy = scheme.copy();
    for (boolean ordered : new boolean[] {true, false}) {
      double[] excess = new double[3000];
      for (int k = 0; k < excess.length; k++) {
        scheme.shuffle(Seeds.SCORE_SHUFFLE.stream(1, k), copy, j -> {});
        excess[k] = views(copy[0], copy[1], ordered, starts).excess;
      }
      assertThat(Arrays.stream(excess).sum() / excess.length).isCloseTo(0, within(0.06));
      assertThat(dot(excess, excess) / excess.length).isCloseTo(1, within(0.18));
    }
  }

  @Test
  void shufflesKeepStrataGroupsAndGaps() {
    int[] rows = IntStream.range(0, 12).toArray();
    int[] gappy = {0, -1, 2, 3, 4, 5, 6, 7, -1, 9, 10, 11};
    int[][] table = {rows, rows, rows, rows, rows, gappy};
    NullScheme scheme = new NullScheme(table, new int[] {0, 0, 0, 1, 1, 2}, new int[] {0, 5, 12});
    int[][] copy = scheme.copy();
    scheme.shuffle(Seeds.SCORE_SHUFFLE.stream(1, 0), copy, j -> {});
    assertThat(copy[0]).containsExactly(IntStream.range(0, 12).toArray());
    assertThat(copy[3]).containsExactly(copy[4]).isNotEqualTo(rows);
    assertThat(Arrays.copyOf(copy[3], 5)).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    assertThat(copy[5]).containsExactlyInAnyOrder(gappy).isNotEqualTo(gappy);
    assertThat(new int[] {copy[5][1], copy[5][8]}).containsOnly(Variable.GAP);
  }

  private static PairViews views(int[] x, int[] y, boolean ordered, int[] starts) {
    Basis[] bases = {basis(x, ordered), basis(y, ordered)};
    Layout layout = new Layout(bases, new int[] {0, 1}, x.length, starts.length - 1);
    Pair pair = new Pair(layout, 0, 1, new RowSums(layout, new int[][] {x, y}, starts));
    PairViews views = new PairViews();
    assertThat(pair.judge(pair.cross, pair.firsts, views)).isTrue();
    return views;
  }

  private static int[] cells(int... counts) {
    return IntStream.range(0, counts.length)
        .flatMap(cell -> IntStream.range(0, counts[cell]).map(k -> cell))
        .toArray();
  }

  private static Basis basis(int[] level, boolean ordered) {
    int levels = Arrays.stream(level).max().orElseThrow() + 1;
    return new Basis(new Variable(level, levels, ordered).counts(), ordered);
  }

  /** The first two rows make sure that it varies. */
  private static int[] column(int n, int levels, boolean gaps, Random random) {
    return IntStream.range(0, n)
        .map(row -> row < 2 ? row : gaps && random.nextInt(5) == 0 ? -1 : random.nextInt(levels))
        .toArray();
  }

  private static double[] centred(double[] score, int[] rows) {
    double mean = Arrays.stream(rows).mapToDouble(row -> score[row]).average().orElseThrow();
    return Arrays.stream(rows).mapToDouble(row -> score[row] - mean).toArray();
  }
}
