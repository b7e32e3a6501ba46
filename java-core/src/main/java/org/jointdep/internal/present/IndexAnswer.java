package org.jointdep.internal.present;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.present.Document.Reading;

/**
 * The calibrated index, beside I* and I. Only the number to quote gets a label such as "strong",
 * and only if nothing else printed denies it.
 *
 * @param doubted whether a test beside it found no evidence of dependence
 */
record IndexAnswer(Fields result, boolean doubted) implements Answer {
  IndexAnswer(Fields result) {
    this(result, false);
  }

  boolean calibrated() {
    return result.has("calibrated");
  }

  boolean aboveZero() {
    return calibrated() && result.numbers("interval")[0] > 0;
  }

  @Override
  public String summary() {
    String variables = "the " + result.integer("d") + " variables";
    if (aboveZero()) {
      return "The joint dependence of " + variables + " is " + verdict();
    } else if (calibrated()) {
      return "The index cannot tell " + variables + " from independent ones: " + phrase() + ".";
    } else if (!result.has("index")) {
      return "No index was computed.";
    }
    return "The standardized index of "
        + variables
        + " is I* = "
        + Words.fixed(result.number("standardized"), 3)
        + (doubted ? "" : " (" + label() + ")")
        + ", from I = "
        + Words.fixed(result.number("index"), 3)
        + "."
        + leadingPair()
        + " It is not calibrated for the sample size or ties.";
  }

  /** Says "strong: calibrated index 0.65 (…).", and whether one pair is behind that. */
  String verdict() {
    return label() + ": " + phrase() + "." + leadingPair();
  }

  private String leadingPair() {
    Fields notices = result.members("notices");
    int row = notices.strings("code").indexOf(Fields.word(NoticeCode.INDEX_FROM_ONE_PAIR));
    return row < 0
        ? ""
        : " Most of it lies in one pair, "
            + ColumnNames.and(notices.get("columns").stringsAt(row))
            + ".";
  }

  /** Says "calibrated index 0.65 (95% interval 0.58 to 0.72)". */
  String phrase() {
    Reading reading = reading("");
    return "calibrated index " + reading.value() + " (" + reading.meaning() + ")";
  }

  String label() {
    if (calibrated() && !aboveZero()) {
      return "may be 0";
    }
    return doubted ? "" : result.string(calibrated() ? "level" : "standardized_level");
  }

  /** The calibrated index. A narrow interval takes more digits, to show its ends apart. */
  Reading reading(String name) {
    double[] ends = result.numbers("interval");
    double width = ends[1] - ends[0];
    int decimals = width >= 0.05 || width == 0 ? 2 : width >= 0.002 ? 3 : 4;
    return new Reading(
        name,
        Words.fixed(result.number("calibrated"), decimals),
        label(),
        Words.intervalName(result.number("confidence")) + " " + Words.interval(ends, decimals));
  }

  @Override
  public void write(Document document) {
    List<Reading> readings = new ArrayList<>();
    if (calibrated()) {
      readings.add(reading("Calibrated index"));
    }
    if (result.has("index")) {
      String label = calibrated() ? "" : label();
      readings.add(exact(document, "I*", "standardized", label, "the paper's standardized index"));
      readings.add(exact(document, "I", "index", "", "the paper's index"));
      readings.add(
          exact(document, "AUK", "auk", "", "area under the Kendall curve; 0.5 is independence"));
    }
    if (!readings.isEmpty()) {
      document.heading("index", "How strong is the dependence?");
      document.readings(readings);
      if (document.isPage() && calibrated()) {
        document.figure(
            html ->
                StrengthScale.gauge(html, result.number("calibrated"), result.numbers("interval")));
      }
      document.note(
          calibrated()
              ? "Quote the calibrated index with its interval. It reads like a correlation, from 0 to 1, and unlike I and I* it allows for the sample size and for ties."
              : "Small samples and ties bias I and I*. For the number to quote, leave calibration on.");
    }
    document.warn(result);
  }

  private Reading exact(
      Document document, String name, String field, String label, String meaning) {
    return new Reading(name, document.fixed(result.number(field), 3), label, meaning);
  }
}
