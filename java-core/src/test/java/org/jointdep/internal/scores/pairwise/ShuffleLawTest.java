package org.jointdep.internal.scores.pairwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointdep.internal.scores.column.PlainScores.dot;
import static org.jointdep.internal.scores.design.Frames.column;
import static org.jointdep.internal.scores.design.Frames.levels;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jointdep.internal.scores.algebra.RadixOrder;
import org.jointdep.internal.scores.column.PlainScores;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frames;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.law.SquaresLaw;
import org.junit.jupiter.api.Test;

/** The sums against plain loops, and special cases against R 4.2.2. */
class ShuffleLawTest {
  /** The sizes reach both of the sums' routes: by step and by cell. */
  @Property(tries = 80, seed = "2718")
  void aPairsCorrelationsAreThoseOfThePlainLoop(
      @ForAll @IntRange(min = 10, max = 900) int n,
      @ForAll @IntRange(min = 2, max = 256) int levels,
      @ForAll boolean gaps,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] x = levels(n, levels, gaps, random);
    int[] y = levels(n, 2 + random.nextInt(levels), gaps, random);
    PairTest test = Frames.pair(Frames.of(column(x, true), column(y, true)));
    int[] shared = IntStream.range(0, n).filter(row -> x[row] >= 0 && y[row] >= 0).toArray();
    List<double[]> left = PlainScores.of(Variable.lookUp(x, shared));
    List<double[]> right = PlainScores.of(Variable.lookUp(y, shared));
    double[][] block = Objects.requireNonNull(test.coefficients()).block(8, 8);
    assertThat(test.rows()).isEqualTo(shared.length);
    assertThat(block).hasDimensions(left.size(), right.size());
    for (int i = 0; i < left.size(); i++) {
      for (int j = 0; j < Math.min(right.size(), PairSums.across(i)); j++) {
        assertThat(block[i][j])
            .isCloseTo(dot(left.get(i), right.get(j)) / shared.length, within(1e-6));
      }
    }
  }

  /** The expected value is chisq.test of HairEyeColor summed over sex. */
  @Test
  void twoUnorderedColumnsGivePearsonsChiSquare() {
    int[] cell = cells(68, 20, 15, 5, 119, 84, 54, 29, 26, 17, 14, 14, 7, 94, 10, 16);
    Variable hair = column(Arrays.stream(cell).map(c -> c / 4).toArray(), false);
    Variable eye = column(Arrays.stream(cell).map(c -> c % 4).toArray(), false);
    SquaresLaw law =
        SquaresLaw.of(Frames.scored(hair).projection(1), Frames.scored(eye).projection(1));
    assertThat(
            law.mean()
                + Frames.pair(Frames.of(hair, eye)).views().excess * Math.sqrt(law.variance()))
        .isCloseTo(138.289841626 * 591 / 592, within(1e-7));
  }

  /** The expected value is mantelhaen.test(UCBAdmissions, correct = FALSE). */
  @Test
  void binaryColumnsInStrataGiveCochranMantelHaenszel() {
    double trend =
        fourfolds(
                512, 89, 313, 19, 353, 17, 207, 8, 120, 202, 205, 391, 138, 131, 279, 244, 53, 94,
                138, 299, 22, 24, 351, 317)
            .trend;
    assertThat(trend * trend).isCloseTo(1.524606660443, within(1e-9));
  }

  /** The expected value is mantelhaen.test(exact = TRUE) of the rabbits on its help page. */
  @Test
  void smallFourfoldTablesInStrataHaveTheExactTest() {
    PairViews views = fourfolds(0, 0, 6, 5, 3, 0, 3, 6, 6, 2, 0, 4, 5, 6, 1, 0, 2, 5, 0, 0);
    assertThat(Math.exp(views.logP[PairViews.TREND])).isCloseTo(0.03994, within(1e-5));
  }

  /** Whatever the design, a standardized sum has mean 0 and variance 1 over the shuffles. */
  @Test
  void lawsInsideStrataAreThoseOfTheShuffles() {
    Random random = new Random(1);
    int n = 120;
    Variable strata = column(IntStream.range(0, n).map(row -> row / 6).toArray(), false);
    int[] x = IntStream.range(0, n).map(row -> row / 40 + random.nextInt(3)).toArray();
    int[] y = IntStream.range(0, n).map(row -> row / 60 + random.nextInt(3)).toArray();
    for (boolean ordered : new boolean[] {true, false}) {
      double[] excess = new double[3000];
      for (int k = 0; k < excess.length; k++) {
        double[] keys =
            IntStream.range(0, n)
                .mapToDouble(row -> strata.level()[row] + random.nextDouble())
                .toArray();
        excess[k] =
            Frames.pair(
                    Frames.of(
                            column(x, ordered), column(y, ordered).select(RadixOrder.rising(keys)))
                        .within(strata))
                .views()
                .excess;
      }
      assertThat(Arrays.stream(excess).sum() / excess.length).isCloseTo(0, within(0.06));
      assertThat(dot(excess, excess) / excess.length).isCloseTo(1, within(0.18));
    }
  }

  private static PairViews fourfolds(int... counts) {
    int[] cell = cells(counts);
    IntFunction<Variable> bit =
        shift -> column(Arrays.stream(cell).map(c -> c >> shift & 1).toArray(), true);
    return Frames.pair(
            Frames.of(bit.apply(0), bit.apply(1))
                .within(column(Arrays.stream(cell).map(c -> c / 4).toArray(), false)))
        .views();
  }

  private static int[] cells(int... counts) {
    return IntStream.range(0, counts.length)
        .flatMap(cell -> IntStream.range(0, counts[cell]).map(k -> cell))
        .toArray();
  }
}
