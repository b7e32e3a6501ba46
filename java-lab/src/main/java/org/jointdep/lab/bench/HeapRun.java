package org.jointdep.lab.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.Map;
import org.jointdep.Data;
import org.jointdep.Options;
import org.jointdep.lab.sample.Scale;
import org.jointdep.lab.timing.Child;
import org.jointdep.lab.timing.Stopwatch;
import org.jointdep.lab.timing.Timing;

/** One job in a JVM with a fixed heap, which also holds the data. */
public final class HeapRun {
  private static final double LIMIT_SECONDS = 300;

  private HeapRun() {}

  /**
   * Takes the work, n, d and the stopwatch's window, and prints the time and the peaks in bytes.
   */
  public static void main(String[] args) {
    Data data =
        Data.ofColumns(
            Bench.draw(Scale.CONTINUOUS, Integer.parseInt(args[1]), Integer.parseInt(args[2]), 0));
    Stopwatch watch = new Stopwatch(Double.parseDouble(args[3]));
    System.out.println(
        "seconds "
            + watch.time(() -> Work.valueOf(args[0]).run(data, Options.defaults())).seconds());
    System.out.println(
        "heap "
            + ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                .sum());
    Machine.field("/proc/self/status", "VmHWM")
        .ifPresent(
            peak ->
                System.out.println("resident " + 1024 * Long.parseLong(peak.replace(" kB", ""))));
  }

  static Timing timed(Bench bench, Work work, int n, int d, int megabytes, Stopwatch watch) {
    Child child = start(bench, List.of("-Xmx" + megabytes + "m"), work, n, d, watch);
    return child.status() == 0 ? Timing.ofRuns(child.numbers("seconds")) : Timing.NOT_RUN;
  }

  static Child once(Bench bench, List<String> flags, Work work, int n, int d) {
    return start(bench, flags, work, n, d, new Stopwatch(Double.MIN_NORMAL));
  }

  private static Child start(
      Bench bench, List<String> flags, Work work, int n, int d, Stopwatch watch) {
    List<String> arguments = List.of(work.name(), "" + n, "" + d, "" + watch.window());
    Child child = Child.run(Child.java(flags, HeapRun.class, arguments), Map.of(), LIMIT_SECONDS);
    if (child.status() != 0) {
      String cause = child.cutShort() ? "out of time" : String.join("\n", child.lines());
      bench.programs().fail(work.on(n, d) + " with " + flags + " failed: " + cause);
    }
    return child;
  }
}
