package org.jointdep;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jointdep.internal.auk.AukStudy;
import org.jointdep.internal.auk.inference.AukTest;
import org.jointdep.internal.auk.inference.NullSigma;
import org.jointdep.internal.auk.normal.NormalCurve;
import org.jointdep.internal.auk.normal.Standardization;
import org.jointdep.internal.auk.resample.Vectors;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.plot.Figures;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.study.DependenceStudy;
import org.jointdep.internal.study.MapStudy;

/**
 * Measures and tests joint dependence with the AUK index of Afendras, Markatou and Vexler.
 *
 * <pre>{@code
 * Analysis analysis = JointDep.aukAnalyze(Data.ofColumns(x, y, z));
 * double strength = analysis.index().calibrated();
 * double p = analysis.test().pValue();
 * }</pre>
 *
 * <p>Every method may be called from many threads at once. Bad input, and a job too large for the
 * heap, throw {@link InputException}; a cancelled call throws {@link
 * java.util.concurrent.CancellationException}.
 */
public final class JointDep {
  /** The most columns that the index, the tests and the curves take. */
  public static final int MAX_COLUMNS = 16;

  private static final int AUK_COLUMNS = 100;

  private JointDep() {}

  /**
   * Tests whether any columns depend on each other. They may be ordered or not, and have gaps.
   *
   * @param data from 2 to 5,000 columns
   * @return the p-value, and the columns and patterns that drove it
   */
  public static DependenceResult dependenceTest(Data data) {
    return dependenceTest(data, Options.defaults());
  }

  /**
   * Tests the independence of all columns, or of the sides that {@code y} or {@code groups} make,
   * inside any strata and allowing for any given columns. The cost is linear in the rows and
   * quadratic in the columns.
   *
   * <p>The p-value is exact, from 999 shuffles, unless the rows times the pairs pass a fixed limit;
   * then it comes from a formula. Permutations that the caller sets are always run. With given
   * columns, weights, clusters or time the rows cannot be shuffled, and the formula always serves.
   *
   * @param data from 2 to 5,000 columns, besides strata and given ones
   * @param options y, groups, strata, given, the sampling design, missing, permutations, seed and
   *     how columns are read
   * @return the p-value, and the columns and patterns that drove it
   */
  public static DependenceResult dependenceTest(Data data, Options options) {
    return run("dependence", data, options, () -> DependenceStudy.test(data, options));
  }

  /**
   * Finds which columns are related, how strongly and in what way. They may be ordered or not, and
   * have gaps.
   *
   * @param data from 2 to 3,000 columns
   * @return the overall test, the index, every pair and the interactions
   */
  public static MapResult dependenceMap(Data data) {
    return dependenceMap(data, Options.defaults());
  }

  /**
   * Maps every pair of columns, or those that cross to {@code y}, inside any strata and allowing
   * for any given columns. The cost is linear in the rows and in the pairs. The index and the
   * interactions are left out where they would take over about a second, unless they are asked for.
   *
   * @param data from 2 to 3,000 columns; with y, up to 5,000 that make no more pairs
   * @param options y, strata, given, by, the sampling design, missing, adjust, direct,
   *     interactions, index, top, confidence, the test's permutations and seed, and how columns are
   *     read
   * @return the overall test, the index, every pair and the interactions
   */
  public static MapResult dependenceMap(Data data, Options options) {
    return run("map", data, options, () -> MapStudy.map(data, options));
  }

  /** {@return the library's version} */
  public static String version() {
    return "0.3.0";
  }

  /**
   * Computes the area under one orientation's Kendall curve, with the default options.
   *
   * @param data the columns
   * @return the area
   */
  public static AukResult auk(Data data) {
    return auk(data, Options.defaults());
  }

  /**
   * Computes the area under one orientation's Kendall curve. It takes up to 100 columns, and reads
   * the options negate and leave-one-out.
   *
   * @param data the columns
   * @param options the options
   * @return the area
   */
  public static AukResult auk(Data data, Options options) {
    return run("auk", data, options, () -> new AukStudy(atMost(AUK_COLUMNS, data), options).auk());
  }

  /**
   * Measures how strongly the columns depend on each other, with the default options.
   *
   * @param data the columns
   * @return the indices
   */
  public static IndexResult aukIndex(Data data) {
    return aukIndex(data, Options.defaults());
  }

  /**
   * Measures how strongly the columns depend on each other. The areas, I and I* use every row
   * exactly. The calibrated index takes a few thousand simulated samples, of at most 5,000 rows
   * each unless blocks are turned off.
   *
   * @param data the columns
   * @param options the options
   * @return the indices
   */
  public static IndexResult aukIndex(Data data, Options options) {
    return run(
        "index", data, options, () -> new AukStudy(atMost(MAX_COLUMNS, data), options).index(true));
  }

