package org.jointdep.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jointdep.Data;
import org.jointdep.DependenceResult;
import org.jointdep.Interaction;
import org.jointdep.MapResult;
import org.jointdep.Notice;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.TableFields;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.plot.FramePlots;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.effect.Confidence;
import org.jointdep.internal.scores.effect.EffectSize;
import org.jointdep.internal.scores.global.GlobalTest;
import org.jointdep.internal.scores.map.Interactions;
import org.jointdep.internal.scores.map.PairLayout;
import org.jointdep.internal.scores.map.PairTable;
import org.jointdep.internal.scores.network.EquivalentColumns;
import org.jointdep.internal.scores.network.Network;
import org.jointdep.internal.scores.pairwise.PairSource;
import org.jointdep.internal.scores.pairwise.PairTest;
import org.jointdep.internal.scores.pairwise.SandwichPairs;
import org.jointdep.internal.scores.pairwise.Spearman;
import org.jspecify.annotations.Nullable;

/** Draws the dependence map of a {@link Question}, and assembles its result. */
public final class MapStudy {
  /** By default, links are sorted for up to this many related pairs, among this many columns. */
  private static final int MOST_SORTED = 500;

  private static final int MOST_SORTED_COLUMNS = 100;

  /**
   * By default, that search takes a sample of rows if the rows times the related pairs are more.
   */
  private static final int SORTED_ROWS = 800_000;

  /** The leading pairs whose correlation at each lag is kept for a plot. */
  private static final int LAG_PROFILES = 12;

  private final Question question;
  private final Options options;
  private final Job job;
  private final boolean part;
  private final Confidence confidence;
  private final PairTable table;
  private final List<Notice> notices = new ArrayList<>();

  /** A {@code part} of a map has no parts itself, and by default no index and no shuffles. */
  MapStudy(Question question, boolean part, Job job) {
    this.question = question;
    this.part = part;
    this.job = job;
    options = question.options();
    confidence = new Confidence(options.confidence());
    table = new PairTable(question.layout());
  }

  public static MapResult map(Data data, Options options) {
    int d = data.d() - Roles.taken(options);
    PairLayout.check(options.y().size(), d - options.y().size());
    DependenceStudy.requireColumns(d, "with y the map");
    Job job = options.startJob();
    return new MapStudy(Question.of(data, options, List.of(), job), false, job).map();
  }

  /**
   * The map of a table at hand. The overall test reads each pair once, for itself and the table.
   */
  MapResult map() {
    Interactions interactions = new Interactions(question.rows(), table.layout());
    GlobalTest global =
        DependenceStudy.prepare(
            question,
            options.interactionsOr(interactions.quick()) ? interactions.seconds() : 0,
            job);
    Spearman ranks = new Spearman(question.raw());
    DependenceResult test =
        DependenceStudy.test(question, global, pair -> put(pair, ranks::of), !part, job);
    return finish(test, false, global.pairs());
  }

  void put(PairTest pair, ToDoubleBiFunction<Integer, Integer> spearman) {
    boolean ranked = pair.tested() && pair.directed();
    table.put(
        pair,
        EffectSize.of(pair, confidence),
        ranked ? spearman.applyAsDouble(pair.left(), pair.right()) : Double.NaN);
  }

  /** Ranks the pairs, and adds all that needs rows, which may be {@code sampled} ones. */
  MapResult finish(DependenceResult test, boolean sampled, PairSource pairs) {
    Frame frame = question.frame();
    List<String> names = question.names();
    EquivalentColumns copies =
        new EquivalentColumns(
            frame == null
                ? question.columns().stream().map(FrameBuilder::variable).toList()
                : question.raw().columns(),
            table.layout()::isOutcome);
    table.rank(options.adjust(), copies::isCopy);
    notices.addAll(test.notices());
    untested(names);
    String none = "They need rows at hand, and a sample of these would not serve.";
    Fields fields = new Fields().putAll(question.fields());
    if (pairs instanceof SandwichPairs lagged && question.rows().design().lags() > 0) {
      fields.table("_lag_profiles", profiles(lagged, names));
    }
    MapFindings.Parts parts =
        part ? MapFindings.Parts.NONE : new MapParts(question, table, notices, job).find();
    return new MapResult(
        new MapFindings(
            question.header(),
            notices,
            (column, level) -> label(column, level, sampled),
            question.columns(),
            fields,
            options,
            test,
            table,
            copies.sets().stream().map(set -> set.stream().map(names::get).toList()).toList(),
            MapIndex.of(question, part, sampled, job),
            frame == null ? MapFindings.Sought.not(none) : triples(frame),
            frame == null ? MapFindings.Sought.not(none) : network(frame, copies, sampled),
            parts,
            map -> {
              Fields plots =
                  FramePlots.ofMap(
                      question.table(), frame, options, map, question.header().n(), job);
              return sampled ? plots.integer("of", question.header().n()) : plots;
            }));
  }

  /** A level's label. Surprises and clusters' means have levels of their own, which have none. */
  private @Nullable String label(int j, int level, boolean sampled) {
    JudgedColumn column = question.columns().get(j);
    Variable own = sampled ? FrameBuilder.variable(column) : question.rows().columns().get(j);
    return IntStream.range(0, own.levels() == column.levelCount() ? column.levels().length : 0)
        .filter(row -> column.levels()[row] == own.original(level))
        .mapToObj(row -> PairFields.label(column, row))
        .findFirst()
        .orElse(null);
  }

