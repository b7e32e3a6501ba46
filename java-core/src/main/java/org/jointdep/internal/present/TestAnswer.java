package org.jointdep.internal.present;

import java.util.List;
import java.util.Map;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.present.Document.Reading;

/** The test of mutual independence by orthant counts, and its parts. */
record TestAnswer(Fields result) implements Answer {
  private static final Map<String, String> LOOKS_FOR =
      Map.of(
          "monotone", "rising or falling together",
          "orthant", "curved shapes and interactions",
          "scale", "shared spread",
          "local", "fine patterns, such as waves");

  boolean dependent() {
    return result.number("p_value") <= Words.ALPHA;
  }

  @Override
  public String summary() {
    String variables = "the " + result.integer("d") + " variables (";
    double p = result.number("p_value");
    String evidence = result.string("method") + " test, " + Words.pIs(p, atFloor(p)) + ").";
    return dependent()
        ? "The " + result.integer("d") + " variables are dependent (" + evidence
        : "There is no evidence of dependence among " + variables + evidence;
  }

  @Override
  public void write(Document document) {
    double p = result.number("p_value");
    long permutations = result.integer("permutations");
    long blocks = result.integer("blocks");
    String how =
        (permutations > 0 ? Words.count(permutations, "permutation") : "normal limit")
            + (blocks > 1 ? " in " + Words.count(blocks, "block") : "");
    Reading reading =
        new Reading(
            "p-value", Words.p(p, atFloor(p)), "", result.string("method") + " test, " + how);
    String floor = atFloor(p) ? "That many permutations can show no smaller p-value. " : "";
    document.heading("test", "Could it be chance?");
    if (result.has("parts")) {
      Fields parts = result.members("parts");
      document.readings(List.of(reading));
      new PrintedTable.Of<>("parts", List.copyOf(parts.all().keySet()))
          .words("Part", part -> part)
          .numbers("p", part -> Words.p(parts.number(part), atFloor(parts.number(part))))
          .words("Looks for", part -> LOOKS_FOR.getOrDefault(part, ""))
          .writeTo(document);
      document.note(floor + "The parts are not adjusted, and only hint at the kind of dependence.");
    } else {
      String z = Words.fixed(result.number("statistic"), 3);
      document.readings(
          List.of(reading, new Reading("z", z, "", "negative under positive dependence")));
      document.note(floor + "This test easily misses dependence that is not positive.");
    }
    document.warn(result);
  }

  private boolean atFloor(double p) {
    return Words.atFloor(p, result.integer("permutations"));
  }
}