  /**
   * Tests whether the columns are mutually independent, with the default options.
   *
   * @param data the columns
   * @return the test
   */
  public static TestResult aukTest(Data data) {
    return aukTest(data, Options.defaults());
  }

  /**
   * Tests whether the columns are mutually independent. The permutation tests hold their level for
   * any n, d and ties; above 5,000 rows they work on blocks, at a cost linear in n.
   *
   * @param data the columns
   * @param options the options
   * @return the test
   */
  public static TestResult aukTest(Data data, Options options) {
    return run(
        "test", data, options, () -> new AukStudy(atMost(MAX_COLUMNS, data), options).test());
  }

  /**
   * Measures, tests and ranks sub-vectors, with the default options.
   *
   * @param data the columns
   * @return the ranked sub-vectors
   */
  public static SubsetsResult aukSubsets(Data data) {
    return aukSubsets(data, Options.defaults());
  }

  /**
   * Measures, tests and ranks sub-vectors. It takes any number of columns, for up to a million
   * sub-vectors. Their p-values differ from those of {@link #aukTest} by Monte Carlo error.
   *
   * @param data the columns
   * @param options the options
   * @return the ranked sub-vectors
   */
  public static SubsetsResult aukSubsets(Data data, Options options) {
    return run("subsets", data, options, () -> new AukStudy(data, options).subsets());
  }

  /**
   * Computes the Kendall curves of all orientations, with the default options.
   *
   * @param data the columns
   * @return the curves
   */
  public static CurvesResult kendallCurves(Data data) {
    return kendallCurves(data, Options.defaults());
  }

  /**
   * Computes the Kendall curves of all orientations. Their bands decide whether the data are in the
   * classes for which the index's ends are proved to mean what they should.
   *
   * @param data the columns
   * @param options the options
   * @return the curves
   */
  public static CurvesResult kendallCurves(Data data, Options options) {
    return run(
        "curves", data, options, () -> new AukStudy(atMost(MAX_COLUMNS, data), options).curves());
  }

  /**
   * Computes the index, the test and the sub-vectors, with the default options.
   *
   * @param data the columns
   * @return the analysis
   */
  public static Analysis aukAnalyze(Data data) {
    return aukAnalyze(data, Options.defaults());
  }

  /**
   * Computes the index, the test and the sub-vectors. The row for all columns together has the
   * omnibus test's own p-value. Where the exact areas would take more than about a minute they are
   * left out, with a warning.
   *
   * @param data the columns
   * @param options the options
   * @return the analysis
   */
  public static Analysis aukAnalyze(Data data, Options options) {
    return run(
        "analyze", data, options, () -> new AukStudy(atMost(MAX_COLUMNS, data), options).analyze());
  }

  /**
   * Puts an index on the scale of a correlation, with {@link Phi#AUTO}.
   *
   * @param index I, from 0 to 1
   * @param d the number of columns, from 2 to 16
   * @return I* = φ<sub>d</sub>(I)
   */
  public static double standardize(double index, int d) {
    return standardize(index, d, Phi.AUTO);
  }

  /**
   * Puts an index on the scale of a correlation.
   *
   * @param index I, from 0 to 1
   * @param d the number of columns, from 2 to 16
   * @param phi the kind of φ
   * @return I* = φ<sub>d</sub>(I)
   */
  public static double standardize(double index, int d, Phi phi) {
    return Standardization.standardize(unit("index", index), dimension(d), phi);
  }

  /**
   * Gives φ<sub>d</sub> as a polynomial.
   *
   * @param d the number of columns, from 2 to 16
   * @param phi the kind of φ
   * @return the coefficients, constant first, or none where that kind is no polynomial
   */
  public static double[] phiPolynomial(int d, Phi phi) {
    return Standardization.polynomial(dimension(d), phi);
  }

  /**
   * Gives the population index of a normal vector whose correlations are all equal.
   *
   * @param rho the correlation, from 0 to 1
   * @param d the number of columns, from 2 to 16
   * @return I(ρ)
   */
  public static double normalIndex(double rho, int d) {
    return NormalCurve.index(unit("rho", rho), dimension(d));
  }

  /**
   * Gives the limiting standard deviation of √n · AUK under independence, from its closed form.
   *
   * @param d the number of columns, from 2 to 16
   * @return σ<sub>d</sub>
   */
  public static double nullSigma(int d) {
    return NullSigma.exact(dimension(d));
  }