  /** Warns of the pairs with no p-value, if there are any. */
  private void untested(List<String> names) {
    int count = table.size() - table.tested();
    if (count > 0) {
      int slot = table.slot(table.tested());
      List<String> pair = List.of(names.get(table.first(slot)), names.get(table.second(slot)));
      String example = Wording.quote(pair.get(0)) + " and " + Wording.quote(pair.get(1));
      notices.add(
          NoticeCode.PAIRS_UNTESTED.about(
              pair,
              (count == 1
                      ? "The pair " + example
                      : Wording.count(count, "pair") + ", such as " + example + ",")
                  + " could not be tested: too few shared rows, or too little variation left on them"
                  + (question.options().cluster().isEmpty()
                      ? "."
                      : ", as when every cluster follows the same plan.")));
    }
  }

  /** For the leading pairs, the strength and the correlation at each lag from −L to L. */
  private Fields profiles(SandwichPairs pairs, List<String> names) {
    List<Integer> slots =
        IntStream.range(0, Math.min(LAG_PROFILES, Math.max(1, table.related())))
            .mapToObj(table::slot)
            .toList();
    Map<Integer, List<EffectSize>> byLag = new HashMap<>();
    slots.forEach(
        slot ->
            byLag.put(
                slot,
                pairs.byLag(
                    table.first(slot),
                    table.second(slot),
                    test -> test == null ? EffectSize.NONE : EffectSize.of(test, confidence))));
    return new TableFields<>(slots)
        .stringLists(
            "columns", slot -> List.of(names.get(table.first(slot)), names.get(table.second(slot))))
        .numberLists(
            "strength",
            slot ->
                Objects.requireNonNull(byLag.get(slot)).stream()
                    .mapToDouble(EffectSize::strength)
                    .toArray())
        .numberLists(
            "correlation",
            slot ->
                Objects.requireNonNull(byLag.get(slot)).stream()
                    .mapToDouble(effect -> effect.correlation().value())
                    .toArray())
        .columns();
  }

  private MapFindings.Sought<MapFindings.Triples> triples(Frame frame) {
    Interactions interactions = new Interactions(frame, table.layout());
    if (interactions.triples() == 0) {
      return MapFindings.Sought.not(
          "They need three columns that are ordered or have at most "
              + Interactions.MOST_CATEGORIES
              + " categories.");
    }
    if (!options.interactionsOr(interactions.quick())) {
      return MapFindings.Sought.not(
          options.interactionsOr(true)
              ? String.format(
                  Locale.ROOT,
                  "Examining %,d triples of %,d rows would be slow. Set interactions to run it.",
                  interactions.triples(),
                  frame.rows())
              : "They were turned off.");
    }
    List<String> names = question.names();
    List<Interaction> found =
        interactions.find(options.adjust(), job.stage("Testing triples")).stream()
            .map(
                triple ->
                    new Interaction(
                        triple.columns().stream().map(names::get).toList(),
                        triple.n(),
                        triple.pValue(),
                        triple.pAdjusted()))
            .toList();
    List<String> wide = interactions.leftOut().stream().map(names::get).toList();
    String reason =
        wide.isEmpty()
            ? null
            : "No triple has "
                + Wording.columns(wide)
                + ", with more than "
                + Interactions.MOST_CATEGORIES
                + " categories.";
    return new MapFindings.Sought<>(new MapFindings.Triples(found, interactions.triples()), reason);
  }

  private MapFindings.Sought<Network> network(
      Frame frame, EquivalentColumns copies, boolean sampled) {
    boolean asked = options.directOr(false);
    if (!options.directOr(true)) {
      return MapFindings.Sought.not("They were turned off.");
    }
    int d = frame.columns().size();
    boolean links =
        asked
            || (table.related() <= MOST_SORTED
                && (d <= MOST_SORTED_COLUMNS
                    || (long) table.related() * d <= MOST_SORTED * MOST_SORTED_COLUMNS / 10));
    String slow =
        String.format(
            Locale.ROOT,
            "Sorting %,d related pairs among %,d columns would be slow. Set direct to run it.",
            table.related(),
            d);
    int most =
        asked
            ? frame.rows()
            : Math.max(1_000, SORTED_ROWS / Math.max(d, links ? table.related() : 0));
    if ((!links && !table.layout().crossed())
        || (1.5 * most < frame.rows() && frame.design().count() != null)) {
      return MapFindings.Sought.not(slow);
    }
    if (table.related() == 0 && !table.layout().crossed()) {
      return new MapFindings.Sought<>(Network.NONE, null);
    }
    Frame used = frame.rows() <= 1.5 * most ? frame : frame.sample(most, options.seed());
    job.expect(CostModel.network(table.related(), used.rows()), List.of());
    String sample =
        String.format(
            Locale.ROOT,
            "They were sorted on a seeded random sample of %,d rows.%s",
            used.rows(),
            sampled ? "" : " Set direct to use them all.");
    return new MapFindings.Sought<>(
        Network.of(used, table, copies, links, confidence, job),
        !links ? slow : sampled || used.rows() < frame.rows() ? sample : null);
  }
}
