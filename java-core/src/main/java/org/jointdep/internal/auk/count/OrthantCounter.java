package org.jointdep.internal.auk.count;

import java.util.function.IntFunction;
import org.jointdep.internal.data.Sample;

/**
 * An exact algorithm for the counts of every row in all 2^d orientations. An instance is made for
 * one n, d and job, and keeps its scratch space from one sample to the next.
 */
interface OrthantCounter {
  /** The estimated processor cycles, or infinity where the algorithm does not apply. */
  double cost(Sample sample);

  /** The scratch space that counting this sample needs. */
  double bytes(Sample sample);

  /** Sends the counts to the sinks, one for each of the job's workers. */
  void count(Sample sample, IntFunction<? extends CountSink> sinks);
}
