package org.jointdep.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jointdep.InputException;
import org.jointdep.table.ReadOptions.DateOrder;
import org.jointdep.table.ReadOptions.Decimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Has Jazzer look for bytes that give neither a sound table nor a one-line error. The property
 * {@code fuzz.seconds} makes it look for longer.
 */
public final class ReaderFuzzTest {
  private static final List<String> DATES_AND_WORDS =
      List.of(
          "a,b,c\n13/02/2024 1:00 PM,yes,1e400\n01/03/2024,no,9007199254740993\n1.2.2024,Y,Inf\n",
          "a;b;c\n01-Jan-99;1.234,5 €;12:30\n29.02.00;(7 €);9:15:01.5\n03/04/05;0;1:00\n",
          "a\tb\n2024-01-01T10:00:00.123456789+05:30\t<0.1\n2024-01-02T10:00Z\tNA\nMay 5, 2024\t3\n",
          "id,Trip,,\n,Food,Room,Response\nFull name,The food,The room,Any more\n1,Agree,18-29,<0.5\n1,Don't know,65+,2\n2,Strongly agree,<18,>9\n3,Neutral,30 to 64,-999\n");

  private static final String SHEET =
      SavedCellsTest.rows(
              "<c r='A2' s='1'><f>B2</f><v>43830.5</v></c>",
              "<c t='d'><v>2024-01-05T01:00</v></c>",
              "<c t='inlineStr'><is><r><t>_x0031_</t></r></is></c>",
              "<c/>")
          + "<mergeCell ref='A4:A5'/>";

  /** These bits of the first byte read every kind of column, and make the rest a worksheet. */
  private static final int ALL = 16;

  private static final int IN_WORKBOOK = 32;

  /** The first byte chooses the options, and the rest is the file. */
  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    Reading reading = new Reading();
    switch (input[0] & 15) {
      case 1 -> reading.header = true;
      case 2 -> reading.header = false;
      case 3 -> reading.skip = 1;
      case 4 -> reading.decimal = Decimal.COMMA;
      case 5 -> reading.dateOrder = DateOrder.YMD;
      case 6 -> reading.dateOrder = DateOrder.MDY;
      case 7 -> reading.separator = ' ';
      case 8 -> reading.columns = List.of("a,2-3");
      case 9 -> reading.missingWords = List.of("0", "x");
      case 10 -> reading.dropMissing = false;
      default -> {}
    }
    boolean all = (input[0] & ALL) != 0;
    reading.use = all ? Selection.Use.ALL : Selection.Use.RANKS;
    byte[] file = Arrays.copyOfRange(input, 1, input.length);
    if ((input[0] & IN_WORKBOOK) != 0) {
      file = SavedCellsTest.workbook(new String(file, UTF_8));
    }
    try {
      Table table = reading.read(file);
      assertThat(Reading.names(table)).hasSizeGreaterThan(1).doesNotHaveDuplicates();
      assertThat(all ? table.rows() : table.completeRows()).isGreaterThanOrEqualTo(3);
      for (Column column : table.columns()) {
        if (column instanceof Column.Words) {
          assertThat(Reading.levels(column)).hasSize(table.rows());
        }
      }
    } catch (InputException e) {
      assertThat(e.getMessage()).isNotBlank().doesNotContain("\n", "\r", "changed while");
    }
  }

  @Test
  void everyInputGivesATableOrACleanError(@TempDir Path folder) throws Exception {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (var form : TextFormsTest.forms().toList()) {
      addSeed(corpus, 0, (String) form.get()[1]);
    }
    for (String text : DATES_AND_WORDS) {
      addSeed(corpus, 0, text);
      addSeed(corpus, ALL, text);
    }
    addSeed(corpus, IN_WORKBOOK, SHEET);
    for (String name : List.of("pyarrow-none", "duckdb-zstd", "polars-snappy")) {
      byte[] file = Files.readAllBytes(ParquetTest.FOLDER.resolve(name + ".parquet"));
      addSeed(corpus, ALL, file);
    }
    int seconds = Integer.getInteger("fuzz.seconds", 20);
    Path log = folder.resolve("log");
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+EnableDynamicAgentLoading",
                "-Djdk.attach.allowAttachSelf=true",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + ReaderFuzzTest.class.getName(),
                "--instrumentation_includes=org.jointdep.table.**"
                    + File.pathSeparator
                    + "org.jointdep.internal.judge.**",
                "--custom_hook_includes=org.jointdep.table.**",
                "-seed=1",
                "-max_len=2500",
                "-timeout=60",
                "-max_total_time=" + seconds,
                corpus.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(jazzer.waitFor(seconds + 300L, TimeUnit.SECONDS)).isTrue();
    } finally {
      jazzer.destroyForcibly();
    }
    String output = new String(Files.readAllBytes(log), UTF_8);
    String ending = output.substring(Math.max(0, output.length() - 6000));
    assertThat(jazzer.exitValue()).as(ending).isZero();
    assertThat(ending).containsPattern("Done [1-9]\\d+ runs");
    System.out.println("Jazzer: " + ending.substring(ending.lastIndexOf("Done ")).strip());
  }

  private static void addSeed(Path corpus, int options, String text) throws IOException {
    addSeed(corpus, options, text.getBytes(UTF_8));
  }

  private static void addSeed(Path corpus, int options, byte[] file) throws IOException {
    Path seed = Files.write(Files.createTempFile(corpus, "seed", ""), new byte[] {(byte) options});
    Files.write(seed, file, StandardOpenOption.APPEND);
  }
}
