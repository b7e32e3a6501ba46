package org.jointdep.lab.study;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jointdep.Data;
import org.jointdep.Options;
import org.jointdep.lab.sample.Draws;
import org.jointdep.lab.sample.Law;

/**
 * Samples of n rows from a law. They are spread over the processors, each analysed on one thread,
 * and fixed by the label alone.
 */
record Simulation(String label, Law law, int n, int samples) {
  /** A difference beyond this many standard errors is taken as more than Monte Carlo error. */
  static final int STANDARD_ERRORS = 3;

  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  /** The number of samples at a scale, which is enough for a standard deviation. */
  static int scaled(int samples, double scale) {
    return (int) Math.max(2, Math.round(samples * scale));
  }

  /** Analyses every sample at the default seed, as users do. */
  <T> List<T> run(BiFunction<Data, Options, T> analysis) {
    String key = label + ", n = " + n;
    return IntStream.range(0, samples)
        .parallel()
        .mapToObj(k -> analysis.apply(Data.ofColumns(law.sample(n, new Draws(key, k))), ONE_THREAD))
        .toList();
  }

  static <T> double percent(List<T> results, Predicate<T> event) {
    return 100.0 * results.stream().filter(event).count() / results.size();
  }

  static <T> SummaryStatistics summary(List<T> results, ToDoubleFunction<T> value) {
    SummaryStatistics summary = new SummaryStatistics();
    results.forEach(result -> summary.addValue(value.applyAsDouble(result)));
    return summary;
  }
}
