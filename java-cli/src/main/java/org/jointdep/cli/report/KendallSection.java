package org.jointdep.cli.report;

import static java.util.stream.Collectors.joining;
import static org.jointdep.cli.report.Numerals.count;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jointdep.CurvesResult;
import org.jointdep.Data;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.KendallCurve;
import org.jointdep.Options;
import org.jointdep.Verdict;
import org.jspecify.annotations.Nullable;

/** The class check and the Kendall plots behind it, or the reason why there are none. */
final class KendallSection {
  /**
   * Bands take a pass over a curve for each orientation, permutation and block. The limit is fixed,
   * so that what a page holds does not depend on the machine's speed.
   */
  private static final double MOST_PASSES = 5e7;

  /** Names fit over a panel when together they are no longer than this. */
  private static final int ROOM_FOR_NAMES = 16;

  private final @Nullable CurvesResult curves;
  private final String whyNone;

  private KendallSection(@Nullable CurvesResult curves, String whyNone) {
    this.curves = curves;
    this.whyNone = whyNone;
  }

  static KendallSection compute(Data data, Options options, int blocks) {
    if (data.d() > JointDep.MAX_COLUMNS) {
      return new KendallSection(
          null, "They take at most " + JointDep.MAX_COLUMNS + " columns; choose some to see them.");
    }
    if ((double) options.permutations() * blocks * (1 << data.d()) > MOST_PASSES) {
      return new KendallSection(
          null,
          "Bands for "
              + count(1 << data.d(), "curve")
              + " would take too long. Use fewer columns or permutations, or the curves command.");
    }
    try {
      return new KendallSection(JointDep.kendallCurves(data, options), "");
    } catch (InputException refusal) {
      return new KendallSection(null, String.valueOf(refusal.getMessage()));
    }
  }

  /** Outside class 1 a small index misleads, which a reader of the first screen has to know. */
  List<String> cautions() {
    return curves == null || curves.class1() ? List.of() : List.of(curves.summary());
  }

  void write(Markup html, ColumnLabels labels) {
    html.section("curves", "Do the index’s guarantees apply?");
    if (curves == null) {
      html.element("p", "The Kendall plots and the class check are left out. " + whyNone);
    } else {
      write(html, curves, labels);
    }
    html.close();
  }

  private static void write(Markup html, CurvesResult result, ColumnLabels labels) {
    html.element("p", result.summary());
    classes(html, result);
    result.warnings().forEach(html::caution);
    List<KendallCurve> shown = PanelChoice.of(result.curves());
    boolean named = String.join("", result.columns()).length() <= ROOM_FOR_NAMES;
    double[] grid = result.grid();
    html.open("p.note");
    html.element("span.swatch.data", "the data’s Kendall curve");
    html.element("span.swatch.chance", "95% band for independent variables");
    html.element("span.swatch.limit", "its limit, for many untied rows");
    html.element("span.swatch.excursion", "where the curve is above or below the band");
    html.close().open("div.panels");
    for (KendallCurve curve : shown) {
      String signs = curve.orientation().replace('-', '−');
      String verdict = word(curve.verdict());
      html.verbatim("\n").open("figure").open("figcaption").open("span.signs");
      if (named) {
        for (int j = 0; j < signs.length(); j++) {
          html.open("span").text(signs.substring(j, j + 1));
          labels.write(html, result.columns().get(j));
          html.close().text(" ");
        }
      } else {
        html.element("span.bare", signs.replaceAll("(.{4})(?=.)", "$1 "));
      }
      html.close().open("span.verdict").element("b", verdict);
      html.text(" · area " + Numerals.fixed(curve.auk(), 3)).close().close();
      KendallPanel.draw(html, grid, curve, "Kendall curve " + signs + ": " + verdict);
      html.close();
    }
    html.close();
    guide(html, result, shown.size(), labels);
  }

  private static void classes(Markup html, CurvesResult result) {
    List<KendallCurve> curves = result.curves();
    long uncrossed = curves.stream().filter(c -> c.verdict() != Verdict.CROSSING).count();
    long low = curves.stream().filter(PanelChoice::countsForClass2).count();
    String all = " of " + count(curves.size());
    html.open("ul.classes");
    html.open("li").element("b", "Class 1: " + (result.class1() ? "yes." : "no."));
    html.text(" Needs one curve that is not crossing; found " + count(uncrossed) + all + ".");
    html.close().open("li").element("b", "Class 2: " + (result.class2() ? "yes." : "no."));
    html.text(" Needs two curves that are below or inside; found " + count(low) + all + ".");
    html.close().close();
  }

  private static void guide(Markup html, CurvesResult result, int shown, ColumnLabels labels) {
    html.open("p.note");
    if (shown < result.curves().size()) {
      html.text("Shown: " + shown + " of " + count(result.curves().size(), "curve"));
      html.text(" (" + tally(result) + "). The data as given come first, then the curves");
      html.text(" furthest outside their bands and any that the class check rests on. ");
    }
    html.text("Each panel reverses the variables marked −, in the order ");
    labels.write(html, result.columns());
    html.text(
        ". Across is the Kendall function under independence, K₀(t), and up is that of the data"
            + (result.blocks() > 1 ? ", averaged over " + count(result.blocks(), "block") : "")
            + ". A curve below its band shows positive dependence, one above it negative, and a"
            + " crossing one does both. Ties and few rows move the band off the diagonal.");
    html.close();
  }

  private static String tally(CurvesResult result) {
    return Arrays.stream(Verdict.values())
        .map(
            verdict ->
                count(result.curves().stream().filter(c -> c.verdict() == verdict).count())
                    + " "
                    + word(verdict))
        .collect(joining(", "));
  }

  private static String word(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }
}
