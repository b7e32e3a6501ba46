package org.jointdep.lab.bench;

import org.jointdep.lab.page.Mark;
import org.jointdep.lab.timing.Timing;

/** The most that our time may be, as a multiple of the other's. */
record Target(double most) {
  static final Target NONE = new Target(Double.NaN);

  static Target faster(double times) {
    return new Target(1 / times);
  }

  static Target atMost(double times) {
    return new Target(times);
  }

  /** A job of ours that was cut short misses; a peer's time limit stands for its time. */
  Mark judge(Timing ours, Timing other) {
    if (Double.isNaN(most) || !ours.ran() || !other.ran()) {
      return Mark.NO_TARGET;
    }
    return Mark.of(!ours.cutShort() && ours.seconds() / other.seconds() <= most);
  }
}
