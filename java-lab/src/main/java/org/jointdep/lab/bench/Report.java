package org.jointdep.lab.bench;

import java.util.List;
import java.util.stream.Stream;

/** The page of one JDK's figures, with a section for each group. */
final class Report {
  private static final String OPENING =
      """
      # Benchmarks on JDK %s

      Unless a section says otherwise, the columns are normal with every correlation 0.3, and our times are warm, on every
      core, with ranking included and caches emptied. A job is repeated for a fixed time, and its figure is the median
      of the later half of the runs; a job that takes many seconds runs once or twice.
      """;

  private Report() {}

  /** The page with one group's section replaced, and the others as they were. */
  static String update(String previous, List<String> groups, String group, String section) {
    StringBuilder page = new StringBuilder(OPENING.formatted(Runtime.version().feature()));
    List<String> sections = List.of(previous.split("\n(?=## )", -1));
    for (String name : groups) {
      Stream<String> kept =
          sections.stream()
              .filter(text -> text.matches("(?s).*\n    java-lab/bench " + name + "\\s.*"));
      (name.equals(group) ? Stream.of(section.replaceAll("(?m)^#", "##")) : kept)
          .forEach(text -> page.append('\n').append(text));
    }
    return page.toString();
  }
}
