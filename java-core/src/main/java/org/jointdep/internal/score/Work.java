package org.jointdep.internal.score;

/**
 * The test's cost in steps, each about one cycle of a processor. It depends on the table's shape
 * alone, so the choice between shuffles and the formula is the same on every machine.
 *
 * @param once the steps to the formula's p-value
 * @param shuffle the steps for each shuffled copy
 */
public record Work(double once, double shuffle) {
  /** About a second. Past it the p-value comes from the formula. */
  private static final double MOST_SHUFFLING = 3e9;

  private static final double STEPS_A_SECOND = 3e9;

  static Work of(Layout layout) {
    double n = (double) layout.rows;
    double shuffle = 15 * n * layout.columns();
    double laws = 0;
    for (int i = 0; i < layout.columns(); i++) {
      for (int j = 0; j < i; j++) {
        Basis a = layout.bases[i];
        Basis b = layout.bases[j];
        boolean gaps = layout.hasGaps(i) || layout.hasGaps(j);
        double products = (double) a.width * b.width;
        double law = 2000;
        if (gaps || layout.strata > 1) {
          double covariances = a.ordered && b.ordered ? 15 * products : products * products / 4;
          law += 20 * n + 500 * products + layout.strata * (500 + 10 * products);
          law +=
              layout.strata > 1 ? Math.min(layout.strata * covariances, 1000 * n + covariances) : 0;
        }
        if (layout.group[i] == layout.group[j]) {
          laws += 3 * Math.min(n, n * n / layout.columns()) + (layout.strata > 1 ? law : 0);
          continue;
        }
        double cells = (double) a.levels * b.levels;
        double rows = Math.min(10 * n, 3 * n + 10 * cells);
        shuffle += rows + 50 * Math.min(a.levels, b.levels) + 10 * products + 1500;
        shuffle += gaps ? law : 0;
        laws += gaps ? 0 : law;
      }
    }
    for (Term term : layout.terms) {
      shuffle += n * (term.gaps ? 6 * term.factors() : 1.5) + 60.0 * layout.strata + 100;
      laws += 6 * n * (term.plain() ? 0 : term.factors());
    }
    return new Work(shuffle + laws, shuffle);
  }

  /** Whether that many shuffles are within the fixed allowance. */
  public boolean allows(int shuffles) {
    return shuffles * shuffle <= MOST_SHUFFLING;
  }

  /** The time on one core of about 3 GHz. */
  public double seconds(int shuffles) {
    return (once + shuffles * shuffle) / STEPS_A_SECOND;
  }
}
