package org.jointdep.internal.scores.pairwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jointdep.internal.scores.pairwise.ProductKernel.FeatureBlock;
import org.jointdep.internal.scores.pairwise.ProductKernel.FeatureRange;
import org.jspecify.annotations.Nullable;

/**
 * Without clusters, each of two ordered columns' {@link SandwichSums} is a sum of products of one
 * feature of each, which the {@link ProductKernel} can take. With f a row's factor in W and s its
 * share, the features of the scores a are √(fs) aⱼ, f aⱼ², f a₀, f a₀³, f aⱼaₖ and f² a₀⁴/max(1,
 * s).
 */
final class SandwichFeatures {
  private static final int W = ScoredColumn.MOST;
  private static final int SQUARES = W;
  private static final int FIRST = 2 * W;
  private static final int CUBE = FIRST + 1;
  private static final int CROSSED = CUBE + 1;
  private static final int FOURTH = CROSSED + W * (W - 1) / 2;
  static final int SIZE = FOURTH + 1;

  /** By the power of the first score, its feature. */
  private static final int[] POWER = {-1, FIRST, SQUARES, CUBE};

  /** Each row's f, s and √(fs). */
  private final double[][] factors;

  SandwichFeatures(SamplingDesign design, double @Nullable [] leverage, int rows) {
    factors = new double[3][rows];
    SandwichSums.weigh(design, leverage, 0, rows, factors[0], factors[1]);
    Arrays.setAll(factors[2], row -> Math.sqrt(factors[0][row] * factors[1][row]));
  }

  /** With {@code curves}, only the first scores meet the others. */
  static List<FeatureBlock> blocks(boolean curves) {
    List<FeatureBlock> blocks = new ArrayList<>();
    int patch = curves ? 1 : PairSums.PATCH;
    for (int from : new int[] {0, SQUARES}) {
      blocks.add(new FeatureBlock(new FeatureRange(from, patch), new FeatureRange(from, patch)));
      blocks.add(
          new FeatureBlock(new FeatureRange(from, 1), new FeatureRange(from + patch, W - patch)));
    }
    for (int from = FIRST; from < FOURTH; from += 6) {
      blocks.add(new FeatureBlock(new FeatureRange(SQUARES, 1), new FeatureRange(from, 6)));
    }
    blocks.add(new FeatureBlock(new FeatureRange(FIRST, 1), new FeatureRange(FIRST, 2)));
    blocks.add(new FeatureBlock(new FeatureRange(FOURTH, 1), new FeatureRange(FOURTH, 1)));
    return blocks;
  }

  void read(List<double[]> scores, int start, int count, ProductKernel.FeatureSink sink) {
    double[][] columns = scores.toArray(new double[0][]);
    double[] a = new double[W];
    double[] features = new double[SIZE];
    for (int row = start; row < start + count; row++) {
      double f = factors[0][row];
      for (int j = 0, at = CROSSED; j < columns.length; j++) {
        a[j] = columns[j][row];
        double weighed = f * a[j];
        features[j] = factors[2][row] * a[j];
        features[SQUARES + j] = weighed * a[j];
        for (int k = 0; k < j; k++) {
          features[at++] = weighed * a[k];
        }
      }
      features[FIRST] = f * a[0];
      features[CUBE] = features[SQUARES] * a[0];
      features[FOURTH] = features[SQUARES] * features[SQUARES] / Math.max(1, factors[1][row]);
      sink.put(row - start, features, 0);
    }
  }

  /** Σ f² a₀ᵖ for p from 0 to 4. */
  double[] moments(double[] first) {
    double[] moments = new double[5];
    for (int row = 0; row < first.length; row++) {
      double term = factors[0][row] * factors[0][row];
      for (int p = 0; p < 5; p++, term *= first[row]) {
        moments[p] += term;
      }
    }
    return moments;
  }

  /** Sets a pair's sums from the products of its features and each column's {@link #moments}. */
  static void fill(SandwichSums sums, double[] products, double[] left, double[] right) {
    for (int j = 0; j < sums.leftRank; j++) {
      for (int line = sums.start[j], k = 0; line < sums.start[j + 1]; line++, k++) {
        sums.sum[line] = products[j * SIZE + k];
        sums.square[line] = products[(SQUARES + j) * SIZE + SQUARES + k];
      }
    }
    for (int j = 0; j < W; j++) {
      for (int k = 0; k < W; k++) {
        int high = Math.max(j, k);
        int feature = j == k ? SQUARES + j : CROSSED + high * (high - 1) / 2 + Math.min(j, k);
        if (high < sums.leftRank) {
          sums.leftGram[j][k] = products[feature * SIZE + SQUARES];
        }
        if (high < sums.rightRank) {
          sums.rightGram[j][k] = products[SQUARES * SIZE + feature];
        }
      }
    }
    List<List<Integer>> powers = Coefficients.POWERS;
    for (int u = 0; u < powers.size(); u++) {
      for (int v = 0; v < powers.size(); v++) {
        int p = powers.get(u).get(0) + powers.get(v).get(0);
        int q = powers.get(u).get(1) + powers.get(v).get(1);
        sums.influence[u][v] =
            q == 0 ? left[p] : p == 0 ? right[q] : products[POWER[p] * SIZE + POWER[q]];
      }
    }
    sums.tally[2] = products[FOURTH * SIZE + FOURTH];
  }
}
