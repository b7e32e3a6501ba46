package org.jointdep.internal.auk.count;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jointdep.internal.data.Margin;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;

/**
 * The one place that chooses a counting algorithm. An instance serves samples of one shape, one at
 * a time, and reuses its scratch space. Each algorithm states its own cost; the constants in those
 * formulas come from java-lab's algorithm grid.
 */
public final class Counting {
  private static final Algorithm[] ALGORITHMS = Algorithm.values();

  /** Slower than this many cycles, an algorithm is no stand-in for one that lacks memory. */
  private static final double FALLBACK_CYCLES = 1e12;

  private final Map<Algorithm, OrthantCounter> counters = new EnumMap<>(Algorithm.class);
  private List<Margin> chosenFor = List.of();
  private Algorithm chosen = Algorithm.BITSET;

  public Counting(int n, int d, Job job) {
    for (Algorithm algorithm : ALGORITHMS) {
      counters.put(algorithm, algorithm.counter(n, d, job));
    }
  }

  /** Each row's count in orientation 0, for any number of columns. */
  public static int[] firstOrthant(Sample sample, Job job) {
    return tableCost(sample) < Dominance.cost(sample.n(), sample.d())
        ? Contingency.firstOrthant(sample)
        : TieBreak.firstOrthant(sample, job);
  }

  /** The estimated processor cycles of {@link #firstOrthant}. */
  public static double firstOrthantCost(Sample sample) {
    return Math.min(tableCost(sample), Dominance.cost(sample.n(), sample.d()));
  }

  private static double tableCost(Sample sample) {
    double cells = Contingency.cells(sample.margins());
    return cells <= Contingency.MOST_CELLS
        ? (cells + 2.0 * sample.n()) * sample.d()
        : Double.POSITIVE_INFINITY;
  }

  /** Counts all orientations by the cheapest algorithm. */
  public void count(Sample sample, IntFunction<? extends CountSink> sinks) {
    count(choose(sample), sample, sinks);
  }

  /** Counts all orientations by an algorithm whose {@link #cost} is finite. */
  public void count(Algorithm algorithm, Sample sample, IntFunction<? extends CountSink> sinks) {
    counter(algorithm).count(sample, sinks);
  }

  /** The estimated processor cycles, or infinity where the algorithm does not apply. */
  public double cost(Algorithm algorithm, Sample sample) {
    return counter(algorithm).cost(sample);
  }

  /** The estimated processor cycles of the cheapest algorithm. */
  public double leastCost(Sample sample) {
    return cost(cheapest(sample, false), sample);
  }

  /** The cheapest algorithm that fits in memory. */
  @SuppressWarnings("ReferenceEquality") // Shuffled copies share one list.
  public Algorithm choose(Sample sample) {
    if (sample.margins() != chosenFor || sample.d() >= PairCounter.PROBED_FROM) {
      chosen = chooseAfresh(sample);
      chosenFor = sample.margins();
    }
    return chosen;
  }

  private Algorithm chooseAfresh(Sample sample) {
    Algorithm best = cheapest(sample, false);
    double bytes = counter(best).bytes(sample);
    if (Memory.fits(bytes)) {
      return best;
    }
    Algorithm leaner = cheapest(sample, true);
    if (cost(leaner, sample) > FALLBACK_CYCLES) {
      Memory.require(
          bytes,
          String.format(Locale.ROOT, "Counting %,d rows of %d columns", sample.n(), sample.d()),
          "Use fewer rows or columns");
    }
    return leaner;
  }

  private Algorithm cheapest(Sample sample, boolean mustFit) {
    Algorithm best = Algorithm.BITSET;
    double least = Double.POSITIVE_INFINITY;
    for (Algorithm algorithm : ALGORITHMS) {
      double cost = cost(algorithm, sample);
      if (cost < least && (!mustFit || Memory.fits(counter(algorithm).bytes(sample)))) {
        best = algorithm;
        least = cost;
      }
    }
    return best;
  }

  private OrthantCounter counter(Algorithm algorithm) {
    return Objects.requireNonNull(counters.get(algorithm));
  }
}
