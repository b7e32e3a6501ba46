package org.jointdep.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointdep.cli.report.Tables.QUICK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jointdep.Analysis;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Method;
import org.jointdep.Missing;
import org.jointdep.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  private static final String ROWS = "//table[@class='subsets']/tbody/tr";
  private static final String PANELS = "//div[@class='panels']/figure";
  private static final int SMALL = 400_000;

  @TempDir Path folder;

  private Page page(Data data, Options options, String... notes) throws IOException {
    return Page.of(folder.resolve("page.html"), data, options, notes);
  }

  @Test
  void liverPageHoldsTheWholeAnalysis() throws IOException {
    Page page = page(Tables.liver(), Options.defaults(), "Skipped column 'id'.");

    assertThat(page.section("answer")).contains("are dependent", "strong", "95% interval");
    assertThat(page.section("notes")).isEqualTo("Skipped column 'id'.");
    // I is the paper's 0.2546, and I* its exact standardization.
    List<String> cards = page.all("//p[@class='value']/b");
    assertThat(cards).hasSize(3).endsWith("0.562", "0.255");
    assertThat(page.section("answer")).contains("calibrated index " + cards.get(0));
    assertThat(page.all("//table[@class='parts']/tbody/tr/th"))
        .containsExactly("monotone", "orthant", "scale", "local");
    assertThat(page.all(ROWS + "[1]/th/bdi")).containsExactly("AST", "ALT");
    assertThat(page.all("//div[@class='ranking']/svg[@class='scale']")).hasSize(11);
    assertThat(page.all(PANELS)).hasSize(16);
    assertThat(page.all(PANELS).get(0)).contains("+DB +AST +ALT +AP", "below", "area 0.321");
    assertThat(page.all(PANELS).get(1)).contains("−DB +AST +ALT +AP");
    assertThat(page.all("//svg[@class='values']")).hasSize(6);
    assertThat(page.all("//svg[@class='ranks']")).hasSize(6);
    assertThat(page.all("//dd")).contains("jointdep " + JointDep.version(), "2718", "omnibus");
    assertThat(page.all("//main").get(0)).doesNotContain("Shown:", "at random from", "Caution");

    List<String> expected = Files.readAllLines(Path.of("../fixtures/liver-expected.csv"));
    assertThat(page.all(ROWS)).hasSize(expected.size() - 1);
    for (String line : expected.subList(1, expected.size())) {
      String[] cells = line.split(",", -1);
      String row = ROWS + "[th/bdi and starts-with(concat(th, ' e'), '%s e')]/td";
      assertThat(page.all(row.formatted(cells[0].replace(" ", "\u00A0· "))).subList(5, 7))
          .containsExactly(threeDigits(cells[2]), threeDigits(cells[3]));
    }
  }

  private static String threeDigits(String cell) {
    return cell.isEmpty() ? "" : String.format(Locale.ROOT, "%.3f", Double.parseDouble(cell));
  }

  @Test
  void circleFailsTheClassCheckOnTheFirstScreen() throws IOException {
    Page page = page(Tables.circle(2000), QUICK);

    assertThat(page.section("curves")).contains("Class 1: no.", "Class 2: no.");
    assertThat(page.all(PANELS + "//b")).hasSize(4).containsOnly("crossing");
    assertThat(page.all("//header/p[@class='warning']")).anyMatch(w -> w.contains("neither"));
  }

  @Test
  void flatCurvesAreNotPassedOffAsEvidence() throws IOException {
    Page page = page(Data.ofColumns(Tables.normal(20, 8, 0)), QUICK.withSizes(2));
    assertThat(page.section("curves")).contains("too few rows for this many columns");
  }

  @Test
  void oddNamesStayTextAndOddValuesAreDrawn() throws IOException {
    Page page = page(Tables.odd(), QUICK, "<b>note</b>");

    assertThat(page.all("//bdi")).containsAll(Tables.ODD_NAMES);
    assertThat(page.all("//script | //img | //@src | //@href | //@onerror")).isEmpty();
    assertThat(page.all("//title")).containsExactly("Joint dependence in <script>.csv");
    assertThat(page.all("//pre")).containsExactly("jointdep '<script>.csv'");
    assertThat(page.section("notes")).isEqualTo("<b>note</b>");
    assertThat(page.all("//p[@class='facts']").get(0)).contains("78 rows (2 more", "…[6]", "…[7]");
    assertThat(page.section("scatter")).contains("−∞ to ∞", "−1.798e308 to", "Infinite values");
    assertThat(Files.readString(page.file())).doesNotContain("NaN", "Infinity", "url(");
    assertThat(page.all(PANELS)).hasSize(16);
    assertThat(page.section("curves")).contains("Shown: 16 of 256 curves");
  }

  @Test
  void wideTableKeepsItsEmergentTripleAndSaysWhatIsLeftOut() throws IOException {
    Data data = Data.ofColumns(Tables.withParity(Tables.normal(150, 18, 12)));
    Page page = page(data, QUICK);

    assertThat(page.all("//section/@id"))
        .containsExactly("subsets", "curves", "scatter", "reproduce");
    String parity = "[bdi='V16' and bdi='V17' and bdi='V18' and span='emergent']";
    assertThat(page.all(ROWS + "[th" + parity + "]/td[1]"))
        .singleElement()
        .satisfies(rank -> assertThat(Integer.parseInt(rank)).isGreaterThan(40));
    assertThat(page.all("//div[@class='name']" + parity)).hasSize(1);
    // 18 columns have 153 pairs and 816 triples.
    assertThat(page.section("subsets"))
        .contains("strongest 40 of 969", "Of the " + (969 - page.all(ROWS).size()) + " left out");
    assertThat(page.section("curves")).contains("left out", "at most 16 columns");
    assertThat(page.section("scatter")).contains("Shown: 8 of 18 columns");
    assertThat(page.bytes()).isLessThan(SMALL);
  }

  @Test
  void scatterplotsShowTheColumnsThatCarryTheDependence() throws IOException {
    double[][] columns = Tables.withParity(Tables.normal(150, 17, 0));
    columns[7] = columns[2];
    Page page = page(Data.ofColumns(columns), QUICK);

    assertThat(page.all("//div[@class='matrix']//bdi"))
        .hasSize(8)
        .contains("V3", "V8", "V15", "V16", "V17");
  }

  @Test
  void longTableIsSampled() throws IOException {
    Options options = QUICK.withMethod(Method.ASYMPTOTIC).withSizes(2).withPermutations(19);
    Page page = page(Data.ofColumns(Tables.normal(12_000, 4, 2)), options);

    assertThat(page.section("scatter")).contains("2,000 rows drawn at random from 12,000");
    assertThat(page.section("curves")).contains("averaged over 6 blocks");
    assertThat(page.section("test")).contains("normal limit").doesNotContain("permutation");
    assertThat(page.bytes()).isLessThan(SMALL);
  }

  @Test
  void analysisWithoutTheExactIndexSaysSo() throws IOException {
    // Just past the rule by which an analysis leaves out the areas.
    Data data = Data.ofColumns(Tables.normal(25_000, 16, 2));
    Options options = QUICK.withMethod(Method.ASYMPTOTIC).withSizes(2).withTop(1);
    Page page = page(data, options);

    assertThat(page.all("//p[@class='value']/b")).containsExactly("–", "–", "–");
    assertThat(page.section("index")).contains("Left out");
  }

  @Test
  void optionsAndLongNotesAreAccountedFor() throws IOException {
    String[] notes = IntStream.range(0, 500).mapToObj(k -> "Note " + k).toArray(String[]::new);
    Options options = QUICK.withTop(2).withSeed(-7).withMethod(Method.AUK).withSizes(2, 3);
    Page page = page(Tables.liver(), options, notes);

    assertThat(page.section("index")).contains("Calibration was turned off.");
    assertThat(page.section("test")).contains("z = −", "99 permutations");
    assertThat(page.section("subsets")).contains("strongest 2 of 10", "Of the 8 left out");
    assertThat(page.all("//dd")).contains("-7", "auk", "off", "2, 3", "2");
    assertThat(page.section("notes")).contains("Note 11", "488 more").doesNotContain("Note 12");
  }

  @Test
  void refusedOrHopelessCurvesAreExplained() throws IOException {
    Data data = Tables.odd();
    Analysis analysis = JointDep.aukAnalyze(data, QUICK.withSizes(2));
    Path file = folder.resolve("page.html");

    Options refused = QUICK.withMissing(Missing.ERROR);
    HtmlReport.write(file, "x", data, refused, analysis, List.of(), List.of());
    assertThat(Page.read(file).section("curves")).contains("left out", "missing");

    Options hopeless = QUICK.withPermutations(1_000_000);
    HtmlReport.write(file, "x", data, hopeless, analysis, List.of(), List.of());
    assertThat(Page.read(file).section("curves")).contains("256 curves would take too long");
    assertThat(Page.read(file).all("//svg[@class='ranks']")).hasSize(28);
  }

  @Test
  void cancellingKeepsThePreviousPage() throws IOException {
    Data data = Tables.liver();
    Analysis analysis = JointDep.aukAnalyze(data, QUICK);
    Path file = Files.writeString(folder.resolve("page.html"), "previous");
    Options cancelled = QUICK.withCancellation(() -> true);

    assertThatThrownBy(
            () -> HtmlReport.write(file, "x", data, cancelled, analysis, List.of(), List.of()))
        .isInstanceOf(CancellationException.class);
    assertThat(file).hasContent("previous");
    assertThat(folder.toFile().list()).containsExactly("page.html");
  }

  @Test
  void bytesDependOnNeitherLocaleNorThreads() throws IOException {
    Page first = Page.of(folder.resolve("first.html"), Tables.liver(), QUICK.withThreads(1));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      assertThat(page(Tables.liver(), QUICK.withThreads(3)).file())
          .hasSameBinaryContentAs(first.file());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void threeRowsMakeAPage() throws IOException {
    Data data = Data.ofColumns(new double[] {1, 2, 2}, new double[] {0, 1 / 0.0, -1 / 0.0});
    assertThat(page(data, Options.defaults()).all(PANELS)).hasSize(4);
  }
}
