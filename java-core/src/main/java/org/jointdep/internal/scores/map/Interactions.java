package org.jointdep.internal.scores.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jointdep.Adjust;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.PerWorker;
import org.jointdep.internal.scores.algebra.Dots;
import org.jointdep.internal.scores.algebra.RadixOrder;
import org.jointdep.internal.scores.column.Binning;
import org.jointdep.internal.scores.column.Variable;
import org.jointdep.internal.scores.conditioning.Conditioner;
import org.jointdep.internal.scores.conditioning.Residuals;
import org.jointdep.internal.scores.design.Frame;
import org.jointdep.internal.scores.law.Adjustment;
import org.jspecify.annotations.Nullable;

/**
 * Finds the triples whose links change with the third column, among ordered columns and those of a
 * few categories. Where there are too many for the {@link TripleTest}, it gets those with the
 * largest mean product of first scores; the adjustment still counts every triple.
 */
public final class Interactions {
  /** A tested triple; its columns are in rising order. */
  public record Triple(List<Integer> columns, int n, double pValue, double pAdjusted) {}

  private record Candidate(int a, int b, int c, double size) {}

  /** An unordered column with more categories is in no triple. */
  public static final int MOST_CATEGORIES = 12;

  /** Nor is a triple tested whose contrasts have more products than this. */
  private static final int MOST_PRODUCTS = 128;

  /** By default the search runs up to this many triples times rows, and this many cells. */
  private static final double DEFAULT_PRODUCTS = 1e9;

  private static final double DEFAULT_CELLS = 2e6;

  /** The full test gets this many rows in all, and at least {@link #LISTED} triples. */
  private static final double TESTED_ROWS = 5e6;

  /** Scoring three columns afresh on their complete rows makes a test this much dearer. */
  private static final int GAP_COST = 5;

  /** What a triple costs beyond its rows, in rows. */
  private static final int OVERHEAD = 50;

  /** This many triples are listed even if they may be chance. */
  private static final int LISTED = 10;

  private static final Comparator<Candidate> IN_ORDER =
      Comparator.comparingInt(Candidate::a)
          .thenComparingInt(Candidate::b)
          .thenComparingInt(Candidate::c);
  private static final Comparator<Candidate> WEAKEST_FIRST =
      Comparator.comparingDouble(Candidate::size).thenComparing(IN_ORDER.reversed());

  private final List<Variable> columns;
  private final Frame frame;
  private final PairLayout layout;
  private final int[] eligible;
  private final long triples;

  public Interactions(Frame frame, PairLayout layout) {
    List<Variable> all = frame.columns();
    this.frame = frame;
    this.layout = layout;
    eligible =
        IntStream.range(0, all.size())
            .filter(
                j ->
                    all.get(j).ordered()
                        || Binning.of(
                                    all.get(j).counts(frame.design().mass()),
                                    false,
                                    Integer.MAX_VALUE)
                                .steps()
                            <= MOST_CATEGORIES)
            .toArray();
    columns = Arrays.stream(eligible).mapToObj(all::get).toList();
    long outcomes = Arrays.stream(eligible).filter(layout::isOutcome).count();
    long oneSided = layout.crossed() ? triples(outcomes) + triples(eligible.length - outcomes) : 0;
    triples = triples(eligible.length) - oneSided;
  }

  /** The number of triples: with outcomes, those that cross. */
  public long triples() {
    return triples;
  }

  /** The columns that are in no triple. */
  public List<Integer> leftOut() {
    return IntStream.range(0, layout.columns())
        .filter(j -> Arrays.binarySearch(eligible, j) < 0)
        .boxed()
        .toList();
  }

  /** Whether the search takes about a second at most. */
  public boolean quick() {
    double rows = triples == 0 ? 0 : columns.get(0).rows();
    return triples * (rows + OVERHEAD) <= DEFAULT_PRODUCTS
        && rows * columns.size() <= DEFAULT_CELLS;
  }

  /** About how long the screen takes, in seconds of one core. */
  public double seconds() {
    return triples == 0 ? 0 : 0.5e-9 * triples * (columns.get(0).rows() + OVERHEAD);
  }

