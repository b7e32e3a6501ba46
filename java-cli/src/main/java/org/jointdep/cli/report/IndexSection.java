package org.jointdep.cli.report;

import static org.jointdep.cli.report.Numerals.fixed;

import org.jointdep.IndexResult;
import org.jointdep.Interval;
import org.jointdep.cli.report.StrengthScale.Mark;

/** The calibrated index and its interval, beside I* and I. */
final class IndexSection {
  private static final String ABSENT = "–";

  private IndexSection() {}

  static void write(Markup html, IndexResult index) {
    html.section("index", "How strong is the dependence?").open("div.cards");
    if (index.hasCalibrated()) {
      card(
          html,
          "div.card.quote",
          "Calibrated index: the number to quote",
          fixed(index.calibrated(), decimals(index)),
          index.interval().low() > 0 ? index.level().label() : "may be 0",
          interval(index)
              + ". It reads like a correlation that all the variables share, without its sign.");
    } else {
      card(html, "div.card", "Calibrated index", ABSENT, "", "Calibration was turned off.");
    }
    boolean exact = index.hasIndex();
    String tooSlow = "Left out: it takes too long for this many rows and columns.";
    card(
        html,
        "div.card",
        "Standardized index I*",
        exact ? fixed(index.standardized(), 3) : ABSENT,
        exact ? index.standardizedLevel().label() : "",
        exact ? "I on the scale of a correlation. Ties and few rows bias it." : tooSlow);
    card(
        html,
        "div.card",
        "AUK index I",
        exact ? fixed(index.index(), 3) : ABSENT,
        "",
        exact ? "How far the areas under the Kendall curves are from ½." : tooSlow);
    html.close();
    if (index.hasCalibrated() || exact) {
      scale(html, index);
    }
    html.close();
  }

  private static void card(
      Markup html, String tag, String name, String value, String level, String meaning) {
    html.open(tag).element("h3", name);
    html.open("p.value").element("b", value).text(" " + level).close();
    html.element("p.note", meaning).close();
  }

  private static void scale(Markup html, IndexResult index) {
    html.open("figure.gauge");
    StrengthScale.levels(html);
    StrengthScale.open(html, index.summary());
    if (index.hasCalibrated()) {
      StrengthScale.interval(html, index.interval());
      StrengthScale.mark(html, index.calibrated(), Mark.FILLED);
    }
    if (index.hasIndex()) {
      StrengthScale.mark(html, index.standardized(), Mark.TRIANGLE);
    }
    html.close();
    StrengthScale.ticks(html);
    html.open("figcaption");
    if (index.hasCalibrated()) {
      StrengthScale.legend(html, Mark.FILLED, "calibrated index, with its interval");
    }
    if (index.hasIndex()) {
      StrengthScale.legend(html, Mark.TRIANGLE, "I*");
    }
    html.close().close();
  }

  private static String interval(IndexResult index) {
    return Numerals.percent(index.confidence())
        + " interval "
        + Numerals.interval(index.interval(), decimals(index));
  }

  /** As in the summary sentence above the cards. */
  private static int decimals(IndexResult index) {
    Interval interval = index.interval();
    return interval.high() - interval.low() < 0.05 ? 3 : 2;
  }
}
