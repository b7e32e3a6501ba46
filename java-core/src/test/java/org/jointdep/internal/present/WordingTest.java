package org.jointdep.internal.present;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointdep.internal.present.Tables.QUICK;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.junit.jupiter.api.Test;

/** What the sentences may and may not claim. */
class WordingTest {
  private static final Set<String> NEW_SINCE_FIRST_RELEASE =
      Set.of("notes", "p_at_floor", "p_adjusted_at_floor", "hinted_by_smaller", "dependent");

  /** The text with its lines joined. */
  static String text(Fields result) {
    return Presentation.text(result, Dialect.COMMAND).replaceAll("\\s+", " ");
  }

  private static Fields index(double calibrated, double low) {
    return Fields.of("index")
        .integer("d", 3)
        .number("index", 0.6)
        .number("standardized", 0.9)
        .string("standardized_level", "very strong")
        .number("calibrated", calibrated)
        .numbers("interval", new double[] {low, 0.7})
        .number("confidence", 0.95)
        .string("level", "mild");
  }

  private static Fields test(double p) {
    return Fields.of("test")
        .integer("d", 3)
        .string("method", "auk")
        .number("p_value", p)
        .integer("permutations", 999);
  }

  private static Fields emergentTriple(double pOfPair) {
    Fields rows =
        new Fields()
            .stringLists("columns", List.of(List.of("a", "b", "c"), List.of("a", "b")))
            .numbers("p_value", new double[] {0.001, pOfPair})
            .numbers("p_adjusted", new double[] {0.004, 3 * pOfPair})
            .flags("emergent", new boolean[] {true, false});
    return Fields.of("subsets").integer("computed", 2).table("subsets", rows);
  }

  @Test
  void aFloorIsABound() {
    assertThat(Presentation.summary(test(0.001))).contains("p ≤ 0.001");
    assertThat(Presentation.summary(test(0.002))).contains("p = 0.002");
    double[] x = Tables.normal(60, 1, 0)[0];
    var pair = JointDep.aukSubsets(Data.ofColumns(x, x), Options.defaults()).subsets().get(0);
    assertThat(pair.toString()).startsWith("V1 and V2 (calibrated index 1.00, adjusted p ≤ ");
  }

  @Test
  void absenceOfEvidenceIsNotIndependence() {
    Fields noise = JointDep.aukAnalyze(Data.ofColumns(Tables.normal(80, 3, 0)), QUICK).fields();
    for (Fields result : List.of(noise, noise.members("test"), noise.members("_subsets"))) {
      assertThat(text(result))
          .startsWith("There is no evidence of dependence")
          .doesNotContain("not dependent", "weak;", "mild", "strong;");
    }
  }

  @Test
  void onlyTheNumberToQuoteHasALabel() {
    assertThat(text(index(0.4, 0.2))).contains("is mild").doesNotContain("very strong");
    assertThat(text(index(0.3, 0))).contains("may be 0").doesNotContain("mild", "very strong");
    Fields doubted =
        Fields.of("analyze").object("index", index(0.4, 0.2)).object("test", test(0.3));
    assertThat(text(doubted)).contains("no evidence").doesNotContain("mild");
  }

  @Test
  void aDependentSubsetIsNotOpenedWithNoEvidence() {
    Fields analysis =
        Fields.of("analyze")
            .object("index", index(0.1, 0))
            .object("test", test(0.3))
            .object("_subsets", emergentTriple(0.2));
    assertThat(Presentation.summary(analysis))
        .contains("falls short", "p = 0.3", "a, b and c")
        .doesNotContain("no evidence");
  }

  @Test
  void emergenceIsNotClaimedOverAnUnadjustedHint() {
    String claim = "no smaller sub-vector shows it";
    assertThat(Presentation.summary(emergentTriple(0.2))).contains(claim);
    assertThat(Presentation.summary(emergentTriple(0.03))).doesNotContain(claim);
    Fields unlisted = emergentTriple(0.2);
    unlisted.members("subsets").flags("hinted_by_smaller", new boolean[] {true, false});
    assertThat(Presentation.summary(unlisted)).doesNotContain(claim);
  }

