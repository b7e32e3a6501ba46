package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.List;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Method;
import org.jointdep.Options;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Scale;

/** How often the permutation tests reject independent columns. */
final class LevelStudy {
  private static final int PERMUTATIONS = 99;
  private static final double LEAST = 3.4;
  private static final double MOST = 6.6;
  private static final int[][] SHAPES = {
    {2, 20}, {2, 200}, {3, 20}, {3, 200}, {6, 20}, {6, 200}, {10, 50}, {3, 6_000}
  };

  private LevelStudy() {}

  private record PValues(double omnibus, double auk) {}

  static Page run(double scale) {
    int samples = scaled(2_000, scale);
    Table table = new Table("", "d", "n", "Columns", "`omnibus`, %", "`auk`, %", "Target, %");
    for (int[] shape : SHAPES) {
      int d = shape[0];
      int n = shape[1];
      for (Scale kind : Scale.values()) {
        List<PValues> results =
            new Simulation("level " + kind.label() + d, kind.law(d, 0), n, samples)
                .withOwnSeeds(LevelStudy::test);
        double omnibus = percent(results, p -> p.omnibus() <= 0.05);
        double auk = percent(results, p -> p.auk() <= 0.05);
        boolean tied = kind != Scale.CONTINUOUS;
        table.add(
            Mark.of(Math.max(omnibus, auk) <= MOST && (tied || Math.min(omnibus, auk) >= LEAST)),
            d,
            n,
            kind.label(),
            fixed(omnibus, 2),
            fixed(auk, 2),
            tied ? "at most " + MOST : LEAST + " to " + MOST);
      }
    }
    String method =
        """
        Each row is the share of %s samples of independent columns with a p-value of at most 0.05, from %d permutations
        and a seed of the sample's own. Binary columns are 27%% ones, a sample with a constant column is drawn again, and
        6,000 rows are tested in blocks. Ties can make an exact test conservative, so only continuous columns have a
        lower target.
        """
            .formatted(count(samples), PERMUTATIONS);
    return new Page("The level of the tests", method, table);
  }

  private static PValues test(Data data, Options options) {
    Options few = options.withPermutations(PERMUTATIONS);
    return new PValues(
        JointDep.aukTest(data, few).pValue(),
        JointDep.aukTest(data, few.withMethod(Method.AUK)).pValue());
  }
}
