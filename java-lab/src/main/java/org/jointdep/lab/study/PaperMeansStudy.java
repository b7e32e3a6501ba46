package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.STANDARD_ERRORS;
import static org.jointdep.lab.study.Simulation.scaled;
import static org.jointdep.lab.study.Simulation.summary;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jointdep.IndexResult;
import org.jointdep.JointDep;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Cases;
import org.jointdep.lab.sample.CsvRow;

/** The paper's means of I and I* for three columns. */
final class PaperMeansStudy {
  private static final int PAPER_SAMPLES = 1_000;
  private static final double ROUNDING = 0.0005;

  private PaperMeansStudy() {}

  static Page run(double scale) {
    int samples = scaled(2_000, scale);
    Table table =
        new Table("", "Case", "n", "Mean I", "Paper", "Margin", "Mean I*", "Paper", "Margin");
    for (CsvRow row : CsvRow.read("fixtures/published-index-means.csv")) {
      String name = row.text("family") + " " + row.text("parameters");
      int n = row.integer("n");
      List<IndexResult> results =
          new Simulation(name, Cases.named(name + " d=3"), n, samples)
              .run((data, options) -> JointDep.aukIndex(data, options.withCalibrate(false)));
      Cell index = Cell.of(summary(results, IndexResult::index), row.number("mean_index"));
      Cell starred =
          Cell.of(summary(results, IndexResult::standardized), row.number("mean_standardized"));
      table.add(
          Mark.of(index.agrees() && starred.agrees()),
          name,
          n,
          fixed(index.ours(), 4),
          fixed(index.paper(), 3),
          fixed(index.allowed(), 4),
          fixed(starred.ours(), 4),
          fixed(starred.paper(), 3),
          fixed(starred.allowed(), 4));
    }
    String method =
        """
        Each row averages I and I* over %s samples of three columns, beside the means of %s samples that Afendras,
        Markatou and Vexler published. The margin is %d standard errors of the difference, plus the paper's rounding.
        [The corrections](../paper.md) discuss what lies beyond it.
        """
            .formatted(count(samples), count(PAPER_SAMPLES), STANDARD_ERRORS);
    return new Page("The paper's index means", method, table);
  }

  private record Cell(double ours, double paper, double allowed) {
    static Cell of(SummaryStatistics values, double paper) {
      double error = Math.sqrt(values.getVariance() * (1.0 / values.getN() + 1.0 / PAPER_SAMPLES));
      return new Cell(values.getMean(), paper, STANDARD_ERRORS * error + ROUNDING);
    }

    boolean agrees() {
      return Math.abs(ours - paper) <= allowed;
    }
  }
}
