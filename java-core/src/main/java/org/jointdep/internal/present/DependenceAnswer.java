package org.jointdep.internal.present;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.present.Document.Reading;

/** The score test: what was tested, and which columns and kind of pattern drove the answer. */
record DependenceAnswer(Fields result) implements Answer {
  private static final int MOST_VIEWS = 5;

  boolean dependent() {
    return result.number("p_value") <= Words.ALPHA;
  }

  String p() {
    return Words.pIs(result.number("p_value"), atFloor());
  }

  @Override
  public String summary() {
    Design design = new Design(result);
    String question = design.subject() + design.conditions() + " (" + p() + ").";
    if (!dependent()) {
      return "There is no evidence of dependence " + question;
    }
    Fields leads = result.members("leads");
    String lead = "";
    if (leads.rows() > 0) {
      List<String> columns = leads.get("columns").stringsAt(0);
      lead =
          " The clearest sign is "
              + pattern(leads.strings("view").get(0))
              + (columns.isEmpty() || result.integer("d") == 2
                  ? ""
                  : " in " + Names.and(columns, 6))
              + ".";
    }
    return "There is evidence of dependence " + question + lead;
  }

  Reading reading(String name) {
    long permutations = result.integer("permutations");
    return new Reading(
        name,
        Words.p(result.number("p_value"), atFloor()),
        "",
        permutations > 0 ? Words.count(permutations, "permutation") : "by formula, not shuffles");
  }

  @Override
  public void write(Document document) {
    new Design(result).assumption(document);
    document.heading("test", "Could it be chance?");
    List<Reading> readings = new ArrayList<>(List.of(reading("p-value")));
    if (atFloor() && result.number("p_formula") < result.number("p_value")) {
      String formula = Words.p(result.number("p_formula"), false);
      readings.add(new Reading("By formula", formula, "", "approximate, but with no floor"));
    }
    document.readings(readings);
    document.note("The null hypothesis is that " + hypothesis() + ".");
    if (!dependent()) {
      document.note("No evidence is not proof of independence, least of all with few rows.");
      return;
    }
    Fields leads = result.members("leads");
    List<String> views = leads.strings("view");
    Fields parts = result.members("parts");
    document.heading("leads", "What drives it?");
    Table.counted("leads", leads.rows())
        .words("Columns", k -> Names.list(leads.get("columns").stringsAt(k)))
        .words("Pattern", k -> pattern(views.get(k)))
        .writeTo(document);
    List<String> telling =
        parts.all().keySet().stream()
            .filter(parts::has)
            .sorted(Comparator.comparingDouble(parts::number))
            .limit(document.rows(MOST_VIEWS, Integer.MAX_VALUE))
            .toList();
    new Table.Of<>("parts", telling)
        .words("View", view -> view)
        .numbers("p", view -> Words.p(parts.number(view), false))
        .words("Looks for", DependenceAnswer::pattern)
        .writeTo(document);
    document.note(
        "These were picked as the most telling and are not adjusted, so quote the overall p-value. "
            + document.dialect.function("map")
            + " gives each pair's strength and adjusted p-value.");
  }

  private String hypothesis() {
    boolean sides = !result.strings("y").isEmpty() || !result.strings("groups").isEmpty();
    return (sides
            ? "the sides are independent of each other"
            : "all columns are mutually independent")
        + new Design(result).conditions()
        + (sides ? ", whatever links there are inside a side" : "");
  }

  private boolean atFloor() {
    return Words.atFloor(result.number("p_value"), result.integer("permutations"));
  }

  private static String pattern(String view) {
    return switch (view.replaceAll("[^a-z]", "")) {
      case "alltrends" -> "many small trends";
      case "trend" -> "a trend or shift";
      case "curve" -> "a curve";
      case "spread" -> "a shared spread";
      case "allspreads" -> "a spread shared by many";
      case "patch" -> "a patchy pattern";
      case "twist" -> "an interaction of three";
      case "parity" -> "an interaction of four or more";
      default -> view.replace('_', ' ');
    };
  }
}
