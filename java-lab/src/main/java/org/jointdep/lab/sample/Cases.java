package org.jointdep.lab.sample;

import java.util.Arrays;
import java.util.List;

/**
 * Reads a case as the tables in fixtures/ name it: a family, its numbers, and settings such as
 * {@code d=3}. There are two columns unless the name or the family says otherwise.
 */
public final class Cases {
  private Cases() {}

  /** With {@code groups=2 free=3}: two independent copies, and three more independent columns. */
  public static Law named(String name) {
    List<String> words = List.of(name.split(" "));
    Law group = group(name, words);
    Law law = group;
    for (int copy = 1; copy < setting(words, "groups=", 1); copy++) {
      law = law.beside(group);
    }
    int free = setting(words, "free=", 0);
    return free == 0 ? law : law.beside(Elliptical.equicorrelated(free, 0));
  }

  private static Law group(String name, List<String> words) {
    double[] numbers =
        words.stream()
            .filter(word -> word.matches("[-+]?[0-9.]+"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    double first = numbers.length == 0 ? 0 : numbers[0];
    int d = setting(words, "d=", 2);
    return switch (words.get(0)) {
      case "null" -> Elliptical.equicorrelated(d, 0);
      case "normal" ->
          Elliptical.normal(numbers.length == 3 ? triple(numbers) : pattern(name, d, first));
      case "five-level" -> Scale.FIVE_LEVEL.law(d, first);
      case "binary" -> Scale.BINARY.law(d, first);
      case "student" ->
          Elliptical.student(Elliptical.equicorrelated(d, first), setting(words, "df=", 1));
      case "t5" -> Elliptical.student(Elliptical.normal(new double[][] {{1, 1}, {1, 4}}), 5);
      case "clayton" -> Copulas.clayton(d, first);
      case "frank" -> Copulas.frank(d, first);
      case "gumbel" -> Copulas.gumbel(d, first);
      case "joe" -> Copulas.joe(d, first);
      case "morgenstern" -> Copulas.morgenstern(first);
      case "fgm-pair" ->
          Copulas.morgenstern(first).beside(new Law(1, draws -> new double[] {draws.uniform()}));
      case "fgm-triple" -> Copulas.fgmTriple(first);
      case "plackett" -> Copulas.plackett(first);
      case "common-shock" -> Shapes.commonShock(first, numbers[1], numbers[2]);
      case "gumbel-exponential" -> Shapes.gumbelExponential(first);
      case "noise-over-square" -> Shapes.noiseOverSquare();
      case "ratio" -> Shapes.ratio();
      case "circle" -> Shapes.circle();
      case "spiral" -> Shapes.spiral(first);
      case "parabola" -> Shapes.parabola(first);
      case "wave" -> Shapes.wave(first);
      case "parity" -> Shapes.parity(first);
      default -> throw new IllegalArgumentException("There is no case named '" + name + "'.");
    };
  }

  private static int setting(List<String> words, String prefix, int fallback) {
    return words.stream()
        .filter(word -> word.startsWith(prefix))
        .mapToInt(word -> Integer.parseInt(word.substring(prefix.length())))
        .findFirst()
        .orElse(fallback);
  }

  private static double[][] triple(double[] rho) {
    return new double[][] {{1, rho[0], rho[1]}, {rho[0], 1, rho[2]}, {rho[1], rho[2], 1}};
  }

  private static double[][] pattern(String name, int d, double rho) {
    double[][] matrix = new double[d][d];
    for (int i = 0; i < d; i++) {
      int row = i;
      Arrays.setAll(matrix[i], j -> j == row ? 1 : correlation(name, row, j, rho));
    }
    return matrix;
  }

  private static double correlation(String name, int i, int j, double rho) {
    if (name.contains("one pair")) {
      return i + j == 1 ? rho : 0;
    } else if (name.contains("chain")) {
      return Math.pow(rho, Math.abs(i - j));
    }
    return name.contains("mixed signs") && (i + j) % 2 == 1 ? -rho : rho;
  }
}
