package org.jointdep.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.Data;
import org.jointdep.InputException;
import org.jointdep.Options;
import org.jointdep.cli.ReferencePage.Table;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.describe.Settings;
import org.jointdep.internal.facade.Function;
import org.jointdep.internal.present.Presentation;
import org.jointdep.table.DataFile;

/** The tables of the reference, made from what the code declares. */
final class ReferenceTables {
  /** Objects whose members are named after the data, or after the views that apply. */
  private static final Set<String> KEYED = Set.of("kinds", "by", "correlations", "parts");

  /** One result of every command. */
  private static final Map<Function, Fields> RESULTS = results();

  private ReferenceTables() {}

  /** A page's tables, by the names of their markers. */
  static Map<String, Table> of(String page) throws IOException {
    return switch (page) {
      case "README.md" -> Map.of("functions", functions());
      case "options.md" -> options();
      case "fields.md" -> fields();
      case "notices.md" -> Map.of("notices", notices());
      case "command.md" ->
          Map.of("commands", commands(), "flags", flags(), "exits", exits(), "csv", csv());
      default -> throw new IllegalArgumentException(page);
    };
  }

  private static Table functions() {
    Table table = new Table("R, Python, C and scripts", "Command", "What it answers");
    for (Function function : Function.values()) {
      String name = function.signature().get(0);
      if (!name.isEmpty()) {
        table.add(code(name), function.command().isEmpty() ? "" : code(function.command()));
      }
    }
    return table;
  }

  private static Map<String, Table> options() {
    Map<String, Table> tables = new HashMap<>();
    for (Option option : Option.values()) {
      String section = users(option).anyMatch(ReferenceTables::isFit) ? "fit" : "theory";
      // An option that only the command has is among its flags.
      String names = listed(users(option).toList(), false);
      if (!names.isEmpty()) {
        tables
            .computeIfAbsent(
                option.concernsTables() ? "tables" : section,
                name -> new Table("Option", "Value", "Default", "Taken by", "Meaning"))
            .add(code(option), value(option), fallback(option), names);
      }
    }
    return tables;
  }

  private static boolean isFit(Function function) {
    return function == Function.MONOTONE_FIT || function == Function.MONOTONE_PREDICT;
  }

  private static Stream<Function> users(Option option) {
    return Arrays.stream(Function.values()).filter(f -> option.isUsedBy(f.toString()));
  }

  /** Some functions, by their names as commands or in scripts. Those with none are left out. */
  private static String listed(List<Function> functions, boolean commands) {
    boolean all = functions.stream().filter(Function::takesTable).count() == tableCommands().size();
    Stream<String> others =
        functions.stream()
            .filter(function -> !(all && function.takesTable()))
            .map(function -> commands ? function.command() : function.signature().get(0))
            .filter(name -> !name.isEmpty())
            .map(ReferenceTables::code);
    return Stream.concat(all ? Stream.of("All that take a table") : Stream.empty(), others)
        .collect(joining(", "));
  }

  private static List<Command> tableCommands() {
    return Command.all().stream().filter(command -> command.function().takesTable()).toList();
  }

  private static String value(Option option) {
    String kind =
        switch (option.type()) {
          case SEED, INTEGER -> "Integer";
          case NUMBER -> "Number";
          case FLAG -> "True or false";
          case CHOICE -> codes(Arrays.stream(option.choices()).map(Fields::word));
          case INTEGERS -> "Integers";
          case NUMBERS -> "Numbers";
          case VALUES -> "A number for each row";
          case POINTS -> "Points";
          case TEXTS -> "Texts";
          case COLUMNS -> "Columns";
          case GROUPS -> "Lists of columns";
          case LEVELS -> "Labels, by column";
        };
    try {
      // No range holds NaN, and the refusal says what the range is.
      Settings.NONE.with(option, Double.NaN);
      return kind;
    } catch (InputException range) {
      return String.valueOf(range.getMessage())
          .replaceAll(".* must be (.*), not NaN\\.", kind + ", $1");
    }
  }

  private static String fallback(Option option) {
    return codes(users(option).map(f -> option.fallbackWord(f.toString())).filter(Objects::nonNull))
        .replace(", ", " or ");
  }

  private static Map<Function, Fields> results() {
    Data liver = DataFile.read(Path.of(Run.LIVER), note -> {});
    Data pair =
        Data.builder()
            .add("a", IntStream.range(0, 30).mapToDouble(Math::sin).toArray())
            .add("b", IntStream.range(0, 30).mapToDouble(Math::cos).toArray())
            .build();
    Settings given =
        Settings.NONE
            .with(Option.D, 2)
            .with(Option.N, 10)
            .with(Option.X, new double[] {1, 2, 3})
            .with(Option.Y__VALUES, new double[] {1, 3, 4})
            .with(Option.DEGREE, 1);
    Map<Function, Fields> results = new EnumMap<>(Function.class);
    for (Command command : Command.all()) {
      Function function = command.function();
      // A design is null without one of its options.
      Fields fields =
          command.takesGaps()
              ? function.run(liver, Options.defaults().withWeights("AP")).fields()
              : function.takesTable()
                  ? function.run(pair, Options.defaults().withPermutations(19)).fields()
                  : function.run(given, Options.defaults());
      results.put(function, Presentation.summarized(fields));
    }
    return results;
  }

