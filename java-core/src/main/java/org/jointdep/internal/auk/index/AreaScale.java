package org.jointdep.internal.auk.index;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jointdep.internal.auk.area.Areas;
import org.jointdep.internal.auk.normal.NormalCurve;
import org.jointdep.internal.auk.resample.Features;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.run.Job;

/**
 * The scale on which calibration compares areas. The distance of the plain areas from independence
 * does not always rise with ρ: it peaks near 0.7 where the orthants far outnumber the rows. The
 * distance of their logarithms keeps rising.
 */
enum AreaScale implements Features {
  PLAIN,
  LOGARITHMIC;

  /** Plain curves flatten from about 8 orthants to a row, given 5 columns or more. */
  private static final int MOST_ORTHANTS_PER_ROW = 3;

  /** Areas below this share of their mean have lost their digits in the fixed-point sums. */
  private static final double FLOOR = 1e-12;

  /** For untied samples that are resampled this many rows at a time. */
  static AreaScale of(int rows, int d) {
    return d >= 5 && (1 << d) > (long) MOST_ORTHANTS_PER_ROW * rows ? LOGARITHMIC : PLAIN;
  }

  @Override
  public int length(int d) {
    return 1 << d;
  }

  @Override
  public Extractor extractor(List<Margin> margins, Job job) {
    return extractor(margins.get(0).n(), margins.size(), job);
  }

  /** An extractor for samples of this shape. */
  Extractor extractor(int n, int d, Job job) {
    Areas areas = new Areas(n, d, job.serial());
    Logarithms logarithms = new Logarithms();
    return (sample, out) -> {
      areas.compute(sample, out, 0);
      if (this == LOGARITHMIC) {
        logarithms.replace(out, FLOOR * Arrays.stream(out).sum() / out.length + Double.MIN_NORMAL);
      }
    };
  }

  /** Sparse orthants share a few areas, so remembering recent logarithms saves most of them. */
  private static final class Logarithms {
    private static final int BITS = 8;

    private final double[] arguments = new double[1 << BITS];
    private final double[] results = new double[1 << BITS];

    void replace(double[] areas, double floor) {
      for (int code = 0; code < areas.length; code++) {
        double area = areas[code] + floor;
        int slot =
            (int) ((Double.doubleToRawLongBits(area) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BITS));
        if (arguments[slot] != area) {
          arguments[slot] = area;
          results[slot] = Math.log(area);
        }
        areas[code] = results[slot];
      }
    }
  }

  /** A correlation to start searching from: for plain areas, where a large sample would put it. */
  double guess(double distance, int d) {
    return this == PLAIN
        ? NormalCurve.rho(Math.min(1, distance / AukIndex.perfectDistance(1 << d)), d)
        : 0.25;
  }

  /**
   * An interval's upper end. A logarithmic curve that is still short of the target at ρ = 0.95 is
   * searched from there, so that the interval reaches across any dip.
   */
  double upperEnd(IntToDoubleFunction curve, double target, double estimate) {
    double dip = 0.95;
    boolean dips =
        this == LOGARITHMIC && curve.applyAsDouble(CorrelationGrid.pointBelow(dip)) < target;
    return CorrelationGrid.invert(curve, target, dips ? dip : estimate);
  }
}
