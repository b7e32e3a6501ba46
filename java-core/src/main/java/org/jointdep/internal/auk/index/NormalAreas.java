package org.jointdep.internal.auk.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jointdep.internal.auk.area.Areas;
import org.jointdep.internal.auk.normal.NormalCurve;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.run.Cache;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Seeds;

/**
 * The expected areas of a normal vector with any correlations. If F is the chance of a row's
 * orthant, the row adds g(F) to the population's area, and g((1 + B)/n) to a sample's, B being
 * binomial with n − 1 trials of chance F. So one integral over rows gives both, with no counting.
 */
final class NormalAreas {
  /** The rows of one quadrature rule. */
  private static final int POINTS = 16;

  /** Equal correlations need no more rules than this, having few distinct orientations. */
  private static final int RULES_AT_GRID = 256;

  /** The tables run over −ln F up to here, with this many entries to a unit. */
  private static final int DEPTH = 48;

  private static final int STEPS = 8;

  /** Keeps a singular matrix's variances above rounding error. */
  private static final double RIDGE = 1e-4;

  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53};

  private final Shape shape;
  private final int d;
  private final AreaScale scale;
  private final double[] weights = new double[POINTS];
  private final double[][][] rules;
  private final double[] inPopulation = new double[DEPTH * STEPS + 2];
  private final double[] inSample = new double[inPopulation.length];
  private final double[] independent;
  private final Distances perfect;

  private record Shape(int rows, int d, int rules) {}

  private record PointKey(Shape shape, int point) {}

  /** An orientation's code and weight, and the rules spent on each of its two estimates. */
  private record Visit(int code, double weight, int turns) {}

  /** The root mean square shift of the population's areas, and of a sample's expected areas. */
  record Distances(double population, double sample) {
    /** How far a sample's areas move for a unit of the population's. */
    double shown() {
      return sample / population;
    }
  }

  /** For samples of this many rows. The error falls as the number of rules grows. */
  static NormalAreas of(int rows, int d, int rules) {
    Shape shape = new Shape(rows, d, rules);
    long bytes = 8_000 + (16L + 8L * d) * POINTS * rules;
    return Cache.get(shape, NormalAreas.class, bytes, () -> new NormalAreas(shape));
  }

  private NormalAreas(Shape shape) {
    this.shape = shape;
    d = shape.d;
    scale = AreaScale.of(shape.rows, d);
    double[] byCount = Areas.weights(shape.rows, d);
    for (int k = 0; k < inSample.length; k++) {
      double depth = (double) k / STEPS;
      inPopulation[k] = 1 - Areas.kendall(StrictMath.exp(-depth), d);
      inSample[k] = k == 0 ? 0 : binomialMean(byCount, StrictMath.exp(-depth));
    }
    // The strata of −ln F under independence are finest in both tails.
    double[] depths = new double[POINTS];
    independent = new double[2];
    for (int i = 0; i < POINTS; i++) {
      double from = (1 - StrictMath.cos(Math.PI * i / POINTS)) / 2;
      weights[i] = (1 - StrictMath.cos(Math.PI * (i + 1) / POINTS)) / 2 - from;
      depths[i] = quantile(from + weights[i] / 2);
      add(independent, weights[i], depths[i]);
    }
    rules = rules(depths);
    // At ρ = 1 two orientations have every count once, and in the others every count is 1.
    double along = shift(Arrays.stream(byCount).reduce(0, Double::sum));
    double across = shift(shape.rows * byCount[1]);
    double share = 2.0 / (1 << d);
    perfect =
        new Distances(
            AukIndex.perfectDistance(1 << d) / Math.sqrt(1 << d),
            Math.sqrt(share * along * along + (1 - share) * across * across));
  }

  /** Inverts g, which is also the distribution function of −ln F under independence. */
  private double quantile(double probability) {
    int k = 0;
    while (inPopulation[k + 1] < probability) {
      k++;
    }
    return (k + (probability - inPopulation[k]) / (inPopulation[k + 1] - inPopulation[k])) / STEPS;
  }

  /** The mean weight of a row whose orthant has this chance, summed outwards from the mode. */
  private double binomialMean(double[] byCount, double chance) {
    int trials = shape.rows - 1;
    int mode = (int) (shape.rows * chance);
    double odds = chance / (1 - chance);
    double total = 0;
    double sum = 0;
    double term = 1;
    for (int k = mode; k <= trials && term > 1e-12; k++) {
      total += term;
      sum += term * byCount[k + 1];
      term *= odds * (trials - k) / (k + 1);
    }
    term = 1;
    for (int k = mode - 1; k >= 0 && term > 1e-12; k--) {
      term *= (k + 1) / (odds * (trials - k));
      total += term;
      sum += term * byCount[k + 1];
    }
    return shape.rows * sum / total;
  }

  /**
   * Independent normal rows, one at each depth in every rule. Kronecker sequences share a depth out
   * among the columns, as the uniform law on the simplex does.
   */
  private double[][][] rules(double[] depths) {
    double[][][] all = new double[shape.rules][POINTS][d];
    for (int k = 0; k < shape.rules * POINTS; k++) {
      double[] row = all[k % shape.rules][k / shape.rules];
      double sum = 0;
      for (int j = 0; j < d; j++) {
        double position = (k + 1) * Math.sqrt(PRIMES[j]);
        row[j] = -StrictMath.log(position - Math.floor(position));
        sum += row[j];
      }
      for (int j = 0; j < d; j++) {
        double below = StrictMath.exp(-depths[k / shape.rules] * row[j] / sum);
        row[j] = Math.sqrt(2) * Erf.erfInv(2 * below - 1);
      }
    }
    return all;
  }

  private void add(double[] areas, double weight, double depth) {
    double at = Math.max(0, Math.min(DEPTH, depth)) * STEPS;
    areas[0] += weight * OrthantProbability.read(inPopulation, at);
    areas[1] += weight * OrthantProbability.read(inSample, at);
  }

  /** The areas' distances from independence, for these correlations. */
  Distances distances(double[][] correlations, Job job) {
    return distances(correlations, visits(correlations), job);
  }

  /**
   * I times {@link Distances#shown} when all correlations are ρ. Between grid points, and below the
   * first, it is taken as a power of I.
   */
  double shownIndex(double rho, Job job) {
    int below = Math.max(1, CorrelationGrid.pointBelow(rho));
    double from = NormalCurve.index(CorrelationGrid.rho(below), d);
    double to = NormalCurve.index(CorrelationGrid.rho(below + 1), d);
    double left = from * common(below, job).shown();
    double right = to * (to == 1 ? perfect : common(below + 1, job)).shown();
    double power = StrictMath.log(right / left) / StrictMath.log(to / from);
    return rho == 0 ? 0 : left * StrictMath.pow(NormalCurve.index(rho, d) / from, power);
  }

  private Distances common(int point, Job job) {
    return Cache.get(
        new PointKey(shape, point),
        Distances.class,
        200,
        () -> {
          // With equal correlations, only the number of negated columns matters.
          int turns = Math.max(1, Math.min(shape.rules, RULES_AT_GRID) / 2 / (d / 2 + 1));
          List<Visit> visits = new ArrayList<>();
          for (int negated = 0; 2 * negated <= d; negated++) {
            double ways = CombinatoricsUtils.binomialCoefficientDouble(d, negated);
            visits.add(new Visit((1 << negated) - 1, 2 * negated == d ? ways / 2 : ways, turns));
          }
          double rho = CorrelationGrid.rho(point);
          return distances(Matrices.symmetric(d, 1, (j, k) -> rho), visits, job);
        });
  }

  /**
   * Opposite orientations have the same area, so the last column keeps its sign. A few likely
   * orthants carry most of what a sample shows, so half of the effort follows the orthants'
   * chances. Where there are too many orientations, they are drawn by that rule, and each is
   * weighted by the inverse of its chance to be drawn at all.
   */
  private List<Visit> visits(double[][] correlations) {
    int count = 1 << (d - 1);
    int turns = shape.rules / 2;
    boolean all = 2 * count <= turns;
    Map<Integer, Integer> drawn = all ? Map.of() : draw(correlations, turns);
    OrthantProbability orthant = new OrthantProbability(d);
    List<Visit> visits = new ArrayList<>();
    for (int code = 0; code < count; code++) {
      if (all || drawn.containsKey(code)) {
        double chance = StrictMath.exp(orthant.log(new double[d], oriented(correlations, code)));
        double expected = turns * (0.5 / count + chance);
        int times = drawn.getOrDefault(code, (int) Math.round(expected));
        visits.add(new Visit(code, all ? 1 : -1 / StrictMath.expm1(-expected), times));
      }
    }
    return visits;
  }

  /** How often each orientation comes up in the signs of rows, every other one independent. */
  private Map<Integer, Integer> draw(double[][] correlations, int draws) {
    double[][] root = Matrices.root(correlations);
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(Seeds.NORMAL.stream(0, -1));
    Map<Integer, Integer> drawn = new HashMap<>();
    double[] white = new double[d];
    for (int draw = 0; draw < draws; draw++) {
      int code = 0;
      for (int j = 0; j < d; j++) {
        white[j] = normal.sample();
        code |= (draw % 2 == 0 ? white[j] : Vectors.dot(root[j], white)) < 0 ? 1 << j : 0;
      }
      drawn.merge(Math.min(code, (1 << d) - 1 - code), 1, Integer::sum);
    }
    return drawn;
  }

  private double[] oriented(double[][] correlations, int code) {
    double[] matrix = new double[d * d];
    for (int j = 0; j < d; j++) {
      for (int k = 0; k < d; k++) {
        matrix[j * d + k] =
            j == k ? 1 : (1 - RIDGE) * sign(code, j) * sign(code, k) * correlations[j][k];
      }
    }
    return matrix;
  }

  private static int sign(int code, int column) {
    return 1 - 2 * ((code >> column) & 1);
  }

  /**
   * Each square is the product of two separate estimates, so that their errors do not add to it.
   */
  private Distances distances(double[][] correlations, List<Visit> visits, Job job) {
    double[][] root = Spectrum.root(correlations);
    OrthantProbability orthant = new OrthantProbability(d);
    double[] means = new double[d];
    double[] white = new double[d];
    double population = 0;
    double sample = 0;
    double total = 0;
    int rule = 0;
    for (Visit visit : visits) {
      job.checkpoint();
      int code = visit.code;
      int each = visit.turns;
      double[] matrix = oriented(correlations, code);
      double[][] areas = new double[2][2];
      for (int turn = 0; turn < 2 * each; turn++, rule = (rule + 1) % rules.length) {
        for (int i = 0; i < POINTS; i++) {
          for (int j = 0; j < d; j++) {
            white[j] = sign(code, j) * rules[rule][i][j];
          }
          for (int j = 0; j < d; j++) {
            means[j] = -sign(code, j) * Vectors.dot(root[j], white);
          }
          add(areas[turn / each], weights[i] / each, -orthant.log(means, matrix));
        }
      }
      double weight = visit.weight;
      population += weight * (areas[0][0] - independent[0]) * (areas[1][0] - independent[0]);
      sample += weight * shift(areas[0][1]) * shift(areas[1][1]);
      total += weight;
    }
    return new Distances(
        Math.sqrt(Math.max(0, population / total)), Math.sqrt(Math.max(0, sample / total)));
  }

  private double shift(double area) {
    // A sample's lowest row has an orthant to itself, which keeps a logarithm finite.
    double least = inSample[DEPTH * STEPS] / shape.rows;
    return scale == AreaScale.PLAIN
        ? area - independent[1]
        : StrictMath.log(Math.max(least, area) / independent[1]);
  }
}
