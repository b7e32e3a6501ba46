package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.scaled;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Cases;
import org.jointdep.lab.sample.CsvRow;
import org.jointdep.lab.sample.Scale;

/** The bias of the calibrated index of untied data, and the coverage of its interval. */
final class CalibrationStudy {
  private static final double EXTRA_BIAS = 0.015;
  private static final int LEAST_COVERAGE = 87;
  private static final int LEAST_WHEN_UNEQUAL = 90;
  private static final int LEAST_MEAN_COVERAGE = 93;
  private static final double TOLERANCE = 0.01;

  private CalibrationStudy() {}

  static Page run(double scale) {
    int samples = scaled(400, scale);
    Table cases = Accuracy.table("Small samples", "Case", "n");
    SummaryStatistics coverages = new SummaryStatistics();
    for (CsvRow row : CsvRow.read("fixtures/calibration-cases.csv")) {
      String name = row.text("case");
      int n = row.integer("n");
      Accuracy found =
          Accuracy.of(new Simulation(name, Cases.named(name), n, samples), 1, row.number("truth"));
      double allowed = Math.abs(row.number("mean") - found.truth()) + EXTRA_BIAS;
      boolean near = Math.abs(found.mean() - found.truth()) <= allowed;
      found.addTo(cases, near && found.coverage() >= LEAST_COVERAGE, name, n);
      coverages.addValue(found.coverage());
    }
    Table overall = new Table("", "Cases", "Mean coverage, %");
    overall.add(
        Mark.of(coverages.getMean() >= LEAST_MEAN_COVERAGE),
        coverages.getN(),
        fixed(coverages.getMean(), 1));
    int few = scaled(5, scale);
    Table large = Accuracy.table("200,000 rows, " + few + " samples", "Case");
    for (double rho : new double[] {0.05, 0.6}) {
      String name = "normal " + rho + " d=4";
      Accuracy found =
          Accuracy.of(new Simulation(name, Scale.CONTINUOUS.law(4, rho), 200_000, few), 0, rho);
      found.addTo(large, Math.abs(found.mean() - rho) + 2 * found.deviation() <= TOLERANCE, name);
    }
    String method =
        """
        Each small case has %s untied samples, analysed at the default seed, with 95%% intervals. The truth is the
        population's I*. Tied data have [their own page](ties.md).

        Under unequal correlations, `groups=2` stands for two independent copies of the columns, and `free=3` adds three
        independent ones. In a `chain`, columns k apart have correlation ρᵏ. These truths were integrated over 131,072 rows,
        with each orthant's chance by quadrature, a closed form or, for chains, importance sampling. For cut columns the
        truth is that of the uncut ones. The correction's constants were set on other cases, except for the interval's
        least stretch, which was chosen on all rows of that table but the last three.
        """
            .formatted(count(samples));
    return new Page("The calibrated index", method, cases, overall, unequal(scale), large);
  }

  private static Table unequal(double scale) {
    Table table = Accuracy.table("Unequal correlations", "Case", "n", "Samples");
    for (CsvRow row : CsvRow.read("fixtures/unequal-cases.csv")) {
      String name = row.text("case");
      int n = row.integer("n");
      int samples = scaled(row.integer("samples"), scale);
      Simulation simulation = new Simulation(name, Cases.named(name), n, samples);
      Accuracy found = Accuracy.of(simulation, 0, row.number("truth"));
      found.addTo(table, found.coverage() >= LEAST_WHEN_UNEQUAL, name, count(n), samples);
    }
    return table;
  }
}
