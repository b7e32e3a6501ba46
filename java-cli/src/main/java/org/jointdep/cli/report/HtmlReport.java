package org.jointdep.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jointdep.Analysis;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.jointdep.Result;
import org.jointdep.SubsetsResult;

/**
 * Writes results as one page that needs no other file, no network and no script. The same input
 * gives the same bytes. A failed or interrupted call leaves any previous file as it was.
 */
public final class HtmlReport {
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  private HtmlReport() {}

  /**
   * Writes the page of a whole analysis, computing its Kendall curves on the way.
   *
   * @param source the input's name, for the title
   * @param data the columns that were analysed
   * @param options the options they were analysed with
   * @param commandLine the words of a command that repeats the run, unquoted
   * @param notes what was skipped or guessed in reading the table
   */
  public static void write(
      Path file,
      String source,
      Data data,
      Options options,
      Analysis analysis,
      List<String> commandLine,
      List<String> notes)
      throws IOException {
    save(file, page(source, data, options, analysis, analysis.subsets(), commandLine, notes));
  }

  /** Writes the page of sub-vectors alone, for a table with too many columns to analyse whole. */
  public static void write(
      Path file,
      String source,
      Data data,
      Options options,
      SubsetsResult subsets,
      List<String> commandLine,
      List<String> notes)
      throws IOException {
    save(file, page(source, data, options, subsets, subsets, commandLine, notes));
  }

  private static String page(
      String source,
      Data data,
      Options options,
      Result answer,
      SubsetsResult subsets,
      List<String> commandLine,
      List<String> notes)
      throws IOException {
    Markup html = new Markup().verbatim("<!DOCTYPE html>\n").open("html", "lang", "en");
    head(html, source);
    html.open("body").open("main");
    ColumnLabels labels = new ColumnLabels(data.columns());
    KendallSection kendall = KendallSection.compute(data, options, subsets.blocks());
    AnswerSection.write(html, source, answer, kendall.cautions(), notes, labels);
    if (answer instanceof Analysis analysis) {
      IndexSection.write(html, analysis.index());
      TestSection.write(html, analysis.test());
    }
    SubsetSection.write(html, subsets, labels, answer instanceof Analysis);
    kendall.write(html, labels);
    ScatterSection.write(html, data, subsets, labels);
    ReproductionSection.write(html, commandLine, options, subsets, labels);
    return html.close().close().close().verbatim("\n").toString();
  }

  private static void head(Markup html, String source) throws IOException {
    html.open("head").empty("meta", "charset", "utf-8");
    html.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.empty("meta", "name", "generator", "content", "jointdep " + JointDep.version());
    html.element("title", "Joint dependence in " + source);
    try (InputStream style = HtmlReport.class.getResourceAsStream("report.css")) {
      String rules = new String(Objects.requireNonNull(style).readAllBytes(), UTF_8);
      html.open("style").verbatim("\n" + rules).close();
    }
    html.close();
  }

  private static void save(Path file, String page) throws IOException {
    byte[] bytes = page.getBytes(UTF_8);
    WholeFile.write(file, out -> out.write(bytes));
  }
}
