package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.List;
import org.jointdep.JointDep;
import org.jointdep.Method;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Cases;
import org.jointdep.lab.sample.CsvRow;

/** The omnibus test's power, beside recorded figures for two other packages. */
final class PowerStudy {
  private static final int SHORTFALL = 5;

  /** The error of a difference between rates from 1,000 and 500 samples is up to 2.7 points. */
  private static final int CLEAR_LEAD = 5;

  private PowerStudy() {}

  static Page run(double scale) {
    int samples = scaled(1_000, scale);
    Table table =
        new Table(
            "", "Case", "n", "`omnibus`, %", "`auk`, %", "dHSIC†, %", "multivariance†, %", "Ahead");
    for (CsvRow row : CsvRow.read("fixtures/power.csv")) {
      String name = row.text("case");
      Simulation simulation = new Simulation(name, Cases.named(name), row.integer("n"), samples);
      double omnibus = power(simulation, Method.OMNIBUS);
      int target = row.integer("omnibus_percent") - SHORTFALL;
      int dhsic = row.integer("dhsic_percent");
      int multivariance = row.integer("multivariance_percent");
      table.add(
          Mark.of(omnibus >= target),
          name,
          simulation.n(),
          fixed(omnibus, 1),
          fixed(power(simulation, Method.AUK), 1),
          dhsic,
          multivariance,
          ahead(omnibus, dhsic, multivariance));
    }
    String method =
        """
        Each row is the share of %s samples rejected at 5%%, with the default seed and permutations. Untied samples of one
        shape then share their shuffles, whose Monte Carlo error moves a rate by a few points. † These figures were recorded
        on other samples, from the R packages dHSIC (99 permutations) and multivariance (500 samples). "Ahead" compares
        `omnibus` with those two; a lead under %d points is narrow, since Monte Carlo error could explain it.
        """
            .formatted(count(samples), CLEAR_LEAD);
    return new Page("The power of the omnibus test", method, table);
  }

  static String ahead(double omnibus, double dhsic, double multivariance) {
    if (omnibus >= Math.max(dhsic, multivariance)) {
      return lead("`omnibus`", omnibus - Math.max(dhsic, multivariance));
    }
    if (omnibus < Math.min(dhsic, multivariance)) {
      return lead("dHSIC", dhsic - omnibus)
          + " and "
          + lead("multivariance", multivariance - omnibus);
    }
    return dhsic > omnibus
        ? lead("dHSIC", dhsic - omnibus)
        : lead("multivariance", multivariance - omnibus);
  }

  private static String lead(String name, double points) {
    return points < CLEAR_LEAD ? name + " (narrowly)" : name;
  }

  private static double power(Simulation simulation, Method method) {
    List<Double> pValues =
        simulation.run(
            (data, options) -> JointDep.aukTest(data, options.withMethod(method)).pValue());
    return percent(pValues, p -> p <= 0.05);
  }
}
