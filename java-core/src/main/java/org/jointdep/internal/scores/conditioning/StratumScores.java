package org.jointdep.internal.scores.conditioning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jspecify.annotations.Nullable;

/**
 * A column's scores inside strata, of which there may be just one: centred in each, and orthonormal
 * over them all. It holds all that the law of shuffling needs of the column, found from counts
 * alone. Threads may share one.
 *
 * <p>An ordered column has ten features: its scores, then the first score's square and cube, which
 * serve the correlation's interval. Each is rounded to a multiple of 2^−b, with 2^(2b)·n at most
 * 2^52. Their mean squares are 1, so every partial sum of their products is exact in a double: no
 * order of summation, thread count or processor can change a digit. An unordered column's features
 * are the indicators of its categories.
 */
public final class StratumScores implements AdjustedColumn {
  public static final int SQUARE = ScoredColumn.MOST;
  public static final int CUBE = SQUARE + 1;
  public static final int FEATURES = CUBE + 1;

  /** Past a billion rows the scores keep this many bits, and sums are no longer exact. */
  private static final int FEWEST_BITS = 11;

  /** What centring leaves of a sum of squares is rounding error if it is under this share. */
  private static final double ROUNDING = 1e-11;

  private static final double VANISHED = 1e-8;

  /** The first score's skewness when a column of two values has 45% of its rows at one. */
  private static final double LEANS_FROM = 0.2;

  private final ScoredColumn scored;
  private final StratumCounts cells;
  private final double[] size;
  private final int width;
  private final boolean smooth;
  private final double lean;
  private final double[] features;
  private final double[] scale = new double[FEATURES];

  /** By stratum and score or category: the mean, then the centred sums of the powers 2, 3 and 4. */
  private final double[][] moments = new double[4][];

  private volatile @Nullable List<double[]> tables;

  public StratumScores(ScoredColumn scored, StratumCounts cells) {
    this.scored = scored;
    this.cells = cells;
    size = new double[cells.strata()];
    for (int s = 0; s < size.length; s++) {
      for (int c = cells.starts()[s]; c < cells.starts()[s + 1]; c++) {
        size[s] += cells.count()[c];
      }
    }
    List<double[]> scores = new ArrayList<>();
    for (int k = 0; scored.ordered() && k < scored.rank(); k++) {
      scores.add(scored.score(k));
    }
    List<double[]> kept = size.length == 1 ? scores : orthonormal(scores);
    width = scored.ordered() ? kept.size() : scored.steps();
    features = new double[scored.ordered() ? scored.steps() * FEATURES : 0];
    Arrays.setAll(
        moments, power -> new double[power == 0 || scored.ordered() ? size.length * width : 0]);
    if (scored.ordered()) {
      tables = tabulate(kept);
    }
    for (int s = 0; !scored.ordered() && s < size.length; s++) {
      for (int c = cells.starts()[s]; c < cells.starts()[s + 1]; c++) {
        moments[0][s * width + cells.step()[c]] = cells.count()[c] / size[s];
      }
    }
    smooth = scored.smooth();
    double skew = 0;
    for (int s = 0; scored.ordered() && width > 0 && s < size.length; s++) {
      skew += powerSum(s, 0, 3) / scored.n();
    }
    lean = Math.abs(skew) < LEANS_FROM ? 0 : Math.signum(skew);
  }

  /** Gram-Schmidt on what the strata leave. An ordered column stops at a score that vanishes. */
  private List<double[]> orthonormal(List<double[]> functions) {
    List<double[]> kept = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    for (double[] function : functions) {
      double[] score = function.clone();
      for (int k = 0; k < kept.size(); k++) {
        Dots.add(score, -Dots.dot(score, images.get(k)), kept.get(k));
      }
      double[] image = covariances(score);
      double left = Dots.dot(score, image);
      if (left > VANISHED) {
        Dots.scale(score, 1 / Math.sqrt(left));
        Dots.scale(image, 1 / Math.sqrt(left));
        kept.add(score);
        images.add(image);
      } else if (scored.ordered()) {
        break;
      }
    }
    return kept;
  }

  /** A function's covariance, inside the strata, with each step's indicator. */
  private double[] covariances(double[] function) {
    double[] image = new double[function.length];
    for (int s = 0; s < size.length; s++) {
      double mean = mean(function, s);
      for (int c = cells.starts()[s]; c < cells.starts()[s + 1]; c++) {
        image[cells.step()[c]] +=
            cells.count()[c] * (function[cells.step()[c]] - mean) / scored.n();
      }
    }
    return image;
  }

  private List<double[]> tabulate(List<double[]> scores) {
    List<double[]> rounded = new ArrayList<>();
    for (int k = 0; k < width; k++) {
      rounded.add(round(k, scores.get(k), 1));
      double total = 0;
      for (int s = 0; s < size.length; s++) {
        total += addMoments(rounded.get(k), s, s * width + k);
      }
      // A column and its copy then have a mean product of 1, whatever the rounding.
      scale[k] = Math.sqrt(scored.n() / total);
    }
    double[] power = width == 0 ? new double[0] : scores.get(0).clone();
    for (int feature = SQUARE; width > 0 && feature <= CUBE; feature++) {
      Dots.multiply(power, scores.get(0), power, power.length);
      scale[feature] = Math.sqrt(Dots.dot(power, power, scored.counts()) / scored.n());
      round(feature, power, scale[feature]);
    }
    return rounded;
  }

