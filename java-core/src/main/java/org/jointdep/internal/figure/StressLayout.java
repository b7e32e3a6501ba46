package org.jointdep.internal.figure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/**
 * Places the nodes of a connected graph so that their distances are near the numbers of links
 * between them. It lowers the stress one pair at a time, as in Zheng, Pawar and Goodman, "Graph
 * drawing by stochastic gradient descent" (arXiv:1710.04626). The seed is fixed, and Java specifies
 * both {@link Random} and {@link StrictMath} to the bit, so every run gives the same places.
 */
final class StressLayout {
  private static final int ROUNDS = 30;

  /** Small graphs get the best of several starts, within about this many steps in all. */
  private static final int STEPS = 1_500_000;

  private static final int MOST_STARTS = 12;

  private final int n;
  private final int[][] distances;
  private final Random random = new Random(1);

  private StressLayout(int[][] distances) {
    this.distances = distances;
    n = distances.length;
  }

  /** Each node's x and y, in lengths of a link, with the long side of the graph level. */
  static double[][] of(List<List<Integer>> neighbours) {
    int[][] distances = new int[neighbours.size()][];
    Arrays.setAll(distances, from -> distances(neighbours, from));
    return new StressLayout(distances).best();
  }

  /** The number of links from one node to each, or −1 where there is no path. */
  static int[] distances(List<List<Integer>> neighbours, int from) {
    int[] steps = new int[neighbours.size()];
    Arrays.fill(steps, -1);
    steps[from] = 0;
    for (Deque<Integer> queue = new ArrayDeque<>(List.of(from)); !queue.isEmpty(); ) {
      int node = queue.remove();
      for (int next : neighbours.get(node)) {
        if (steps[next] < 0) {
          steps[next] = steps[node] + 1;
          queue.add(next);
        }
      }
    }
    return steps;
  }

  private double[][] best() {
    List<double[][]> tried = new ArrayList<>();
    do {
      tried.add(descend());
    } while (tried.size() < Math.min(MOST_STARTS, 2L * STEPS / ((long) ROUNDS * n * n)));
    double[][] best = tried.get(0);
    for (double[][] other : tried) {
      best = stress(other) < stress(best) ? other : best;
    }
    return levelled(best);
  }

  private double[][] descend() {
    double[][] at = new double[n][];
    Arrays.setAll(at, i -> new double[] {random.nextDouble(), random.nextDouble()});
    int[] pairs = new int[n * (n - 1) / 2];
    double widest = 1;
    for (int i = 0, k = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        pairs[k++] = i * n + j;
        widest = Math.max(widest, distances[i][j]);
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      double first = widest * widest;
      double rate = first * StrictMath.pow(0.02 / first, round / (ROUNDS - 1.0));
      for (int k = 0; k < pairs.length; k++) {
        int drawn = k + random.nextInt(pairs.length - k);
        int pair = pairs[drawn];
        pairs[drawn] = pairs[k];
        pairs[k] = pair;
        double[] a = at[pair / n];
        double[] b = at[pair % n];
        double wanted = distances[pair / n][pair % n];
        double dx = a[0] - b[0];
        double dy = a[1] - b[1];
        double length = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double move = Math.min(1, rate / (wanted * wanted)) * (length - wanted) / (2 * length);
        a[0] -= move * dx;
        a[1] -= move * dy;
        b[0] += move * dx;
        b[1] += move * dy;
      }
    }
    return at;
  }

  private double stress(double[][] at) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double dx = at[i][0] - at[j][0];
        double dy = at[i][1] - at[j][1];
        double error = Math.sqrt(dx * dx + dy * dy) / distances[i][j] - 1;
        sum += error * error;
      }
    }
    return sum;
  }

  /** Centres the places, and turns their principal axis level. */
  private double[][] levelled(double[][] at) {
    double meanX = Arrays.stream(at).mapToDouble(p -> p[0]).sum() / n;
    double meanY = Arrays.stream(at).mapToDouble(p -> p[1]).sum() / n;
    double product = 0;
    double excess = 0;
    for (double[] p : at) {
      p[0] -= meanX;
      p[1] -= meanY;
      product += p[0] * p[1];
      excess += p[0] * p[0] - p[1] * p[1];
    }
    double angle = StrictMath.atan2(2 * product, excess) / 2;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    return Arrays.stream(at)
        .map(p -> new double[] {p[0] * cos + p[1] * sin, p[1] * cos - p[0] * sin})
        .toArray(double[][]::new);
  }
}
