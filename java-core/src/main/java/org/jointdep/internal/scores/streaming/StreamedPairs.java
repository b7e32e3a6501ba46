package org.jointdep.internal.scores.streaming;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.Residuals;
import org.jointdep.internal.scores.conditioning.StratumCounts;
import org.jointdep.internal.scores.conditioning.StratumScores;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jointdep.internal.scores.global.GlobalTest;
import org.jointdep.internal.scores.global.Outcome;
import org.jointdep.internal.scores.global.ScoreTables;
import org.jointdep.internal.scores.global.TermKernel;
import org.jointdep.internal.scores.global.TermLaw;
import org.jointdep.internal.scores.global.TermSums;
import org.jointdep.internal.scores.global.WithinGroupInflation;
import org.jointdep.internal.scores.pairwise.PairSource;
import org.jointdep.internal.scores.pairwise.PairSums;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.jointdep.internal.scores.pairwise.RobustCoefficients;
import org.jointdep.internal.scores.pairwise.SandwichPairs;
import org.jointdep.internal.scores.pairwise.SandwichSums;
import org.jointdep.internal.scores.pairwise.SharedRows;
import org.jointdep.internal.scores.pairwise.ShuffleCoefficients;
import org.jointdep.internal.scores.pairwise.Spearman;
import org.jointdep.internal.scores.pairwise.WeighedScores;
import org.jspecify.annotations.Nullable;

/**
 * The last pass, which adds up the sums of products, and the pairs that are read from them. Each
 * batch goes through the code that sums a whole frame, with scores made from the counts of all
 * rows.
 */
public final class StreamedPairs implements PairSource {
  /** More clusters are merged into this many groups, or into fewer if their sums would not fit. */
  private static final int MOST_CLUSTERS = 1024;

  private static final int FEWEST_GROUPS = 50;

  /** What the sums of one pair take for one cluster. */
  private static final double CLUSTER_BYTES = 520;

  /** A column on the rows that it shares with another: its steps, and each level's mid-rank. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Marginal(Binning steps, StratumCounts cells, double[] ranks, double norm)
      implements Serializable {
    static Marginal of(double[][] counts, boolean ordered, int most) {
      double[] ranks = Counts.total(counts);
      Binning steps = Binning.of(ranks, ordered, most);
      return new Marginal(
          steps,
          counts.length == 1
              ? StratumCounts.whole(steps.counts())
              : StratumCounts.ofLevels(counts, steps),
          ranks,
          Spearman.toRanks(ranks));
    }

    StratumScores scores() {
      return new StratumScores(ScoredColumn.of(steps), cells);
    }
  }

  /** Two columns in different groups, each on the rows that have both. */
  private record Planned(int left, int right, Marginal a, Marginal b) implements Serializable {}

