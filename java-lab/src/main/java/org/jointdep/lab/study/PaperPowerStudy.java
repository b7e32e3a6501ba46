package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.STANDARD_ERRORS;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.JointDep;
import org.jointdep.Method;
import org.jointdep.Options;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Cases;
import org.jointdep.lab.sample.CsvRow;

/** The paper's rejection rates for its own test. */
final class PaperPowerStudy {
  /**
   * The published table does not record its number of samples; the paper's other study has this.
   */
  private static final int PAPER_SAMPLES = 1_000;

  private static final double ROUNDING = 0.05;

  private PaperPowerStudy() {}

  static Page run(double scale) {
    int samples = scaled(2_000, scale);
    Options nullLaw = Options.defaults().withPermutations(scaled(100_000, scale));
    Map<Integer, Double> criticalValues = new HashMap<>();
    Table table = new Table("", "Case", "n", "Ours, %", "Paper, %", "Margin");
    for (CsvRow row : CsvRow.read("fixtures/published-power.csv")) {
      String name = row.text("case");
      int n = row.integer("n");
      double critical =
          criticalValues.computeIfAbsent(
              n, rows -> JointDep.nullQuantiles(rows, 2, nullLaw, 0.95).quantiles()[0]);
      List<Double> statistics =
          new Simulation(name, Cases.named(name), n, samples)
              .run(
                  (data, options) ->
                      JointDep.aukTest(data, options.withMethod(Method.ASYMPTOTIC)).statistic());
      double ours = percent(statistics, z -> Math.abs(z) > critical);
      double paper = row.number("auk_test_percent");
      double pooled = (ours * samples + paper * PAPER_SAMPLES) / (samples + PAPER_SAMPLES);
      double error = Math.sqrt(pooled * (100 - pooled) * (1.0 / samples + 1.0 / PAPER_SAMPLES));
      double allowed = STANDARD_ERRORS * error + ROUNDING;
      table.add(
          Mark.of(Math.abs(ours - paper) <= allowed),
          name,
          n,
          fixed(ours, 1),
          fixed(paper, 1),
          fixed(allowed, 1));
    }
    String method =
        """
        Each row is the share of %s samples of two columns in which |z| exceeds its 95%% point, itself simulated from
        %s independent samples, beside the figure of Afendras, Markatou and Vexler. The margin is %d standard errors
        of the difference plus the paper's rounding, with the paper's error taken as that of %s samples.
        [The corrections](../paper.md) discuss what lies beyond it.
        """
            .formatted(
                count(samples),
                count(nullLaw.permutations()),
                STANDARD_ERRORS,
                count(PAPER_SAMPLES));
    return new Page("The power of the paper's test", method, table);
  }
}
