package org.jointdep.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.resample.Resampling;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.test.SubsetTest;

/** Tests and measures every sub-vector of the chosen sizes, and adjusts for how many they are. */
public final class SubsetScreen<M> {
  /** The level at which an adjusted p-value counts as dependence. */
  public static final double ALPHA = 0.05;

  private final Sample sample;
  private final Resampling how;
  private final int[] sizes;
  private final List<int[]> subsets;
  private final SubsetTest test;

  /** One sub-vector, with whatever the caller measured of it. */
  public record Row<M>(
      List<Integer> columns, M measure, double pValue, double pAdjusted, boolean emergent) {}

  /** A sub-vector's measure and p-value. */
  public record Finding<M>(M measure, double pValue) {}

  public SubsetScreen(Sample sample, int[] sizes, Resampling how) {
    this.sample = sample;
    this.how = how;
    this.sizes = sizes;
    subsets = Combinations.of(sample.d(), sizes);
    test = new SubsetTest(sample.n(), subsets.size(), how);
  }

  public int permutations() {
    return test.permutations();
  }

  public double pValue(Sample subset, Job job) {
    return test.pValue(subset, job);
  }

  /**
   * Examines each sub-vector, on any thread.
   *
   * @param wholeIsKnown whether {@code examine} has the p-value of all columns together already
   */
  public List<Row<M>> run(
      BiFunction<Sample, Job, Finding<M>> examine, boolean wholeIsKnown, Job job) {
    long untied = sample.margins().stream().filter(margin -> !margin.tied()).count();
    Job shuffling = job.stage("Shuffling for sub-vectors");
    for (int k = 0; k < sizes.length; k++) {
      if (test.shares(untied < sizes[k]) && !(wholeIsKnown && sizes[k] == sample.d())) {
        test.prepare(sizes[k], shuffling.part(k, sizes.length));
      }
    }
    List<Finding<M>> findings = new ArrayList<>(Collections.nCopies(subsets.size(), null));
    Job examining = job.stage("Examining sub-vectors");
    if (how.blocks() == 1 && subsets.size() >= 16 * job.threads()) {
      examining.forEach(
          subsets.size(),
          (worker, k) ->
              findings.set(k, examine.apply(sample.select(subsets.get(k)), job.serial())));
    } else {
      for (int k = 0; k < subsets.size(); k++) {
        Job part = examining.part(k, subsets.size()).quiet();
        findings.set(k, examine.apply(sample.select(subsets.get(k)), part));
      }
    }
    return rows(findings, holm(findings.stream().mapToDouble(Finding::pValue).toArray()));
  }

  private List<Row<M>> rows(List<Finding<M>> findings, double[] adjusted) {
    Set<List<Integer>> dependent = new HashSet<>();
    List<Row<M>> rows = new ArrayList<>();
    for (int k = 0; k < subsets.size(); k++) {
      List<Integer> columns = Arrays.stream(subsets.get(k)).boxed().toList();
      boolean significant = adjusted[k] <= ALPHA;
      // A dependent pair is what a correlation matrix does show, so it is never emergent.
      boolean emergent = significant && columns.size() > 2 && !containsAny(columns, dependent);
      if (significant) {
        dependent.add(columns);
      }
      Finding<M> finding = findings.get(k);
      rows.add(new Row<>(columns, finding.measure, finding.pValue, adjusted[k], emergent));
    }
    return rows;
  }

  private boolean containsAny(List<Integer> columns, Set<List<Integer>> dependent) {
    int[] smaller = Arrays.stream(sizes).filter(size -> size < columns.size()).toArray();
    return Combinations.of(columns.size(), smaller).stream()
        .anyMatch(part -> dependent.contains(Arrays.stream(part).mapToObj(columns::get).toList()));
  }

  /** Holm's step-down adjustment, valid whatever the dependence among the p-values. */
  static double[] holm(double[] pValues) {
    List<Integer> order =
        IntStream.range(0, pValues.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> pValues[k]))
            .toList();
    double[] adjusted = new double[pValues.length];
    double running = 0;
    for (int rank = 0; rank < pValues.length; rank++) {
      running = Math.max(running, (pValues.length - rank) * pValues[order.get(rank)]);
      adjusted[order.get(rank)] = Math.min(1, running);
    }
    return adjusted;
  }
}