  /**
   * By planned pair, its sums of one kind or the other, and those of its mid-ranks.
   *
   * @param inside by pair of columns in one group, the products of their leading scores
   * @param levels by column, the sum of its levels from 1, to be checked against the counts
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Totals(
      @Nullable PairSums[] shuffled,
      @Nullable SandwichSums[] sandwich,
      double[] ranks,
      TermSums[] terms,
      HashMap<Integer, double[]> inside,
      double[] levels)
      implements Serializable {}

  private final Reading reading;
  private final Totals totals;
  private final Map<Integer, Integer> places = new HashMap<>();

  /** Sums the {@code kept} columns of the coding. */
  public StreamedPairs(TableSource source, Coding coding, Counts counts, int[] kept, Job job) {
    int strata = counts.strata().size();
    int most = Frame.mostCategories(strata, coding.exchangeable());
    int[] group = Variable.lookUp(coding.group, kept);
    List<Marginal> whole =
        Arrays.stream(kept)
            .mapToObj(j -> Marginal.of(counts.shared(j, j), coding.ordered[j], most))
            .toList();
    BiFunction<Integer, Integer, Marginal> beside =
        (i, j) ->
            counts.loses(kept[i], kept[j])
                ? Marginal.of(counts.shared(kept[i], kept[j]), coding.ordered[kept[i]], most)
                : whole.get(i);
    List<Planned> pairs = new ArrayList<>();
    double bytes = 0;
    for (int i = 0; i < kept.length; i++) {
      for (int j = i + 1; j < kept.length; j++) {
        if (group[i] != group[j]) {
          Marginal a = beside.apply(i, j);
          Marginal b = beside.apply(j, i);
          places.put(i * kept.length + j, pairs.size());
          pairs.add(
              PairTest.swapped(a.steps, b.steps)
                  ? new Planned(j, i, b, a)
                  : new Planned(i, j, a, b));
          bytes +=
              Double.BYTES
                  * (width(a) * width(b)
                      + strata
                      + (counts.clusters() > 0 ? FEWEST_GROUPS * CLUSTER_BYTES / Double.BYTES : 0));
          Counts.requireRoom(bytes);
        }
      }
    }
    int clusters =
        (int)
            Math.min(
                counts.clusters(),
                Math.max(
                    FEWEST_GROUPS,
                    Math.min(
                        MOST_CLUSTERS, Counts.MOST_BYTES / 4.0 / CLUSTER_BYTES / pairs.size())));
    ScoreTables tables =
        coding.exchangeable()
            ? new ScoreTables(
                whole.stream().map(Marginal::scores).toList(), group, (double) counts.rows())
            : null;
    List<Marginal> contrasts =
        Arrays.stream(kept)
            .mapToObj(
                j ->
                    Marginal.of(
                        counts.shared(j, j),
                        coding.ordered[j],
                        Frame.mostCategories(strata, false)))
            .toList();
    reading =
        new Reading(
            coding,
            counts.strata(),
            counts.weightScale(),
            counts.clusterKeys(),
            clusters,
            kept,
            whole,
            contrasts,
            pairs,
            tables);
    totals = source.run(List.of(coding.names), reading, job);
    for (int j = 0; j < kept.length; j++) {
      double[] total = Counts.total(counts.shared(kept[j], kept[j]));
      double expected =
          IntStream.range(0, total.length).mapToDouble(level -> total[level] * (level + 1)).sum();
      if (Math.abs(totals.levels[j] - expected) > (coding.weights < 0 ? 1e-13 : 1e-9) * expected) {
        throw Coder.changed();
      }
    }
  }

  private static double width(Marginal column) {
    return column.steps.ordered() ? StratumScores.FEATURES : column.steps.steps();
  }

  /** The number of groups whose sums give the variance, or 0 without clusters. */
  public int clusters() {
    return reading.clusters;
  }

  @Override
  public int cost() {
    return 2000;
  }

  @Override
  public PairTest pair(int one, int other) {
    int place = place(one, other);
    Planned pair = reading.pairs.get(place);
    StratumScores a = pair.a.scores();
    StratumScores b = pair.b.scores();
    PairSums shuffled = totals.shuffled[place];
    if (shuffled != null) {
      return ShuffleCoefficients.test(
          pair.left, pair.right, pair.a.steps, pair.b.steps, a, b, shuffled);
    }
    int strata = (int) IntStream.range(0, a.strata()).filter(s -> a.size(s) > 0).count();
    return RobustCoefficients.test(
        pair.left,
        pair.right,
        pair.a.steps,
        pair.b.steps,
        Residuals.of(pair.a.steps, a),
        Residuals.of(pair.b.steps, b),
        Objects.requireNonNull(totals.sandwich[place]),
        new RobustCoefficients.Fit(strata, 0, false, false, null));
  }

  /** Spearman's coefficient, with a column of many values in its quantile bins. */
  public double spearman(int one, int other) {
    int place = place(one, other);
    return Spearman.clamped(
        totals.ranks[place] / (reading.pairs.get(place).a.norm * reading.pairs.get(place).b.norm));
  }

  private int place(int one, int other) {
    return Objects.requireNonNull(
        places.get(Math.min(one, other) * reading.kept.length + Math.max(one, other)));
  }

