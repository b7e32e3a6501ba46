package org.jointdep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jointdep.internal.auk.AukStudy;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.map.Interactions;
import org.jointdep.internal.map.Layout;
import org.jointdep.internal.plot.Plots;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.score.Strata;
import org.jointdep.internal.score.Variable;

/** The parts of a {@link LargeStudy}'s map that need rows, from a sample of them. */
final class SampleStudy {
  private final JudgedTable table;
  private final List<JudgedColumn> columns;
  private final List<JudgedColumn> strata;
  private final Options options;
  private final int[] rows;

  /** {@code sampled} lists the table's sampled rows, in a random order. */
  SampleStudy(
      JudgedTable table,
      List<JudgedColumn> columns,
      List<JudgedColumn> strata,
      int[] sampled,
      Options options) {
    this.table = table;
    this.columns = columns;
    this.strata = strata;
    this.options = options;
    boolean drops = options.missingOr(Missing.PAIRWISE) == Missing.DROP;
    List<JudgedColumn> needed =
        drops ? Stream.concat(columns.stream(), strata.stream()).toList() : strata;
    rows = complete(sampled, needed);
  }

  Fields plots(Fields map) {
    return Plots.ofMap(table, rows, map, options.binned(), options.seed());
  }

  MapResult.Triples triples(Layout layout, Job job) {
    if (rows.length < MapStudy.FEWEST_INDEX_ROWS) {
      return new MapResult.Triples(List.of(), 0, "Too few of the sampled rows are in use.");
    }
    Interactions interactions = new Interactions(variables(columns), layout);
    if (interactions.triples() == 0 || !options.interactionsOr(interactions.quick())) {
      return MapStudy.unsought(interactions, rows.length, options);
    }
    Variable stratum = strata.isEmpty() ? null : Strata.of(variables(strata));
    return MapStudy.named(
        interactions.find(List.of(), stratum, options.adjust(), job.stage("Testing triples")),
        interactions,
        columns.stream().map(JudgedColumn::name).toList());
  }

  /** The index of as many sampled rows as take about a second, or if it was set of them all. */
  MapResult.Index index() {
    List<JudgedColumn> ordered = columns.stream().filter(JudgedColumn::ordered).toList();
    int d = ordered.size();
    int[] used = complete(rows, ordered);
    int complete = used.length;
    if (!options.indexOr(false) && d >= 2 && d < MapStudy.INDEX_ROWS.length) {
      used = Arrays.copyOf(used, Math.min(used.length, MapStudy.INDEX_ROWS[d]));
    }
    String why =
        2 * complete < rows.length
            ? MapStudy.whyNoIndex(d, complete, rows.length, options)
            : MapStudy.whyNoIndex(d, used.length, used.length, options);
    if (!why.isEmpty()) {
      return new MapResult.Index(null, why);
    }
    Data.Builder data = Data.builder();
    for (JudgedColumn column : ordered) {
      data.add(column.name(), Arrays.stream(used).mapToLong(row -> column.levels()[row]).toArray());
    }
    try {
      Job job = options.startJob();
      JudgedTable ranks = data.build().judge(Options.defaults(), job.quiet());
      return new MapResult.Index(
          new AukStudy(ranks, ranks.columns(), options, job).index(false), null);
    } catch (InputException refused) {
      return new MapResult.Index(null, "In the sample: " + refused.getMessage());
    }
  }

  private List<Variable> variables(List<JudgedColumn> some) {
    return some.stream()
        .map(c -> Variable.of(c.levels(), c.margin(), c.ordered()).select(rows))
        .toList();
  }

  private static int[] complete(int[] rows, List<JudgedColumn> needed) {
    return Arrays.stream(rows)
        .filter(row -> needed.stream().allMatch(column -> column.levels()[row] != Variable.GAP))
        .toArray();
  }
}