  /** The triples that are clear and the best few others, by rising p-value. */
  public List<Triple> find(Adjust adjust, Job job) {
    Conditioner conditioner =
        new Conditioner(frame.of(columns, List.of()), TripleTest.SCORES, false, job);
    double cost = columns.get(0).rows() + OVERHEAD;
    cost *=
        (columns.stream().anyMatch(Variable::hasGaps) ? GAP_COST : 1) * (1 + frame.given().size());
    int most = (int) Math.max(LISTED, TESTED_ROWS / cost);
    List<Candidate> chosen = screen(conditioner, most, job.part(0, 2));
    double[] p = new double[chosen.size()];
    int[] rows = new int[p.length];
    job.part(1, 2)
        .forEach(
            p.length,
            (worker, k) -> {
              Candidate triple = chosen.get(k);
              Conditioner.Aligned left = conditioner.refit(triple.a, triple.b, triple.c);
              int products =
                  left.columns().stream().mapToInt(one -> one.rank(1)).reduce(1, (a, b) -> a * b);
              rows[k] = products == 0 || products > MOST_PRODUCTS ? 0 : (int) left.rows();
              p[k] = rows[k] == 0 ? 1 : TripleTest.pValue(left);
            });
    int[] order = RadixOrder.rising(p);
    double[] sorted = Arrays.stream(order).mapToDouble(k -> p[k]).toArray();
    double[] adjusted = Adjustment.of(sorted, (double) triples, adjust);
    List<Triple> found = new ArrayList<>();
    for (int k = 0; k < order.length; k++) {
      Candidate triple = chosen.get(order[k]);
      if (rows[order[k]] > 0 && (k < LISTED || adjusted[k] <= PairTable.ALPHA)) {
        List<Integer> three = List.of(eligible[triple.a], eligible[triple.b], eligible[triple.c]);
        found.add(new Triple(three, rows[order[k]], sorted[k], adjusted[k]));
      }
    }
    return found;
  }

  private List<Candidate> screen(Conditioner conditioner, int most, Job job) {
    double[][][] first = new double[columns.size()][1][0];
    double[] mass = triples > most ? conditioner.frame().design().mass() : null;
    if (triples > most) {
      job.quiet().forEach(first.length, (worker, j) -> first[j] = firsts(conditioner.column(j)));
    }
    PerWorker<PriorityQueue<Candidate>> best =
        new PerWorker<>(job, () -> new PriorityQueue<>(WEAKEST_FIRST));
    // With outcomes, a triple is found from its first outcome; otherwise from its first column.
    job.forEach(
        first.length,
        (worker, a) -> {
          for (int b = 0; b < first.length; b++) {
            if (!follows(a, b)) {
              continue;
            }
            job.checkpoint();
            double[][] products = new double[first[a].length * first[b].length][];
            for (int k = 0; k < products.length; k++) {
              products[k] = first[a][k / first[b].length].clone();
              Dots.multiply(
                  products[k], first[b][k % first[b].length], products[k], products[k].length);
            }
            for (int c = b + 1; c < first.length; c++) {
              if (follows(a, c) && !(outcome(b) && outcome(c))) {
                offer(best.get(worker), most, a, b, c, size(products, first[c], mass));
              }
            }
          }
        });
    return best.all().stream()
        .flatMap(PriorityQueue::stream)
        .sorted(WEAKEST_FIRST.reversed())
        .limit(most)
        .sorted(IN_ORDER)
        .toList();
  }

  private static double[][] firsts(Residuals column) {
    return column.scores().subList(0, column.rank(1)).toArray(new double[0][]);
  }

  /** The sum of the squared coefficients, less its mean and over its spread under independence. */
  private static double size(double[][] products, double[][] thirds, double @Nullable [] mass) {
    double squares = 0;
    for (double[] product : products) {
      for (double[] third : thirds) {
        double sum = Dots.dot(product, third, mass);
        squares += sum * sum / Math.max(1, product.length);
      }
    }
    double count = Math.max(1, products.length * thirds.length);
    return (squares - count) / Math.sqrt(count);
  }

  private boolean follows(int a, int b) {
    return layout.crossed() ? outcome(a) && (b > a || !outcome(b)) : b > a;
  }

  private boolean outcome(int k) {
    return layout.isOutcome(eligible[k]);
  }

  private static void offer(
      PriorityQueue<Candidate> best, int most, int a, int b, int c, double size) {
    if (best.size() < most || size >= best.element().size) {
      int low = Math.min(a, b);
      int high = Math.max(a, c);
      best.add(new Candidate(low, a + b + c - low - high, high, size));
      if (best.size() > most) {
        best.remove();
      }
    }
  }

  private static long triples(long columns) {
    return columns * (columns - 1) / 2 * (columns - 2) / 3;
  }
}
