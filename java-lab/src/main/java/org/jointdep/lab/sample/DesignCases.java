package org.jointdep.lab.sample;

import static org.jointdep.lab.sample.NamedCase.PAIRS;
import static org.jointdep.lab.sample.NamedCase.column;
import static org.jointdep.lab.sample.NamedCase.cut;
import static org.jointdep.lab.sample.NamedCase.named;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Pairs x and y in clusters g, with weights w or in time t. Only slopes, bends and leads are
 * related.
 */
public final class DesignCases {
  private DesignCases() {}

  /**
   * Each column is a normal cluster effect plus a normal row effect, in 30 clusters of 8 unless
   * named.
   */
  public static NamedCase clusters(String name) {
    Matcher shape = Pattern.compile("(\\d+) x (\\d+)").matcher(name);
    boolean sized = shape.matches();
    int count = sized ? Integer.parseInt(shape.group(1)) : name.equals("rare") ? 60 : 30;
    int size = sized ? Integer.parseInt(shape.group(2)) : 8;
    return new NamedCase(
        "clusters, " + name, PAIRS.withCluster("g"), draws -> clustered(name, count, size, draws));
  }

  private static Map<String, double[]> clustered(String name, int count, int size, Draws draws) {
    List<double[]> rows = new ArrayList<>();
    double effect = name.equals("no cluster effect") ? 0 : 1;
    for (int g = 0; g < count; g++) {
      int m =
          name.equals("uneven")
              ? (int) Math.max(2, Math.min(60, 5 * Math.exp(draws.normal())))
              : size;
      double[] x = series(m, name.contains("serial") ? 0.7 : 0, draws);
      double[] y = series(m, name.contains("serial") ? 0.7 : 0, draws);
      double[] shift = {effect * draws.normal(), effect * draws.normal()};
      double slope = name.equals("slopes vary") ? 0.5 * draws.normal() : size(name, "slope");
      double mean = Arrays.stream(x).average().orElse(0);
      for (int i = 0; i < m; i++) {
        double a = x[i] + shift[0];
        double b = y[i] + shift[1] + slope * (x[i] - mean) + size(name, "bend") * a * a;
        double at =
            name.equals("rare") ? 1.6 * Math.sqrt(2) : name.equals("binary") ? 0 : Double.NaN;
        rows.add(
            new double[] {Double.isNaN(at) ? a : cut(a, at), Double.isNaN(at) ? b : cut(b, at), g});
      }
    }
    return table(rows, "g");
  }

  /** About 600 rows, drawn from a population with unequal chances. */
  public static NamedCase weights(String name) {
    return new NamedCase(
        "weights, " + name,
        PAIRS.withWeights("w"),
        draws -> {
          List<double[]> rows = new ArrayList<>();
          double spread = name.equals("very unequal") ? 1.3 : 0.7;
          while (rows.size() < (name.equals("100 rows") ? 100 : 600)) {
            double x = draws.normal();
            double y = draws.normal() + size(name, "slope") * x + size(name, "bend") * x * x;
            double tilt = name.equals("informative") ? Math.exp(0.5 * Math.tanh(x * y)) : 1;
            // Among the rows that are drawn, a log-normal chance is still log-normal.
            if (draws.uniform() * Math.exp(0.5) < tilt) {
              double weight = Math.exp(spread * draws.normal()) / tilt;
              rows.add(
                  name.equals("rare")
                      ? new double[] {cut(x, 1.9), cut(y, 1.9), weight}
                      : new double[] {x, y, weight});
            }
          }
          return table(rows, "w");
        });
  }

  /** Two series, which are independent unless one leads. */
  public static NamedCase time(String name, int n, int lags) {
    return new NamedCase(
        "time, " + name + ", n = " + n,
        PAIRS.withTime("t").withLags(lags),
        draws -> {
          double[] x = series(name, n, draws);
          double[] y = series(name, n, draws);
          double gain = 0;
          for (int t = 4; t < n && name.startsWith("lead"); t++) {
            double step = x[t - 3] - x[t - 4];
            gain += name.endsWith("bent") ? 0.35 * step * step : 0.3 * step;
            y[t] += gain;
          }
          return Map.of("x", x, "y", y, "t", column(n, t -> t));
        });
  }

  private static double[] series(String name, int n, Draws draws) {
    double[] walk = series(n, 1, draws);
    double phase = 2 * Math.PI * draws.uniform();
    return switch (name) {
      case "white" -> series(n, 0, draws);
      case "serial 0.9" -> series(n, 0.9, draws);
      case "growth" -> column(n, t -> Math.exp(0.05 * walk[t] + 0.02 * t));
      case "trend and season" ->
          column(n, t -> 0.1 * t + 2 * Math.sin(phase + Math.PI * t / 6) + draws.normal());
      case "volatile" ->
          Arrays.stream(series(n, 0.95, draws)).map(h -> Math.exp(h) * draws.normal()).toArray();
      case "binary spells" -> {
        double[] latent = series(n, 0.9, draws);
        // Both values then occur after the first few rows, which serve only as a past.
        double middle = Arrays.stream(latent).skip(n / 4).average().orElse(0);
        yield column(n, t -> cut(latent[t], middle));
      }
      case "ratings" ->
          Arrays.stream(series(n, 0.8, draws)).map(z -> cut(z, -1.2, -0.4, 0.4, 1.2)).toArray();
      default -> walk;
    };
  }

