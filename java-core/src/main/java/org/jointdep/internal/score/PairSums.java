package org.jointdep.internal.score;

import java.io.Serializable;
import java.util.Arrays;

/**
 * All that the test needs of two columns in one stratum: sums over the rows where both are
 * observed. If only one column is unordered, it is the left one.
 */
final class PairSums implements Serializable {
  private static final long serialVersionUID = 1;

  final Moments left;
  final Moments right;

  /** The sum of left function i times right function j is at {@code i * stride + j}. */
  final double[] cross;

  PairSums(Basis a, Basis b) {
    this.left = new Moments(a.ordered, a.width);
    this.right = new Moments(b.ordered, b.width);
    this.cross = new double[a.stride() * b.stride()];
  }

  void merge(PairSums other) {
    left.merge(other.left);
    right.merge(other.right);
    Moments.addTo(cross, other.cross);
  }

  void clear() {
    left.clear();
    right.clear();
    Arrays.fill(cross, 0);
  }
}