  /** The overall test. Each pair also goes to {@code each}, from any thread. */
  public Outcome read(double freedom, Consumer<PairTest> each, Job job) {
    int d = reading.kept.length;
    int[] group = Variable.lookUp(reading.coding.group, reading.kept);
    WithinGroupInflation.Member[] members =
        reading.contrasts.stream()
            .map(Marginal::scores)
            .map(
                own -> WithinGroupInflation.Member.of(own, reading.tables == null ? 0 : own.lean()))
            .toArray(WithinGroupInflation.Member[]::new);
    WithinGroupInflation inflation =
        WithinGroupInflation.of(
            members,
            group,
            freedom,
            (i, j) -> Objects.requireNonNull(totals.inside.get(i * d + j)),
            job.quiet());
    return GlobalTest.read(
        this,
        group,
        reading.tables == null ? TermLaw.NONE : TermLaw.of(reading.tables, List.of(totals.terms)),
        inflation,
        each,
        job);
  }

  /**
   * @param keys the clusters' hashes in rising order, or none if there are too many to list
   * @param contrasts each column on its own rows, with as many categories as a conditioner keeps
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Reading(
      Coding coding,
      List<List<Integer>> strata,
      double scale,
      double[] keys,
      int clusters,
      int[] kept,
      List<Marginal> whole,
      List<Marginal> contrasts,
      List<Planned> pairs,
      @Nullable ScoreTables tables)
      implements TableSource.Pass<Totals> {
    @Override
    public Totals start() {
      Totals totals =
          new Totals(
              new PairSums[pairs.size()],
              new SandwichSums[pairs.size()],
              new double[pairs.size()],
              new TermSums[tables == null ? 0 : strata.size()],
              new HashMap<>(),
              new double[kept.length]);
      Arrays.setAll(totals.terms, s -> new TermSums(Objects.requireNonNull(tables)));
      Function<Marginal, StratumScores> scores = scores();
      for (int k = 0; k < pairs.size(); k++) {
        StratumScores a = scores.apply(pairs.get(k).a);
        StratumScores b = scores.apply(pairs.get(k).b);
        if (tables != null || a.rank(1) == 0 || b.rank(1) == 0) {
          totals.shuffled[k] = new PairSums(a, b);
        } else {
          totals.sandwich[k] =
              new SandwichSums(a, b, false, SandwichPairs.cells(strata.size(), clusters), clusters);
        }
      }
      return totals;
    }

    /**
     * The whole columns' scores are made once. Pairs with gaps have too many of their own to keep.
     */
    private Function<Marginal, StratumScores> scores() {
      IdentityHashMap<Marginal, StratumScores> known = new IdentityHashMap<>();
      whole.forEach(column -> known.put(column, column.scores()));
      return column -> Objects.requireNonNullElseGet(known.get(column), column::scores);
    }

    @Override
    public void add(Totals totals, TableSource.Batch batch) {
      Frame frame = frame(coding.code(batch));
      int[] starts = frame.strata().starts();
      double[] mass = frame.design().mass();
      int[][] steps = new int[kept.length][];
      for (int j = 0; j < kept.length; j++) {
        double[] counts = frame.columns().get(j).counts(mass);
        totals.levels[j] +=
            IntStream.range(0, counts.length)
                .mapToDouble(level -> counts[level] * (level + 1))
                .sum();
        steps[j] = steps(whole.get(j), frame.columns().get(j));
      }
      TermKernel kernel = tables == null ? null : new TermKernel(tables);
      for (int s = 0; kernel != null && s < strata.size(); s++) {
        kernel.add(steps, mass, s, starts[s], starts[s + 1], totals.terms[s]);
      }
      addInsideGroups(totals, frame, starts);
      Function<Marginal, StratumScores> scores = scores();
      for (int k = 0; k < pairs.size() && frame.rows() > 0; k++) {
        Planned pair = pairs.get(k);
        SharedRows rows = SharedRows.of(frame, starts, pair.left, pair.right);
        Variable left = rows.of(frame.columns().get(pair.left));
        Variable right = rows.of(frame.columns().get(pair.right));
        boolean own =
            rows.rows() == null
                && pair.a.equals(whole.get(pair.left))
                && pair.b.equals(whole.get(pair.right));
        int[] x = own ? steps[pair.left] : steps(pair.a, left);
        int[] y = own ? steps[pair.right] : steps(pair.b, right);
        StratumScores a = scores.apply(pair.a);
        StratumScores b = scores.apply(pair.b);
        totals.ranks[k] +=
            Spearman.products(
                pair.a.ranks, left.level(), pair.b.ranks, right.level(), rows.design().mass());
        PairSums shuffled = totals.shuffled[k];
        SandwichSums sandwich = totals.sandwich[k];
        if (shuffled != null) {
          shuffled.add(a, x, b, y, rows.starts(), rows.design().count());
        } else if (sandwich != null) {
          int[] cell =
              rows.rows() == null
                  ? frame.strata().level()
                  : Variable.lookUp(frame.strata().level(), rows.rows());
          sandwich.add(
              new SandwichSums.Rows(
                  weighed(pair.a.steps, a, x, rows),
                  weighed(pair.b.steps, b, y, rows),
                  rows.design(),
                  cell,
                  null));
        }
      }
    }

