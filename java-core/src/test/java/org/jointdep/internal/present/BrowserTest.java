package org.jointdep.internal.present;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointdep.internal.present.Tables.QUICK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.ColumnKind;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.MapResult;
import org.jointdep.Options;
import org.jointdep.Pair;
import org.jointdep.Result;
import org.jointdep.internal.describe.Fields;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses pages in Chromium as a reader would. measure.js reads off what is on the screen. */
class BrowserTest {
  private static final Options BRIEF = Options.defaults().withPermutations(19).withIndex(false);
  private static final String LOOKUP = "#every-pair ";

  @TempDir static Path folder;
  private static Chromium browser;
  private static MapResult wide;

  @BeforeAll
  static void start() throws IOException {
    browser = new Chromium(folder);
    save("liver", JointDep.aukAnalyze(Tables.liver(), Options.defaults().withPermutations(99)));
    save("odd", JointDep.aukAnalyze(Tables.odd(), QUICK.withSizes(2)));
    save("map", JointDep.dependenceMap(Tables.mixed(300), BRIEF));
    save("binned", JointDep.dependenceMap(Tables.mixed(300), BRIEF.withBinned(true)));
    save("oddMap", JointDep.dependenceMap(Tables.odd(), BRIEF));
    save("survey", JointDep.dependenceMap(survey(), BRIEF.withInteractions(false)));
    save("groups", JointDep.dependenceMap(simpson(3), BRIEF.withBy("site")));
    save("test", JointDep.dependenceTest(Tables.mixed(300), BRIEF));
    wide = JointDep.dependenceMap(chains(), BRIEF.withInteractions(false));
    save("wide", wide);
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  private static void save(String name, Result result) throws IOException {
    result.toHtml(folder.resolve(name + ".html"));
  }

  private static void open(String name) {
    browser.open(folder.resolve(name + ".html"), 1280, 900);
  }

  private static void open(Data data, Options options) throws IOException {
    save("own", JointDep.dependenceMap(data, options));
    open("own");
  }

  /** 300 columns, related in runs of three. */
  private static Data chains() {
    double[][] columns = Tables.normal(150, 300, 0);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; j % 3 > 0 && i < columns[j].length; i++) {
        columns[j][i] -= columns[j - 1][i];
      }
    }
    return Data.ofColumns(columns);
  }

  /** x and y rise together inside each site, and fall together from one site to the next. */
  private static Data simpson(int sites) {
    double[][] z = Tables.normal(300, 4, 0);
    double[] level = IntStream.range(0, 300).mapToDouble(i -> 12.0 * (i % sites) / sites).toArray();
    return Data.builder()
        .add("x", IntStream.range(0, 300).mapToDouble(i -> z[0][i] + level[i]).toArray())
        .add(
            "y",
            IntStream.range(0, 300).mapToDouble(i -> z[0][i] + 0.5 * z[1][i] - level[i]).toArray())
        .add("noise", z[2])
        .add(
            "site",
            IntStream.range(0, 300)
                .mapToObj(i -> "site " + (char) ('a' + i % sites))
                .toArray(String[]::new))
        .build();
  }

  /**
   * 10,000 rows with long and Chinese names, twelve levels of which one is rare, dates and sparse
   * columns.
   */
  private static Data survey() {
    int n = 10_000;
    double[][] z = Tables.normal(n, 5, 4);
    String[] unit = new String[n];
    String[] region = new String[n];
    for (int i = 0; i < n; i++) {
      int level = i < 6 ? 11 : i % 11;
      unit[i] = "Department of clinical " + "abcdefghijkl".charAt(level) + "-logy and research";
      region[i] = "华东地区第" + "甲乙丙丁戊己庚辛壬癸子".charAt((level + i / 11 % 2) % 11) + "行政区域管理中心";
    }
    return Data.builder()
        .add("How content were you with the food at the hotel's restaurant", z[0])
        .add("How content were you with the wine at the hotel's restaurant", z[1])
        .add("unit", unit)
        .add("家庭每月可支配收入总额与支出比例所在的地区", region)
        // From 1 January 2021, in seconds, give or take some years.
        .add(
            "day",
            ColumnKind.TIMES,
            Arrays.stream(z[2]).map(v -> 86_400 * Math.rint(18_628 + 200 * v)).toArray())
        .add(
            "early",
            IntStream.range(0, n).mapToDouble(i -> i < 5_020 ? z[3][i] : Double.NaN).toArray())
        .add(
            "late",
            IntStream.range(0, n)
                .mapToDouble(i -> i >= 4_980 ? z[3][i] + 0.2 * z[4][i] : Double.NaN)
                .toArray())
        .add(
            "first",
            IntStream.range(0, n).mapToDouble(i -> i < 100 ? z[4][i] : Double.NaN).toArray())
        .build();
  }

  private static void clickCell(String across, String down) {
    browser.press("Escape");
    browser.clickAt("probe.cell('" + across + "', '" + down + "')");
  }

  private static String popUp() {
    return String.join(" ", browser.texts("#pick"));
  }

  private static double correlation(String selector) {
    return browser.number("probe.correlation('" + selector + "')");
  }

  private static List<String> attributes(String selector, String name) {
    return browser.text("probe.attributes('" + selector + "', '" + name + "')").lines().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"liver", "odd", "map", "binned", "oddMap", "survey", "groups", "test"})
  void everythingFitsAndCanBeRead(String page) {
    for (int width : new int[] {1280, 320, 672}) {
      browser.open(folder.resolve(page + ".html"), width, 900);
      // That is the width of the text on A4.
      browser.media(width == 672 ? "print" : "screen");
      String view = " at " + width;
      assertThat(browser.number("probe.overflow()")).as("pixels beyond the window" + view).isZero();
      assertThat(browser.text("probe.collisions()")).as("overlapping labels" + view).isEmpty();
      assertThat(browser.text("probe.clipped()"))
          .as("labels that leave their picture" + view)
          .isEmpty();
      assertThat(browser.number("probe.blank()"))
          .as("plots with no marks, or some outside" + view)
          .isZero();
      assertThat(browser.number("probe.plots()")).isGreaterThan(3);
      assertThat(browser.number("probe.font()"))
          .as("smallest text, in pixels" + view)
          .isGreaterThan(7);
      assertThat(browser.number("probe.foreign()")).as("images, links and fetched files").isZero();
      if (width > 320) {
        assertThat(browser.number("probe.scrolled()")).as("pixels hidden in a box" + view).isZero();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"odd", "oddMap"})
  void oddNamesAreShownAsTheyAre(String page) {
    open(page);
    assertThat(browser.texts("bdi")).containsAll(Tables.ODD_NAMES);
  }

  @ParameterizedTest
  @CsvSource({
    "map, dose, fall, .dots path, dose and fall falling.*; 270 rows.*",
    "map, bowl, dose, .dots path, dose and bowl curved.*",
    "map, site, latitude, .box, site and latitude .*strength.*",
    "map, site, ward, .tile, site and ward .*strength.*",
    "binned, site, latitude, .dots path, site and latitude .*",
    "binned, ward, site, .tile, site and ward .*"
  })
  void aCellOpensThePlotThatSuitsItsPair(
      String page, String across, String down, String marks, String caption) {
    open(page);
    clickCell(across, down);
    assertThat(popUp()).matches("× " + caption);
    assertThat(browser.texts("#pick " + marks)).isNotEmpty();
  }

  @Test
  void theKeyboardOpensTheSamePlots() {
    open("map");
    List<String> names = browser.texts("#explorer .side");
    browser.press("Tab", "Tab", "ArrowDown", "ArrowRight");
    assertThat(popUp()).isEmpty();
    browser.press("Enter");
    String typed = popUp();
    browser.press("End");
    assertThat(browser.texts("#pick b bdi")).containsExactlyInAnyOrder(names.get(2), names.get(8));
    browser.press("Tab", "Enter");
    assertThat(popUp()).isEmpty();
    assertThat(browser.text("document.activeElement.className")).isEqualTo("heatmap");
    clickCell(names.get(1), names.get(2));
    assertThat(popUp()).isNotEmpty().isEqualTo(typed);
  }

  @ParameterizedTest
  @CsvSource({"750, 342", "320, 640"})
  void thePopUpFitsASmallWindow(int width, int height) {
    browser.open(folder.resolve("survey.html"), width, height);
    for (String pair : List.of("unit", "How content")) {
      browser.click(LOOKUP + "tbody button", pair);
      assertThat(browser.texts("#pick .plot")).hasSize(1);
      assertThat(browser.number("probe.beyond('#pick')")).as(pair).isZero();
      browser.press("Escape");
    }
  }

  @Test
  void everyColumnAndEveryRelatedPairOfAWideTableCanBeReached() throws Exception {
    open("wide");
    List<Pair> related = wide.pairs().subList(0, wide.pairsRelated());
    assertThat(related).hasSizeGreaterThanOrEqualTo(300);
    browser.click(LOOKUP + "button", "Show 200 more");
    browser.click(LOOKUP + "button", "Show ");
    assertThat(browser.texts(LOOKUP + "tbody th"))
        .isEqualTo(related.stream().map(pair -> String.join(", ", pair.columns())).toList());
    assertThat(browser.texts(LOOKUP + "tbody td:nth-child(2)"))
        .isEqualTo(related.stream().map(pair -> Words.fixed(pair.strength(), 2)).toList());

    // The last of the ranking is in no leading pair.
    String column = related.get(related.size() - 1).columns().get(0);
    browser.click("#search", "");
    browser.type(column.toLowerCase(Locale.ROOT));
    browser.press("Enter");
    assertThat(browser.texts("#partners tbody th"))
        .isEqualTo(
            related.stream()
                .filter(pair -> pair.columns().contains(column))
                .map(pair -> pair.columns().get(1 - pair.columns().indexOf(column)))
                .toList());
    assertThat(browser.texts("#explorer .side")).contains(column);
    browser.click("#partners tbody button", "");
    assertThat(browser.number("probe.dots('#pick')")).isBetween(145.0, 150.0);
  }

  @Test
  void againstAnOutcomeEveryColumnHasItsCell() throws IOException {
    open(
        Data.ofColumns(Tables.normal(150, 100, 100)),
        BRIEF.withY("V1").withDirect(false).withTop(3));
    assertThat(browser.texts(LOOKUP + "[role=status]").get(0))
        .isEqualTo("The first 25 of 99 pairs.");
    List<String> first = browser.texts("#explorer .side");
    browser.text("probe.scroll('.heatmap', 0, 9999)");
    assertThat(browser.texts("#explorer .side"))
        .hasSizeGreaterThan(20)
        .doesNotContainAnyElementsOf(first);
    assertThat(browser.texts("#explorer .head")).containsExactly("V1");
  }

  @Test
  void theTableSortsAndFilters() {
    open("map");
    browser.click(LOOKUP + "thead button", "Correlation");
    List<String> falling = browser.texts(LOOKUP + "tbody th button");
    browser.click(LOOKUP + "thead button", "Correlation");
    assertThat(browser.texts(LOOKUP + "tbody th button"))
        .startsWith("dose, fall")
        .containsExactlyInAnyOrderElementsOf(falling)
        .isNotEqualTo(falling);
    browser.click(LOOKUP + "input", "");
    browser.type("LATI");
    assertThat(browser.texts(LOOKUP + "tbody th button"))
        .containsExactlyInAnyOrder("site, latitude", "ward, latitude");
    browser.press("Tab", "ArrowDown");
    assertThat(browser.texts(LOOKUP + "tbody th button")).hasSize(8);
    browser.press("Tab");
    browser.type("0.5");
    assertThat(browser.texts(LOOKUP + "tbody th button")).hasSize(2);
  }

  @Test
  void theHeatmapKeepsItsNamesAsItScrollsAndOnPaper() {
    open("wide");
    browser.text("probe.scroll('.heatmap', 99999, 99999)");
    List<String> order = wide.order();
    assertThat(browser.texts("#explorer .side")).hasSizeGreaterThan(30).endsWith(order.get(299));
    assertThat(browser.texts("#explorer .head")).hasSizeGreaterThan(30).endsWith(order.get(299));
    assertThat(browser.text("probe.clipped()")).isEmpty();
    clickCell(order.get(280), order.get(298));
    assertThat(browser.texts("#pick b bdi"))
        .containsExactlyInAnyOrder(order.get(280), order.get(298));
    browser.media("print");
    assertThat(browser.texts(".printed text"))
        .filteredOn(order::contains)
        .hasSize(2 * 60)
        .containsAll(wide.pairs().get(0).columns());
  }

  @Test
  void anUntestedPairDoesNotLookLikeChance() {
    open("survey");
    clickCell("first", "late");
    assertThat(popUp()).contains("not testable");
    assertThat(browser.texts("#explorer .key")).contains("not tested", "may be chance");
    assertThat(attributes("#explorer .marks path", "stroke")).contains("#8993a0");
    open("map");
    assertThat(attributes("#explorer .marks path", "stroke")).doesNotContain("#8993a0");
  }

  @Test
  void aReversalIsPlottedByItsThirdColumnAndOpensFromTheNetwork() throws IOException {
    open(simpson(3), BRIEF);
    assertThat(correlation("#explained figure:nth-child(1)")).isLessThan(-0.7);
    String split = "#explained figure:nth-child(2)";
    assertThat(browser.texts(split + " .group")).containsExactly("site a", "site b", "site c");
    assertThat(attributes(split + " .own", "stroke"))
        .hasSize(3)
        .allMatch(hue -> browser.number("probe.correlation('" + split + "', '" + hue + "')") > 0.7);
    assertThat(correlation("#explained figure:nth-child(3)")).isGreaterThan(0.7);
    browser.click("#network [data-column=site] circle", "");
    assertThat(browser.texts("#partners tbody th button")).containsExactlyInAnyOrder("x", "y");
    clickCell("x", "y");
    assertThat(popUp()).contains("Reversed by site", "site c");
  }

  @Test
  void anExplainedPairShowsWhatIsLeft() throws IOException {
    double[][] z = Tables.normal(400, 3, 0);
    Arrays.setAll(z[1], i -> z[0][i] + 0.6 * z[1][i]);
    Arrays.setAll(z[2], i -> z[0][i] + 0.6 * z[2][i]);
    open(Data.ofColumns(z), BRIEF);
    assertThat(browser.texts("#explained figcaption").get(2)).startsWith("V2 and V3 given V1");
    // The correlation is 1/1.36, and nothing given V1.
    assertThat(correlation("#explained figure:nth-child(1)")).isCloseTo(0.735, within(0.08));
    assertThat(correlation("#explained figure:nth-child(3)")).isCloseTo(0, within(0.15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strata", "given", "binned"})
  void aPlotSlopesAsItsCaptionSays(String how) throws IOException {
    open(
        simpson(3),
        (how.equals("given") ? BRIEF.withGiven("site") : BRIEF.withStrata("site"))
            .withBinned(how.equals("binned")));
    clickCell("x", "y");
    assertThat(popUp()).contains("rising", "what is left");
    assertThat(correlation("#pick")).isGreaterThan(0.7);
    browser.press("Tab", "Tab", "ArrowDown");
    assertThat(popUp()).contains("with nothing allowed for");
    assertThat(correlation("#pick")).isLessThan(-0.7);
  }

  @Test
  void withinBetweenAndGroupsStandSideBySide() throws IOException {
    open(simpson(20), BRIEF.withCluster("site"));
    assertThat(browser.texts("#clusters .maps b")).containsExactly("All rows", "Within", "Between");
    assertThat(correlation("#clusters [data-map=\"0\"]")).isLessThan(-0.7);
    assertThat(correlation("#clusters [data-map=\"1\"]")).isGreaterThan(0.7);
    assertThat(correlation("#clusters [data-map=\"2\"]")).isLessThan(-0.9);
    assertThat(browser.number("probe.dots('#clusters [data-map=\"2\"]')")).isEqualTo(20);
    open("groups");
    assertThat(browser.texts("#groups .maps b")).containsExactly("site a", "site b", "site c");
    assertThat(browser.texts("#groups [data-map=\"1\"] .across"))
        .isNotEmpty()
        .isEqualTo(browser.texts("#groups [data-map=\"3\"] .across"));
    assertThat(browser.texts(LOOKUP + "thead th")).contains("site a", "site b", "site c");
  }

  @ParameterizedTest
  @CsvSource({"200, false", "5000, false", "200, true"})
  void aLeadIsPlottedAtItsLag(int n, boolean binned) throws IOException {
    double[][] z = Tables.normal(n, 3, 0);
    for (int i = 1; i < n; i++) {
      z[0][i] = z[0][i - 1] + 0.3 * z[0][i] - (i < 4 ? 0 : z[1][i - 3] - z[1][i - 4]);
      z[1][i] += z[1][i - 1];
    }
    Arrays.setAll(z[2], i -> i);
    open(Data.ofColumns(z), BRIEF.withTime("V3").withBinned(binned));
    clickCell("V1", "V2");
    assertThat(popUp()).contains("falling", "V2 is taken 3 steps earlier");
    assertThat(correlation("#pick")).isLessThan(-0.8);
  }

  @Test
  void weightsShow() throws IOException {
    double[][] z = Tables.normal(400, 3, 0);
    Arrays.setAll(z[1], i -> (i % 4 == 0 ? 1 : -1) * z[0][i] + 0.2 * z[1][i]);
    Arrays.setAll(z[2], i -> i % 4 == 0 ? 15 : 1);
    open(Data.ofColumns(z), BRIEF.withWeights("V3"));
    // Three rows in four fall, but they have a sixth of the weight.
    assertThat(correlation("#pairs .plots figure")).isGreaterThan(0.4);
  }

  @Test
  void aSampleKeepsRareLevelsAndSparsePairsAndLabelsStayDistinct() {
    open("survey");
    clickCell("early", "late");
    assertThat(browser.number("probe.dots('#pick')")).isBetween(38.0, 40.0);
    browser.click(LOOKUP + "tbody button", "unit");
    assertThat(browser.texts("#pick .across"))
        .hasSize(12)
        .doesNotHaveDuplicates()
        .anyMatch(label -> label.contains("l-logy"));
    assertThat(browser.texts("#pick .up")).hasSize(11).doesNotHaveDuplicates();
    assertThat(attributes("#pick .tile", "fill").stream().distinct()).hasSize(11);
    assertThat(browser.texts("#explorer .side"))
        .anyMatch(name -> name.contains("food"))
        .anyMatch(name -> name.contains("wine"));
    clickCell("day", "early");
    assertThat(browser.texts("#pick .across"))
        .contains("2020", "2022")
        .allMatch(tick -> tick.matches("20[12]\\d"));
  }

  @Test
  void aVariableLabelIsShownAndFound() throws IOException {
    Fields map = JointDep.dependenceMap(Tables.mixed(100), BRIEF).fields();
    map.object("_labels", new Fields().string("dose", "Daily <intake> in mg"));
    Files.writeString(folder.resolve("own.html"), Presentation.html(map, Dialect.COMMAND));
    open("own");
    assertThat(browser.texts("#labels li")).containsExactly("dose: Daily <intake> in mg");
    browser.click("#search", "");
    browser.type("intake");
    assertThat(browser.texts("#matches button")).containsExactly("dose Daily <intake> in mg");
    clickCell("dose", "fall");
    assertThat(popUp()).contains("dose: Daily <intake> in mg");
  }

  @Test
  void downloadedFiguresStandAlone() throws Exception {
    for (String button :
        List.of("Download the heatmap", "Download the network", "Download the pairs", "SVG")) {
      open("oddMap");
      browser.open(
          Files.writeString(folder.resolve("figure.svg"), browser.download("button", button)),
          800,
          600);
      assertThat(browser.texts("parsererror")).as(button).isEmpty();
      assertThat(browser.texts("svg text")).as(button).containsAnyOf("<script>", "=1+1", "a,\"b\"");
    }
    // A plot looks the same with no page around it.
    open("groups");
    String looks =
        "[...document.querySelector('.plot').querySelectorAll('*')].map(e => getComputedStyle(e)).map(s => [s.fill, s.stroke, s.strokeWidth, s.fontSize, s.fontFamily].join())";
    String inPage = browser.text(looks);
    browser.open(
        Files.writeString(folder.resolve("plot.svg"), browser.download("button", "SVG")), 800, 600);
    assertThat(browser.text(looks)).contains("rgb(19, 79, 134)").isEqualTo(inPage);
  }

  @Test
  void numbersLeaveAsNumbersAndNamesAsText() throws Exception {
    double[][] z = Tables.normal(1_200, 3, 3);
    Arrays.setAll(z[1], i -> -z[1][i]);
    String name = "a \"long\" name, of which a table shows only the ends";
    MapResult map = JointDep.dependenceMap(Data.ofColumns(z).withNames("=1+1", "@y", name), BRIEF);
    save("own", map);
    open("own");
    Pair pair = map.pair("=1+1", "@y");
    List<String> csv = browser.download(LOOKUP + "button", "Download CSV").lines().toList();
    List<String> row =
        List.of(
            csv.stream()
                .filter(line -> line.startsWith("'=1+1,'@y,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1));
    List<String> headings = List.of(csv.get(0).split(",", -1));
    assertThat(Double.parseDouble(row.get(headings.indexOf("Correlation"))))
        .isNegative()
        .isCloseTo(pair.correlation().orElseThrow(), within(1e-4));
    assertThat(row.get(headings.indexOf("Rows"))).isEqualTo("1200");
    assertThat(csv)
        .hasSize(4)
        .anyMatch(line -> line.contains("\"" + name.replace("\"", "\"\"") + "\""));

    browser.click("#pairs button", "Copy");
    String copied = browser.text("probe.copied");
    assertThat(copied)
        .contains("95% interval from\t95% interval to", "\n'=1+1, @y\t", "of which a table");
    assertThat(copied.lines().skip(1).flatMap(line -> Stream.of(line.split("\t", -1)).skip(1)))
        .allMatch(cell -> cell.matches("-?\\d[\\d.]*(e-\\d+)?|rising|falling"))
        .anyMatch(cell -> cell.startsWith("-0.4"));
    browser.text("(probe.copied = '', probe.select('#pairs table'))");
    browser.copy();
    assertThat(browser.text("probe.copied")).isEqualTo(copied);
  }

  @Test
  void theTestsPageHasPlotsAndPlainWords() {
    open("test");
    assertThat(browser.texts("#leads figcaption")).contains("dose and fall a falling trend");
    assertThat(browser.texts("#leads .plot")).hasSameSizeAs(browser.texts("#leads figcaption"));
    assertThat(browser.texts("#views .name")).contains("a curve with one turn, or a fan");
    assertThat(browser.texts("main").get(0)).doesNotContainPattern("(curve|patch|twist) \\d");
  }

  @Test
  void printsOnAFewPages() {
    open("liver");
    browser.media("");
    String bytes = new String(browser.pdf(), ISO_8859_1);
    assertThat(Pattern.compile("/Type /Page\\b").matcher(bytes).results().count())
        .isBetween(3L, 5L);
  }
}
