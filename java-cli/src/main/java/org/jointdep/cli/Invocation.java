package org.jointdep.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Missing;
import org.jointdep.Options;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.describe.Settings;
import org.jointdep.internal.facade.Function;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.present.Dialect;
import org.jointdep.internal.present.Presentation;
import org.jointdep.internal.save.SaveRequest;
import org.jointdep.internal.save.SavedFile;
import org.jointdep.table.Column;
import org.jointdep.table.OpenTable;
import org.jointdep.table.Selection;
import org.jointdep.table.Table;
import org.jointdep.table.TableReader;

/** One run of one command. Options are checked before the file is read, which may take long. */
final class Invocation {
  private static final String WEIGHTS = "--weights";

  private final Arguments arguments;
  private final InputStream in;
  private final Diagnostics diagnostics;
  private final Function function;
  private final String file;
  private final Choices choices;
  private final Settings early;
  private final Fields labels = new Fields();

  Invocation(Arguments arguments, InputStream in, Diagnostics diagnostics) {
    this.arguments = arguments;
    this.in = in;
    this.diagnostics = diagnostics;
    function = arguments.command().function();
    file = arguments.file();
    choices = new Choices(arguments);
    early = choices.settings(null);
  }

  Fields answer() {
    Path report =
        arguments.has(Flag.HTML) ? ReportFile.check(arguments.text(Flag.HTML), file) : null;
    List<SaveRequest> requests =
        arguments.hasAny(Flag.SAVE.spelling(), Flag.FIGURE.spelling())
            ? SaveRequest.of(
                function.toString(), arguments.texts(Flag.SAVE), arguments.texts(Flag.FIGURE))
            : List.of();
    for (SaveRequest request : requests) {
      ReportFile.check(request.file(), file);
    }
    Fields result = compute().flag("_all_rows", early.has(Option.TOP));
    if (!file.isEmpty()) {
      result
          .string(
              "_source",
              file.equals("-")
                  ? "standard input"
                  : String.valueOf(Arguments.path(file).getFileName()))
          .strings("_reading", Reading.words(arguments))
          .strings("_command", arguments.replay(result.integer("seed")));
    }
    if (!labels.all().isEmpty()) {
      result.object("_labels", labels);
    }
    if (report != null) {
      writeReport(report, result);
    }
    for (SaveRequest request : requests) {
      SavedFile.write(result.strings("_notes", diagnostics.notes()), request, Dialect.COMMAND);
    }
    if (!requests.isEmpty()) {
      diagnostics.note("Saved " + String.join(", ", arguments.texts(Flag.SAVE)) + ".");
    }
    return result;
  }

  private Fields compute() {
    if (!arguments.command().readsFile()) {
      return function.run(early, options(early));
    } else if (!function.takesTable()) {
      Table table =
          read(choices.columns(Option.X, Option.Y__VALUES, Option.WEIGHTS), Selection.Use.NUMBERS);
      Settings settings = choices.settings(table);
      return function
          .run(settings, options(settings))
          .strings("columns", table.columns().stream().limit(2).map(Column::name).toList());
    }
    List<String> chosen = arguments.texts(Flag.COLUMNS);
    boolean gaps = arguments.command().takesGaps();
    Table table;
    try (OpenTable open = open(chosen, gaps ? Selection.Use.ALL : Selection.Use.RANKS)) {
      boolean needsRows =
          early.has(Option.PERMUTATIONS) || !choices.columns(Option.GIVEN, Option.TIME).isEmpty();
      if (gaps && (!open.fits() || (!needsRows && FileSource.crowdsHeap(open)))) {
        diagnostics.note(
            "The table is too large for the heap, so it is read in passes. A larger heap, set by"
                + " JAVA_OPTS=-Xmx, is faster.");
        FileSource source = new FileSource(open, !chosen.isEmpty());
        return function.run(source, options(choices.settings(source.heading()))).fields();
      }
      table = open.whole();
    }
    Data data = table.data();
    Options options = options(choices.settings(table));
    if (function != Function.ANALYZE || data.d() <= JointDep.MAX_COLUMNS) {
      return function.run(data, options).fields();
    }
    diagnostics.note(
        "Only sub-vectors are shown: the joint index and test take at most "
            + JointDep.MAX_COLUMNS
            + " columns, and there are "
            + data.d()
            + ".");
    Fields subsets = Function.SUBSETS.run(data, options).fields();
    return new Fields()
        .putAll(subsets)
        .putAll(Fields.of(function.toString()))
        .object("index", null)
        .object("test", null)
        .object("_subsets", subsets);
  }

  private Options options(Settings settings) {
    return Options.defaults().with(settings).withProgress(diagnostics);
  }

  private void writeReport(Path target, Fields result) {
    String name = arguments.text(Flag.HTML);
    result.strings("_notes", diagnostics.notes());
    try {
      Presentation.save(result, Dialect.COMMAND, target);
    } catch (IOException e) {
      throw ReportFile.refusal(name, String.valueOf(e.getMessage()));
    }
    diagnostics.note("Wrote the report to " + name + ".");
  }

  private Table read(List<String> columns, Selection.Use use) {
    try (OpenTable table = open(columns, use)) {
      return table.whole();
    }
  }

  private OpenTable open(List<String> columns, Selection.Use use) {
    TableReader reader =
        new TableReader(
            Reading.options(arguments),
            new Selection(
                columns,
                arguments.texts(Flag.EXCLUDE),
                use,
                early.or(Option.MISSING, Missing.PAIRWISE) != Missing.ERROR,
                choices.columns(
                    Option.Y,
                    Option.GROUPS,
                    Option.STRATA,
                    Option.GIVEN,
                    Option.CLUSTER,
                    Option.WEIGHTS__COLUMN,
                    Option.COUNTS,
                    Option.TIME,
                    Option.BY),
                choices.columns(Option.UNORDERED, Option.LEVELS)),
            diagnostics::note,
            share -> diagnostics.update("Reading", share));
    OpenTable table = file.equals("-") ? reader.open(in) : reader.open(Arguments.path(file));
    table.labels().forEach(labels::string);
    table.weight().ifPresent(this::noteWeight);
    return table;
  }

  private void noteWeight(String column) {
    if (arguments.hasAny(WEIGHTS)) {
      return;
    }
    boolean offered =
        arguments.command().flags().stream().anyMatch(flag -> flag.spelling().equals(WEIGHTS));
    diagnostics.note(
        "The file declares "
            + Wording.quote(column)
            + " as its weight, which was not applied; "
            + (offered ? "" : "in map and dependence, ")
            + WEIGHTS
            + " "
            + column
            + " applies it.");
  }
}
