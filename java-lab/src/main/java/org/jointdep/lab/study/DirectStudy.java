package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.sample.NamedCase.column;
import static org.jointdep.lab.sample.NamedCase.cut;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;
import static org.jointdep.lab.study.Simulation.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jointdep.JointDep;
import org.jointdep.Link;
import org.jointdep.MapResult;
import org.jointdep.Options;
import org.jointdep.Pair;
import org.jointdep.Selected;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.NamedCase;
import org.jointdep.lab.sample.Networks;

/**
 * Direct links, selection, reversals and differences between groups, beside their peers in Python.
 */
final class DirectStudy {
  private static final Options DIRECT = NamedCase.PAIRS.withDirect(true);
  private static final Map<String, Double> LEAST_F1 =
      Map.of("linear", 0.88, "bent", 0.95, "mixed", 0.93);

  private DirectStudy() {}

  static Page run(double scale) {
    int tables = scaled(40, scale);
    Table links =
        new Table(
            "Direct links",
            "Network",
            "Precision",
            "Recall",
            "F1",
            "F1 of PC",
            "F1 of every related pair");
    for (String kind : List.of("linear", "bent", "mixed", "products", "hidden cause", "10% gaps")) {
      List<Networks.Drawn> drawn =
          IntStream.range(0, tables).mapToObj(k -> Networks.of(kind, k)).toList();
      List<MapResult> maps =
          drawn.parallelStream()
              .map(one -> JointDep.dependenceMap(NamedCase.data(one.columns()), DIRECT))
              .toList();
      double[] ours =
          accuracy(
              drawn,
              maps.stream()
                  .map(map -> pairs(map, pair -> pair.link().equals(Optional.of(Link.DIRECT))))
                  .toList());
      double[] related =
          accuracy(
              drawn,
              maps.stream().map(map -> pairs(map, pair -> pair.link().isPresent())).toList());
      double[] pc =
          accuracy(
              drawn,
              PeerMethods.run("pc", drawn.stream().map(Networks.Drawn::columns).toList()).stream()
                  .map(found -> found.stream().map(link -> List.of(link.split("-", -1))).toList())
                  .toList());
      links.add(
          LEAST_F1.containsKey(kind) ? Mark.of(ours[2] >= LEAST_F1.get(kind)) : Mark.NO_TARGET,
          kind,
          fixed(ours[0], 2),
          fixed(ours[1], 2),
          fixed(ours[2], 2),
          fixed(pc[2], 2),
          fixed(related[2], 2));
    }
    Table chosen =
        new Table("Columns for an outcome", "Method", "All five found, %", "Further columns");
    NamedCase friedman = new NamedCase("Friedman", DIRECT.withY("y"), Networks::friedman);
    addSelection(
        chosen,
        "`selected`",
        friedman.maps(2 * tables, map -> map.selected().stream().map(Selected::column).toList()));
    List<Map<String, double[]>> samples =
        IntStream.range(0, 2 * tables).mapToObj(friedman::sample).toList();
    addSelection(
        chosen, "The first five by mutual information", PeerMethods.run("information", samples));
    addSelection(chosen, "The first five by mRMR", PeerMethods.run("mrmr", samples));
    Table alarms = new Table("False alarms", "Case", "Tables or pairs, %");
    for (String kind : List.of("one factor", "chain")) {
      double rate =
          percent(
              unreversed(kind)
                  .maps(
                      10 * tables,
                      map -> map.pairs().stream().anyMatch(pair -> !pair.reversedBy().isEmpty())),
              any -> any);
      alarms.add(Mark.of(rate <= 5), "A reversal, eight columns, " + kind, fixed(rate, 1));
    }
    for (String kind :
        List.of(
            "normal",
            "Student, 3 degrees of freedom",
            "Cauchy",
            "binary",
            "parabola",
            "categories",
            "clusters")) {
      double rate =
          percent(
              alike(kind).maps(25 * tables, map -> map.differences().get(0).pValue()),
              p -> p <= 0.05);
      alarms.add(Mark.of(rate <= 7), "A difference between three groups, " + kind, fixed(rate, 1));
    }
    String method =
        """
        Each network is %s tables of 600 rows and 12 columns, which `sample.Networks` in java-lab defines. PC is causal-learn's,
        with Fisher's z at 0.01, on the same tables. A hidden cause counts as a direct link, since no column can explain it.
        Selection is on %s tables of Friedman's first problem, with 45 idle columns and noisy copies of the five that matter. The
        peers are told to choose five, and use scikit-learn's mutual information. Reversals are counted in %s tables that have
        none, and differences at 5%% in %s samples whose groups of 60, 120 and 120 rows share one link.
        """
            .formatted(count(tables), count(2L * tables), count(10L * tables), count(25L * tables));
    return new Page("Direct links, selection and groups", method, links, chosen, alarms);
  }

