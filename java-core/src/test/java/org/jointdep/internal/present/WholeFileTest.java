package org.jointdep.internal.present;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  private static final WholeFile.Content NEW = out -> out.write("new".getBytes(UTF_8));

  @TempDir Path folder;
  private Path file;

  /** Stops for good halfway through a write, and says so. */
  static final class Stalled {
    private Stalled() {}

    public static void main(String[] args) throws IOException {
      WholeFile.write(
          Path.of(args[0]),
          out -> {
            NEW.writeTo(out);
            System.out.println("writing");
            new Semaphore(0).acquireUninterruptibly();
          });
    }
  }

  @BeforeEach
  void writePrevious() throws IOException {
    file = Files.writeString(folder.resolve("page.html"), "previous");
  }

  private void assertOnlyFileHolds(String content) {
    assertThat(file).hasContent(content);
    assertThat(folder.toFile().list()).containsExactly("page.html");
  }

  @Test
  void replacesAFileAndKeepsItPrivate() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    WholeFile.write(file, NEW);
    assertOnlyFileHolds("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void aNewFileHasTheUsualPermissionsAndMayHaveTheLongestName() throws IOException {
    Path fresh = folder.resolve("x".repeat(255));
    WholeFile.write(fresh, NEW);
    assertThat(Files.getPosixFilePermissions(fresh)).isEqualTo(Files.getPosixFilePermissions(file));
  }

  @Test
  void failureKeepsThePreviousFile() {
    WholeFile.Content failing =
        out -> {
          NEW.writeTo(out);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> WholeFile.write(file, failing)).hasMessageContaining("No space");
    assertOnlyFileHolds("previous");
  }

  @Test
  void interruptKeepsThePreviousFile() {
    WholeFile.Content interrupted =
        out -> {
          NEW.writeTo(out);
          Thread.currentThread().interrupt();
        };
    try {
      assertThatThrownBy(() -> WholeFile.write(file, interrupted)).isInstanceOf(IOException.class);
    } finally {
      Thread.interrupted();
    }
    assertOnlyFileHolds("previous");
  }

  @Test
  void signalKeepsThePreviousFile() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process writer =
        new ProcessBuilder(java, "-cp", classes, Stalled.class.getName(), file.toString()).start();
    try {
      assertThat(writer.inputReader(UTF_8).lines().anyMatch("writing"::equals)).isTrue();
      assertThat(folder.toFile().list()).hasSize(2);
    } finally {
      writer.destroy();
      writer.waitFor();
    }
    assertOnlyFileHolds("previous");
  }

  @Test
  void writesThroughALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.html"), file.getFileName());
    WholeFile.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
  }

  @Test
  void errorsNameTheUsersPathAndTheCause() {
    Path lost = folder.resolve("absent/page.html");
    assertThatThrownBy(() -> WholeFile.write(lost, NEW)).hasMessage(lost + ": No such directory");
    assertThatThrownBy(() -> WholeFile.write(folder, NEW))
        .hasMessage(folder + ": Not a regular file");
    assertOnlyFileHolds("previous");
  }
}
