package org.jointdep.internal.passes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.Notice;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.map.PairReader;
import org.jointdep.internal.map.PairSums;
import org.jointdep.internal.map.PairTable;
import org.jointdep.internal.map.Side;
import org.jointdep.internal.map.StratifiedCoefficients;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.score.Layout;
import org.jointdep.internal.score.Outcome;
import org.jointdep.internal.score.ScoreSums;

/** The last pass: the sums of products of scores, for the test and for each pair of the map. */
public final class Sums {
  /** Beside each pair's products, the test keeps its columns' moments. */
  private static final int MOMENT_BYTES = 1000;

  /** Two columns, each cut on the rows that have both. */
  private record Link(int one, int other, Cut left, Cut right) implements Serializable {}

  /**
   * @param pairs by link and stratum; none for a link that cannot be measured
   * @param steps by column, the sum of its steps from 1, to be checked against the counts
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Totals(ScoreSums test, PairSums[][] pairs, long[] steps) implements Serializable {}

  private final Reading reading;
  private final Totals totals;
  private final List<Notice> warnings = new ArrayList<>();

  /** Sums the {@code kept} columns of the coding, and their {@code pairs} if asked. */
  public Sums(
      TableSource source, Coding coding, Counts counts, int[] kept, boolean pairs, Job job) {
    int strata = counts.strata().size();
    int most = Layout.mostCategories(strata);
    int mostInPairs = strata > 1 ? most : Integer.MAX_VALUE;
    Cut[] tested = new Cut[kept.length];
    Cut[] whole = new Cut[kept.length];
    boolean[] ordered = new boolean[kept.length];
    List<Link> links = new ArrayList<>();
    double bytes = 0;
    for (int j = 0; j < kept.length; j++) {
      int b = kept[j];
      ordered[j] = coding.ordered[b];
      tested[j] = Cut.of(counts.shared(b, b), ordered[j], most);
      whole[j] = Cut.of(counts.shared(b, b), ordered[j], mostInPairs);
      if (!ordered[j]
          && Arrays.stream(Cut.total(counts.shared(b, b))).filter(n -> n > 0).count() > most + 1) {
        warnings.add(
            NoticeCode.CATEGORIES_POOLED.say(
                (strata > 1 ? "All" : "For the test, all")
                    + (" but the "
                        + Wording.grouped(tested[j].steps() - 1)
                        + " largest categories of ")
                    + (Wording.quote(coding.names[b]) + " were pooled.")));
      }
      for (int i = 0; i < j; i++) {
        int a = kept[i];
        bytes += strata * (MOMENT_BYTES + bytes(tested[i], tested[j]));
        if (pairs && coding.group[a] != coding.group[b]) {
          Cut left =
              counts.loses(a, b) ? Cut.of(counts.shared(a, b), ordered[i], mostInPairs) : whole[i];
          Cut right =
              counts.loses(b, a) ? Cut.of(counts.shared(b, a), ordered[j], mostInPairs) : whole[j];
          links.add(new Link(i, j, left, right));
          bytes += strata * bytes(left, right);
        }
        Counts.requireRoom(bytes);
      }
    }
    Layout layout =
        Layout.of(
            Arrays.stream(tested).map(Cut::counts).toArray(long[][][]::new),
            ordered,
            Coding.lookUp(coding.group, kept),
            counts.rows());
    reading = new Reading(coding, counts.strata(), kept, tested, layout, links);
    totals = source.run(List.of(coding.names), reading, job);
    for (int j = 0; j < kept.length; j++) {
      long[] total = Cut.total(tested[j].counts());
      Arrays.setAll(total, step -> total[step] * (step + 1));
      if (totals.steps[j] != Arrays.stream(total).sum()) {
        throw Coder.changed();
      }
    }
  }

  private static double bytes(Cut left, Cut right) {
    return Double.BYTES * width(left) * width(right);
  }

  private static double width(Cut cut) {
    return cut.ordered() ? 10 : cut.steps();
  }

  /** Says which columns had too many categories. */
  public List<Notice> warnings() {
    return warnings;
  }

  public Outcome outcome(Job job) {
    return totals.test.outcome(job);
  }

