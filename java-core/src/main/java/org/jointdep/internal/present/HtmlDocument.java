package org.jointdep.internal.present;

import java.util.List;
import java.util.function.Consumer;
import org.jointdep.internal.describe.Fields;

/** A whole page with its styles, or a bare fragment that takes those of a notebook. */
final class HtmlDocument extends Document {
  private static final int MOST_NAMES = 16;

  private final Markup html;
  private final boolean page;

  private HtmlDocument(Fields result, Dialect dialect, boolean page) {
    super(result, dialect);
    this.html = new Markup(result.strings("columns"), result.members("_labels"));
    this.page = page;
  }

  static Document fragment(Fields result, Dialect dialect) {
    HtmlDocument document = new HtmlDocument(result, dialect, false);
    document.html.open("div.jointdep", "style", "max-width:52em").open("div");
    return document;
  }

  static Document page(Fields result, Dialect dialect) {
    HtmlDocument document = new HtmlDocument(result, dialect, true);
    boolean map = result.kind().equals("map");
    String title =
        switch (result.kind()) {
          case "map" -> "Dependence map";
          case "dependence" -> "Test of dependence";
          case "monotone_fit" -> "Monotone fit";
          case "null", "null_quantiles" -> "The AUK under independence";
          case "phi" -> "The standardized index";
          default -> "Joint dependence";
        };
    if (result.has("_source")) {
      title += (map ? " of " : " in ") + ColumnNames.of(result.string("_source"));
    }
    String policy =
        "default-src 'none'; style-src 'unsafe-inline'"
            + (map || result.kind().equals("dependence") ? "; script-src 'unsafe-inline'" : "");
    Markup html = document.html.verbatim("<!DOCTYPE html>\n").open("html", "lang", "en");
    html.open("head").empty("meta", "charset", "utf-8");
    html.empty("meta", "http-equiv", "Content-Security-Policy", "content", policy);
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.element("title", ColumnNames.plain(title));
    html.open("style").verbatim("\n" + Markup.resource("report.css")).close().close();
    html.open("body").open("main").open("header").element("h1", title);
    if (result.has("columns")) {
      String names = ColumnNames.and(result.strings("columns"), MOST_NAMES);
      html.element("p.facts", Provenance.size(result) + ": " + names);
    }
    return document;
  }

  @Override
  boolean isPage() {
    return page;
  }

  @Override
  void answer(String sentences) {
    if (page) {
      html.element("p.answer", sentences, "id", "answer");
    } else {
      html.open("p").element("b", sentences).close();
    }
  }

  @Override
  void heading(String id, String question) {
    html.close().verbatim("\n");
    if (page) {
      html.open("section", "id", id).element("h2", question);
    } else {
      html.open("div").element("h4", question);
    }
  }

  @Override
  void paragraph(String sentences) {
    html.element("p", sentences);
  }

  @Override
  void note(String sentences) {
    html.open("p.note").element("small", sentences).close();
  }

  @Override
  void warning(String sentences) {
    html.open("p.warning").element("b", "Warning. ").text(sentences).close();
  }

  @Override
  void code(String line) {
    html.open("pre").element("code", line).close();
  }

  @Override
  void readings(List<Reading> readings) {
    html.open(page ? "div.cards" : "ul");
    for (Reading reading : readings) {
      String verdict = reading.verdict();
      if (page) {
        html.open("div.card").element("h3", reading.name());
        html.open("p.value").element("b", reading.value()).text(" " + verdict).close();
        html.element("p.note", reading.meaning()).close();
      } else {
        html.open("li").text(reading.name() + " ").element("b", reading.value());
        html.text(" (" + (verdict.isEmpty() ? "" : verdict + "; ") + reading.meaning() + ")");
        html.close();
      }
    }
    html.close();
  }

  @Override
  void table(PrintedTable table) {
    html.open("div.scroll", "role", "region", "aria-label", table.id(), "tabindex", 0);
    html.open("table." + table.id()).open("thead").open("tr");
    for (PrintedTable.Column column : table.columns()) {
      html.element(column.numeric() ? "th.number" : "th", column.heading(), "scope", "col");
    }
    html.close().close().open("tbody");
    for (int i = 0; i < table.rows(); i++) {
      html.verbatim("\n").open("tr");
      for (PrintedTable.Column column : table.columns()) {
        String cell = column.cells().get(i);
        if (column.numeric()) {
          // A spreadsheet would take a number with a true minus sign for text.
          html.element("td.number", cell);
        } else if (column.equals(table.columns().get(0))) {
          html.element("th", cell, "scope", "row");
        } else {
          html.element("td", cell);
        }
      }
      html.close();
    }
    html.close().close().close();
  }

  @Override
  void figure(Consumer<Markup> drawing) {
    drawing.accept(html.verbatim("\n"));
  }

  @Override
  String finish() {
    html.keyToNames();
    return html.closeAll().verbatim("\n").toString();
  }

  static String minus(String number) {
    return number.replace('-', '−');
  }
}
