package org.jointdep.internal.study;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.design.Frame;

/**
 * Roughly how many seconds a job takes on one core of about 3 GHz. It serves only to announce a
 * long run, so changing it changes no result.
 */
final class CostModel {
  private CostModel() {}

  /** The pairs, and so many shuffled copies of them. */
  static double test(Frame frame, int shuffles) {
    Collection<Long> sizes =
        Arrays.stream(frame.group())
            .boxed()
            .collect(Collectors.groupingBy(g -> g, Collectors.counting()))
            .values();
    double d = frame.group().length;
    double inside = sizes.stream().mapToDouble(size -> size * (size - 1) / 2.0).sum();
    double pairs = d * (d - 1) / 2 - inside;
    boolean gaps = frame.columns().stream().anyMatch(Variable::hasGaps);
    double perRow =
        !frame.exchangeable() ? 6e-8 * (1 + 2 * frame.design().lags()) : gaps ? 3e-8 : 6e-9;
    double triples = d <= 30 ? 1e-9 * frame.rows() * d * d * d / 6 : 0;
    double once = pairs * ((gaps ? 5e-5 : 5e-6) + perRow * frame.rows()) + triples;
    return once * (1 + shuffles)
        + 1e-9 * frame.rows() * Math.min(inside, d * frame.rows())
        + 5e-7 * frame.rows() * d * frame.given().size();
  }

  /** The search for direct links. */
  static double network(int related, int rows) {
    return related * (5e-4 + 1.5e-6 * rows);
  }
}
