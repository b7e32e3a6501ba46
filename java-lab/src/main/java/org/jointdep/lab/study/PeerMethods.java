package org.jointdep.lab.study;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jointdep.lab.sample.NamedCase;
import org.jointdep.lab.timing.Child;

/** Runs another program's method on the very tables that a study gave to ours. */
final class PeerMethods {
  private PeerMethods() {}

  /** The words of its answer for each table: "survey" in R, or a job of peers/methods.py. */
  static List<List<String>> run(String job, List<Map<String, double[]>> tables) {
    List<String> names = tables.get(0).keySet().stream().sorted().toList();
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Double.BYTES
                * tables.size()
                * names.size()
                * NamedCase.named(tables.get(0), names.get(0)).length);
    tables.stream()
        .flatMap(table -> names.stream().map(table::get))
        .flatMapToDouble(Arrays::stream)
        .forEach(bytes::putDouble);
    String count = String.valueOf(tables.size());
    List<String> lines =
        Child.onBytes(
                bytes.array(),
                file ->
                    job.equals("survey")
                        ? List.of("Rscript", "java-lab/peers/survey.R", file, count)
                        : List.of(
                            "java-lab/peers/methods", job, file, count, String.join(",", names)))
            .lines();
    List<List<String>> found =
        lines.stream()
            .filter(line -> line.startsWith("found"))
            .map(line -> Arrays.stream(line.strip().split(" ", -1)).skip(1).toList())
            .toList();
    if (found.size() != tables.size()) {
      throw new IllegalStateException("This study needs Python, and R with survey: " + lines);
    }
    return found;
  }
}
