package org.jointdep.internal.present;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.figure.Drawing;
import org.jointdep.internal.figure.Figure;
import org.jointdep.internal.figure.Svg;

/**
 * Where the pictures of a map or a test go. The fixed heatmap and the network are those that are
 * saved to files. The page's script draws the rest, into the places that are marked here.
 */
record MapFigures(Fields result) {
  private static final int MOST_IN_NOTEBOOK = 40;

  /** With more columns, the names of a heatmap that fits on paper could not be read. */
  private static final int MOST_PRINTED = 60;

  /** Of this many pairs the script plots each part of the map, for up to so many parts. */
  private static final int COMPARED = 2;

  private static final int MOST_SIDE_BY_SIDE = 6;

  private Fields plots() {
    return result.members("_plots");
  }

  private List<String> names() {
    return plots().members("columns").strings("name");
  }

  /** The map with the pairs that the page holds, whatever top is. */
  private Fields ranked() {
    return new Fields().putAll(result).table("pairs", PageScript.pairs(result));
  }

  private static void onPage(Document document, Consumer<Markup> drawing) {
    if (document.isPage()) {
      document.figure(drawing);
    }
  }

  void heatmap(Document document) {
    if (!document.isPage()) {
      if (result.integer("d") <= MOST_IN_NOTEBOOK) {
        document.figure(
            html ->
                html.open("figure", "style", "overflow-x:auto")
                    .verbatim(Svg.of(Figure.HEATMAP.draw(result)))
                    .close());
      }
      return;
    }
    document.figure(
        html -> {
          html.open("div.live", "id", "explorer").close();
          html.element(
              "p.note.live.guide",
              (result.strings("y").isEmpty() ? "Related columns are side by side. " : "")
                  + "Click a cell to see its plot, or a name to see that column's partners. From the keyboard, tab to the map and use the arrow keys and Enter.");
          html.open("figure.fixed.printed")
              .verbatim(Svg.of(Figure.HEATMAP.draw(printed())))
              .close();
          if (result.integer("pairs_related") <= PageScript.held(result).length) {
            offer(html, Figure.HEATMAP);
          }
        });
  }

  /** The map, cut to the columns of its leading pairs if it is too wide for paper. */
  private Fields printed() {
    if (result.integer("d") <= MOST_PRINTED) {
      return ranked();
    } else if (!result.strings("y").isEmpty()) {
      return ranked().table("pairs", null);
    }
    Set<String> kept =
        Arrays.stream(PageScript.pairs(result).get("columns").strings())
            .distinct()
            .limit(MOST_PRINTED)
            .collect(Collectors.toSet());
    return ranked()
        .strings("order", result.strings("order").stream().filter(kept::contains).toList());
  }

  /** A figure for the script to offer as a file. It is packed, since it may take megabytes. */
  private void offer(Markup html, Figure figure) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(Svg.of(figure.draw(ranked())).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String text = Base64.getEncoder().encodeToString(packed.toByteArray());
    html.open("p.tools.live", "data-file", Fields.word(figure), "data-packed", text).close();
  }

  void network(Document document) {
    if (!document.isPage() || result.integer("pairs_related") < 2) {
      return;
    }
    boolean sorted = result.integer("pairs_direct") > 0;
    document.heading(
        "network", "How do the " + (sorted ? "direct links" : "related pairs") + " join up?");
    document.figure(
        html -> {
          Drawing network = Figure.NETWORK.draw(ranked());
          html.open("div.scroll.network", "role", "region", "aria-label", "Network", "tabindex", 0);
          html.open("figure.fixed", "style", "--width:" + network.width() + "px");
          html.verbatim(Svg.of(network)).close().close();
          html.element(
              "p.note.live.guide",
              "Click a link to see its plot, or a column to see its partners.");
          offer(html, Figure.NETWORK);
        });
  }

  /** The place for the table that sorts and filters. */
  void everyPair(Document document) {
    onPage(
        document,
        html -> {
          int held = PageScript.held(result).length;
          long related = result.integer("pairs_related");
          html.close().open("section.live", "id", "lookup").element("h2", "Look up any pair");
          html.open("div", "id", "every-pair").close();
          html.element(
              "p.note",
              "Click a heading to sort, and a pair to see its plot."
                  + (held >= result.integer("pairs_tested")
                      ? ""
                      : (" The page holds " + Words.count(held, "pair"))
                          + (held >= related
                              ? ", with every related one."
                              : ", the strongest of " + Words.count(related) + " related ones.")));
        });
  }

  /** The plots of the cells that the named list holds. */
  void pairs(Document document, String list) {
    if (!document.isPage() || !result.has("_plots")) {
      return;
    }
    document.figure(
        html -> {
          html.open("div.plots.live");
          for (double cell : plots().numbers(list)) {
            PairRow pair = new PairRow(plots().members("cells"), (int) cell);
            plot(html, columns(pair), pair.brief(), "data-view", "");
          }
          html.close();
        });
    if (list.equals("leading")) {
      if (Figure.of(result).contains(Figure.PAIRS)) {
        document.figure(html -> offer(html, Figure.PAIRS));
      }
      explainPlots(document);
    }
  }

  /** The plots of the pairs that lead a test, each with the pattern that it should show. */
  void leads(Document document, Function<List<String>, String> pattern) {
    if (!document.isPage() || !result.has("_plots")) {
      return;
    }
    Fields leads = plots().members("leads");
    document.figure(
        html -> {
          html.open("div.plots.live");
          for (int k = 0; k < leads.rows(); k++) {
            List<String> pair = columns(new PairRow(leads, k));
            plot(html, pair, pattern.apply(pair), "data-view", "");
          }
          html.close();
        });
    explainPlots(document);
  }

