package org.jointdep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jointdep.InputException;

/** Checks where a report or a saved file is to go, before any time is spent on it. */
final class ReportFile {
  private ReportFile() {}

  /** Returns the file to write, which is the target of a symbolic link and never the input. */
  static Path check(String name, String input) {
    if (name.isBlank() || name.equals("-")) {
      throw new InputException("--html needs the name of a file");
    }
    Path file = Arguments.path(name);
    try {
      if (Files.exists(file)) {
        Path source = Arguments.path(input.equals("-") ? "/dev/stdin" : input);
        if (!Files.isRegularFile(file)) {
          throw refusal(name, "it is a folder or a device");
        }
        if (Files.exists(source) && Files.isSameFile(file, source)) {
          throw refusal(name, "it is the input file");
        }
        if (!Files.isWritable(file)) {
          throw refusal(name, "it is write-protected");
        }
        file = file.toRealPath();
      }
    } catch (IOException e) {
      throw refusal(name, String.valueOf(e.getMessage()));
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal(name, "its folder does not exist");
    }
    if (!Files.isWritable(folder)) {
      throw refusal(name, "its folder is write-protected");
    }
    return file;
  }

  static InputException refusal(String name, String cause) {
    return new InputException("cannot write " + name + ": " + cause);
  }
}