  private static List<List<String>> pairs(MapResult map, Predicate<Pair> wanted) {
    return map.pairs().stream().filter(wanted).map(Pair::columns).toList();
  }

  /** Precision, recall and F1 over all the tables' links. */
  private static double[] accuracy(List<Networks.Drawn> drawn, List<List<List<String>>> found) {
    double right =
        IntStream.range(0, drawn.size())
            .mapToLong(k -> found.get(k).stream().filter(drawn.get(k).links()::contains).count())
            .sum();
    double claimed = found.stream().mapToInt(List::size).sum();
    double truth = drawn.stream().mapToInt(one -> one.links().size()).sum();
    return new double[] {right / claimed, right / truth, 2 * right / (claimed + truth)};
  }

  private static void addSelection(Table table, String method, List<List<String>> chosen) {
    List<String> five = IntStream.range(0, 5).mapToObj(Networks::name).toList();
    double all = percent(chosen, names -> names.containsAll(five));
    double extra =
        summary(
                chosen,
                names -> (double) names.stream().filter(name -> !five.contains(name)).count())
            .getMean();
    table.add(
        method.startsWith("`") ? Mark.of(all >= 95 && extra < 1) : Mark.NO_TARGET,
        method,
        fixed(all, 0),
        fixed(extra, 2));
  }

  /** Normal columns none of whose partial correlations given one other is negative. */
  private static NamedCase unreversed(String kind) {
    return new NamedCase(
        kind,
        DIRECT,
        draws -> {
          Map<String, double[]> all = new TreeMap<>();
          double[] last = column(300, row -> draws.normal());
          for (int j = 0; j < 8; j++) {
            double[] source = last;
            double[] own = column(300, row -> 0.8 * source[row] + 0.6 * draws.normal());
            last = kind.equals("chain") ? own : source;
            all.put(Networks.name(j), own);
          }
          return all;
        });
  }

  private static NamedCase alike(String kind) {
    Options by = NamedCase.PAIRS.withBy("group");
    return new NamedCase(
        "groups, " + kind,
        kind.equals("categories")
            ? by.withUnordered("x")
            : kind.equals("clusters") ? by.withCluster("g") : by,
        draws -> {
          int n = 300;
          double[][] shift = {
            column(n, row -> kind.equals("clusters") ? draws.normal() : 0),
            column(n, row -> kind.equals("clusters") ? draws.normal() : 0)
          };
          int df = kind.startsWith("Student") ? 3 : kind.equals("Cauchy") ? 1 : 0;
          double[] scale =
              column(
                  n,
                  row ->
                      df == 0
                          ? 1
                          : Math.sqrt(
                              Arrays.stream(column(df, k -> Math.pow(draws.normal(), 2))).sum()));
          double[] x = column(n, row -> draws.normal() + shift[0][row / 4]);
          double[] y =
              column(
                  n,
                  row ->
                      (0.6 * (kind.equals("parabola") ? x[row] * x[row] : x[row])
                              + 0.8 * draws.normal()
                              + shift[1][row / 4])
                          / scale[row]);
          Map<String, double[]> all =
              new TreeMap<>(Map.of("group", column(n, row -> cut(row, 59.5, 179.5))));
          all.put(
              "x",
              column(
                  n,
                  row ->
                      kind.equals("binary")
                          ? cut(x[row], 0.5)
                          : kind.equals("categories")
                              ? cut(x[row], -0.7, 0, 0.7)
                              : x[row] / scale[row]));
          all.put("y", column(n, row -> kind.equals("binary") ? cut(y[row], 0) : y[row]));
          if (kind.equals("clusters")) {
            all.put("g", column(n, row -> Math.floorDiv(row, 4)));
          }
          return all;
        });
  }
}
