package org.jointdep.internal.scores.map;

import java.util.Locale;
import java.util.stream.IntStream;
import org.jointdep.InputException;

/** Which pairs a map has: all, or those that cross from the outcomes to the other columns. */
public final class PairLayout {
  public static final int MOST_COLUMNS = 3000;

  private static final long MOST_PAIRS = MOST_COLUMNS * (MOST_COLUMNS - 1L) / 2;

  private final boolean[] outcome;
  private final int[] outcomes;
  private final int[] others;

  /** A column's place among the outcomes, or among the others. */
  private final int[] place;

  /** With no outcome marked, every pair counts. */
  public PairLayout(boolean[] outcome) {
    this.outcome = outcome;
    outcomes = IntStream.range(0, outcome.length).filter(j -> outcome[j]).toArray();
    others = IntStream.range(0, outcome.length).filter(j -> !outcome[j]).toArray();
    check(outcomes.length, others.length);
    place = new int[outcome.length];
    IntStream.range(0, outcomes.length).forEach(k -> place[outcomes[k]] = k);
    IntStream.range(0, others.length).forEach(k -> place[others[k]] = k);
  }

  /** Refuses a map that is too large. */
  public static void check(int outcomes, int others) {
    long pairs = pairs(outcomes, others);
    if (pairs > MOST_PAIRS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The map takes at most %,d columns, or %,d pairs, but these %,d columns make %,d"
                  + " pairs. Choose fewer columns, or name an outcome as y.",
              MOST_COLUMNS,
              MOST_PAIRS,
              outcomes + others,
              pairs));
    }
  }

  public int columns() {
    return outcome.length;
  }

  public boolean crossed() {
    return outcomes.length > 0;
  }

  public boolean isOutcome(int column) {
    return outcome[column];
  }

  public int pairs() {
    return (int) pairs(outcomes.length, others.length);
  }

  /** Whether the map has this pair. */
  public boolean has(int one, int other) {
    return crossed() ? outcome[one] != outcome[other] : one != other;
  }

  /** A pair's number, from 0, whichever column comes first. */
  int slot(int one, int other) {
    if (crossed()) {
      return outcome[one]
          ? place[one] * others.length + place[other]
          : place[other] * others.length + place[one];
    }
    int low = Math.min(one, other);
    return low * (2 * columns() - low - 1) / 2 + Math.abs(one - other) - 1;
  }

  /** The outcomes, or with none every column. */
  int[] leading() {
    return crossed() ? outcomes : others;
  }

  private static long pairs(long outcomes, long others) {
    return outcomes > 0 ? outcomes * others : others * (others - 1) / 2;
  }
}
