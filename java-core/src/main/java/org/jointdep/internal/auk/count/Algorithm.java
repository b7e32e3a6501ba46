package org.jointdep.internal.auk.count;

import org.jointdep.internal.run.Job;

/** The algorithms for all orientations. They differ in speed alone. */
public enum Algorithm {
  SWEEP,
  TABLE,
  BITSET,
  PAIRS,
  SLICES;

  OrthantCounter counter(int n, int d, Job job) {
    return switch (this) {
      case SWEEP -> new SweepCounter(n, job);
      case TABLE -> new TableCounter(n, d, job);
      case BITSET -> new BitsetCounter(n, d, job);
      case PAIRS -> new PairCounter(n, d, job);
      case SLICES -> new SliceCounter(n, d, job);
    };
  }
}
