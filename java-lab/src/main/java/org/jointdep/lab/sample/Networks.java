package org.jointdep.lab.sample;

import static org.jointdep.lab.sample.NamedCase.column;
import static org.jointdep.lab.sample.NamedCase.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Tables whose direct links are known. */
public final class Networks {
  /** The columns, and each direct link as its two names in order. */
  public record Drawn(Map<String, double[]> columns, Set<List<String>> links) {}

  private static final List<DoubleUnaryOperator> BENDS =
      List.of(x -> x, x -> Math.tanh(2 * x), Math::abs, x -> Math.sin(2 * x));

  private Networks() {}

  /**
   * Twelve columns of 600 rows. Each is noise plus 0.5 to 1 times a standardized function of one or
   * two earlier ones. A hidden common cause links the second column with the seventh.
   */
  public static Drawn of(String kind, int k) {
    Draws draws = new Draws("network " + kind, k);
    int n = 600;
    List<double[]> all = new ArrayList<>();
    Map<String, double[]> columns = new TreeMap<>();
    Set<List<String>> links = new HashSet<>();
    double[] hidden = column(n, row -> draws.normal());
    for (int j = 0; j < 12; j++) {
      double share = kind.equals("hidden cause") && j % 5 == 1 && j < 11 ? 1 : 0;
      double[] x = column(n, row -> draws.normal() + share * hidden[row]);
      int[] parents =
          new Random(draws.seed())
              .ints(0, Math.max(1, j))
              .distinct()
              .limit(Math.min(j, draws.uniform() < 0.5 ? 1 : 2))
              .toArray();
      for (int parent : parents) {
        DoubleUnaryOperator bend =
            BENDS.get(
                kind.matches("linear|hidden cause") ? 0 : (int) (BENDS.size() * draws.uniform()));
        boolean product = kind.equals("products") && parent != parents[0];
        double[] effect =
            standardized(
                column(
                    n,
                    row ->
                        product
                            ? all.get(parent)[row] * all.get(parents[0])[row]
                            : bend.applyAsDouble(all.get(parent)[row])));
        double slope = (0.5 + 0.5 * draws.uniform()) * (draws.uniform() < 0.5 ? -1 : 1);
        Arrays.setAll(x, row -> x[row] + slope * effect[row]);
        links.add(List.of(name(parent), name(j)));
      }
      double[] points = j % 2 == 0 ? new double[] {0} : new double[] {-1.2, -0.4, 0.4, 1.2};
      double[] scaled = standardized(x);
      all.add(
          kind.equals("mixed") && j % 3 == 2
              ? standardized(column(n, row -> cut(scaled[row], points)))
              : scaled);
      double[] own = all.get(j);
      columns.put(
          name(j),
          column(
              n, row -> kind.equals("10% gaps") && draws.uniform() < 0.1 ? Double.NaN : own[row]));
    }
    if (kind.equals("hidden cause")) {
      links.add(List.of(name(1), name(6)));
    }
    return new Drawn(columns, links);
  }

  /**
   * Friedman's first problem: 500 rows, with 5 columns that matter, 45 that do not, and copies of
   * the 5.
   */
  public static Map<String, double[]> friedman(Draws draws) {
    double[][] x =
        IntStream.range(0, 50)
            .mapToObj(j -> column(500, row -> draws.uniform()))
            .toArray(double[][]::new);
    Map<String, double[]> all = new TreeMap<>();
    IntStream.range(0, 55)
        .forEach(
            j ->
                all.put(
                    name(j),
                    j < 50 ? x[j] : column(500, row -> x[j - 50][row] + 0.1 * draws.normal())));
    all.put(
        "y",
        column(
            500,
            i ->
                10 * Math.sin(Math.PI * x[0][i] * x[1][i])
                    + 20 * Math.pow(x[2][i] - 0.5, 2)
                    + 10 * x[3][i]
                    + 5 * x[4][i]
                    + draws.normal()));
    return all;
  }

  public static String name(int column) {
    return String.format(Locale.ROOT, "x%02d", column);
  }

  private static double[] standardized(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    double sd =
        Math.sqrt(Arrays.stream(values).map(x -> (x - mean) * (x - mean)).average().orElse(1));
    return Arrays.stream(values).map(x -> (x - mean) / sd).toArray();
  }
}
