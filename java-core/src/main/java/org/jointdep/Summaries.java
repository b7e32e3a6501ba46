package org.jointdep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.jointdep.internal.structure.SubsetScreen;

/** The answers in words, which every front end shows. */
final class Summaries {
  private static final double NEAR_ZERO = 0.15;

  private Summaries() {}

  static String of(AukResult result) {
    return format(
        "The area under the Kendall curve in orientation %s is %.4f; in large samples independence gives 0.5, and positive dependence less.",
        result.orientation(), result.auk());
  }

  static String of(IndexResult result) {
    if (!result.hasCalibrated()) {
      return result.hasIndex()
          ? format(
              "The standardized index of the %d variables is I* = %.3f (%s), from I = %.3f. It is not calibrated for the sample size or ties.",
              result.d(), result.standardized(), result.standardizedLevel().label(), result.index())
          : "No index was computed.";
    }
    return result.interval().low() > 0
        ? format(
            "The joint dependence of the %d variables is %s: %s.",
            result.d(), result.level().label(), calibrated(result))
        : format(
            "The index cannot tell the %d variables from independent ones: %s.",
            result.d(), calibrated(result));
  }

  static String of(TestResult result) {
    return format(
        dependent(result)
            ? "The %d variables are dependent (%s)."
            : "There is no evidence at the 5%% level that the %d variables are dependent (%s).",
        result.d(),
        evidence(result));
  }

  static String of(Analysis analysis) {
    IndexResult index = analysis.index();
    String test = of(analysis.test());
    if (!index.hasCalibrated()) {
      return test + " " + of(index);
    }
    if (!dependent(analysis.test())) {
      return test + " Their " + calibrated(index).replaceFirst("index", "index is") + ".";
    }
    if (index.interval().low() > 0 && index.calibrated() >= NEAR_ZERO) {
      return format("%s The dependence is %s: %s.", test, index.level().label(), calibrated(index));
    }
    return format(
        "%s Yet the index %s 0: %s. The dependence is slight, or of a kind that the index hardly measures, such as a circle or a shared spread.",
        test, index.interval().low() > 0 ? "is near" : "may be", calibrated(index));
  }

  static String of(SubsetsResult result) {
    if (result.dependent() == 0) {
      return result.computed() == 1
          ? "The one sub-vector is not dependent at the 5% level."
          : format(
              "None of the %,d sub-vectors is dependent at the 5%% level after adjustment.",
              result.computed());
    }
    String count =
        format(
            "%,d of %,d %s dependent at the 5%% level after adjustment.",
            result.dependent(),
            result.computed(),
            result.computed() == 1
                ? "sub-vector is"
                : result.dependent() == 1 ? "sub-vectors is" : "sub-vectors are");
    List<Subset> shown =
        result.subsets().stream().filter(row -> row.pAdjusted() <= SubsetScreen.ALPHA).toList();
    if (shown.isEmpty()) {
      return count;
    }
    return count
        + " The strongest is "
        + of(shown.get(0))
        + "."
        + shown.stream()
            .filter(Subset::emergent)
            .findFirst()
            .map(
                row ->
                    " The dependence of "
                        + names(row.columns())
                        + " is emergent: no smaller sub-vector examined shows it.")
            .orElse("");
  }

  static String of(Subset row) {
    String strength =
        row.hasCalibrated()
            ? format("calibrated index %.2f, ", row.calibrated())
            : row.hasIndex() ? format("I* = %.2f, ", row.standardized()) : "";
    return names(row.columns()) + " (" + strength + "adjusted p = " + p(row.pAdjusted()) + ")";
  }

  static String of(CurvesResult result) {
    if (result.class1() && result.class2()) {
      return "Both of the index's guarantees apply: it is 0 only under independence (class 1), and 1 only under perfect monotone dependence (class 2).";
    }
    return result.class1()
        ? "The index is 0 only under independence (class 1), but fewer than two curves lie below or inside their bands, so a value of 1 is not proved to mean perfect monotone dependence (class 2)."
        : "Every Kendall curve crosses its band, so neither of the index's guarantees applies: it may be near 0 although the variables are dependent. Rely on the test.";
  }

  private static boolean dependent(TestResult result) {
    return result.pValue() <= SubsetScreen.ALPHA;
  }

  private static String evidence(TestResult result) {
    return result.method().name().toLowerCase(Locale.ROOT) + " test, p = " + p(result.pValue());
  }

  private static String calibrated(IndexResult result) {
    // Narrow intervals need a third digit to show their ends apart.
    String number = result.interval().high() - result.interval().low() < 0.05 ? "%.3f" : "%.2f";
    return format(
        "calibrated index " + number + " (%s%% interval " + number + " to " + number + ")",
        result.calibrated(),
        digits(100 * result.confidence(), 4),
        result.interval().low(),
        result.interval().high());
  }

  private static String names(List<String> columns) {
    int last = columns.size() - 1;
    return String.join(", ", columns.subList(0, last)) + " and " + columns.get(last);
  }

  private static String p(double value) {
    return value < 1e-5
        ? format("%.1e", value)
        : digits(value, Math.abs(value - 0.05) < 0.001 ? 3 : 2);
  }

  private static String digits(double value, int significant) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(significant))
        .stripTrailingZeros()
        .toPlainString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the library.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
