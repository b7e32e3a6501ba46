package org.jointdep.internal.present;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointdep.internal.present.Tables.QUICK;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens pages in Chromium, where measure.html reads off their layout and works their heatmaps. */
class BrowserTest {
  private static final Map<String, String> measured = new HashMap<>();

  @TempDir static Path folder;

  static List<String> views() {
    return Stream.of("liver", "odd", "map", "binnedMap", "oddMap")
        .flatMap(page -> Stream.of("1280", "320", "print").map(view -> page + "@" + view))
        .toList();
  }

  @BeforeAll
  static void measure() throws IOException, InterruptedException {
    Options brief = Options.defaults().withPermutations(99);
    JointDep.aukAnalyze(Tables.liver(), brief).toHtml(folder.resolve("liver.html"));
    JointDep.aukAnalyze(Tables.odd(), QUICK.withSizes(2)).toHtml(folder.resolve("odd.html"));
    brief = brief.withIndex(false);
    JointDep.dependenceMap(Tables.mixed(300), brief).toHtml(folder.resolve("map.html"));
    JointDep.dependenceMap(Tables.mixed(300), brief.withBinned(true))
        .toHtml(folder.resolve("binnedMap.html"));
    JointDep.dependenceMap(Tables.odd(), brief).toHtml(folder.resolve("oddMap.html"));

    Path harness = folder.resolve("measure.html");
    try (InputStream source = BrowserTest.class.getResourceAsStream("measure.html")) {
      Files.copy(source, harness);
    }
    String address = harness.toUri() + "#" + String.join(",", views());
    Pattern.compile("^(\\w+@\\w+ \\w+)=(.*)$", Pattern.MULTILINE)
        .matcher(Chromium.run(folder, "--allow-file-access-from-files", "--dump-dom", address))
        .results()
        .forEach(line -> measured.put(line.group(1), URLDecoder.decode(line.group(2), UTF_8)));
  }

  private static double number(String view, String what) {
    assertThat(measured).containsKey(view + " " + what);
    return Double.parseDouble(measured.get(view + " " + what));
  }

  @ParameterizedTest
  @MethodSource("views")
  void everythingFitsAndCanBeRead(String view) {
    assertThat(number(view, "overflow")).as("pixels beyond the window").isZero();
    assertThat(number(view, "collisions")).as("overlapping labels and panels").isZero();
    assertThat(number(view, "clipped")).as("labels that leave their picture").isZero();
    assertThat(number(view, "blank")).as("plots without marks, or with marks outside").isZero();
    assertThat(number(view, "plots")).isGreaterThan(3);
    assertThat(number(view, "font")).as("smallest text, in pixels").isGreaterThan(7);
    assertThat(number(view, "foreign")).as("images, links and fetched files").isZero();
    if (!view.endsWith("320")) {
      assertThat(number(view, "scrolled")).as("pixels hidden in a scrolling box").isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"odd", "oddMap"})
  void oddNamesAreShownAsTheyAre(String page) {
    assertThat(measured.get(page + "@1280 names")).contains(Tables.ODD_NAMES);
  }

  @Test
  void eachCellOpensThePlotThatSuitsItsPair() {
    List<String> opened = measured.get("map@1280 clicked").lines().toList();
    assertThat(opened).hasSize(9 * 8).noneMatch(line -> line.startsWith("nothing"));
    assertThat(opened)
        .anyMatch(line -> line.matches("dots dose and fall falling.*; 270 rows"))
        .anyMatch(line -> line.matches("dots dose and bowl curved.*"))
        .anyMatch(line -> line.matches("boxes site and latitude strength.*"))
        .anyMatch(line -> line.matches("mosaic site and ward strength.*"));
    assertThat(measured.get("binnedMap@1280 clicked").lines())
        .hasSize(9 * 8)
        .allMatch(line -> line.startsWith("dots") || line.startsWith("mosaic"));
  }

  @Test
  void theKeyboardOpensTheSamePlots() {
    // Cells were clicked row by row, without the diagonal.
    List<String> clicked = measured.get("map@1280 clicked").lines().toList();
    assertThat(measured.get("map@1280 typed").lines())
        .containsExactly("nothing", clicked.get(16), clicked.get(17), "nothing");
  }

  @Test
  void printsOnAFewPages() throws IOException, InterruptedException {
    Path pdf = folder.resolve("liver.pdf");
    Chromium.run(folder, "--print-to-pdf=" + pdf, folder.resolve("liver.html").toUri().toString());
    String bytes = Files.readString(pdf, ISO_8859_1);
    assertThat(Pattern.compile("/Type /Page\\b").matcher(bytes).results().count())
        .isBetween(3L, 5L);
  }
}
