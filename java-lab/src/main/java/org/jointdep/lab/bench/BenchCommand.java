package org.jointdep.lab.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointdep.lab.Repository;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Child;
import org.jointdep.lab.timing.Programs;
import org.jointdep.lab.timing.Stopwatch;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command java-lab/bench. It exits with 1 if a program failed or gave another answer. */
@Command(
    name = "java-lab/bench",
    description =
        "Measures speed and memory beside the peers, and updates docs/methods/performance.md.")
public final class BenchCommand implements Callable<Integer> {
  private static final double PEER_WINDOW = 1.5;

  @Parameters(
      paramLabel = "GROUP",
      description =
          "counting, resampling, ties, subsets, command, analyze, dependence, map, designs, browser, bridges, heap, vector or grid. The default is all.")
  List<String> names = new ArrayList<>();

  @Option(names = "--ours", description = "Skips the peers.")
  boolean ours;

  @Option(
      names = "--scale",
      paramLabel = "F",
      description = "Shrinks rows and repeats, for a trial.")
  double scale = 1;

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  boolean help;

  public static void main(String[] args) {
    System.exit(new CommandLine(new BenchCommand()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!groups().keySet().containsAll(names)) {
      System.err.println("The groups are " + String.join(", ", groups().keySet()) + ".");
      return 2;
    }
    if (!(scale >= 0.001 && scale <= 1)) {
      System.err.println("--scale must be from 0.001 to 1.");
      return 2;
    }
    if (names.size() == 1) {
      return measure(names.get(0));
    }
    int status = 0;
    for (String name : names.isEmpty() ? groups().keySet() : names) {
      status = Math.max(status, fork(name));
    }
    return status;
  }

  /** A JVM for each group keeps one group's compiled code from changing another's figures. */
  private int fork(String name) throws IOException, InterruptedException {
    List<String> flags = ManagementFactory.getRuntimeMXBean().getInputArguments();
    return new ProcessBuilder(Child.java(flags, BenchCommand.class, arguments(name)))
        .inheritIO()
        .start()
        .waitFor();
  }

  private int measure(String name) throws IOException {
    long start = System.nanoTime();
    Programs programs = new Programs();
    Peers peers = new Peers(programs, !ours, new Stopwatch(PEER_WINDOW * scale));
    Page page = Objects.requireNonNull(groups().get(name)).apply(new Bench(scale, programs, peers));
    String setting =
        Stream.concat(Stream.of(Machine.describe()), programs.versions().stream())
            .collect(Collectors.joining("; ", "\n\nMeasured on ", "."));
    String section =
        new Page(page.title(), page.method().strip() + setting, page.tables())
            .markdown("java-lab/bench " + String.join(" ", arguments(name)));
    System.out.printf(
        Locale.ROOT, "%s%n(%s took %.0f s)%n%n", section, name, (System.nanoTime() - start) / 1e9);
    System.out.println(page.checks());
    if (!ours && scale == 1) {
      Path file = Repository.path("docs/methods/performance.md");
      Files.writeString(file, Report.update(Files.readString(file), name, section));
    }
    return programs.failed() ? 1 : 0;
  }

  private List<String> arguments(String name) {
    List<String> arguments = new ArrayList<>(List.of(name));
    if (ours) {
      arguments.add("--ours");
    }
    if (scale != 1) {
      arguments.add("--scale=" + scale);
    }
    return arguments;
  }

  private static Map<String, Function<Bench, Page>> groups() {
    Map<String, Function<Bench, Page>> groups = new LinkedHashMap<>();
    groups.put("counting", CountingGroup::run);
    groups.put("resampling", ResamplingGroup::run);
    groups.put("ties", TiesGroup::run);
    groups.put("subsets", SubsetsGroup::run);
    groups.put("command", CommandGroup::run);
    groups.put("analyze", AnalyzeGroup::run);
    groups.put("dependence", DependenceGroup::run);
    groups.put("map", MapGroup::run);
    groups.put("designs", DesignsGroup::run);
    groups.put("browser", BrowserGroup::run);
    groups.put("bridges", BridgesGroup::run);
    groups.put("heap", HeapGroup::run);
    groups.put("vector", VectorGroup::run);
    groups.put("grid", GridGroup::run);
    return groups;
  }
}
