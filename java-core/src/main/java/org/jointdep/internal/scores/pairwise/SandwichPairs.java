package org.jointdep.internal.scores.pairwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.Conditioner;
import org.jointdep.internal.scores.conditioning.Regression;
import org.jointdep.internal.scores.conditioning.Residuals;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.design.SamplingDesign;
import org.jointdep.internal.scores.design.TimeGrid;
import org.jointdep.internal.scores.law.PairViews;
import org.jointdep.internal.scores.law.Tails;
import org.jspecify.annotations.Nullable;

/** The pairs of a frame with weights, clusters, time or given columns. */
public final class SandwichPairs implements PairSource {
  /** The trend is compared between at most so many cells of the strata and coarse given columns. */
  private static final int MOST_CELLS = 32;

  private static final int COARSE = 6;

  /** More clusters are merged into this many groups, which are as independent as they are. */
  private static final int MOST_CLUSTERS = 1 << 16;

  /** A harmonic mean over the lags is too small by about this factor near 0.05. */
  private static final double LOG_LAGS = StrictMath.log(1.3);

  /** The kernel is used from this many rows, if the heap has room for its sums. */
  private static final int KERNEL_ROWS = 2 * SandwichSums.FEW_UNITS;

  private static final double KERNEL_BYTES = 8e7;
  private static final int FEWEST_LAGGED_ROWS = 10;
  private static final int MOST_AUTOCOVARIANCES = 100;

  private final Conditioner conditioner;
  private final Frame frame;
  private final Job job;
  private final boolean curves;
  private final int cells;

  /** The cell of each row of the caller's table. */
  private final int[] cell;

  private final Map<Integer, double[][]> autocovariances = new ConcurrentHashMap<>();
  private final Map<Integer, WeighedScores> weighed = new ConcurrentHashMap<>();

  /** With given columns, only trends and curves are tested, unless {@code everyView} is asked. */
  public SandwichPairs(Frame asked, boolean everyView, boolean lean, Job job) {
    this.job = job;
    conditioner = new Conditioner(asked, ScoredColumn.MOST, lean, job);
    frame = conditioner.frame();
    curves = !everyView && !asked.given().isEmpty();
    Variable crossed = frame.strata();
    for (Variable column : lean ? List.<Variable>of() : frame.given()) {
      crossed = !column.ordered() || column.levels() <= COARSE ? crossed.crossed(column) : crossed;
    }
    Variable cluster = frame.design().cluster();
    cells = cells(crossed.levels(), cluster == null ? 0 : cluster.levels());
    cell = new int[cells == 0 ? 0 : Arrays.stream(frame.origin()).max().orElse(0) + 1];
    for (int row = 0; cells > 0 && row < frame.rows(); row++) {
      cell[frame.origin()[row]] = crossed.level()[row];
    }
  }

  /** How many of these cells are compared: all or none. Each needs a few clusters of its own. */
  public static int cells(int count, int clusters) {
    return count > 1 && count <= MOST_CELLS && (clusters == 0 || 3 * count <= clusters) ? count : 0;
  }

  @Override
  public int cost() {
    return (int) Math.min(1 << 20, 5L * frame.rows() * (1 + 2 * frame.design().lags()));
  }

  /** With lags, each view is their harmonic mean, and the numbers are those of the heaviest. */
  @Override
  public PairTest pair(int one, int other) {
    PairTest now = now(one, other);
    int[] place = frame.design().place();
    int lags = frame.design().lags();
    if (place == null || lags == 0 || !now.tested()) {
      return now;
    }
    int[] previous = TimeGrid.previous(place);
    // A test holds its rows, so only the best is kept.
    List<PairViews> others = new ArrayList<>();
    PairTest best = now;
    int[] earlier = previous;
    for (int lag = 1; lag <= lags; lag++, earlier = Variable.lookUp(previous, earlier)) {
      for (int signed : new int[] {lag, -lag}) {
        PairTest test = lagged(now, signed, earlier);
        if (test != null) {
          best = others.isEmpty() || test.logP() < best.logP() ? test : best;
          others.add(test.views());
        }
      }
    }
    if (others.isEmpty()) {
      return now;
    }
    // Lag 0 has half the weight.
    double logHalf = -Tails.log(2);
    double logEach = -Tails.log(2.0 * others.size());
    best = logEach - best.logP() > logHalf - now.logP() ? best : now;
    PairViews views = new PairViews();
    for (int m = 0; m < views.logP.length; m++) {
      double sum = logHalf - orZero(now.views().logP[m]);
      for (PairViews lagged : others) {
        sum = Tails.logSum(sum, logEach - orZero(lagged.logP[m]));
      }
      views.logP[m] = Double.isNaN(best.views().logP[m]) ? Double.NaN : Math.min(0, LOG_LAGS - sum);
    }
    views.deviates(Math.signum(best.views().trend), Math.signum(best.views().spread));
    views.varying = best.views().varying;
    return new PairTest(
        best.left(),
        best.right(),
        best.rows(),
        best.lag(),
        best.leftSteps(),
        best.rightSteps(),
        best.coefficients(),
        views);
  }