  /** Puts every pair in the table. */
  public void fill(PairTable table, double confidence, Job job) {
    PairReader reader = new PairReader(confidence);
    job.forEach(
        reading.links.size(),
        (worker, k) -> {
          Link link = reading.links.get(k);
          Side left = link.left.side();
          Side right = link.right.side();
          PairSums[] sums = totals.pairs[k];
          table.put(
              link.one,
              link.other,
              sums.length == 1
                  ? reader.read(left, right, sums[0])
                  : StratifiedCoefficients.read(
                      reader, left, link.left.counts(), right, link.right.counts(), sums));
        });
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Reading(
      Coding coding,
      List<List<Integer>> strata,
      int[] kept,
      Cut[] tested,
      Layout layout,
      List<Link> links)
      implements TableSource.Pass<Totals> {
    @Override
    public Totals start() {
      PairSums[][] pairs = new PairSums[links.size()][];
      IdentityHashMap<Cut, Side> sides = new IdentityHashMap<>();
      for (int k = 0; k < pairs.length; k++) {
        Side left = side(links.get(k).left, sides);
        Side right = side(links.get(k).right, sides);
        pairs[k] = new PairSums[PairSums.serves(left, right) ? strata.size() : 0];
        Arrays.setAll(pairs[k], stratum -> new PairSums(left, right));
      }
      return new Totals(new ScoreSums(layout), pairs, new long[kept.length]);
    }

    /** Pairs with gaps have sides of their own, which are too many to keep. */
    private Side side(Cut cut, IdentityHashMap<Cut, Side> sides) {
      if (sides.size() > 4 * kept.length) {
        sides.clear();
      }
      return sides.computeIfAbsent(cut, Cut::side);
    }

    @Override
    public void add(Totals totals, TableSource.Batch batch) {
      Map<List<Integer>, int[][]> parts = coding.split(batch);
      if (!strata.containsAll(parts.keySet())) {
        throw Coder.changed();
      }
      int[][][] levels = strata.stream().map(parts::get).toArray(int[][][]::new);
      for (int stratum = 0; stratum < levels.length; stratum++) {
        if (levels[stratum] != null) {
          addToTest(totals, stratum, levels[stratum]);
        }
      }
      int[] leftSteps = new int[batch.rows()];
      int[] rightSteps = new int[batch.rows()];
      IdentityHashMap<Cut, Side> sides = new IdentityHashMap<>();
      for (int k = 0; k < links.size(); k++) {
        Link link = links.get(k);
        Side left = side(link.left, sides);
        Side right = side(link.right, sides);
        for (int stratum = 0; stratum < totals.pairs[k].length; stratum++) {
          if (levels[stratum] != null) {
            int rows = complete(link, levels[stratum], leftSteps, rightSteps);
            totals.pairs[k][stratum].add(left, leftSteps, right, rightSteps, rows);
          }
        }
      }
    }

    private void addToTest(Totals totals, int stratum, int[][] levels) {
      int[][] steps = new int[kept.length][];
      for (int j = 0; j < steps.length; j++) {
        steps[j] = Coding.lookUp(tested[j].map(), levels[kept[j]]);
        for (int step : steps[j]) {
          totals.steps[j] += step + 1;
        }
      }
      totals.test.add(stratum, steps, steps[0].length);
    }

    /** Writes the steps of a pair's complete rows, and returns their number. */
    private int complete(Link link, int[][] levels, int[] leftSteps, int[] rightSteps) {
      int[] one = levels[kept[link.one]];
      int[] other = levels[kept[link.other]];
      int[] left = link.left.map();
      int[] right = link.right.map();
      int rows = 0;
      for (int row = 0; row < one.length; row++) {
        if ((one[row] | other[row]) >= 0) {
          leftSteps[rows] = left[one[row]];
          rightSteps[rows++] = right[other[row]];
        }
      }
      return rows;
    }

    @Override
    public Totals merge(Totals one, Totals other) {
      one.test.merge(other.test);
      for (int k = 0; k < one.pairs.length; k++) {
        for (int stratum = 0; stratum < one.pairs[k].length; stratum++) {
          one.pairs[k][stratum].merge(other.pairs[k][stratum]);
        }
      }
      Arrays.setAll(one.steps, j -> one.steps[j] + other.steps[j]);
      return one;
    }
  }
}
