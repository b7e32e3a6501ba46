package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.sample.CutNormal.Cut.BINARY;
import static org.jointdep.lab.sample.CutNormal.Cut.CONTINUOUS;
import static org.jointdep.lab.sample.CutNormal.Cut.COUNT;
import static org.jointdep.lab.sample.CutNormal.Cut.FIVE;
import static org.jointdep.lab.sample.CutNormal.Cut.HALVES;
import static org.jointdep.lab.sample.CutNormal.Cut.QUARTERS;
import static org.jointdep.lab.sample.CutNormal.Cut.RARE;
import static org.jointdep.lab.sample.CutNormal.Cut.WHOLES;
import static org.jointdep.lab.sample.CutNormal.Pattern.ALL;
import static org.jointdep.lab.sample.CutNormal.Pattern.CHAIN;
import static org.jointdep.lab.sample.CutNormal.Pattern.PAIR;
import static org.jointdep.lab.sample.CutNormal.Pattern.TWO_GROUPS;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.CutNormal;
import org.jointdep.lab.sample.CutNormal.Cut;
import org.jointdep.lab.sample.CutNormal.Pattern;

/** How well the calibrated index of coarse columns recovers that of the uncut variables. */
final class TiesStudy {
  private static final double MOST_BIAS = 0.03;
  private static final double MOST_WHEN_INDEPENDENT = 0.1;
  private static final int LEAST_COVERAGE = 91;
  private static final int LONG = 6_000;
  private static final List<Cut> MIXED = List.of(CONTINUOUS, HALVES, COUNT, FIVE, BINARY);

  private record Case(int n, CutNormal law) {
    Case(int n, Pattern pattern, double rho, List<Cut> cuts) {
      this(n, new CutNormal(pattern, rho, cuts));
    }
  }

  private TiesStudy() {}

  static Page run(double scale) {
    int samples = scaled(400, scale);
    int fewer = scaled(100, scale);
    Table whole = table("All rows together");
    Table halved = table("Twice the rows, in two blocks");
    for (Case next : cases()) {
      add(whole, next.law, next.n, 1, samples);
      add(halved, next.law, 2 * next.n, 2, samples);
    }
    Table blocked = table("Long tables in their default blocks, " + count(fewer) + " samples");
    for (CutNormal law :
        List.of(
            new CutNormal(ALL, 0, times(2, RARE)),
            new CutNormal(ALL, 0.5, times(6, BINARY)),
            new CutNormal(ALL, 0.99, times(3, WHOLES)),
            new CutNormal(PAIR, 0.9, pairWith(1, BINARY)),
            new CutNormal(PAIR, 0.9, pairWith(4, RARE)),
            new CutNormal(CHAIN, 0.7, MIXED))) {
      add(blocked, law, LONG, 0, fewer);
    }
    String method =
        """
        Standard normals are cut into coarse columns: `five-level` at ±0.4 and ±1.2, `binary` at 0.6 and `rare` at 1.3;
        `quarters`, `halves` and `wholes` are rounded to those, and `count` is ⌊exp(0.8 z)⌋. In a `chain`, columns k apart
        have correlation ρᵏ; correlations that are not named are 0. The truth is ρ where all correlations are ρ, and
        otherwise the median index of the same samples before they were cut. A case has %s samples unless its heading
        says otherwise, analysed at the default seed, with 95%% intervals.
        """
            .formatted(count(samples));
    return new Page("The calibrated index of tied data", method, whole, halved, blocked);
  }

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (Cut cut : List.of(FIVE, BINARY)) {
      for (double rho : new double[] {0, 0.3, 0.6, 0.9}) {
        cases.add(new Case(150, ALL, rho, times(3, cut)));
      }
    }
    for (double rho : new double[] {0, 0.2, 0.5}) {
      cases.add(new Case(150, ALL, rho, times(6, BINARY)));
    }
    cases.add(new Case(189, ALL, 0, times(2, RARE)));
    for (Cut cut : List.of(QUARTERS, HALVES, WHOLES)) {
      cases.add(new Case(200, ALL, 0.99, times(3, cut)));
    }
    for (int others : new int[] {1, 4}) {
      for (Cut cut : List.of(FIVE, BINARY, RARE)) {
        cases.add(new Case(200, PAIR, 0.9, pairWith(others, cut)));
      }
    }
    cases.add(new Case(200, PAIR, 0.8, times(4, FIVE)));
    cases.add(new Case(200, CHAIN, 0.7, MIXED));
    cases.add(new Case(200, CHAIN, -0.5, List.of(BINARY, CONTINUOUS, COUNT)));
    cases.add(new Case(200, TWO_GROUPS, 0.8, MIXED));
    return cases;
  }

  private static List<Cut> times(int d, Cut cut) {
    return Collections.nCopies(d, cut);
  }

  private static List<Cut> pairWith(int others, Cut cut) {
    List<Cut> cuts = new ArrayList<>(times(2, CONTINUOUS));
    cuts.addAll(times(others, cut));
    return cuts;
  }

  private static Table table(String heading) {
    return Accuracy.table(heading, "Correlations", "Columns", "n");
  }

  private static void add(Table table, CutNormal law, int n, int blocks, int samples) {
    String label = law.correlations() + ", " + law.columns();
    double truth =
        law.pattern() == ALL
            ? law.rho()
            : Accuracy.of(new Simulation(label, law.uncut(), n, samples), blocks, 0).median();
    Accuracy found = Accuracy.of(new Simulation(label, law.cut(), n, samples), blocks, truth);
    boolean near =
        Math.abs(found.median() - truth) <= (truth == 0 ? MOST_WHEN_INDEPENDENT : MOST_BIAS);
    found.addTo(
        table, near && found.coverage() >= LEAST_COVERAGE, law.correlations(), law.columns(), n);
  }
}
