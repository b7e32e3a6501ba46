package org.jointdep.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jointdep.InputException;
import org.jointdep.table.ReadOptions.DateOrder;
import org.jointdep.table.ReadOptions.Decimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any bytes give a sound table or a one-line error, in little memory. The same inputs run every
 * time; java-lab/search-reader has Jazzer look for new ones.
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

  private static final String MARKS = "\",;\t\n .-e0";

  /** All that reading a small file may allocate. Counting it does not depend on the heap's size. */
  private static final long MOST_BYTES = 64 << 20;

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

  /** Writes the inputs from which a search starts into a folder. */
  public static void main(String[] arguments) throws IOException {
    List<byte[]> seeds = seeds();
    for (int k = 0; k < seeds.size(); k++) {
      Files.write(Path.of(arguments[0], "seed-" + k), seeds.get(k));
    }
  }

  @Test
  void everySeededInputGivesATableOrACleanError() throws IOException {
    List<byte[]> seeds = seeds();
    seeds.forEach(ReaderFuzzTest::fuzzerTestOneInput);
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 3000); run++) {
      byte[] input = mutated(seeds.get(run % seeds.size()), new SplittableRandom(run));
      long before = allocated();
      assertThatCode(() -> fuzzerTestOneInput(input)).as("run %s", run).doesNotThrowAnyException();
      assertThat(allocated() - before).as("run %s", run).isLessThan(MOST_BYTES);
    }
  }

  @ParameterizedTest
  @MethodSource("damaged")
  void aClaimedLengthIsNotBelieved(Path file) {
    // Loading the decoders' classes allocates too, so a sound file goes first.
    new Reading().reader().read(ParquetTest.FOLDER.resolve("pyarrow-zstd.parquet"));
    long before = allocated();
    assertThatThrownBy(() -> new Reading().reader().read(file))
        .isInstanceOf(InputException.class)
        .hasMessage("the Parquet file is damaged or cut short");
    assertThat(allocated() - before).isLessThan(MOST_BYTES);
  }

  static List<Path> damaged() throws IOException {
    return ParquetTest.filesIn(ParquetTest.FOLDER.resolve("damaged"));
  }

  private static long allocated() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }

  /**
   * Changes a few bytes, to any value, to one that ends a cell or to the start of a long number.
   */
  private static byte[] mutated(byte[] seed, SplittableRandom random) {
    byte[] input = seed.clone();
    input[0] |= (byte) random.nextInt(16);
    for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
      int at = random.nextInt(1, input.length);
      switch (random.nextInt(4)) {
        case 0 -> input[at] = (byte) random.nextInt(256);
        case 1 -> input[at] = (byte) MARKS.charAt(random.nextInt(MARKS.length()));
        case 2 -> Arrays.fill(input, at, Math.min(input.length, at + 3), (byte) -1);
        default -> input[at] = input[random.nextInt(input.length)];
      }
    }
    return input;
  }

  private static List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (var form : TextFormsTest.forms().toList()) {
      seeds.add(seed(0, ((String) form.get()[1]).getBytes(UTF_8)));
    }
    for (String text : DATES_AND_WORDS) {
      seeds.add(seed(0, text.getBytes(UTF_8)));
      seeds.add(seed(ALL, text.getBytes(UTF_8)));
    }
    for (String name : List.of("eurostat.tsv", "app-store.csv", "excel-bands.csv")) {
      byte[] file = Files.readAllBytes(Path.of("../fixtures/inputs", name));
      seeds.add(seed(ALL, Arrays.copyOf(file, 1200)));
    }
    seeds.add(seed(IN_WORKBOOK, SHEET.getBytes(UTF_8)));
    for (String folder : List.of("", "pandas", "damaged")) {
      for (Path file : ParquetTest.filesIn(ParquetTest.FOLDER.resolve(folder))) {
        seeds.add(seed(ALL, Files.readAllBytes(file)));
      }
    }
    return seeds;
  }

  private static byte[] seed(int options, byte[] file) {
    return ByteBuffer.allocate(1 + file.length).put((byte) options).put(file).array();
  }
}
