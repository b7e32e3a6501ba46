package org.jointdep.internal.scores.global;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.AdjustedColumn;
import org.jointdep.internal.scores.conditioning.Conditioner;
import org.jointdep.internal.scores.conditioning.Residuals;
import org.jointdep.internal.scores.design.Frame;
import org.jspecify.annotations.Nullable;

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
public record WithinGroupInflation(
    int groups,
    double freedom,
    double trendVariance,
    double trendThird,
    double spreadVariance,
    double tailVariance) {

  /**
   * What the laws need of a column in a group.
   *
   * @param rows its mass
   * @param firsts how many first scores it has: one, or all its contrasts
   * @param second whether it has a second score
   * @param lean the side of its long tail, if it has one
   */
  public record Member(double rows, int firsts, boolean second, double lean) {
    public static Member of(AdjustedColumn column, double lean) {
      return new Member(column.scored().n(), column.rank(1), column.rank(2) > column.rank(1), lean);
    }
  }

  /** The {@link #products} of two columns of one group. Threads share it. */
  @FunctionalInterface
  public interface Source {
    double[] products(int first, int second);
  }

  /** The sums of products of two columns' first scores, and last of their second scores. */
  public static double[] products(Residuals a, Residuals b, double @Nullable [] mass) {
    int across = b.rank(1);
    double[] sums = new double[a.rank(1) * across + 1];
    for (int at = 0; at < sums.length - 1; at++) {
      sums[at] = Dots.dot(a.score(at / across), b.score(at % across), mass);
    }
    boolean seconds = a.rank(2) > a.rank(1) && b.rank(2) > across;
    sums[sums.length - 1] = seconds ? Dots.dot(a.score(1), b.score(1), mass) : 0;
    return sums;
  }

  /** The links of a table at hand. */
  static WithinGroupInflation of(Frame frame, IntToDoubleFunction lean, Job job) {
    double[] mass = frame.design().mass();
    double rows = mass == null ? frame.rows() : Dots.sum(mass);
    Variable cluster = frame.design().cluster();
    double freedom = cluster == null ? rows - frame.strata().levels() : cluster.levels();
    if (Arrays.stream(frame.group()).distinct().count() == frame.group().length) {
      return new WithinGroupInflation(frame.group().length, Math.max(3, freedom), 1, 1, 1, 1);
    }
    Conditioner left = new Conditioner(frame, 2, false, job);
    double[] sorted = left.frame().design().mass();
    Member[] columns = new Member[frame.group().length];
    job.forEach(
        columns.length,
        (worker, j) -> columns[j] = Member.of(left.column(j), lean.applyAsDouble(j)));
    return of(
        columns,
        frame.group(),
        freedom,
        members ->
            members.size() > frame.rows()
                    && mass == null
                    && members.stream().allMatch(j -> columns[j].firsts == 1)
                ? WideGroup.offDiagonal(columns, left, members, job)
                : offDiagonal(
                    columns,
                    members,
                    (i, j) -> products(left.column(i), left.column(j), sorted),
                    job));
  }

  /** The links of a table whose sums were gathered elsewhere. */
  public static WithinGroupInflation of(
      Member[] columns, int[] group, double freedom, Source source, Job job) {
    return of(columns, group, freedom, members -> offDiagonal(columns, members, source, job));
  }

  /** {@code inside} gives the {@link #offDiagonal} sums of a group's members. */
  private static WithinGroupInflation of(
      Member[] columns, int[] group, double freedom, Function<List<Integer>, double[]> inside) {
    Collection<List<Integer>> groups =
        IntStream.range(0, group.length)
            .filter(j -> columns[j].firsts > 0)
            .boxed()
            .collect(Collectors.groupingBy(j -> group[j]))
            .values();
    double nu = Math.max(3, freedom);
    // Running totals, and sums over pairs of groups: with the links, then without them.
    double[] total = new double[8];
    double[] crossed = new double[8];
    for (List<Integer> members : groups) {
      double[] sizes =
          sizes(columns, members, nu, members.size() > 1 ? inside.apply(members) : new double[4]);
      for (int k = 0; k < total.length; k++) {
        crossed[k] += total[k] * sizes[k];
        total[k] += sizes[k];
      }
    }
    double[] factor = new double[4];
    Arrays.setAll(factor, k -> crossed[k + 4] > 0 ? crossed[k] / crossed[k + 4] : 1);
    return new WithinGroupInflation(groups.size(), nu, factor[0], factor[1], factor[2], factor[3]);
  }

  /**
   * Sums over a group's distinct columns, in every order: of r², of r round a triangle, of the
   * second scores' correlation, and of r towards the long tails.
   */
  static double[] offDiagonal(Member[] columns, List<Integer> members, Source source, Job job) {
    int p = members.size();
    Job work = p < 32 ? job.serial() : job;
    float[][] r = new float[p][];
    double[][] rows = new double[p][4];
    work.forEach(
        p,
        (worker, i) -> {
          r[i] = new float[i];
          Member a = columns[members.get(i)];
          for (int j = 0; j < i; j++) {
            job.checkpoint();
            double[] link =
                correlations(
                    columns[members.get(j)], a, source.products(members.get(j), members.get(i)));
            r[i][j] = (float) link[0];
            rows[i][0] += 2.0 * r[i][j] * r[i][j];
            rows[i][2] += 2 * link[1];
            rows[i][3] += 2 * link[0] * a.lean * columns[members.get(j)].lean;
          }
        });
    work.quiet().forEach(p, (worker, i) -> rows[i][1] = 6 * triangles(r, i));
    double[] sum = new double[4];
    Arrays.stream(rows).forEach(row -> Dots.add(sum, 1, row));
    return sum;
  }

  /** One group's share in each of the four cumulants, then what each would be with no links. */
  private static double[] sizes(Member[] columns, List<Integer> members, double nu, double[] sum) {
    int p = members.size();
    double seconds = members.stream().filter(j -> columns[j].second).count();
    double leaning = members.stream().filter(j -> columns[j].lean != 0).count();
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

  /**
   * Two columns' correlations of first and of second scores. With categories, the first is the root
   * of the correlation between the two columns' sums of squares with a third.
   */
  private static double[] correlations(Member a, Member b, double[] products) {
    double rows = Math.sqrt(a.rows * b.rows);
    int last = products.length - 1;
    double first =
        last == 1
            ? products[0]
            : Math.sqrt(
                Dots.dot(products, products, last) / Math.sqrt((double) a.firsts * b.firsts));
    return new double[] {first / rows, products[last] / rows};
  }
}