  private static double orZero(double logP) {
    return Double.isNaN(logP) ? 0 : logP;
  }

  /** Two columns with no lag. */
  public PairTest now(int one, int other) {
    return test(one, other, conditioner.align(one, other), null);
  }

  /**
   * What is read of two columns at each lag from −L to L by which the first leads. The test is null
   * where too few rows are.
   */
  public <T> List<T> byLag(int one, int other, Function<@Nullable PairTest, T> read) {
    PairTest now = now(one, other);
    int[] previous = TimeGrid.previous(Objects.requireNonNull(frame.design().place()));
    int sign = now.left() == one ? 1 : -1;
    List<T> all = new ArrayList<>(List.of(read.apply(now)));
    int[] earlier = previous;
    for (int lag = 1;
        lag <= frame.design().lags();
        lag++, earlier = Variable.lookUp(previous, earlier)) {
      all.add(0, read.apply(lagged(now, -sign * lag, earlier)));
      all.add(read.apply(lagged(now, sign * lag, earlier)));
    }
    return all;
  }

  /**
   * The pair with its left column leading by a lag, given each row's row that many steps earlier.
   */
  private @Nullable PairTest lagged(PairTest now, int lag, int[] earlier) {
    job.checkpoint();
    int[] leader = frame.columns().get(lag > 0 ? now.left() : now.right()).level();
    int[] follower = frame.columns().get(lag > 0 ? now.right() : now.left()).level();
    int[] later =
        IntStream.range(0, earlier.length)
            .filter(row -> earlier[row] >= 0 && (follower[row] | leader[earlier[row]]) >= 0)
            .toArray();
    if (later.length < FEWEST_LAGGED_ROWS) {
      return null;
    }
    int[] before = Variable.lookUp(earlier, later);
    int[][] rows = lag > 0 ? new int[][] {before, later} : new int[][] {later, before};
    PairTest test =
        test(
            now.left(),
            now.right(),
            conditioner.align(new int[] {now.left(), now.right()}, rows),
            null);
    return test.tested()
        ? new PairTest(
            test.left(),
            test.right(),
            test.rows(),
            test.left() == now.left() ? lag : -lag,
            test.leftSteps(),
            test.rightSteps(),
            test.coefficients(),
            test.views())
        : null;
  }

  /**
   * The sums of products are added up here, unless the kernel has some with which to {@code fill}
   * them.
   */
  @SuppressWarnings(
      "ReferenceEquality") // The conditioner returns its own frame if no row was lost.
  private PairTest test(
      int one, int other, Conditioner.Aligned both, @Nullable Consumer<SandwichSums> fill) {
    boolean swapped =
        PairTest.swapped(both.columns().get(0).steps(), both.columns().get(1).steps());
    int i = swapped ? other : one;
    int j = swapped ? one : other;
    Residuals a = both.columns().get(swapped ? 1 : 0);
    Residuals b = both.columns().get(swapped ? 0 : 1);
    SamplingDesign design = both.frame().design().merging(MOST_CLUSTERS);
    if (a.rank() == 0 || b.rank() == 0) {
      return PairTest.of(i, j, both.rows(), a.steps(), b.steps(), null);
    }
    Variable cluster = design.cluster();
    Regression regression = both.regression();
    SandwichSums sums =
        new SandwichSums(a, b, curves, cells, cluster == null ? 0 : cluster.levels());
    BiFunction<Integer, Residuals, WeighedScores> weigh =
        (column, own) ->
            both.frame() == frame && conditioner.keeps(column)
                ? weighed.computeIfAbsent(column, key -> new WeighedScores(own.scores(), design))
                : new WeighedScores(own.scores(), design);
    if (fill == null) {
      int[] inside = cells == 0 ? cell : Variable.lookUp(cell, both.frame().origin());
      sums.add(
          new SandwichSums.Rows(
              weigh.apply(i, a), weigh.apply(j, b), design, inside, leverage(both)));
    } else {
      sums.addMargins(weigh.apply(i, a), weigh.apply(j, b));
      fill.accept(sums);
    }
    boolean lone = design.place() != null && cluster == null;
    RobustCoefficients.Fit fit =
        new RobustCoefficients.Fit(
            both.frame().strata().levels(),
            regression.rank(),
            curves,
            design.weight() == null && cluster == null,
            lone ? (p, q) -> serial(i, p, j, q) : null);
    PairTest test = RobustCoefficients.test(i, j, a.steps(), b.steps(), a, b, sums, fit);
    return new PairTest(
        i, j, both.rows(), 0, a.steps(), b.steps(), test.coefficients(), test.views());
  }

