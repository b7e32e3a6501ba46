package org.jointdep.lab.timing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** How long a job took: NaN seconds if it was not run, and a lower bound if it was cut short. */
public record Timing(double seconds, boolean cutShort) {
  public static final Timing NOT_RUN = of(Double.NaN);

  public static Timing of(double seconds) {
    return new Timing(seconds, false);
  }

  /** The median of the later half of the runs; the earlier half are the warm-up. */
  public static Timing ofRuns(List<Double> runs) {
    return of(
        new Median()
            .evaluate(runs.stream().skip(runs.size() / 2).mapToDouble(run -> run).toArray()));
  }

  public boolean ran() {
    return !Double.isNaN(seconds);
  }

  public Timing per(int units) {
    return new Timing(seconds / units, cutShort);
  }

  /** Three significant digits. */
  public static String digits(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    if (!ran()) {
      return "not run";
    }
    String[] units = {"s", "ms", "µs", "ns"};
    int unit = 0;
    double value = seconds;
    for (; value < 1 && unit < units.length - 1; unit++) {
      value *= 1000;
    }
    return (cutShort ? "over " : "") + digits(value) + " " + units[unit];
  }
}
