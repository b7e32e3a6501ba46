package org.jointdep.lab.timing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jointdep.lab.Repository;

/** A process that has ended, with what it printed. Its lines are a key, a space and a value. */
public record Child(List<String> lines, int status, boolean cutShort) {
  /** Runs a command from the repository's root, with this JDK as JAVA_HOME. */
  public static Child run(List<String> command, Map<String, String> environment, double limit) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(Repository.path("").toFile());
    // These two would hold NumPy to an old processor's kernels.
    builder.environment().keySet().removeAll(Set.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    builder.environment().remove("JOINTDEP_LIBRARY");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    try {
      Path output = Files.createTempFile("jointdep-bench", ".txt");
      try {
        Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
        boolean ended = process.waitFor((long) (1000 * limit), TimeUnit.MILLISECONDS);
        if (!ended) {
          process.descendants().forEach(ProcessHandle::destroyForcibly);
          process.destroyForcibly();
        }
        int status = process.waitFor();
        return new Child(Files.readAllLines(output), status, !ended);
      } finally {
        Files.delete(output);
      }
    } catch (IOException failure) {
      return new Child(List.of(failure.toString()), 1, false);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupt);
    }
  }

  /** The command for one of the lab's main classes in a new JVM like this one. */
  public static List<String> java(List<String> flags, Class<?> main, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.add("-Djointdep.root=" + Repository.path(""));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return command;
  }

  public List<String> values(String key) {
    return lines.stream()
        .filter(line -> line.startsWith(key + " "))
        .map(line -> line.substring(key.length() + 1).strip())
        .toList();
  }

  public List<Double> numbers(String key) {
    return values(key).stream().map(Double::valueOf).toList();
  }

  /**
   * Runs a command for up to an hour on a temporary file of these bytes, whose path it is given.
   */
  public static Child onBytes(byte[] bytes, Function<String, List<String>> command) {
    try {
      Path file = Files.write(Files.createTempFile("jointdep-study", ".bin"), bytes);
      try {
        return run(command.apply(file.toString()), Map.of(), 3_600);
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
