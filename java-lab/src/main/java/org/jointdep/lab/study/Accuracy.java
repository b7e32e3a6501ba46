package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.summary;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jointdep.IndexResult;
import org.jointdep.JointDep;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Table;

/** How calibrated indices of simulated samples lie about the truth. */
record Accuracy(
    double truth, double mean, double median, double deviation, double coverage, double width) {
  /** With this many blocks, or 0 for the default. */
  static Accuracy of(Simulation simulation, int blocks, double truth) {
    List<IndexResult> results =
        simulation.run((data, options) -> JointDep.aukIndex(data, options.withBlocks(blocks)));
    double[] estimates = results.stream().mapToDouble(IndexResult::calibrated).toArray();
    return new Accuracy(
        truth,
        StatUtils.mean(estimates),
        StatUtils.percentile(estimates, 50),
        Math.sqrt(StatUtils.variance(estimates)),
        percent(results, r -> r.interval().low() <= truth && truth <= r.interval().high()),
        summary(results, r -> r.interval().high() - r.interval().low()).getMean());
  }

  /** A table with the given columns, followed by those of {@link #addTo}. */
  static Table table(String heading, String... first) {
    Stream<String> own = Stream.of("Truth", "Median", "SD", "Coverage, %", "Mean width");
    return new Table(heading, Stream.concat(Stream.of(first), own).toArray(String[]::new));
  }

  void addTo(Table table, boolean passed, Object... first) {
    Stream<String> own =
        Stream.of(
            fixed(truth, 3),
            fixed(median, 3),
            fixed(deviation, 3),
            fixed(coverage, 1),
            fixed(width, 3));
    table.add(Mark.of(passed), Stream.concat(Stream.of(first), own).toArray());
  }
}
