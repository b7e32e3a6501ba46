package org.jointdep.lab.timing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jointdep.lab.Repository;

/** Runs other programs, and remembers their versions and whether any failed. */
public final class Programs {
  /** Long enough to install a package. */
  private static final double PATIENCE_SECONDS = 600;

  private final Set<String> versions = new TreeSet<>();
  private boolean failed;

  /** A path under the folder where peers/prepare builds and installs. */
  public static String cached(String name) {
    return Repository.path(".cache/bench").resolve(name).toString();
  }

  public static String python() {
    return System.getenv().getOrDefault("JOINTDEP_BENCH_PYTHON", cached("venv/bin/python"));
  }

  public Set<String> versions() {
    return versions;
  }

  public boolean failed() {
    return failed;
  }

  public void fail(String cause) {
    failed = true;
    System.err.println(cause);
  }

  public boolean prepare(String what) {
    return succeeds(List.of(Repository.path("java-lab/peers/prepare").toString(), what), Map.of());
  }

  /** Times the whole of a process, once it has run to build or load whatever it needs. */
  public Timing timeProcess(
      List<String> command, Map<String, String> environment, Stopwatch watch) {
    if (!succeeds(command, environment)) {
      return Timing.NOT_RUN;
    }
    List<Boolean> outcomes = new ArrayList<>();
    Timing timing = watch.time(() -> outcomes.add(succeeds(command, environment)));
    return outcomes.contains(false) ? Timing.NOT_RUN : timing;
  }

  /** Gives a program the columns, and reads the times that it takes itself. */
  public Timing time(Call call, double[][] columns, Stopwatch watch) {
    Child child = runOn(call, columns, watch);
    versions.addAll(child.values("version"));
    if (!child.cutShort() && !succeeded(call.command(), child)) {
      return Timing.NOT_RUN;
    }
    for (double answer : child.numbers("answer")) {
      if (!Double.isNaN(call.answer()) && !(Math.abs(answer - call.answer()) <= 1e-9)) {
        fail(String.join(" ", call.command()) + " answered " + answer + ", not " + call.answer());
        return Timing.NOT_RUN;
      }
    }
    List<Double> runs = child.numbers("seconds");
    return runs.isEmpty() && child.cutShort()
        ? new Timing(call.limit(), true)
        : Timing.ofRuns(runs);
  }

  /**
   * A program, its arguments before and after the usual four, the answer it must give (NaN where it
   * computes something that we do not) and its time limit in seconds.
   */
  public record Call(
      List<String> command,
      List<String> extra,
      Map<String, String> environment,
      double answer,
      double limit) {
    public Call(double answer, String... command) {
      this(List.of(command), List.of(), Map.of(), answer, PATIENCE_SECONDS);
    }

    public Call withExtra(String argument) {
      return new Call(command, List.of(argument), environment, answer, limit);
    }

    public Call withEnvironment(Map<String, String> variables) {
      return new Call(command, extra, variables, answer, limit);
    }

    public Call withLimit(double seconds) {
      return new Call(command, extra, environment, answer, seconds);
    }
  }

  private boolean succeeds(List<String> command, Map<String, String> environment) {
    return succeeded(command, Child.run(command, environment, PATIENCE_SECONDS));
  }

  private boolean succeeded(List<String> command, Child child) {
    if (child.status() != 0) {
      fail(String.join(" ", command) + " failed:\n" + String.join("\n", child.lines()));
    }
    return child.status() == 0;
  }

  private static Child runOn(Call call, double[][] columns, Stopwatch watch) {
    int n = columns[0].length;
    ByteBuffer bytes = ByteBuffer.allocate(8 * n * columns.length).order(ByteOrder.nativeOrder());
    Arrays.stream(columns).forEach(bytes.asDoubleBuffer()::put);
    try {
      Path file = Files.createTempFile("jointdep-bench", ".bin");
      try {
        Files.write(file, bytes.array());
        List<String> command = new ArrayList<>(call.command());
        command.addAll(List.of(file.toString(), "" + n, "" + columns.length, "" + watch.window()));
        command.addAll(call.extra());
        return Child.run(command, call.environment(), call.limit());
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
