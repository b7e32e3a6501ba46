package org.jointdep.internal.scores.pairwise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.conditioning.AdjustedColumn;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.law.SquaresLaw;
import org.jointdep.internal.scores.law.Tails;
import org.jointdep.internal.scores.law.TrendsByStratum;
import org.jspecify.annotations.Nullable;

/**
 * A pair's coefficients under weights, clusters, time or given columns. Each view gets two tails,
 * and the larger counts.
 *
 * <p>The sandwich tail takes the products with their own variance, as it must where that changes
 * from unit to unit. It is the Beta law with the mean and variance that flipping the units' signs
 * gives, so no matrix is inverted. With given columns this is the generalized covariance measure of
 * Shah and Peters (2020).
 *
 * <p>The model tail takes the variance that two independent columns would give. Without it, two
 * rare events that never meet would have a tiny variance and so a tiny p-value.
 */
public final class RobustCoefficients implements Coefficients {
  /**
   * Where given columns alone call for the sandwich and neither column is rare, the model tail is
   * only a guard, with this share of its variance. In full it would halve the level, and cost four
   * points in the conditional study.
   */
  private static final double GUARD = 0.75;

  /** The variance from a few units replaces the approximate one if it is this much larger. */
  private static final double NESTED = 1.5;

  /** A binary column with 15% of its rows at one value has this kurtosis. */
  private static final double RARE_KURTOSIS = 5;

  /**
   * What was done to the rows.
   *
   * @param strata the number of strata
   * @param regressors the number of other regressors
   * @param curves whether only trends and curves are tested
   * @param simple whether the rows are a simple sample, or one unweighted series
   * @param serial for a lone series, the factor on the variance of each left and right score's sum
   */
  public record Fit(
      int strata,
      int regressors,
      boolean curves,
      boolean simple,
      @Nullable ToDoubleBiFunction<Integer, Integer> serial) {}

  private final AdjustedColumn left;
  private final AdjustedColumn right;
  private final SandwichSums sums;
  private final Fit fit;
  private final double units;
  private final double df;

  /**
   * By line: the sandwich variance, the model variance, and the squared deviate under the model.
   */
  private final double[] own;

  private final double[] model;
  private final double[] deviates;

  private RobustCoefficients(
      AdjustedColumn left, AdjustedColumn right, SandwichSums sums, Fit fit) {
    this.left = left;
    this.right = right;
    this.sums = sums;
    this.fit = fit;
    units = sums.finish();
    df = sums.rows() - fit.strata - fit.regressors;
    own = new double[sums.start[sums.leftRank]];
    model = new double[own.length];
    deviates = new double[own.length];
    // Leverages undo a regression's shrinking row by row, and a cluster holds the strata inside it.
    double lost =
        sums.clustered()
            ? fit.regressors + (fit.strata < units ? fit.strata - 1 : 0)
            : fit.regressors > 0 ? 0 : fit.strata - 1;
    boolean guard =
        fit.simple
            && fit.serial == null
            && kurtosis(1) < RARE_KURTOSIS
            && kurtosis(1 + sums.leftRank) < RARE_KURTOSIS;
    double[][] a = spreads(left, 1, sums.leftRank);
    double[][] b = spreads(right, 1 + sums.leftRank, sums.rightRank);
    for (int j = 0; j < sums.leftRank; j++) {
      for (int line = sums.start[j]; line < sums.start[j + 1]; line++) {
        int k = line - sums.start[j];
        double serial = fit.serial == null ? 1 : fit.serial.applyAsDouble(j, k);
        own[line] = serial * sums.square[line] * sums.rows() / (sums.rows() - lost);
        model[line] = serial * variance(a[j], b[k]);
        double z =
            Tails.deviate(
                sums.sum[line] / Math.sqrt(model[line]),
                skew(j, k, model[line]),
                heaviness(j, k, model[line]));
        deviates[line] = z * z / (guard ? GUARD : 1);
      }
    }
  }

  /** Tests two columns, given their steps and their sums over all the rows that they share. */
  public static PairTest test(
      int i,
      int j,
      Binning leftSteps,
      Binning rightSteps,
      AdjustedColumn left,
      AdjustedColumn right,
      SandwichSums sums,
      Fit fit) {
    boolean enough =
        sums.rows() - fit.strata - fit.regressors >= 2 && sums.rows() >= PairTest.FEWEST_ROWS;
    RobustCoefficients pair = enough ? new RobustCoefficients(left, right, sums, fit) : null;
    boolean varies = pair != null && pair.units >= 2 && Dots.sum(pair.own) > 1e-9;
    return PairTest.of(i, j, sums.rows(), leftSteps, rightSteps, varies ? pair : null);
  }

