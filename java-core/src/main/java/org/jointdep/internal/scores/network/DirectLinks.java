package org.jointdep.internal.scores.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jointdep.Link;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.effect.Confidence;
import org.jointdep.internal.scores.map.PairLayout;
import org.jointdep.internal.scores.map.PairTable;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the related pairs into those that other columns explain and those that none do.
 *
 * <p>The pairs are taken from the strongest, which stops two near copies of a column from
 * explaining each other away. A pair is tested given a few of the columns that are linked directly
 * to either end, not given every column, which would create links through their common effects. The
 * kept pairs are then tried again from the weakest, with all the kept links.
 */
public final class DirectLinks {
  /** A pair's kind, and for an explained one what is left of it. */
  public record Verdict(Link link, @Nullable Leftover leftover) {}

  private static final int MOST_GIVEN = 5;

  /** A link is gone if its p-value is above this times the share of pairs that are related. */
  private static final double GONE = 0.025;

  /** A further column must raise the rough log p-value by this much, or by a tenth. */
  private static final double HELPS = 1;

  private final Frame frame;
  private final PairTable table;
  private final Confidence confidence;
  private final Job job;
  private final PartialScores scores;
  private final double logGone;
  private final List<Set<Integer>> kept = new ArrayList<>();

  /** By slot, the columns given which a link went, and the tests that have been run. */
  private final Map<Integer, List<Integer>> gone = new HashMap<>();

  private final Map<Integer, PartialScores> alone = new HashMap<>();
  private final Map<List<Integer>, Leftover> tests = new ConcurrentHashMap<>();

  DirectLinks(Frame frame, PairTable table, PartialScores scores, Confidence confidence, Job job) {
    this.job = job;
    this.frame = frame;
    this.table = table;
    this.scores = scores;
    this.confidence = confidence;
    logGone = FastMath.log(GONE * table.related() / table.tested());
    frame.columns().forEach(column -> kept.add(new TreeSet<>()));
  }

  /** The verdict on each of these slots, which are in order of strength. */
  Map<Integer, Verdict> sort(int[] slots) {
    job.part(0, 3).oneThread().forEach(slots.length, (worker, k) -> settle(slots[k]));
    int[] left = Arrays.stream(slots).filter(slot -> !gone.containsKey(slot)).toArray();
    job.part(1, 3)
        .oneThread()
        .forEach(left.length, (worker, k) -> settle(left[left.length - 1 - k]));
    Verdict[] verdicts = new Verdict[slots.length];
    job.part(2, 3).forEach(slots.length, (worker, k) -> verdicts[k] = verdict(slots[k]));
    return IntStream.range(0, slots.length)
        .boxed()
        .collect(Collectors.toMap(k -> slots[k], k -> verdicts[k], (a, b) -> a, HashMap::new));
  }

  private void settle(int slot) {
    int i = table.first(slot);
    int j = table.second(slot);
    kept.get(i).remove(j);
    kept.get(j).remove(i);
    // Columns at one time cannot account for a link across times, so any other path leaves it
    // unsure.
    List<Integer> given =
        table.lag(slot) == 0 ? explain(slot, i, j) : joined(i, j) ? List.of() : null;
    if (given == null) {
      kept.get(i).add(j);
      kept.get(j).add(i);
    } else {
      gone.put(slot, given);
    }
  }

  /** The columns given which the link is gone, or null. Each is the one that leaves least of it. */
  private @Nullable List<Integer> explain(int slot, int i, int j) {
    Set<Integer> candidates = new TreeSet<>(candidates(i, j));
    candidates.addAll(candidates(j, i));
    candidates.removeIf(
        column -> column == i || column == j || hides(column, i, j) || hides(column, j, i));
    boolean turns = table.turns(slot);
    PartialScores left = scores;
    double start = scores.logP(i, j, turns);
    double logP = start;
    while (left.chosen().size() < MOST_GIVEN) {
      PartialScores best = null;
      double most = logP + Math.min(HELPS, -0.1 * logP);
      for (int candidate : candidates) {
        PartialScores next = left.with(candidate);
        double own = next.logP(i, j, turns);
        if (own > most) {
          best = next;
          most = own;
        }
      }
      if (best == null) {
        break;
      }
      left = best;
      logP = most;
      candidates.removeAll(left.chosen());
      // Four scores leave a little of a strong confounder, so a link that has nearly gone is
      // tested.
      if ((logP > logGone && start < logGone)
          || (logP > 0.05 * start && isGone(slot, left.chosen()))) {
        return left.chosen();
      }
    }
    boolean doubtful = logP > Math.min(0.3 * start, 3 * logGone) || !frame.design().exchangeable();
    return !left.chosen().isEmpty() && doubtful && isGone(slot, left.chosen())
        ? left.chosen()
        : null;
  }

  /**
   * An end's neighbours, and those of any neighbour that {@link #hides} its link with the other.
   */
  private List<Integer> candidates(int end, int other) {
    List<Integer> all = new ArrayList<>(kept.get(end));
    kept.get(end).stream()
        .filter(column -> hides(column, end, other))
        .forEach(column -> all.addAll(kept.get(column)));
    return all;
  }

  /**
   * A near copy of one end leaves nothing to test. It can stand in for that end only if its own
   * link with the other is kept, or else two copies would explain each other's links away.
   */
  private boolean hides(int column, int end, int other) {
    PairLayout layout = table.layout();
    return (!layout.crossed() || layout.isOutcome(column) != layout.isOutcome(other))
        && !kept.get(column).contains(other)
        && alone.computeIfAbsent(column, scores::with).share(end) < Network.LEAST_LEFT;
  }

  private boolean isGone(int slot, List<Integer> given) {
    return !(test(slot, given).logP() <= logGone);
  }

  private Leftover test(int slot, List<Integer> given) {
    List<Integer> key = Stream.concat(Stream.of(slot), given.stream()).toList();
    Leftover known = tests.get(key);
    if (known == null) {
      known =
          Leftover.of(
              frame,
              table.first(slot),
              table.second(slot),
              given,
              table.turns(slot),
              confidence,
              job);
      tests.put(key, known);
    }
    return known;
  }

  /**
   * A failure to reject is no explanation: the strength and any clear correlation must halve too,
   * and kept links join the ends.
   */
  private Verdict verdict(int slot) {
    List<Integer> given = gone.get(slot);
    if (given == null || given.isEmpty()) {
      return new Verdict(given == null ? Link.DIRECT : Link.UNSURE, null);
    }
    Leftover left = test(slot, given);
    boolean explained =
        left.logP() > logGone
            && left.strength() < table.get(PairTable.Measure.STRENGTH, slot) / 2
            && !(Network.signed(table, slot)
                && Math.abs(left.correlation())
                    > Math.abs(table.get(PairTable.Measure.CORRELATION, slot)) / 2)
            && (table.layout().crossed() || joined(table.first(slot), table.second(slot)));
    return new Verdict(explained ? Link.EXPLAINED : Link.UNSURE, explained ? left : null);
  }

  private boolean joined(int from, int to) {
    Set<Integer> seen = new HashSet<>(List.of(from));
    Deque<Integer> next = new ArrayDeque<>(seen);
    while (!next.isEmpty() && !seen.contains(to)) {
      kept.get(next.remove()).stream().filter(seen::add).forEach(next::add);
    }
    return seen.contains(to);
  }
}
