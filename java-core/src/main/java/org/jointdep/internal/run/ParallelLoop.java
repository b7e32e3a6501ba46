package org.jointdep.internal.run;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One loop shared among threads. The caller works too and waits only for workers that have begun,
 * so a busy, single-threaded or closed executor slows the loop but cannot block it.
 */
final class ParallelLoop {
  /** Daemon threads that end after a second without work, so that nothing keeps a JVM alive. */
  private static final Executor DEFAULT_EXECUTOR =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Worker::new);

  private final Thread caller = Thread.currentThread();
  private final Job job;
  private final int count;
  private final Job.Task task;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger active = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  ParallelLoop(Job job, int count, Job.Task task) {
    this.job = job;
    this.count = count;
    this.task = task;
  }

  void run(int workers, @Nullable Executor executor) {
    for (int worker = 1; worker < workers; worker++) {
      int number = worker;
      try {
        (executor == null ? DEFAULT_EXECUTOR : executor).execute(() -> assist(number));
      } catch (RejectedExecutionException | OutOfMemoryError noMoreThreads) {
        break;
      }
    }
    work(0);
    while (active.get() > 0) {
      LockSupport.park(this);
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void assist(int worker) {
    active.incrementAndGet();
    work(worker);
    if (active.decrementAndGet() == 0) {
      LockSupport.unpark(caller);
    }
  }

  private void work(int worker) {
    try {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        job.checkpoint();
        task.run(worker, index);
        job.report((index + 1.0) / count);
      }
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
      next.set(count);
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable body) {
      super(body, "jointdep-worker");
      setDaemon(true);
    }
  }
}
