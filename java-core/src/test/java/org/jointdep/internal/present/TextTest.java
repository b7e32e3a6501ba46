package org.jointdep.internal.present;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.jointdep.internal.describe.Fields;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class TextTest {
  @Property(seed = "1", tries = 300)
  void anyTextStaysTextOnAPage(@ForAll String any) {
    String text = any + "<&\"'></p>" + any;
    String name = ColumnNames.of(text);
    Element parsed =
        Jsoup.parse(
            new Markup(List.of(), new Fields()).element("p", name, "title", name).toString());
    assertThat(parsed.select("body *")).extracting(Element::tagName).containsExactly("p", "bdi");
    String shown = parsed.expectFirst("p").wholeText();
    assertThat(shown).hasSameSizeAs(text).isEqualTo(parsed.expectFirst("p").attr("title"));
    if (text.codePoints().noneMatch(ColumnNames::unprintable)) {
      assertThat(shown).isEqualTo(text);
    }
  }

  @Property(seed = "1", tries = 100)
  void noNameCommandsATerminal(@ForAll String any) {
    String name = any + "\033[2J\r\007" + (char) 0x9B + (char) 0x202E;
    Fields rows = new Fields().stringLists("columns", List.of(List.of(name, "b")));
    Fields result =
        Fields.of("subsets")
            .strings("columns", List.of(name, "b"))
            .strings("warnings", List.of(name))
            .strings("notes", List.of(name))
            .table("subsets", rows.numbers("p_adjusted", new double[] {0.01}));
    assertThat(Presentation.text(result, Dialect.R) + Presentation.summary(result))
        .contains("␛[2J")
        .doesNotContainPattern("[\\p{Cc}\\x{202E}\\x{2068}&&[^\\n]]");
  }

  @Test
  void longNamesAreCutBetweenCharacters() {
    String name = "x" + "😀".repeat(40);
    assertThat(new Markup(List.of("first", name), new Fields()).text(ColumnNames.of(name)))
        .asString()
        .endsWith(">x" + "😀".repeat(16) + "…" + "😀".repeat(11) + "[2]</bdi>");
  }

  @Test
  void bashSplitsTheCommandIntoTheSameWords() throws Exception {
    List<String> words =
        List.of("--seed=1", "", "my data.csv", "it's", "a,\"b\"", "$HOME", "*", "~", "é\n'\\\r1");
    Process bash = new ProcessBuilder("bash").start();
    try (OutputStream script = bash.getOutputStream()) {
      script.write(("printf '%s|' " + ShellWords.join(words)).getBytes(UTF_8));
    }
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(String.join("|", words) + "|");
    assertThat(ShellWords.join(List.of("a/b.csv", "--x=1,2", "=1+1")))
        .isEqualTo("a/b.csv --x=1,2 '=1+1'");
  }

  @Test
  void pValuesNeverRoundToZeroOrOntoTheLevel() {
    assertThat(Words.p(1, false)).isEqualTo("1");
    assertThat(Words.p(0.00123, false)).isEqualTo("0.0012");
    assertThat(Words.p(0.05, false)).isEqualTo("0.05");
    assertThat(Words.p(0.050004, false)).isEqualTo("0.050004");
    assertThat(Words.p(2.24e-108, false)).isEqualTo("2.2e-108");
    assertThat(Words.pIs(0, false)).isEqualTo("p < 1e-300");
    assertThat(Words.p(11 * 0.001, true)).isEqualTo("≤ 0.011");
  }

  @Property(seed = "1", tries = 300)
  void aBoundIsNeverRoundedDown(@ForAll @DoubleRange(min = 1e-6, max = 0.99) @Scale(9) double p) {
    assertThat(Double.parseDouble(Words.p(p, true).substring(2))).isBetween(p, 1.1 * p);
  }

  @Test
  void numbersAreGroupedAndZeroHasNoSign() {
    assertThat(Words.count(1_234_567, "row")).isEqualTo("1,234,567 rows");
    assertThat(Words.fixed(-0.0004, 3)).isEqualTo("0.000");
    assertThat(Words.significant(-0.0, 3)).isEqualTo("0");
    assertThat(Axis.apart(1.000001, 1.000002)).containsExactly("1.000001", "1.000002");
  }
}
