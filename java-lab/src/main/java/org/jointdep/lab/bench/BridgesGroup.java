package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.atMost;
import static org.jointdep.lab.bench.Target.faster;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.lab.Repository;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Programs;
import org.jointdep.lab.timing.Programs.Call;
import org.jointdep.lab.timing.Stopwatch;
import org.jointdep.lab.timing.Timing;

/** The R and Python packages beside Java, and Python's two transports beside each other. */
final class BridgesGroup {
  private static final double WINDOW = 3;
  private static final int ROUNDS = 7;
  private static final String LIBRARY = "java-native/target/libjointdep.so";
  private static final String FIRST_INDEX =
      "import jointdep; jointdep.auk_index(jointdep.load_liver())";

  private final Bench bench;
  private final Programs programs;
  private final Comparisons rows = new Comparisons();

  private BridgesGroup(Bench bench) {
    this.bench = bench;
    this.programs = bench.programs();
  }

  static Page run(Bench bench) {
    BridgesGroup group = new BridgesGroup(bench);
    group.measure();
    String method =
        """
        The packages are installed from this checkout, and their index is checked against Java's. A first index is the
        whole of a new process that loads the liver data and computes the calibrated index. The sides take turns for %d
        rounds, and each time is the median round's.
        """
            .formatted(ROUNDS);
    return new Page("R and Python", method, group.rows.table());
  }

  private void measure() {
    double[][] x = bench.columns(1_000_000, 2);
    String job = "`auk_index` without calibration, " + shape(x);
    double index =
        JointDep.aukIndex(Data.ofColumns(x), Options.defaults().withCalibrate(false)).index();
    Stopwatch watch = bench.watch(WINDOW);
    Call r =
        new Call(index, "Rscript", Peers.R_SCRIPT, "auk_index")
            .withEnvironment(Map.of("R_LIBS", Programs.cached("r-package")));
    Call python = new Call(index, Programs.python(), Peers.PYTHON_SCRIPT, "auk_index");
    String path = Programs.cached("python-package");
    Map<String, String> jvm = Map.of("PYTHONPATH", path);
    Map<String, String> library =
        Map.of("PYTHONPATH", path, "JOINTDEP_LIBRARY", Repository.path(LIBRARY).toString());
    List<String> first = List.of(Programs.python(), "-c", FIRST_INDEX);
    boolean hasPython = programs.prepare("python") && programs.prepare("python-package");
    boolean hasLibrary = hasPython && hasLibrary();

    Side inJava = new Side(true, () -> bench.time(Work.ALL_AREAS, x, WINDOW));
    Side fromR = new Side(programs.prepare("r-package"), () -> programs.time(r, x, watch));
    Side onJvm = new Side(hasPython, () -> programs.time(python.withEnvironment(jvm), x, watch));
    Side onLibrary =
        new Side(hasLibrary, () -> programs.time(python.withEnvironment(library), x, watch));
    Side firstOnJvm = new Side(hasPython, () -> programs.timeProcess(first, jvm, watch));
    Side firstOnLibrary = new Side(hasLibrary, () -> programs.timeProcess(first, library, watch));
    for (int round = 0; round < ROUNDS; round++) {
      List.of(fromR, inJava, onJvm, onLibrary, firstOnJvm, firstOnLibrary).forEach(Side::measure);
    }

    rows.add(job + ", from R", fromR.median(), "Java", inJava.median(), atMost(1.3), NONE);
    rows.add(job + ", from Python", onJvm.median(), "Java", inJava.median(), atMost(1.3), NONE);
    rows.add(
        job + ", from Python on the native library",
        onLibrary.median(),
        "Python on the JVM",
        onJvm.median());
    rows.add(
        "First liver index, Python on the native library",
        firstOnLibrary.median(),
        "Python on the JVM",
        firstOnJvm.median(),
        faster(2),
        NONE);
  }

  /** One side of a comparison, with its time in each round. */
  private static final class Side {
    private final Supplier<Timing> job;
    private final List<Timing> rounds = new ArrayList<>();

    Side(boolean available, Supplier<Timing> job) {
      this.job = available ? job : () -> Timing.NOT_RUN;
    }

    void measure() {
      rounds.add(job.get());
    }

    Timing median() {
      rounds.sort(Comparator.comparingDouble(Timing::seconds));
      return rounds.stream().allMatch(Timing::ran) ? rounds.get(rounds.size() / 2) : Timing.NOT_RUN;
    }
  }

  private boolean hasLibrary() {
    boolean built = Files.exists(Repository.path(LIBRARY));
    if (!built) {
      programs.fail(LIBRARY + " is missing. Build the native library first.");
    }
    return built;
  }
}
