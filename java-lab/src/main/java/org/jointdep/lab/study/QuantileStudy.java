package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.STANDARD_ERRORS;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.stream.IntStream;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.CsvRow;

/** The null law of the paper's statistic. */
final class QuantileStudy {
  /** The published table does not record its number of samples; this many is a strict guess. */
  private static final int PAPER_SAMPLES = 100_000;

  private static final double ROUNDING = 0.005;
  private static final int[] PERCENTS = {90, 95, 99};

  private QuantileStudy() {}

  static Page run(double scale) {
    int samples = scaled(200_000, scale);
    int sigmaSamples = scaled(2_000, scale);
    String method =
        """
        The quantiles of |z| for two independent columns come from %s samples, beside those of Afendras, Markatou and
        Vexler. The margin is %d standard errors of the difference plus the paper's rounding, with the paper's
        error taken as that of %s samples. The Monte Carlo σ_d is the standard deviation of √n · AUK over %s samples;
        for d ≥ 4 it nears the exact limit only at far larger n.
        """
            .formatted(count(samples), STANDARD_ERRORS, count(PAPER_SAMPLES), count(sigmaSamples));
    return new Page(
        "The null law of the paper's test", method, quantiles(samples), sigmas(sigmaSamples));
  }

  private static Table quantiles(int samples) {
    Table table = new Table("Quantiles", "n", "Point", "Ours", "Paper", "Margin");
    Options options = Options.defaults().withPermutations(samples);
    double step = 0.005;
    double[] levels =
        IntStream.range(0, 3 * PERCENTS.length)
            .mapToDouble(k -> PERCENTS[k / 3] * 0.01 + (k % 3 - 1) * step)
            .toArray();
    for (CsvRow row : CsvRow.read("fixtures/published-z-quantiles.csv")) {
      int n = row.integer("n");
      double[] points = JointDep.nullQuantiles(n, 2, options.withSeed(n), levels).quantiles();
      for (int k = 0; k < PERCENTS.length; k++) {
        // A quantile's error is that of the share p, times the quantile function's slope.
        double p = levels[3 * k + 1];
        double slope = (points[3 * k + 2] - points[3 * k]) / (2 * step);
        double error = slope * Math.sqrt(p * (1 - p) * (1.0 / samples + 1.0 / PAPER_SAMPLES));
        double allowed = STANDARD_ERRORS * error + ROUNDING;
        double ours = points[3 * k + 1];
        double paper = row.number("q" + PERCENTS[k]);
        table.add(
            Mark.of(Math.abs(ours - paper) <= allowed),
            n,
            PERCENTS[k] + "%",
            fixed(ours, 3),
            fixed(paper, 2),
            fixed(allowed, 3));
      }
    }
    return table;
  }

  private static Table sigmas(int samples) {
    Table table =
        new Table("Monte Carlo σ_d", "d", "n = 200", "n = 2,000", "n = 20,000", "Exact limit");
    Options options = Options.defaults().withPermutations(samples);
    for (int d = 2; d <= 6; d++) {
      int columns = d;
      double[] sigmas =
          IntStream.of(200, 2_000, 20_000)
              .mapToDouble(n -> JointDep.nullQuantiles(n, columns, options).simulatedSigma())
              .toArray();
      double exact = JointDep.nullSigma(d);
      double allowed = STANDARD_ERRORS * exact / Math.sqrt(2.0 * (samples - 1));
      table.add(
          d <= 3 ? Mark.of(Math.abs(sigmas[2] - exact) <= allowed) : Mark.NO_TARGET,
          d,
          fixed(sigmas[0], 4),
          fixed(sigmas[1], 4),
          fixed(sigmas[2], 4),
          fixed(exact, 4));
    }
    return table;
  }
}
