package org.jointdep.internal.present;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.present.Document.Reading;

/** The score test: what was tested, and which columns and kind of pattern drove the answer. */
record DependenceAnswer(Fields result) implements Answer {
  private static final double LEAST_DRAWN = 1e-6;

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
    findings(document);
    new MapFigures(result).script(document);
  }

  private void findings(Document document) {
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
      new MapFigures(result).leads(document, pair -> "no evidence");
      views(document, document.isPage());
      return;
    } else if (result.integer("d") == 2 && !document.detailed()) {
      document.note(document.dialect.function("map") + " gives the strength.");
      return;
    }
    Fields leads = result.members("leads");
    document.heading("leads", "What drives it?");
    new MapFigures(result).leads(document, this::patternOf);
    PrintedTable.counted("leads", leads.rows())
        .words("Columns", k -> ColumnNames.list(leads.get("columns").stringsAt(k)))
        .words("Pattern", this::lead)
        .writeTo(document);
    document.note(
        "These weigh most in the test, which does not make each a finding. "
            + document.dialect.function("map")
            + " gives each pair's strength and adjusted p-value.");
    views(document, document.detailed());
  }

  /** The pattern of the first lead that is this pair. */
  private String patternOf(List<String> pair) {
    Fields leads = result.members("leads");
    return IntStream.range(0, leads.rows())
        .filter(k -> Set.copyOf(leads.get("columns").stringsAt(k)).equals(Set.copyOf(pair)))
        .mapToObj(this::lead)
        .findFirst()
        .orElse("");
  }

  /** Each kind of pattern that was sought, with its own p-value. */
  private void views(Document document, boolean wanted) {
    if (!wanted) {
      return;
    }
    Fields parts = result.members("parts");
    List<String> views = List.copyOf(parts.all().keySet());
    if (document.isPage()) {
      document.heading("views", "Which patterns were sought?");
      document.figure(html -> drawViews(html, parts, views));
    }
    new PrintedTable.Of<>("parts", views)
        .words("Looks for", DependenceAnswer::sought)
        .numbers("p", view -> Words.p(parts.number(view), false))
        .words("Name in parts", view -> document.isPage() ? "" : view)
        .writeTo(document);
    document.note("These p-values are not adjusted, and curves and patches include the trend.");
  }

  /** A bar for each p-value, on a logarithmic scale from 1 down to 1e-6. */
  private static void drawViews(Markup html, Fields parts, List<String> views) {
    html.open("figure.evidence").open("div.ranking");
    String level = at(Words.ALPHA);
    for (String view : views) {
      html.element("div.name", sought(view));
      html.open("svg.scale", "role", "img", "aria-label", Words.pIs(parts.number(view), false));
      html.empty("line.rule", "x1", level, "x2", level, "y2", "100%");
      html.empty("line.span", "x2", at(parts.number(view)), "y1", "50%", "y2", "50%");
      html.open(
          parts.number(view) <= Words.ALPHA ? "svg.mark" : "svg.mark.hollow",
          "x",
          at(parts.number(view)),
          "y",
          "50%");
      html.empty("circle", "r", 5).close().close();
    }
    html.open("svg.axis", "aria-hidden", true);
    for (double p : new double[] {1, Words.ALPHA, 1e-3, LEAST_DRAWN}) {
      html.element(
          "text",
          Words.p(p, p == LEAST_DRAWN),
          "x",
          at(p),
          "y",
          14,
          "text-anchor",
          p == LEAST_DRAWN ? "end" : "middle");
    }
    html.close()
        .close()
        .element("figcaption", "The longer a bar, the smaller its p-value.")
        .close();
  }

  private static String at(double p) {
    double share = StrictMath.log(Math.max(LEAST_DRAWN, p)) / StrictMath.log(LEAST_DRAWN);
    return Words.fixed(100 * share, 1) + "%";
  }

  /** A view in words. Its number says how many scores of a column it takes. */
  private static String sought(String view) {
    return switch (view) {
      case "curve 2" -> "a curve with one turn, or a fan";
      case "curve 4" -> "a curve with up to three turns";
      case "curve 8" -> "a wave with up to seven turns";
      case "patch 4" -> "coarse patches, such as a ring";
      case "patch 6" -> "fine patches, such as a checkerboard";
      case "twist 3" -> "a curved interaction of three";
      default -> pattern(view);
    };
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
