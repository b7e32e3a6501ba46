package org.jointdep.lab.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import org.jointdep.lab.Repository;
import org.jointdep.lab.page.Page;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command java-lab/study. */
@Command(name = "java-lab/study", description = "Reruns validation studies and writes NAME.md.")
public final class StudyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description =
          "dependence-level, dependence-power, conditional, map, kinds, tails, strengths, designs, design-peers, direct, quantiles, paper-means, paper-power, level, power, calibration, ties, sparse, seeds or structure."
              + " The default is all.")
  List<String> names = new ArrayList<>();

  @Option(names = "--scale", paramLabel = "F", description = "Multiplies the numbers of samples.")
  double scale = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The default is docs/methods/validation.")
  Path out = Repository.path("docs/methods/validation");

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  boolean help;

  public static void main(String[] args) {
    System.exit(new CommandLine(new StudyCommand()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Map<String, DoubleFunction<Page>> studies = studies();
    if (!studies.keySet().containsAll(names)) {
      System.err.println("The studies are " + String.join(", ", studies.keySet()) + ".");
      return 2;
    }
    if (!(scale > 0 && scale <= 100)) {
      System.err.println("--scale must be above 0 and at most 100.");
      return 2;
    }
    boolean passed = true;
    for (String name : names.isEmpty() ? studies.keySet() : names) {
      long start = System.nanoTime();
      Page page = Objects.requireNonNull(studies.get(name)).apply(scale);
      String command = "java-lab/study " + name + (scale == 1 ? "" : " --scale " + scale);
      page.write(out.resolve(name + ".md"), command);
      System.out.printf(
          Locale.ROOT, "%s (%.0f s): %s%n", name, (System.nanoTime() - start) / 1e9, page.checks());
      passed &= page.passed();
    }
    // Fewer samples fail some checks by chance.
    return passed || scale < 1 ? 0 : 1;
  }

  private static Map<String, DoubleFunction<Page>> studies() {
    Map<String, DoubleFunction<Page>> studies = new LinkedHashMap<>();
    studies.put("quantiles", QuantileStudy::run);
    studies.put("paper-means", PaperMeansStudy::run);
    studies.put("paper-power", PaperPowerStudy::run);
    studies.put("level", LevelStudy::run);
    studies.put("power", PowerStudy::run);
    studies.put("calibration", CalibrationStudy::run);
    studies.put("ties", TiesStudy::run);
    studies.put("sparse", SparseStudy::run);
    studies.put("seeds", SeedStudy::run);
    studies.put("structure", StructureStudy::run);
    studies.put("dependence-level", DependenceLevelStudy::run);
    studies.put("dependence-power", DependencePowerStudy::run);
    studies.put("conditional", ConditionalStudy::run);
    studies.put("map", MapStudy::run);
    studies.put("kinds", KindsStudy::run);
    studies.put("tails", TailsStudy::run);
    studies.put("strengths", StrengthStudy::run);
    studies.put("designs", DesignStudy::run);
    studies.put("design-peers", DesignPeersStudy::run);
    studies.put("direct", DirectStudy::run);
    return studies;
  }
}
