package org.jointdep.internal.index;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jointdep.internal.area.Areas;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.normal.NormalCurve;
import org.jointdep.internal.resample.Features;
import org.jointdep.internal.run.Job;

/**
 * The scale on which calibration compares areas. The distance of the plain areas from independence
 * does not always rise with ρ: it peaks near 0.7 where the orthants far outnumber a column's
 * values, and dips above 0.8 where rows begin to tie in every column at once. The distance of their
 * logarithms keeps rising in both cases.
 */
enum AreaScale implements Features {
  PLAIN,
  LOGARITHMIC;

  /** Plain curves flatten from about 8 orthants to a value, given 5 columns or more. */
  private static final double MOST_ORTHANTS_PER_VALUE = 3;

  /** With rarer ties the dip lies beyond ρ = 0.99. It needs 3 columns or more. */
  private static final double NOTABLE_TIE_CHANCE = 0.002;

  private static final double NEAR_THE_DIP = 0.7;

  private static final int ROWS_PER_CHECKPOINT = 1 << 16;

  /** Areas below this share of their mean have lost their digits in the fixed-point sums. */
  private static final double FLOOR = 1e-12;

  /** For a sample that is resampled this many rows at a time. */
  static AreaScale of(Sample sample, int rows, Job job) {
    int d = sample.d();
    double logValues = 0;
    boolean tied = false;
    for (Margin margin : sample.margins()) {
      logValues -= Math.log(Math.max(margin.tieChance(), 1.0 / rows)) / d;
      tied |= margin.tieChance() > NOTABLE_TIE_CHANCE;
    }
    boolean sparse = d >= 5 && (1 << d) > MOST_ORTHANTS_PER_VALUE * Math.exp(logValues);
    return sparse || (d >= 3 && tied && meanSpearman(sample, job) > NEAR_THE_DIP)
        ? LOGARITHMIC
        : PLAIN;
  }

  /**
   * The mean absolute rank correlation of the pairs of columns. Ranks are cut to 16 bits, so that
   * the sums are exact and do not depend on the order of the rows.
   */
  private static double meanSpearman(Sample sample, Job job) {
    int d = sample.d();
    int n = sample.n();
    int unit = 1 + (n >> 15);
    long[][] products = new long[d][d];
    long[] centred = new long[d];
    for (int row = 0; row < n; row++) {
      if (row % ROWS_PER_CHECKPOINT == 0) {
        job.checkpoint();
      }
      for (int j = 0; j < d; j++) {
        centred[j] = (sample.margin(j).twiceMidRank(sample.levels(j)[row]) - (n + 1L)) / unit;
        for (int k = 0; k <= j; k++) {
          products[j][k] += centred[j] * centred[k];
        }
      }
    }
    double sum = 0;
    for (int j = 1; j < d; j++) {
      for (int k = 0; k < j; k++) {
        sum += Math.abs(products[j][k]) / Math.sqrt((double) products[j][j] * products[k][k]);
      }
    }
    return 2 * sum / (d * (d - 1));
  }

  @Override
  public int length(int d) {
    return 1 << d;
  }

  @Override
  public Extractor extractor(List<Margin> margins, Job job) {
    return extractor(margins.get(0).n(), margins.size(), job);
  }

  /** An extractor for samples of this shape, whatever their ties. */
  Extractor extractor(int n, int d, Job job) {
    Areas areas = new Areas(n, d, job.serial());
    return (sample, out) -> {
      areas.compute(sample, out, 0);
      if (this == LOGARITHMIC) {
        double floor = FLOOR * Arrays.stream(out).sum() / out.length + Double.MIN_NORMAL;
        for (int code = 0; code < out.length; code++) {
          out[code] = Math.log(out[code] + floor);
        }
      }
    };
  }

  /** A correlation to start searching from: for plain areas, where a large sample would put it. */
  double guess(double distance, int d) {
    return this == PLAIN
        ? NormalCurve.rho(Math.min(1, distance / AukIndex.perfectDistance(1 << d)), d)
        : 0.25;
  }

  /**
   * An interval's upper end. With a dozen rare binary columns even the logarithmic curve dips just
   * short of ρ = 1, and the interval must then reach across the dip.
   */
  double upperEnd(IntToDoubleFunction curve, double target, double estimate) {
    double dip = 0.95;
    boolean dips =
        this == LOGARITHMIC && curve.applyAsDouble(CorrelationGrid.pointBelow(dip)) < target;
    return CorrelationGrid.invert(curve, target, dips ? dip : estimate);
  }
}
