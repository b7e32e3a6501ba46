package org.jointdep;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.data.RankedData;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/** Seeded data for the tests, as one array for each column. */
public final class Samples {
  private static final double[] EXTREMES = {
    Double.NEGATIVE_INFINITY,
    -Double.MAX_VALUE,
    -Double.MIN_VALUE,
    -0.0,
    0.0,
    Double.MIN_VALUE,
    1,
    Math.nextUp(1.0),
    Double.POSITIVE_INFINITY
  };

  private Samples() {}

  public static double[][] normal(int n, int d, double rho, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double[][] x = new double[d][n];
    for (int i = 0; i < n; i++) {
      double common = Math.sqrt(rho) * random.nextGaussian();
      for (int j = 0; j < d; j++) {
        x[j][i] = common + Math.sqrt(1 - rho) * random.nextGaussian();
      }
    }
    return x;
  }

  public static double[][] map(double[][] x, DoubleUnaryOperator transform) {
    return Arrays.stream(x)
        .map(column -> Arrays.stream(column).map(transform).toArray())
        .toArray(double[][]::new);
  }

  public static double[][] fiveLevel(double[][] x) {
    return map(x, v -> Math.max(-2, Math.min(2, Math.rint(v / 0.8))));
  }

  /** Columns of every troublesome kind, none constant. */
  public static double[][] awkward(int n, int d, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int common = random.nextInt(20);
    double[][] x = new double[d][n];
    for (int j = 0; j < d; j++) {
      int kind = common < 10 ? common : random.nextInt(10);
      for (int i = 0; i < n; i++) {
        x[j][i] =
            switch (kind) {
              case 0 -> random.nextInt(2);
              case 1 -> random.nextInt(5);
              case 2 -> random.nextInt(n);
              case 3 -> random.nextInt(5) == 0 ? random.nextDouble() : 0;
              case 4 -> EXTREMES[random.nextInt(EXTREMES.length)];
              case 5 -> i;
              case 6 -> j % 2 == 0 ? -i : i;
              case 7 -> random.nextInt(20) == 0 ? 1e300 : 1 + random.nextInt(3 * n) * 0x1p-52;
              default -> random.nextGaussian();
            };
      }
    }
    for (int copies = random.nextInt(4) == 0 ? n / 2 : 0; copies > 0; copies--) {
      int from = random.nextInt(n);
      int to = random.nextInt(n);
      for (double[] column : x) {
        column[to] = column[from];
      }
    }
    for (double[] column : x) {
      if (Arrays.stream(column).allMatch(v -> v == column[0])) {
        column[random.nextInt(n)] = -7.5;
      }
    }
    return x;
  }

  public static double[][] shuffleRows(double[][] x, long seed) {
    List<Integer> order = IntStream.range(0, x[0].length).boxed().collect(Collectors.toList());
    Collections.shuffle(order, new Random(seed));
    return Arrays.stream(x)
        .map(column -> order.stream().mapToDouble(i -> column[i]).toArray())
        .toArray(double[][]::new);
  }

  public static Sample ranked(double[][] x) {
    List<DeclaredColumn> columns =
        Arrays.stream(x).map(c -> DeclaredColumn.of(c, 0, c.length)).toList();
    return RankedData.of(columns, Collections.nCopies(x.length, "x"), Missing.ERROR, Job.on(1))
        .sample();
  }
}
