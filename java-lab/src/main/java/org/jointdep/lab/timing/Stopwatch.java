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
    return timeInTurn(List.of(job)).get(0);
  }

  /** Jobs take turns, so that a change in the machine's speed affects them alike. */
  public List<Timing> timeInTurn(List<Supplier<?>> jobs) {
    List<List<Double>> runs = jobs.stream().<List<Double>>map(job -> new ArrayList<>()).toList();
    double total = 0;
    while (total < window || (runs.get(0).size() < 5 && total < 4 * window)) {
      for (int k = 0; k < jobs.size(); k++) {
        Cache.clear();
        long start = System.nanoTime();
        kept = jobs.get(k).get();
        double seconds = (System.nanoTime() - start) / 1e9;
        runs.get(k).add(seconds);
        total += seconds / jobs.size();
      }
    }
    return runs.stream().map(Timing::ofRuns).toList();
  }
}
