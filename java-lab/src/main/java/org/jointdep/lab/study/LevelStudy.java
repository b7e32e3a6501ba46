package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.JointDep;
import org.jointdep.Method;
import org.jointdep.Options;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Law;
import org.jointdep.lab.sample.Scale;

/** Whether the permutation tests give independent columns uniform p-values at the default seed. */
final class LevelStudy {
  private static final int FEW_PERMUTATIONS = 39;
  private static final int WHOLE_UP_TO = 5_000;

  /** For 2,000 samples this allows 3.4% to 6.6%. */
  private static final double STANDARD_ERRORS = 3.3;

  /** Columns, rows and samples. */
  private static final int[][] SHAPES = {
    {2, 20, 2_000},
    {2, 200, 2_000},
    {3, 20, 2_000},
    {3, 200, 2_000},
    {6, 20, 2_000},
    {6, 200, 2_000},
    {8, 50, 2_000},
    {3, 6_000, 1_000}
  };

  /** The name of {@link #unevenBinary}. */
  static final String UNEVEN = "binary, 50% and 10% ones";

  private LevelStudy() {}

  static Page run(double scale) {
    Table whole = table("All rows together");
    Table blocks = table("In blocks");
    for (int[] shape : SHAPES) {
      for (Scale kind : Scale.values()) {
        Law law = kind.law(shape[0], 0);
        add(
            shape[1] > WHOLE_UP_TO ? blocks : whole,
            new Simulation(kind.label(), law, shape[1], scaled(shape[2], scale)),
            shape[0]);
      }
    }
    Law mixed = Scale.FIVE_LEVEL.law(1, 0).beside(ones(2.054));
    Law rare = ones(1.645).beside(ones(1.645)).beside(ones(1.645));
    add(blocks, new Simulation(UNEVEN, unevenBinary(), 10_000, scaled(1_000, scale)), 2);
    add(blocks, new Simulation("binary, 5% ones", rare, 20_000, scaled(500, scale)), 3);
    add(blocks, new Simulation("five-level; 2% ones", mixed, 40_000, scaled(500, scale)), 2);
    add(blocks, new Simulation(UNEVEN, unevenBinary(), 100_000, scaled(500, scale)), 2);
    String method =
        """
        Every sample has independent columns and is tested at the default seed. "At 5%%" is the percentage of p-values of
        at most 0.05. "Gap" is the greatest difference, in points, between any level and the percentage of p-values up to
        it: positive is too many, and chance gives up to about 3 in 2,000 samples and 6 in 500. Heavy ties, or few rows for
        the columns, allow few distinct p-values, which makes an exact test conservative.

        Continuous columns tested whole get the default 999 permutations. All such samples of one shape share those, so
        their Monte Carlo error does not average out: its standard deviation is 0.7 points at 5%% and 1.6 at 50%%, and more
        permutations shrink it. Other samples each get their own, here %d. Binary columns are 27%% ones unless stated, and
        a sample with a constant column is drawn again.
        """
            .formatted(FEW_PERMUTATIONS);
    return new Page("The level of the tests", method, whole, blocks);
  }

  /** Two independent columns, which one fixed deal into blocks makes look dependent. */
  static Law unevenBinary() {
    return ones(0).beside(ones(1.2816));
  }

  private static Law ones(double above) {
    return Scale.CONTINUOUS.law(1, 0).map(z -> z > above ? 1 : 0);
  }

  private static Table table(String heading) {
    return new Table(
        heading, "d", "n", "Columns", "Samples", "`omnibus` at 5%", "Gap", "`auk` at 5%", "Gap");
  }

  private static void add(Table table, Simulation simulation, int d) {
    int samples = simulation.samples();
    boolean continuous = simulation.label().equals(Scale.CONTINUOUS.label());
    boolean blocked = simulation.n() > WHOLE_UP_TO;
    boolean shared = continuous && !blocked;
    int permutations = shared ? Options.defaults().permutations() : FEW_PERMUTATIONS;
    List<List<Double>> results =
        simulation.run(
            (data, options) -> {
              Options chosen = options.withPermutations(permutations);
              return List.of(
                  JointDep.aukTest(data, chosen).pValue(),
                  JointDep.aukTest(data, chosen.withMethod(Method.AUK)).pValue());
            });
    double reach = STANDARD_ERRORS * Math.sqrt(5 * 95.0 / samples);
    double gap = Uniformity.allowed(shared ? 1 / (1.0 / samples + 1.0 / permutations) : samples);
    List<Object> cells = new ArrayList<>(List.of(d, simulation.n(), simulation.label(), samples));
    boolean passed = true;
    for (int test = 0; test < 2; test++) {
      int which = test;
      List<Double> p = results.stream().map(both -> both.get(which)).toList();
      double rejected = percent(p, value -> value <= 0.05);
      Uniformity uniformity = new Uniformity(p, 1 / (permutations + 1.0));
      passed &= rejected <= 5 + reach && uniformity.excess() <= gap;
      if (continuous || blocked) {
        passed &= rejected >= 5 - reach && uniformity.shortfall() <= gap;
      }
      cells.add(fixed(rejected, 1));
      cells.add(fixed(100 * uniformity.gap(), 1));
    }
    table.add(Mark.of(passed), cells.toArray());
  }
}
