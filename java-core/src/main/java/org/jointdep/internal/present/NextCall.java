package org.jointdep.internal.present;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointdep.Options;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.NoticeCode;

/** The call that answers a result's doubts about its rows, as the reader would type it. */
record NextCall(Fields result, Dialect dialect) {
  /** The option that answers each code. */
  private static final Map<String, String> OPTIONS =
      Map.of(
          Fields.word(NoticeCode.REPEATED_SUBJECTS), "cluster",
          Fields.word(NoticeCode.TIME_SERIES), "time",
          Fields.word(NoticeCode.LIKELY_COUNTS), "counts",
          Fields.word(NoticeCode.LIKELY_WEIGHTS), "weights");

  static boolean answers(String code) {
    return OPTIONS.containsKey(code);
  }

  /** The table, as the caller named it. */
  String source() {
    String name = result.string("_source");
    if (dialect != Dialect.COMMAND) {
      return name.isEmpty()
          ? (dialect == Dialect.JAVA ? "data" : "x")
          : ColumnNames.printable(name);
    }
    return result.strings("_command").stream()
        .skip(2)
        .filter(word -> !name.isEmpty() && word.endsWith(name))
        .findFirst()
        .orElse("FILE");
  }

  /** A call that takes a closer look at some columns, and reads them as this result did. */
  String analysis(List<String> columns, boolean gaps) {
    return dialect.analysis(source(), columns, gaps, reading(columns));
  }

  /** The options that say how the table, and these of its columns, are to be read. */
  private List<String> reading(List<String> columns) {
    Field rules = result.get("_levels");
    List<List<String>> levels =
        PrintedTable.rowsOf(rules.size(), rules::stringsAt).stream()
            .filter(rule -> columns.contains(rule.get(0)))
            .toList();
    return Stream.concat(
            Stream.of(ShellWords.join(result.strings("_reading")))
                .filter(flags -> !flags.isEmpty()),
            dialect.reading(result.strings("_na"), levels).stream())
        .toList();
  }

  /** The call, or nothing if no option answers a warning. */
  String line() {
    Fields notices = result.members("notices");
    List<String> options = new ArrayList<>();
    for (int k = 0; k < notices.rows(); k++) {
      String option = OPTIONS.get(notices.strings("code").get(k));
      if (option != null) {
        List<String> columns = new PairRow(notices, k).columns();
        options.add(columns.isEmpty() ? rowOrder() : dialect.option(option, columns));
      }
    }
    if (options.isEmpty()) {
      return "";
    }
    boolean own = List.of("map", "dependence").contains(result.kind());
    String function = own ? result.kind() : "map";
    boolean more =
        own
            && Stream.of(
                    "y", "groups", "strata", "given", "cluster", "weights", "counts", "time", "_by")
                .anyMatch(name -> result.get(name).size() > 0);
    // The command repeats all that was typed for its own function, and dots stand for it.
    if (!own || (dialect != Dialect.COMMAND && !more)) {
      options.addAll(reading(result.strings("columns")));
      if (!result.strings("_unordered").isEmpty()) {
        options.add(dialect.option("unordered", result.strings("_unordered")));
      }
    }
    String call = dialect.function(function).replace("()", "(" + source());
    return switch (dialect) {
      case COMMAND -> command(own, function, String.join(" ", options));
      case R, PYTHON -> call + (more ? ", ..., " : ", ") + String.join(", ", options) + ")";
      case JAVA ->
          call + (more ? ", options." : ", Options.defaults().") + String.join(".", options) + ")";
    };
  }

  /** The command as it was typed, with more options. */
  private String command(boolean own, String function, String options) {
    List<String> words =
        own && result.has("_command")
            ? result.strings("_command")
            : List.of("jointdep", function, source());
    int seed = words.indexOf("--seed");
    List<String> kept = new ArrayList<>(words);
    if (seed > 0 && result.integer("seed") == Options.defaults().seed()) {
      kept.subList(seed, seed + 2).clear();
    }
    int end = kept.contains("--") ? kept.indexOf("--") : kept.size();
    String rest = ShellWords.join(kept.subList(end, kept.size()));
    return (ShellWords.join(kept.subList(0, end)) + " " + options + " " + rest).strip();
  }

  /** The time of rows that are in order, where no column holds it. */
  private String rowOrder() {
    return switch (dialect) {
      case R -> "time = time(as.ts(" + source() + "))";
      case PYTHON -> "time=" + source() + ".index";
      case COMMAND, JAVA -> dialect.option("time", List.of("COLUMN"));
    };
  }
}