  private double[] round(int feature, double[] values, double norm) {
    int bits = (Long.numberOfLeadingZeros((long) scored.n()) - 12) / 2;
    double unit = Math.scalb(1.0, Math.max(FEWEST_BITS, bits));
    double[] rounded = new double[values.length];
    double up = unit / norm;
    double down = 1 / unit;
    for (int step = 0; step < values.length; step++) {
      rounded[step] = Math.rint(values[step] * up) * down;
      features[step * FEATURES + feature] = rounded[step];
    }
    return rounded;
  }

  /** Sets a score's moments in a stratum, and returns its sum of squares there. */
  private double addMoments(double[] score, int s, int at) {
    double mean = mean(score, s);
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int c = cells.starts()[s]; c < cells.starts()[s + 1]; c++) {
      double value = score[cells.step()[c]] - mean;
      double square = cells.count()[c] * value * value;
      second += square;
      third += square * value;
      fourth += square * value * value;
    }
    moments[0][at] = mean;
    if (second > ROUNDING * mean * mean * size[s]) {
      moments[1][at] = second;
      moments[2][at] = third;
      moments[3][at] = fourth;
    }
    return moments[1][at];
  }

  /** A stratum's mean of a function of the steps. */
  public double mean(double[] function, int stratum) {
    double sum = 0;
    for (int c = cells.starts()[stratum]; c < cells.starts()[stratum + 1]; c++) {
      sum += cells.count()[c] * function[cells.step()[c]];
    }
    return sum == 0 ? 0 : sum / size[stratum];
  }

  /** A stratum's mean of a score, or its share of a category. */
  public double mean(int stratum, int k) {
    return moments[0][stratum * width + k];
  }

  /** A stratum's sum of the second, third or fourth power of an ordered column's centred score. */
  public double powerSum(int stratum, int k, int power) {
    return moments[power - 1][stratum * width + k];
  }

  /** A stratum's centred sums of products of an ordered column's scores, as a lower triangle. */
  public double[] scatter(int stratum) {
    double[] packed = new double[width * (width + 1) / 2];
    for (int c = cells.starts()[stratum]; c < cells.starts()[stratum + 1]; c++) {
      int from = cells.step()[c] * FEATURES;
      for (int j = 0, at = 0; j < width; j++) {
        double value = cells.count()[c] * (features[from + j] - mean(stratum, j));
        for (int k = 0; k <= j; k++) {
          packed[at++] += value * features[from + k];
        }
      }
    }
    return packed;
  }

  /** The orthonormal scores at each step, before centring. Those of categories are contrasts. */
  public List<double[]> tables() {
    List<double[]> known = tables;
    if (known == null) {
      List<double[]> indicators = new ArrayList<>();
      for (int k = 0; k < width; k++) {
        indicators.add(new double[width]);
        indicators.get(k)[k] = Math.sqrt(scored.n() / scored.counts()[k]);
      }
      known = orthonormal(indicators);
      tables = known;
    }
    return known;
  }

  /**
   * Turns the features' correlations with something into those of the orthonormal scores. Without
   * strata, scaled indicators serve as well as contrasts, however many there are.
   */
  public double[] standardize(double[] byFeature, int k) {
    if (!ordered() && size.length > 1) {
      return tables().stream().mapToDouble(table -> Dots.dot(table, byFeature)).toArray();
    }
    double[] byScore = new double[ordered() ? rank(k) : width];
    Arrays.setAll(byScore, at -> byFeature[at] * scale(at));
    return byScore;
  }

  @Override
  public double[] function(double[] direction) {
    return ordered() || size.length > 1
        ? AdjustedColumn.combine(direction, tables())
        : standardize(direction, 1);
  }

  @Override
  public ScoredColumn scored() {
    return scored;
  }

  @Override
  public int rank(int k) {
    return ordered() ? Math.min(k, width) : size.length == 1 ? width - 1 : tables().size();
  }

  public boolean ordered() {
    return scored.ordered();
  }

  /** The number of scores, or of categories. */
  public int width() {
    return width;
  }

  /** The number of features. */
  public int stride() {
    return ordered() ? FEATURES : width;
  }

  /** An ordered column's features, step after step. */
  public double[] features() {
    return features;
  }

  /** What turns a rounded feature back into its score, square or cube. */
  public double scale(int feature) {
    return ordered() ? scale[feature] : Math.sqrt(scored.n() / scored.counts()[feature]);
  }

  public int strata() {
    return size.length;
  }

  /** A stratum's number of rows. */
  public double size(int stratum) {
    return size[stratum];
  }

  /** 1 or −1 if ties leave the column a long upper or lower tail, and otherwise 0. */
  public double lean() {
    return lean;
  }

  /** Whether ties are light. */
  public boolean smooth() {
    return smooth;
  }
}
