package org.jointdep.internal.auk.inference;

import static org.jointdep.internal.auk.inference.OmnibusFeatures.PARTS;

import java.util.List;
import org.jointdep.internal.auk.resample.NullDraws;
import org.jointdep.internal.auk.resample.Pool;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.run.Job;

/**
 * The omnibus combination, with the centre and the four null tables taken from a separate batch of
 * draws. That makes it a fixed function of one feature vector, so null scores can be shared or
 * drawn one at a time. Each table gets an exponential tail: otherwise the score would have a
 * ceiling, and no p-value could be small enough to survive adjustment. The tail affects power only.
 */
final class ReferenceScore {
  /** The usual size of the batch. */
  static final int DRAWS = 499;

  private static final double TAIL_SHARE = 0.05;

  private final double[] centre;
  private final double[] tolerances;
  private final double[][] tables = new double[PARTS][];
  private final double[] tailStart = new double[PARTS];
  private final double[] tailScale = new double[PARTS];

  /** The greatest score of features with no part in its tail. */
  private double ordinary;

  /** The batch is the draws numbered below 0, which no test uses as null draws. */
  ReferenceScore(NullDraws draws, int size, List<Margin> margins, int blocks, Job job) {
    Pool pool = new Pool(draws, -size, size, job);
    double[] mean = pool.mean();
    double[][] statistics = new double[PARTS][size];
    pool.forEach(
        job,
        (index, features) -> {
          for (int part = 0; part < PARTS; part++) {
            statistics[part][index] = OmnibusFeatures.statistic(part, features, mean);
          }
        });
    centre = mean;
    tolerances = OmnibusFeatures.tolerances(margins, blocks, centre);
    int tail = (int) (TAIL_SHARE * size);
    for (int part = 0; part < PARTS; part++) {
      tables[part] = Vectors.sorted(statistics[part]);
      tailStart[part] = tables[part][size - tail - 1];
      for (int k = size - tail; k < size; k++) {
        tailScale[part] += (tables[part][k] - tailStart[part]) / tail;
      }
      tailScale[part] = Math.max(tailScale[part], 1e3 * tolerances[part] + Double.MIN_NORMAL);
      ordinary += OmnibusFeatures.weight(part) * inverse(part, tailStart[part]);
    }
  }

  /** The score; large values speak against independence. */
  double of(double[] features) {
    return score(features, 0);
  }

  /**
   * Whether the score is at least the bound. Most draws need no table to fall short of a high one.
   */
  boolean reaches(double[] features, double bound) {
    boolean may = bound <= ordinary;
    for (int part = 0; part < PARTS && !may; part++) {
      may = OmnibusFeatures.statistic(part, features, centre) > tailStart[part];
    }
    return may && of(features) >= bound;
  }

  /** The least score that features equal to these, but for rounding, could get. */
  double lowerBound(double[] features) {
    return score(features, 1) * (1 - 1e-12);
  }

  private double score(double[] features, int slack) {
    double score = 0;
    for (int part = 0; part < PARTS; part++) {
      double value =
          OmnibusFeatures.statistic(part, features, centre) - (1 + slack) * tolerances[part];
      score += OmnibusFeatures.weight(part) * inverse(part, value);
    }
    return score;
  }

  /** One over a part's p-value. */
  private double inverse(int part, double value) {
    int atLeast = Vectors.countAtLeast(tables[part], Math.min(value, tailStart[part]));
    double inverse = (tables[part].length + 1.0) / (atLeast + 1);
    return value > tailStart[part]
        ? inverse * Math.exp(Math.min(600, (value - tailStart[part]) / tailScale[part]))
        : inverse;
  }
}
