package org.jointdep.lab.study;

import static org.jointdep.lab.page.Table.count;
import static org.jointdep.lab.page.Table.fixed;
import static org.jointdep.lab.study.Simulation.percent;
import static org.jointdep.lab.study.Simulation.scaled;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.sample.DesignCases;
import org.jointdep.lab.sample.NamedCase;

/** The map within clusters and with weights, beside the programs that people use for those. */
final class DesignPeersStudy {
  private DesignPeersStudy() {}

  static Page run(double scale) {
    int samples = scaled(300, scale);
    Table table = new Table("", "Case", "Ours, %", "Peer, %", "Peer");
    Stream<NamedCase> clusters =
        Stream.of("30 x 8", "serial 0.7", "slopes vary", "slope 0.2", "bend 0.2")
            .map(DesignCases::clusters);
    Stream<NamedCase> weights =
        Stream.of("informative", "rare", "slope 0.15", "bend 0.15").map(DesignCases::weights);
    for (NamedCase drawn : Stream.concat(clusters, weights).toList()) {
      boolean weighted = drawn.options().weights().isPresent();
      List<Double> ours =
          drawn.maps(samples, map -> map.within().orElse(map).pairs().get(0).pValue());
      List<List<String>> theirs =
          PeerMethods.run(
              weighted ? "survey" : "rmcorr",
              IntStream.range(0, samples).mapToObj(drawn::sample).toList());
      table.add(
          Mark.NO_TARGET,
          drawn.label(),
          fixed(percent(ours, p -> p <= 0.05), 1),
          fixed(percent(theirs, p -> Double.parseDouble(p.get(0)) <= 0.05), 1),
          weighted ? "survey's `svyglm`" : "pingouin's `rm_corr`");
    }
    String method =
        """
        Each figure is the share of the same %s samples rejected at 5%%. With clusters ours is the map within them. The cases
        are those of [the designs' study](designs.md): `slope 0.…` and `bend` measure power, and the others are true nulls.
        """
            .formatted(count(samples));
    return new Page("Clusters and weights, beside their peers", method, table);
  }
}
