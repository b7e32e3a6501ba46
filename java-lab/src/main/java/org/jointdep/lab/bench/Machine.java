package org.jointdep.lab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What the figures were measured on. */
final class Machine {
  private Machine() {}

  static String describe() {
    String flags = field("/proc/cpuinfo", "flags").orElse("");
    return "%d cores of %s%s, %s %s"
        .formatted(
            Runtime.getRuntime().availableProcessors(),
            field("/proc/cpuinfo", "model name").orElse(System.getProperty("os.arch")),
            flags.contains("avx512_vpopcntdq") ? " with AVX-512 popcount" : "",
            System.getProperty("java.vm.name"),
            System.getProperty("java.version"));
  }

  /** A value from one of Linux's lists of "name: value", or none on another system. */
  static Optional<String> field(String file, String name) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines
          .filter(line -> line.startsWith(name))
          .findFirst()
          .map(line -> line.split(":", 2)[1].strip());
    } catch (IOException absent) {
      return Optional.empty();
    }
  }
}
