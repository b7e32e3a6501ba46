package org.jointdep.lab;

import java.nio.file.Path;

/** Finds the repository's files. The launcher names its root; Maven's tests run in java-lab. */
public final class Repository {
  private Repository() {}

  public static Path path(String relative) {
    return Path.of(System.getProperty("jointdep.root", "..")).resolve(relative);
  }
}
