package org.jointdep.internal.map;

import static org.jointdep.internal.map.StratifiedSide.power;

import java.util.Arrays;
import org.jointdep.internal.given.Sweep;
import org.jointdep.internal.score.SquaresLaw;
import org.jointdep.internal.score.Tails;

/**
 * What {@link ResidualCoefficients} finds from the rows of strata, found from each stratum's sums.
 * The null covariance is that of shuffling inside the strata.
 */
public final class StratifiedCoefficients implements Coefficients {
  /** A larger block's covariance is not inverted, and only widens the law of its squares. */
  private static final int MOST_PRODUCTS = 100;

  private static final int[][] BINOMIAL = {{1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}};
  private static final int[] POWERS = {0, Side.SQUARE, Side.CUBE};

  private final StratifiedSide a;
  private final StratifiedSide b;
  private final PairSums[] strata;
  private final double n;
  private final double[][] sums;

  private StratifiedCoefficients(StratifiedSide a, StratifiedSide b, PairSums[] strata) {
    this.a = a;
    this.b = b;
    this.strata = strata;
    n = (double) a.side.n();
    PairSums all = new PairSums(a.side, b.side);
    Arrays.stream(strata).forEach(all::merge);
    sums = new double[a.mixes.size()][b.mixes.size()];
    for (int j = 0; j < sums.length; j++) {
      double[] byFeature = new double[b.side.width()];
      for (int p = 0; p < a.side.width(); p++) {
        for (int q = 0; q < byFeature.length; q++) {
          byFeature[q] += a.mixes.get(j)[p] * all.get(p, q);
        }
      }
      for (int k = 0; k < sums[j].length; k++) {
        sums[j][k] = Sweep.dot(byFeature, b.mixes.get(k));
        for (int s = 0; s < strata.length; s++) {
          sums[j][k] -= a.sizes[s] * a.mean[s][j] * b.mean[s][k];
        }
      }
    }
  }

  /** A pair's numbers from each stratum's sums, and each side's rows by stratum and step. */
  public static PairNumbers read(
      PairReader reader,
      Side left,
      long[][] leftCounts,
      Side right,
      long[][] rightCounts,
      PairSums[] strata) {
    if (!PairSums.serves(left, right)) {
      return PairNumbers.untested(left.n());
    }
    StratifiedCoefficients pair =
        new StratifiedCoefficients(
            new StratifiedSide(left, leftCounts), new StratifiedSide(right, rightCounts), strata);
    boolean varies = pair.df() >= 2 && pair.trace(pair.a.count(1), pair.b.count(1)) > 1e-9 * pair.n;
    return varies ? reader.read(pair) : PairNumbers.untested(left.n());
  }

  @Override
  public Side left() {
    return a.side;
  }

  @Override
  public Side right() {
    return b.side;
  }

  @Override
  public double df() {
    return n - (double) Arrays.stream(a.sizes).filter(size -> size > 0).count();
  }

  @Override
  public boolean residual() {
    return true;
  }

  @Override
  public boolean curvesOnly() {
    return false;
  }

  @Override
  public double[][] block(int j, int k) {
    return Arrays.stream(sums, 0, a.count(j))
        .map(row -> Arrays.stream(row, 0, b.count(k)).map(sum -> sum / n).toArray())
        .toArray(double[][]::new);
  }

  /** The larger of two tails: with the products' covariance, and as if they had none. */
  @Override
  public double logP(int j, int k) {
    int rows = a.count(j);
    int across = b.count(k);
    double[] block = new double[rows * across];
    Arrays.setAll(block, at -> sums[at / across][at % across]);
    double own = ownTail(block, rows, across);
    if (left().ordered() && right().ordered()) {
      Arrays.setAll(block, at -> coefficient(at / across, at % across));
      return Math.max(own, Tails.logChiSquare(Sweep.dot(block, block), block.length));
    }
    boolean whole = left().rank(j) == rows && right().rank(k) == across;
    SquaresLaw law =
        whole ? SquaresLaw.of(left().span(j), right().span(k)) : SquaresLaw.chiSquare(block.length);
    return Math.max(own, law.logTail(Sweep.dot(block, block) * block.length / trace(rows, across)));
  }

  @Override
  public double logSpread() {
    boolean seconds = a.count(2) > 1 && b.count(2) > 1;
    return seconds ? Tails.logChiSquare(power(coefficient(1, 1), 2), 1) : logP(1, 1);
  }