  /**
   * Each score's Σω²a², and the same over the pairs of different rows in a cluster. Contrasts share
   * their means, so that the order of the categories cannot matter.
   */
  private double[][] spreads(AdjustedColumn column, int from, int rank) {
    double[][] spreads = new double[rank][];
    double[] mean = new double[2];
    for (int k = 0; k < rank; k++) {
      double[] own = {sums.powers[from + k][0], sums.acrossRows(from + k)};
      Dots.add(mean, 1.0 / rank, own);
      spreads[k] = column.scored().ordered() ? own : mean;
    }
    return spreads;
  }

  /** Σω²a² Σω²b²/Σω², and the same over the pairs of different rows in a cluster. */
  private double variance(double[] a, double[] b) {
    double rows = a[0] * b[0] / sums.powers[0][0];
    double pairs =
        sums.acrossRows(0) > 1e-9 * sums.powers[0][0] ? a[1] * b[1] / sums.acrossRows(0) : 0;
    // Centring in strata that are clusters shows in those pairs, and must not count twice.
    double centring = rows * fit.strata / df;
    return Math.max(
        rows / 20,
        rows * (1 + fit.regressors / df)
            + (pairs > 0 ? Math.max(pairs, centring) : pairs + centring));
  }

  private double kurtosis(int k) {
    double ratio = sums.powers[0][0] / sums.powers[k][0];
    return sums.powers[k][2] / sums.powers[0][2] * ratio * ratio;
  }

  private double skew(int j, int k, double variance) {
    return sums.powers[1 + j][1]
        * sums.powers[1 + sums.leftRank + k][1]
        / sums.powers[0][1]
        / (variance * Math.sqrt(variance));
  }

  private double heaviness(int j, int k, double variance) {
    int a = 1 + j;
    int b = 1 + sums.leftRank + k;
    double share =
        sums.powers[a][0] * sums.powers[b][0] / (sums.powers[0][0] * sums.powers[0][0] * variance);
    return sums.powers[0][2]
        * share
        * share
        * Math.max(0, kurtosis(a) - 3)
        * Math.max(0, kurtosis(b) - 3);
  }

  @Override
  public AdjustedColumn left() {
    return left;
  }

  @Override
  public AdjustedColumn right() {
    return right;
  }

  @Override
  public void judge(PairViews views) {
    Map<List<Integer>, Double> known = new HashMap<>();
    boolean seconds = right.rank(2) > right.rank(1) && (!sums.ordered || left.rank(2) > 1);
    for (int m = 0; m < PairViews.STRATA; m++) {
      PairViews.Member member = PairViews.MEMBERS.get(m);
      int size = m == PairViews.SPREAD && !seconds ? 1 : Integer.MAX_VALUE;
      int from = m == PairViews.SPREAD && seconds ? 1 : 0;
      if (!fit.curves || m < PairViews.SPREAD) {
        List<Integer> block =
            List.of(
                from,
                left.rank(Math.min(size, member.left())),
                right.rank(Math.min(size, member.right())));
        views.logP[m] =
            known.computeIfAbsent(block, key -> logTail(from, block.get(1), block.get(2)));
      }
    }
    boolean spread = seconds && sums.ordered && !fit.curves;
    views.deviates(
        sums.ordered ? Math.signum(sums.sum[0]) : Double.NaN,
        spread ? Math.signum(sums.sum[sums.start[1] + 1]) : Double.NaN);
    TrendsByStratum cells = new TrendsByStratum();
    double[] firsts = Arrays.copyOfRange(sums.sum, own.length, own.length + sums.cells);
    double squares = 0;
    for (int cell = 0; cell < firsts.length; cell++) {
      double share = sums.tally[cell] / sums.mass();
      double variance =
          Math.max(sums.square[own.length + cell] * own[0] / sums.square[0], model[0] * share);
      cells.add(
          cell,
          sums.tally[cell],
          0,
          variance,
          skew(0, 0, model[0]) / Math.sqrt(share),
          heaviness(0, 0, model[0]) / share);
      squares += share > 0 ? (firsts[cell] * firsts[cell] - model[0] * share) / share : 0;
    }
    cells.judge(firsts, views);
    views.varying = Math.max(0, squares) / (sums.mass() * sums.mass());
  }

