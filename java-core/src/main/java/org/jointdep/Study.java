package org.jointdep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jointdep.internal.area.Areas;
import org.jointdep.internal.area.KendallFunction;
import org.jointdep.internal.area.KendallTau;
import org.jointdep.internal.area.OneArea;
import org.jointdep.internal.data.RankedData;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.index.AukIndex;
import org.jointdep.internal.index.CalibratedIndex;
import org.jointdep.internal.normal.Standardization;
import org.jointdep.internal.resample.Blocks;
import org.jointdep.internal.resample.Resampling;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.structure.Combinations;
import org.jointdep.internal.structure.CurveBands;
import org.jointdep.internal.structure.Evidence;
import org.jointdep.internal.structure.SubsetScreen;
import org.jointdep.internal.test.AukTest;
import org.jointdep.internal.test.OmnibusTest;
import org.jointdep.internal.test.PValue;
import org.jointdep.internal.test.TestOutcome;
import org.jspecify.annotations.Nullable;

/** One call on one data set: ranks it once, runs the statistics and assembles their results. */
final class Study {
  private static final Comparator<Subset> STRONGEST_FIRST =
      Comparator.comparingDouble((Subset row) -> -row.strength().headline())
          .thenComparingDouble(Subset::pValue);

  private final Options options;
  private final Job job;
  private final Sample sample;
  private final Result.Header header;
  private final Resampling how;

  private record Measure(Strength strength, OptionalDouble tau) {}

  Study(Data data, Options options) {
    this.options = options;
    job = options.startJob();
    RankedData ranked =
        RankedData.of(data.views(), data.columns(), options.missing(), job.stage("Ranking"));
    sample = ranked.sample();
    header = new Result.Header(sample.n(), data.columns(), ranked.droppedRows(), options.seed());
    int blocks = Blocks.count(sample.n(), options.blocks());
    how = new Resampling(options.seed(), options.permutations(), blocks);
  }

  AukResult auk() {
    boolean[] negated = options.negated(header.columns());
    OneArea area =
        new OneArea(sample.n(), sample.d(), options.leaveOneOut(), job.stage("Counting"));
    return new AukResult(
        header, area.of(sample.negate(negated)), label(negated), options.leaveOneOut());
  }

  IndexResult index(boolean whateverItTakes) {
    double[] areas = areas(sample, whateverItTakes, job.stage("Counting"));
    Job calibrating = options.calibrate() ? job.stage("Calibrating") : job;
    Strength strength = strength(sample, areas, calibrating);
    return new IndexResult(
        header,
        areas,
        strength,
        options.phi(),
        options.confidence(),
        Warnings.of(strength, sample));
  }

  /** The exact areas, or none where they are optional and too slow. */
  private double[] areas(Sample columns, boolean whateverItTakes, Job part) {
    boolean wanted = whateverItTakes || Areas.affordable(columns.n(), columns.d());
    return wanted ? Areas.of(columns, part) : new double[0];
  }

  private Strength strength(Sample columns, double[] areas, Job part) {
    Strength.Exact exact = null;
    if (areas.length > 0) {
      double index = AukIndex.of(areas);
      exact =
          new Strength.Exact(
              index, Standardization.standardize(Math.min(1, index), columns.d(), options.phi()));
    }
    return new Strength(
        exact,
        options.calibrate()
            ? CalibratedIndex.of(columns, how.blocks(), options.confidence(), how.seed(), part)
            : null);
  }

  TestResult test() {
    Method method = options.method();
    Job testing = job.stage("Testing");
    TestOutcome outcome =
        switch (method) {
          case OMNIBUS -> OmnibusTest.run(sample, how.forTesting(sample), testing);
          case AUK -> AukTest.permutation(sample, how.forTesting(sample), testing);
          case ASYMPTOTIC -> AukTest.asymptotic(sample, testing);
        };
    List<Double> p = outcome.parts();
    boolean resampled = method != Method.ASYMPTOTIC;
    return new TestResult(
        header,
        method,
        outcome.statistic(),
        outcome.pValue(),
        p.isEmpty()
            ? Optional.empty()
            : Optional.of(new Parts(p.get(0), p.get(1), p.get(2), p.get(3))),
        resampled ? how.permutations() : 0,
        resampled ? how.blocks() : 1,
        Warnings.of(method, how.permutations(), sample));
  }

