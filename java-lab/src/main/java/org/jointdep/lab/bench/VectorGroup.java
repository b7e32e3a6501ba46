package org.jointdep.lab.bench;

import static org.jointdep.lab.page.Table.count;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Timing;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Whether the inner loops are vectorized, and how near the bitset loop comes to C. */
final class VectorGroup {
  private static final int ITERATIONS = 5;
  private static final String ON = "-XX:+UseSuperWord";
  private static final String OFF = "-XX:-UseSuperWord";
  private static final String SCALAR = "itself with `" + OFF + "`";

  private VectorGroup() {}

  static Page run(Bench bench) {
    Timing ours = perWord(bench, ON);
    long bits = Arrays.stream(new BitsetLoop().pass()).sum();
    String job = "Bitset loop, per word";
    Comparisons rows = new Comparisons();
    rows.add(job, ours, SCALAR, perWord(bench, OFF));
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
    addWhole(rows, bench, Work.ALL_AREAS, 2_000, 6);
    addWhole(rows, bench, Work.ALL_AREAS, 2_000, 12);
    addWhole(rows, bench, Work.ONE_AREA, 30_000, 6);
    addWhole(rows, bench, Work.OMNIBUS, 200, 4);
    addWhole(rows, bench, Work.MAP, 10_000, 100);
    String method =
        """
        JMH times `counts[i] += Long.bitCount(a[i] & b[i])` over %s words, and then whole calls, on one thread. The flag
        turns HotSpot's vectorizer off, so a ratio near 1 means that this JDK leaves the loops scalar. The bare C loop keeps
        one total instead of a count for each word; both C loops are built with `gcc -O3 -march=native -funroll-loops`.
        """
            .formatted(count(BitsetLoop.WORDS));
    return new Page("Vector instructions", method, rows.table());
  }

  private static void addWhole(Comparisons rows, Bench bench, Work work, int n, int d) {
    Function<String, Timing> time =
        flag ->
            time(
                bench,
                flag,
                new OptionsBuilder()
                    .include(WholeJob.class.getName())
                    .param("work", work.name())
                    .param("n", String.valueOf(bench.rows(n)))
                    .param("d", String.valueOf(d)));
    rows.add(work.on(bench.rows(n), d), time.apply(ON), SCALAR, time.apply(OFF));
  }

  private static Timing perWord(Bench bench, String flag) {
    return time(bench, flag, new OptionsBuilder().include(BitsetLoop.class.getName()))
        .per(BitsetLoop.WORDS);
  }

  private static Timing time(Bench bench, String flag, ChainedOptionsBuilder job) {
    TimeValue iteration = TimeValue.milliseconds(Math.max(10, (long) (400 * bench.scale())));
    Runner runner =
        new Runner(
            job.mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(ITERATIONS)
                .warmupTime(iteration)
                .measurementIterations(ITERATIONS)
                .measurementTime(iteration)
                .forks(3)
                .jvmArgsAppend(flag)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    try {
      return Timing.of(runner.runSingle().getPrimaryResult().getStatistics().getPercentile(50));
    } catch (RunnerException failure) {
      bench.programs().fail("JMH failed: " + failure);
      return Timing.NOT_RUN;
    }
  }
}
