package org.jointdep.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.given.Sweep;

/** A side's scores, centred inside each stratum and made orthonormal again, from counts alone. */
final class StratifiedSide {
  private static final double VANISHED = 1e-8;

  final Side side;

  /** Each score as a combination of the side's features. */
  final List<double[]> mixes = new ArrayList<>();

  /** By stratum and score: its mean before centring, and its sum of cubes after. */
  final double[][] mean;

  final double[][] cubes;

  /** By stratum, the centred scores' sums of squares and products. */
  final double[][][] squares;

  final double[] sizes;
  private final long[][] counts;

  /** Each score at each step, before centring. */
  private final List<double[]> scores = new ArrayList<>();

  /** From the rows by stratum and step. */
  StratifiedSide(Side side, long[][] counts) {
    this.side = side;
    this.counts = counts;
    sizes = Arrays.stream(counts).mapToDouble(one -> (double) Arrays.stream(one).sum()).toArray();
    for (int feature = 0; feature < (side.ordered() ? side.rank() : side.steps()); feature++) {
      // An ordered side lacks the products that a later score would need to move up.
      if (!add(feature) && side.ordered()) {
        break;
      }
    }
    int count = scores.size();
    mean = new double[counts.length][count];
    cubes = new double[counts.length][count];
    squares = new double[counts.length][count][count];
    for (int s = 0; s < counts.length; s++) {
      for (int j = 0; j < count; j++) {
        mean[s][j] = mean(s, scores.get(j));
        cubes[s][j] = powerSum(s, j, mean[s][j], 3);
        for (int k = 0; k < count; k++) {
          squares[s][j][k] = product(s, scores.get(j), scores.get(k));
        }
      }
    }
  }

  /** How many scores "the first k" are. */
  int count(int k) {
    return side.ordered() ? Math.min(k, scores.size()) : scores.size();
  }

  /** A stratum's sum of a power of a score's distance from a centre. */
  double powerSum(int stratum, int score, double centre, int power) {
    double sum = 0;
    for (int step = 0; step < side.steps(); step++) {
      sum += counts[stratum][step] * power(scores.get(score)[step] - centre, power);
    }
    return sum;
  }

  static double power(double x, int power) {
    return power == 0 ? 1 : x * power(x, power - 1);
  }

  /** Adds what the strata and the earlier scores leave of a feature, unless that is nothing. */
  private boolean add(int feature) {
    double[] score = new double[side.steps()];
    double[] mix = new double[side.width()];
    if (side.ordered()) {
      mix[feature] = side.scale(feature);
      Arrays.setAll(score, step -> mix[feature] * side.features()[step * Side.FEATURES + feature]);
    } else {
      mix[feature] = Math.sqrt((double) side.n() / side.counts()[feature]);
      score[feature] = mix[feature];
    }
    for (int k = 0; k < scores.size(); k++) {
      double along = meanProduct(score, scores.get(k));
      Sweep.add(score, -along, scores.get(k));
      Sweep.add(mix, -along, mixes.get(k));
    }
    double left = meanProduct(score, score);
    if (left > VANISHED) {
      scores.add(Arrays.stream(score).map(value -> value / Math.sqrt(left)).toArray());
      mixes.add(Arrays.stream(mix).map(value -> value / Math.sqrt(left)).toArray());
    }
    return left > VANISHED;
  }

  private double meanProduct(double[] a, double[] b) {
    double sum = 0;
    for (int stratum = 0; stratum < counts.length; stratum++) {
      sum += product(stratum, a, b);
    }
    return sum / side.n();
  }

  private double product(int stratum, double[] a, double[] b) {
    double centre = mean(stratum, a);
    double sum = 0;
    for (int step = 0; step < a.length; step++) {
      sum += counts[stratum][step] * (a[step] - centre) * b[step];
    }
    return sum;
  }

  private double mean(int stratum, double[] score) {
    double sum = 0;
    for (int step = 0; step < score.length; step++) {
      sum += counts[stratum][step] * score[step];
    }
    return sum / Math.max(1, sizes[stratum]);
  }
}