  /** The tail of the first scores' block, or from 1 of its second scores alone. */
  private double logTail(int from, int rows, int across) {
    int top = sums.ordered ? from : 0;
    int[] lines =
        IntStream.range(top, rows)
            .flatMap(j -> IntStream.range(sums.start[j] + from, sums.start[j] + across))
            .toArray();
    // Contrasts have no scales of their own, so that the order of the categories cannot matter.
    double[] weight =
        Arrays.stream(lines)
            .mapToDouble(
                line -> !sums.ordered ? 1 : own[line] > 1e-9 * model[line] ? 1 / own[line] : 0)
            .toArray();
    double statistic = 0;
    double mean = 0;
    double expected = 0;
    double normal = 0;
    for (int k = 0; k < lines.length; k++) {
      statistic += weight[k] * sums.sum[lines[k]] * sums.sum[lines[k]];
      mean += weight[k] * own[lines[k]];
      expected += model[lines[k]];
      normal += deviates[lines[k]];
    }
    double byModel =
        sums.ordered
            ? Tails.logChiSquare(normal, lines.length)
            : categories(statistic * lines.length / expected, from, across, lines.length);
    if (fit.serial != null && fit.regressors == 0 && fit.simple) {
      return byModel;
    }
    double variance;
    if (sums.few()) {
      variance = mean * mean * flipped(lines, weight);
    } else {
      double dominance =
          sums.ordered ? sums.tally[sums.cells + 2] / (sums.square[0] * sums.square[0]) : 0;
      variance =
          2
              * mean
              * mean
              * (1 - dominance)
              * overlap(sums.leftGram, top, rows)
              * overlap(sums.rightGram, from, across);
      // Categories that are nested in the conditions have far fewer products than that suggests.
      double sampled = sums.ordered ? 0 : mean * mean * flipped(lines, weight);
      variance = sampled > NESTED * variance ? sampled : variance;
    }
    return Math.max(byModel, Tails.logBeta(statistic, mean * units, mean, variance));
  }

  /** The model tail of a sum over categories, which is as sparse as their plain table. */
  private double categories(double squares, int from, int across, int count) {
    SquaresLaw plain =
        SquaresLaw.of(
            left.scored().projection(1), right.scored().projection(from > 0 ? 0 : across));
    double jump = Math.sqrt(rarity(left.scored()) * rarity(right.scored()) / sums.mass());
    return SquaresLaw.chiSquare(count).asSparseAs(plain).logTail(squares, jump, 1);
  }

  /** The squared skewness of a column's rarest category, or of its first score. */
  private static double rarity(ScoredColumn column) {
    return column.ordered()
        ? Math.max(0, column.moment(4) - 3)
        : column.n() / Arrays.stream(column.counts()).min().orElse(1);
  }

  /** 2 Σ K²/(tr K)² of K = WWᵀ with the lines weighted, over pairs of the first few units. */
  private double flipped(int[] lines, double[] weight) {
    double[] inner = new double[Math.min(SandwichSums.FEW_UNITS, sums.units[0].length)];
    double total = 0;
    double trace = 0;
    for (int g = 0; g < inner.length; g++) {
      Arrays.fill(inner, 0);
      for (int k = 0; k < lines.length; k++) {
        Dots.add(inner, sums.units[lines[k]][g] * weight[k], sums.units[lines[k]]);
      }
      total += Dots.dot(inner, inner, g);
      trace += inner[g];
    }
    return trace > 0 ? 4 * total / (trace * trace) : 0;
  }

  /**
   * One over the effective number of one side's products. With many units, their covariance is
   * taken as the Kronecker product of the two sides'.
   */
  private double overlap(double[][] gram, int from, int to) {
    double trace = 0;
    double norm = 0;
    for (int u = from; u < to && gram.length > 0; u++) {
      for (int v = from; v < to && gram[u][u] > 0; v++) {
        double entry =
            gram[u][v] == 0
                ? 0
                : gram[u][v] / (sums.ordered ? Math.sqrt(gram[u][u] * gram[v][v]) : 1);
        trace += u == v ? entry : 0;
        norm += entry * entry;
      }
    }
    return trace > 0 ? norm / (trace * trace) : 1.0 / (to - from);
  }

  @Override
  public double[][] block(int j, int k) {
    double[][] block = new double[left.rank(j)][];
    for (int row = 0; row < block.length; row++) {
      block[row] = Arrays.copyOfRange(sums.sum, sums.start[row], sums.start[row] + right.rank(k));
      Dots.scale(block[row], 1 / sums.mass());
    }
    return block;
  }

  @Override
  public double chance(int j, int k) {
    double mean =
        IntStream.range(0, left.rank(j))
            .boxed()
            .flatMapToDouble(
                row -> Arrays.stream(model, sums.start[row], sums.start[row] + right.rank(k)))
            .average()
            .orElse(0);
    return mean / (sums.mass() * sums.mass());
  }

  @Override
  public Influence influence() {
    double scale =
        own[0] / sums.square[0] * units / Math.max(1, units - 1) / (sums.mass() * sums.mass());
    double[][] products =
        Arrays.stream(sums.influence).map(double[]::clone).toArray(double[][]::new);
    Arrays.stream(products).forEach(row -> Dots.scale(row, scale));
    boolean plain = fit.strata == 1 && fit.regressors == 0;
    return new Influence(
        products,
        sums.mass() * df / sums.rows(),
        sums.clustered() ? units - 1 : Double.POSITIVE_INFINITY,
        plain);
  }
}
