package org.jointdep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatisticalInputTest {
  private static final String FOLDER = "../fixtures/statistical/";
  private static final String COLUMNS = " --columns age,score,pain,region,smoker,trust,visit,stamp";

  private static String map(String words) throws IOException {
    Run run = Run.of("map " + FOLDER + words + COLUMNS + " --seed 1 --format json");
    assertThat(run.json().get("pairs")).hasSize(28);
    // Categories are summed in the order of their labels, which can move the last digits.
    String pairs = run.json().get("pairs").toString().replaceAll("(\\.\\d{10})\\d+", "$1");
    // The CSV file has codes where the others have their labels.
    return pairs.replaceAll("\"higher\":\"[^\"]+\"", "\"higher\":\"\"");
  }

  @Test
  void eachPackagesFileGivesTheMapOfTheCsvFile() throws IOException {
    String plain = map("survey.csv --na declined");
    for (String name : List.of("haven-118.dta", "haven.sas7bdat")) {
      assertThat(map(name)).as(name).isEqualTo(plain);
    }
    assertThat(map("pyreadstat-zlib.zsav"))
        .isEqualTo(map("survey.csv --na declined --unordered region"))
        .isNotEqualTo(plain);
  }

  @Test
  void variableLabelsReachThePage(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.html");
    for (String name : List.of("pyreadstat-zlib.zsav", "haven-118.dta", "haven.sas7bdat")) {
      Run.of("map " + FOLDER + name + " --columns age,pain --html " + page);
      assertThat(Files.readString(page))
          .as(name)
          .contains("<li><bdi>age</bdi>: <bdi>Age in years</bdi></li>", "Stärke &lt;b&gt;des");
    }
  }

  @Test
  void aDeclaredWeightIsNamed() {
    assertThat(Run.of("map " + FOLDER + "pyreadstat-byte.sav --columns age,pain").err())
        .contains("declares 'wt' as its weight", "--weights wt");
  }

  /** The rows of the fixture are repeated until the file is larger than the heap. */
  @Test
  void aFileLargerThanTheHeapIsMappedInPasses(@TempDir Path folder) throws Exception {
    byte[] small = Files.readAllBytes(Path.of(FOLDER, "haven-none.sav"));
    ByteBuffer header = ByteBuffer.wrap(small).order(ByteOrder.LITTLE_ENDIAN);
    int rows = 48 * 8 * header.getInt(68);
    int copies = 2200;
    header.putInt(80, 48 * copies);
    Path file = folder.resolve("large.sav");
    try (var out = Files.newOutputStream(file)) {
      out.write(small);
      for (int k = 1; k < copies; k++) {
        out.write(small, small.length - rows, rows);
      }
    }
    assertThat(Files.size(file)).isGreaterThan(32 << 20);
    String[] words = {"map", file.toString(), "--columns", "1-7", "--format", "json"};
    Run run = Run.of(Run.jvm("-Xmx32m", words), folder);
    assertThat(run.err()).contains("read in passes", "11,000 values");
    assertThat(run.json().get("n").asLong()).isEqualTo(48L * copies);
  }
}