  /** Null cases that played no part in setting any constant, most with two options at once. */
  public static List<NamedCase> heldOut() {
    NamedCase visits = clusters("40 x 6");
    BiConsumer<Map<String, double[]>, Draws> weigh =
        (all, draws) ->
            all.put("w", column(named(all, "x").length, row -> Math.exp(0.8 * draws.normal())));
    BiConsumer<Map<String, double[]>, Draws> categories =
        (all, draws) ->
            all.put("x", Arrays.stream(named(all, "x")).map(x -> cut(x, -1, 0, 1.5)).toArray());
    BiConsumer<Map<String, double[]>, Draws> confound =
        (all, draws) -> {
          double[] z = series(named(all, "x").length, 0.8, draws);
          all.put("z", z);
          Stream.of("x", "y")
              .forEach(
                  name -> all.put(name, column(z.length, row -> named(all, name)[row] + z[row])));
        };
    BiConsumer<Map<String, double[]>, Draws> stratify =
        (all, draws) -> {
          double[] s = column(named(all, "x").length, row -> row / 6 % 3);
          all.put("s", s);
          Stream.of("x", "y")
              .forEach(
                  name -> all.put(name, column(s.length, row -> named(all, name)[row] + s[row])));
        };
    NamedCase walks = time("random walks", 120, 12);
    return List.of(
        clusters("6 x 40"),
        clusters("400 x 3"),
        visits.withGaps(0.2),
        visits.changed(", categories", asked -> asked.withUnordered("x"), categories),
        visits.changed(", weights", asked -> asked.withWeights("w"), weigh),
        visits.changed(", given", asked -> asked.withGiven("z"), confound),
        visits.changed(", strata", asked -> asked.withStrata("s"), stratify),
        clusters("serial 0.7")
            .changed(
                ", time",
                asked -> asked.withTime("t").withLags(2),
                (all, draws) -> all.put("t", column(240, row -> row % 8))),
        weights("informative").withGaps(0.2),
        weights("very unequal")
            .changed(", categories", asked -> asked.withUnordered("x"), categories),
        weights("unequal").changed(", given", asked -> asked.withGiven("z"), confound),
        weights("unequal").changed(", strata", asked -> asked.withStrata("s"), stratify),
        walks.withGaps(0.1),
        walks.changed(", given", asked -> asked.withGiven("z"), confound),
        walks.changed(", weights", asked -> asked.withWeights("w"), weigh),
        time("serial 0.9", 150, 12)
            .changed(", categories", asked -> asked.withUnordered("x"), categories));
  }

  /**
   * Twelve columns in three independent chains of neighbours, correlated at 0.6, under a design.
   */
  public static NamedCase table(String design) {
    boolean timed = design.equals("time");
    return new NamedCase(
        "table, " + design,
        timed
            ? PAIRS.withTime("t").withLags(4)
            : design.equals("weights") ? PAIRS.withWeights("w") : PAIRS.withCluster("g"),
        draws -> {
          int n = 240;
          Map<String, double[]> all = new TreeMap<>();
          all.put(
              design.equals("clusters") ? "g" : design.substring(0, 1),
              column(
                  n,
                  row ->
                      timed
                          ? row
                          : design.equals("weights")
                              ? Math.exp(0.7 * draws.normal())
                              : Math.floorDiv(row, 6)));
          double[] last = new double[n];
          for (int j = 0; j < 12; j++) {
            double[] shift = series(n / 6, 0, draws);
            double[] own =
                timed
                    ? series(n, 0.9, draws)
                    : column(
                        n,
                        row ->
                            design.equals("weights")
                                ? draws.normal()
                                : (shift[row / 6] + draws.normal()) / Math.sqrt(2));
            double[] before = last;
            last = j % 4 == 0 ? own : column(n, row -> 0.6 * before[row] + 0.8 * own[row]);
            all.put("x" + j / 4 + j % 4, last);
          }
          return all;
        });
  }

  /** An autoregression with variance 1, or at 1 a random walk. */
  private static double[] series(int n, double memory, Draws draws) {
    double[] values = new double[n];
    for (int t = 0; t < n; t++) {
      values[t] =
          t == 0
              ? draws.normal()
              : memory * values[t - 1]
                  + (memory == 1 ? 1 : Math.sqrt(1 - memory * memory)) * draws.normal();
    }
    return values;
  }

  /** The number after a word of a case's name, or 0. */
  private static double size(String name, String word) {
    return name.startsWith(word + " ") ? Double.parseDouble(name.split(" ", -1)[1]) : 0;
  }

  private static Map<String, double[]> table(List<double[]> rows, String third) {
    return Map.of(
        "x",
        column(rows.size(), i -> rows.get(i)[0]),
        "y",
        column(rows.size(), i -> rows.get(i)[1]),
        third,
        column(rows.size(), i -> rows.get(i)[2]));
  }
}
