package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.STANDARD_ERRORS;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;
import static org.jointdep.lab.study.Simulation.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jointdep.Data;
import org.jointdep.Interval;
import org.jointdep.JointDep;
import org.jointdep.MapResult;
import org.jointdep.Options;
import org.jointdep.Pair;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Cases;
import org.jointdep.lab.sample.Law;
import org.jointdep.lab.sample.MapLaws;

/** The dependence map's false discoveries, correlations, interactions and given columns. */
final class MapStudy {
  private static final int[] GIVEN_ROWS = {100, 500, 3_000};

  private final int samples;

  private MapStudy(double scale) {
    samples = scaled(600, scale);
  }

  static Page run(double scale) {
    MapStudy study = new MapStudy(scale);
    String method =
        """
        Each figure is from %s samples, so a rate near 5%% or 95%% has a standard error of %s points. Five-level, binary and
        rare columns are normals cut at ±0.4 and ±1.2, at 0.6 and at 1.3.

        The mixed table has twelve columns: those kinds, continuous ones, counts, one with 80%% zeros, and two unordered
        ones. With links, nine of them form three groups whose normals are correlated at 0.5. A stratum or given column
        moves every normal. The false discovery rate is the mean share of false pairs among those with a shape.

        Heavy tails change the correlation that the map estimates: it is that of the normal with the same trend. For Student
        variables the table therefore takes the estimates' median as the truth.
        """
            .formatted(count(study.samples), fixed(study.error(5), 1));
    return new Page(
        "The dependence map",
        method,
        study.discoveries(),
        study.correlations(),
        study.interactions(),
        study.given());
  }

  private Table discoveries() {
    Table table =
        new Table(
            "False discoveries in a mixed table",
            "n",
            "Gaps",
            "Allowing for",
            "Rate with no links, %",
            "Rate with links, %",
            "Links found, %");
    for (int n : new int[] {40, 100, 500}) {
      addDiscoveries(table, n, 0, "nothing");
      addDiscoveries(table, n, 0.15, "nothing");
    }
    addDiscoveries(table, 200, 0, "strata");
    addDiscoveries(table, 200, 0, "a given column");
    return table;
  }

  private void addDiscoveries(Table table, int n, double gaps, String allowing) {
    DoubleUnaryOperator common = allowing.equals("strata") ? Math::rint : z -> z;
    List<Object> cells = new ArrayList<>(List.of(n, fixed(100 * gaps, 0) + "%", allowing));
    boolean held = true;
    double found = 0;
    for (double rho : new double[] {0, 0.5}) {
      Law law = MapLaws.mixed(rho, gaps, common, allowing.equals("nothing") ? 0 : 0.7);
      List<double[]> shares =
          new Simulation("map " + rho + gaps + allowing, law, n, samples)
              .run((data, options) -> discover(data, options, allowing, rho > 0));
      SummaryStatistics rate = summary(shares, share -> 100 * share[0]);
      held &=
          rate.getMean() <= 5 + STANDARD_ERRORS * rate.getStandardDeviation() / Math.sqrt(samples);
      cells.add(fixed(rate.getMean(), 1));
      found = summary(shares, share -> 100 * share[1]).getMean();
    }
    cells.add(fixed(found, 0));
    table.add(Mark.of(held), cells.toArray());
  }

  /** The share of false pairs among those found, and the share of the nine links that were. */
  private static double[] discover(Data data, Options options, String allowing, boolean links) {
    List<String> names = data.columns();
    String last = names.get(names.size() - 1);
    Options chosen =
        options.withUnordered(
            IntStream.range(0, names.size())
                .filter(MapLaws::unordered)
                .mapToObj(names::get)
                .toArray(String[]::new));
    chosen = allowing.equals("strata") ? chosen.withStrata(last) : chosen;
    chosen = allowing.equals("a given column") ? chosen.withGiven(last) : chosen;
    MapResult map = map(data, chosen.withInteractions(false));
    double right =
        (double)
            map.pairs().stream()
                .limit(links ? map.pairsRelated() : 0)
                .map(Pair::columns)
                .filter(two -> MapLaws.linked(names.indexOf(two.get(0)), names.indexOf(two.get(1))))
                .count();
    return new double[] {(map.pairsRelated() - right) / Math.max(1, map.pairsRelated()), right / 9};
  }

  private Table correlations() {
    Table table =
        new Table(
            "Median correlation, and coverage of its 95% interval, at n = 1,000",
            "Columns", "ρ = 0", "0.3", "0.6", "0.9");
    for (String margins :
        List.of(
            "continuous",
            "five-level",
            "binary",
            "rare",
            "continuous, five-level",
            "continuous, binary",
            "five-level, binary")) {
      addCorrelations(table, margins, "normal %s", margins.split(", "));
    }
    addCorrelations(table, "Student, 3 degrees of freedom", "student %s df=3", "continuous");
    addCorrelations(table, "the same, five-level", "student %s df=3", "five-level");
    return table;
  }

  private void addCorrelations(Table table, String label, String family, String... margins) {
    List<Object> cells = new ArrayList<>(List.of(label));
    boolean held = true;
    for (double rho : new double[] {0, 0.3, 0.6, 0.9}) {
      Law law = MapLaws.cut(Cases.named(family.formatted(rho)), margins);
      List<Pair> pairs =
          new Simulation("map " + label + rho, law, 1_000, samples).run(MapStudy::firstPair);
      double median =
          new Median()
              .evaluate(pairs.stream().mapToDouble(p -> p.correlation().orElseThrow()).toArray());
      double truth = family.startsWith("normal") ? rho : median;
      double covered = percent(pairs, pair -> covers(pair.interval().orElseThrow(), truth));
      held &= Math.abs(median - rho) <= 0.02 && covered >= 92 && covered <= 98;
      cells.add(fixed(median, 3).replace("-0.000", "0.000") + ", " + fixed(covered, 1) + "%");
    }
    table.add(Mark.of(held), cells.toArray());
  }

