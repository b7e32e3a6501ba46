package org.jointdep.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class TextTest {
  @Property(seed = "1", tries = 300)
  void anyTextStaysText(@ForAll String any) throws Exception {
    String text = any + "<&\"'>]]>" + any;
    byte[] markup = new Markup().element("p", text, "title", text).toString().getBytes(UTF_8);
    Element parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(markup))
            .getDocumentElement();

    assertThat(parsed.getAttribute("title")).isEqualTo(parsed.getTextContent());
    assertThat(parsed.getTextContent()).hasSameSizeAs(text);
    if (text.codePoints().noneMatch(Markup::unprintable)) {
      assertThat(parsed.getTextContent()).isEqualTo(text);
    }
  }

  @Test
  void controlsAndDirectionOverridesAreMadeVisible() {
    String text = "a\0b\n" + (char) 0x202E + (char) 0xD800 + "😀";
    assertThat(new Markup().text(text)).hasToString("a␀b \uFFFD\uFFFD😀");
  }

  @Test
  void longNamesAreCutBetweenCharacters() {
    String name = "x" + "😀".repeat(30);
    Markup html = new Markup();
    new ColumnLabels(List.of("first", name)).write(html, name);
    assertThat(html).hasToString("<bdi>x" + "😀".repeat(11) + "…</bdi><sup>[2]</sup>");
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
    assertThat(Numerals.pValue(1)).isEqualTo("1");
    assertThat(Numerals.pValue(0.00123)).isEqualTo("0.0012");
    assertThat(Numerals.pValue(0.05)).isEqualTo("0.05");
    assertThat(Numerals.pValue(0.050004)).isEqualTo("0.050004");
    assertThat(Numerals.pValue(Double.MIN_NORMAL)).isEqualTo("2.2e−308");
  }

  @Test
  void zeroHasNoSign() {
    assertThat(Numerals.fixed(-0.0004, 3)).isEqualTo("0.000");
    assertThat(Numerals.fixed(-0.25, 3)).isEqualTo("−0.250");
    assertThat(Numerals.significant(-0.0, 3)).isEqualTo("0");
  }
}
