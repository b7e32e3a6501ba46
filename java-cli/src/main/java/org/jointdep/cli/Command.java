package org.jointdep.cli;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.facade.Function;
import org.jointdep.internal.figure.Figure;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A function of the library as a subcommand, with its flags. Only the model of the one that is run
 * is built, and without reflection, because start-up is most of a small job's time.
 *
 * @param named false if no subcommand was typed, so that the flags will decide which it is
 */
record Command(Function function, boolean named) {
  static final Command UNNAMED = new Command(Function.MAP, false);

  static List<Command> all() {
    List<Command> all = new ArrayList<>();
    for (Function function : Function.values()) {
      if (!function.command().isEmpty()) {
        all.add(new Command(function, true));
      }
    }
    return all;
  }

  static List<String> words() {
    return all().stream().map(Command::toString).toList();
  }

  boolean readsFile() {
    return function.takesTable() || Option.X.isUsedBy(function.toString());
  }

  /** Whether it takes every kind of column, and gaps pair by pair. */
  boolean takesGaps() {
    return Option.STRATA.isUsedBy(function.toString());
  }

  boolean requires(Flag flag) {
    return flag.option() == Option.D
        || (!function.takesTable() && function.signature().contains(String.valueOf(flag.option())));
  }

  /** Returns the options in the order in which help lists them. */
  List<Flag> flags() {
    List<Flag> flags = new ArrayList<>();
    for (Option option : Option.values()) {
      // Every AUK command has always accepted these two; those that ignore them warn.
      boolean tolerated =
          (option == Option.PERMUTATIONS || option == Option.BLOCKS)
              && function.takesTable()
              && !takesGaps();
      boolean used = option.isUsedBy(function.toString()) || (!named && option.isUsedBy("analyze"));
      if ((used || tolerated) && option != Option.NA) {
        flags.addAll(Flag.of(option));
      }
    }
    flags.add(Flag.FORMAT);
    if (readsFile()) {
      flags.addAll(List.of(Flag.HTML, Flag.SAVE));
      if (!Figure.ofKind(function.toString()).isEmpty()) {
        flags.add(Flag.FIGURE);
      }
      flags.addAll(function.takesTable() ? List.of(Flag.COLUMNS, Flag.EXCLUDE) : List.of());
      flags.addAll(Flag.READING);
    }
    return flags;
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
                "CSV, TSV or blank-separated text, gzipped or not; xlsx, Parquet, or a file of SPSS, Stata or SAS; - reads standard input.")
            .build());
    return new CommandLine(spec).setExpandAtFiles(false);
  }

  /** Returns the help of this command or, as an overview, of the program. */
  String help() {
    CommandLine parser = parser().setSeparator(" ");
    List<String> lines = new ArrayList<>(List.of(function.description(), ""));
    String synopsis = "jointdep " + this + (readsFile() ? " FILE" : "") + " [OPTIONS]";
    if (!named) {
      synopsis = "jointdep [COMMAND] FILE [OPTIONS]";
      lines.set(
          0,
          "Tells whether the columns of a table depend on each other, how strongly, and which of them carry the dependence.");
      lines.add("Commands (each has its own --help):");
      for (Command command : all()) {
        lines.add("  %-11s%s".formatted(command, command.function.description()));
      }
      lines.addAll(
          List.of(
              "",
              "With no command it shows the map; but with --format json or csv, or an option that only analyze has, it runs analyze.",
              "",
              "Options of those two:"));
    }
    parser
        .getCommandSpec()
        .usageMessage()
        .customSynopsis(synopsis)
        .description(lines.toArray(new String[0]))
        .sortOptions(false)
        .width(92);
    return parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  @Override
  public String toString() {
    return function.command();
  }
}
