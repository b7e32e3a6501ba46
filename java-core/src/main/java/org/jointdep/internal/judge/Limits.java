package org.jointdep.internal.judge;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.jointdep.internal.judge.Wording.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jointdep.internal.describe.NoticeCode;

/**
 * Orders measurements of which some are only known to lie beyond a limit. All that may lie below
 * the highest lower limit tie, and likewise at the top, so no order is claimed that is not known.
 */
final class Limits {
  private Limits() {}

  /** Each span's value, a limit's being just beyond it, or none if the limits cross. */
  static double[] places(List<NumberRange> spans, List<String> labels, List<Remark> remarks) {
    double[] place = spans.stream().mapToDouble(NumberRange::low).toArray();
    double floor = tie(spans, labels, -1, place, remarks);
    double ceiling = tie(spans, labels, 1, place, remarks);
    return floor < ceiling ? place : new double[0];
  }

  /** Whether labels such as 100+ and 500+ are the floors of classes, not limits of measurement. */
  static boolean areSteps(List<NumberRange> spans, List<String> keys) {
    double[] floors =
        spans.stream().filter(s -> !s.isPoint()).mapToDouble(NumberRange::low).sorted().toArray();
    return floors.length > 1
        && floors.length == keys.stream().filter(key -> key.endsWith("+")).count()
        && spans.stream()
            .allMatch(s -> s.isPoint() ? s.low() <= floors[0] : s.high() == POSITIVE_INFINITY);
  }

  /** Ties one end, the lower for a side of −1, and returns where. */
  private static double tie(
      List<NumberRange> spans,
      List<String> labels,
      int side,
      double[] place,
      List<Remark> remarks) {
    double beyond = side < 0 ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
    List<Integer> limits = new ArrayList<>();
    for (int k = 0; k < place.length; k++) {
      NumberRange span = spans.get(k);
      if ((side < 0 ? span.low() : span.high()) == beyond) {
        limits.add(k);
      }
    }
    if (limits.isEmpty()) {
      return beyond;
    }
    limits.sort(
        Comparator.comparingDouble((Integer k) -> side * edge(spans.get(k), side))
            .thenComparing(labels::get));
    double edge = edge(spans.get(limits.get(0)), side);
    boolean uncertain = limits.stream().anyMatch(k -> edge(spans.get(k), side) != edge);
    for (int k = 0; k < place.length; k++) {
      if (spans.get(k).isPoint() && side * place[k] >= side * edge) {
        uncertain |= place[k] != edge;
        place[k] = edge;
      }
    }
    limits.forEach(k -> place[k] = edge);
    String limit = quote(labels.get(limits.get(0)));
    String where = side < 0 ? "below" : "above";
    remarks.add(
        uncertain
            ? Remark.warning(
                NoticeCode.DETECTION_LIMIT,
                "The order of the values " + where + " the limit " + limit + " in",
                " is uncertain, so they all tie, measured or not. That can weaken a finding.")
            : Remark.note(
                "Read " + limit + " in", " as a tie " + where + " every measured value."));
    return edge;
  }

  private static double edge(NumberRange limit, int side) {
    double value = side < 0 ? limit.high() : limit.low();
    return !limit.open() ? value : side < 0 ? Math.nextDown(value) : Math.nextUp(value);
  }
}
