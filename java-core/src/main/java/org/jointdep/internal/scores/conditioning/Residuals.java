package org.jointdep.internal.scores.conditioning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jspecify.annotations.Nullable;

/**
 * What strata, given columns and a series' past leave of a column's scores, row by row, made
 * orthonormal again in their order. A column that they determine has none. Threads may share one.
 */
public final class Residuals implements AdjustedColumn {
  private static final double VANISHED = 1e-8;

  /** Less than this of a first score is the broken line's own error, which columns would share. */
  private static final double EXPLAINED = 1e-3;

  private final Binning steps;
  private final ScoredColumn scored;
  private final List<double[]> scores = new ArrayList<>();
  private final List<double[]> tables = new ArrayList<>();

  private Residuals(Binning steps, ScoredColumn scored) {
    this.steps = steps;
    this.scored = scored;
  }

  /** The scores as functions of the steps, with no rows. */
  public static Residuals of(Binning steps, StratumScores column) {
    return centred(steps, column, new int[0], new int[column.strata() + 1], ScoredColumn.MOST);
  }

  /** Up to {@code most} scores of some rows, each centred in its stratum; 0 in a gap. */
  public static Residuals centred(
      Binning steps, StratumScores column, int[] step, int[] starts, int most) {
    Residuals left = new Residuals(steps, column.scored());
    for (double[] table : column.tables().subList(0, column.rank(most))) {
      double[] score = Dots.select(table, step);
      for (int s = 0; s < column.strata(); s++) {
        double mean = column.mean(table, s);
        for (int row = starts[s]; row < starts[s + 1]; row++) {
          score[row] -= step[row] < 0 ? 0 : mean;
        }
      }
      left.scores.add(score);
      left.tables.add(table);
    }
    return left;
  }

  /**
   * What a regression leaves of these scores, or of the surprises that stand for them. It uses up
   * the scores.
   */
  Residuals regressed(Regression regression, int[] step, double[][] surprises, int most) {
    double[][] raw = scores.toArray(new double[0][]);
    List<double[]> functions = tables;
    if (surprises.length > 0 && !scores.isEmpty()) {
      int count =
          scored.ordered()
              ? Math.min(surprises.length, Math.min(most, scored.rank()))
              : surprises.length;
      raw = Arrays.stream(surprises, 0, count).map(double[]::clone).toArray(double[][]::new);
      // Two categories may have changed places since their surprises were found.
      if (scored.ordered() && !steps.directed() && Dots.dot(raw[0], scores.get(0)) < 0) {
        Dots.scale(raw[0], -1);
      }
      functions =
          IntStream.range(0, count)
              .mapToObj(
                  k ->
                      scored.ordered()
                          ? scored.score(k)
                          : means(surprises[k], step, regression.mass()))
              .toList();
    }
    regression.residualize(raw);
    Residuals left = new Residuals(steps, scored);
    for (int k = 0; k < raw.length; k++) {
      boolean leading = k == 0 && scored.ordered();
      if (!left.add(
              raw[k], functions.get(k).clone(), regression.mass(), leading ? EXPLAINED : VANISHED)
          && leading) {
        break;
      }
    }
    return left;
  }

  /** A surprise's mean in each category, which stands for it as a function of them. */
  private double[] means(double[] surprise, int[] step, double @Nullable [] mass) {
    double[] means = new double[scored.steps()];
    for (int row = 0; row < step.length; row++) {
      means[step[row]] +=
          surprise[row] * (mass == null ? 1 : mass[row]) / scored.counts()[step[row]];
    }
    return means;
  }

  /** The scores of some rows, where −1 gives 0, as they are. */
  public Residuals select(int[] rows) {
    Residuals some = new Residuals(steps, scored);
    scores.forEach(score -> some.scores.add(Dots.select(score, rows)));
    some.tables.addAll(tables);
    return some;
  }

  /** The scores of some rows, centred and made orthonormal on them under their masses. */
  Residuals on(int[] rows, double @Nullable [] mass) {
    Residuals some = new Residuals(steps, scored);
    for (int k = 0; k < scores.size(); k++) {
      double[] score = Dots.select(scores.get(k), rows);
      double mean =
          mass == null ? Dots.sum(score) / rows.length : Dots.dot(score, mass) / Dots.sum(mass);
      for (int row = 0; row < score.length; row++) {
        score[row] -= mean;
      }
      if (!some.add(score, tables.get(k).clone(), mass, VANISHED) && k == 0 && scored.ordered()) {
        break;
      }
    }
    return some;
  }

  /** Adds what the earlier scores leave of another, unless its mean square is too small. */
  private boolean add(double[] score, double[] table, double @Nullable [] mass, double least) {
    double n = mass == null ? score.length : Dots.sum(mass);
    for (int k = 0; k < scores.size(); k++) {
      double along = Dots.dot(score, scores.get(k), mass) / n;
      Dots.add(score, -along, scores.get(k));
      Dots.add(table, -along, tables.get(k));
    }
    double left = Dots.dot(score, score, mass) / n;
    if (left > least) {
      Dots.scale(score, 1 / Math.sqrt(left));
      Dots.scale(table, 1 / Math.sqrt(left));
      scores.add(score);
      tables.add(table);
    }
    return left > least;
  }

  public Binning steps() {
    return steps;
  }

  @Override
  public ScoredColumn scored() {
    return scored;
  }

  public int rank() {
    return scores.size();
  }

  @Override
  public int rank(int k) {
    return scored.ordered() ? Math.min(k, rank()) : rank();
  }

  /** Each residual score in each row. */
  public List<double[]> scores() {
    return scores;
  }

  /** The kth residual score in each row. Nobody may change the array. */
  public double[] score(int k) {
    return scores.get(k);
  }

  @Override
  public double[] function(double[] direction) {
    return AdjustedColumn.combine(direction, tables);
  }
}
