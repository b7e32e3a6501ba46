package org.jointdep.lab.timing;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointdep.lab.timing.Programs.Call;
import org.junit.jupiter.api.Test;

class ProgramsTest {
  private static final String PEER =
      "printf 'version v 1\\nanswer 7\\n'; printf 'seconds %s\\n' 90 80 3 1 2";

  private final Programs programs = new Programs();

  @Test
  void takesTheMedianAfterTheWarmUp() {
    assertThat(time(new Call(7, "sh", "-c", PEER))).isEqualTo(Timing.of(2));
    assertThat(programs.versions()).containsExactly("v 1");
    assertThat(programs.failed()).isFalse();
  }

  @Test
  void anotherAnswerIsAFailure() {
    assertThat(time(new Call(8, "sh", "-c", PEER)).ran()).isFalse();
    assertThat(programs.failed()).isTrue();
  }

  @Test
  void aCrashIsAFailure() {
    assertThat(time(new Call(7, "sh", "-c", PEER + "; exit 3")).ran()).isFalse();
    assertThat(programs.failed()).isTrue();
  }

  @Test
  void theTimeLimitIsALowerBound() {
    assertThat(time(new Call(7, "sh", "-c", "exec sleep 60").withLimit(0.05)))
        .hasToString("over 50 ms");
    assertThat(programs.failed()).isFalse();
  }

  private Timing time(Call call) {
    return programs.time(call, new double[][] {{1, 2}}, new Stopwatch(1));
  }
}
