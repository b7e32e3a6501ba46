package org.jointdep.internal.scores.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.Link;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.effect.Confidence;
import org.jointdep.internal.scores.map.PairLayout;
import org.jointdep.internal.scores.map.PairTable;

/**
 * What other columns say of the related pairs.
 *
 * @param links by slot, each related pair's kind
 * @param reversals by slot, the pair given the one column that reverses its correlation most
 *     clearly
 * @param selected the columns chosen for the outcomes
 */
public record Network(
    Map<Integer, DirectLinks.Verdict> links,
    Map<Integer, Leftover> reversals,
    List<ForwardSelection.Entry> selected) {
  public static final Network NONE = new Network(Map.of(), Map.of(), List.of());

  /** A correlation under this size is not said to reverse, or to be a reversal. */
  private static final double LEAST_REVERSAL = 0.1;

  /** A column that leaves less of either end is nearly that end, and its reversal is no news. */
  static final double LEAST_LEFT = 0.03;

  /** Only a rough deviate of this size is tested. */
  private static final double SCREEN = 3;

  /**
   * Examines a ranked table, on a frame with all its rows or a sample. With {@code links} false, it
   * only selects.
   */
  public static Network of(
      Frame frame,
      PairTable table,
      EquivalentColumns copies,
      boolean links,
      Confidence confidence,
      Job job) {
    PartialScores scores = new PartialScores(frame, job);
    PairLayout layout = table.layout();
    List<Integer> others =
        IntStream.range(0, layout.columns())
            .filter(j -> !layout.isOutcome(j) && !copies.isCopy(j))
            .boxed()
            .toList();
    int[] outcomes =
        IntStream.range(0, layout.columns())
            .filter(j -> layout.isOutcome(j) && !copies.isCopy(j))
            .toArray();
    List<ForwardSelection.Entry> selected =
        outcomes.length == 0
            ? List.of()
            : ForwardSelection.of(
                frame, table, outcomes, others, scores, confidence, job.stage("Selecting columns"));
    int[] related = IntStream.range(0, links ? table.related() : 0).map(table::slot).toArray();
    int[] slots =
        Arrays.stream(related)
            .filter(slot -> !copies.isCopy(table.first(slot)) && !copies.isCopy(table.second(slot)))
            .toArray();
    Map<Integer, DirectLinks.Verdict> verdicts =
        new DirectLinks(frame, table, scores, confidence, job.stage("Sorting links")).sort(slots);
    for (int slot : related) {
      verdicts.computeIfAbsent(slot, key -> ofCopy(table, slot, copies));
    }
    return new Network(
        verdicts,
        reversals(frame, table, slots, others, scores, confidence, job.stage("Seeking reversals")),
        selected);
  }

  /** A copy is linked directly to its original, which explains all its other links. */
  private static DirectLinks.Verdict ofCopy(PairTable table, int slot, EquivalentColumns copies) {
    int i = table.first(slot);
    int j = table.second(slot);
    if (copies.original(j) == i) {
      return new DirectLinks.Verdict(Link.DIRECT, null);
    }
    double correlation =
        Double.isNaN(table.get(PairTable.Measure.CORRELATION, slot)) ? Double.NaN : 0;
    return new DirectLinks.Verdict(
        Link.EXPLAINED,
        new Leftover(List.of(copies.original(copies.isCopy(i) ? i : j)), 0, correlation, 0, 0));
  }

  /** Each is held to 0.05 over the number of pairs and columns that were tried. */
  private static Map<Integer, Leftover> reversals(
      Frame frame,
      PairTable table,
      int[] related,
      List<Integer> others,
      PartialScores scores,
      Confidence confidence,
      Job job) {
    int[] slots =
        Arrays.stream(related)
            .filter(slot -> table.lag(slot) == 0 && signed(table, slot))
            .toArray();
    double[] clearest = new double[slots.length];
    int[] by = new int[slots.length];
    job.part(0, 2)
        .oneThread()
        .forEach(
            slots.length == 0 ? 0 : others.size(),
            (worker, c) -> {
              int column = others.get(c);
              PartialScores given = scores.with(column);
              for (int k = 0; k < slots.length; k++) {
                int i = table.first(slots[k]);
                int j = table.second(slots[k]);
                double against =
                    Math.min(given.share(i), given.share(j)) < LEAST_LEFT
                        ? 0
                        : -given.trend(i, j)
                            * Math.signum(table.get(PairTable.Measure.CORRELATION, slots[k]));
                by[k] = against > clearest[k] ? column : by[k];
                clearest[k] = Math.max(clearest[k], against);
              }
            });
    double limit =
        FastMath.log(
            PairTable.ALPHA
                / Math.max(1.0, (double) slots.length * (table.layout().columns() - 2)));
    Map<Integer, Leftover> found = new ConcurrentHashMap<>();
    job.part(1, 2)
        .forEach(
            slots.length,
            (worker, k) -> {
              if (clearest[k] > SCREEN) {
                Leftover left =
                    Leftover.of(
                        frame,
                        table.first(slots[k]),
                        table.second(slots[k]),
                        List.of(by[k]),
                        false,
                        confidence,
                        job);
                if (left.trendLogP() <= limit
                    && left.correlation()
                            * Math.signum(table.get(PairTable.Measure.CORRELATION, slots[k]))
                        <= -LEAST_REVERSAL) {
                  found.put(slots[k], left);
                }
              }
            });
    return found;
  }

  /** Whether a pair's correlation has a clear sign. */
  static boolean signed(PairTable table, int slot) {
    return table.get(PairTable.Measure.LOW, slot) * table.get(PairTable.Measure.HIGH, slot) > 0
        && Math.abs(table.get(PairTable.Measure.CORRELATION, slot)) >= LEAST_REVERSAL;
  }
}
