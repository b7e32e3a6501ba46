package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;
import static org.jointdep.lab.study.Simulation.summary;

import java.util.List;
import org.jointdep.IndexResult;
import org.jointdep.JointDep;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Law;
import org.jointdep.lab.sample.Scale;

/** The calibrated index where the distance of the plain areas would not rise with ρ. */
final class SparseStudy {
  private static final int LEAST_COVERAGE = 87;

  private record Shape(Scale kind, int n, int d) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(Scale.CONTINUOUS, 200, 10),
          new Shape(Scale.CONTINUOUS, 100, 13),
          new Shape(Scale.FIVE_LEVEL, 100, 7),
          new Shape(Scale.BINARY, 200, 5),
          new Shape(Scale.BINARY, 200, 7),
          new Shape(Scale.BINARY, 6_000, 6),
          new Shape(Scale.MOSTLY_ZERO, 100, 6));

  private SparseStudy() {}

  static Page run(double scale) {
    int samples = scaled(100, scale);
    Table table =
        new Table("", "Columns", "n", "d", "ρ", "Mean", "SD", "Coverage, %", "Mean width");
    for (Shape shape : SHAPES) {
      for (double rho : new double[] {0, 0.3, 0.6, 0.9}) {
        addRow(table, shape.kind.label(), shape.kind.law(shape.d, rho), shape, rho, samples);
      }
    }
    for (int d = 3; d <= 5; d++) {
      for (double rho : new double[] {0.7, 0.8, 0.95, 0.99}) {
        Law law = Scale.CONTINUOUS.law(d, rho).map(z -> Math.rint(4 * z));
        addRow(table, "rounded to ¼ SD", law, new Shape(Scale.CONTINUOUS, 200, d), rho, samples);
      }
    }
    String method =
        """
        These shapes are calibrated on the logarithms of the areas; the rounded ones from about ρ = 0.72. Each row has %s
        samples, made from normals whose correlations are all ρ, with every second column negated. It passes when the
        95%% interval holds ρ at least %d%% of the time. 6,000 rows are calibrated in blocks.
        """
            .formatted(count(samples), LEAST_COVERAGE);
    return new Page("The calibrated index of many or coarse columns", method, table);
  }

  private static void addRow(
      Table table, String label, Law law, Shape shape, double rho, int samples) {
    List<IndexResult> results =
        new Simulation(label + shape.d + " " + rho, law.mixedSigns(), shape.n, samples)
            .withSharedSeeds(JointDep::aukIndex);
    double coverage =
        percent(results, r -> r.interval().low() <= rho && rho <= r.interval().high());
    table.add(
        Mark.of(coverage >= LEAST_COVERAGE),
        label,
        shape.n,
        shape.d,
        rho,
        fixed(summary(results, IndexResult::calibrated).getMean(), 3),
        fixed(summary(results, IndexResult::calibrated).getStandardDeviation(), 3),
        fixed(coverage, 1),
        fixed(summary(results, r -> r.interval().high() - r.interval().low()).getMean(), 3));
  }
}
