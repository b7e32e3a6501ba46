package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.scaled;
import static org.jointdep.lab.study.Simulation.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jointdep.Data;
import org.jointdep.IndexResult;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Draws;
import org.jointdep.lab.sample.Scale;

/** How far the seed moves the calibrated index of one data set. */
final class SeedStudy {
  private static final int ROWS = 200;
  private static final double JUDGED_ABOVE = 0.2;
  private static final double MOST_DEVIATION = 0.005;

  private SeedStudy() {}

  static Page run(double scale) {
    int seeds = scaled(40, scale);
    Table table = new Table("", "d", "Columns", "ρ", "Mean", "SD over seeds");
    for (int d : new int[] {2, 3, 4, 6}) {
      for (Scale kind : List.of(Scale.CONTINUOUS, Scale.FIVE_LEVEL, Scale.BINARY)) {
        for (double rho : new double[] {0.3, 0.5, 0.8}) {
          Data data =
              Data.ofColumns(kind.law(d, rho).sample(ROWS, new Draws(kind.label() + rho, d)));
          SummaryStatistics estimates = overSeeds(data, seeds);
          double deviation = estimates.getStandardDeviation();
          table.add(
              estimates.getMean() > JUDGED_ABOVE
                  ? Mark.of(deviation <= MOST_DEVIATION)
                  : Mark.NO_TARGET,
              d,
              kind.label(),
              rho,
              fixed(estimates.getMean(), 3),
              fixed(deviation, 4));
        }
      }
    }
    String method =
        """
        Each row is one sample of %d rows, made from normals whose correlations are all ρ, and its calibrated index
        under the seeds 1 to %d.
        """
            .formatted(ROWS, seeds);
    return new Page("The effect of the seed", method, table);
  }

  private static SummaryStatistics overSeeds(Data data, int seeds) {
    List<IndexResult> results =
        IntStream.rangeClosed(1, seeds)
            .parallel()
            .mapToObj(
                seed -> JointDep.aukIndex(data, Options.defaults().withThreads(1).withSeed(seed)))
            .toList();
    return summary(results, IndexResult::calibrated);
  }
}
