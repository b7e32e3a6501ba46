package org.jointdep.cli.report;

import static java.util.stream.Collectors.joining;
import static org.jointdep.cli.report.Numerals.count;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.SubsetsResult;

/** The command, the version and every option that bears on the numbers. */
final class ReproductionSection {
  private ReproductionSection() {}

  static void write(
      Markup html,
      List<String> commandLine,
      Options options,
      SubsetsResult subsets,
      ColumnLabels labels) {
    html.section("reproduce", "How to reproduce this");
    html.open("pre").element("code", ShellWords.join(commandLine)).close().open("dl.options");
    entry(html, "Version", "jointdep " + JointDep.version());
    entry(html, "Seed", Long.toString(subsets.seed()));
    entry(html, "Test", word(options.method()));
    entry(html, "Permutations", permutations(options, subsets));
    entry(html, "Blocks", count(subsets.blocks()));
    entry(html, "Calibration", options.calibrate() ? "on" : "off");
    entry(html, "Confidence", Numerals.percent(options.confidence()));
    entry(html, "Standardization φ", word(options.phi()));
    entry(html, "Sub-vector sizes", sizes(options));
    entry(html, "Sub-vectors kept", options.top() == 0 ? "all" : count(options.top()));
    entry(html, "Missing values", word(options.missing()));
    html.close();
    if (!labels.shortened().isEmpty()) {
      html.element("h3", "Shortened names").open("ul.names");
      labels
          .shortened()
          .forEach(
              (position, name) ->
                  html.open("li").text("[" + position + "] ").element("bdi", name).close());
      html.close();
    }
    html.element(
        "p.note",
        "I, I* and the Kendall plots are from Afendras, Markatou and Vexler, “An AUK-based index"
            + " for measuring and testing the joint dependence of a random vector”. The calibrated"
            + " index, the omnibus test and the bands are jointdep’s own.");
    html.close();
  }

  private static String permutations(Options options, SubsetsResult subsets) {
    return count(options.permutations())
        + (subsets.permutations() == options.permutations()
            ? ""
            : " (up to " + count(subsets.permutations()) + " for sub-vectors)");
  }

  private static String sizes(Options options) {
    return options.sizes().length == 0
        ? "default"
        : Arrays.stream(options.sizes()).mapToObj(Integer::toString).collect(joining(", "));
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private static void entry(Markup html, String name, String value) {
    html.open("div").element("dt", name).element("dd", value).close();
  }
}