  /**
   * Simulates the 90%, 95% and 99% points of |z| under independence, with the default options.
   *
   * @param n the number of rows
   * @param d the number of columns, from 2 to 16
   * @return the quantiles, and the Monte Carlo σ<sub>d</sub>
   */
  public static NullQuantiles nullQuantiles(int n, int d) {
    return nullQuantiles(n, d, Options.defaults());
  }

  /**
   * Simulates quantiles of |z| under independence.
   *
   * @param n the number of rows
   * @param d the number of columns, from 2 to 16
   * @param options the seed, and as permutations the number of samples, by default 9,999
   * @param probabilities each between 0 and 1; none means 0.9, 0.95 and 0.99
   * @return the quantiles, and the Monte Carlo σ<sub>d</sub>
   */
  public static NullQuantiles nullQuantiles(
      int n, int d, Options options, double... probabilities) {
    int samples = options.permutationsOr(9_999);
    Options.check(n >= 3, "n", "at least 3", n);
    Options.check(samples >= 2, "permutations", "at least 2 here", samples);
    double sigma = nullSigma(d);
    double[] levels =
        probabilities.length == 0 ? new double[] {0.9, 0.95, 0.99} : probabilities.clone();
    for (double level : levels) {
      Options.check(level > 0 && level < 1, "probabilities", "between 0 and 1", level);
    }
    double[] z =
        guarded(
            () ->
                AukTest.simulate(
                    n, d, samples, options.seed(), options.startJob().stage("Simulating")));
    double[] sizes = Arrays.stream(z).map(Math::abs).sorted().toArray();
    double[] quantiles = Arrays.stream(levels).map(p -> Vectors.quantile(sizes, p)).toArray();
    double simulated = sigma * Math.sqrt(Vectors.variance(z));
    return new NullQuantiles(n, d, options.seed(), samples, levels, quantiles, sigma, simulated);
  }

  /**
   * Fits a polynomial that is monotone on the whole line, in whichever direction fits better.
   *
   * @param x the predictor
   * @param y the response
   * @param degree the polynomial's degree
   * @return the least-squares fit
   */
  public static MonotoneFit monotoneFit(double[] x, double[] y, int degree) {
    return monotoneFit(x, y, degree, FitOptions.defaults());
  }

  /**
   * Fits a monotone polynomial. The problem is convex, and the fit is its global optimum.
   *
   * @param x the predictor
   * @param y the response
   * @param degree the polynomial's degree
   * @param options the region, direction, weights and pinned points
   * @return the weighted least-squares fit
   */
  public static MonotoneFit monotoneFit(double[] x, double[] y, int degree, FitOptions options) {
    return guarded(() -> MonotoneFit.of(x, y, degree, options));
  }

  /** What every function of a table does around its own work. */
  private static <R extends Result> R run(
      String function, Data data, Options options, Supplier<R> work) {
    if (options.missing() == Missing.PAIRWISE && !Option.STRATA.isUsedBy(function)) {
      throw new InputException(
          "The AUK functions need complete rows, so missing must be drop or error. The dependence test and the map take gaps pair by pair.");
    }
    for (Option design :
        List.of(Option.CLUSTER, Option.WEIGHTS__COLUMN, Option.COUNTS, Option.TIME, Option.BY)) {
      if (!Option.STRATA.isUsedBy(function)
          && !options.settings.<List<String>>get(design).isEmpty()) {
        throw new InputException(
            "The AUK functions cannot take "
                + design
                + ", since they count and shuffle independent rows of one group. The map (dependence_map) takes it.");
      }
    }
    return guarded(
        () -> {
          R result = work.get();
          result.complete(options.settings.ignoredBy(function), Figures.of(result, data, options));
          return result;
        });
  }

  private static Data atMost(int columns, Data data) {
    if (data.d() > columns) {
      throw new InputException(
          "There are "
              + data.d()
              + " columns, and the limit is "
              + columns
              + ". The dependence test and the map (dependence_test, dependence_map) take wide tables, and subsets examines their pairs and triples.");
    }
    return data;
  }

  private static int dimension(int d) {
    Options.check(d >= 2 && d <= MAX_COLUMNS, "d", "from 2 to 16", d);
    return d;
  }

  private static double unit(String name, double value) {
    Options.check(value >= 0 && value <= 1, name, "from 0 to 1", value);
    return value;
  }

  /** Estimates refuse most jobs beforehand, but other threads may take the heap meanwhile. */
  private static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError exhausted) {
      throw Memory.exhausted();
    }
  }
}
