package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Bench.shape;
import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.timing.Timing.digits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jointdep.internal.auk.area.Areas;
import org.jointdep.internal.auk.count.Algorithm;
import org.jointdep.internal.auk.count.Counting;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Scale;
import org.jointdep.lab.timing.Timing;

/** The algorithm picked for all areas, beside every other that is not hopeless. */
final class GridGroup {
  private static final int[] ROWS = {50, 200, 1_000, 5_000, 30_000, 200_000, 1_000_000};
  private static final int[] COLUMNS = {2, 3, 4, 5, 6, 8, 12, 16};
  private static final double WITHIN = 1.3;
  private static final double WINDOW = 0.2;

  /** Resampling counts samples up to this size, one on each thread. */
  private static final int SERIAL_ROWS = 5_000;

  /** Small samples take turns, since the processor would learn the branches of a single one. */
  private static final int MOST_SAMPLES = 16;

  private static final double CHEAP_CYCLES = 3e7;
  private static final double MOST_CYCLES = 8e9;
  private static final int HOPELESS = 8;

  private GridGroup() {}

  static Page run(Bench bench) {
    // A first pass over small cells compiles every algorithm before any is timed.
    measure(bench, new int[] {200, 2_000}, new int[] {2, 3, 4, 8});
    String method =
        """
        Each cell gives an algorithm's time for all areas of ranked columns, and in brackets its estimate in millions of
        cycles. Up to %s rows the work is on one thread, as in resampling. An algorithm is skipped where it does not
        apply or declines so few rows, or its estimate is above %s million cycles, or above both %s million and %d times the least. The target is
        that the one picked takes at most %s times as long as the fastest.
        """
            .formatted(
                count(SERIAL_ROWS),
                millions(MOST_CYCLES),
                millions(CHEAP_CYCLES),
                HOPELESS,
                WITHIN);
    return new Page("The choice of algorithm", method, measure(bench, ROWS, COLUMNS));
  }

  private static Table measure(Bench bench, int[] rows, int[] columns) {
    List<String> headers = new ArrayList<>(List.of("n", "d", "Columns"));
    Arrays.stream(Algorithm.values()).map(GridGroup::name).forEach(headers::add);
    headers.addAll(List.of("Picked", "Picked ÷ fastest"));
    Table table = new Table("All cells", headers.toArray(String[]::new));
    for (Scale kind : List.of(Scale.CONTINUOUS, Scale.FIVE_LEVEL)) {
      for (int d : columns) {
        for (int n : Arrays.stream(rows).map(bench::rows).distinct().toArray()) {
          if (!addCell(bench, table, kind, n, d)) {
            break;
          }
        }
      }
    }
    return table;
  }

  /** Returns false where even the algorithm picked is too slow to measure. */
  private static boolean addCell(Bench bench, Table table, Scale kind, int n, int d) {
    Job job = Job.on(n <= SERIAL_ROWS ? 1 : Runtime.getRuntime().availableProcessors());
    Counting counting = new Counting(n, d, job);
    List<Sample> samples = new ArrayList<>(List.of(Bench.rank(Bench.draw(kind, n, d, 0))));
    Algorithm picked = counting.choose(samples.get(0));
    double least = counting.cost(picked, samples.get(0));
    if (least > MOST_CYCLES * bench.scale()) {
      return false;
    }
    while (samples.size() < MOST_SAMPLES && least * samples.size() < CHEAP_CYCLES / 10) {
      samples.add(Bench.rank(Bench.draw(kind, n, d, samples.size())));
    }
    double bound = Math.min(MOST_CYCLES, Math.max(CHEAP_CYCLES, HOPELESS * least));
    List<Algorithm> tried =
        Arrays.stream(Algorithm.values())
            .filter(algorithm -> counting.cost(algorithm, samples.get(0)) <= bound)
            .toList();
    List<double[]> answers = tried.stream().map(algorithm -> new double[1 << d]).toList();
    List<Supplier<?>> jobs = new ArrayList<>();
    for (int k = 0; k < tried.size(); k++) {
      jobs.add(work(tried.get(k), samples, job, answers.get(k)));
    }
    List<Timing> times =
        bench.watch(WINDOW).timeInTurn(jobs).stream().map(all -> all.per(samples.size())).toList();
    List<Object> cells = new ArrayList<>(List.of(n, d, kind.label()));
    for (Algorithm algorithm : Algorithm.values()) {
      double cost = counting.cost(algorithm, samples.get(0));
      String time = cost <= bound ? times.get(tried.indexOf(algorithm)).toString() : "–";
      cells.add(cost < Double.MAX_VALUE ? time + " (" + millions(cost) + ")" : time);
    }
    if (answers.stream().anyMatch(areas -> !Arrays.equals(areas, answers.get(0)))) {
      bench
          .programs()
          .fail("The algorithms disagree on " + shape(n, d) + ", " + kind.label() + ".");
    }
    double fastest = times.stream().mapToDouble(Timing::seconds).min().orElseThrow();
    double ratio = times.get(tried.indexOf(picked)).seconds() / fastest;
    cells.addAll(List.of(name(picked), Table.fixed(ratio, 2)));
    table.add(Mark.of(ratio <= WITHIN), cells.toArray());
    return true;
  }

  private static Supplier<?> work(
      Algorithm algorithm, List<Sample> samples, Job job, double[] out) {
    Areas areas = new Areas(samples.get(0).n(), samples.get(0).d(), job);
    return () -> {
      samples.forEach(sample -> areas.compute(algorithm, sample, out, 0));
      return out;
    };
  }

  private static String name(Algorithm algorithm) {
    return algorithm.name().toLowerCase(Locale.ROOT);
  }

  private static String millions(double cycles) {
    return digits(cycles / 1e6);
  }
}