  SubsetsResult subsets() {
    return subsets(Combinations.sizes(sample.d(), options.sizes()), null, null);
  }

  Analysis analyze() {
    int[] sizes = Combinations.sizes(sample.d(), options.sizes());
    TestResult test = test();
    IndexResult index = index(false);
    SubsetsResult subsets = subsets(sizes, index, test.method() == Method.OMNIBUS ? test : null);
    List<String> warnings =
        Stream.of(index, test, subsets).flatMap(part -> part.warnings().stream()).toList();
    return new Analysis(header, index, test, subsets, warnings);
  }

  /** The results for all columns together are given where an analysis has them already. */
  private SubsetsResult subsets(
      int[] sizes, @Nullable IndexResult index, @Nullable TestResult test) {
    SubsetScreen<Measure> screen = new SubsetScreen<>(sample, sizes, how.freshFor(sample));
    List<SubsetScreen.Row<Measure>> found =
        screen.run(
            (columns, part) -> {
              boolean whole = columns.d() == sample.d();
              Strength strength =
                  whole && index != null
                      ? index.strength()
                      : strength(columns, areas(columns, index == null, part), part);
              OptionalDouble tau =
                  columns.d() == 2
                      ? OptionalDouble.of(KendallTau.of(columns, part))
                      : OptionalDouble.empty();
              double p = whole && test != null ? test.pValue() : screen.pValue(columns, part);
              return new SubsetScreen.Finding<>(new Measure(strength, tau), p);
            },
            test != null,
            job);
    List<Subset> rows = found.stream().map(this::subset).sorted(STRONGEST_FIRST).toList();
    int kept = options.top() == 0 ? rows.size() : Math.min(rows.size(), options.top());
    return new SubsetsResult(
        header,
        List.copyOf(rows.subList(0, kept)),
        rows.size(),
        (int) rows.stream().filter(row -> row.pAdjusted() <= SubsetScreen.ALPHA).count(),
        screen.permutations(),
        how.blocks(),
        options.confidence(),
        Warnings.of(rows, sample.d(), screen.permutations()));
  }

  private Subset subset(SubsetScreen.Row<Measure> row) {
    return new Subset(
        row.columns().stream().map(header.columns()::get).toList(),
        row.measure().strength,
        row.measure().tau,
        new Evidence(
            new PValue(row.pValue(), row.pValue() <= 1 / (how.permutations() + 1.0)),
            new PValue(row.pAdjusted(), false),
            row.emergent(),
            false));
  }

  CurvesResult curves() {
    CurveBands bands = new CurveBands(sample, how.forTesting(sample), job.stage("Drawing curves"));
    double[] areas = areas(sample, false, job.stage("Counting"));
    List<KendallCurve> curves = new ArrayList<>();
    boolean[] negated = new boolean[sample.d()];
    for (int code = 0; code < 1 << sample.d(); code++) {
      for (int j = 0; j < negated.length; j++) {
        negated[j] = ((code >> j) & 1) != 0;
      }
      double[] values = bands.values(code);
      double auk = areas.length > 0 ? areas[code] : Arrays.stream(values).sum() / values.length;
      curves.add(
          new KendallCurve(label(negated), auk, values, bands.lower(code), bands.upper(code)));
    }
    return new CurvesResult(
        header,
        KendallFunction.grid(),
        List.copyOf(curves),
        how.permutations(),
        how.blocks(),
        Warnings.ofCurves(curves, areas.length > 0, how.permutations()));
  }

  private static String label(boolean[] negated) {
    StringBuilder label = new StringBuilder();
    for (boolean sign : negated) {
      label.append(sign ? '-' : '+');
    }
    return label.toString();
  }
}
