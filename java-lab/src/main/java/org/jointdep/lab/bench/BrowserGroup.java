package org.jointdep.lab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.MapResult;
import org.jointdep.Options;
import org.jointdep.lab.Repository;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Draws;
import org.jointdep.lab.sample.Scale;

/** The size of a wide map's page, and how quickly Chromium opens it and answers a click. */
final class BrowserGroup {
  private static final int COLUMNS = 300;
  private static final int RUNS = 5;
  private static final double MOST_MEGABYTES = 8;
  private static final double MOST_TO_OPEN = 2_000;
  private static final double MOST_TO_ANSWER = 200;
  private static final Pattern TIMES = Pattern.compile("milliseconds ([\\d. ]+)");

  /** It joins the page's end. Each time runs until the next frame has been drawn. */
  private static final String STOPWATCH =
      """
      <script>
      addEventListener('load', async () => {
        const drawn = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)));
        const one = selector => document.querySelector(selector);
        const time = async (selector, effect) => {
          one(selector).scrollIntoView();
          await drawn();
          await new Promise(done => setTimeout(done, 500));
          const start = performance.now(), box = one(selector).getBoundingClientRect();
          one(selector).dispatchEvent(new MouseEvent('click', { clientX: box.x + 400, clientY: box.y + 200 }));
          await drawn();
          return one(effect) ? performance.now() - start : NaN;
        };
        await drawn();
        const times = [performance.now(), await time('.heatmap', '#pick .dots'),
          await time('#pick .tools button', '#partners .dots'), await time('#every-pair th:nth-child(2) button', '[aria-sort]')];
        console.log(`milliseconds ${times.join(' ')}`);
      });
      </script>
      """;

  private BrowserGroup() {}

  static Page run(Bench bench) {
    Table table =
        new Table(
            "",
            "Table",
            "Related pairs",
            "MB",
            "Opens, ms",
            "A cell, ms",
            "A column, ms",
            "Sorting, ms");
    int n = bench.rows(2_000);
    double[][] runs = Scale.CONTINUOUS.law(COLUMNS, 0).sample(n, new Draws("benchmark", 0));
    for (int j = 0; j < COLUMNS; j++) {
      for (int i = 0; j % 4 > 0 && i < n; i++) {
        runs[j][i] += runs[j - 1][i];
      }
    }
    try {
      measure(bench, table, "related in fours", runs);
      measure(bench, table, "all related", bench.columns(2_000, COLUMNS));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String method =
        """
        Medians of five new headless Chromium processes, in a window of 1,280 × 900 with no graphics card. Opening runs from
        the request for the file to the first frame after its script. A click runs to the next frame: it opens a cell's plot,
        shows a column's partners with their plots, or sorts the related pairs. The targets are 8 MB, 2 s and 200 ms.
        """;
    return new Page("The page of a wide map", method, table);
  }

  private static void measure(Bench bench, Table table, String name, double[][] columns)
      throws IOException {
    MapResult map = JointDep.dependenceMap(Data.ofColumns(columns), Options.defaults());
    Path page = Files.createDirectories(Repository.path(".cache/bench")).resolve("wide.html");
    map.toHtml(page);
    double megabytes = Files.size(page) / 1e6;
    Files.writeString(page, STOPWATCH, StandardOpenOption.APPEND);
    List<double[]> runs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      runs.add(open(page));
    }
    double[] times = new double[4];
    if (runs.stream().anyMatch(run -> run.length != times.length)) {
      bench.programs().fail("Chromium did not open the page, or a click had no effect.");
      table.add(
          Mark.MISS, name, map.pairsRelated(), Table.fixed(megabytes, 1), "not run", "", "", "");
      return;
    }
    Arrays.setAll(
        times, k -> runs.stream().mapToDouble(run -> run[k]).sorted().toArray()[RUNS / 2]);
    table.add(
        Mark.of(
            megabytes < MOST_MEGABYTES
                && times[0] <= MOST_TO_OPEN
                && Arrays.stream(times).skip(1).allMatch(time -> time <= MOST_TO_ANSWER)),
        Bench.shape(columns) + ", " + name,
        map.pairsRelated(),
        Table.fixed(megabytes, 1),
        (int) times[0],
        (int) times[1],
        (int) times[2],
        (int) times[3]);
  }

  /** The times that the page logs, or fewer if something failed. */
  private static double[] open(Path page) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--incognito",
                "--disable-background-networking",
                "--disable-component-update",
                "--enable-logging=stderr",
                "--window-size=1280,900",
                "--user-data-dir=" + page.resolveSibling("browser"),
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // It refuses to start as root otherwise.
    }
    Process browser = new ProcessBuilder(command).redirectErrorStream(true).start();
    CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(browser::destroy);
    try (BufferedReader log = browser.inputReader(UTF_8)) {
      return log.lines()
          .flatMap(line -> TIMES.matcher(line).results())
          .limit(1)
          .map(found -> found.group(1).strip().split(" ", -1))
          .flatMap(Arrays::stream)
          .mapToDouble(Double::parseDouble)
          .toArray();
    } finally {
      browser.destroy();
      browser.onExit().join();
    }
  }
}
