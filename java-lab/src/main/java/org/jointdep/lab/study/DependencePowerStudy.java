package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jointdep.Options;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.global.GlobalTest;
import org.jointdep.internal.scores.global.Outcome;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Alternatives;
import org.jointdep.lab.sample.CsvRow;
import org.jointdep.lab.sample.Scenario;

/** The dependence test's power, beside recorded figures for other tests. */
final class DependencePowerStudy {
  private static final int POOLED = 10;
  private static final double CASE_SHORTFALL = 8;
  private static final double MEAN_SHORTFALL = 1.5;

  private static final Map<String, String> PEERS =
      Map.of(
          "multivariance", "multivariance",
          "multivariance_pairs", "multivariance, pairs",
          "dhsic", "dHSIC",
          "dcor", "energy");

  private DependencePowerStudy() {}

  static Page run(double scale) {
    int samples = scaled(2_000, scale);
    Table table =
        new Table(
            "", "Case", "n", "`dependence_test`, %", "`omnibus`†, %", "Best peer†, %", "Peer");
    List<CsvRow> rows = CsvRow.read("fixtures/score-power.csv");
    double ours = 0;
    double expected = 0;
    double peers = 0;
    for (CsvRow row : rows) {
      double power = power(Alternatives.named(row.text("case")), row.integer("n"), samples);
      String best =
          PEERS.keySet().stream()
              .filter(peer -> !row.text(peer).isEmpty())
              .sorted()
              .max(Comparator.comparingInt(row::integer))
              .orElseThrow();
      table.add(
          Mark.of(power >= row.number("reference") - CASE_SHORTFALL),
          row.text("case"),
          row.integer("n"),
          fixed(power, 1),
          row.text("omnibus"),
          row.integer(best),
          PEERS.getOrDefault(best, best));
      ours += power / rows.size();
      expected += row.number("reference") / rows.size();
      peers += row.number(best) / rows.size();
    }
    Mark mean = Mark.of(ours >= expected - MEAN_SHORTFALL);
    table.add(mean, "Mean", "", fixed(ours, 1), "", fixed(peers, 1), "");
    String method =
        """
        Each row is the share of %s samples rejected at 5%%, against the pooled statistics of %d shuffled copies of every
        sample. `sample.Alternatives` in java-lab defines the cases. † These figures were recorded on 400 other samples,
        and for `omnibus` on 100 or 40 above six columns, so they have standard errors of 2.5 points or more. The peer is
        the best for each case among the R packages multivariance (total and pairwise tests), dHSIC and energy (distance
        covariance).
        """
            .formatted(count(samples), POOLED);
    return new Page("The power of the dependence test", method, table);
  }

  private record Statistics(double data, List<Double> copies) {}

  private static double power(Scenario scenario, int n, int samples) {
    List<Statistics> all =
        IntStream.range(0, samples)
            .parallel()
            .mapToObj(k -> statistics(scenario.engine(scenario.sample(n, k))))
            .toList();
    double[] pool =
        all.stream().flatMap(s -> s.copies.stream()).mapToDouble(h -> h).sorted().toArray();
    double critical = pool[(int) (0.95 * pool.length)];
    return Simulation.percent(all, statistics -> statistics.data > critical);
  }

  private static Statistics statistics(GlobalTest test) {
    Job job = Job.on(1);
    long seed = Options.defaults().seed();
    return new Statistics(
        test.read(pair -> {}, job).statistic(),
        test.shuffled(POOLED, seed, job).stream().map(Outcome::statistic).toList());
  }
}
