package org.jointdep.internal.score;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;

/**
 * How the links inside groups widen the laws of sums over pairs. The coefficients between groups A
 * and B have the correlations R(A) ⊗ R(B), so every cumulant of a sum is a sum over pairs of groups
 * of a product. Each factor is relative to columns with no links. Shuffling changes none of them.
 *
 * @param groups the number of groups
 * @param freedom the rows less the strata
 * @param trendVariance the factor on the variance of the sum of squared trends
 * @param trendThird the factor on its third cumulant
 * @param spreadVariance the factor on the variance of the sum of spreads
 * @param tailVariance the factor on the variance of the sum of trends towards the long tails
 */
record Links(
    int groups,
    double freedom,
    double trendVariance,
    double trendThird,
    double spreadVariance,
    double tailVariance) {

  /** Two columns' correlations of first scores and of second scores. */
  @FunctionalInterface
  interface Source {
    double[] correlations(int worker, int first, int second);
  }

  /** The links of a table whose sums were gathered elsewhere. */
  static Links of(Layout layout, Supplier<? extends Sums> source, Job job) {
    return of(layout, members -> offDiagonal(layout, source, members, job));
  }

  /** The links of a table at hand. */
  static Links of(Layout layout, int[][] levels, Supplier<? extends Sums> source, Job job) {
    return of(
        layout,
        members ->
            members.size() > layout.rows
                    && layout.strata == 1
                    && members.stream().allMatch(j -> layout.bases[j].ordered)
                ? WideGroup.offDiagonal(layout.bases, levels, members, job)
                : offDiagonal(layout, source, members, job));
  }

  private static Links of(Layout layout, Function<List<Integer>, double[]> inside) {
    return of(layout.bases, layout.group, (double) layout.rows - layout.strata, inside);
  }

  /** {@code inside} gives the {@link #offDiagonal} sums of a group's members. */
  static Links of(
      Basis[] bases, int[] group, double freedom, Function<List<Integer>, double[]> inside) {
    Collection<List<Integer>> groups =
        IntStream.range(0, group.length)
            .filter(j -> bases[j].width > 0)
            .boxed()
            .collect(Collectors.groupingBy(j -> group[j]))
            .values();
    double nu = Math.max(3, freedom);
    // Running totals, and sums over pairs of groups: with the links, then without them.
    double[] total = new double[8];
    double[] crossed = new double[8];
    for (List<Integer> members : groups) {
      double[] sizes =
          sizes(bases, members, nu, members.size() > 1 ? inside.apply(members) : new double[4]);
      for (int k = 0; k < total.length; k++) {
        crossed[k] += total[k] * sizes[k];
        total[k] += sizes[k];
      }
    }
    double[] factor = new double[4];
    Arrays.setAll(factor, k -> crossed[k + 4] > 0 ? crossed[k] / crossed[k + 4] : 1);
    return new Links(groups.size(), nu, factor[0], factor[1], factor[2], factor[3]);
  }

  private static double[] offDiagonal(
      Layout layout, Supplier<? extends Sums> source, List<Integer> members, Job job) {
    PerWorker<Sums> sums = new PerWorker<>(job, source::get);
    return offDiagonal(
        layout.bases, members, (worker, i, j) -> correlations(layout, i, j, sums.get(worker)), job);
  }

  /**
   * Sums over a group's distinct columns, in every order: of r², of r round a triangle, of the
   * second scores' correlation, and of r towards the long tails.
   */
  static double[] offDiagonal(Basis[] bases, List<Integer> members, Source source, Job job) {
    int p = members.size();
    Job work = p < 32 ? job.serial() : job;
    float[][] r = new float[p][];
    double[][] rows = new double[p][4];
    work.forEach(
        p,
        (worker, i) -> {
          r[i] = new float[i];
          Basis a = bases[members.get(i)];
          for (int j = 0; j < i; j++) {
            job.checkpoint();
            double[] link = source.correlations(worker, members.get(j), members.get(i));
            r[i][j] = (float) link[0];
            rows[i][0] += 2.0 * r[i][j] * r[i][j];
            rows[i][2] += 2 * link[1];
            rows[i][3] += 2 * link[0] * a.lean * bases[members.get(j)].lean;
          }
        });
    work.quiet().forEach(p, (worker, i) -> rows[i][1] = 6 * triangles(r, i));
    double[] sum = new double[4];
    Arrays.stream(rows).forEach(row -> Moments.addTo(sum, row));
    return sum;
  }

  /** One group's share in each of the four cumulants, then what each would be with no links. */
  private static double[] sizes(Basis[] bases, List<Integer> members, double nu, double[] sum) {
    int p = members.size();
    double seconds = members.stream().filter(j -> bases[j].ordered && bases[j].width > 1).count();
    double leaning = members.stream().filter(j -> bases[j].lean != 0).count();
    // Under shuffling only the spread of R's eigenvalues about their mean p/ν counts.
    double square = p + sum[0];
    double cube = p + 3 * sum[0] + sum[1];
    double second = Math.max(0.05 * p, (square - (double) p * p / nu) / (1 - 1 / nu));
    double third =
        (cube - 3 * p * square / nu + 2.0 * p * p * p / (nu * nu)) / ((1 - 1 / nu) * (1 - 2 / nu));
    return new double[] {
      second,
      Math.max(0, Math.min(third, second * Math.sqrt(second))),
      Math.max(0.05 * seconds, seconds + sum[2]),
      Math.max(0.05 * leaning, leaning + sum[3]),
      p,
      p,
      seconds,
      leaning
    };
  }

  /** The sum of r(i,j) r(j,k) r(k,i) over k below j below i. */
  private static double triangles(float[][] r, int i) {
    float[] paths = new float[i];
    for (int j = 0; j < i; j++) {
      float link = r[i][j];
      float[] onward = r[j];
      for (int k = 0; k < j; k++) {
        paths[k] += link * onward[k];
      }
    }
    return IntStream.range(0, i).mapToDouble(k -> paths[k] * r[i][k]).sum();
  }

  private static double[] correlations(Layout layout, int first, int second, Sums source) {
    int left = layout.left(first, second);
    int right = first + second - left;
    Basis a = layout.bases[left];
    Basis b = layout.bases[right];
    if (!a.ordered) {
      // Squared, this is the correlation of the two columns' sums of squares with a third.
      Pair pair = new Pair(layout, left, right, source);
      PairViews views = new PairViews();
      double excess = pair.judge(pair.cross, pair.firsts, views) ? views.excess : 0;
      double square = (1 + Math.sqrt(2) * excess) / (layout.rows - layout.strata);
      return new double[] {Math.sqrt(Math.max(0, Math.min(1, square))), 0};
    }
    double rows = Math.sqrt(a.whole.n * b.whole.n);
    if (layout.strata == 1) {
      double[] diagonal = source.diagonal(left, right);
      return new double[] {diagonal[0] / rows, diagonal[1] / rows};
    }
    PairSums sums = new PairSums(a, b);
    double[][] scatter = new double[2][3];
    double shared = 0;
    for (int stratum = 0; stratum < layout.strata; stratum++) {
      sums.clear();
      source.addPair(left, right, stratum, sums);
      double n = sums.left.n;
      shared += n;
      for (int k = 0; n > 1 && k < Math.min(2, Math.min(a.width, b.width)); k++) {
        scatter[k][0] +=
            sums.cross[k * Basis.STRIDE + k] - sums.left.sum[k] * sums.right.sum[k] / n;
        scatter[k][1] += sums.left.scatter(k, k);
        scatter[k][2] += sums.right.scatter(k, k);
      }
    }
    double overlap = shared / rows;
    return Arrays.stream(scatter)
        .mapToDouble(s -> s[1] * s[2] > 0 ? overlap * s[0] / Math.sqrt(s[1] * s[2]) : 0)
        .toArray();
  }
}
