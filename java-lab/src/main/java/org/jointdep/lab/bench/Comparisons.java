package org.jointdep.lab.bench;

import static org.jointdep.lab.bench.Target.NONE;
import static org.jointdep.lab.timing.Timing.digits;

import java.util.List;
import org.jointdep.lab.page.Mark;
import org.jointdep.lab.page.Table;
import org.jointdep.lab.timing.Timing;

/** A table of our times beside others'. A row passes when it meets every target it has. */
final class Comparisons {
  private final Table table = new Table("", "Job", "Our time", "Beside", "Its time", "We are");

  void add(String job, Timing ours, String beside, Timing other) {
    add(job, ours, beside, other, NONE, NONE);
  }

  void add(String job, Timing ours, String beside, Timing other, Target first, Target stretch) {
    List<Mark> marks = List.of(first.judge(ours, other), stretch.judge(ours, other));
    boolean judged = marks.contains(Mark.PASS) || marks.contains(Mark.MISS);
    table.add(
        judged ? Mark.of(!marks.contains(Mark.MISS)) : Mark.NO_TARGET,
        job,
        ours,
        beside,
        other,
        ratio(ours, other));
  }

  Table table() {
    return table;
  }

  private static String ratio(Timing ours, Timing other) {
    if (!ours.ran() || !other.ran() || (ours.cutShort() && other.cutShort())) {
      return "–";
    }
    double ratio = ours.seconds() / other.seconds();
    return ours.cutShort() || (ratio > 1 && !other.cutShort())
        ? (ours.cutShort() ? "over " : "") + digits(ratio) + "× as long"
        : (other.cutShort() ? "over " : "") + digits(1 / ratio) + "× faster";
  }
}
