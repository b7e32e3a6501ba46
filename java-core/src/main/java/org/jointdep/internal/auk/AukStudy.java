package org.jointdep.internal.auk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jointdep.Analysis;
import org.jointdep.AukResult;
import org.jointdep.CurvesResult;
import org.jointdep.Data;
import org.jointdep.IndexResult;
import org.jointdep.KendallCurve;
import org.jointdep.Method;
import org.jointdep.Missing;
import org.jointdep.Notice;
import org.jointdep.Options;
import org.jointdep.Parts;
import org.jointdep.Result;
import org.jointdep.Subset;
import org.jointdep.SubsetsResult;
import org.jointdep.TestResult;
import org.jointdep.internal.auk.area.Areas;
import org.jointdep.internal.auk.area.KendallFunction;
import org.jointdep.internal.auk.area.KendallTau;
import org.jointdep.internal.auk.area.OneArea;
import org.jointdep.internal.auk.index.AukIndex;
import org.jointdep.internal.auk.index.CalibratedIndex;
import org.jointdep.internal.auk.index.LeadingPair;
import org.jointdep.internal.auk.inference.AukTest;
import org.jointdep.internal.auk.inference.OmnibusTest;
import org.jointdep.internal.auk.inference.PValue;
import org.jointdep.internal.auk.inference.TestOutcome;
import org.jointdep.internal.auk.normal.Standardization;
import org.jointdep.internal.auk.resample.Blocks;
import org.jointdep.internal.auk.resample.Effort;
import org.jointdep.internal.auk.resample.Resampling;
import org.jointdep.internal.auk.structure.Combinations;
import org.jointdep.internal.auk.structure.CurveBands;
import org.jointdep.internal.auk.structure.SubsetEvidence;
import org.jointdep.internal.auk.structure.SubsetScreen;
import org.jointdep.internal.data.RankedData;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.run.Job;
import org.jspecify.annotations.Nullable;

/** One call on one data set: ranks it once, runs the statistics and assembles their results. */
public final class AukStudy {
  private static final Comparator<Subset> STRONGEST_FIRST =
      Comparator.comparingDouble((Subset row) -> -row.strength().headline())
          .thenComparingDouble(Subset::pValue);

  private static final double WEAK_BELOW = 0.25;

  private final Options options;
  private final Job job;
  private final Sample sample;
  private final Result.Header header;
  private final Resampling how;
  private final Workload workload;

  /** The doubts about the columns, which every result repeats. */
  private final List<Notice> doubts;

  public AukStudy(Data data, Options options) {
    this(data, options, options.startJob());
  }

  private AukStudy(Data data, Options options, Job job) {
    this(data.judge(options, job.stage("Ranking")), options, job);
  }

  private AukStudy(JudgedTable table, Options options, Job job) {
    this(table, table.ranked(options.missing(), job), table.columns(), options, job);
  }

  /** Some ordered columns on their complete rows, for a caller that reports the doubts itself. */
  public AukStudy(JudgedTable table, List<JudgedColumn> used, Options options, Job job) {
    this(table, JudgedTable.ranked(used, Missing.DROP, job), List.of(), options, job);
  }

  private AukStudy(
      JudgedTable table, RankedData ranked, List<JudgedColumn> reported, Options options, Job job) {
    this.options = options;
    this.job = job;
    sample = ranked.sample();
    header =
        new Result.Header(
            sample.n(),
            ranked.names(),
            ranked.droppedRows(),
            options.seed(),
            table.notes(reported));
    doubts =
        reported.isEmpty() ? List.of() : table.warnings(reported, List.of(), ranked.droppedRows());
    int blocks = Blocks.count(sample.n(), options.blocks());
    how = new Resampling(options.seed(), options.permutations(), blocks);
    workload = new Workload(sample, how, options);
  }

  public AukResult auk() {
    boolean[] negated = options.negated(header.columns());
    expect(Effort.area(sample, 1));
    OneArea area =
        new OneArea(sample.n(), sample.d(), options.leaveOneOut(), job.stage("Counting"));
    AukResult result =
        new AukResult(
            header, area.of(sample.negate(negated)), label(negated), options.leaveOneOut());
    result.complete(doubts, new Fields());
    return result;
  }

  public IndexResult index(boolean whateverItTakes) {
    expect(workload.index(whateverItTakes));
    double[] areas = areas(sample, whateverItTakes, job.stage("Counting"));
    Job calibrating = options.calibrate() ? job.stage("Calibrating") : job;
    Strength strength = strength(sample, areas, calibrating);
    List<Notice> warnings = new ArrayList<>();
    leadingPair(strength).ifPresent(pair -> warnings.add(Warnings.of(pair, header.columns())));
    warnings.addAll(Warnings.of(strength, sample));
    return new IndexResult(
        header, areas, strength, options.phi(), options.confidence(), withDoubts(warnings));
  }

