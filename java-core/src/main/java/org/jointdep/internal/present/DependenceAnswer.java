package org.jointdep.internal.present;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.present.Document.Reading;

/** The score test: what was tested, and which columns and kind of pattern drove the answer. */
record DependenceAnswer(Fields result) implements Answer {
  boolean dependent() {
    return result.number("p_value") <= Words.ALPHA;
  }

  String p() {
    return Words.pIs(result.number("p_value"), atFloor());
  }

  @Override
  public String summary() {
    return Words.sentences(verdict(), new QuestionWords(result).design());
  }

  String verdict() {
    QuestionWords design = new QuestionWords(result);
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
              + lead(0)
              + (columns.isEmpty() || result.integer("d") == 2
                  ? ""
                  : " (" + ColumnNames.and(columns, 6) + ")")
              + ".";
    }
    return "There is evidence of dependence " + question + lead;
  }

  Reading reading(String name) {
    long permutations = result.integer("permutations");
    boolean formula =
        result.has("method") ? result.string("method").equals("formula") : permutations == 0;
    return new Reading(
        name,
        Words.p(result.number("p_value"), atFloor()),
        "",
        formula
            ? "by formula, not permutations"
            : "from " + Words.count(permutations, "permutation"));
  }

  @Override
  public void write(Document document) {
    document.heading("test", "Could it be chance?");
    List<Reading> readings = new ArrayList<>(List.of(reading("p-value")));
    if (atFloor() && result.number("p_formula") < result.number("p_value")) {
      String formula = Words.p(result.number("p_formula"), false);
      readings.add(new Reading("By formula", formula, "", "approximate, but with no floor"));
    }
    document.readings(readings);
    long lags = result.members("design").integer("lags");
    String span = lags == 0 ? "" : ", at every lag up to " + LagAnswer.span(result, lags);
    document.note("The null hypothesis is that " + hypothesis() + span + ".");
    if (!dependent()) {
      document.note("No evidence is not proof of independence, least of all with few rows.");
      return;
    } else if (result.integer("d") == 2 && !document.detailed()) {
      document.note(document.dialect.function("map") + " gives the strength.");
      return;
    }
    Fields leads = result.members("leads");
    document.heading("leads", "What drives it?");
    PrintedTable.counted("leads", leads.rows())
        .words("Columns", k -> ColumnNames.list(leads.get("columns").stringsAt(k)))
        .words("Pattern", this::lead)
        .writeTo(document);
    document.note(
        "These weigh most in the test, which does not make each a finding. "
            + document.dialect.function("map")
            + " gives each pair's strength and adjusted p-value.");
    if (document.detailed()) {
      Fields parts = result.members("parts");
      new PrintedTable.Of<>("parts", List.copyOf(parts.all().keySet()))
          .words("View", view -> view)
          .numbers("p", view -> Words.p(parts.number(view), false))
          .words("Looks for", DependenceAnswer::pattern)
          .writeTo(document);
      document.note("The views are not adjusted, and curves and patches include the trend.");
    }
  }

  private String hypothesis() {
    List<String> y = result.strings("y");
    String claim = "all columns are mutually independent";
    if (result.integer("d") == 2) {
      claim = "the two columns are independent";
    } else if (!y.isEmpty()) {
      claim = ColumnNames.and(y, 4) + (y.size() == 1 ? " is" : " are");
      claim += " independent of the other columns taken together";
    } else if (!result.strings("groups").isEmpty()) {
      claim = "the groups, whatever links each holds, are independent of each other";
    }
    return claim + new QuestionWords(result).conditions();
  }

  private boolean atFloor() {
    return Words.atFloor(result.number("p_value"), result.integer("permutations"));
  }

  private String lead(int row) {
    Fields leads = result.members("leads");
    double direction = leads.has("direction") ? leads.numbers("direction")[row] : 0;
    String view = leads.strings("view").get(row);
    return view.equals("trend") && direction != 0
        ? (direction > 0 ? "a rising trend" : "a falling trend")
        : pattern(view);
  }

  private static String pattern(String view) {
    return switch (view.replaceAll("[^a-z]", "")) {
      case "alltrends" -> "trends in all pairs together";
      case "trend" -> "a trend";
      case "curve" -> "a curve";
      case "spread" -> "a shared spread";
      case "allspreads" -> "a spread shared by all pairs";
      case "alltails" -> "rare or extreme values that go together";
      case "categories" -> "a difference between categories";
      case "strata" -> "a trend that differs between strata";
      case "patch" -> "a patchy pattern";
      case "twist" -> "an interaction of three";
      case "parity" -> "an interaction of four or more";
      default -> view.replace('_', ' ');
    };
  }
}
