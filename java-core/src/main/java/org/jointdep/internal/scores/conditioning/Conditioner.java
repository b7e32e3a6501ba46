package org.jointdep.internal.scores.conditioning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;

/**
 * Takes a frame's strata and given columns out of its columns' scores, row by row. It keeps each
 * column's residuals while the heap has room, and each regression by the rows that it covers.
 * Threads may share one.
 */
public final class Conditioner {
  /** An unordered given column with more levels splits the strata, which costs nothing. */
  private static final int REGRESSOR_LEVELS = 100;

  /**
   * Columns that lose no more than this share of their rows to each other's gaps stay as they are.
   */
  private static final double FEW_GAPS = 0.02;

  /**
   * Some columns' residuals on the same rows.
   *
   * @param frame those rows
   * @param rows the number of rows that have all the columns, each counted as often as it occurs
   * @param regression the fit on those rows, or one that stands for it
   * @param leverage each row's 1/(1 − h)
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Aligned(
      List<Residuals> columns,
      Frame frame,
      double rows,
      Regression regression,
      double[] leverage) {}

  private final Frame frame;
  private final int scores;
  private final boolean lean;
  private final Job job;
  private final boolean keeping;
  private final Regression whole;
  private final Map<Integer, Aligned> kept = new ConcurrentHashMap<>();

  /**
   * Keeps the first few scores of an ordered column. A {@code lean} regression has fewer products
   * of given columns, for searches that fit thousands.
   */
  public Conditioner(Frame asked, int scores, boolean lean, Job job) {
    this.job = job;
    Frame split = asked;
    for (int k = asked.given().size() - 1; k >= 0; k--) {
      if (!split.given().get(k).ordered() && split.given().get(k).levels() > REGRESSOR_LEVELS) {
        List<Variable> rest = new ArrayList<>(split.given());
        Variable finer = rest.remove(k);
        split =
            new Frame(
                    split.columns(),
                    split.group(),
                    split.strata(),
                    rest,
                    split.design(),
                    split.origin())
                .within(finer);
      }
    }
    this.frame = split;
    this.scores = scores;
    this.lean = lean;
    whole = new Regression(frame, lean, job);
    keeping = Memory.fits(2.0 * Double.BYTES * scores * frame.rows() * frame.columns().size());
  }

  /** The frame, whose rows may have been sorted again. */
  public Frame frame() {
    return frame;
  }

  /** Whether a column's residuals are kept, and serve as they are beside any other such column. */
  public boolean keeps(int j) {
    Variable column = frame.columns().get(j);
    return keeping
        && column.observed() >= (frame.given().isEmpty() ? 1 : 1 - FEW_GAPS / 2.001) * frame.rows();
  }

  /** What is left of a column on its own rows, with 0 in its gaps. */
  public Residuals column(int j) {
    return own(j).columns.get(0);
  }

  private Aligned own(int j) {
    return keeping ? kept.computeIfAbsent(j, this::fit) : fit(j);
  }

  private Aligned fit(int j) {
    Variable column = frame.columns().get(j);
    if (!column.hasGaps()) {
      return new Aligned(
          List.of(residuals(column, frame, whole)), frame, whole.rows(), whole, whole.weight());
    }
    int[] rows = Variable.complete(List.of(column));
    Aligned own = afresh(List.of(column), rows);
    int[] back = new int[frame.rows()];
    Arrays.fill(back, -1);
    IntStream.range(0, rows.length).forEach(k -> back[rows[k]] = k);
    return new Aligned(
        List.of(own.columns.get(0).select(back)),
        frame,
        own.rows,
        own.regression,
        Dots.select(own.leverage, back));
  }

  private Aligned afresh(List<Variable> columns, int[] rows) {
    Frame some = frame.of(columns, List.of()).select(rows);
    Regression regression = new Regression(some, lean, job);
    List<Residuals> left =
        some.columns().stream().map(column -> residuals(column, some, regression)).toList();
    return new Aligned(left, some, regression.rows(), regression, regression.weight());
  }

  private Residuals residuals(Variable column, Frame rows, Regression regression) {
    job.checkpoint();
    double[] mass = regression.mass();
    Binning steps =
        Binning.of(column.counts(mass), column.ordered(), Frame.mostCategories(0, false));
    int[] step = steps.steps(column.level());
    int[] starts = regression.starts();
    StratumScores inside =
        new StratumScores(
            ScoredColumn.of(steps), StratumCounts.ofRows(step, steps.steps(), starts, mass));
    Residuals left = Residuals.centred(steps, inside, step, starts, scores);
    boolean modelled = !rows.given().isEmpty() || column.surprises().length > 0;
    return modelled ? left.regressed(regression, step, column.surprises(), scores) : left;
  }

  /**
   * Some columns on the rows that they share. Without given columns they are scored there afresh.
   * With them, each keeps the regression on its own rows: the mean product of two residuals is 0 if
   * either has a mean of 0, whatever rows the other's gaps take away.
   */
  public Aligned align(int... chosen) {
    List<Variable> columns = Arrays.stream(chosen).mapToObj(frame.columns()::get).toList();
    int[] rows = columns.stream().anyMatch(Variable::hasGaps) ? Variable.complete(columns) : null;
    if (rows != null && frame.given().isEmpty()) {
      return afresh(columns, rows);
    }
    if (rows != null && rows.length < (1 - FEW_GAPS) * frame.rows()) {
      int[][] same = new int[chosen.length][];
      Arrays.fill(same, rows);
      return align(chosen, same);
    }
    List<Aligned> own = Arrays.stream(chosen).mapToObj(this::own).toList();
    double[] count = frame.design().count();
    double shared =
        rows == null
            ? whole.rows()
            : count == null ? rows.length : Dots.sum(Dots.select(count, rows));
    return new Aligned(
        own.stream().map(one -> one.columns.get(0)).toList(), frame, shared, whole, whole.weight());
  }

  /** The same with a regression on just those rows, from which other columns can be freed too. */
  public Aligned refit(int... chosen) {
    List<Variable> columns = Arrays.stream(chosen).mapToObj(frame.columns()::get).toList();
    return columns.stream().anyMatch(Variable::hasGaps)
        ? afresh(columns, Variable.complete(columns))
        : align(chosen);
  }

  /**
   * Each column on rows of its own, which are matched in turn, as a series is with another's past.
   */
  public Aligned align(int[] chosen, int[][] rows) {
    Frame some = frame.of(List.of(), List.of()).select(rows[0]);
    double[] mass = some.design().mass();
    List<Aligned> own = Arrays.stream(chosen).mapToObj(this::own).toList();
    List<Residuals> left =
        IntStream.range(0, chosen.length)
            .mapToObj(k -> own.get(k).columns.get(0).on(rows[k], mass))
            .toList();
    double[] count = some.design().count();
    // Neither column's regression may count for more, or their order would matter.
    double[] leverage = new double[some.rows()];
    for (int k = 0; k < chosen.length; k++) {
      Dots.add(leverage, 1.0 / chosen.length, Dots.select(own.get(k).leverage, rows[k]));
    }
    Regression largest =
        own.stream()
            .map(Aligned::regression)
            .max(Comparator.comparingInt(Regression::rank))
            .orElseThrow();
    return new Aligned(
        left, some, count == null ? some.rows() : Dots.sum(count), largest, leverage);
  }
}
