package org.jointdep.internal.auk.inference;

import java.util.List;
import org.jointdep.InputException;
import org.jointdep.internal.auk.area.Areas;
import org.jointdep.internal.auk.resample.Features;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.run.Job;

/** What the omnibus test looks at: the areas D, the folded data's areas F, then L and Q. */
public record OmnibusFeatures() implements Features {
  /** Monotone, orthant, scale and local, in that order. */
  static final int PARTS = 4;

  static final double TOTAL_WEIGHT = 8;
  private static final double[] WEIGHTS = {4, 1, 1, 2};

  @Override
  public int length(int d) {
    return (2 << d) + 2;
  }

  @Override
  public Extractor extractor(List<Margin> margins, Job job) {
    int n = margins.get(0).n();
    int d = margins.size();
    if (((long) n << d) > Integer.MAX_VALUE) {
      throw new InputException(
          "With "
              + d
              + " columns a block can have at most "
              + (Integer.MAX_VALUE >> d)
              + " rows. Use more blocks.");
    }
    Logarithms logs = new Logarithms(n);
    Areas areas = new Areas(n, d, job);
    OrthantStatistic orthant = new OrthantStatistic(margins, logs);
    LocalStatistic local = new LocalStatistic(margins, logs, job);
    Folding folding = new Folding(margins);
    return (sample, out) -> {
      orthant.start(sample);
      areas.compute(sample, orthant, out, 0);
      areas.compute(folding.of(sample), out, 1 << d);
      out[2 << d] = orthant.value();
      out[(2 << d) + 1] = local.of(sample);
    };
  }

  static double weight(int part) {
    return WEIGHTS[part];
  }

  /** One part's statistic: large values speak against independence. */
  static double statistic(int part, double[] features, double[] centre) {
    int areas = features.length / 2 - 1;
    return switch (part) {
      case 0 -> Math.sqrt(Vectors.squaredDistance(features, centre, 0, areas));
      case 1 -> features[2 * areas];
      case 2 -> Math.sqrt(Vectors.squaredDistance(features, centre, areas, 2 * areas));
      default -> features[2 * areas + 1];
    };
  }

  /**
   * For each part, the difference that rounding alone can make, from the size of the terms summed.
   * Without it, equal tables of discrete data would be ranked by their rounding errors.
   */
  static double[] tolerances(List<Margin> margins, int blocks, double[] centre) {
    double n = (double) margins.get(0).n() / blocks;
    double boxes = n * n * Math.log(n) * margins.size();
    double orthants = boxes;
    for (Margin margin : margins) {
      orthants *= 1 + margin.tieChance();
    }
    double[] origin = new double[centre.length];
    return new double[] {
      1e-13 * statistic(0, centre, origin),
      1e-13 * orthants,
      1e-13 * statistic(2, centre, origin),
      1e-13 * boxes
    };
  }
}
