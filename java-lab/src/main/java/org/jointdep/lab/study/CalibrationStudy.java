package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.SHARED_SEEDS;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;
import static org.jointdep.lab.study.Simulation.summary;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jointdep.Data;
import org.jointdep.IndexResult;
import org.jointdep.JointDep;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Cases;
import org.jointdep.lab.sample.CsvRow;
import org.jointdep.lab.sample.Scale;

/** The bias of the calibrated index and the coverage of its interval. */
final class CalibrationStudy {
  private static final double EXTRA_BIAS = 0.015;
  private static final int LEAST_COVERAGE = 87;
  private static final int LEAST_MEAN_COVERAGE = 93;
  private static final double TOLERANCE = 0.01;

  private CalibrationStudy() {}

  static Page run(double scale) {
    int samples = scaled(400, scale);
    Table cases =
        new Table(
            "Small samples",
            "Case",
            "n",
            "Truth",
            "Mean",
            "Allowed bias",
            "SD",
            "Coverage, %",
            "Mean width");
    SummaryStatistics coverages = new SummaryStatistics();
    for (CsvRow row : CsvRow.read("fixtures/calibration-targets.csv")) {
      coverages.addValue(addCase(cases, row, samples));
    }
    Table others = new Table("Other checks", "Check", "Found", "Target");
    others.add(
        Mark.of(coverages.getMean() >= LEAST_MEAN_COVERAGE),
        "Mean coverage of the rows above, %",
        fixed(coverages.getMean(), 1),
        "at least " + LEAST_MEAN_COVERAGE);
    addManyRows(others, 0.05, scaled(5, scale));
    addManyRows(others, 0.6, scaled(5, scale));
    IndexResult liver = JointDep.aukIndex(Data.ofColumns(CsvRow.liver()));
    addNear(others, "Liver data, estimate", liver.calibrated(), 0.655, TOLERANCE);
    // The interval's ends are recorded to two decimals, and rest on the simulations' tails.
    addNear(others, "Liver data, lower end", liver.interval().low(), 0.58, 2 * TOLERANCE);
    addNear(others, "Liver data, upper end", liver.interval().high(), 0.72, 2 * TOLERANCE);
    String method =
        """
        Each case has %s samples, analysed with %d seeds in turn. It passes when the mean estimate is no further from
        the truth than a prototype's was, plus %s, and the 95%% interval holds the truth at least %d%% of the time. Where
        no population value is known, the truth is the median of the prototype's estimates.
        """
            .formatted(count(samples), SHARED_SEEDS, EXTRA_BIAS, LEAST_COVERAGE);
    return new Page("The calibrated index", method, cases, others);
  }

  /** Returns the coverage. */
  private static double addCase(Table table, CsvRow row, int samples) {
    String name = row.text("case");
    int n = row.integer("n");
    double truth = row.number("truth");
    List<IndexResult> results =
        new Simulation(name, Cases.named(name), n, samples).withSharedSeeds(JointDep::aukIndex);
    SummaryStatistics estimates = summary(results, IndexResult::calibrated);
    double allowed = Math.abs(row.number("mean") - truth) + EXTRA_BIAS;
    double coverage =
        percent(results, r -> r.interval().low() <= truth && truth <= r.interval().high());
    double width = summary(results, r -> r.interval().high() - r.interval().low()).getMean();
    table.add(
        Mark.of(Math.abs(estimates.getMean() - truth) <= allowed && coverage >= LEAST_COVERAGE),
        name,
        n,
        row.text("truth"),
        fixed(estimates.getMean(), 3),
        fixed(allowed, 3),
        fixed(estimates.getStandardDeviation(), 3),
        fixed(coverage, 1),
        fixed(width, 3));
    return coverage;
  }

  private static void addManyRows(Table table, double rho, int samples) {
    List<IndexResult> results =
        new Simulation("many rows " + rho, Scale.CONTINUOUS.law(4, rho), 200_000, samples)
            .withOwnSeeds(JointDep::aukIndex);
    SummaryStatistics estimates = summary(results, IndexResult::calibrated);
    double worst =
        rho - estimates.getMin() > estimates.getMax() - rho
            ? estimates.getMin()
            : estimates.getMax();
    addNear(
        table, "Normal, 200,000 × 4, the worst of " + samples + " samples", worst, rho, TOLERANCE);
  }

  private static void addNear(
      Table table, String check, double found, double target, double tolerance) {
    table.add(
        Mark.of(Math.abs(found - target) <= tolerance),
        check,
        fixed(found, 4),
        target + " ± " + tolerance);
  }
}