  private double ownTail(double[] block, int rows, int across) {
    int size = block.length;
    double trace = trace(rows, across);
    if (size > MOST_PRODUCTS) {
      double norm = 0;
      for (int s = 0; s < strata.length; s++) {
        for (int t = 0; t < strata.length; t++) {
          norm += weight(s) * weight(t) * overlap(a, rows, s, t) * overlap(b, across, s, t);
        }
      }
      double df = Math.min(size, trace * trace / norm);
      return Tails.logChiSquare(Sweep.dot(block, block) * df / trace, df);
    }
    double[][] inverse = new double[size][size];
    for (int at = 0; at < size; at++) {
      for (int to = 0; to < size; to++) {
        inverse[at][to] = covariance(at / across, to / across, at % across, to % across);
      }
    }
    double[] scale = new double[size];
    Arrays.fill(scale, trace / size);
    int rank = Sweep.invert(inverse, scale);
    double statistic = 0;
    for (int at = 0; at < size; at++) {
      statistic += block[at] * Sweep.dot(inverse[at], block);
    }
    return Tails.logChiSquare(statistic, rank);
  }

  private static double overlap(StratifiedSide side, int count, int s, int t) {
    double sum = 0;
    for (int at = 0; at < count * count; at++) {
      sum += side.squares[s][at / count][at % count] * side.squares[t][at / count][at % count];
    }
    return sum;
  }

  private double weight(int stratum) {
    return a.sizes[stratum] > 1 ? 1 / (a.sizes[stratum] - 1) : 0;
  }

  private double covariance(int j, int otherJ, int k, int otherK) {
    double sum = 0;
    for (int s = 0; s < strata.length; s++) {
      sum += weight(s) * a.squares[s][j][otherJ] * b.squares[s][k][otherK];
    }
    return sum;
  }

  private double trace(int rows, int across) {
    double sum = 0;
    for (int at = 0; at < rows * across; at++) {
      sum += covariance(at / across, at / across, at % across, at % across);
    }
    return sum;
  }

  /** A sum as a normal deviate, once its skewness is allowed for. */
  private double coefficient(int j, int k) {
    double variance = covariance(j, j, k, k);
    double third = 0;
    for (int s = 0; s < strata.length; s++) {
      double size = a.sizes[s];
      third += size > 2 ? size / ((size - 1) * (size - 2)) * a.cubes[s][j] * b.cubes[s][k] : 0;
    }
    double sd = Math.sqrt(variance);
    return variance > 1e-9 * n ? Tails.unskewed(sums[j][k] / sd, third / power(sd, 3)) : 0;
  }

  @Override
  public Moments moments() {
    return new Moments(
        sums[0][0] / n,
        moment(2, 1),
        moment(1, 2),
        moment(2, 2),
        moment(3, 1),
        moment(1, 3),
        moment(a, 3),
        moment(a, 4),
        moment(b, 3),
        moment(b, 4));
  }

  private double moment(StratifiedSide side, int power) {
    double sum = 0;
    for (int s = 0; s < strata.length; s++) {
      sum += side.powerSum(s, 0, side.mean[s][0], power);
    }
    return sum / n;
  }

  /** The mean product of powers of the centred first scores, by the binomial theorem. */
  private double moment(int leftPower, int rightPower) {
    double sum = 0;
    for (int s = 0; s < strata.length; s++) {
      for (int p = 0; p <= leftPower; p++) {
        for (int q = 0; q <= rightPower; q++) {
          double left = BINOMIAL[leftPower][p] * power(-a.mean[s][0], leftPower - p);
          double right = BINOMIAL[rightPower][q] * power(-b.mean[s][0], rightPower - q);
          sum += left * right * uncentred(s, p, q);
        }
      }
    }
    return sum / n;
  }

  private double uncentred(int s, int p, int q) {
    if (p == 0 || q == 0) {
      return q == 0 ? a.powerSum(s, 0, 0, p) : b.powerSum(s, 0, 0, q);
    }
    return strata[s].get(POWERS[p - 1], POWERS[q - 1]) * scale(a, p) * scale(b, q);
  }

  /** What turns a feature into that power of the first score. */
  private static double scale(StratifiedSide side, int power) {
    double stretch = side.mixes.get(0)[0] / side.side.scale(0);
    return side.side.scale(POWERS[power - 1]) * power(stretch, power);
  }
}
