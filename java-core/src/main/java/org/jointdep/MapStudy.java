package org.jointdep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jointdep.internal.auk.AukStudy;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.given.Allowance;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.map.Interactions;
import org.jointdep.internal.map.Layout;
import org.jointdep.internal.map.PairScan;
import org.jointdep.internal.map.PairTable;
import org.jointdep.internal.map.ResidualScan;
import org.jointdep.internal.plot.Plots;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.score.Variable;

/** Draws the dependence map of a {@link Design}, and assembles its result. */
final class MapStudy {
  /** For each number of columns, the most rows whose index takes about a second on two cores. */
  static final int[] INDEX_ROWS = {
    0, 0, 100_000, 10_000, 2_000, 1_500, 1_000, 600, 400, 400, 400, 400, 400
  };

  static final int FEWEST_INDEX_ROWS = 10;

  private final Options options;
  private final Job job;
  private final Design design;
  private final List<Variable> variables;
  private final List<String> names;
  private final Layout layout;
  private final boolean conditional;

  private MapStudy(Data data, Options options) {
    this.options = options;
    int d = data.d() - options.strata().size() - options.given().size();
    Layout.check(options.y().size(), d - options.y().size());
    if (d > DependenceStudy.MOST_COLUMNS) {
      throw new InputException(
          say(
              "There are %,d columns, and with y the map takes at most %,d. Choose some.",
              d, DependenceStudy.MOST_COLUMNS));
    }
    job = options.startJob();
    design = Design.of(data, options, job);
    variables = design.variables();
    names = design.names();
    int[] groups = design.groups();
    boolean[] outcome = new boolean[groups.length];
    for (int j = 0; j < outcome.length; j++) {
      outcome[j] = design.hasY() && groups[j] == 1;
    }
    layout = new Layout(outcome);
    conditional = design.strata() != null || !options.given().isEmpty();
  }

  static MapResult map(Data data, Options options) {
    return new MapStudy(data, options).map();
  }

  private MapResult map() {
    Interactions interactions = new Interactions(variables, layout);
    boolean seek = options.interactionsOr(interactions.quick());
    job.expect(
        seconds() + (seek ? interactions.seconds() : 0), NoticeCode.texts(design.warnings()));
    PairTable table = new PairTable(layout);
    DependenceResult test = DependenceStudy.test(design, options, job);
    Job pairs = job.stage("Measuring pairs");
    if (conditional) {
      Allowance allowance = Allowance.of(variables, design.given(), design.strata());
      ResidualScan.run(allowance, table, options.confidence(), pairs);
    } else {
      PairScan.run(variables, table, options.confidence(), pairs);
    }
    table.rank(options.adjust());
    List<Notice> warnings = new ArrayList<>(design.warnings());
    if (!options.given().isEmpty()) {
      warnings.add(NoticeCode.GIVEN_ASSUMPTION.say(Allowance.ASSUMPTION));
    }
    warnings.addAll(MapResult.untested(table, names));
    return new MapResult(
        design.header(),
        warnings,
        new MapResult.Question(
            variables.stream().map(Variable::ordered).toList(), design.question(), options),
        test,
        index(),
        table,
        triples(interactions, seek),
        fields ->
            Plots.ofMap(design.table(), design.rows(), fields, options.binned(), options.seed()));
  }

  /** Roughly what the pairs and the test take on one core. */
  private double seconds() {
    boolean gaps = variables.stream().anyMatch(Variable::hasGaps);
    double perRow = (conditional ? 2e-7 : 8e-9) * (gaps ? 5 : 1);
    return layout.pairs() * (6e-6 + perRow * design.rows().length);
  }

  private MapResult.Triples triples(Interactions interactions, boolean seek) {
    if (interactions.triples() == 0 || !seek) {
      return unsought(interactions, design.rows().length, options);
    }
    Job triples = job.stage("Testing triples");
    return named(
        interactions.find(design.given(), design.strata(), options.adjust(), triples),
        interactions,
        names);
  }

  static MapResult.Triples unsought(Interactions interactions, int rows, Options options) {
    String reason =
        interactions.triples() == 0
            ? "They need three columns that are ordered or have two categories."
            : options.interactionsOr(true)
                ? say(
                    "Examining %,d triples of %,d rows would be slow. Set interactions to run it.",
                    interactions.triples(), rows)
                : "They were turned off.";
    return new MapResult.Triples(List.of(), 0, reason);
  }

  static MapResult.Triples named(
      List<Interactions.Triple> triples, Interactions interactions, List<String> names) {
    List<Interaction> found =
        triples.stream()
            .map(
                triple ->
                    new Interaction(
                        triple.columns().stream().map(names::get).toList(),
                        triple.n(),
                        triple.pValue(),
                        triple.pAdjusted()))
            .toList();
    return new MapResult.Triples(found, interactions.triples(), null);
  }

  /** Why d ordered columns, complete in n of the rows, get no index; empty if they get one. */
  static String whyNoIndex(int d, long n, int rows, Options options) {
    if (!options.indexOr(true)) {
      return "It was turned off.";
    }
    if (d < 2 || d > JointDep.MAX_COLUMNS) {
      return say("It takes from 2 to %d ordered columns, not %,d.", JointDep.MAX_COLUMNS, d);
    }
    String why = "";
    if (!(options.y().isEmpty() && options.strata().isEmpty() && options.given().isEmpty())) {
      why = "It measures all columns together, with no outcome, strata or given columns.";
    } else if (n < FEWEST_INDEX_ROWS || 2 * n < rows) {
      why = say("Only %,d of the %,d rows are complete in the ordered columns.", n, rows);
    } else if (d >= INDEX_ROWS.length || n > INDEX_ROWS[d]) {
      why = say("It would be slow for %,d rows of %d ordered columns.", n, d);
    }
    return why.isEmpty() || options.indexOr(false) ? "" : why + " Set index to compute it.";
  }

  private MapResult.Index index() {
    List<JudgedColumn> ordered = design.columns().stream().filter(JudgedColumn::ordered).toList();
    int[][] levels = ordered.stream().map(JudgedColumn::levels).toArray(int[][]::new);
    int rows = design.table().rows();
    long n =
        IntStream.range(
                0, options.indexOr(true) && levels.length <= JointDep.MAX_COLUMNS ? rows : 0)
            .filter(row -> Arrays.stream(levels).allMatch(level -> level[row] != Variable.GAP))
            .count();
    String why = whyNoIndex(ordered.size(), n, rows, options);
    if (!why.isEmpty()) {
      return noIndex(why);
    }
    try {
      return new MapResult.Index(
          new AukStudy(design.table(), ordered, options, job).index(false), null);
    } catch (InputException refused) {
      // The complete rows may be too few, or leave a column constant. The pairs stand all the same.
      return noIndex(String.valueOf(refused.getMessage()));
    }
  }

  private static MapResult.Index noIndex(String reason) {
    return new MapResult.Index(null, reason);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String say(String sentence, Object... numbers) {
    return String.format(Locale.ROOT, sentence, numbers);
  }
}
