package org.jointdep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Terminals, pipes, disks and heaps. */
class StreamsTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final AtomicLong clock = new AtomicLong();

  private Diagnostics diagnostics(boolean terminal) {
    return new Diagnostics(new PrintStream(err, true, UTF_8), terminal, clock::get);
  }

  @Test
  void progressShowsOnATerminalAfterASecondAndIsErased() {
    Diagnostics terminal = diagnostics(true);
    Diagnostics file = diagnostics(false);
    terminal.note("A note.");
    terminal.update("Reading", 0.1);
    clock.set(2_000_000_000);
    file.update("Reading", 0.2);
    assertThat(err.size()).isZero();
    terminal.update("Testing", 0.5);
    terminal.flush();
    assertThat(err.toString(UTF_8)).isEqualTo("Note: A note.\nTesting 50%\r           \r");
  }

  @Test
  void aClosedPipeIsQuiet() throws Exception {
    Process process = Run.jvm("-Xmx256m", "curves", Run.LIVER, "--format", "csv").start();
    process.getInputStream().close();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .doesNotContain("jointdep");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void anyOtherFailureToWriteIsReported(@TempDir Path folder) throws Exception {
    ProcessBuilder builder = Run.jvm("-Xmx256m", "--version");
    builder.command().addAll(0, List.of("sh", "-c", "exec \"$@\" 1<\"$0\"", Run.LIVER));
    Run run = Run.of(builder, folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("jointdep: cannot write the result").hasLineCount(1);
  }

  @Test
  void aMillionRowsFitASmallHeapAndAreRefusedByATinyOne(@TempDir Path folder) throws Exception {
    String file = Files.writeString(folder.resolve("big.csv"), Run.noise(1_000_000, 4)).toString();
    Run run = Run.of(Run.jvm("-Xmx256m", "auk", file, "--format", "json"), folder);
    assertThat(run.json().get("n").asInt()).isEqualTo(1_000_000);
    assertThat(run.json().get("auk").asDouble()).isBetween(0.498, 0.502);
    Run.of(Run.jvm("-Xmx32m", "auk", file), folder)
        .assertRefused("1,000,000 rows of 4 columns", "-Xmx");
  }
}
