package org.jointdep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/** The outcome of one run of the command. */
record Run(int status, String out, String err) {
  static final String LIVER = "../examples/liver.csv";

  /** Runs a line of words in this JVM. */
  static Run of(String line) {
    return piped("", line);
  }

  static Run piped(String input, String line) {
    return piped(input, line.isEmpty() ? List.of() : List.of(line.split(" ", -1)));
  }

  static Run piped(String input, List<String> words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Diagnostics diagnostics =
        new Diagnostics(new PrintStream(err, true, UTF_8), false, System::nanoTime);
    int status = Main.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, diagnostics);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the command in a JVM of its own. */
  static ProcessBuilder jvm(String option, String... words) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> line = new ArrayList<>(List.of(java, option, "-XX:+UseSerialGC", "-cp"));
    line.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    line.addAll(List.of(words));
    return new ProcessBuilder(line);
  }

  /** Runs a process, keeping what it prints in a folder. */
  static Run of(ProcessBuilder builder, Path folder) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Returns independent columns c1, c2, … as CSV. */
  static String noise(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= rows; i++) {
      for (int j = 1; j <= columns; j++) {
        text.append(i == 0 ? "c" + j : random.nextInt(1_000_000)).append(j < columns ? ',' : '\n');
      }
    }
    return text.toString();
  }

  JsonNode json() throws IOException {
    assertThat(status).as(err).isZero();
    return new ObjectMapper().readTree(out);
  }

  List<NamedCsvRecord> csv() throws IOException {
    assertThat(status).as(err).isZero();
    return records(out);
  }

  static List<NamedCsvRecord> records(String text) throws IOException {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(text)) {
      return reader.stream().toList();
    }
  }

  /** Returns the text with its wrapped lines joined. */
  String prose() {
    assertThat(status).as(err).isZero();
    return out.replaceAll("\\s+", " ");
  }

  void assertRefused(String... causes) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err)
        .hasLineCount(1)
        .startsWith("jointdep: ")
        .contains(causes)
        .doesNotContain("Exception", "Error");
  }
}
