package org.jointdep.cli;

import static org.jointdep.internal.judge.Wording.quote;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.InputException;
import org.jointdep.Missing;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.describe.Settings;
import org.jointdep.table.Column;
import org.jointdep.table.Names;
import org.jointdep.table.Table;
import org.jspecify.annotations.Nullable;

/** Turns flags into the library's options, by their declared types. */
final class Choices {
  private final Arguments arguments;
  private final List<Flag> given = new ArrayList<>();

  Choices(Arguments arguments) {
    this.arguments = arguments;
    for (Flag flag : arguments.command().flags()) {
      if (flag.option() != null && (arguments.has(flag) || isRequired(flag))) {
        given.add(flag);
      }
    }
  }

  private boolean isRequired(Flag flag) {
    return arguments.command().requires(flag)
        || (flag.option() == Option.N && arguments.hasAny("--probabilities", "--permutations"));
  }

  /** The lists of columns typed for some options. */
  List<String> columns(Option... options) {
    List<String> lists = new ArrayList<>();
    for (Flag flag : given) {
      if (Arrays.asList(options).contains(flag.option())) {
        for (String text :
            flag.repeatable() ? arguments.texts(flag) : List.of(arguments.text(flag))) {
          lists.add(flag.option() == Option.LEVELS ? text.split("=", 2)[0] : text);
        }
      }
    }
    return lists;
  }

  /** Without a table, the options that can be checked before the file is read. */
  Settings settings(@Nullable Table table) {
    Settings settings = Settings.NONE;
    int valueColumns = 0;
    for (Flag flag : given) {
      Option option = flag.option();
      if (option == null) {
        continue;
      } else if (settings.has(option)) {
        throw new InputException("--" + option + " and " + flag + " contradict each other");
      }
      Object value =
          switch (option.type()) {
            case SEED -> arguments.longInteger(flag);
            case INTEGER -> arguments.integer(flag);
            case NUMBER -> arguments.number(flag);
            case FLAG -> !flag.spelling().startsWith("--no-");
            case CHOICE -> arguments.choice(flag, option.choices());
            case INTEGERS -> Arrays.stream(arguments.integers(flag)).boxed().toList();
            case NUMBERS -> arguments.numbers(flag);
            case TEXTS -> arguments.texts(flag);
            case POINTS -> points(flag);
            case VALUES ->
                table == null
                    ? null
                    : ((Column.Reals) table.columns().get(valueColumns++)).values();
            case COLUMNS -> table == null ? null : names(flag, table);
            case GROUPS ->
                table == null
                    ? null
                    : arguments.texts(flag).stream().map(g -> table.names(List.of(g))).toList();
            case LEVELS -> table == null ? null : levels(flag, table);
          };
      settings = value == null ? settings : settings.with(option, value);
    }
    boolean drops = arguments.command().readsFile() && !arguments.command().takesGaps();
    return drops && !settings.has(Option.MISSING)
        ? settings.with(Option.MISSING, Missing.DROP)
        : settings;
  }

  /** Positions to negate count among the columns used; all others among those of the file. */
  private List<?> names(Flag flag, Table table) {
    return flag.option() == Option.NEGATE
        ? new Names("column", table.columns().stream().map(Column::name).toList())
            .findAll(arguments.texts(flag))
        : table.names(arguments.texts(flag));
  }

  private Object levels(Flag flag, Table table) {
    List<List<String>> lists = new ArrayList<>();
    for (String text : arguments.texts(flag)) {
      String[] sides = text.split("=", 2);
      if (sides.length < 2) {
        throw new InputException(
            flag + " needs a column and its categories, as in pain=none,mild, not " + quote(text));
      }
      List<String> labels = cells(sides[1]);
      for (String column : table.names(List.of(sides[0]))) {
        List<String> entry = new ArrayList<>(List.of(column));
        entry.addAll(labels);
        lists.add(entry);
      }
    }
    return Settings.levels(lists);
  }

  private double[][] points(Flag flag) {
    List<String> points = arguments.texts(flag);
    double[][] xy = new double[2][points.size()];
    for (int i = 0; i < points.size(); i++) {
      String[] point = points.get(i).split(",", -1);
      if (point.length != 2) {
        throw new InputException(
            flag + " needs a point such as 0,1.5, not " + quote(points.get(i)));
      }
      xy[0][i] = Arguments.number(flag, point[0]);
      xy[1][i] = Arguments.number(flag, point[1]);
    }
    return xy;
  }

  /** Splits a typed list, in which an item with a comma is quoted as in a file. */
  private static List<String> cells(String list) {
    return CsvReader.builder().ofCsvRecord(list).stream()
        .flatMap(line -> line.getFields().stream())
        .map(String::strip)
        .toList();
  }
}
