package org.jointdep.internal.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jointdep.Difference;
import org.jointdep.InputException;
import org.jointdep.MapResult;
import org.jointdep.Notice;
import org.jointdep.Options;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.ClusterMeans;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jointdep.internal.scores.law.Adjustment;
import org.jointdep.internal.scores.law.Tails;
import org.jointdep.internal.scores.map.PairTable;
import org.jointdep.internal.scores.network.GroupDifferences;
import org.jspecify.annotations.Nullable;

/** The maps within and between clusters, and those of the groups that {@code by} makes. */
final class MapParts {
  /** With more groups than this, none is mapped. */
  private static final int MOST_GROUPS = 30;

  private static final int FEWEST_GROUP_ROWS = 10;

  private final Question question;
  private final PairTable table;
  private final List<Notice> notices;
  private final Job job;

  /** What cannot be mapped is left out, with a warning that joins the others. */
  MapParts(Question question, PairTable table, List<Notice> notices, Job job) {
    this.question = question;
    this.table = table;
    this.notices = notices;
    this.job = job;
  }

  MapFindings.Parts find() {
    Frame frame = question.frame();
    Options options = question.options();
    if (frame == null) {
      if (!options.cluster().isEmpty() || !options.by().isEmpty()) {
        notices.add(
            NoticeCode.PART_LEFT_OUT.say(
                "The maps of groups, and within and between clusters, need rows at hand, and a sample of these would not serve."));
      }
      return MapFindings.Parts.NONE;
    }
    Variable cluster = frame.design().cluster();
    MapResult within =
        cluster == null
            ? null
            : map("within clusters", frame.within(cluster), "is constant in each cluster");
    MapResult between =
        cluster == null
            ? null
            : map(
                "between clusters",
                ClusterMeans.of(question.raw(), cluster),
                "has the same mean, or commonest category, in every cluster");
    Map<String, MapResult> groups = new LinkedHashMap<>();
    return new MapFindings.Parts(
        within, between, groups, options.by().isEmpty() ? List.of() : compare(frame, groups));
  }

  private @Nullable MapResult map(String which, Frame frame, String flat) {
    try {
      return new MapStudy(question.part(frame, flat, job), true, job).map();
    } catch (InputException refused) {
      notices.add(
          NoticeCode.PART_LEFT_OUT.say("There is no map " + which + ". " + refused.getMessage()));
      return null;
    }
  }

  /** Maps each group into {@code maps}, and returns the pairs' differences between them. */
  private List<Difference> compare(Frame frame, Map<String, MapResult> maps) {
    List<JudgedColumn> columns = question.roles().by;
    List<String> names = question.options().by();
    Variable by =
        columns.stream()
            .map(column -> FrameBuilder.variable(column).select(frame.origin()))
            .reduce(Variable.constant(frame.rows()), Variable::crossed);
    if (by.levels() > MOST_GROUPS) {
      notices.add(
          NoticeCode.PART_LEFT_OUT.about(
              names,
              "There are "
                  + Wording.count(by.levels(), "group")
                  + " of "
                  + Wording.columns(names)
                  + ", and by takes at most "
                  + MOST_GROUPS
                  + ", so none was mapped. Merge them, or use strata or cluster."));
      return List.of();
    }
    if (by.hasGaps()) {
      notices.add(
          NoticeCode.ROWS_DROPPED.about(
              names,
              "The groups' maps leave out "
                  + Wording.count((long) by.rows() - by.observed(), "row")
                  + " with no value in "
                  + Wording.columns(names)
                  + "."));
    }
    int[] kept = new int[by.levels()];
    double[] sizes = by.counts(frame.design().count());
    for (int g = 0; g < kept.length; g++) {
      int group = g;
      int[] rows =
          IntStream.range(0, frame.rows()).filter(row -> by.level()[row] == group).toArray();
      String label =
          columns.stream()
              .map(column -> PairFields.label(column, frame.origin()[rows[0]]))
              .collect(Collectors.joining(", "));
      Frame own = frame.select(rows);
      Variable cluster = own.design().cluster();
      MapResult map = null;
      if (sizes[g] < FEWEST_GROUP_ROWS
          || (cluster != null && cluster.levels() < SamplingDesign.FEWEST_CLUSTERS)) {
        String size =
            sizes[g] < FEWEST_GROUP_ROWS
                ? Wording.count((long) sizes[g], "row") + ", and needs " + FEWEST_GROUP_ROWS
                : "under " + SamplingDesign.FEWEST_CLUSTERS + " clusters";
        notices.add(
            NoticeCode.PART_LEFT_OUT.about(
                names,
                "There is no map of the group " + Wording.quote(label) + ". It has " + size + "."));
      } else {
        map = map("of the group " + Wording.quote(label), own, "is constant in this group");
      }
      kept[g] = map == null ? Variable.GAP : maps.size();
      if (map != null) {
        maps.put(maps.containsKey(label) ? label + " (" + (g + 1) + ")" : label, map);
      }
    }
    if (maps.size() < 2) {
      return List.of();
    }
    Variable mapped = by.recoded(kept, maps.size());
    int[] rows = Variable.complete(List.of(mapped));
    return differences(new GroupDifferences(frame.select(rows), mapped.select(rows), job), maps);
  }

