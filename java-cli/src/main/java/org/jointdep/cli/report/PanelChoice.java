package org.jointdep.cli.report;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jointdep.KendallCurve;
import org.jointdep.Verdict;

/** Picks the Kendall curves to draw when there are too many for a page. */
final class PanelChoice {
  static final int MOST = 16;

  /** Areas between a curve and its band's nearer edge, and between it and the band's middle. */
  private record Departure(KendallCurve curve, double outside, double offCentre) {}

  private PanelChoice() {}

  /**
   * The data as given, then those furthest outside their bands. Curves that settle the class check
   * are sure of a place, so that the panels never seem to contradict it.
   */
  static List<KendallCurve> of(List<KendallCurve> curves) {
    if (curves.size() <= MOST) {
      return curves;
    }
    List<KendallCurve> ranked =
        curves.stream()
            .skip(1)
            .map(PanelChoice::departure)
            .sorted(
                Comparator.comparingDouble(Departure::outside)
                    .thenComparingDouble(Departure::offCentre)
                    .reversed())
            .map(Departure::curve)
            .toList();
    Set<KendallCurve> chosen = new HashSet<>(List.of(curves.get(0)));
    ranked.stream().filter(c -> c.verdict() != Verdict.CROSSING).limit(1).forEach(chosen::add);
    ranked.stream().filter(PanelChoice::countsForClass2).limit(2).forEach(chosen::add);
    for (int k = 0; chosen.size() < MOST; k++) {
      chosen.add(ranked.get(k));
    }
    return Stream.concat(Stream.of(curves.get(0)), ranked.stream().filter(chosen::contains))
        .toList();
  }

  static boolean countsForClass2(KendallCurve curve) {
    return curve.verdict() == Verdict.BELOW || curve.verdict() == Verdict.INSIDE;
  }

  private static Departure departure(KendallCurve curve) {
    double[] values = curve.values();
    double[] lower = curve.lower();
    double[] upper = curve.upper();
    double outside = 0;
    double offCentre = 0;
    for (int k = 0; k < values.length; k++) {
      outside += Math.max(0, Math.max(values[k] - upper[k], lower[k] - values[k]));
      offCentre += Math.abs(values[k] - (lower[k] + upper[k]) / 2);
    }
    return new Departure(curve, outside, offCentre);
  }
}
