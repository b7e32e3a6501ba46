package org.jointdep.internal.score;

import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.run.Job;
import org.jspecify.annotations.Nullable;

/**
 * The score test once other columns are allowed for: the trend and curve views of what a regression
 * leaves of the scores. Nothing can be shuffled, so its p-value comes from the formula.
 */
public final class GivenTest {
  /** What is left of the columns. Threads share it. */
  public interface Leftovers {
    /** A pair, or null if it cannot be tested. */
    @Nullable Blocks pair(int first, int second);

    /** The correlation of two columns' first residual scores. */
    double correlation(int first, int second);
  }

  /** What is left of a pair. */
  public interface Blocks {
    /** The log p-value of the first j by the first k residual scores. */
    double logP(int j, int k);

    /** A number with the sign of the trend. */
    double trend();
  }

  private GivenTest() {}

  /** Tests the columns; {@code group} is each one's group, or its own number. */
  public static Outcome run(List<Variable> columns, int[] group, Leftovers left, Job job) {
    int d = columns.size();
    Basis[] bases = new Basis[d];
    Arrays.setAll(
        bases,
        j -> new Basis(ScoreTest.coded(columns.get(j), 1).counts(), columns.get(j).ordered()));
    Links links =
        Links.of(
            bases,
            group,
            columns.get(0).rows() - 1.0,
            members ->
                Links.offDiagonal(
                    bases,
                    members,
                    (worker, i, j) -> new double[] {left.correlation(i, j), 0},
                    job.part(0, 2)));
    Evidence[] parts = new Evidence[d];
    job.part(1, 2)
        .forEach(
            d,
            (worker, i) -> {
              parts[i] = new Evidence(true);
              for (int j = i + 1; j < d; j++) {
                job.checkpoint();
                Blocks pair = group[i] == group[j] ? null : left.pair(i, j);
                if (pair != null) {
                  parts[i].addPair(i, j, views(pair, bases[i].directed && bases[j].directed), 0);
                }
              }
            });
    return Arrays.stream(parts).reduce(Evidence::merge).orElseThrow().outcome(links);
  }

  private static PairViews views(Blocks pair, boolean ordered) {
    PairViews views = new PairViews();
    views.clear();
    for (int view = 2; view >= 0; view--) {
      views.logP[PairViews.CURVES + view] = pair.logP(1, 2 << view);
      views.logP[PairViews.REVERSE_CURVES + view] = pair.logP(2 << view, 1);
    }
    views.logP[PairViews.TREND] = pair.logP(1, 1);
    views.excess(Tails.chiSquareQuantile(views.logP[PairViews.TREND]), SquaresLaw.chiSquare(1));
    views.directed = ordered;
    views.trend = ordered ? pair.trend() : Double.NaN;
    return views;
  }
}
