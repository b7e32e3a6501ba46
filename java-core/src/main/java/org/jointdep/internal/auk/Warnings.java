package org.jointdep.internal.auk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jointdep.KendallCurve;
import org.jointdep.Method;
import org.jointdep.Notice;
import org.jointdep.Subset;
import org.jointdep.internal.auk.area.KendallFunction;
import org.jointdep.internal.auk.index.CalibratedIndex;
import org.jointdep.internal.auk.index.LeadingPair;
import org.jointdep.internal.auk.structure.Emergence;
import org.jointdep.internal.auk.structure.SubsetScreen;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.describe.NoticeCode;

/** When a result needs a warning, and its words. */
final class Warnings {
  private static final double NOTABLE_GAP = 0.15;
  private static final double WIDE_INTERVAL = 0.6;
  private static final int LEAST_USEFUL_PERMUTATIONS = 19;

  private Warnings() {}

  static List<Notice> of(Strength strength, Sample sample) {
    List<Notice> warnings = new ArrayList<>();
    Strength.Exact exact = strength.exact();
    CalibratedIndex calibrated = strength.calibration();
    if (exact == null) {
      warnings.add(
          NoticeCode.AREAS_LEFT_OUT.say(
              format(
                  "The areas, I and I* are left out: for %,d rows of %d columns they may take more than a minute. The index on its own computes them.",
                  sample.n(), sample.d())));
    } else if (exact.index() > 1) {
      warnings.add(
          NoticeCode.INDEX_ABOVE_ONE.say(
              format(
                  "I = %.3f exceeds 1, as it can with heavy ties or few rows; I* is that of 1.",
                  exact.index())));
    }
    if (calibrated == null) {
      return warnings;
    }
    if (exact != null && Math.abs(exact.standardized() - calibrated.estimate()) > NOTABLE_GAP) {
      warnings.add(
          NoticeCode.INDEX_BIASED.say(
              format(
                  "I* = %.2f is far from the calibrated index %.2f. I* is biased by ties and by few rows for the number of columns. Quote the calibrated index.",
                  exact.standardized(), calibrated.estimate())));
    }
    if (calibrated.upper() - calibrated.lower() > WIDE_INTERVAL) {
      warnings.add(
          NoticeCode.WIDE_INTERVAL.say(
              format(
                  "The interval is wide: with %,d rows of %d columns%s, samples look much alike over a wide range of dependence.",
                  sample.n(), sample.d(), sample.tied() ? " and these ties" : "")));
    }
    if (calibrated.beyondCurve()) {
      warnings.add(
          NoticeCode.INDEX_CAPPED.say(
              "The data are further from independence than perfectly correlated data of this size, so the calibrated index is capped at 1 and does not mean that every column determines the others."));
    }
    return warnings;
  }

  static Notice of(LeadingPair pair, List<String> names) {
    List<String> both = List.of(names.get(pair.first()), names.get(pair.second()));
    return NoticeCode.INDEX_FROM_ONE_PAIR.about(
        both,
        format(
            "The index comes mostly from one pair, %s and %s: without either of them the other columns show much less dependence. It does not mean that all %d are linked.",
            both.get(0), both.get(1), names.size()));
  }

  static List<Notice> of(Method method, int permutations, Sample sample) {
    if (method == Method.ASYMPTOTIC) {
      return sample.d() == 2 && sample.n() > 1000 && !sample.tied()
          ? List.of()
          : List.of(
              NoticeCode.ASYMPTOTIC_UNRELIABLE.say(
                  "The asymptotic p-value is reliable only for 2 columns with more than 1,000 rows and no ties; here it may be far too small. The methods omnibus and auk are exact."));
    }
    return permutations < LEAST_USEFUL_PERMUTATIONS
        ? List.of(
            NoticeCode.FEW_PERMUTATIONS.say(
                format("With %d permutations the p-value cannot reach 0.05.", permutations)))
        : List.of();
  }

  static List<Notice> of(List<Subset> rows, int d, int permutations) {
    List<Notice> warnings = new ArrayList<>();
    if (rows.size() / (permutations + 1.0) > SubsetScreen.ALPHA) {
      warnings.add(
          NoticeCode.FEW_PERMUTATIONS.say(
              format(
                  "With %,d sub-vectors and %,d permutations no adjusted p-value can reach 0.05. Choose fewer columns or sizes.",
                  rows.size(), permutations)));
    } else if (rows.stream().anyMatch(row -> row.pValueAtFloor() && !dependent(row))) {
      warnings.add(
          NoticeCode.FEW_PERMUTATIONS.say(
              "Some sub-vectors beat all their null draws and still miss 0.05 after adjustment, so they may well be dependent. More permutations would tell."));
    }
    int[] sizes = rows.stream().mapToInt(row -> row.columns().size()).distinct().toArray();
    if (rows.stream()
        .anyMatch(row -> dependent(row) && !Emergence.examinable(row.columns().size(), sizes))) {
      warnings.add(
          NoticeCode.EMERGENCE_UNCHECKED.say(
              format(
                  "Sets of more than %d columns are checked for emergence only when every smaller size is chosen too.",
                  Emergence.MOST_EXAMINED)));
    }
    // An analysis gives the warnings about all columns together with its index.
    long above =
        rows.stream()
            .filter(row -> row.columns().size() < d && row.hasIndex() && row.index() > 1)
            .count();
    if (above > 0) {
      warnings.add(
          NoticeCode.INDEX_ABOVE_ONE.say(
              format(
                  "I exceeds 1 for %,d of the sub-vectors, as it can with heavy ties or few rows; their I* is that of 1.",
                  above)));
    }
    return warnings;
  }

  static List<Notice> ofCurves(List<KendallCurve> curves, boolean exactAreas, int permutations) {
    List<Notice> warnings = new ArrayList<>();
    // No curve rises before K₀(1/n), which nears 1 as columns are added.
    if (curves.stream().allMatch(curve -> curve.values()[KendallFunction.POINTS * 9 / 10] == 0)) {
      warnings.add(
          NoticeCode.FEW_ROWS.say(
              "There are too few rows for this many columns: the curves stay at 0 nearly all the way across, so the class check says little."));
    }
    if (!exactAreas) {
      warnings.add(
          NoticeCode.AREAS_LEFT_OUT.say(
              "The exact areas may take more than a minute, so each area is that under the curve shown. The index computes the exact ones."));
    }
    if (permutations < LEAST_USEFUL_PERMUTATIONS) {
      warnings.add(
          NoticeCode.FEW_PERMUTATIONS.say(
              format("With %d permutations the bands are too narrow.", permutations)));
    }
    return warnings;
  }

  private static boolean dependent(Subset row) {
    return row.pAdjusted() <= SubsetScreen.ALPHA;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the library.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
