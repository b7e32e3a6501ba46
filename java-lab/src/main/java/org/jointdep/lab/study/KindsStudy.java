package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.sample.NamedCase.column;
import static org.jointdep.lab.sample.NamedCase.cut;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.MapResult;
import org.jointdep.Options;
import org.jointdep.Pair;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.NamedCase;

/**
 * The level and the far tail for every two kinds of column, with gaps, strata and given columns.
 */
final class KindsStudy {
  private static final List<String> KINDS = List.of("continuous", "coarse", "rare", "categories");
  private static final int EACH = 4;

  private KindsStudy() {}

  static Page run(double scale) {
    int samples = scaled(2_000, scale);
    List<String> headings = new ArrayList<>(List.of("Conditions", "n"));
    List<int[]> cells = new ArrayList<>();
    for (int a = 0; a < KINDS.size(); a++) {
      for (int b = a; b < KINDS.size(); b++) {
        headings.add(KINDS.get(a) + ", " + KINDS.get(b));
        cells.add(new int[] {a, b});
      }
    }
    headings.add("Overall test");
    Table level = new Table("Rejected at 5%, in %", headings.toArray(String[]::new));
    Table tail = new Table("Rejected at 0.001, per 1,000", headings.toArray(String[]::new));
    for (int n : new int[] {60, 400}) {
      for (String condition : List.of("none", "strata", "small strata", "given")) {
        for (NamedCase drawn : List.of(nulls(condition, n), nulls(condition, n).withGaps(0.15))) {
          List<List<List<Double>>> found =
              drawn.maps(
                  samples,
                  map ->
                      Stream.concat(
                              cells.stream().map(cell -> pValues(map, cell)),
                              Stream.of(List.of(map.test().pFormula())))
                          .toList());
          List<List<Double>> byCell =
              IntStream.rangeClosed(0, cells.size())
                  .mapToObj(k -> found.stream().flatMap(one -> one.get(k).stream()).toList())
                  .toList();
          add(level, drawn, n, byCell, 0.05, 1, 7.5);
          add(tail, drawn, n, byCell, 0.001, 10, 2);
        }
      }
    }
    String method =
        """
        Each row has %s tables with four columns of each kind, so a cell has 6 or 16 times as many pairs. The columns are
        independent but for the stratum or the given column, on which they all depend. Coarse columns have three or five
        levels, rare ones have events in 2%% to 10%% of the rows, and some categories are rare too. Gaps take 15%% of the values.
        The overall test is by the formula.
        """
            .formatted(count(samples));
    return new Page("The level for each kind of column", method, level, tail);
  }

  /** A rate fails only if it is above its limit by more than two standard errors. */
  private static void add(
      Table table,
      NamedCase drawn,
      int n,
      List<List<Double>> cells,
      double alpha,
      double unit,
      double most) {
    List<Object> row = new ArrayList<>(List.of(drawn.label().replaceAll(" n=\\d+", ""), n));
    boolean passed = true;
    for (List<Double> cell : cells) {
      double rate = unit * percent(cell, p -> p <= alpha);
      passed &= rate <= most + (alpha < 0.01 ? 2 * Math.sqrt(1000 * most / cell.size()) : 0);
      row.add(fixed(rate, 1));
    }
    table.add(Mark.of(passed), row.toArray());
  }

  private static List<Double> pValues(MapResult map, int[] cell) {
    return map.pairs().stream()
        .filter(
            pair ->
                pair.columns().get(0).charAt(1) - '0' == cell[0]
                    && pair.columns().get(1).charAt(1) - '0' == cell[1])
        .map(Pair::pValue)
        .filter(p -> !p.isNaN())
        .toList();
  }

  private static NamedCase nulls(String condition, int n) {
    Options options =
        NamedCase.PAIRS.withUnordered(
            IntStream.range(0, EACH).mapToObj(k -> "x3" + k).toArray(String[]::new));
    return new NamedCase(
        condition + " n=" + n,
        condition.equals("none")
            ? options
            : condition.equals("given") ? options.withGiven("z") : options.withStrata("z"),
        draws -> {
          double[] z =
              column(
                  n,
                  row ->
                      condition.equals("given")
                          ? draws.normal()
                          : condition.equals("strata")
                              ? row % 3 - 1
                              : (Math.floorDiv(row, 4) - n / 8.0) / (n / 12.0));
          double slope = condition.equals("none") ? 0 : 0.5;
          Map<String, double[]> all = new TreeMap<>(slope == 0 ? Map.of() : Map.of("z", z));
          for (int j = 0; j < KINDS.size() * EACH; j++) {
            double[] points = points(j / EACH, j % EACH);
            all.put(
                "x" + j / EACH + j % EACH,
                Arrays.stream(z)
                    .map(own -> slope * own + Math.sqrt(1 - slope * slope) * draws.normal())
                    .map(x -> points.length == 0 ? x : cut(x, points))
                    .toArray());
          }
          return all;
        });
  }

  private static double[] points(int kind, int variant) {
    double[][][] points = {
      {{}, {}, {}, {}},
      {{-1.2, -0.4, 0.4, 1.2}, {-0.5, 0.5}, {0, 1}, {-1.6, 1.6}},
      {{1.3}, {1.6}, {2}, {1.6, 2}},
      {{-0.4, 0.4}, {-1, -0.5, 0, 0.5, 1}, {0, 1, 1.9}, {-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2}}
    };
    return points[kind][variant];
  }
}
