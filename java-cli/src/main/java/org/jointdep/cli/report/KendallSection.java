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

/** The class check and the Kendall plots behind it, or the reason why there are none. */
final class KendallSection {
  /**
   * Bands take a pass over a curve for each orientation, permutation and block. The limit is fixed,
   * so that what a page holds does not depend on the machine's speed.
   */
  private static final double MOST_PASSES = 5e7;

  /** Names fit over a panel when together they are no longer than this. */
  private static final int ROOM_FOR_NAMES = 16;

  private KendallSection() {}

  static void write(Markup html, Data data, Options options, int blocks, ColumnLabels labels) {
    html.section("curves", "Do the index’s guarantees apply?");
    if (data.d() > JointDep.MAX_COLUMNS) {
      omit(html, "They take at most " + JointDep.MAX_COLUMNS + " columns; choose some with");
      html.text(" ").element("code", "--columns").text(".").close();
    } else if ((double) options.permutations() * blocks * (1 << data.d()) > MOST_PASSES) {
      omit(html, "Bands for " + count(1 << data.d(), "curve") + " would take too long here. Use");
      html.text(" fewer columns or permutations, or run ");
      html.element("code", "jointdep curves").text(".").close();
    } else {
      try {
        write(html, JointDep.kendallCurves(data, options), labels);
      } catch (InputException refusal) {
        omit(html, String.valueOf(refusal.getMessage()));
        html.close();
      }
    }
    html.close();
  }

  private static void omit(Markup html, String reason) {
    html.open("p").text("The Kendall plots and the class check are left out. " + reason);
  }

  private static void write(Markup html, CurvesResult result, ColumnLabels labels) {
    html.element("p", result.summary());
    classes(html, result);
    for (String warning : result.warnings()) {
      html.open("p.warning").element("b", "Caution. ").text(warning).close();
    }
    List<KendallCurve> shown = PanelChoice.of(result.curves());
    boolean named = String.join("", result.columns()).length() <= ROOM_FOR_NAMES;
    double[] grid = result.grid();
    html.open("div.panels");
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
        html.text(signs.replaceAll("(.{4})(?=.)", "$1 "));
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
        ". Across is the Kendall function under independence, and up is that of the data"
            + (result.blocks() > 1 ? ", averaged over " + count(result.blocks(), "block") : "")
            + " (solid line). Large independent samples follow the dashed diagonal; at this size"
            + " and with these ties, the shaded band holds such a curve 95% of the time. Below it"
            + " means positive dependence, above it negative, and crossing is both. Bars on the"
            + " bottom and top edges mark where the curve is below and above.");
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
