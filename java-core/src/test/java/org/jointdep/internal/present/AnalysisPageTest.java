package org.jointdep.internal.present;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointdep.internal.present.Tables.QUICK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jointdep.Analysis;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Method;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisPageTest {
  private static final String ROWS = "table.subsets tbody tr";
  private static final String PANELS = ".panels figure";
  private static final int SMALL = 400_000;

  private static Page page(Data data, Options options) {
    return Page.of(JointDep.aukAnalyze(data, options));
  }

  @Test
  void liverPageHoldsTheWholeAnalysis(@TempDir Path folder) throws IOException {
    Analysis analysis = JointDep.aukAnalyze(Tables.liver());
    Page page = Page.of(analysis);
    assertThat(page.text("#answer")).isEqualTo(analysis.summary()).contains("p ≤ 0.001", "strong");
    // I is the paper's 0.2546, and I* its exact standardization.
    assertThat(page.all("#index .value b").subList(1, 3)).containsExactly("0.562", "0.255");
    assertThat(page.all("table.parts tbody th"))
        .containsExactly("monotone", "orthant", "scale", "local");
    assertThat(page.all(".ranking .scale")).hasSize(11);
    assertThat(page.all(PANELS)).hasSize(16);
    assertThat(page.all(PANELS).get(0)).contains("+DB +AST +ALT +AP", "below", "area 0.321");
    assertThat(page.all("svg.values")).hasSize(6).hasSameSizeAs(page.all("svg.ranks"));
    assertThat(page.text(".privacy")).contains("holds all 208 rows", "--binned");
    assertThat(page.text("#reproduce")).contains("jointdep " + JointDep.version(), "Seed 2718");
    assertThat(page.text("main")).doesNotContain("Shown:", "Warning");

    List<String> expected = Files.readAllLines(Path.of("../fixtures/liver-expected.csv"));
    assertThat(page.all(ROWS)).hasSize(expected.size() - 1);
    for (String line : expected.subList(1, expected.size())) {
      String[] cells = line.split(",", -1);
      int row = page.all(ROWS + " th").indexOf(cells[0].replace(" ", ", "));
      assertThat(page.all(ROWS + ":eq(" + row + ") td"))
          .contains(String.format(Locale.ROOT, "%.3f", Double.parseDouble(cells[2])));
    }

    analysis.toHtml(folder.resolve("page.html"));
    assertThat(folder.resolve("page.html")).content().contains("withBinned(true)", "</html>");
  }

  @Test
  void circleFailsTheClassCheckBesideItsIndex() {
    Page page = page(Tables.circle(2000), QUICK);
    assertThat(page.all(PANELS + " b")).hasSize(4).containsOnly("crossing");
    assertThat(page.text("#index .warning")).contains("Every Kendall curve crosses");
    assertThat(page.text("main")).containsOnlyOnce("Every Kendall curve crosses");
  }

  @Test
  void flatCurvesAreNotPassedOffAsEvidence() {
    Page page = page(Data.ofColumns(Tables.normal(20, 8, 0)), QUICK.withSizes(2));
    assertThat(page.text("#curves"))
        .contains("too few rows for this many columns", "do not contradict", "cannot prove")
        .doesNotContain("apply");
  }

  @Test
  void oddNamesStayTextAndOddValuesAreDrawn() {
    Fields fields = JointDep.aukAnalyze(Tables.odd(), QUICK).fields();
    fields.string("_source", "<script>.csv").strings("_command", List.of("jointdep", "<b>.csv"));
    Page page = Page.of(fields.strings("_notes", List.of("<img src=x>")));
    assertThat(page.all("bdi")).containsAll(Tables.ODD_NAMES);
    assertThat(page.all("script, img, [src], [href], [onerror]")).isEmpty();
    assertThat(page.all("head title")).containsExactly("Joint dependence in <script>.csv");
    assertThat(page.all("pre")).containsExactly("jointdep '<b>.csv'");
    assertThat(page.all("#reproduce .note")).contains("<img src=x>");
    assertThat(page.text(".facts")).contains("78 rows (2 more", "W1[6]", "W2[7]");
    assertThat(page.text("#scatter")).contains("−∞ to ∞", "−1.8e308 to");
    assertThat(page.html()).doesNotContain("NaN", "Infinity", "url(");
    assertThat(page.all(PANELS)).hasSize(16);
  }

  @Test
  void wideTableKeepsItsEmergentTripleAndSaysWhatIsLeftOut() {
    Data data = Data.ofColumns(Tables.withParity(Tables.normal(150, 18, 12)));
    Page page = Page.of(JointDep.aukSubsets(data, QUICK).fields().string("_kind", "analyze"));
    assertThat(page.all(ROWS).subList(40, page.all(ROWS).size()))
        .anyMatch(row -> row.startsWith("V16, V17, V18") && row.endsWith("emergent"));
    assertThat(page.all(".name")).contains("V16, V17, V18");
    // 18 columns have 153 pairs and 816 triples.
    assertThat(page.text("#subsets")).contains("Not shown: " + (969 - page.all(ROWS).size()));
    assertThat(page.text("header")).contains("at most 16 columns");
    assertThat(page.text("#scatter")).contains("Shown: 8 of 18 columns");
    assertThat(page.bytes()).isLessThan(SMALL);
  }

  @Test
  void scatterplotsShowTheColumnsThatCarryTheDependence() {
    double[][] columns = Tables.withParity(Tables.normal(150, 12, 0));
    columns[7] = columns[2];
    assertThat(Page.of(JointDep.aukSubsets(Data.ofColumns(columns), QUICK)).all(".matrix bdi"))
        .hasSize(8)
        .contains("V3", "V8", "V10", "V11", "V12");
  }

  @Test
  void longTableIsSampled() {
    Options options = QUICK.withMethod(Method.ASYMPTOTIC).withSizes(2).withPermutations(19);
    Page page = page(Data.ofColumns(Tables.normal(12_000, 4, 2)), options);
    assertThat(page.text(".privacy")).contains("2,000 rows drawn at random from 12,000");
    assertThat(page.text("#curves")).contains("averaged over 6 blocks");
    assertThat(page.text("#test")).contains("normal limit").doesNotContain("permutation");
    assertThat(page.bytes()).isLessThan(SMALL);
  }

  @Test
  void binnedResultsHoldCountsAndNoRow() throws IOException {
    Analysis analysis = JointDep.aukAnalyze(Tables.liver(), QUICK.withBinned(true));
    Fields plots = analysis.fields().members("_plots");
    assertThat(plots.members("columns").has("values")).isFalse();
    for (int panel = 0; panel < 6; panel++) {
      double[] counts = plots.members("bins").get("counts").numbersAt(panel);
      assertThat(Arrays.stream(counts).sum()).isEqualTo(208);
    }
    Page page = Page.of(analysis);
    assertThat(page.text(".privacy")).contains("holds no row");
    assertThat(page.all(".matrix svg")).hasSize(12);
    // The largest bilirubin, which labels its axis otherwise.
    assertThat(page.text("#scatter")).doesNotContain("35.2");
    assertThat(page(Tables.liver(), QUICK).text("#scatter")).contains("35.2");
  }

  @Test
  void optionsAndLongNotesAreAccountedFor() throws IOException {
    List<String> notes = IntStream.range(0, 500).mapToObj(k -> "Note " + k).toList();
    Options options = QUICK.withTop(2).withSeed(-7).withMethod(Method.AUK).withSizes(2, 3);
    Page page =
        Page.of(JointDep.aukAnalyze(Tables.liver(), options).fields().strings("_notes", notes));
    assertThat(page.text("#index")).contains("leave calibration on");
    assertThat(page.text("#subsets")).contains("Not shown: 8");
    assertThat(page.text("#reproduce"))
        .contains("seed = -7", "method = auk", "calibrate = false", "sizes = [2, 3]", "top = 2")
        .contains("Note 11", "488 more")
        .doesNotContain("Note 12");
  }

  @Test
  void bytesDependOnNeitherLocaleNorThreadsNorRowOrder() {
    double[][] columns = Tables.normal(2_500, 3, 2);
    columns[0] = Arrays.stream(columns[0]).map(Math::rint).toArray();
    Options options = QUICK.withPermutations(19);
    String first = page(Data.ofColumns(columns), options.withThreads(1)).html();
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      columns[j] = IntStream.range(0, 2_500).mapToDouble(i -> column[i * 7 % 2_500]).toArray();
    }
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      assertThat(page(Data.ofColumns(columns), options.withThreads(3)).html()).isEqualTo(first);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void threeRowsMakeAPage() {
    Data data = Data.ofColumns(new double[] {1, 2, 2}, new double[] {0, 1 / 0.0, -1 / 0.0});
    assertThat(page(data, Options.defaults()).all(PANELS)).hasSize(4);
    assertThat(page(data, QUICK.withBinned(true)).all(".matrix svg")).hasSize(2);
  }
}