  @Test
  void aWarningIsPrintedOnceBesideItsNumber() {
    Fields analysis =
        Fields.of("analyze")
            .strings("warnings", List.of("Of the test.", "Of the data."))
            .object("index", index(0.4, 0.2).strings("warnings", List.of("Of the data.")))
            .object(
                "test", test(0.01).strings("warnings", List.of("Of the data.", "Of the test.")));
    assertThat(text(analysis))
        .containsOnlyOnce("Of the data.")
        .containsOnlyOnce("Of the test.")
        .containsSubsequence("Of the data.", "How strong", "be chance", "Of the test.", "carry it");
  }

  @Test
  void theDependenceTestSaysWhatWasTestedAndWhatDroveIt() {
    Data data = Tables.mixed(120);
    Options options = Options.defaults().withPermutations(99);
    assertThat(
            text(JointDep.dependenceTest(data, options.withY("fall").withStrata("site")).fields()))
        .startsWith("There is evidence of dependence between fall and (dose, bowl, switch and 4")
        .contains("within strata of site (p ≤ 0.01)", "a falling trend (dose and fall)")
        .contains("fall is independent of the other columns");
    assertThat(
            text(JointDep.dependenceTest(data, options.withY("noise").withGiven("dose")).fields()))
        .startsWith("There is no evidence of dependence between noise and")
        .contains("allowing for dose", "assumes")
        .doesNotContain("clearest");
  }

  @Test
  void adviceIsSpeltForTheReader() throws IOException {
    Fields area = JointDep.auk(Tables.liver()).fields();
    assertThat(Presentation.text(area, Dialect.COMMAND)).contains("jointdep index");
    assertThat(Presentation.text(area, Dialect.R)).contains("auk_index()");
    assertThat(Presentation.text(area, Dialect.JAVA)).contains("JointDep.aukIndex()");
    assertThat(Dialect.PYTHON.analysis("x", List.of("a\"b", "c\\"), true, List.of()))
        .isEqualTo("auk_analyze(x[[\"a\\\"b\", \"c\\\\\"]], missing=\"drop\")");
  }

  @Test
  void textHeedsRowsDigitsAndWidth() throws IOException {
    Fields subsets = JointDep.aukSubsets(Tables.liver(), QUICK).fields();
    subsets.integer("_rows", 1).integer("_digits", 4).integer("_width", 60);
    // The paper's I for AST and ALT is 0.468.
    assertThat(text(subsets)).containsPattern("0\\.46[78]\\d ").contains("Not shown: 10");
    assertThat(Presentation.text(subsets, Dialect.R).lines()).allMatch(line -> line.length() <= 60);
  }

  @Test
  void everyKindIsPresentedWithOnlyItsFirstFields() throws IOException {
    Data liver = Tables.liver();
    double[] x = {1, 2, 3, 4, 5};
    for (Fields whole :
        List.of(
            JointDep.auk(liver).fields(),
            JointDep.aukIndex(liver, QUICK).fields(),
            JointDep.aukTest(liver, QUICK).fields(),
            JointDep.aukSubsets(liver, QUICK).fields(),
            JointDep.kendallCurves(liver, QUICK).fields(),
            JointDep.aukAnalyze(liver, QUICK).fields(),
            JointDep.monotoneFit(x, new double[] {1, 3, 2, 5, 9}, 2).fields(),
            JointDep.nullQuantiles(20, 2, QUICK).fields())) {
      Fields stored = released(whole);
      String opening = Presentation.summary(whole).substring(0, 30);
      assertThat(text(stored)).startsWith(opening).doesNotContain("NaN", "null");
      assertThat(Page.of(stored).text("#answer")).startsWith(opening);
      assertThat(Presentation.notebook(whole, Dialect.PYTHON))
          .startsWith("<div")
          .doesNotContain("<script", "<style", "class=\"matrix\"");
    }
  }

  private static Fields released(Fields fields) {
    Fields kept = new Fields();
    fields
        .all()
        .forEach(
            (name, field) -> {
              if (field.values() instanceof Fields members && !name.startsWith("_")) {
                kept.put(name, new Field(field.type(), 0, released(members), field.ends(), false));
              } else if (name.equals("_kind")
                  || !(name.startsWith("_") || NEW_SINCE_FIRST_RELEASE.contains(name))) {
                kept.put(name, field);
              }
            });
    return kept;
  }
}
