package org.jointdep.lab.sample;

import static org.jointdep.lab.sample.Alternatives.normals;
import static org.jointdep.lab.sample.Alternatives.rows;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Columns that share the influence of given columns or of their stratum. */
public final class Confounded {
  private Confounded() {}

  /** Cases with no link once the given columns are allowed for. Most are x, y = f(z) + noise. */
  public static List<Scenario> nulls() {
    return List.of(
        shared("f = z", 1, z -> z[0], v -> v),
        shared("f = 4z", 1, z -> 4 * z[0], v -> v),
        shared("f = z²", 1, z -> z[0] * z[0], v -> v),
        shared("f = 2 sin 2z", 1, z -> 2 * Math.sin(2 * z[0]), v -> v),
        shared("f = z₁z₂", 2, z -> z[0] * z[1], v -> v),
        shared("f = (z₁ + z₂ + z₃)/√3", 3, z -> (z[0] + z[1] + z[2]) / Math.sqrt(3), v -> v),
        shared("f = z, five levels", 1, z -> z[0], v -> Math.max(-2, Math.min(2, Math.round(v)))),
        shared("f = z, binary", 1, z -> z[0], v -> v > 1.2 ? 1 : 0),
        shared("f = z", 1, z -> z[0], v -> v).withGaps(0.2),
        rows("z sets both spreads", "xxg", Confounded::spreads),
        rows("four mixed columns, z and categories given", "xxXxgG", Confounded::mixed),
        rows("outcome + 4 linked columns, f = z", "baaaag", Confounded::outcome));
  }

  /** x = z + e, and y = z + link(e) + noise, given z. */
  public static Scenario given(String label, DoubleUnaryOperator link) {
    return rows(
        label,
        "xxg",
        draws -> {
          double[] z = normals(3, draws);
          return new double[] {z[2] + z[0], z[2] + link.applyAsDouble(z[0]) + z[1], z[2]};
        });
  }

  /** The same inside strata of a size, z being the stratum's effect, with variance 16/9. */
  public static Scenario strata(String label, int size, DoubleUnaryOperator link) {
    Law noise =
        new Law(
            2,
            draws -> {
              double e = draws.normal();
              return new double[] {e, link.applyAsDouble(e) + draws.normal()};
            });
    return Nulls.stratified(label, "xx", size, false, noise);
  }

  private static Scenario shared(
      String label, int k, ToDoubleFunction<double[]> f, DoubleUnaryOperator cut) {
    return rows(
        label,
        "xx" + "g".repeat(k),
        draws -> {
          double[] row = normals(2 + k, draws);
          double effect = f.applyAsDouble(Arrays.copyOfRange(row, 2, row.length));
          row[0] = cut.applyAsDouble(effect + row[0]);
          row[1] = cut.applyAsDouble(effect + row[1]);
          return row;
        });
  }

  private static double[] spreads(Draws draws) {
    double[] z = normals(3, draws);
    return new double[] {Math.exp(z[2]) * z[0], Math.exp(z[2]) * z[1], z[2]};
  }

  private static double[] mixed(Draws draws) {
    double z = draws.normal();
    int category = (int) (4 * draws.uniform());
    double[] row = normals(4, draws);
    Arrays.setAll(row, j -> 0.6 * z + (category == 1 ? 0.6 : -0.2) + 0.7 * row[j]);
    double[] all = Arrays.copyOf(Nulls.mix(row), 6);
    all[4] = z;
    all[5] = category;
    return all;
  }

  private static double[] outcome(Draws draws) {
    double[] row = normals(6, draws);
    double factor = 2 * draws.normal();
    for (int j = 0; j < 5; j++) {
      row[j] += row[5] + (j > 0 ? factor : 0);
    }
    return row;
  }
}
