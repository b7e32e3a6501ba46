package org.jointdep.internal.scores.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;
import org.jointdep.internal.scores.column.CanonicalOrder;
import org.jointdep.internal.scores.column.Variable;

/**
 * The engine's table: the columns, the question and the sampling design, all on the same rows. The
 * rows are sorted by stratum, and only the columns have gaps.
 *
 * @param group each column's group; only columns of different groups make a pair
 * @param strata each row's stratum, with no empty level
 * @param given the columns to allow for by regression
 * @param origin each row's number in the caller's table
 */
@SuppressWarnings("ArrayRecordComponent")
public record Frame(
    List<Variable> columns,
    int[] group,
    Variable strata,
    List<Variable> given,
    SamplingDesign design,
    int[] origin) {
  /** The most categories that stand alone when each pair is a plain table of their square. */
  private static final int PLAIN_CATEGORIES = 2000;

  /** With strata, freeing them of each other takes their cube. */
  private static final int STRATIFIED_CATEGORIES = 256;

  /** Under a sandwich every contrast is a column of numbers, and every product has a variance. */
  private static final int SANDWICH_CATEGORIES = 100;

  /** Longer arrays would not stay in a cache, and would outlive the call in idle threads. */
  private static final int MOST_ROOM = 1 << 17;

  /** How many categories of a column may stand alone. */
  public static int mostCategories(int strata, boolean exchangeable) {
    return !exchangeable
        ? SANDWICH_CATEGORIES
        : strata > 1 ? STRATIFIED_CATEGORIES : PLAIN_CATEGORIES;
  }

  public int mostCategories() {
    return mostCategories(strata.levels(), exchangeable());
  }

  /** Whether shuffling inside strata gives the null law. */
  public boolean exchangeable() {
    return given.isEmpty() && design.exchangeable();
  }

  public int rows() {
    return origin.length;
  }

  /**
   * Room for one thread to count the levels of a column with gaps; see {@link
   * Variable#countsBeside}.
   */
  public ThreadLocal<double[]> countingRoom() {
    int most = columns.stream().mapToInt(Variable::levels).max().orElse(0);
    return ThreadLocal.withInitial(() -> new double[most <= MOST_ROOM ? most : 0]);
  }

  /** Some columns on these rows, each in a group of its own, with more columns given. */
  public Frame of(List<Variable> some, List<Variable> moreGiven) {
    List<Variable> conditions = Stream.concat(given.stream(), moreGiven.stream()).toList();
    Frame frame =
        new Frame(
            some, IntStream.range(0, some.size()).toArray(), strata, conditions, design, origin);
    return conditions.stream().anyMatch(Variable::hasGaps)
        ? frame.select(Variable.complete(conditions))
        : frame;
  }

  /** The rows that have all the needed columns, and two of the others in different groups. */
  public static int[] usable(List<Variable> columns, int[] group, List<Variable> needed) {
    IntStream rows =
        needed.isEmpty()
            ? IntStream.range(0, columns.get(0).rows())
            : Arrays.stream(Variable.complete(needed));
    boolean gaps = columns.stream().anyMatch(Variable::hasGaps);
    return (gaps ? rows.filter(row -> spansGroups(columns, group, row)) : rows).toArray();
  }

  private static boolean spansGroups(List<Variable> columns, int[] group, int row) {
    for (int j = 0, first = -1; j < group.length; j++) {
      if (columns.get(j).level()[row] != Variable.GAP) {
        if (first >= 0 && group[j] != first) {
          return true;
        }
        first = group[j];
      }
    }
    return false;
  }

  /** A seeded sample of about so many rows. Small clusters stay whole. */
  public Frame sample(int most, long seed) {
    Variable cluster = design.cluster();
    double share = (double) most / rows();
    double clusters =
        cluster == null
            ? 1
            : Math.min(
                1, Math.max(share, (double) SamplingDesign.SAMPLED_CLUSTERS / cluster.levels()));
    long start = Seeds.LINK_SAMPLE.derive(seed, 0);
    int[] unit = cluster == null ? new int[rows()] : cluster.level();
    return select(
        IntStream.range(0, rows())
            .filter(
                row ->
                    Seeds.uniform(~start + unit[row]) < clusters
                        && Seeds.uniform(start + row) < share / clusters)
            .toArray());
  }

  /** The same question of other columns on these rows. */
  public Frame with(List<Variable> others, int[] groups) {
    return new Frame(others, groups, strata, given, design, origin);
  }

  /** The same inside each combination of the strata and another column. */
  public Frame within(Variable finer) {
    Variable cells = strata.crossed(finer);
    return new Frame(columns, group, cells, given, design, origin)
        .select(cells.sort(IntStream.range(0, rows()).toArray()));
  }

  /** Some rows, which must stay in order of their strata. */
  public Frame select(int[] rows) {
    return new Frame(
        columns.stream().map(column -> column.select(rows)).toList(),
        group,
        strata.select(rows).compact(),
        given.stream().map(column -> column.select(rows)).toList(),
        design.select(rows),
        Variable.lookUp(origin, rows));
  }

  /**
   * The rows sorted by stratum and cluster, and otherwise in an order that is free of the one they
   * came in and of the names of categories, so that neither can change a shuffle or a rounding.
   */
  public Frame canonical(Job job) {
    List<Variable> keys = new ArrayList<>(columns);
    keys.addAll(given);
    keys.addAll(design.keys());
    keys.add(strata);
    CanonicalOrder order = new CanonicalOrder(keys, job);
    Variable cluster = design.cluster() == null ? null : order.renamed(keys.size() - 2);
    Variable stratum = order.renamed(keys.size() - 1);
    int[] rows = cluster == null ? order.rows() : stratum.sort(cluster.sort(order.rows()));
    Variable[] sorted = new Variable[columns.size() + given.size()];
    job.forEach(sorted.length, (worker, j) -> sorted[j] = order.renamed(j).select(rows));
    return new Frame(
        List.of(sorted).subList(0, columns.size()),
        group,
        stratum.select(rows),
        List.of(sorted).subList(columns.size(), sorted.length),
        new SamplingDesign(design.weight(), design.count(), cluster, design.place(), design.lags())
            .select(rows),
        Variable.lookUp(origin, rows));
  }
}