  private static double @Nullable [] leverage(Conditioner.Aligned rows) {
    return rows.regression().rank() > 0 ? rows.leverage() : null;
  }

  @Override
  public <T> T scan(int[] group, Reader<T> reader, Job job) {
    boolean tiled =
        group.length >= TiledPairs.FEWEST_COLUMNS
            && frame.rows() >= KERNEL_ROWS
            && frame.design().cluster() == null
            && frame.design().lags() + cells == 0
            && Memory.fits(KERNEL_BYTES);
    return tiled
        ? new ResidualTiles(job.part(0, 2)).scan(this, group, reader, job.part(1, 2))
        : PairSource.super.scan(group, reader, job);
  }

  /** The ordered columns whose residuals are kept. */
  private final class ResidualTiles extends TiledPairs {
    private final SandwichFeatures features =
        new SandwichFeatures(frame.design(), leverage(conditioner.align()), frame.rows());
    private final double[][] moments = new double[frame.columns().size()][0];

    ResidualTiles(Job job) {
      job.forEach(
          moments.length,
          (worker, j) -> {
            Residuals column = conditioner.keeps(j) ? conditioner.column(j) : null;
            if (column != null && column.scored().ordered() && column.rank() > 0) {
              moments[j] = features.moments(column.score(0));
            }
          });
    }

    @Override
    boolean serves(int column) {
      return moments[column].length > 0;
    }

    @Override
    boolean coarse(int column) {
      return conditioner.column(column).rank() == 1;
    }

    @Override
    int rows() {
      return frame.rows();
    }

    @Override
    int parts(Job job) {
      return rows() < 20_000 ? 2 : 4;
    }

    @Override
    public int size() {
      return SandwichFeatures.SIZE;
    }

    @Override
    public List<ProductKernel.FeatureBlock> blocks() {
      return SandwichFeatures.blocks(curves);
    }

    @Override
    public void read(int column, int start, int count, ProductKernel.FeatureSink sink) {
      features.read(conditioner.column(column).scores(), start, count, sink);
    }

    @Override
    PairTest test(int one, int other, double[] products) {
      return SandwichPairs.this.test(
          one,
          other,
          conditioner.align(one, other),
          sums -> SandwichFeatures.fill(sums, products, moments[one], moments[other]));
    }
  }

  /** max(1, 1 + 2 Σ w γ γ′), with Bartlett's window w, which covers spells of volatility. */
  private double serial(int i, int p, int j, int q) {
    double[][] left = autocovariances.computeIfAbsent(i, this::autocovariances);
    double[][] right = autocovariances.computeIfAbsent(j, this::autocovariances);
    return Math.max(
        1,
        1 + 2 * Dots.dot(left[Math.min(p, left.length - 1)], right[Math.min(q, right.length - 1)]));
  }

  /** Each score's, times the root of the window. All contrasts of categories share their mean. */
  private double[][] autocovariances(int column) {
    Residuals left = conditioner.column(column);
    int[] place = Objects.requireNonNull(frame.design().place());
    int window = Math.min(MOST_AUTOCOVARIANCES, frame.rows() / 5);
    boolean apart = left.scored().ordered();
    double[][] found = new double[apart ? Math.max(1, left.rank()) : 1][window];
    for (int k = 0; k < left.rank(); k++) {
      double[] series = new double[Arrays.stream(place).max().orElse(0) + 1];
      for (int row = 0; row < place.length; row++) {
        series[place[row]] = left.score(k)[row];
      }
      double squares = Dots.dot(series, series) * (apart ? 1 : left.rank());
      for (int h = 1; h <= window; h++) {
        found[apart ? k : 0][h - 1] +=
            Math.sqrt(1 - h / (window + 1.0))
                * Dots.dot(Arrays.copyOfRange(series, h, series.length), series)
                / squares;
      }
    }
    return found;
  }
}
