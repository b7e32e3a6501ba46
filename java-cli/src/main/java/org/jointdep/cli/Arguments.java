package org.jointdep.cli;

import static org.jointdep.internal.judge.Wording.quote;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jointdep.InputException;
import org.jointdep.internal.facade.Function;
import org.jointdep.table.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** A parsed command line. A value that does not fit its option is an error that names both. */
final class Arguments {
  private final Command command;
  private final boolean namesCommand;
  private final List<String> words;
  private final ParseResult parsed;

  Arguments(List<String> typed) {
    List<String> all = new ArrayList<>(typed);
    if (!all.isEmpty() && all.get(0).equals("help")) {
      all.remove(0);
      all.add("--help");
    }
    int position = all.isEmpty() ? -1 : Command.words().indexOf(all.get(0));
    namesCommand = position >= 0;
    Command typedCommand = namesCommand ? Command.all().get(position) : Command.UNNAMED;
    words = all.subList(namesCommand ? 1 : 0, all.size());
    try {
      parsed = typedCommand.parser().parseArgs(words.toArray(new String[0]));
    } catch (ParameterException e) {
      throw new InputException(complaint(e, typedCommand));
    }
    command = namesCommand ? typedCommand : implied();
  }

  /** The map, unless programs or flags were written for analyze. */
  private Command implied() {
    Command map = new Command(Function.MAP, true);
    Command analyze = new Command(Function.ANALYZE, true);
    String forMap = typedBeyond(analyze);
    String forAnalyze = typedBeyond(map);
    if (!forMap.isEmpty() && !forAnalyze.isEmpty()) {
      throw new InputException(
          forMap + " is an option of map, and " + forAnalyze + " of analyze; leave one out");
    }
    boolean forProgram = has(Flag.FORMAT) && !text(Flag.FORMAT).equalsIgnoreCase("text");
    return forMap.isEmpty() && (forProgram || !forAnalyze.isEmpty()) ? analyze : map;
  }

  /** Whether the format alone chose analyze, where text would have shown the map. */
  boolean chosenByFormat() {
    return !namesCommand
        && command.function() == Function.ANALYZE
        && typedBeyond(new Command(Function.MAP, true)).isEmpty();
  }

  /** The first option typed that a command lacks, or "". */
  private String typedBeyond(Command other) {
    List<String> known = spellings(other);
    for (Flag flag : Command.UNNAMED.flags()) {
      if (has(flag) && !known.contains(flag.spelling())) {
        return flag.spelling();
      }
    }
    return "";
  }

  private static String complaint(ParameterException e, Command command) {
    if (e instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      return unknownOption(unknown.getUnmatched().get(0).split("=", 2)[0], command);
    }
    if (e instanceof OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option) {
      return option.longestName() + " is given more than once";
    }
    if (e instanceof MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option) {
      return option.longestName() + " needs a value";
    }
    return String.valueOf(e.getMessage());
  }

  private static String unknownOption(String typed, Command command) {
    List<String> owners =
        Command.all().stream()
            .filter(other -> spellings(other).contains(typed))
            .map(Command::toString)
            .toList();
    if (!owners.isEmpty()) {
      return typed + " is an option of " + String.join(", ", owners) + ", not of " + command;
    }
    String nearest = new Names("option", spellings(command)).nearest(typed);
    return "there is no option "
        + quote(typed)
        + (nearest.isEmpty()
            ? "; see jointdep " + command + " --help"
            : "; did you mean " + nearest + "?");
  }

  private static List<String> spellings(Command command) {
    return command.flags().stream().map(Flag::toString).toList();
  }

  Command command() {
    return command;
  }

  boolean wantsVersion() {
    return parsed.isVersionHelpRequested();
  }

  boolean wantsHelp() {
    return parsed.isUsageHelpRequested();
  }

  String help() {
    return (namesCommand ? command : Command.UNNAMED).help();
  }

  /** Returns a command line that repeats this run, even if the default seed changes. */
  List<String> replay(long seed) {
    List<String> line = new ArrayList<>(List.of("jointdep", command.toString()));
    line.addAll(words);
    if (command.function().takesTable() && !hasAny("--seed")) {
      int end = line.contains("--") ? line.indexOf("--") : line.size();
      line.addAll(end, List.of("--seed", Long.toString(seed)));
    }
    return line;
  }

