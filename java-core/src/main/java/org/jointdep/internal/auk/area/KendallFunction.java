package org.jointdep.internal.auk.area;

import java.util.Arrays;
import org.jointdep.internal.auk.count.CountSink;
import org.jointdep.internal.auk.count.Counting;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/** The empirical Kendall function of every orientation, on a fixed grid of values of K₀. */
public final class KendallFunction implements CountSink {
  public static final int POINTS = 200;

  private final Counting counting;
  private final int n;

  /** For each count c, the first grid point not below K₀(c/n), or POINTS if there is none. */
  private final int[] firstPoint;

  private final int[][] tally;
  private int sparseRows;

  public KendallFunction(int n, int d, Job job) {
    this.n = n;
    counting = new Counting(n, d, job.serial());
    tally = new int[1 << d][POINTS + 1];
    firstPoint = new int[n + 1];
    for (int count = 1; count <= n; count++) {
      double position = POINTS * AreaWeights.kendall((double) count / n, d) - 0.5;
      firstPoint[count] = (int) Math.ceil(position);
    }
  }

  /** The midpoints of equal steps, so that the mean of a curve approximates its area. */
  public static double[] grid() {
    double[] grid = new double[POINTS];
    Arrays.setAll(grid, k -> (k + 0.5) / POINTS);
    return grid;
  }

  /** Writes the curves one after another, by orientation code. */
  public void compute(Sample sample, double[] out) {
    sparseRows = 0;
    counting.count(sample, worker -> this);
    for (int code = 0; code < tally.length; code++) {
      tally[code][firstPoint[1]] += sparseRows;
      for (int k = 0, rows = 0; k < POINTS; k++) {
        rows += tally[code][k];
        out[code * POINTS + k] = (double) rows / n;
      }
      Arrays.fill(tally[code], 0);
    }
  }

  @Override
  public void dense(int[][] counts, int[] rows, int size) {
    for (int code = 0; code < tally.length; code++) {
      for (int i = 0; i < size; i++) {
        tally[code][firstPoint[counts[code][i]]]++;
      }
    }
  }

  @Override
  public void merged(int[][] counts, int[] rows, int[] copies, int size) {
    for (int code = 0; code < tally.length; code++) {
      for (int i = 0; i < size; i++) {
        tally[code][firstPoint[counts[code][i]]] += copies[i];
      }
    }
  }

  @Override
  public void sparse(int row, int[] orientations, int[] counts, int size) {
    sparseRows++;
    for (int k = 0; k < size; k++) {
      tally[orientations[k]][firstPoint[counts[k]]]++;
      tally[orientations[k]][firstPoint[1]]--;
    }
  }
}
