package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.List;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Scale;

/** The calibrated index where columns are many for the rows, or many and coarse. */
final class SparseStudy {
  private static final int LEAST_COVERAGE = 87;

  private record Shape(Scale kind, int n, int d) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(Scale.CONTINUOUS, 200, 10),
          new Shape(Scale.CONTINUOUS, 100, 13),
          new Shape(Scale.FIVE_LEVEL, 100, 7),
          new Shape(Scale.BINARY, 200, 7),
          new Shape(Scale.BINARY, 100, 10),
          new Shape(Scale.MOSTLY_ZERO, 100, 6));

  private SparseStudy() {}

  static Page run(double scale) {
    int samples = scaled(100, scale);
    Table table = Accuracy.table("", "Columns", "n", "d");
    for (Shape shape : SHAPES) {
      for (double rho : new double[] {0, 0.3, 0.6, 0.9}) {
        String label = shape.kind.label();
        Simulation simulation =
            new Simulation(
                label + shape.d + " " + rho,
                shape.kind.law(shape.d, rho).mixedSigns(),
                shape.n,
                samples);
        Accuracy found = Accuracy.of(simulation, 1, rho);
        found.addTo(table, found.coverage() >= LEAST_COVERAGE, label, shape.n, shape.d);
      }
    }
    String method =
        """
        Each row has %s samples, analysed at the default seed, with 95%% intervals. They are made from normals whose
        correlations all equal the truth, with every second column negated. The shapes of 10 and 13 columns are calibrated
        on the logarithms of the areas.
        """
            .formatted(count(samples));
    return new Page("The calibrated index of many columns", method, table);
  }
}
