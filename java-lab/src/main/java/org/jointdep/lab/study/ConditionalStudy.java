package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.DependenceLevelStudy.ONE_THREAD;
import static org.jointdep.lab.study.DependenceLevelStudy.results;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.Options;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.Confounded;
import org.jointdep.lab.sample.Scenario;
import org.jointdep.lab.timing.Child;

/** The dependence test inside strata and with given columns, beside R's rank tests. */
final class ConditionalStudy {
  private static final int SHUFFLES = 399;
  private static final double MOST_LEVEL = 8;
  private static final double MOST_BEHIND = 4;
  private static final double WELL_AHEAD = 20;

  private record Link(Scenario scenario, int n, boolean monotone) {}

  private ConditionalStudy() {}

  static Page run(double scale) {
    int samples = scaled(1_000, scale);
    Table power =
        new Table("Power", "Link", "n", "`dependence_test`, %", "Spearman's test in R, %");
    for (Link link : links()) {
      Options options =
          link.scenario.roles().endsWith("s") ? ONE_THREAD.withPermutations(SHUFFLES) : ONE_THREAD;
      double ours = rejected(link.scenario, link.n, samples, options);
      double theirs = percent(inR(link, samples), p -> p <= 0.05);
      power.add(
          Mark.of(ours - theirs >= (link.monotone ? -MOST_BEHIND : WELL_AHEAD)),
          link.scenario.label(),
          link.n,
          fixed(ours, 1),
          fixed(theirs, 1));
    }
    Table level =
        new Table("Level with given columns", "Case", "n = 100, %", "n = 500, %", "n = 3,000, %");
    for (Scenario scenario : Confounded.nulls()) {
      double[] rates = {
        rejected(scenario, 100, 2 * samples, ONE_THREAD),
        rejected(scenario, 500, samples, ONE_THREAD),
        rejected(scenario, 3_000, samples / 2, ONE_THREAD)
      };
      Stream<String> cells = Arrays.stream(rates).mapToObj(rate -> fixed(rate, 1));
      level.add(
          Mark.of(Arrays.stream(rates).allMatch(rate -> rate <= MOST_LEVEL)),
          Stream.concat(Stream.of(scenario.label()), cells).toArray());
    }
    String method =
        """
        Each figure is the share of samples rejected at 5%%. For power, x = z + e and y = z + link(e) + noise, where z is the
        given column or the stratum's effect. Both tests see the same %s samples: ours with %d shuffles inside strata, and
        in R coin's stratified `spearman_test`, or the t test of the partial Spearman correlation. Ranks are not linear in z,
        so that test leans towards rising links, and both signs are shown. For the level, x and y
        are f(z) plus their own noise, in %s, %s and %s samples.
        """
            .formatted(
                count(samples), SHUFFLES, count(2L * samples), count(samples), count(samples / 2));
    return new Page("The dependence test with strata and given columns", method, power, level);
  }

  private static List<Link> links() {
    return List.of(
        new Link(Confounded.strata("0.35e, matched pairs", 2, e -> 0.35 * e), 100, true),
        new Link(Confounded.strata("0.25e, strata of 20", 20, e -> 0.25 * e), 100, true),
        new Link(Confounded.strata("0.5e², strata of 20", 20, e -> 0.5 * e * e), 100, false),
        new Link(Confounded.given("0.3e, z given", e -> 0.3 * e), 100, true),
        new Link(Confounded.given("0.12e, z given", e -> 0.12 * e), 500, true),
        new Link(Confounded.given("−0.3e, z given", e -> -0.3 * e), 100, true),
        new Link(Confounded.given("−0.12e, z given", e -> -0.12 * e), 500, true),
        new Link(Confounded.given("0.4e², z given", e -> 0.4 * e * e), 500, false));
  }

  private static double rejected(Scenario scenario, int n, int samples, Options options) {
    return percent(results(scenario, n, samples, options), result -> result.pValue() <= 0.05);
  }

  private static List<Double> inR(Link link, int samples) {
    ByteBuffer bytes = ByteBuffer.allocate(3 * link.n * samples * Double.BYTES);
    IntStream.range(0, samples)
        .mapToObj(k -> link.scenario.sample(link.n, k))
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .forEach(bytes::putDouble);
    String job = link.scenario.roles().endsWith("s") ? "strata" : "given";
    Child child =
        Child.onBytes(
            bytes.array(),
            file ->
                List.of(
                    "Rscript",
                    "java-lab/peers/conditional.R",
                    job,
                    file,
                    "" + link.n,
                    "" + samples));
    if (child.numbers("p").size() != samples) {
      throw new IllegalStateException("This study needs R with coin: " + child.lines());
    }
    return child.numbers("p");
  }
}
