package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.Interval;
import org.jointdep.MapResult;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.CsvRow;
import org.jointdep.lab.sample.DesignCases;
import org.jointdep.lab.sample.NamedCase;

/** The map's level and power with clusters, weights and time. */
final class DesignStudy {
  private static final double MOST_LEVEL = 7;
  private static final double MOST_INNER_LEVEL = 8.5;
  private static final double MOST_BEHIND = 5;

  private DesignStudy() {}

  static Page run(double scale) {
    int samples = scaled(1_000, scale);
    Table known =
        new Table(
            "One pair",
            "Design",
            "Case",
            "Rows",
            "Map",
            "Ours, %",
            "Spearman's test†, %",
            "Peer†, %");
    List<CsvRow> rows = CsvRow.read("fixtures/design-targets.csv");
    Map<String, List<double[]>> found = new HashMap<>();
    for (CsvRow row :
        rows.stream().filter(one -> one.text("method").startsWith("prototype")).toList()) {
      String name = row.text("case");
      String method = row.text("method").replace("prototype", "").strip();
      NamedCase drawn =
          switch (row.text("design")) {
            case "clusters" -> DesignCases.clusters(name);
            case "weights" -> DesignCases.weights(name);
            default -> DesignCases.time(name, row.integer("rows"), method.equals("lag 0") ? 0 : 6);
          };
      int which = method.equals("within") ? 1 : 0;
      double rate =
          percent(
              found.computeIfAbsent(
                  drawn.label() + method.startsWith("lags"), key -> pValues(drawn, samples)),
              p -> p[which] <= 0.05);
      boolean power = name.matches("slope 0.*|bend.*|lead.*") && !method.equals("lag 0");
      Function<String, String> peer =
          names ->
              rows.stream()
                  .filter(
                      other ->
                          Stream.of("design", "case", "rows")
                                  .allMatch(key -> other.text(key).equals(row.text(key)))
                              && other.text("method").matches(names))
                  .map(other -> other.text("rejected_percent"))
                  .findAny()
                  .orElse("");
      known.add(
          Mark.of(
              power
                  ? rate >= row.number("rejected_percent") - MOST_BEHIND
                  : rate <= (method.matches("|overall") ? MOST_LEVEL : MOST_INNER_LEVEL)),
          row.text("design"),
          name,
          row.text("rows"),
          method,
          fixed(rate, 1),
          peer.apply("spearman"),
          method.equals("overall") ? "" : peer.apply("rmcorr|weighted regression"));
    }
    Table held =
        new Table(
            "Further true nulls, most with two options",
            "Case",
            "Overall, %",
            "Within clusters, %");
    for (NamedCase drawn : DesignCases.heldOut()) {
      List<double[]> p = pValues(drawn, samples);
      double overall = percent(p, one -> one[0] <= 0.05);
      double within = percent(p, one -> one[1] <= 0.05);
      held.add(
          Mark.of(
              overall <= (drawn.options().time().isPresent() ? MOST_INNER_LEVEL : MOST_LEVEL)
                  && within <= MOST_INNER_LEVEL),
          drawn.label(),
          fixed(overall, 1),
          drawn.options().cluster().isEmpty() ? "" : fixed(within, 1));
    }
    Table whole =
        new Table(
            "Twelve columns, 240 rows",
            "Design",
            "False discovery rate, %",
            "Intervals that cover, %",
            "Overall test of three unrelated columns, %");
    for (String design : List.of("clusters", "weights", "time")) {
      NamedCase drawn = DesignCases.table(design);
      List<double[]> shares = drawn.maps(samples / 5, DesignStudy::shares);
      double[] mean =
          NamedCase.column(2, k -> 100 * Simulation.summary(shares, one -> one[k]).getMean());
      double level =
          percent(
              drawn
                  .changed(
                      ", unrelated",
                      asked -> asked,
                      (all, draws) -> all.keySet().removeIf(name -> name.matches("x.[123]")))
                  .maps(samples, map -> map.test().pValue()),
              p -> p <= 0.05);
      whole.add(
          Mark.of(mean[0] <= 5 && mean[1] >= 90 && level <= MOST_LEVEL),
          design,
          fixed(mean[0], 1),
          fixed(mean[1], 1),
          fixed(level, 1));
    }
    String method =
        """
        Each figure is the share of %s samples rejected at 5%%, and the table's rates come from %s. `sample.DesignCases` in
        java-lab defines the cases. Those named for a slope, a bend or a lead measure power, and the others the level; a lead
        is a true null at lag 0. † These figures were recorded on 300 to 500 other samples. The peer is the repeated-measures
        correlation within clusters, and a weighted regression's sandwich with weights.
        """
            .formatted(count(samples), count(samples / 5));
    return new Page("Clusters, weights and time", method, known, held, whole);
  }

  /** The pair's p-value, overall and within clusters. */
  private static List<double[]> pValues(NamedCase drawn, int samples) {
    return drawn.maps(
        samples,
        map ->
            new double[] {
              map.pairs().get(0).pValue(),
              map.within().map(inner -> inner.pairs().get(0).pValue()).orElse(1.0)
            });
  }

  /** The share of false discoveries, and of neighbours whose interval holds their correlation. */
  private static double[] shares(MapResult map) {
    long wrong =
        map.pairs().stream()
            .filter(
                pair ->
                    pair.pAdjusted() <= 0.05
                        && pair.columns().get(0).charAt(1) != pair.columns().get(1).charAt(1))
            .count();
    List<Interval> intervals =
        IntStream.range(0, 9)
            .mapToObj(
                k ->
                    map.pair("x" + k / 3 + k % 3, "x" + k / 3 + (k % 3 + 1))
                        .interval()
                        .orElseThrow())
            .toList();
    return new double[] {
      wrong / Math.max(1.0, map.pairsRelated()),
      percent(intervals, one -> one.low() <= 0.6 && 0.6 <= one.high()) / 100
    };
  }
}
