package org.jointdep.internal.auk.inference;

import java.math.BigInteger;
import java.util.List;
import org.jointdep.internal.auk.count.BoxCounter;
import org.jointdep.internal.auk.count.Windows;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;

/** Q = Σ N ln(N/E) over rows: N other rows lie in a small box where independence expects E. */
final class LocalStatistic {
  private final BoxCounter boxes;
  private final Logarithms logs;

  /** For each column and level, ln of the share of other rows within the radius. */
  private final double[][] shares;

  LocalStatistic(List<Margin> margins, Logarithms logs, Job job) {
    this.logs = logs;
    int radius = radius(margins.get(0).n(), margins.size());
    List<Windows> windows = margins.stream().map(margin -> new Windows(margin, radius)).toList();
    boxes = BoxCounter.of(margins, windows, job);
    shares = new double[margins.size()][];
    for (int j = 0; j < shares.length; j++) {
      shares[j] = new double[margins.get(j).levels()];
      for (int level = 0; level < shares[j].length; level++) {
        shares[j][level] = logs.share[windows.get(j).rows(level)];
      }
    }
  }

  /** The least w with (2w)^d ≥ 3n^(d−1): a box that holds about three independent rows. */
  static int radius(int n, int d) {
    BigInteger volume = BigInteger.valueOf(n).pow(d - 1).multiply(BigInteger.valueOf(3));
    int radius = Math.max(1, (int) (n * Math.pow(3.0 / n, 1.0 / d) / 2) - 1);
    while (BigInteger.valueOf(2L * radius).pow(d).compareTo(volume) < 0) {
      radius++;
    }
    return radius;
  }

  double of(Sample sample) {
    int[] counts = boxes.count(sample);
    double sum = 0;
    for (int count : counts) {
      sum += logs.entropy[count] - (count - 1) * logs.others;
    }
    for (int j = 0; j < shares.length; j++) {
      int[] level = boxes.levels(j);
      double[] share = shares[j];
      for (int i = 0; i < counts.length; i++) {
        sum -= (counts[i] - 1) * share[level[i]];
      }
    }
    return sum;
  }
}
