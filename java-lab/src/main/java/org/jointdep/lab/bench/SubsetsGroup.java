package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.atMost;
import static org.jointdep.lab.page.Table.count;

import java.util.Arrays;
import java.util.List;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.sample.Draws;
import org.jointdep.lab.sample.Scale;
import org.jointdep.lab.timing.Timing;

/** All pairs and triples of a wide table. */
final class SubsetsGroup {
  private static final int LINKED = 5;
  private static final int INDEPENDENT = 25;
  private static final double WINDOW = 3;

  private SubsetsGroup() {}

  static Page run(Bench bench) {
    Comparisons rows = new Comparisons();
    int d = LINKED + (int) Math.ceil(INDEPENDENT * bench.scale());
    int pairsAndTriples = (d + 1) * d * (d - 1) / 6;
    for (Scale kind : List.of(Scale.CONTINUOUS, Scale.FIVE_LEVEL)) {
      double[][] x =
          kind.law(LINKED, 0.3)
              .beside(kind.law(d - LINKED, 0))
              .sample(bench.rows(500), new Draws("subsets", 0));
      Timing three = bench.time(Work.ANALYZE, Arrays.copyOf(x, 3), WINDOW);
      Data data = Data.ofColumns(x);
      rows.add(
          "All " + count(pairsAndTriples) + " pairs and triples, " + shape(x) + ", " + kind.label(),
          bench.watch(WINDOW).time(() -> JointDep.aukSubsets(data)),
          "`analyze` of three columns",
          three,
          kind == Scale.CONTINUOUS ? atMost(100) : NONE,
          NONE);
    }
    String method =
        """
        Five of the columns have correlations of 0.3 and the rest are independent. Every sub-vector gets its calibrated
        index, interval and p-value.
        """;
    return new Page("Sub-vectors", method, rows.table());
  }
}
