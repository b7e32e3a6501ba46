package org.jointdep.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointdep.Analysis;
import org.jointdep.Data;
import org.jointdep.FitOptions;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.Missing;
import org.jointdep.Options;
import org.jointdep.SubsetsResult;
import org.jointdep.cli.output.AnalysisAnswer;
import org.jointdep.cli.output.Answer;
import org.jointdep.cli.output.AukAnswer;
import org.jointdep.cli.output.CurvesAnswer;
import org.jointdep.cli.output.FitAnswer;
import org.jointdep.cli.output.IndexAnswer;
import org.jointdep.cli.output.NullAnswer;
import org.jointdep.cli.output.PhiAnswer;
import org.jointdep.cli.output.SubsetsAnswer;
import org.jointdep.cli.output.TestAnswer;
import org.jointdep.cli.report.HtmlReport;
import org.jointdep.table.Column;
import org.jointdep.table.Names;
import org.jointdep.table.Selection;
import org.jointdep.table.Table;
import org.jointdep.table.TableReader;
import org.jspecify.annotations.Nullable;

/** One run of one command. Options are checked before the file is read, which may take long. */
final class Invocation {
  private final Arguments arguments;
  private final InputStream in;
  private final Diagnostics diagnostics;
  private final String file;
  private final Options options;

  Invocation(Arguments arguments, InputStream in, Diagnostics diagnostics) {
    this.arguments = arguments;
    this.in = in;
    this.diagnostics = diagnostics;
    file = arguments.file();
    options = Settings.statistics(arguments).withProgress(diagnostics);
  }

  Answer answer() {
    return switch (arguments.command()) {
      case ANALYZE -> analyze();
      case INDEX -> new IndexAnswer(JointDep.aukIndex(data(), options));
      case TEST -> new TestAnswer(JointDep.aukTest(data(), options));
      case SUBSETS -> new SubsetsAnswer(JointDep.aukSubsets(data(), options));
      case CURVES -> new CurvesAnswer(JointDep.kendallCurves(data(), options));
      case AUK -> auk();
      case PHI -> phi();
      case NULL -> nullLaw();
      case FIT -> fit();
    };
  }

  private Answer analyze() {
    Path report =
        arguments.has(Flag.HTML) ? ReportFile.check(arguments.text(Flag.HTML), file) : null;
    boolean abridge = !arguments.has(Flag.TOP);
    Data data = data();
    if (data.d() <= JointDep.MAX_COLUMNS) {
      Analysis analysis = JointDep.aukAnalyze(data, options);
      writeReport(
          report,
          (target, source, line, notes) ->
              HtmlReport.write(target, source, data, options, analysis, line, notes));
      return new AnalysisAnswer(analysis, abridge);
    }
    diagnostics.note(
        "Only sub-vectors are shown: the joint index and test take at most "
            + JointDep.MAX_COLUMNS
            + " columns, and there are "
            + data.d()
            + ".");
    SubsetsResult subsets = JointDep.aukSubsets(data, options);
    writeReport(
        report,
        (target, source, line, notes) ->
            HtmlReport.write(target, source, data, options, subsets, line, notes));
    return SubsetsAnswer.asAnalysis(subsets, abridge);
  }

  private interface Page {
    void write(Path target, String source, List<String> commandLine, List<String> notes)
        throws IOException;
  }

  private void writeReport(@Nullable Path target, Page page) {
    if (target == null) {
      return;
    }
    String name = arguments.text(Flag.HTML);
    String source =
        file.equals("-") ? "standard input" : String.valueOf(Arguments.path(file).getFileName());
    try {
      page.write(target, source, arguments.replay(options.seed()), diagnostics.notes());
    } catch (IOException e) {
      throw ReportFile.refusal(name, String.valueOf(e.getMessage()));
    }
    diagnostics.note("Wrote the report to " + name + ".");
  }

  private Answer auk() {
    Data data = data();
    int[] negated =
        new Names("column", data.columns())
            .findAll(arguments.texts(Flag.NEGATE)).stream().mapToInt(Integer::intValue).toArray();
    return new AukAnswer(JointDep.auk(data, options.withNegatePositions(negated)));
  }

  private Answer phi() {
    return new PhiAnswer(
        arguments.integer(Flag.D),
        options.phi(),
        arguments.has(Flag.INDEX) ? arguments.number(Flag.INDEX) : null,
        arguments.has(Flag.RHO) ? arguments.number(Flag.RHO) : null);
  }

  private Answer nullLaw() {
    int d = arguments.integer(Flag.D);
    boolean simulate =
        arguments.has(Flag.N)
            || arguments.has(Flag.PROBABILITIES)
            || arguments.has(Flag.PERMUTATIONS);
    return new NullAnswer(
        d,
        JointDep.nullSigma(d),
        simulate
            ? JointDep.nullQuantiles(
                arguments.integer(Flag.N), d, options, arguments.numbers(Flag.PROBABILITIES))
            : null);
  }

  private Answer fit() {
    List<String> wanted = new ArrayList<>(List.of(arguments.text(Flag.X), arguments.text(Flag.Y)));
    if (arguments.has(Flag.WEIGHTS)) {
      wanted.add(arguments.text(Flag.WEIGHTS));
    }
    int degree = arguments.integer(Flag.DEGREE);
    double[] predict = arguments.numbers(Flag.PREDICT);
    if (!Arrays.stream(predict).allMatch(Double::isFinite)) {
      throw new InputException("--predict needs finite numbers");
    }
    FitOptions fitOptions = Settings.fit(arguments);
    Table table = table(wanted, Selection.Use.NUMBERS);
    double[][] values =
        table.columns().stream()
            .map(column -> ((Column.Reals) column).values())
            .toArray(double[][]::new);
    if (values.length > 2) {
      fitOptions = fitOptions.withWeights(values[2]);
    }
    return new FitAnswer(
        JointDep.monotoneFit(values[0], values[1], degree, fitOptions), table, predict);
  }

  private Data data() {
    Data.Builder data = Data.builder();
    for (Column column : table(arguments.texts(Flag.COLUMNS), Selection.Use.RANKS).columns()) {
      if (column instanceof Column.Integers integers) {
        data.add(column.name(), integers.values(), integers.missing());
      } else {
        data.add(column.name(), ((Column.Reals) column).values());
      }
    }
    return data.build();
  }

  private Table table(List<String> columns, Selection.Use use) {
    TableReader reader =
        new TableReader(
            Settings.reading(arguments),
            new Selection(
                columns, arguments.texts(Flag.EXCLUDE), use, options.missing() == Missing.DROP),
            diagnostics::note,
            share -> diagnostics.update("Reading", share));
    return file.equals("-") ? reader.read(in) : reader.read(Arguments.path(file));
  }
}
