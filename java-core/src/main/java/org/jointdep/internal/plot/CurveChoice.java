package org.jointdep.internal.plot;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.Verdict;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.TableFields;

/** Picks the Kendall curves to show when there are too many for a page. */
public final class CurveChoice {
  private static final int MOST = 16;

  /** Areas between a curve and its band's nearer edge, and between it and the band's middle. */
  private record Departure(int row, double outside, double offCentre) {}

  private CurveChoice() {}

  /** The fields of Kendall curves with the chosen curves alone, and a tally of all verdicts. */
  public static Fields of(Fields result) {
    Fields curves = result.members("curves");
    List<String> signs = curves.strings("orientation");
    List<String> verdicts = curves.strings("verdict");
    Fields tally = new Fields();
    for (Verdict verdict : Verdict.values()) {
      tally.integer(Fields.word(verdict), Collections.frequency(verdicts, Fields.word(verdict)));
    }
    TableFields<Integer> chosen =
        new TableFields<>(choose(curves, verdicts))
            .strings("orientation", signs::get)
            .numbers("auk", k -> curves.numbers("auk")[k])
            .strings("verdict", verdicts::get);
    for (String name : List.of("values", "lower", "upper")) {
      chosen.numberLists(name, curves.get(name)::numbersAt);
    }
    return new Fields().putAll(result).table("curves", chosen.columns()).object("_tally", tally);
  }

  /**
   * The data as given, then those furthest outside their bands. Curves that settle the class check
   * are sure of a place, so that the panels never seem to contradict it.
   */
  private static List<Integer> choose(Fields curves, List<String> verdicts) {
    if (verdicts.size() <= MOST) {
      return IntStream.range(0, verdicts.size()).boxed().toList();
    }
    List<Integer> ranked =
        IntStream.range(1, verdicts.size())
            .mapToObj(row -> departure(curves, row))
            .sorted(
                Comparator.comparingDouble(Departure::outside)
                    .thenComparingDouble(Departure::offCentre)
                    .reversed())
            .map(Departure::row)
            .toList();
    Set<Integer> chosen = new HashSet<>(List.of(0));
    ranked.stream().filter(k -> !verdicts.get(k).equals("crossing")).limit(1).forEach(chosen::add);
    Set<String> low = Set.of("below", "inside");
    ranked.stream().filter(k -> low.contains(verdicts.get(k))).limit(2).forEach(chosen::add);
    for (int k = 0; chosen.size() < MOST; k++) {
      chosen.add(ranked.get(k));
    }
    return Stream.concat(Stream.of(0), ranked.stream().filter(chosen::contains)).toList();
  }

  private static Departure departure(Fields curves, int row) {
    double[] values = curves.get("values").numbersAt(row);
    double[] lower = curves.get("lower").numbersAt(row);
    double[] upper = curves.get("upper").numbersAt(row);
    double outside = 0;
    double offCentre = 0;
    for (int k = 0; k < values.length; k++) {
      outside += Math.max(0, Math.max(values[k] - upper[k], lower[k] - values[k]));
      offCentre += Math.abs(values[k] - (lower[k] + upper[k]) / 2);
    }
    return new Departure(row, outside, offCentre);
  }
}
