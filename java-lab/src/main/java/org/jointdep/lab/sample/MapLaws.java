package org.jointdep.lab.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The laws that try the dependence map: mixed margins, gaps and columns to allow for. */
public final class MapLaws {
  /** The columns of {@link #mixed}, each a function of a standard normal. */
  private static final List<String> MIXED =
      List.of(
          "continuous",
          "binary",
          "categories",
          "five-level",
          "rare",
          "counts",
          "80% zeros",
          "continuous",
          "uneven categories",
          "binary",
          "rare",
          "five-level");

  /** The first columns of {@link #mixed} are linked in groups of three. */
  private static final int LINKED = 9;

  private MapLaws() {}

  /** Normals or Student variables, each cut in its own way. */
  public static Law cut(Law law, String... margins) {
    List<DoubleUnaryOperator> cuts = Arrays.stream(margins).map(MapLaws::margin).toList();
    return new Law(
        law.d(),
        draws -> {
          double[] row = law.row(draws);
          Arrays.setAll(row, j -> cuts.get(j % cuts.size()).applyAsDouble(row[j]));
          return row;
        });
  }

  /**
   * Twelve columns of mixed margins, and a last one that acts on them all.
   *
   * @param rho the correlation of the normals behind linked columns
   * @param gaps the chance that a cell of the twelve is missing
   * @param common the last column, from a normal
   * @param effect its slope on each of the normals
   */
  public static Law mixed(double rho, double gaps, DoubleUnaryOperator common, double effect) {
    int d = MIXED.size();
    List<DoubleUnaryOperator> cuts = MIXED.stream().map(MapLaws::margin).toList();
    return new Law(
        d + 1,
        draws -> {
          double[] row = new double[d + 1];
          row[d] = common.applyAsDouble(draws.normal());
          double factor = 0;
          for (int j = 0; j < d; j++) {
            factor = j % 3 == 0 || j >= LINKED ? draws.normal() : factor;
            double z = Math.sqrt(rho) * factor + Math.sqrt(1 - rho) * draws.normal();
            z = (z + effect * row[d]) / Math.sqrt(1 + effect * effect);
            row[j] = draws.uniform() < gaps ? Double.NaN : cuts.get(j).applyAsDouble(z);
          }
          return row;
        });
  }

  /** Whether two columns of {@link #mixed} are linked, if its correlation is not 0. */
  public static boolean linked(int one, int other) {
    return one / 3 == other / 3 && one < LINKED;
  }

  /** The columns of {@link #mixed} whose numbers are only labels. */
  public static boolean unordered(int column) {
    return column < MIXED.size() && MIXED.get(column).endsWith("categories");
  }

  /** The columns f(z) + Z₁ and f(z) + Z₂ + link(Z₁), followed by the k normals z. */
  public static Law confounded(int k, ToDoubleFunction<double[]> f, DoubleUnaryOperator link) {
    return new Law(
        2 + k,
        draws -> {
          double[] z = new double[k];
          Arrays.setAll(z, j -> draws.normal());
          double own = draws.normal();
          double[] row = new double[2 + k];
          row[0] = f.applyAsDouble(z) + own;
          row[1] = f.applyAsDouble(z) + draws.normal() + link.applyAsDouble(own);
          System.arraycopy(z, 0, row, 2, k);
          return row;
        });
  }

  /** Two normals and the sum of a function of each and a third normal. */
  public static Law additive(DoubleUnaryOperator f, DoubleUnaryOperator g) {
    return new Law(
        3,
        draws -> {
          double x = draws.normal();
          double y = draws.normal();
          return new double[] {x, y, f.applyAsDouble(x) + g.applyAsDouble(y) + draws.normal()};
        });
  }

  private static DoubleUnaryOperator margin(String name) {
    return switch (name) {
      case "continuous" -> z -> z;
      case "five-level" -> z -> level(z, -1.2, -0.4, 0.4, 1.2);
      case "binary" -> z -> level(z, 0.6);
      case "rare" -> z -> level(z, 1.3);
      case "counts" -> z -> level(z, 0, 1, 1.8, 2.5, 3.2);
      case "80% zeros" -> z -> Math.max(0.84, z);
      case "categories" -> z -> 3 * level(z, -0.7, 0, 0.7) % 4;
      case "uneven categories" -> z -> 3 * level(z, -2, -1.6, -1.2, 0.2, 0.8, 1.4, 1.9) % 8;
      default -> throw new IllegalArgumentException("There is no margin named '" + name + "'.");
    };
  }

  private static int level(double z, double... cuts) {
    int level = 0;
    while (level < cuts.length && z > cuts[level]) {
      level++;
    }
    return level;
  }
}
