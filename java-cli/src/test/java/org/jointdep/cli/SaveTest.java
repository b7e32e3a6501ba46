package org.jointdep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class SaveTest {
  private static final List<String> HOSTILE =
      List.of("a<b>&c", "=SUM(A1)", "x_1 5% #{~}", "back\\slash \"q\"", "*Größe|μ*");

  @TempDir Path folder;

  /** Each column is the one before it plus noise. */
  private static String chain(List<String> names) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder();
    text.append(
        String.join(",", names.stream().map(n -> '"' + n.replace("\"", "\"\"") + '"').toList()));
    for (int i = 0; i < 120; i++) {
      double value = 0;
      for (int j = 0; j < names.size(); j++) {
        value += random.nextGaussian();
        text.append(j == 0 ? '\n' : ',').append(value);
      }
    }
    return text + "\n";
  }

  /** Runs a command, with the files that follow --save in the test's folder. */
  private Run run(String input, String line) {
    List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
    for (int k = 1; k < words.size(); k++) {
      if (words.get(k - 1).equals("--save")) {
        words.set(k, folder.resolve(words.get(k)).toString());
      }
    }
    return Run.piped(input, words);
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  private Document part(String file, String entry) throws Exception {
    try (ZipFile zip = new ZipFile(folder.resolve(file).toFile());
        InputStream in = zip.getInputStream(zip.getEntry(entry))) {
      return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
    }
  }

  private static List<String> texts(Document xml, String tag) {
    NodeList nodes = xml.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(k -> nodes.item(k).getTextContent())
        .toList();
  }

  @Test
  void namesStayTextInEveryFormat() throws Exception {
    JsonNode result =
        run(
                chain(HOSTILE),
                "map - --format json --save h.svg --save n.pdf --figure heatmap --figure network"
                    + " --save t.docx --save t.tex --save t.md --save t.xlsx --save t.csv --save t.json")
            .json();
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("h.svg").toFile());
    assertThat(texts(svg, "text")).containsAll(HOSTILE);
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("n.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains(HOSTILE)
          .contains("Direct is not causal");
    }
    assertThat(texts(part("t.docx", "word/document.xml"), "w:tc")).containsAll(HOSTILE);
    assertThat(texts(part("t.xlsx", "xl/sharedStrings.xml"), "t")).containsAll(HOSTILE);
    Document sheet = part("t.xlsx", "xl/worksheets/sheet1.xml");
    assertThat(texts(sheet, "f")).isEmpty();
    assertThat(texts(sheet, "row")).hasSize(11);
    assertThat(texts(sheet, "v").stream().map(Double::valueOf))
        .contains(result.at("/pairs/0/strength").asDouble());
    assertThat(read("t.tex"))
        .contains(
            "a\\textless{}b\\textgreater{}\\&c",
            "5\\% \\#\\{\\textasciitilde{}\\}",
            "back\\textbackslash{}slash",
            "Größe\\textbar{}$\\mu$")
        .doesNotContain("fontspec");
    assertThat(read("t.md")).contains("| a\\<b\\>\\&c |", "| \\*Größe\\|μ\\* |", "back\\\\slash");
    assertThat(read("t.csv"))
        .isEqualTo(run(chain(HOSTILE), "map - --format csv").out())
        .contains("'=SUM(A1)");
    assertThat(new Run(0, read("t.json"), "").json()).isEqualTo(result);
  }

  @Test
  void theTableHasTheNumbersOfTheResult() throws IOException {
    JsonNode pair =
        run(chain(List.of("a", "b", "c")), "map - --format json --save t.md").json().at("/pairs/2");
    assertThat(read("t.md"))
        .contains(
            String.format(
                Locale.ROOT,
                "| a | c | %.2f [%.2f, %.2f] | %.2f | < 0.001 | rising | explained by b |",
                pair.at("/correlation").asDouble(),
                pair.at("/interval/0").asDouble(),
                pair.at("/interval/1").asDouble(),
                pair.at("/spearman").asDouble()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "map|Benjamini, Y.|sandwich",
        "map --adjust holm --no-direct|Holm, S.|exploratory",
        "map --cluster g|Dependence between clusters of g|Shah",
        "map --cluster g|allowed for 12 clusters of g|Hurvich",
        "map --weights k|sampling weights in k|Liang",
        "map --counts k|number of observations in k|sandwich",
        "map --time t --lags 2|Leads of up to 2 steps|Liang",
        "map --by h|Cochran, W. G.|within strata",
        "map --given k|Shah, R. D.|Cochran",
        "map --strata h|only within strata of h|Shah",
        "map --y a|each joining a to another|Cochran",
        "dependence --y a|a is independent of the other variables|Benjamini",
        "analyze --permutations 99|came from 99 random permutations|Wilson",
        "index --no-calibrate|Afendras, G.|calibrated",
        "curves --permutations 99|Kendall curves of a, b and c|Holm"
      })
  void theMethodsFitTheCall(String call, String said, String unsaid) throws IOException {
    String[] lines = chain(List.of("a", "b", "c")).split("\n", -1);
    StringBuilder input = new StringBuilder(lines[0] + ",g,h,k,t\n");
    for (int i = 1; i <= 120; i++) {
      input.append(lines[i] + "," + i % 12 + "," + i % 2 + "," + (1 + i % 5) + "," + i + "\n");
    }
    run(input.toString(), call + " - --columns a,b,c --save t.md").prose();
    assertThat(read("t.md")).contains(said).doesNotContain(unsaid);
  }

  @Test
  void variableLabelsReachTheTables() throws IOException {
    run("", "map ../fixtures/statistical/haven-118.dta --save t.md --save t.csv").prose();
    assertThat(read("t.md")).contains("| Age in years | Stärke \\<b\\>des\\</b\\> Schmerzes |");
    assertThat(Run.records(read("t.csv")))
        .anyMatch(
            row ->
                row.getField("column_1").equals("age")
                    && row.getField("label_1").equals("Age in years"));
  }

  @Test
  void refusesBeforeReading() {
    run("", "map - --save t.doc").assertRefused("t.doc", "must end in one of .svg");
    run("", "map - --save none/t.md").assertRefused("folder does not exist");
    run("", "map - --save t.svg --figure pie").assertRefused("heatmap, network, pairs, not 'pie'");
    run("", "map - --save t.md --figure pairs").assertRefused("no file is saved as .svg");
    run("", "map - --save t.svg --figure pairs --figure network").assertRefused("2 for 1");
    run("", "map - --save t.md --save t.md").assertRefused("named twice");
    run("", "index - --save t.png").assertRefused("no figure");
    run("", "subsets - --save t.png --figure network").assertRefused("must be pairs");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void neverReplacesTheInput() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), Run.noise(20, 2));
    Run.piped("", List.of(data.toString(), "--save", data.toString()))
        .assertRefused("is the input file");
    assertThat(data).hasContent(Run.noise(20, 2));
  }

  @Test
  void drawsWithoutFontsOrADisplayAndAFailureLeavesTheOldFile() throws Exception {
    Path data = Files.writeString(folder.resolve("data.csv"), chain(List.of("Größe", "Возраст")));
    Path saved = Files.createDirectory(folder.resolve("saved"));
    Path fonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    ProcessBuilder bare =
        Run.jvm(
            "-Duser.home=" + folder,
            data.toString(),
            "--save",
            saved + "/a.png",
            "--save",
            saved + "/a.pdf");
    bare.environment().put("FONTCONFIG_FILE", fonts.toString());
    Run.of(bare, folder).prose();
    BufferedImage image = ImageIO.read(saved.resolve("a.png").toFile());
    // Only the names of the rows are in this part, and only ink is this dark.
    int[] names = image.getRGB(0, 0, 150, image.getHeight() / 2, null, 0, 150);
    assertThat(names).contains(0xff1a222c, 0xffffffff);

    // No font has a character that Unicode has not assigned.
    Files.writeString(data, chain(List.of("a", "b" + Character.toString(0x50000))));
    byte[] old = Files.readAllBytes(saved.resolve("a.png"));
    Run.of(bare, folder).assertRefused("no font on this system", ".svg");
    assertThat(saved.resolve("a.png")).hasBinaryContent(old);
    try (Stream<Path> files = Files.list(saved)) {
      assertThat(files).hasSize(2);
    }
  }
}
