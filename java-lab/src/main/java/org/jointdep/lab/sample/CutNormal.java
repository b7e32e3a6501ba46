package org.jointdep.lab.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/** Correlated normals, each column cut in its own way. */
public record CutNormal(Pattern pattern, double rho, List<Cut> cuts) {
  /** Which columns have the correlation ρ. */
  public enum Pattern {
    ALL("all %s"),
    PAIR("first pair %s"),
    TWO_GROUPS("two groups %s"),
    CHAIN("chain %s");

    private final String label;

    Pattern(String label) {
      this.label = label;
    }
  }

  /** What is kept of a standard normal. */
  public enum Cut {
    CONTINUOUS("continuous"),
    QUARTERS("quarters"),
    HALVES("halves"),
    WHOLES("wholes"),
    COUNT("count"),
    FIVE("five-level"),
    BINARY("binary"),
    RARE("rare");

    private final String label;

    Cut(String label) {
      this.label = label;
    }

    private DoubleUnaryOperator function() {
      return switch (this) {
        case CONTINUOUS -> z -> z;
        case QUARTERS -> z -> Math.rint(4 * z);
        case HALVES -> z -> Math.rint(2 * z);
        case WHOLES -> Math::rint;
        case COUNT -> z -> Math.floor(Math.exp(0.8 * z));
        case FIVE -> z -> Math.max(-2, Math.min(2, Math.rint(z / 0.8)));
        case BINARY -> z -> z > 0.6 ? 1 : 0;
        case RARE -> z -> z > 1.3 ? 1 : 0;
      };
    }
  }

  public String correlations() {
    return pattern.label.formatted(rho == 0 ? "0" : Double.toString(rho));
  }

  /** Says "2 continuous, 4 rare". */
  public String columns() {
    return cuts.stream()
        .distinct()
        .map(cut -> cuts.stream().filter(cut::equals).count() + " " + cut.label)
        .collect(Collectors.joining(", "));
  }

  public Law uncut() {
    int d = cuts.size();
    double[][] matrix = new double[d][d];
    for (int i = 0; i < d; i++) {
      int row = i;
      Arrays.setAll(matrix[i], j -> j == row ? 1 : correlation(row, j));
    }
    return Elliptical.normal(matrix);
  }

  public Law cut() {
    Law uncut = uncut();
    List<DoubleUnaryOperator> functions = cuts.stream().map(Cut::function).toList();
    return new Law(
        cuts.size(),
        draws -> {
          double[] row = uncut.row(draws);
          Arrays.setAll(row, j -> functions.get(j).applyAsDouble(row[j]));
          return row;
        });
  }

  private double correlation(int i, int j) {
    return switch (pattern) {
      case ALL -> rho;
      case PAIR -> i + j == 1 ? rho : 0;
      case TWO_GROUPS -> (i < cuts.size() / 2) == (j < cuts.size() / 2) ? rho : 0;
      case CHAIN -> Math.pow(rho, Math.abs(i - j));
    };
  }
}
