package org.jointdep.internal.scores.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jointdep.internal.scores.algebra.RadixOrder;
import org.jointdep.internal.scores.column.Variable;

/**
 * The places of rows in time.
 *
 * @param place each row's place, as {@link SamplingDesign} has it
 * @param step the usual distance between two times, in their own unit
 * @param even whether the times are evenly spaced, but for a few holes; if not, they give an order
 * @param repeated a row whose time occurs twice in its series, or −1
 */
@SuppressWarnings("ArrayRecordComponent")
public record TimeGrid(int[] place, double step, boolean even, int repeated) {
  /** Months are from 28 to 31 days long, and pass for even. */
  private static final double SLACK = 0.12;

  /** With more holes, as working days have at weekends, few lags would be left. */
  private static final double MOST_HOLES = 0.1;

  /** Places the rows, given each one's time and series. Neither has gaps. */
  public static TimeGrid of(double[] time, Variable series) {
    Variable ranks = Variable.ranking(time, true);
    double[] distinct = new double[ranks.levels()];
    for (int row = 0; row < time.length; row++) {
      distinct[ranks.level()[row]] = time[row];
    }
    double[] gaps =
        IntStream.range(1, distinct.length)
            .mapToDouble(k -> distinct[k] - distinct[k - 1])
            .sorted()
            .toArray();
    double step = gaps.length == 0 ? 1 : gaps[(gaps.length - 1) / 2];
    double[] holes = Arrays.stream(gaps).filter(gap -> Math.abs(gap / step - 1) > SLACK).toArray();
    boolean even =
        holes.length <= MOST_HOLES * gaps.length
            && Arrays.stream(holes).allMatch(gap -> gap > 1.75 * step);
    int[] place = new int[time.length];
    int repeated = -1;
    int last = -1;
    for (int row : series.sort(RadixOrder.rising(time))) {
      boolean same = last >= 0 && series.level()[row] == series.level()[last];
      repeated = same && time[row] == time[last] && repeated < 0 ? row : repeated;
      boolean next = same && (!even || time[row] - time[last] < 1.5 * step);
      place[row] = last < 0 ? 0 : place[last] + (next ? 1 : 2);
      last = row;
    }
    return new TimeGrid(place, step, even, repeated);
  }

  /** For each row, the row one step earlier, or −1. */
  public static int[] previous(int[] place) {
    int[] rowAt = new int[Arrays.stream(place).max().orElse(0) + 2];
    Arrays.fill(rowAt, -1);
    for (int row = 0; row < place.length; row++) {
      rowAt[place[row] + 1] = row;
    }
    return Variable.lookUp(rowAt, place);
  }
}