  private List<Difference> differences(GroupDifferences blocks, Map<String, MapResult> maps) {
    Difference[] found = new Difference[table.size()];
    job.stage("Comparing groups")
        .forEach(found.length, (worker, slot) -> found[slot] = difference(slot, blocks, maps));
    List<Difference> sorted =
        Arrays.stream(found)
            .filter(one -> !Double.isNaN(one.pValue()))
            .sorted(Comparator.comparingDouble(Difference::pValue))
            .toList();
    double[] adjusted =
        Adjustment.of(
            sorted.stream().mapToDouble(Difference::pValue).toArray(),
            sorted.size(),
            question.options().adjust());
    return IntStream.range(0, sorted.size())
        .mapToObj(
            k ->
                new Difference(
                    sorted.get(k).columns(),
                    sorted.get(k).correlations(),
                    sorted.get(k).pValue(),
                    adjusted[k]))
        .toList();
  }

  private Difference difference(int slot, GroupDifferences blocks, Map<String, MapResult> maps) {
    List<String> pair =
        List.of(
            question.columns().get(table.first(slot)).name(),
            question.columns().get(table.second(slot)).name());
    Map<String, Double> values = new LinkedHashMap<>();
    DoubleStream.Builder errors = DoubleStream.builder();
    boolean turns = false;
    for (Map.Entry<String, MapResult> group : maps.entrySet()) {
      PairTable own = group.getValue().table();
      List<String> names = group.getValue().columns();
      int at =
          names.containsAll(pair)
              ? own.slot(names.indexOf(pair.get(0)), names.indexOf(pair.get(1)))
              : -1;
      double correlation = at < 0 ? Double.NaN : own.get(PairTable.Measure.CORRELATION, at);
      values.put(
          group.getKey(),
          at >= 0 && Double.isNaN(correlation)
              ? own.get(PairTable.Measure.STRENGTH, at)
              : correlation);
      // A correlation that was picked from several lags would seem to differ by chance.
      errors.add(
          at < 0 || own.lag(at) != table.lag(slot)
              ? Double.NaN
              : own.get(PairTable.Measure.ERROR, at));
      turns |= at >= 0 && own.turns(at);
    }
    double logP =
        GroupDifferences.ofCorrelations(
            values.values().stream().mapToDouble(value -> value).toArray(),
            errors.build().toArray(),
            maps.values().stream()
                .mapToDouble(map -> map.design().effectiveRows().orElse(map.n()))
                .toArray());
    if (Double.isNaN(logP) || turns) {
      double byBlock =
          table.lag(slot) == 0
              ? blocks.ofBlocks(table.first(slot), table.second(slot))
              : Double.NaN;
      logP =
          Double.isNaN(logP)
              ? byBlock
              : Double.isNaN(byBlock) ? logP : Tails.log(2) - Tails.logSum(-logP, -byBlock);
    }
    return new Difference(
        pair,
        Collections.unmodifiableMap(values),
        Double.isNaN(logP) ? logP : Tails.probability(logP),
        Double.NaN);
  }
}
