package org.jointdep.internal.score;

import org.jointdep.internal.run.Job;

/**
 * Where the sums of score products come from: rows at hand, or sums that were gathered elsewhere.
 * One serves one thread.
 */
interface Sums {
  /** Adds a pair's sums in a stratum. */
  void addPair(int left, int right, int stratum, PairSums into);

  /** Adds the terms' sums in a stratum. */
  void addTerms(int stratum, TermSums into, Job job);

  /** With one stratum, two ordered columns' sums of first × first and of second × second. */
  double[] diagonal(int left, int right);
}
