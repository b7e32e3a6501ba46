package org.jointdep.internal.scores.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.ScoredColumn;
import org.jointdep.internal.scores.column.Variable;
import org.jspecify.annotations.Nullable;

/** The frame between clusters: one row for each, which holds its mean scores. */
public final class ClusterMeans {
  private final Frame frame;
  private final Variable cluster;
  private final double @Nullable [] mass;

  private ClusterMeans(Frame frame, Variable cluster) {
    this.frame = frame;
    this.cluster = cluster;
    mass = frame.design().mass();
  }

  /**
   * An unordered column, and the strata, give a cluster's commonest category. It keeps its mean
   * weight.
   */
  public static Frame of(Frame frame, Variable cluster) {
    ClusterMeans means = new ClusterMeans(frame, cluster);
    int[] origin = new int[cluster.levels()];
    IntStream.range(0, frame.rows())
        .forEach(row -> origin[cluster.level()[row]] = frame.origin()[row]);
    double[] weight = null;
    if (frame.design().weight() != null) {
      double[] total = cluster.counts(means.mass);
      double[] rows = cluster.counts(frame.design().count());
      weight = IntStream.range(0, origin.length).mapToDouble(g -> total[g] / rows[g]).toArray();
    }
    return new Frame(
        frame.columns().stream().map(means::summary).toList(),
        frame.group(),
        means.commonest(frame.strata()).compact(),
        frame.given().stream().map(means::summary).toList(),
        new SamplingDesign(weight, null, null, null, 0),
        origin);
  }

  private Variable summary(Variable column) {
    Variable commonest = commonest(column);
    Binning steps = Binning.of(column.counts(mass), true, 0);
    if (!column.ordered() || !column.variesInside(cluster) || steps.steps() < 2) {
      return commonest;
    }
    double[] score = Dots.select(ScoredColumn.of(steps).score(0), steps.steps(column.level()));
    double[] present = new double[frame.rows()];
    Arrays.setAll(present, row -> column.level()[row] < 0 ? 0 : mass == null ? 1 : mass[row]);
    Dots.multiply(score, present, score, score.length);
    double[] mean = cluster.counts(score);
    double[] total = cluster.counts(present);
    // Means that differ only by rounding must tie.
    Arrays.setAll(mean, g -> Math.rint(mean[g] / total[g] * 1e9));
    return Variable.ranking(mean, true);
  }

  /** Each cluster's commonest level, or a gap if it has none or two are as common. */
  private Variable commonest(Variable column) {
    Variable cells = cluster.crossed(column);
    double[] size = cells.counts(mass);
    int[] level = new int[cluster.levels()];
    double[] most = new double[level.length];
    Arrays.fill(level, Variable.GAP);
    boolean[] tied = new boolean[level.length];
    for (int row = 0; row < frame.rows(); row++) {
      int g = cluster.level()[row];
      double own = column.level()[row] < 0 ? 0 : size[cells.level()[row]];
      if (own > most[g]) {
        most[g] = own;
        level[g] = column.level()[row];
        tied[g] = false;
      }
      tied[g] |= own > 0 && own == most[g] && column.level()[row] != level[g];
    }
    // A condition may have no gaps, so there the first of equals stands.
    boolean analysed = frame.columns().contains(column);
    IntStream.range(0, level.length)
        .filter(g -> tied[g] && analysed)
        .forEach(g -> level[g] = Variable.GAP);
    return column.withRows(level);
  }
}
