package org.jointdep.cli.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointdep.cli.report.Tables.QUICK;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jointdep.Data;
import org.jointdep.Options;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens pages in Chromium with their scripts off, where measure.html reads off their layout. */
class BrowserTest {
  private static final Map<String, String> measured = new HashMap<>();

  @TempDir static Path folder;

  static List<String> views() {
    return List.of("liver", "odd", "wide").stream()
        .flatMap(page -> List.of("1280", "720", "320", "print").stream().map(v -> page + "@" + v))
        .toList();
  }

  @BeforeAll
  static void measure() throws IOException, InterruptedException {
    Page.of(folder.resolve("liver.html"), Tables.liver(), Options.defaults());
    Page.of(folder.resolve("odd.html"), Tables.odd(), QUICK.withSizes(2).withCalibrate(true));
    Data wide = Data.ofColumns(Tables.normal(50, 30, 5));
    Page.of(folder.resolve("wide.html"), wide, QUICK.withSizes(2));
    Path harness = folder.resolve("measure.html");
    try (InputStream source = BrowserTest.class.getResourceAsStream("measure.html")) {
      Files.copy(source, harness);
    }
    String address = harness.toUri() + "#" + String.join(",", views());
    Pattern.compile("^(\\w+@\\w+ \\w+)=(.*)$", Pattern.MULTILINE)
        .matcher(Chromium.run(folder, "--allow-file-access-from-files", "--dump-dom", address))
        .results()
        .forEach(line -> measured.put(line.group(1), line.group(2)));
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
    assertThat(number(view, "blank")).as("plots without marks, or with marks outside").isZero();
    assertThat(number(view, "plots")).isGreaterThan(30);
    assertThat(number(view, "font")).as("smallest text, in pixels").isGreaterThan(7);
    assertThat(number(view, "foreign")).as("scripts, images and fetched files").isZero();
    if (view.endsWith("1280") || view.endsWith("print")) {
      assertThat(number(view, "scrolled")).as("pixels hidden in a scrolling box").isZero();
    }
  }

  @Test
  void oddNamesAreShownAsTheyAre() {
    assertThat(measured.get("odd@1280 names"))
        .isNotNull()
        .satisfies(
            names ->
                assertThat(URLDecoder.decode(names, UTF_8).lines()).containsAll(Tables.ODD_NAMES));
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
