package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.STANDARD_ERRORS;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jointdep.CurvesResult;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.Subset;
import org.jointdep.Verdict;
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
  private static final double MOST_POWER_LOST = 3;
  private static final List<String> FIRST_PAIR = List.of("V1", "V2");

  /**
   * Columns 3 to 12 of the wide tables are linked, so 45 of their 66 pairs are clearly dependent.
   */
  private static final int LINKED = 10;

  private static final int PAIRS = 66;
  private static final int OTHER_PAIRS = 21;

  private record Kind(String label, Law columns) {}

  private record Found(boolean among, boolean alone, boolean byTest) {}

  private StructureStudy() {}

  static Page run(double scale) {
    Table level =
        new Table(
            "False alarms", "Data", "n", "Samples", "Any false alarm, %", "One pair at 5%", "Gap");
    for (Kind kind : kinds(Scale.CONTINUOUS.law(6, 0))) {
      Simulation six = new Simulation("six " + kind.label, kind.columns, 100, scaled(500, scale));
      addFalseAlarms(level, six, Options.defaults(), 6);
    }
    Law coarse = Scale.CONTINUOUS.law(6, 0).map(z -> Math.max(-1, Math.min(1, Math.rint(z))));
    addFalseAlarms(
        level,
        new Simulation("six three-level", coarse, 300, scaled(500, scale)),
        Options.defaults(),
        6);
    for (Kind kind : kinds(wide(0)).subList(1, 3)) {
      Simulation twelve =
          new Simulation("twelve " + kind.label, kind.columns, 100, scaled(500, scale));
      addFalseAlarms(level, twelve, Options.defaults().withSizes(2), 2);
    }
    Simulation blocks =
        new Simulation(
            "two " + LevelStudy.UNEVEN, LevelStudy.unevenBinary(), 10_000, scaled(1_000, scale));
    addFalseAlarms(level, blocks, Options.defaults().withPermutations(39), 2);

    Table shapes = new Table("Structure", "Data", "n", "Event", "Samples", "Share, %");
    addParity(shapes, scaled(100, scale));
    int samples = scaled(200, scale);
    addClasses(shapes, "circle", samples, "in neither class", c -> !c.class1() && !c.class2());
    for (String name : List.of("normal 0.5", "null")) {
      addClasses(shapes, name, samples, "in both classes", c -> c.class1() && c.class2());
    }
    addBand(shapes, blocks);
    String method =
        """
        Everything runs at the default seed. Six independent columns are screened for all 35 pairs and triples. Twelve are
        screened for their 66 pairs: ten of the columns have correlations of 0.8, and the first two are independent of
        them. Rounding is to a tenth of a standard deviation. A false alarm is an adjusted p-value of at most 0.05 for
        independent columns. The last two figures there describe the first pair's unadjusted p-value, as in
        [the level study](level.md).

        For power, the first two of the twelve have a correlation of 0.33. "Alone" gives that pair to `subsets` or `test` with
        1,979 permutations, at the level that Holm's method leaves it, 0.05/21. In the parity data three columns are linked
        although every two are independent. The 10,000 rows get 39 permutations for p-values and 99 for the band.
        """;
    return new Page("Sub-vectors and the class check", method, level, power(scale), shapes);
  }

  private static Law wide(double firstPair) {
    return Scale.CONTINUOUS.law(2, firstPair).beside(Scale.CONTINUOUS.law(LINKED, 0.8));
  }

  /** No ties, light ones that are broken, and heavy ones that draw their own shuffles. */
  private static List<Kind> kinds(Law normal) {
    return List.of(
        new Kind("continuous", normal),
        new Kind("rounded", normal.map(z -> Math.rint(10 * z))),
        new Kind("five-level", normal.map(z -> Math.max(-2, Math.min(2, Math.rint(z / 0.8))))));
  }

  private static List<Subset> screen(Data data, Options options) {
    return JointDep.aukSubsets(data, options.withCalibrate(false).withThreads(1)).subsets();
  }

  private static Subset firstPair(List<Subset> rows) {
    return rows.stream().filter(row -> row.columns().equals(FIRST_PAIR)).findFirst().orElseThrow();
  }

  /** A sub-vector is independent if it holds one of the first {@code free} columns. */
  private static void addFalseAlarms(
      Table table, Simulation simulation, Options options, int free) {
    List<String> names = IntStream.rangeClosed(1, free).mapToObj(j -> "V" + j).toList();
    List<List<Subset>> results = simulation.run((data, unused) -> screen(data, options));
    Predicate<Subset> alarm =
        row -> row.pAdjusted() <= 0.05 && names.contains(row.columns().get(0));
    double share = percent(results, rows -> rows.stream().anyMatch(alarm));
    List<Double> p = results.stream().map(rows -> firstPair(rows).pValue()).toList();
    // A sequential p-value near 1 moves in steps of up to 1/26.
    Uniformity uniformity = new Uniformity(p, 1 / 26.0);
    table.add(
        Mark.of(
            share <= MOST_FALSE_ALARMS
                && Math.abs(uniformity.gap()) <= Uniformity.allowed(p.size())),
        simulation.label(),
        simulation.n(),
        simulation.samples(),
        fixed(share, 1),
        fixed(percent(p, value -> value <= 0.05), 1),
        fixed(100 * uniformity.gap(), 1));
  }

  static Table power(double scale) {
    Table table =
        new Table(
            "Power",
            "Data",
            "n",
            "Samples",
            "Among the twelve, %",
            "Alone, %",
            "Alone by `test`, %");
    for (Kind kind : kinds(wide(0.33)).subList(1, 3)) {
      Simulation simulation =
          new Simulation("twelve " + kind.label, kind.columns, 100, scaled(500, scale));
      List<Found> found = simulation.run(StructureStudy::find);
      double among = percent(found, Found::among);
      double alone = percent(found, Found::alone);
      table.add(
          Mark.of(among >= alone - MOST_POWER_LOST),
          simulation.label(),
          simulation.n(),
          simulation.samples(),
          fixed(among, 1),
          fixed(alone, 1),
          fixed(percent(found, Found::byTest), 1));
    }
    return table;
  }

  private static Found find(Data data, Options options) {
    Data pair = Data.ofColumns(column(data, 0), column(data, 1));
    Options full = options.withPermutations(30 * PAIRS - 1);
    return new Found(
        firstPair(screen(data, options.withSizes(2))).pAdjusted() <= 0.05,
        screen(pair, full).get(0).pValue() <= 0.05 / OTHER_PAIRS,
        JointDep.aukTest(pair, full).pValue() <= 0.05 / OTHER_PAIRS);
  }

  private static double[] column(Data data, int j) {
    return IntStream.range(0, data.n()).mapToDouble(row -> data.value(row, j)).toArray();
  }

  private static void addParity(Table table, int samples) {
    Law law = Cases.named("parity noise 0").beside(Cases.named("null d=3"));
    Simulation simulation = new Simulation("parity among six columns", law, 300, samples);
    List<Subset> firsts =
        simulation.run((data, options) -> JointDep.aukSubsets(data, options).subsets().get(0));
    double share =
        percent(firsts, top -> top.emergent() && top.columns().equals(List.of("V1", "V2", "V3")));
    addShare(table, share >= LEAST_RIGHT, simulation, "the triple is first and `emergent`", share);
  }

  private static void addClasses(
      Table table, String name, int samples, String event, Predicate<CurvesResult> right) {
    Simulation simulation = new Simulation(name, Cases.named(name), 2_000, samples);
    double share = percent(simulation.run(JointDep::kendallCurves), right);
    addShare(table, share >= LEAST_RIGHT, simulation, event, share);
  }

  private static void addBand(Table table, Simulation simulation) {
    List<Verdict> verdicts =
        simulation.run(
            (data, options) ->
                JointDep.kendallCurves(data, options.withPermutations(99))
                    .curves()
                    .get(0)
                    .verdict());
    double share = percent(verdicts, Verdict.INSIDE::equals);
    boolean passed =
        Math.abs(share - 95) <= STANDARD_ERRORS * Math.sqrt(5 * 95.0 / verdicts.size());
    addShare(table, passed, simulation, "the first curve is inside its 95% band", share);
  }

  private static void addShare(
      Table table, boolean passed, Simulation simulation, String event, double share) {
    table.add(
        Mark.of(passed),
        simulation.label(),
        simulation.n(),
        event,
        simulation.samples(),
        fixed(share, 1));
  }
}
