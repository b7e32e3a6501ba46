package org.jointdep.internal.auk.area;

import java.util.Arrays;
import org.jointdep.internal.auk.count.CountSink;

/** Adds up the weights of counts, exactly, for each orientation. */
final class AreaSums implements CountSink {
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final AreaWeights weights;
  private final long[] pending;
  private final long[] high;
  private final long[] low;
  private int pendingRows;
  private int sparseRows;

  AreaSums(AreaWeights weights, int orientations) {
    this.weights = weights;
    pending = new long[orientations];
    high = new long[orientations];
    low = new long[orientations];
  }

  @Override
  public void dense(int[][] counts, int[] rows, int size) {
    reserve(size);
    for (int code = 0; code < pending.length; code++) {
      pending[code] += sum(counts[code], 0, size);
    }
  }

  @Override
  public void merged(int[][] counts, int[] rows, int[] copies, int size) {
    long[] weight = weights.byCount;
    if (weight.length > AreaWeights.MOST_TERMS) {
      mergedInHalves(counts, copies, size);
      return;
    }
    reserve(weight.length);
    for (int code = 0; code < pending.length; code++) {
      int[] count = counts[code];
      long sum = 0;
      for (int i = 0; i < size; i++) {
        sum += weight[count[i]] * copies[i];
      }
      pending[code] += sum;
    }
  }

  /** With many rows a weight times its copies can overflow, so its halves are multiplied apart. */
  private void mergedInHalves(int[][] counts, int[] copies, int size) {
    long[] weight = weights.byCount;
    for (int code = 0; code < pending.length; code++) {
      int[] count = counts[code];
      long highSum = 0;
      long lowSum = 0;
      for (int i = 0; i < size; i++) {
        highSum += (weight[count[i]] >>> 32) * copies[i];
        lowSum += (weight[count[i]] & LOW_HALF) * copies[i];
      }
      high[code] += highSum;
      low[code] += lowSum;
    }
  }

  @Override
  public void sparse(int row, int[] orientations, int[] counts, int size) {
    reserve(1);
    sparseRows++;
    long[] weight = weights.byCount;
    long alone = weight[1];
    for (int k = 0; k < size; k++) {
      pending[orientations[k]] += weight[counts[k]] - alone;
    }
  }

  /** Adds any number of counts to orientation 0. */
  void first(int[] counts) {
    for (int from = 0; from < counts.length; from += AreaWeights.MOST_TERMS) {
      int to = Math.min(counts.length, from + AreaWeights.MOST_TERMS);
      reserve(to - from);
      pending[0] += sum(counts, from, to);
    }
  }

  /** Takes over another worker's sums. */
  void absorb(AreaSums other) {
    other.carry();
    for (int code = 0; code < pending.length; code++) {
      high[code] += other.high[code];
      low[code] += other.low[code];
    }
    other.clear();
  }

  /** Writes the areas to {@code out} from {@code offset}, and starts afresh. */
  void drain(double[] out, int offset) {
    carry();
    int n = weights.byCount.length - 1;
    for (int code = 0; code < pending.length; code++) {
      double sum = (high[code] + (low[code] >>> 32)) * 0x1p32 + (low[code] & LOW_HALF);
      out[offset + code] = sum * weights.unit / n;
    }
    clear();
  }

  private long sum(int[] counts, int from, int to) {
    long[] weight = weights.byCount;
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += weight[counts[i]];
    }
    return sum;
  }

  private void reserve(int rows) {
    if (pendingRows + rows > AreaWeights.MOST_TERMS) {
      carry();
    }
    pendingRows += rows;
  }

  private void carry() {
    long alone = sparseRows * weights.byCount[1];
    for (int code = 0; code < pending.length; code++) {
      long sum = pending[code] + alone;
      high[code] += sum >>> 32;
      low[code] += sum & LOW_HALF;
      pending[code] = 0;
    }
    pendingRows = 0;
    sparseRows = 0;
  }

  private void clear() {
    Arrays.fill(high, 0);
    Arrays.fill(low, 0);
  }
}
