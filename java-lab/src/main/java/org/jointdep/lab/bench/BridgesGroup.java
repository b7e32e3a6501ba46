package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.atMost;
import static org.jointdep.lab.bench.Target.faster;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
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
        whole of a new process that loads the liver data and computes the calibrated index.
        """;
    return new Page("R and Python", method, group.rows.table());
  }

  private void measure() {
    double[][] x = bench.columns(1_000_000, 2);
    String job = "`auk_index` without calibration, " + shape(x);
    Timing java = bench.time(Work.ALL_AREAS, x, WINDOW);
    double index =
        JointDep.aukIndex(Data.ofColumns(x), Options.defaults().withCalibrate(false)).index();

    Call r =
        new Call(index, "Rscript", Peers.R_SCRIPT, "auk_index")
            .withEnvironment(Map.of("R_LIBS", Programs.cached("r-package")));
    Timing fromR =
        programs.prepare("r-package") ? programs.time(r, x, bench.watch(WINDOW)) : Timing.NOT_RUN;
    rows.add(job + ", from R", fromR, "Java", java, atMost(1.3), NONE);

    Call python = new Call(index, Programs.python(), Peers.PYTHON_SCRIPT, "auk_index");
    String path = Programs.cached("python-package");
    boolean installed = programs.prepare("python") && programs.prepare("python-package");
    Transport jvm =
        installed ? transport(python, x, Map.of("PYTHONPATH", path)) : Transport.NOT_RUN;
    Transport library =
        installed && hasLibrary()
            ? transport(
                python,
                x,
                Map.of("PYTHONPATH", path, "JOINTDEP_LIBRARY", Repository.path(LIBRARY).toString()))
            : Transport.NOT_RUN;
    rows.add(job + ", from Python", jvm.steady(), "Java", java, atMost(1.3), NONE);
    rows.add(
        job + ", from Python on the native library",
        library.steady(),
        "Python on the JVM",
        jvm.steady());
    rows.add(
        "First liver index, Python on the native library",
        library.first(),
        "Python on the JVM",
        jvm.first(),
        faster(2),
        NONE);
  }

  private record Transport(Timing steady, Timing first) {
    static final Transport NOT_RUN = new Transport(Timing.NOT_RUN, Timing.NOT_RUN);
  }

  private Transport transport(Call python, double[][] x, Map<String, String> environment) {
    Stopwatch watch = bench.watch(WINDOW);
    return new Transport(
        programs.time(python.withEnvironment(environment), x, watch),
        programs.timeProcess(List.of(Programs.python(), "-c", FIRST_INDEX), environment, watch));
  }

  private boolean hasLibrary() {
    boolean built = Files.exists(Repository.path(LIBRARY));
    if (!built) {
      programs.fail(LIBRARY + " is missing. Build the native library first.");
    }
    return built;
  }
}
