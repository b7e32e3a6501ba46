package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.sample.NamedCase.column;
import static org.jointdep.lab.sample.NamedCase.cut;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;
import static org.jointdep.lab.study.Simulation.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jointdep.Options;
import org.jointdep.Pair;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.NamedCase;

/**
 * The strength of a cut normal, with and without the order of its levels, and of links that turn.
 */
final class StrengthStudy {
  private StrengthStudy() {}

  static Page run(double scale) {
    int samples = scaled(400, scale);
    Map<String, double[]> cuts = new LinkedHashMap<>();
    cuts.put("uncut", new double[0]);
    cuts.put("3 levels", new double[] {-0.4, 0.6});
    cuts.put("3, one rare", new double[] {0.2, 1.7});
    cuts.put("8 levels", new double[] {-1.5, -1, -0.5, 0, 0.5, 1, 1.5});
    cuts.put("rare binary", new double[] {1.4});
    Table table =
        new Table(
            "Cut normals, 400 rows",
            "x",
            "y",
            "ρ",
            "Ordered",
            "Unordered",
            "Its interval covers, %");
    for (List<String> kinds :
        List.of(
            List.of("3 levels", "uncut"),
            List.of("3, one rare", "uncut"),
            List.of("8 levels", "uncut"),
            List.of("3, one rare", "rare binary"),
            List.of("8 levels", "3 levels"))) {
      for (double rho : new double[] {0.3, 0.6, 0.9}) {
        NamedCase ordered =
            new NamedCase(
                kinds + " " + rho,
                NamedCase.PAIRS,
                draws -> {
                  double[] x = column(400, row -> draws.normal());
                  double[] y =
                      column(400, row -> rho * x[row] + Math.sqrt(1 - rho * rho) * draws.normal());
                  return Map.of(
                      "x",
                      levels(x, NamedCase.named(cuts, kinds.get(0))),
                      "y",
                      levels(y, NamedCase.named(cuts, kinds.get(1))));
                });
        Options without =
            kinds.get(1).equals("3 levels")
                ? NamedCase.PAIRS.withUnordered("x", "y")
                : NamedCase.PAIRS.withUnordered("x");
        List<Pair> found =
            new NamedCase(ordered.label(), without, ordered.sampler())
                .maps(samples, map -> map.pairs().get(0));
        double known =
            summary(ordered.maps(samples, map -> map.pairs().get(0)), Pair::strength).getMean();
        double unknown = summary(found, Pair::strength).getMean();
        table.add(
            Mark.of(Math.abs(known - unknown) <= 0.05 && covers(found, rho) >= 90),
            kinds.get(0),
            kinds.get(1),
            rho,
            fixed(known, 3),
            fixed(unknown, 3),
            fixed(covers(found, rho), 1));
      }
    }
    Table turning =
        new Table(
            "Links that turn, 400 rows",
            "Link",
            "Strength in 100,000 rows",
            "Mean",
            "Its interval covers that, %");
    for (String link : List.of("parabola", "faint parabola", "wave", "shared spread")) {
      double truth = turning(link, 100_000).maps(1, map -> map.pairs().get(0).strength()).get(0);
      List<Pair> found = turning(link, 400).maps(samples, map -> map.pairs().get(0));
      turning.add(
          Mark.of(covers(found, truth) >= 90),
          link,
          fixed(truth, 3),
          fixed(summary(found, Pair::strength).getMean(), 3),
          fixed(covers(found, truth), 1));
    }
    return new Page(
        "The strength of every kind of pair",
        "Each row has the mean strength of %s samples, and the share of their 95%% intervals that hold the truth."
            .formatted(count(samples)),
        table,
        turning);
  }

  private static double[] levels(double[] values, double[] points) {
    return points.length == 0 ? values : column(values.length, row -> cut(values[row], points));
  }

  private static double covers(List<Pair> pairs, double truth) {
    return percent(
        pairs,
        pair ->
            pair.strengthInterval()
                .filter(range -> range.low() <= truth && truth <= range.high())
                .isPresent());
  }

  private static NamedCase turning(String link, int n) {
    return new NamedCase(
        link + n,
        NamedCase.PAIRS,
        draws -> {
          double[] scale =
              column(n, row -> link.equals("shared spread") ? Math.exp(0.7 * draws.normal()) : 1);
          double[] x = column(n, row -> draws.normal());
          DoubleUnaryOperator bend =
              z ->
                  switch (link) {
                    case "parabola" -> z * z;
                    case "faint parabola" -> 0.3 * z * z;
                    case "wave" -> Math.cos(3 * z);
                    default -> 0;
                  };
          return Map.of(
              "x",
              column(n, row -> x[row] * scale[row]),
              "y",
              column(n, row -> (bend.applyAsDouble(x[row]) + draws.normal()) * scale[row]));
        });
  }
}
