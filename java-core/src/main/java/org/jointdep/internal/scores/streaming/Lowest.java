package org.jointdep.internal.scores.streaming;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A bottom-k sketch: the values with the lowest keys. With random keys they are a simple random
 * sample, and it is the same sample however the parts were merged.
 */
final class Lowest implements Serializable {
  private static final long serialVersionUID = 1;

  private final int most;
  private long[] keys = {};
  private double[] values = {};
  private int size;
  private long limit = Long.MAX_VALUE;

  Lowest(int most) {
    this.most = most;
  }

  /** A key that comes again counts once. */
  void add(long key, double value) {
    if (key > limit) {
      return;
    }
    if (size == keys.length) {
      prune();
      keys = Arrays.copyOf(keys, 2 * size + 256);
      values = Arrays.copyOf(values, keys.length);
    }
    keys[size] = key;
    values[size++] = value;
  }

  void merge(Lowest other) {
    for (int k = 0; k < other.size; k++) {
      add(other.keys[k], other.values[k]);
    }
  }

  /** The values, from low to high. */
  double[] sorted() {
    prune();
    return Arrays.stream(values).sorted().toArray();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    prune();
    out.defaultWriteObject();
  }

  private void prune() {
    long[] kept = Arrays.copyOf(keys, size);
    Arrays.sort(kept);
    int count = 0;
    for (int k = 0; k < size && count < most; k++) {
      if (count == 0 || kept[k] != kept[count - 1]) {
        kept[count++] = kept[k];
      }
    }
    limit = count == most ? kept[count - 1] : limit;
    double[] theirs = new double[count];
    for (int k = 0; k < size; k++) {
      if (keys[k] <= limit) {
        theirs[Arrays.binarySearch(kept, 0, count, keys[k])] = values[k];
      }
    }
    keys = Arrays.copyOf(kept, count);
    values = theirs;
    size = count;
  }
}
