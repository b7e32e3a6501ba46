package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.SHARED_SEEDS;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.List;
import java.util.function.Predicate;
import org.jointdep.CurvesResult;
import org.jointdep.JointDep;
import org.jointdep.Subset;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Cases;
import org.jointdep.lab.sample.Law;
import org.jointdep.lab.sample.Scale;

/** Whether sub-vectors and Kendall curves find the structure that is there, and no other. */
final class StructureStudy {
  private static final int LEAST_RIGHT = 95;
  private static final double MOST_FALSE_ALARMS = 6.5;

  private StructureStudy() {}

  static Page run(double scale) {
    Table table = new Table("", "Data", "n", "Event", "Samples", "Share, %", "Target, %");
    addParity(table, scaled(100, scale));
    for (Scale kind : List.of(Scale.CONTINUOUS, Scale.FIVE_LEVEL)) {
      addFalseAlarms(table, kind, scaled(1_000, scale));
    }
    int samples = scaled(200, scale);
    addClasses(table, "circle", samples, "in neither class", c -> !c.class1() && !c.class2());
    for (String name : List.of("normal 0.5", "null")) {
      addClasses(table, name, samples, "in both classes", c -> c.class1() && c.class2());
    }
    String method =
        """
        The tables of six columns are screened for all 35 pairs and triples, with the default permutations. In the
        parity data the first three columns are linked although every two are independent. The samples for false alarms
        each have their own seed, and the others take %d seeds in turn.
        """
            .formatted(SHARED_SEEDS);
    return new Page("Sub-vectors and the class check", method, table);
  }

  private static void addParity(Table table, int samples) {
    Law law = Cases.named("parity noise 0").beside(Cases.named("null d=3"));
    Simulation simulation = new Simulation("parity among six columns", law, 300, samples);
    List<Subset> firsts =
        simulation.withSharedSeeds(
            (data, options) -> JointDep.aukSubsets(data, options).subsets().get(0));
    double share =
        percent(firsts, top -> top.emergent() && top.columns().equals(List.of("V1", "V2", "V3")));
    addRight(table, simulation, "the triple is first and `emergent`", share);
  }

  private static void addFalseAlarms(Table table, Scale kind, int samples) {
    Simulation simulation =
        new Simulation(
            "six independent " + kind.label() + " columns", kind.law(6, 0), 100, samples);
    List<Integer> found =
        simulation.withOwnSeeds(
            (data, options) -> JointDep.aukSubsets(data, options.withCalibrate(false)).dependent());
    double share = percent(found, dependent -> dependent > 0);
    table.add(
        Mark.of(share <= MOST_FALSE_ALARMS),
        simulation.label(),
        simulation.n(),
        "some adjusted p-value is at most 0.05",
        samples,
        fixed(share, 1),
        "at most " + MOST_FALSE_ALARMS);
  }

  private static void addClasses(
      Table table, String name, int samples, String event, Predicate<CurvesResult> right) {
    Simulation simulation = new Simulation(name, Cases.named(name), 2_000, samples);
    addRight(
        table,
        simulation,
        event,
        percent(simulation.withSharedSeeds(JointDep::kendallCurves), right));
  }

  private static void addRight(Table table, Simulation simulation, String event, double share) {
    table.add(
        Mark.of(share >= LEAST_RIGHT),
        simulation.label(),
        simulation.n(),
        event,
        simulation.samples(),
        fixed(share, 1),
        "at least " + LEAST_RIGHT);
  }
}
