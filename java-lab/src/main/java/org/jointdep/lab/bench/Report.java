package org.jointdep.lab.bench;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The page of figures: a written opening, and a section for each of some groups. */
final class Report {
  private Report() {}

  /** The page with one group's section replaced, if it has one, and the rest as it was. */
  static String update(String previous, String group, String section) {
    return Arrays.stream(previous.split("\n(?=## )", -1))
        .map(
            text ->
                text.matches("(?s)## .*\n    java-lab/bench " + group + "\\s.*")
                    ? section.replaceAll("(?m)^#", "##")
                    : text)
        .collect(Collectors.joining("\n"));
  }
}
