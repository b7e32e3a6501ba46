package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.atMost;
import static org.jointdep.lab.bench.Target.faster;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Programs;
import org.jointdep.lab.timing.Programs.Call;
import org.jointdep.lab.timing.Timing;

/** The dependence map beside correlation matrices, with gaps, and on wide and long tables. */
final class MapGroup {
  private static final double WINDOW = 3;
  private static final String SPEARMAN = "pandas' Spearman matrix";
  private static final String PAIRS = "The map in Java, ";

  private static final Options BARE =
      Options.defaults().withIndex(false).withInteractions(false).withDirect(false);

  private final Bench bench;
  private final Comparisons rows = new Comparisons();

  private MapGroup(Bench bench) {
    this.bench = bench;
  }

  static Page run(Bench bench) {
    MapGroup group = new MapGroup(bench);
    group.square();
    RealTable.CANCER.use(bench, group::small);
    group.large();
    String method =
        """
        Times start from unranked doubles. The map is `dependence_map` with its overall test and plot data, but no index,
        interactions or direct links unless a row says so. Clusters have ten rows, and bring the maps within and between them.
        The table of 569 rows is scikit-learn's breast cancer data.
        OpenBLAS multiplies eight columns for each of the table's, in single precision, which is the bare arithmetic of all
        score products.
        """;
    return new Page("The dependence map", method, group.rows.table());
  }

  private void square() {
    double[][] x = bench.columns(10_000, 100);
    Timing spearman = bench.peers().python("spearman", x, Double.NaN);
    Timing pairs = pairs(x);
    Timing map = fromPython(x);
    rows.add(Work.MAP.on(x) + ", from Python", map, SPEARMAN, spearman, atMost(2), atMost(1));
    rows.add(PAIRS + shape(x), pairs, SPEARMAN, spearman, atMost(2), atMost(1));
    rows.add(PAIRS + shape(x), pairs, "OpenBLAS", bench.peers().python("products", x, Double.NaN));
    addGaps(x, map, pairs);
    addDesigns(x, pairs);
  }

  private void addDesigns(double[][] x, Timing plain) {
    double[][] all = Arrays.copyOf(x, x.length + 1);
    all[x.length] =
        IntStream.range(0, x[0].length).mapToDouble(row -> 1 + Math.floorDiv(row, 10)).toArray();
    Data data = Data.ofColumns(all);
    String last = data.columns().get(x.length);
    String without = "the same without";
    rows.add(
        PAIRS + shape(x) + ", weights",
        timed(data, BARE.withWeights(last), WINDOW),
        without,
        plain,
        atMost(4),
        NONE);
    rows.add(
        PAIRS + shape(x) + ", clusters",
        timed(data, BARE.withCluster(last), WINDOW),
        without,
        plain,
        atMost(4),
        NONE);
    double[][] few = bench.columns(1_000, 100);
    rows.add(
        PAIRS + shape(few) + ", direct links",
        timed(Data.ofColumns(few), BARE.withDirect(true), WINDOW),
        without,
        timed(Data.ofColumns(few), BARE, WINDOW));
  }

  private void small(double[][] x) {
    Timing phik = bench.peers().python("phik", x, Double.NaN);
    Timing pairs = pairs(x);
    Timing map = fromPython(x);
    rows.add(Work.MAP.on(x) + ", from Python", map, "phik", phik, faster(100), NONE);
    rows.add(PAIRS + shape(x), pairs, "phik", phik, faster(100), NONE);
    addGaps(x, map, pairs);
  }

  private void large() {
    int n = bench.rows(1_000_000);
    rows.add(
        Work.MAP.on(n, 10) + ", in 512 MB",
        HeapRun.timed(bench, Work.MAP, n, 10, 512, bench.watch(WINDOW)),
        SPEARMAN,
        bench.peers().python("spearman", bench.columns(1_000_000, 10), Double.NaN),
        faster(2),
        NONE);
    int d = bench.rows(1_000);
    rows.add(
        Work.MAP.on(d, 2 * d) + ", in 1 GB",
        HeapRun.timed(bench, Work.MAP, d, 2 * d, 1024, bench.watch(WINDOW)),
        shape(d, d),
        HeapRun.timed(bench, Work.MAP, d, d, 1024, bench.watch(WINDOW)),
        atMost(5),
        NONE);
  }

  private void addGaps(double[][] x, Timing map, Timing pairs) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] gappy = new double[x.length][];
    Arrays.setAll(
        gappy,
        j -> Arrays.stream(x[j]).map(v -> random.nextInt(10) == 0 ? Double.NaN : v).toArray());
    String without = "the same without gaps";
    rows.add(PAIRS + shape(x) + ", 10% gaps", pairs(gappy), without, pairs, atMost(5), NONE);
    rows.add(
        Work.MAP.on(x) + ", 10% gaps, from Python",
        fromPython(gappy),
        without,
        map,
        atMost(5),
        NONE);
  }

  private Timing fromPython(double[][] x) {
    Programs programs = bench.programs();
    if (!programs.prepare("python") || !programs.prepare("python-package")) {
      return Timing.NOT_RUN;
    }
    Call call =
        new Call(Double.NaN, Programs.python(), Peers.PYTHON_SCRIPT, "dependence_map")
            .withEnvironment(Map.of("PYTHONPATH", Programs.cached("python-package")));
    return programs.time(call, x, bench.watch(Bench.WARMING));
  }

  private Timing pairs(double[][] x) {
    return timed(Data.ofColumns(x), BARE, Bench.WARMING);
  }

  private Timing timed(Data data, Options options, double window) {
    return bench.watch(window).time(() -> JointDep.dependenceMap(data, options));
  }
}
