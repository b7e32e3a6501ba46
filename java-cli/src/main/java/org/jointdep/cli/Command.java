package org.jointdep.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The commands and the options each takes. Only the model of the one that is run is built, and
 * without reflection, because start-up is most of a small job's time.
 */
enum Command {
  ANALYZE("The index, the test and the ranked sub-vectors together (the default)."),
  INDEX("How strongly the columns depend on each other."),
  TEST("Whether the columns are mutually independent."),
  SUBSETS("Which pairs, triples and larger sets of columns carry the dependence."),
  CURVES("The Kendall curves, and whether the index's guarantees apply."),
  AUK("The area under one Kendall curve."),
  PHI("The map from the index I to I*, and the index of a normal vector."),
  NULL("The law of the paper's test statistic under independence."),
  FIT("A monotone polynomial fitted by least squares.");

  private final String description;

  Command(String description) {
    this.description = description;
  }

  static List<String> words() {
    return Arrays.stream(values()).map(Command::toString).toList();
  }

  boolean readsFile() {
    return this != PHI && this != NULL;
  }

  /** Returns the options in the order in which help lists them. */
  List<Flag> flags() {
    List<Flag> flags = new ArrayList<>(ownFlags());
    flags.add(Flag.FORMAT);
    if (readsFile() && this != FIT) {
      Collections.addAll(flags, Flag.SEED, Flag.THREADS, Flag.PERMUTATIONS, Flag.BLOCKS);
      Collections.addAll(flags, Flag.COLUMNS, Flag.EXCLUDE);
    }
    if (readsFile()) {
      flags.addAll(EnumSet.range(Flag.MISSING, Flag.SKIP));
    }
    return flags;
  }

  private List<Flag> ownFlags() {
    return switch (this) {
      case ANALYZE ->
          List.of(
              Flag.HTML,
              Flag.METHOD,
              Flag.SIZES,
              Flag.TOP,
              Flag.CONFIDENCE,
              Flag.NO_CALIBRATE,
              Flag.PHI);
      case INDEX -> List.of(Flag.CONFIDENCE, Flag.NO_CALIBRATE, Flag.PHI);
      case TEST -> List.of(Flag.METHOD);
      case SUBSETS -> List.of(Flag.SIZES, Flag.TOP, Flag.CONFIDENCE, Flag.NO_CALIBRATE, Flag.PHI);
      case CURVES -> List.of();
      case AUK -> List.of(Flag.NEGATE, Flag.LEAVE_ONE_OUT);
      case PHI -> List.of(Flag.D, Flag.INDEX, Flag.RHO, Flag.PHI);
      case NULL ->
          List.of(Flag.D, Flag.N, Flag.PROBABILITIES, Flag.PERMUTATIONS, Flag.SEED, Flag.THREADS);
      case FIT -> List.copyOf(EnumSet.range(Flag.X, Flag.PREDICT));
    };
  }

  CommandLine parser() {
    CommandSpec spec = CommandSpec.create().name("jointdep " + this);
    for (Flag flag : flags()) {
      spec.addOption(flag.spec());
    }
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    spec.addPositional(
        PositionalParamSpec.builder()
            .type(String[].class)
            .arity("0..*")
            .paramLabel("FILE")
            .hideParamSyntax(true)
            .hidden(!readsFile())
            .description(
                "CSV, TSV, blank-separated text or xlsx, gzipped or not; - reads standard input.")
            .build());
    return new CommandLine(spec).setExpandAtFiles(false);
  }

  /** Returns the help of this command or, as an overview, of the program. */
  String help(boolean overview) {
    CommandLine parser = parser().setSeparator(" ");
    List<String> lines = new ArrayList<>(List.of(description, ""));
    String synopsis = "jointdep " + this + (readsFile() ? " FILE" : "") + " [OPTIONS]";
    if (overview) {
      synopsis = "jointdep [COMMAND] FILE [OPTIONS]";
      lines.set(
          0,
          "Tells whether the columns of a table depend on each other, how strongly, and which of them carry the dependence.");
      lines.add("Commands (each has its own --help):");
      for (Command command : values()) {
        lines.add("  " + command + " ".repeat(9 - command.name().length()) + command.description);
      }
      lines.addAll(List.of("", "Options of " + this + ":"));
    }
    parser
        .getCommandSpec()
        .usageMessage()
        .customSynopsis(synopsis)
        .description(lines.toArray(new String[0]))
        .sortOptions(false)
        .width(84);
    return parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
