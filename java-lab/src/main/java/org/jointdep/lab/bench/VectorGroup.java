package org.jointdep.lab.bench;

import static org.jointdep.lab.page.Table.count;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Timing;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Whether the bitset loop is vectorized, and how near it comes to C. */
final class VectorGroup {
  private static final int ITERATIONS = 5;

  private VectorGroup() {}

  static Page run(Bench bench) {
    Timing ours = perWord(bench, "-XX:+UseSuperWord");
    long bits = Arrays.stream(new BitsetLoop().pass()).sum();
    String job = "Bitset loop, per word";
    Comparisons rows = new Comparisons();
    rows.add(job, ours, "itself with `-XX:-UseSuperWord`", perWord(bench, "-XX:-UseSuperWord"));
    rows.add(
        job,
        ours,
        "the same loop in C",
        bench.peers().popcount("each", BitsetLoop.columns(), bits).per(BitsetLoop.WORDS));
    rows.add(
        job,
        ours,
        "bare AND and popcount in C",
        bench.peers().popcount("sum", BitsetLoop.columns(), bits).per(BitsetLoop.WORDS));
    String method =
        """
        JMH times `counts[i] += Long.bitCount(a[i] & b[i])` over %s words on one thread. The flag turns HotSpot's
        vectorizer off, so a ratio near 1 means that this JDK leaves the loop scalar. The bare C loop keeps one total
        instead of a count for each word; both C loops are built with `gcc -O3 -march=native`.
        """
            .formatted(count(BitsetLoop.WORDS));
    return new Page("Vector instructions", method, rows.table());
  }

  private static Timing perWord(Bench bench, String flag) {
    TimeValue iteration = TimeValue.milliseconds(Math.max(10, (long) (200 * bench.scale())));
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(BitsetLoop.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(ITERATIONS)
                .warmupTime(iteration)
                .measurementIterations(ITERATIONS)
                .measurementTime(iteration)
                .forks(1)
                .jvmArgsAppend(flag)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    try {
      return Timing.of(runner.runSingle().getPrimaryResult().getStatistics().getPercentile(50))
          .per(BitsetLoop.WORDS);
    } catch (RunnerException failure) {
      bench.programs().fail("JMH failed: " + failure);
      return Timing.NOT_RUN;
    }
  }
}
