package org.jointdep.internal.scores.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Puts related columns side by side: average linkage on the strengths of related pairs, by the
 * nearest-neighbour chain in d² steps. Two clusters join at their most related ends.
 */
public final class ColumnOrder {
  private final PairTable table;
  private final float[][] link;
  private final List<List<Integer>> members = new ArrayList<>();

  private ColumnOrder(PairTable table) {
    this.table = table;
    int d = table.layout().columns();
    link = new float[d][d];
    for (int i = 0; i < d; i++) {
      members.add(new ArrayList<>(List.of(i)));
      for (int j = 0; j < i; j++) {
        link[i][j] = strength(i, j);
        link[j][i] = link[i][j];
      }
    }
  }

  /** The columns of a ranked table. With outcomes, those come first and then their best links. */
  public static List<Integer> of(PairTable table) {
    if (!table.layout().crossed()) {
      return new ColumnOrder(table).clustered();
    }
    Set<Integer> order = new LinkedHashSet<>();
    IntStream.of(table.layout().leading()).forEach(order::add);
    for (int rank = 0; rank < table.size(); rank++) {
      order.add(table.first(table.slot(rank)));
      order.add(table.second(table.slot(rank)));
    }
    return List.copyOf(order);
  }

  private List<Integer> clustered() {
    for (int start = 0; start < link.length; start++) {
      Deque<Integer> chain = new ArrayDeque<>(List.of(start));
      while (!chain.isEmpty()) {
        int last = chain.pop();
        int before = chain.isEmpty() ? last : chain.getFirst();
        int nearest = before;
        for (int j = 0; j < link.length; j++) {
          nearest = link[last][j] > link[last][nearest] ? j : nearest;
        }
        if (nearest != before) {
          chain.push(last);
          chain.push(nearest);
        } else if (before != last) {
          join(chain.pop(), last);
          if (chain.isEmpty()) {
            chain.push(before);
          }
        }
      }
    }
    return members.stream()
        .sorted(Comparator.comparingInt(cluster -> -cluster.size()))
        .flatMap(List::stream)
        .toList();
  }

  /** The cluster that goes is left with no links. */
  private void join(int kept, int gone) {
    List<Integer> one = members.get(kept);
    List<Integer> other = members.get(gone);
    float share = (float) one.size() / (one.size() + other.size());
    for (int j = 0; j < link.length; j++) {
      link[kept][j] =
          j == kept || j == gone ? 0 : share * link[kept][j] + (1 - share) * link[gone][j];
      link[j][kept] = link[kept][j];
      link[gone][j] = 0;
      link[j][gone] = 0;
    }
    int best = 0;
    float strongest = -1;
    for (int flips = 0; flips < 4; flips++) {
      float ends =
          strength(
              one.get(flips / 2 == 0 ? one.size() - 1 : 0),
              other.get(flips % 2 == 0 ? 0 : other.size() - 1));
      if (ends > strongest) {
        strongest = ends;
        best = flips;
      }
    }
    if (best / 2 == 1) {
      Collections.reverse(one);
    }
    if (best % 2 == 1) {
      Collections.reverse(other);
    }
    one.addAll(other);
    other.clear();
  }

  private float strength(int i, int j) {
    int slot = table.slot(i, j);
    return table.get(PairTable.Measure.ADJUSTED, slot) <= PairTable.ALPHA
        ? (float) table.get(PairTable.Measure.STRENGTH, slot)
        : 0;
  }
}