  /** The pair behind an index that is more than weak, if one is. */
  private Optional<LeadingPair> leadingPair(Strength strength) {
    CalibratedIndex calibrated = strength.calibration();
    if (sample.d() == 2 || strength.headline() < WEAK_BELOW) {
      return Optional.empty();
    } else if (calibrated == null) {
      // I* may be mostly bias, so it cannot say how much the pairs should account for.
      return LeadingPair.of(sample, WEAK_BELOW, some -> 0, job);
    }
    return calibrated.lower() == 0
        ? Optional.empty()
        : LeadingPair.of(
            sample, calibrated.lower(), some -> calibrate(some, job.quiet()).estimate(), job);
  }

  private CalibratedIndex calibrate(Sample columns, Job part) {
    return CalibratedIndex.of(columns, how.blocks(), options.confidence(), how.seed(), part);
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
    return new Strength(exact, options.calibrate() ? calibrate(columns, part) : null);
  }

  public TestResult test() {
    expect(workload.test());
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
        withDoubts(Warnings.of(method, how.permutations(), sample)));
  }

  public SubsetsResult subsets() {
    return subsets(screen(0, true), null, null);
  }

  public Analysis analyze() {
    SubsetScreen screen = screen(workload.test() + workload.index(false), false);
    TestResult test = test();
    IndexResult index = index(false);
    PValue whole =
        test.method() == Method.OMNIBUS ? new PValue(test.pValue(), test.pValueAtFloor()) : null;
    SubsetsResult subsets = subsets(screen, index, whole);
    List<Notice> warnings =
        Stream.of(index, test, subsets)
            .flatMap(part -> part.notices().stream())
            .distinct()
            .toList();
    return new Analysis(header, index, test, subsets, warnings);
  }

  /** Plans the sub-vectors' tests, whose time is known only then. */
  private SubsetScreen screen(double otherSeconds, boolean whateverItTakes) {
    int[] sizes = Combinations.sizes(sample.d(), options.sizes());
    double seconds = otherSeconds + workload.measures(sizes, whateverItTakes);
    // Planning can itself be long.
    double planning = workload.planning(sizes);
    if (planning > 1) {
      expect(seconds + planning);
    }
    SubsetScreen screen = new SubsetScreen(sample, sizes, how, job.stage("Comparing pairs"));
    expect(seconds + screen.seconds());
    return screen;
  }

  /** The results for all columns together are given where an analysis has them already. */
  private SubsetsResult subsets(
      SubsetScreen screen, @Nullable IndexResult index, @Nullable PValue whole) {
    List<int[]> subsets = screen.subsets();
    List<SubsetEvidence> evidence = screen.run(whole, job.stage("Testing sub-vectors"));
    Subset[] found = new Subset[subsets.size()];
    job.stage("Measuring sub-vectors")
        .forEachSplittable(
            found.length,
            how.blocks() == 1,
            (k, part) -> found[k] = subset(subsets.get(k), evidence.get(k), index, part));
    List<Subset> rows = Arrays.stream(found).sorted(STRONGEST_FIRST).toList();
    int kept = options.top() == 0 ? rows.size() : Math.min(rows.size(), options.top());
    return new SubsetsResult(
        header,
        List.copyOf(rows.subList(0, kept)),
        rows.size(),
        (int) rows.stream().filter(row -> row.pAdjusted() <= SubsetScreen.ALPHA).count(),
        screen.permutations(),
        how.blocks(),
        options.confidence(),
        withDoubts(Warnings.of(rows, sample.d(), screen.permutations())));
  }

  private Subset subset(
      int[] chosen, SubsetEvidence evidence, @Nullable IndexResult index, Job part) {
    Sample columns = sample.select(chosen);
    return new Subset(
        Arrays.stream(chosen).mapToObj(header.columns()::get).toList(),
        index != null && columns.d() == sample.d()
            ? index.strength()
            : strength(columns, areas(columns, index == null, part), part),
        columns.d() == 2 ? OptionalDouble.of(KendallTau.of(columns, part)) : OptionalDouble.empty(),
        evidence);
  }

  public CurvesResult curves() {
    expect(workload.curves());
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
        withDoubts(Warnings.ofCurves(curves, areas.length > 0, how.permutations())));
  }

  private void expect(double seconds) {
    job.expect(
        seconds,
        Stream.concat(NoticeCode.texts(doubts).stream(), header.notes().stream()).toList());
  }

  private List<Notice> withDoubts(List<Notice> sentences) {
    return Stream.concat(doubts.stream(), sentences.stream()).toList();
  }

  private static String label(boolean[] negated) {
    StringBuilder label = new StringBuilder();
    for (boolean sign : negated) {
      label.append(sign ? '-' : '+');
    }
    return label.toString();
  }
}
