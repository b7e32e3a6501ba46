package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jointdep.internal.run.Cache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Neither threads, caches, row order nor an earlier cancellation change a digit. */
class ThreadsTest {
  private static final Options QUICK = Options.defaults().withPermutations(99);

  private static List<Object> digits(double[][] x, Options options) {
    Data data = Data.ofColumns(x);
    Analysis analysis = JointDep.aukAnalyze(data, options);
    List<Object> digits = new ArrayList<>();
    digits.addAll(List.of(analysis.test().pValue(), analysis.test().parts()));
    digits.add(Arrays.toString(analysis.index().areas()));
    for (Subset row : analysis.subsets().subsets()) {
      digits.add(List.of(row.columns(), row.calibrated(), row.interval(), row.pValue()));
    }
    digits.add(JointDep.aukTest(data, options.withMethod(Method.AUK)).pValue());
    digits.add(Arrays.toString(JointDep.kendallCurves(data, options).curves().get(1).upper()));
    return digits;
  }

  private static double[][] data(boolean tied, long seed) {
    double[][] x = Samples.normal(90, 3, 0.15, seed);
    return tied ? Samples.fiveLevel(x) : x;
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 1", "false, 3", "true, 3"})
  void onlyTheSeedChangesTheDigits(boolean tied, int blocks) {
    double[][] x = data(tied, 1);
    Options options = QUICK.withBlocks(blocks);
    List<Object> expected = digits(x, options.withThreads(1));
    assertThat(digits(x, options.withThreads(2))).isEqualTo(expected);
    Cache.clear();
    assertThat(digits(Samples.shuffleRows(x, 5), options.withThreads(7))).isEqualTo(expected);
    assertThat(digits(x, options.withSeed(2))).isNotEqualTo(expected);
  }

  /** The callers fill the very pool that they lend to the library. */
  @Test
  void eightCallersAtOnceGetTheResultsOfCallingInTurn() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Callable<List<Object>>> calls = new ArrayList<>();
      List<List<Object>> expected = new ArrayList<>();
      for (int k = 0; k < 8; k++) {
        double[][] x = data(k % 3 == 0, k);
        Options options = k % 2 == 0 ? QUICK : QUICK.withExecutor(pool).withThreads(4);
        calls.add(() -> digits(x, options));
        expected.add(digits(x, QUICK));
      }
      Cache.clear();
      List<Future<List<Object>>> results = pool.invokeAll(calls);
      for (int k = 0; k < 8; k++) {
        assertThat(results.get(k).get()).isEqualTo(expected.get(k));
      }
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @CsvSource({"1", "3"})
  void cancellingAnywhereLeavesNothingRunningAndNoDamagedCache(int blocks) throws Exception {
    double[][] x = data(false, 2);
    AtomicInteger polls = new AtomicInteger();
    Options options = QUICK.withBlocks(blocks).withThreads(3);
    Cache.clear();
    List<Object> expected = digits(x, options.withCancellation(() -> polls.incrementAndGet() < 0));
    int total = polls.get();
    for (int tenth = 0; tenth < 9; tenth++) {
      Cache.clear();
      AtomicInteger left = new AtomicInteger(total * tenth / 10);
      List<Thread> threads = new CopyOnWriteArrayList<>();
      Options doomed =
          options
              .withCancellation(() -> left.decrementAndGet() < 0)
              .withExecutor(
                  work -> {
                    Thread thread = new Thread(work);
                    threads.add(thread);
                    thread.start();
                  });
      assertThatThrownBy(() -> digits(x, doomed)).isInstanceOf(CancellationException.class);
      int afterwards = left.get();
      for (Thread thread : threads) {
        thread.join();
      }
      assertThat(left.get()).as("polls after the call ended").isEqualTo(afterwards);
      assertThat(digits(x, options)).isEqualTo(expected);
    }
  }

  @Test
  void aFitCanBeCancelledWhileItSolves() {
    double[][] x = Samples.normal(40, 2, 0.5, 1);
    AtomicInteger polls = new AtomicInteger();
    FitOptions options = FitOptions.defaults().withCancellation(() -> polls.incrementAndGet() > 41);
    assertThatThrownBy(() -> JointDep.monotoneFit(x[0], x[1], 9, options))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> JointDep.aukTest(Csv.liver()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void progressRisesOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    List<Double> fractions = new ArrayList<>();
    Options options =
        Options.defaults()
            .withPermutations(3_000_000)
            .withCancellation(() -> fractions.size() >= 3)
            .withProgress(
                (stage, fraction) -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  if (stage.equals("Testing")) {
                    fractions.add(fraction);
                  }
                });
    assertThatThrownBy(() -> JointDep.aukTest(Csv.liver(), options))
        .isInstanceOf(CancellationException.class);
    assertThat(fractions).isSorted();
    assertThat(fractions.get(2)).isStrictlyBetween(0.0, 1.0);
  }
}
