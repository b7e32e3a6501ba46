package org.jointdep.lab.sample;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;

/** The dependent cases of fixtures/score-power.csv, beyond those of {@link Cases}. */
public final class Alternatives {
  private Alternatives() {}

  public static Scenario named(String name) {
    return switch (name) {
      case "fan" -> rows(name, "xx", Alternatives::fan);
      case "checkerboard" -> rows(name, "xx", Alternatives::checkerboard);
      case "outliers" -> rows(name, "xx", Alternatives::outliers);
      case "counts d=5" -> free(name, Elliptical.equicorrelated(5, 0.15).map(z -> poisson(z, 0.7)));
      case "binary d=5" -> free(name, Elliptical.equicorrelated(5, 0.2).map(z -> z > 1.2 ? 1 : 0));
      case "product" -> outcome(name, "xxx", 2.5, x -> x[0] * x[1]);
      case "parity d=4 noise 0.5" ->
          outcome(name, "xxxx", 0.5, x -> Math.copySign(x[3], x[0] * x[1] * x[2]));
      case "chain d=12" -> free(name, chain(12, 0.17));
      case "one pair in d=20" -> free(name, Cases.named("normal d=20 one pair 0.42"));
      case "one parabola in d=10" -> outcome(name, "x".repeat(10), 2, x -> x[0] * x[0]);
      case "groups factor 5+5" -> rows(name, "aaaaabbbbb", Alternatives::factors);
      case "groups one link 10+1" -> outcome(name, "a".repeat(10) + "b", 2.5, x -> x[0]);
      case "groups square 5+1" -> outcome(name, "aaaaab", 2.5, x -> x[0] * x[0]);
      case "groups product 5+1" -> outcome(name, "aaaaab", 2, x -> x[0] * x[1]);
      case "groups multiplied 5+5" -> rows(name, "aaaaabbbbb", Alternatives::multiplied);
      case "categories shift" -> rows(name, "Xx", draws -> byLevel(draws, 5, 0.8, 1));
      case "categories stretch" -> rows(name, "Xx", draws -> byLevel(draws, 3, 0, 2));
      case "categories agree" -> rows(name, "XX", Alternatives::agreeing);
      default -> free(name, Cases.named(name));
    };
  }

  static Scenario free(String label, Law law) {
    return new Scenario(label, "x".repeat(law.d()), law);
  }

  static Scenario rows(String label, String roles, Function<Draws, double[]> row) {
    return new Scenario(label, roles, new Law(roles.length(), row));
  }

  /** Normal columns whose correlations are ρ to the power of their distance. */
  static Law chain(int d, double rho) {
    return new Law(
        d,
        draws -> {
          double[] row = normals(d, draws);
          for (int j = 1; j < d; j++) {
            row[j] = rho * row[j - 1] + Math.sqrt(1 - rho * rho) * row[j];
          }
          return row;
        });
  }

  static double[] normals(int d, Draws draws) {
    double[] row = new double[d];
    Arrays.setAll(row, j -> draws.normal());
    return row;
  }

  /** The Poisson count at the same quantile as a standard normal. */
  static double poisson(double z, double mean) {
    double above = Erf.erfc(-z / Math.sqrt(2)) / 2;
    int count = 0;
    for (double chance = Math.exp(-mean); above > chance && count < 50; chance *= mean / count) {
      above -= chance;
      count++;
    }
    return count;
  }

  /** Independent normals, the last of which is replaced by a signal plus noise. */
  private static Scenario outcome(
      String label, String roles, double noise, ToDoubleFunction<double[]> signal) {
    return rows(
        label,
        roles,
        draws -> {
          double[] row = normals(roles.length(), draws);
          row[row.length - 1] = signal.applyAsDouble(row) + noise * draws.normal();
          return row;
        });
  }

  private static double[] fan(Draws draws) {
    double u = draws.uniform();
    return new double[] {u, (0.4 + u) * draws.normal()};
  }

  private static double[] checkerboard(Draws draws) {
    double x = draws.uniform();
    double y = draws.uniform();
    boolean moves = ((int) (4 * x) + (int) (4 * y)) % 2 == 1 && draws.uniform() < 0.55;
    return new double[] {x, moves ? (y + 0.25) % 1 : y};
  }

  private static double[] outliers(Draws draws) {
    return Arrays.stream(Elliptical.equicorrelated(2, 0.3).row(draws))
        .map(z -> draws.uniform() < 0.03 ? 30 * draws.normal() : z)
        .toArray();
  }

  private static double[] factors(Draws draws) {
    double[] factor = Elliptical.equicorrelated(2, 0.3).row(draws);
    double[] row = new double[10];
    Arrays.setAll(row, j -> factor[j / 5] + draws.normal());
    return row;
  }

  private static double[] multiplied(Draws draws) {
    double[] row = normals(10, draws);
    for (int j = 0; j < 5; j++) {
      row[j + 5] += row[j] * draws.normal();
    }
    return row;
  }

  private static double[] byLevel(Draws draws, int levels, double shift, double stretch) {
    int level = (int) (levels * draws.uniform());
    double z = draws.normal();
    return new double[] {level, level == 0 ? shift + stretch * z : z};
  }

  private static double[] agreeing(Draws draws) {
    int level = (int) (5 * draws.uniform());
    int other = draws.uniform() < 0.2 ? (2 * level + 1) % 5 : (int) (5 * draws.uniform());
    return new double[] {level, other};
  }
}
