package org.jointdep.internal.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jointdep.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The one way to split work over threads, report progress and cancel. A job is a view of one call
 * into the library; its methods derive views for the call's stages and their parts.
 */
public final class Job {
  /** One piece of a loop. No two pieces with the same {@code worker} number run at once. */
  @FunctionalInterface
  public interface Task {
    void run(int worker, int index);
  }

  private static final double LONG_SECONDS = 10;
  private static final long REPORT_EVERY_NANOS = 50_000_000;

  private final Call call;
  private final int threads;
  private final @Nullable String stage;
  private final double from;
  private final double span;

  private Job(Call call, int threads, @Nullable String stage, double from, double span) {
    this.call = call;
    this.threads = threads;
    this.stage = stage;
    this.from = from;
    this.span = span;
  }

  /** Starts a call owned by the current thread. Interrupting that thread cancels it too. */
  public static Job start(
      int threads,
      @Nullable Executor executor,
      @Nullable Progress progress,
      @Nullable BooleanSupplier cancelled) {
    return new Job(new Call(executor, progress, cancelled), threads, null, 0, 1);
  }

  /** A call that nobody watches. */
  public static Job on(int threads) {
    return start(threads, null, null, null);
  }

  public int threads() {
    return threads;
  }

  /** A view whose loops report as the whole of the named stage. */
  public Job stage(String name) {
    Job job = new Job(call, threads, name, 0, 1);
    job.report(0);
    return job;
  }

  /** A view whose loops report as the {@code index}th of {@code count} equal parts of this one. */
  public Job part(int index, int count) {
    if (stage == null) {
      return this;
    }
    Job job = new Job(call, threads, stage, from + span * index / count, span / count);
    job.report(0);
    return job;
  }

  /** A view whose loops report nothing. */
  public Job quiet() {
    return stage == null ? this : new Job(call, threads, null, 0, 1);
  }

  /** A view whose loops run in order on the caller's thread, and still report. */
  public Job oneThread() {
    return new Job(call, 1, stage, from, span);
  }

  /** The view for work inside a task: one thread, no reports. */
  public Job serial() {
    return threads == 1 && stage == null ? this : new Job(call, 1, null, 0, 1);
  }

  /**
   * Declares the work ahead. If it will take over ten seconds, the caller hears so, once in a call,
   * and then hears the notes. Call it on the thread that started the job.
   *
   * @param coreSeconds the estimated time on one core of about 3 GHz, from the data's shape alone
   */
  public void expect(double coreSeconds, List<String> notes) {
    double seconds = coreSeconds / Math.min(threads, Runtime.getRuntime().availableProcessors());
    if (seconds <= LONG_SECONDS || call.progress == null || call.announced) {
      return;
    }
    call.announced = true;
    call.progress.notice("This may take " + roughly(seconds) + ".");
    notes.forEach(call.progress::notice);
  }

  private static String roughly(double seconds) {
    if (seconds < 85) {
      return "about " + 10 * Math.round(seconds / 10) + " seconds";
    }
    return seconds < 90 * 60
        ? "about " + Math.max(2, Math.round(seconds / 60)) + " minutes"
        : "about " + Math.round(seconds / 3600) + " hours";
  }

  /** Throws if the call has been cancelled. Long loops call this every few milliseconds. */
  public void checkpoint() {
    if (call.owner.isInterrupted() || (call.cancelled != null && call.cancelled.getAsBoolean())) {
      throw new CancellationException("The computation was cancelled.");
    }
  }

  /** Runs the task for each index below {@code count}; when it ends, no piece is still running. */
  public void forEach(int count, Task task) {
    if (threads == 1 || count <= 1) {
      for (int index = 0; index < count; index++) {
        checkpoint();
        task.run(0, index);
        report((index + 1.0) / count);
      }
    } else {
      new ParallelLoop(this, count, task).run(Math.min(threads, count), call.executor);
    }
  }

  /**
   * Runs tasks that can use threads themselves, each under the view that it is given: many small
   * ones side by side, and others one after another.
   */
  public void forEachSplittable(int count, boolean small, BiConsumer<Integer, Job> task) {
    if (small && count >= 8 * threads) {
      forEach(count, (worker, index) -> task.accept(index, serial()));
    } else {
      for (int index = 0; index < count; index++) {
        checkpoint();
        task.accept(index, part(index, count).quiet());
      }
    }
  }

  void report(double fraction) {
    if (stage == null || call.progress == null || !call.owner.equals(Thread.currentThread())) {
      return;
    }
    long now = System.nanoTime();
    if (now - call.lastReport >= REPORT_EVERY_NANOS) {
      call.lastReport = now;
      call.progress.update(stage, Math.min(1, from + span * fraction));
    }
  }

  private static final class Call {
    final Thread owner = Thread.currentThread();
    final @Nullable Executor executor;
    final @Nullable Progress progress;
    final @Nullable BooleanSupplier cancelled;
    boolean announced;
    long lastReport = System.nanoTime() - REPORT_EVERY_NANOS;

    Call(
        @Nullable Executor executor,
        @Nullable Progress progress,
        @Nullable BooleanSupplier cancelled) {
      this.executor = executor;
      this.progress = progress;
      this.cancelled = cancelled;
    }
  }
}