    private static WeighedScores weighed(
        Binning steps, StratumScores column, int[] step, SharedRows rows) {
      return new WeighedScores(
          Residuals.centred(steps, column, step, rows.starts(), ScoredColumn.MOST).scores(),
          rows.design());
    }

    /** A level that the counts lack has no step. */
    private static int[] steps(Marginal column, Variable rows) {
      int[] steps = column.steps.steps(rows.level());
      if (Arrays.stream(steps).filter(step -> step != Variable.GAP).count() < rows.observed()) {
        throw Coder.changed();
      }
      return steps;
    }

    private void addInsideGroups(Totals totals, Frame frame, int[] starts) {
      Map<Integer, Residuals> known = new HashMap<>();
      IntFunction<Residuals> centred =
          j ->
              known.computeIfAbsent(
                  j,
                  key ->
                      Residuals.centred(
                          contrasts.get(j).steps,
                          contrasts.get(j).scores(),
                          steps(contrasts.get(j), frame.columns().get(j)),
                          starts,
                          2));
      double[] mass = frame.design().mass();
      for (int at = 0; at < kept.length * kept.length; at++) {
        int i = at / kept.length;
        int j = at % kept.length;
        if (i < j && frame.group()[i] == frame.group()[j]) {
          totals.inside.merge(
              at,
              WithinGroupInflation.products(centred.apply(i), centred.apply(j), mass),
              Reading::added);
        }
      }
    }

    private static double[] added(double[] sums, double[] more) {
      Dots.add(sums, 1, more);
      return sums;
    }

    /** The batch sorted by the strata of the whole table, on whose scales its design is put too. */
    private Frame frame(Coding.Coded coded) {
      if (!strata.containsAll(coded.strata())) {
        throw Coder.changed();
      }
      Variable stratum =
          coded
              .stratum()
              .recoded(coded.strata().stream().mapToInt(strata::indexOf).toArray(), strata.size());
      double[] weight = coded.design().weight();
      if (weight != null) {
        Dots.scale(weight, scale);
      }
      int[] cluster =
          Arrays.stream(coded.cluster())
              .mapToInt(
                  key ->
                      Math.floorMod(
                          keys.length > 0 ? Arrays.binarySearch(keys, key) : (long) key, clusters))
              .toArray();
      SamplingDesign design =
          new SamplingDesign(
              weight,
              coded.design().count(),
              clusters == 0 ? null : new Variable(cluster, clusters, false),
              null,
              0);
      int[] rows = stratum.sort(IntStream.range(0, stratum.rows()).toArray());
      List<Variable> columns =
          Arrays.stream(kept)
              .mapToObj(coded.columns()::get)
              .map(column -> strata.size() == 1 ? column : column.select(rows))
              .toList();
      return new Frame(
          columns,
          Variable.lookUp(coding.group, kept),
          stratum.select(rows),
          List.of(),
          design.onRows(rows),
          rows);
    }

    @Override
    public Totals merge(Totals one, Totals other) {
      for (int k = 0; k < pairs.size(); k++) {
        PairSums shuffled = one.shuffled[k];
        if (shuffled != null) {
          shuffled.merge(Objects.requireNonNull(other.shuffled[k]));
        } else {
          Objects.requireNonNull(one.sandwich[k]).merge(Objects.requireNonNull(other.sandwich[k]));
        }
      }
      IntStream.range(0, one.terms.length).forEach(s -> one.terms[s].merge(other.terms[s]));
      other.inside.forEach((at, sums) -> one.inside.merge(at, sums, Reading::added));
      Dots.add(one.ranks, 1, other.ranks);
      Dots.add(one.levels, 1, other.levels);
      return one;
    }
  }
}
