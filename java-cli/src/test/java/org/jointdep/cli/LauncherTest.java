package org.jointdep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** bin/jointdep in a miniature checkout, with scripts in place of Maven and Java. */
class LauncherTest {
  @TempDir Path folder;
  private Path root;
  private Path source;

  @BeforeEach
  void layOutACheckout() throws IOException {
    root = folder.resolve("my checkout");
    source = root.resolve("java-core/src/main/A.java");
    for (String pom :
        List.of("pom.xml", "java-core/pom.xml", "java-table/pom.xml", "java-cli/pom.xml")) {
      write(root.resolve(pom), "");
    }
    write(source, "first");
    write(root.resolve("java-cli/src/main/B.java"), "");
    write(root.resolve("java-table/src/main/C.java"), "");
    write(root.resolve("bin/jointdep"), Files.readString(Path.of("../bin/jointdep")));
    write(
        folder.resolve("tools/mvn"),
        """
        #!/bin/sh
        echo build >>builds
        cat >/dev/null
        sleep "${BUILD_SECONDS:-0}"
        if grep -q broken java-core/src/main/A.java; then echo '[ERROR] A.java'; exit 1; fi
        mkdir -p java-cli/target && touch java-cli/target/jointdep-command.jar
        """);
    installJava("17.0.2");
  }

  private void installJava(String version) throws IOException {
    write(
        folder.resolve("the jdk/bin/java"),
        """
        #!/bin/sh
        case $1 in
          -version) echo 'openjdk version "VERSION" 2022-01-18' >&2 ;;
          --list-modules) echo jdk.compiler@17 ;;
          *) printf '[%s]' "$@"; cat ;;
        esac
        """
            .replace("VERSION", version));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private ProcessBuilder launcher(Path script) {
    ProcessBuilder builder = new ProcessBuilder("sh", script.toString(), "a file.csv", "*");
    builder.environment().put("JAVA_HOME", folder.resolve("the jdk").toString());
    builder.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    builder.environment().remove("JAVA_OPTS");
    return builder.directory(folder.toFile()).redirectInput(source.toFile());
  }

  private Run launch() throws Exception {
    return Run.of(launcher(root.resolve("bin/jointdep")), folder);
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }

  /** Makes the last build old enough for a coarse clock to tell it from what follows. */
  private void ageTheBuild() throws IOException {
    Files.setLastModifiedTime(
        root.resolve(".cache/command/sources.sum"), FileTime.from(Instant.EPOCH));
  }

  @Test
  void buildsOnceAndAgainOnlyAfterARealChange() throws Exception {
    Run first = launch();
    assertThat(first.out()).endsWith("[a file.csv][*]first");
    assertThat(first.err()).contains("building").hasLineCount(1);
    assertThat(launch()).isEqualTo(new Run(0, first.out(), ""));
    ageTheBuild();
    launch();
    assertThat(builds()).isEqualTo(1);

    for (Path file : List.of(source, root.resolve("java-cli/pom.xml"))) {
      write(file, "second");
      ageTheBuild();
      launch();
    }
    Files.delete(root.resolve("java-cli/src/main/B.java"));
    ageTheBuild();
    launch();
    assertThat(builds()).isEqualTo(4);
  }

  @Test
  void worksThroughLinksAndPassesJavaOptions() throws Exception {
    Files.createSymbolicLink(folder.resolve("tools/jd"), Path.of("../my checkout/bin/jointdep"));
    ProcessBuilder builder =
        launcher(Files.createSymbolicLink(folder.resolve("jd"), Path.of("tools/jd")));
    builder.environment().put("JAVA_OPTS", "-Xmx1g -XX:+UseG1GC");
    assertThat(Run.of(builder, folder).out())
        .contains("[-Xmx1g][-XX:+UseG1GC]")
        .doesNotContain("SerialGC");
  }

  @Test
  void keepsTheJarOutOfFoldersThatJavaMisreads() throws Exception {
    root = Files.move(root, folder.resolve("wow!"));
    source = root.resolve("java-core/src/main/A.java");
    ProcessBuilder builder = launcher(root.resolve("bin/jointdep"));
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    assertThat(Run.of(builder, folder).out()).contains("[-cp][" + folder.resolve("cache"));
    assertThat(Run.of(builder, folder).err()).isEmpty();

    builder.environment().put("XDG_CACHE_HOME", root.toString());
    assertThat(Run.of(builder, folder).err()).contains("ends in '!'").hasLineCount(1);

    root = Files.move(root, folder.resolve("a:b"));
    source = root.resolve("java-core/src/main/A.java");
    assertThat(launch().err()).contains("colon").hasLineCount(1);
  }

  @Test
  void twoAtOnceShareOneBuild() throws Exception {
    ProcessBuilder slow = launcher(root.resolve("bin/jointdep"));
    slow.environment().put("BUILD_SECONDS", "1");
    FutureTask<Run> other = new FutureTask<>(() -> Run.of(slow, folder));
    ProcessBuilder same = launcher(root.resolve("bin/jointdep"));
    same.environment().put("BUILD_SECONDS", "1");
    new Thread(other).start();
    assertThat(List.of(Run.of(same, folder), other.get())).allMatch(run -> run.status() == 0);
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void takesOverTheLockOfADeadProcess() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Path cache = Files.createDirectories(root.resolve(".cache/command"));
    Files.createSymbolicLink(cache.resolve("lock"), Path.of(Long.toString(dead.pid())));
    assertThat(launch().status()).isZero();
  }

  @Test
  void neverRunsTheOldJarAfterAFailedBuild() throws Exception {
    launch();
    write(source, "broken");
    ageTheBuild();
    for (int attempt = 0; attempt < 2; attempt++) {
      Run run = launch();
      assertThat(run.out()).isEmpty();
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("[ERROR] A.java", "the build failed");
    }
  }

  @Test
  void namesAnOldOrMissingJava() throws Exception {
    installJava("1.8.0_392");
    assertThat(launch().err()).contains("is Java 8", "JDK 17").hasLineCount(1);
    Files.delete(folder.resolve("the jdk/bin/java"));
    assertThat(launch().err()).contains("JAVA_HOME", "JDK 17").hasLineCount(1);
  }
}
