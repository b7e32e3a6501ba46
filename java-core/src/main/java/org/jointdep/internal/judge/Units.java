package org.jointdep.internal.judge;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The words beside the numbers of labels, which must agree before the numbers can be compared. */
final class Units {
  /** The unit of a label such as "none", which fits every other. */
  static final String ANY = "*";

  private static final Map<String, Double> MINUTES =
      Map.of(
          "min", 1.0, "minute", 1.0, "hr", 60.0, "hour", 60.0, "day", 1440.0, "week", 10_080.0,
          "month", 43_830.0, "yr", 525_960.0, "year", 525_960.0);

  private Units() {}

  /** Drops blanks, plurals and the "old" of an age. */
  static String tidy(String words) {
    StringBuilder unit = new StringBuilder();
    for (String word : words.strip().split(" ", -1)) {
      boolean plural = word.length() > 2 && word.endsWith("s");
      unit.append(word.equals("old") ? "" : plural ? word.substring(0, word.length() - 1) : word);
    }
    return unit.toString();
  }

  /** How many of one unit make the other, as in "6 months to 1 year", or NaN. */
  static double ratio(String from, String to) {
    if (from.isEmpty() || to.startsWith(from)) {
      return 1;
    }
    return MINUTES.getOrDefault(from, Double.NaN) / MINUTES.getOrDefault(to, Double.NaN);
  }

  /** The spans with lengths of time converted, or none if their units differ otherwise. */
  static List<NumberRange> inOneUnit(List<NumberRange> spans) {
    // A bare limit or zero may stand among labels that name their unit; a bare 5 may not.
    Set<String> units =
        spans.stream()
            .filter(span -> !span.unit().isEmpty() || (span.isPoint() && span.low() != 0))
            .map(NumberRange::unit)
            .filter(unit -> !unit.equals(ANY))
            .collect(Collectors.toSet());
    if (units.size() <= 1) {
      return spans;
    }
    if (units.size() == 2 && units.contains("") && spans.stream().anyMatch(s -> !s.isPoint())) {
      boolean pointsBare =
          spans.stream().allMatch(s -> !s.isPoint() || s.unit().isEmpty() || s.unit().equals(ANY));
      return pointsBare ? spans : List.of();
    }
    if (!MINUTES.keySet().containsAll(units)
        || spans.stream().anyMatch(span -> span.unit().isEmpty() && span.high() != 0)) {
      return List.of();
    }
    return spans.stream().map(Units::inMinutes).toList();
  }

  private static NumberRange inMinutes(NumberRange span) {
    double minutes = MINUTES.getOrDefault(span.unit(), 1.0);
    return new NumberRange(span.low() * minutes, span.high() * minutes, span.open(), "minute");
  }
}