  /** Returns the one file as typed, or "" for a command that reads none. */
  String file() {
    String[] files = parsed.matchedPositionalValue(0, new String[0]);
    if (files.length == (command.readsFile() ? 1 : 0)) {
      return files.length == 0 ? "" : files[0];
    }
    if (files.length == 0) {
      throw new InputException("name a file to read, or - for standard input; see jointdep --help");
    }
    if (!command.readsFile()) {
      throw new InputException(command + " takes only options, not " + quote(files[0]));
    }
    String nearest = namesCommand ? "" : new Names("command", Command.words()).nearest(files[0]);
    if (nearest.equals(files[0])) {
      throw new InputException("the command must come first: jointdep " + nearest + " ...");
    }
    throw new InputException(
        nearest.isEmpty()
            ? "expected one file, but got "
                + quote(files[0])
                + " and "
                + quote(files[1])
                + "; separate the items of a list with commas, and quote names with spaces"
            : "there is no command " + quote(files[0]) + "; did you mean " + nearest + "?");
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(quote(name) + " cannot be the name of a file in this locale");
    }
  }

  boolean has(Flag flag) {
    return parsed.hasMatchedOption(flag.toString());
  }

  boolean hasAny(String... spellings) {
    return Arrays.stream(spellings).anyMatch(parsed::hasMatchedOption);
  }

  /** Returns the value of an option that has to be given. */
  String text(Flag flag) {
    if (!has(flag)) {
      throw new InputException(
          command + " needs " + flag + "; see jointdep " + command + " --help");
    }
    return parsed.matchedOptionValue(flag.toString(), "");
  }

  /** Returns the values of a repeatable option, as typed. */
  List<String> texts(Flag flag) {
    return List.of(parsed.matchedOptionValue(flag.toString(), new String[0]));
  }

  long longInteger(Flag flag) {
    return whole(flag, text(flag), Long.MIN_VALUE, Long.MAX_VALUE);
  }

  int integer(Flag flag) {
    return (int) whole(flag, text(flag), Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  int[] integers(Flag flag) {
    return items(flag).stream()
        .mapToInt(item -> (int) whole(flag, item, Integer.MIN_VALUE, Integer.MAX_VALUE))
        .toArray();
  }

  private static long whole(Flag flag, String text, long least, long most) {
    try {
      long value = new BigDecimal(text.strip()).longValueExact();
      if (value < least || value > most) {
        throw new InputException(flag + " " + text + " is out of range");
      }
      return value;
    } catch (NumberFormatException | ArithmeticException e) {
      throw new InputException(flag + " needs a whole number, not " + quote(text));
    }
  }

  double number(Flag flag) {
    return number(flag, text(flag));
  }

  double[] numbers(Flag flag) {
    return items(flag).stream().mapToDouble(item -> number(flag, item)).toArray();
  }

  /** Stricter than Java's own syntax, which has NaN, 1d and hexadecimals. */
  static double number(Flag flag, String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> {
        try {
          yield new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
          throw new InputException(flag + " needs a number such as 0.5, not " + quote(text));
        }
      }
    };
  }

  private List<String> items(Flag flag) {
    return texts(flag).stream().flatMap(list -> Arrays.stream(list.split(",", -1))).toList();
  }

  /** Returns the constant that an option names, or null if the option is not given. */
  <E extends Enum<?>> @Nullable E choice(Flag flag, E[] constants) {
    if (!has(flag)) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(text(flag))) {
        return constant;
      }
      names.add(constant.name().toLowerCase(Locale.ROOT));
    }
    String last = names.remove(names.size() - 1);
    throw new InputException(
        flag
            + " must be "
            + String.join(", ", names)
            + " or "
            + last
            + ", not "
            + quote(text(flag)));
  }

  <E extends Enum<E>> E choiceOr(Flag flag, E fallback) {
    E choice = choice(flag, fallback.getDeclaringClass().getEnumConstants());
    return choice == null ? fallback : choice;
  }
}