  private void explainPlots(Document document) {
    document.figure(
        html ->
            html.open("noscript")
                .element("p.note", "The plots need scripts to be allowed.")
                .close());
    document.note(
        plots().has("bins")
            ? "A dot's area is the number of rows in its two bins. A mosaic's narrow first bar is all rows together."
            : "A larger dot is several rows or a greater weight, a box spans the quartiles, and a mosaic's narrow first bar is all rows together.");
    Axis.disclose(document, result);
  }

  private List<String> columns(PairRow cell) {
    return List.of(names().get((int) cell.number("x")), names().get((int) cell.number("y")));
  }

  private void plot(Markup html, List<String> pair, String caption, String option, Object value) {
    List<String> all = result.strings("columns");
    html.open(
        "figure",
        "data-x",
        all.indexOf(pair.get(0)),
        "data-y",
        all.indexOf(pair.get(1)),
        option,
        value);
    html.open("figcaption").element("b", ColumnNames.and(pair)).text(" " + caption).close().close();
  }

  /** Each pair alone, by the first column that reverses or explains it, and given those that do. */
  void changes(Document document, List<PairRow> pairs) {
    onPage(
        document,
        html -> {
          html.open("div.plots.live");
          for (PairRow pair : plots().has("bins") ? List.<PairRow>of() : pairs) {
            boolean reversed = !pair.names("reversed_by").isEmpty();
            List<String> given = pair.names(reversed ? "reversed_by" : "explained_by");
            // The script does not know at which lags the other columns were allowed for.
            if (Math.abs(pair.number("lag")) > 0 || !names().containsAll(given)) {
              continue;
            }
            String kind = reversed ? "reversed" : "explained";
            plot(html, pair.columns(), "alone: " + pair.brief(), "data-view", "");
            plot(
                html,
                pair.columns(),
                kind + " by " + ColumnNames.and(given),
                "data-view",
                "By " + ColumnNames.of(given.get(0)));
            PairRow left = new PairRow(pair.table().members("remaining"), pair.row());
            boolean signed = reversed || pair.signed();
            double rest =
                reversed
                    ? pair.number("_reversed")
                    : left.number(signed ? "correlation" : "strength");
            String caption =
                "given "
                    + ColumnNames.and(given)
                    + (signed ? ": correlation " : ": strength ")
                    + Words.fixed(rest, 2);
            plot(html, pair.columns(), caption, "data-view", "Given " + ColumnNames.list(given));
          }
          html.close();
        });
  }

  /** The groups, or else the maps overall, within and between, side by side for some pairs. */
  void parts(Document document, boolean groups, List<List<String>> pairs) {
    List<PageScript.Part> parts = PageScript.parts(result);
    int[] maps =
        IntStream.rangeClosed(0, parts.size())
            .filter(k -> groups == (k > 0 && parts.get(k - 1).group()))
            .toArray();
    int[] shown = Arrays.copyOf(maps, Math.min(maps.length, MOST_SIDE_BY_SIDE));
    onPage(
        document,
        html -> {
          if (result.integer("d") > 2) {
            String numbers = Arrays.stream(shown).mapToObj(Integer::toString).collect(joining(" "));
            html.open("div.maps.live", "data-maps", numbers).close();
          }
          for (List<String> pair : pairs.subList(0, Math.min(COMPARED, pairs.size()))) {
            html.open("div.plots.live");
            for (int k : shown) {
              String name = k == 0 ? "Overall" : ColumnNames.of(parts.get(k - 1).name());
              plot(html, pair, name + ": ", "data-map", k);
            }
            html.close();
          }
          if (shown.length < maps.length) {
            html.element(
                "p.note.live",
                "These are the first "
                    + shown.length
                    + " groups. A pair's pop-up offers all "
                    + maps.length
                    + ".");
          }
        });
  }

  void interactions(Document document) {
    if (!document.isPage()) {
      return;
    }
    Fields table = plots().members("interactions");
    List<Axis> axes = Axis.of(plots());
    document.figure(
        html -> {
          html.open("div.plots.halves.live");
          for (int k = 0; k < table.rows(); k++) {
            Axis third = axes.get((int) table.numbers("z")[k]);
            double split = table.numbers("split")[k];
            for (boolean high : new boolean[] {false, true}) {
              html.open("figure", "data-interaction", k, "data-high", high).open("figcaption");
              html.element(
                  "b", name(table.numbers("x")[k]) + " and " + name(table.numbers("y")[k]));
              html.text(" where " + ColumnNames.of(third.name) + " is " + half(third, split, high));
              html.close().close();
            }
          }
          html.close();
        });
  }

  void script(Document document) {
    onPage(document, html -> new PageScript(result).write(html));
  }

  private static String half(Axis axis, double split, boolean high) {
    List<String> labels = axis.labels;
    if (!labels.isEmpty()) {
      List<String> part =
          labels.subList(high ? (int) split : 0, high ? labels.size() : (int) split);
      return ColumnNames.list(part);
    } else if (axis.kind.equals("times")) {
      return high ? "late" : "early";
    }
    return (high ? "high (from " : "low (under ") + Axis.apart(split).get(0) + ")";
  }

  private String name(double position) {
    return ColumnNames.of(names().get((int) position));
  }
}