  private Table interactions() {
    Table table = new Table("Triples with p ≤ 0.05, %", "Case", "Interaction", "n = 100", "2,000");
    Law normal = Cases.named("normal 0.5 d=3");
    Map<String, Law> none = new LinkedHashMap<>();
    none.put("normal, ρ = 0.5", normal);
    none.put("normal chain", Cases.named("normal 0.7 0.49 0.7"));
    none.put("five-level", MapLaws.cut(normal, "five-level"));
    none.put("binary", MapLaws.cut(normal, "binary"));
    none.put("rare, independent", MapLaws.cut(Cases.named("null d=3"), "rare"));
    none.put("Student, 3 degrees of freedom", Cases.named("student 0.5 df=3 d=3"));
    none.put("z = x + y² + noise", MapLaws.additive(x -> x, y -> y * y));
    none.forEach(
        (label, law) -> {
          double few = interacting(label, law, 100);
          double many = interacting(label, law, 2_000);
          table.add(Mark.of(atMost(6, few, many)), label, "no", fixed(few, 1), fixed(many, 1));
        });
    Law parity = Cases.named("parity d=3 noise 1");
    double found = interacting("parity", parity, 100);
    table.add(Mark.of(atLeast(99, found)), "parity with noise", "yes", fixed(found, 1), "–");
    found = interacting("clayton", Cases.named("clayton 1 d=3"), 2_000);
    table.add(Mark.NO_TARGET, "Clayton copula, θ = 1", "yes", "–", fixed(found, 1));
    return table;
  }

  private double interacting(String label, Law law, int n) {
    return percent(
        new Simulation("map triple " + label, law, n, samples)
            .run((data, options) -> map(data, options).interactions()),
        found -> !found.isEmpty() && found.get(0).pValue() <= 0.05);
  }

  private Table given() {
    Table table =
        new Table(
            "Pairs with p ≤ 0.05 given z, %, where x = f(z) + Z₁ and y = f(z) + Z₂",
            "f", "Added to y", "n = 100", "500", "3,000");
    addGiven(table, "4z", MapLaws.confounded(1, z -> 4 * z[0], z -> 0));
    addGiven(table, "z²", MapLaws.confounded(1, z -> z[0] * z[0], z -> 0));
    addGiven(table, "2 sin 2z", MapLaws.confounded(1, z -> 2 * Math.sin(2 * z[0]), z -> 0));
    addGiven(table, "z₁z₂", MapLaws.confounded(2, z -> z[0] * z[1], z -> 0));
    ToDoubleFunction<double[]> sum = z -> Arrays.stream(z).sum() / Math.sqrt(z.length);
    addGiven(table, "(z₁ + z₂ + z₃)/√3", MapLaws.confounded(3, sum, z -> 0));
    Law plain = MapLaws.confounded(1, sum, z -> 0);
    addGiven(
        table,
        "z, x and y five-level",
        MapLaws.cut(plain, "five-level", "five-level", "continuous"));
    double trend = rejected("trend", MapLaws.confounded(1, sum, z -> 0.3 * z), 100);
    table.add(Mark.of(atLeast(72, trend)), "z", "0.3 Z₁", fixed(trend, 1), "–", "–");
    double curve = rejected("curve", MapLaws.confounded(1, sum, z -> 0.4 * z * z), 500);
    table.add(Mark.of(atLeast(97, curve)), "z", "0.4 Z₁²", "–", fixed(curve, 1), "–");
    return table;
  }

  private void addGiven(Table table, String f, Law law) {
    double[] rate = Arrays.stream(GIVEN_ROWS).mapToDouble(n -> rejected(f, law, n)).toArray();
    table.add(
        Mark.of(atMost(7, rate)),
        f,
        "nothing",
        fixed(rate[0], 1),
        fixed(rate[1], 1),
        fixed(rate[2], 1));
  }

  private double rejected(String label, Law law, int n) {
    return percent(
        new Simulation("map given " + label, law, n, samples)
            .run(
                (data, options) ->
                    firstPair(
                        data,
                        options.withGiven(data.columns().stream().skip(2).toArray(String[]::new)))),
        pair -> pair.pValue() <= 0.05);
  }

  private static Pair firstPair(Data data, Options options) {
    return map(data, options).pairs().get(0);
  }

  /** The overall test and the index play no part here. */
  private static MapResult map(Data data, Options options) {
    return JointDep.dependenceMap(data, options.withIndex(false).withPermutations(1));
  }

  private static boolean covers(Interval interval, double truth) {
    return interval.low() <= truth && truth <= interval.high();
  }

  private boolean atMost(double percent, double... rates) {
    return Arrays.stream(rates)
        .allMatch(rate -> rate <= percent + STANDARD_ERRORS * error(percent));
  }

  private boolean atLeast(double percent, double rate) {
    return rate >= percent - STANDARD_ERRORS * error(percent);
  }

  private double error(double percent) {
    return Math.sqrt(percent * (100 - percent) / samples);
  }
}
