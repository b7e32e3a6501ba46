package org.jointdep.internal.auk.resample;

import java.util.Locale;
import org.jointdep.internal.run.Cache;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.run.PerWorker;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of null draws with their sum. They are kept where there is room, and otherwise
 * drawn a second time when visited, so memory stays bounded however many and long they are.
 */
public final class Pool {
  private static final long WAVE_BYTES = 32 << 20;

  /** Keeping the draws halves the time for 12 to 15 columns, and changes no digit. */
  private static final long MOST_KEPT_BYTES =
      Math.min(512 << 20, Runtime.getRuntime().maxMemory() / 8);

  private final NullDraws draws;
  private final long first;
  private final int count;
  private final double[] sum;
  private final double @Nullable [][] kept;

  /** Sees one draw, on any thread. It must not change or keep the features. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int index, double[] features);
  }

  private record Key(Record draws, long first, int count) {}

  /** Takes the draws numbered 0 to {@code count} − 1. */
  public Pool(NullDraws draws, int count, Job job) {
    this(draws, 0, count, job);
  }

  /** Takes {@code count} draws, numbered from {@code first}. */
  public Pool(NullDraws draws, long first, int count, Job job) {
    this.draws = draws;
    this.first = first;
    this.count = count;
    long rowBytes = 8L * draws.length() + 24;
    double bytes = (double) count * rowBytes;
    int wave =
        bytes <= MOST_KEPT_BYTES && Memory.fits(2 * bytes)
            ? count
            : (int) Math.min(count, Math.max(job.threads(), WAVE_BYTES / rowBytes));
    Memory.require(
        (wave + 3.0 * job.threads()) * rowBytes + 64.0 * count,
        String.format(Locale.ROOT, "Resampling %,d times", count),
        "Use fewer columns or permutations");
    sum = new double[draws.length()];
    if (wave == count) {
      Record key = draws.sharedKey();
      kept =
          key == null
              ? drawAll(job)
              : Cache.get(
                  new Key(key, first, count),
                  double[][].class,
                  count * rowBytes,
                  () -> drawAll(job));
      add(kept, count);
    } else {
      kept = null;
      double[][] rows = new double[wave][draws.length()];
      PerWorker<NullDraws.Drawer> drawers = new PerWorker<>(job, draws::drawer);
      int waves = (count - 1) / wave + 1;
      for (int w = 0; w < waves; w++) {
        long start = first + (long) w * wave;
        int size = Math.min(wave, count - w * wave);
        job.part(w, 2 * waves)
            .forEach(size, (worker, k) -> drawers.get(worker).draw(start + k, rows[k]));
        add(rows, size);
      }
    }
  }

  /** Shows draws to a visitor without keeping them. */
  public static void stream(NullDraws draws, long first, int count, Job job, Visitor visitor) {
    PerWorker<NullDraws.Drawer> drawers = new PerWorker<>(job, draws::drawer);
    PerWorker<double[]> rows = new PerWorker<>(job, () -> new double[draws.length()]);
    job.forEach(
        count,
        (worker, index) -> {
          drawers.get(worker).draw(first + index, rows.get(worker));
          visitor.visit(index, rows.get(worker));
        });
  }

  private double[][] drawAll(Job job) {
    double[][] rows = new double[count][];
    stream(draws, first, count, job, (index, features) -> rows[index] = features.clone());
    return rows;
  }

  /** Adding in the order of the draws keeps the digits independent of the threads. */
  private void add(double[][] rows, int size) {
    for (int k = 0; k < size; k++) {
      Vectors.addScaled(sum, rows[k], 1);
    }
  }

  public double[] mean() {
    double[] mean = new double[sum.length];
    Vectors.addScaled(mean, sum, 1.0 / count);
    return mean;
  }

  /** The mean of the draws and the data together, which treats all of them alike. */
  public double[] meanWith(double[] observed) {
    double[] mean = new double[sum.length];
    Vectors.addScaled(mean, sum, 1 / (count + 1.0));
    Vectors.addScaled(mean, observed, 1 / (count + 1.0));
    return mean;
  }

  public void forEach(Job job, Visitor visitor) {
    if (kept == null) {
      stream(draws, first, count, job.part(1, 2), visitor);
    } else {
      for (int index = 0; index < count; index++) {
        visitor.visit(index, kept[index]);
      }
    }
  }
}
