package org.jointdep.internal.auk.resample;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.jointdep.internal.data.Margin;

/**
 * Draws the contingency table that shuffling each column would give, without touching a row. Column
 * by column, each cell so far takes its rows' levels from those that are left. Threads may share
 * it.
 */
public final class TableShuffler {
  private final List<Margin> margins;
  private final double[] logFactorial;

  public TableShuffler(List<Margin> margins) {
    this.margins = margins;
    logFactorial = new double[margins.get(0).n() + 1];
    for (int k = 2; k < logFactorial.length; k++) {
      logFactorial[k] = logFactorial[k - 1] + FastMath.log(k);
    }
  }

  /** Fills a flat table, in which the first column varies fastest. */
  public void shuffle(UniformRandomProvider random, int[] table) {
    table[0] = logFactorial.length - 1;
    int cells = 1;
    for (Margin margin : margins) {
      int[] left = new int[margin.levels()];
      Arrays.setAll(left, level -> margin.below(level + 1) - margin.below(level));
      for (int cell = 0, all = margin.n(); cell < cells; cell++) {
        int wanted = table[cell];
        int among = all;
        all -= wanted;
        for (int level = 0; level < left.length; level++) {
          int taken = hypergeometric(among, left[level], wanted, random);
          table[cell + level * cells] = taken;
          among -= left[level];
          left[level] -= taken;
          wanted -= taken;
        }
      }
      cells *= left.length;
    }
  }

  /** How many of the drawn are marked, by inversion outwards from the mode. */
  private int hypergeometric(int all, int marked, int drawn, UniformRandomProvider random) {
    int spare = all - marked - drawn;
    int least = Math.max(0, -spare);
    int most = Math.min(marked, drawn);
    if (least == most) {
      return most;
    }
    int mode = (int) ((marked + 1L) * (drawn + 1L) / (all + 2L));
    double up =
        FastMath.exp(
            logWays(marked, mode) + logWays(all - marked, drawn - mode) - logWays(all, drawn));
    double down = up;
    double rest = random.nextDouble() - up;
    for (int high = mode, low = mode; rest >= 0 && (high < most || low > least); ) {
      if (high < most) {
        up *= (double) (marked - high) * (drawn - high) / ((high + 1.0) * (spare + high + 1.0));
        high++;
        rest -= up;
        if (rest < 0) {
          return high;
        }
      }
      if (low > least) {
        down *= (double) low * (spare + low) / ((marked - low + 1.0) * (drawn - low + 1.0));
        low--;
        rest -= down;
        if (rest < 0) {
          return low;
        }
      }
    }
    return mode;
  }

  private double logWays(int all, int chosen) {
    return logFactorial[all] - logFactorial[chosen] - logFactorial[all - chosen];
  }
}
