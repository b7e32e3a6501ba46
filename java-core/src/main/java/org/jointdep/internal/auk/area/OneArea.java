package org.jointdep.internal.auk.area;

import java.util.Arrays;
import org.jointdep.internal.auk.count.Counting;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/** The area of orientation 0 for samples of one shape, with any number of columns. */
public final class OneArea {
  /** Fewer fixed-point units than this would leave an area under twelve digits. */
  private static final double LEAST_UNITS = 1e12;

  private final AreaWeights weights;
  private final AreaSums sums;
  private final int self;
  private final Job job;

  public OneArea(int n, int d, boolean leaveOneOut, Job job) {
    this.weights = new AreaWeights(n, d, leaveOneOut, job.quiet());
    this.sums = new AreaSums(weights, 1);
    this.self = leaveOneOut ? 1 : 0;
    this.job = job;
  }

  public double of(Sample sample) {
    int[] counts = Counting.firstOrthant(sample, job);
    double[] area = new double[1];
    sums.first(counts);
    sums.drain(area, 0);
    return area[0] >= LEAST_UNITS * weights.unit ? area[0] : inFloatingPoint(counts, sample.d());
  }

  private double inFloatingPoint(int[] counts, int d) {
    int n = counts.length;
    int[] frequency = new int[n + 1];
    Arrays.stream(counts).forEach(count -> frequency[count]++);
    double sum = 0;
    for (int count = n; count > 0; count--) {
      if (frequency[count] > 0) {
        job.checkpoint();
        sum += frequency[count] * AreaWeights.g((double) (count - self) / (n - self), d);
      }
    }
    return sum / n;
  }
}
