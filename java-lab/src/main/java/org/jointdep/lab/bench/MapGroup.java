package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.atMost;
import static org.jointdep.lab.bench.Target.faster;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.lab.Repository;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Programs;
import org.jointdep.lab.timing.Programs.Call;
import org.jointdep.lab.timing.Timing;

/** The dependence map beside correlation matrices, with gaps, and on wide and long tables. */
final class MapGroup {
  private static final double WINDOW = 3;
  private static final String SPEARMAN = "pandas' Spearman matrix";
  private static final String IN_JAVA = "The map in Java, ";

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
    group.tall();
    RealTable.CANCER.use(bench, group::small);
    group.large();
    group.first();
    String method =
        """
        Times start from unranked doubles. The map is `dependence_map` with its overall test and plot data, but no index,
        interactions or direct links unless a row says so. Clusters have ten rows, and bring the maps within and between them.
        The table of 569 rows is scikit-learn's breast cancer data. OpenBLAS multiplies eight columns for each of the table's,
        in single precision, which is more arithmetic than the map's 46 products for each pair, on numbers of half the size.
        A first call is the whole process: it reads the penguins and prints their default map.
        """;
    return new Page("The dependence map", method, group.rows.table());
  }

  private void square() {
    double[][] x = bench.columns(10_000, 100);
    Timing plain = timed(Data.ofColumns(x), BARE, Bench.WARMING);
    againstSpearman(x, Bench.WARMING, 0.5);
    rows.add(
        IN_JAVA + shape(x),
        plain,
        "OpenBLAS",
        bench.peers().python("products", x, Double.NaN),
        atMost(1.5),
        NONE);
    SplittableRandom random = new SplittableRandom(1);
    double[][] gappy = new double[x.length][];
    Arrays.setAll(
        gappy,
        j -> Arrays.stream(x[j]).map(v -> random.nextInt(100) < 7 ? Double.NaN : v).toArray());
    beside(plain, gappy, "7% gaps", BARE, 2);
    double[][] all = Arrays.copyOf(x, x.length + 1);
    all[x.length] =
        IntStream.range(0, x[0].length).mapToDouble(row -> 1 + Math.floorDiv(row, 10)).toArray();
    String last = Data.ofColumns(all).columns().get(x.length);
    beside(plain, all, "the last as weights", BARE.withWeights(last), 4);
    beside(plain, all, "the last as clusters", BARE.withCluster(last), 4);
    double[][] few = bench.columns(1_000, 100);
    beside(
        timed(Data.ofColumns(few), BARE, WINDOW),
        few,
        "direct links",
        BARE.withDirect(true),
        Double.NaN);
    againstSpearman(bench.columns(8_000, 120), Bench.WARMING / 2, 0.6);
  }

  private void tall() {
    double[][] x = bench.columns(200_000, 21);
    Options given = BARE.withGiven(Data.ofColumns(x).columns().get(20));
    Timing plain = timed(Data.ofColumns(Arrays.copyOf(x, 20)), BARE, WINDOW);
    Timing whole = beside(plain, x, "the last given", given, 2);
    IntStream.range(0, 20).forEach(j -> x[j][j] = Double.NaN);
    rows.add(
        "The same, with one gap in each column",
        timed(Data.ofColumns(x), given, WINDOW),
        "the same without gaps",
        whole,
        atMost(2),
        NONE);
  }

  private Timing beside(Timing plain, double[][] x, String what, Options options, double times) {
    Timing ours = timed(Data.ofColumns(x), options, WINDOW);
    rows.add(IN_JAVA + shape(x) + ", " + what, ours, "the plain map", plain, atMost(times), NONE);
    return ours;
  }

  private void againstSpearman(double[][] x, double window, double times) {
    rows.add(
        Work.MAP.on(x) + ", from Python",
        fromPython("dependence_map", x, window),
        SPEARMAN,
        bench.peers().python("spearman", x, Double.NaN),
        atMost(times),
        NONE);
  }

  private void small(double[][] x) {
    Timing phik = bench.peers().python("phik", x, Double.NaN);
    String job = Work.MAP.on(x) + ", from Python";
    rows.add(job, fromPython("dependence_map", x, Bench.WARMING / 2), "phik", phik);
    rows.add(
        job + ", with everything on",
        fromPython("default_map", x, WINDOW),
        "phik",
        phik,
        faster(100),
        NONE);
  }

  private void large() {
    againstSpearman(bench.columns(1_000_000, 10), WINDOW, 0.25);
    int d = bench.rows(1_000);
    rows.add(
        Work.MAP.on(d, 2 * d) + ", in Java in 1 GB",
        HeapRun.timed(bench, Work.MAP, d, 2 * d, 1024, bench.watch(WINDOW)),
        SPEARMAN,
        bench.peers().python("spearman", bench.columns(1_000, 2 * d), Double.NaN),
        atMost(2),
        NONE);
  }

  private void first() {
    String file = Repository.path("examples/penguins.csv").toString();
    String python = "import sys, pandas; x = pandas.read_csv(sys.argv[1]); ";
    first(
        "python-package",
        code -> List.of(Programs.python(), "-W", "ignore", "-c", python + code, file),
        "import jointdep; print(jointdep.dependence_map(x))",
        "print(x.corr('spearman', numeric_only=True))");
    first(
        "r-package",
        code -> List.of("Rscript", "-e", "x <- read.csv(commandArgs(TRUE)); " + code, file),
        "jointdep::dependence_map(x)",
        "cor(Filter(is.numeric, x), method = 'spearman', use = 'pairwise')");
  }

  private void first(
      String binding, Function<String, List<String>> command, String ours, String theirs) {
    Programs programs = bench.programs();
    if (programs.prepare("python") && programs.prepare(binding)) {
      String path = Programs.cached(binding);
      Map<String, String> found = Map.of("PYTHONPATH", path, "R_LIBS", path);
      rows.add(
          "A first call in " + (binding.startsWith("r") ? "R" : "Python"),
          programs.timeProcess(command.apply(ours), found, bench.watch(2 * WINDOW)),
          "a first Spearman matrix",
          programs.timeProcess(command.apply(theirs), found, bench.watch(1)));
    }
  }

  private Timing fromPython(String job, double[][] x, double window) {
    Programs programs = bench.programs();
    if (!programs.prepare("python") || !programs.prepare("python-package")) {
      return Timing.NOT_RUN;
    }
    Call call =
        new Call(Double.NaN, Programs.python(), Peers.PYTHON_SCRIPT, job)
            .withEnvironment(Map.of("PYTHONPATH", Programs.cached("python-package")));
    return programs.time(call, x, bench.watch(window));
  }

  private Timing timed(Data data, Options options, double window) {
    return bench.watch(window).time(() -> JointDep.dependenceMap(data, options));
  }
}
