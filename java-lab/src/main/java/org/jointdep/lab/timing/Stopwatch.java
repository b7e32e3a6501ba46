package org.jointdep.lab.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jointdep.internal.run.Cache;

/**
 * Repeats a job until the runs fill a window of seconds, and up to four windows to reach five runs.
 * The peers follow the same rule. The library's cache is emptied before each run.
 */
public record Stopwatch(double window) {
  /** Keeps the compiler from dropping work whose result is unused. */
  static volatile Object kept = "";

  public Timing time(Supplier<?> job) {
    List<Double> runs = new ArrayList<>();
    double total = 0;
    while (total < window || (runs.size() < 5 && total < 4 * window)) {
      Cache.clear();
      long start = System.nanoTime();
      kept = job.get();
      double seconds = (System.nanoTime() - start) / 1e9;
      runs.add(seconds);
      total += seconds;
    }
    return Timing.ofRuns(runs);
  }
}
