package org.jointdep.internal.map;

import org.jointdep.internal.given.Allowance;
import org.jointdep.internal.given.ResidualPair;
import org.jointdep.internal.given.Residuals;
import org.jointdep.internal.run.Job;

/** Measures what strata or given columns leave of every pair. */
public final class ResidualScan {
  private ResidualScan() {}

  /** Fills the table. */
  public static void run(Allowance allowance, PairTable table, double confidence, Job job) {
    PairReader reader = new PairReader(confidence);
    Sides sides = new Sides(Runtime.getRuntime().maxMemory() / 16);
    int[][] pairs = table.layout().list(slot -> true);
    job.forEach(
        table.size(),
        (worker, k) -> {
          int i = pairs[0][k];
          int j = pairs[1][k];
          ResidualPair pair = allowance.pair(i, j);
          table.put(
              i,
              j,
              pair == null
                  ? PairNumbers.untested(allowance.rows(i, j))
                  : reader.read(
                      new ResidualCoefficients(
                          side(pair.left(), sides), side(pair.right(), sides), pair)));
        });
  }

  private static Side side(Residuals left, Sides sides) {
    return sides.of(Steps.of(left.scores().counts(), left.scores().ordered()));
  }
}