  private static Map<String, Table> fields() {
    Fields common = shared(tableCommands());
    Fields question = shared(Command.all().stream().filter(Command::takesGaps).toList());
    Map<String, Table> tables = new HashMap<>();
    describe("common", common, 0, Set.of(), tables);
    describe("question", question, 0, common.all().keySet(), tables);
    for (Command command : Command.all()) {
      Set<String> known = (command.takesGaps() ? question : common).all().keySet();
      describe(command.toString(), result(command), 0, known, tables);
    }
    return tables;
  }

  /** The fields that the results of all these commands have. */
  private static Fields shared(List<Command> commands) {
    Map<String, Field> all = new LinkedHashMap<>(result(commands.get(0)).all());
    commands.forEach(command -> all.keySet().retainAll(result(command).all().keySet()));
    Fields shared = new Fields();
    all.forEach(shared::put);
    return shared;
  }

  private static Fields result(Command command) {
    return Objects.requireNonNull(RESULTS.get(command.function()));
  }

  /** Adds a table of some fields, and one of each field's members. {@code rows} is 1 in a table. */
  private static void describe(
      String name, Fields fields, int rows, Set<String> known, Map<String, Table> tables) {
    Table table = new Table("Field", "Type", "Meaning");
    tables.putIfAbsent(name, table);
    fields
        .all()
        .forEach(
            (key, field) -> {
              if (!key.startsWith("_") && !known.contains(key)) {
                table.add(code(key), type(field, rows));
                Fields members = field.members();
                if (!members.all().isEmpty() && !members.isResult() && !KEYED.contains(key)) {
                  int inner = field.type() == Field.Type.TABLE ? 1 : 0;
                  describe(key + ".*", members, inner, Set.of(), tables);
                }
              }
            });
  }

  private static String type(Field field, int rows) {
    if (field.type() == Field.Type.TABLE && rows > 0) {
      return "object";
    }
    String item = field.type() == Field.Type.STRING ? "text" : Fields.word(field.type());
    return item + "[]".repeat(Math.max(0, field.depth() - rows));
  }

  /** A code's meaning is its comment in the source. */
  private static Table notices() throws IOException {
    String file = "../java-core/src/main/java/" + NoticeCode.class.getName().replace('.', '/');
    String source = Files.readString(Path.of(file + ".java")).replaceAll("\n *\\* ", " ");
    Table table = new Table("Code", "Meaning", "What to do");
    for (NoticeCode notice : NoticeCode.values()) {
      Matcher comment =
          Pattern.compile("/\\*\\* (.*)\\s+\\*/\\s+" + notice.name() + "[,;]").matcher(source);
      if (!comment.find()) {
        throw new IllegalStateException(notice + " needs a comment that says what it means.");
      }
      table.add(code(Fields.word(notice)), comment.group(1).strip());
    }
    return table;
  }

  private static Table commands() {
    Table table = new Table("Command", "What it answers");
    Command.all().forEach(command -> table.add(code(command), command.function().description()));
    return table;
  }

  private static Table flags() {
    Map<Flag, List<Command>> users = new LinkedHashMap<>();
    for (Command command : Command.all()) {
      for (Flag flag : command.flags()) {
        // A flag that a command accepts only to warn of it is left out, and --no-x joins --x.
        Option option = flag.option();
        if (option == null
            || (option.isUsedBy(command.function().toString())
                && Flag.of(option).indexOf(flag) == 0)) {
          users.computeIfAbsent(flag, key -> new ArrayList<>()).add(command);
        }
      }
    }
    Table table = new Table("Flag", "Commands", "Meaning");
    users.forEach(
        (flag, commands) -> {
          List<Flag> spellings = flag.option() == null ? List.of(flag) : Flag.of(flag.option());
          table.add(
              codes(spellings.stream().map(one -> (one + " " + one.valueLabel()).strip())),
              listed(commands.stream().map(Command::function).toList(), true),
              flag.description());
        });
    return table;
  }

  /** The codes of a success, of a fault and of bad usage. */
  private static Table exits() {
    OutputStream faulty =
        new OutputStream() {
          @Override
          public void write(int value) {
            throw new IllegalStateException("A fault");
          }
        };
    PrintStream quiet =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Diagnostics diagnostics = new Diagnostics(quiet, false, System::nanoTime);
    Table table = new Table("Exit code", "Meaning");
    table.add("" + Run.of("--version").status());
    table.add(
        "" + Main.run(List.of("--version"), InputStream.nullInputStream(), faulty, diagnostics));
    table.add("" + Run.of("phi").status());
    return table;
  }

  private static Table csv() {
    Table table = new Table("Command", "Columns", "One row for");
    for (Command command : Command.all()) {
      String[] columns = result(command).strings("_csv").get(1).split(",", -1);
      table.add(code(command), codes(Arrays.stream(columns).map(one -> one.split("=", -1)[0])));
    }
    return table;
  }

  private static String code(Object word) {
    return "`" + word + "`";
  }

  private static String codes(Stream<?> words) {
    return words.distinct().map(ReferenceTables::code).collect(joining(", "));
  }
}
