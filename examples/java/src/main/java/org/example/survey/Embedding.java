package org.example.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jointdep.JointDep;
import org.jointdep.Options;

/** Shows, and checks, how the library treats an application's threads. */
public final class Embedding {
  private static final Options TWO_THREADS = Options.defaults().withThreads(2);

  private Embedding() {}

  public static void main(String[] args) throws InterruptedException, ExecutionException {
    System.out.println("Module: " + JointDep.class.getModule().getName());
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      useTheApplicationsExecutor(pool);
      callFromManyThreads(pool);
      leaveOnlyDaemons();
    } finally {
      pool.shutdown();
    }
  }

  private static void useTheApplicationsExecutor(ExecutorService pool) {
    AtomicInteger tasks = new AtomicInteger();
    Executor counting =
        task -> {
          tasks.incrementAndGet();
          pool.execute(task);
        };
    calibrated(TWO_THREADS.withExecutor(counting));
    require(tasks.get() > 0, "The application's executor gets the work.");
    require(
        threads().stream().noneMatch(thread -> thread.getName().startsWith("jointdep")),
        "The library then starts no thread of its own.");
    require(!pool.isShutdown(), "The executor stays open.");
  }

  /** The calls fill the very pool that they hand their work to, which must not block them. */
  private static void callFromManyThreads(ExecutorService pool)
      throws InterruptedException, ExecutionException {
    List<Future<Double>> together = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      Options options = TWO_THREADS.withExecutor(pool).withSeed(seed);
      together.add(pool.submit(() -> scalePart(options)));
    }
    boolean same = true;
    for (int seed = 0; seed < 8; seed++) {
      double concurrent = together.get(seed).get();
      same &= concurrent == scalePart(Options.defaults().withThreads(1).withSeed(seed));
    }
    require(same, "Calls from many threads give the digits of single calls.");
  }

  private static void leaveOnlyDaemons() {
    Set<Thread> before = threads();
    calibrated(TWO_THREADS.withSeed(99));
    List<Thread> started = threads().stream().filter(thread -> !before.contains(thread)).toList();
    require(
        !started.isEmpty() && started.stream().allMatch(Thread::isDaemon),
        "The library's own threads are daemons, so the JVM exits when main returns.");
  }

  private static double calibrated(Options options) {
    return JointDep.aukIndex(Survey.data(), options).calibrated();
  }

  private static double scalePart(Options options) {
    return JointDep.aukTest(Survey.data(), options).parts().orElseThrow().scale();
  }

  private static Set<Thread> threads() {
    return Thread.getAllStackTraces().keySet();
  }

  private static void require(boolean holds, String claim) {
    if (!holds) {
      throw new IllegalStateException("Untrue: " + claim);
    }
    System.out.println(claim);
  }
}
