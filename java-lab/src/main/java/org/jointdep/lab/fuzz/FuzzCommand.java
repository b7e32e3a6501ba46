package org.jointdep.lab.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jointdep.lab.Repository;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command java-lab/fuzz. */
@Command(
    name = "java-lab/fuzz",
    description =
        "Reads seeded damaged files, and lists those that give neither a table nor a clear error."
            + " The last input of each parser stays in java-lab/target/fuzz.")
public final class FuzzCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PARSER",
      description = "sav, zsav, dta, xpt, sas7bdat, xlsx or cells. The default is all.")
  List<String> names = new ArrayList<>();

  @Option(names = "--runs", paramLabel = "N", description = "For each parser; 100,000 by default.")
  long runs = 100_000;

  @Option(names = "--seed", paramLabel = "N", description = "Of the first run; 1 by default.")
  long seed = 1;

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  boolean help;

  public static void main(String[] args) {
    System.exit(new CommandLine(new FuzzCommand()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (!FuzzTarget.NAMES.containsAll(names)) {
      System.err.println("The parsers are " + String.join(", ", FuzzTarget.NAMES) + ".");
      return 2;
    }
    Path folder = Files.createDirectories(Repository.path("java-lab/target/fuzz"));
    boolean passed = true;
    for (String name : names.isEmpty() ? FuzzTarget.NAMES : names) {
      FuzzTarget.Outcome outcome =
          new FuzzTarget(name, folder.resolve("input." + name)).run(seed, runs);
      outcome.faults().forEach(System.out::println);
      System.out.printf(
          Locale.ROOT,
          "%s: %,d read, %,d refused, %,d faults; the slowest run took %.2f s%n",
          name,
          outcome.read(),
          outcome.refused(),
          outcome.faults().size(),
          outcome.slowest());
      passed &= outcome.faults().isEmpty();
    }
    return passed ? 0 : 1;
  }
}
