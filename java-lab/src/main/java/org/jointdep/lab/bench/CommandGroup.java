package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.bench.Target.faster;

import java.util.List;
import java.util.Map;
import org.jointdep.lab.Repository;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.sample.CsvRow;
import org.jointdep.lab.timing.Timing;

/** The command as a user meets it. */
final class CommandGroup {
  private CommandGroup() {}

  static Page run(Bench bench) {
    List<String> command =
        List.of(Repository.path("bin/jointdep").toString(), "analyze", "examples/liver.csv");
    Timing ours = bench.programs().timeProcess(command, Map.of(), bench.watch(4));
    Comparisons rows = new Comparisons();
    rows.add(
        "`bin/jointdep analyze examples/liver.csv`",
        ours,
        Peers.ENERGY,
        bench.peers().energy(CsvRow.liver()),
        faster(2),
        NONE);
    String method =
        """
        Our time is the whole process, once built, with the JVM's start. The peer's is its call alone, with 999
        replicates, in an R that is already running.
        """;
    return new Page("The command", method, rows.table());
  }
}
