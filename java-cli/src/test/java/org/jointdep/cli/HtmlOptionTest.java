package org.jointdep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlOptionTest {
  @TempDir Path folder;

  private static Run analyze(String input, Object file, Object report) {
    return Run.piped(input, List.of("analyze", file.toString(), "--html", report.toString()));
  }

  @Test
  void writesThePageWithTheNotesAndTheCommandLine() throws IOException {
    Path report = folder.resolve("report.html");
    Run run = analyze(Run.noise(20, 2) + "NA,1\n", "-", report);
    assertThat(run.prose()).contains("Quote the calibrated index");
    assertThat(run.err()).contains("Wrote the report");
    assertThat(Files.readString(report)).contains("standard input", "Dropped 1 of 21", "2718");
  }

  @Test
  void manyColumnsGetAPageOfSubVectors() throws IOException {
    Path report = folder.resolve("report.html");
    Run run =
        Run.piped(
            Run.noise(20, 17),
            List.of("-", "--sizes", "2", "--no-calibrate", "--html", report.toString()));
    assertThat(run.prose()).contains("136 sub-vectors");
    assertThat(Files.readString(report)).contains("136 sub-vectors");
  }

  @Test
  void checksTheTargetBeforeReading() {
    analyze("", "-", folder.resolve("no/report.html")).assertRefused("folder does not exist");
    analyze("", "-", folder).assertRefused("is a folder");
    analyze("", "-", "-").assertRefused("name of a file");
  }

  @Test
  void neverReplacesTheInput() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), Run.noise(20, 2));
    Path link = Files.createSymbolicLink(folder.resolve("link.html"), data);
    analyze("", data, data).assertRefused("is the input file");
    analyze("", data, link).assertRefused("is the input file");
    assertThat(data).hasContent(Run.noise(20, 2));
  }

  @Test
  void aRefusalLeavesTheOldReport() throws IOException {
    Path report = Files.writeString(folder.resolve("report.html"), "old");
    analyze(Run.noise(2, 2), "-", report).assertRefused("at least 3 rows");
    assertThat(report).hasContent("old");
  }

  @Test
  void theSuggestedCommandReadsTheFileAsTheMapDid() throws IOException {
    StringBuilder text = new StringBuilder("A title\nx|size|other\n");
    for (int i = 0; i < 60; i++) {
      text.append(i == 7 ? "-99" : i + ",5")
          .append('|')
          .append(List.of("tit", "owl", "emu").get(i / 20));
      text.append(i % 2 == 0 ? "|u\n" : "|v\n");
    }
    Path file = Files.writeString(folder.resolve("birds.txt"), text);
    String reading =
        "--na -99 --separator | --decimal comma --header --skip 1 --levels size=tit,owl,emu";
    String said = Run.of("map " + file + " --levels other=v,u " + reading).out();
    String next =
        said.lines().filter(line -> line.contains("jointdep analyze")).findFirst().orElseThrow();
    assertThat(next.replace("'", "")).endsWith(file + " --columns x,size " + reading);
    Run closer =
        Run.of(next.strip().replace("'", "").substring("jointdep ".length()) + " --format json");
    assertThat(closer.json().get("n").asInt()).isEqualTo(59);
  }

  @Test
  void theReplayedLinePinsTheSeedAndStillParses() {
    List<String> line = new Arguments(List.of("--top", "3", "--", "-odd.csv")).replay(5);
    assertThat(line)
        .containsExactly("jointdep", "map", "--top", "3", "--seed", "5", "--", "-odd.csv");
    assertThat(new Arguments(line.subList(1, line.size())).replay(9)).isEqualTo(line);
  }
}
