package org.jointdep.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds each label of a network a place that covers no node, no other label and few links. */
final class LabelRoom {
  /** A rectangle, by its centre and half its sides. */
  record Box(double x, double y, double halfWidth, double halfHeight) {
    boolean meets(Box other) {
      return Math.abs(x - other.x) < halfWidth + other.halfWidth
          && Math.abs(y - other.y) < halfHeight + other.halfHeight;
    }

    /** Whether the segment x, y, x, y passes through it, by the separating axes. */
    boolean crossedBy(double[] line) {
      double dx = (line[2] - line[0]) / 2;
      double dy = (line[3] - line[1]) / 2;
      return meets(new Box(line[0] + dx, line[1] + dy, Math.abs(dx), Math.abs(dy)))
          && Math.abs(dx * (y - line[1]) - dy * (x - line[0]))
              < halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx);
    }
  }

  private final List<Box> taken;
  private final List<double[]> links;

  LabelRoom(List<Box> nodes, List<double[]> links) {
    taken = new ArrayList<>(nodes);
    this.links = links;
  }

  /** The eight places around a node. */
  static List<Box> around(Box node, double halfWidth, double halfHeight) {
    List<Box> places = new ArrayList<>();
    for (int[] way :
        new int[][] {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}) {
      double across = way[1] == 0 ? node.halfWidth + 2 : 1;
      places.add(
          new Box(
              node.x + way[0] * (halfWidth + across),
              node.y + way[1] * (halfHeight + node.halfHeight + 0.5),
              halfWidth,
              halfHeight));
    }
    return places;
  }

  /** Takes the first free place of those that cover the fewest links, or none if none is free. */
  @Nullable Box take(List<Box> places) {
    Box best = null;
    long fewest = Long.MAX_VALUE;
    for (Box place : places) {
      if (fewest > 0 && taken.stream().noneMatch(place::meets)) {
        long covered = links.stream().filter(place::crossedBy).count();
        best = covered < fewest ? place : best;
        fewest = Math.min(covered, fewest);
      }
    }
    if (best != null) {
      taken.add(best);
    }
    return best;
  }
}
