package org.jointdep.internal.spark;

import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.spark.SparkContext;
import org.jointdep.internal.run.Job;

/** Ties the Spark jobs that some work starts to a call, so that cancelling the call stops them. */
final class TaggedJobs {
  private static final long POLL_MILLISECONDS = 50;

  private TaggedJobs() {}

  // Spark cancels only the jobs that have started, so the watch goes on until the work has ended.
  @SuppressWarnings("FutureReturnValueIgnored")
  static <T> T run(SparkContext context, Job job, Supplier<T> work) {
    String tag = "jointdep-" + UUID.randomUUID();
    ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    watch.scheduleWithFixedDelay(
        () -> {
          try {
            job.checkpoint();
          } catch (CancellationException cancelled) {
            context.cancelJobsWithTag(tag);
          }
        },
        0,
        POLL_MILLISECONDS,
        TimeUnit.MILLISECONDS);
    context.addJobTag(tag);
    try {
      return work.get();
    } catch (Exception failure) {
      // Scala throws checked exceptions undeclared, and an interrupted wait leaves its job running.
      if (failure instanceof InterruptedException) {
        context.cancelJobsWithTag(tag);
        Thread.currentThread().interrupt();
      }
      job.checkpoint();
      throw failure;
    } finally {
      watch.shutdownNow();
      context.removeJobTag(tag);
    }
  }
}
