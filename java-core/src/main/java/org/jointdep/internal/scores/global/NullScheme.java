package org.jointdep.internal.scores.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jointdep.internal.scores.column.Variable;

/**
 * How rows may move under the null hypothesis. A group's columns move together, inside strata, and
 * only among the rows where the group has a value, so a lone column's gaps stay where they are. The
 * largest group stays put, gaps and all. Without groups each column is its own, and without strata
 * there is one.
 */
final class NullScheme {
  private final List<Variable> columns;
  private final List<Mover> movers = new ArrayList<>();

  /** A group, the rows that it moves among, and where each stratum ends in that list. */
  private static final class Mover {
    final int[] columns;
    final int[] rows;
    final int[] ends;

    Mover(int[] columns, int[][] levels, int[] starts) {
      this.columns = columns;
      this.ends = new int[starts.length - 1];
      int[] found = new int[levels[0].length];
      int count = 0;
      for (int stratum = 0; stratum < ends.length; stratum++) {
        for (int row = starts[stratum]; row < starts[stratum + 1]; row++) {
          int gaps = -1;
          for (int column : columns) {
            gaps &= levels[column][row];
          }
          found[count] = row;
          count += gaps < 0 ? 0 : 1;
        }
        ends[stratum] = count;
      }
      this.rows = Arrays.copyOf(found, count);
    }
  }

  /** Stratum s has the rows from {@code starts[s]} to below {@code starts[s + 1]}. */
  NullScheme(List<Variable> columns, int[] group, int[] starts) {
    this.columns = columns;
    int[][] levels = columns.stream().map(Variable::level).toArray(int[][]::new);
    IntStream.range(0, group.length)
        .boxed()
        .collect(Collectors.groupingBy(column -> group[column]))
        .values()
        .forEach(
            members ->
                movers.add(new Mover(members.stream().mapToInt(j -> j).toArray(), levels, starts)));
    // Of equal groups the fullest stays, since the others' gaps may depend on its values.
    movers.sort(
        Comparator.comparingInt((Mover mover) -> -mover.columns.length)
            .thenComparingInt(mover -> -mover.rows.length)
            .thenComparingInt(mover -> mover.columns[0]));
    movers.remove(0);
  }

  /** A fresh shuffle of the columns. */
  List<Variable> shuffle(UniformRandomProvider random) {
    List<Variable> copy = new ArrayList<>(columns);
    for (Mover mover : movers) {
      int[] source = mover.rows.clone();
      int start = 0;
      for (int end : mover.ends) {
        for (int k = end - 1; k > start; k--) {
          int other = start + random.nextInt(k - start + 1);
          int row = source[k];
          source[k] = source[other];
          source[other] = row;
        }
        start = end;
      }
      for (int column : mover.columns) {
        Variable own = columns.get(column);
        int[] into = own.level().clone();
        for (int k = 0; k < source.length; k++) {
          into[mover.rows[k]] = own.level()[source[k]];
        }
        copy.set(column, own.withRows(into));
      }
    }
    return copy;
  }
}
