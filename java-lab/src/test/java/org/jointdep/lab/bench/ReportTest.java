package org.jointdep.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Timing;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final List<String> GROUPS = List.of("counting", "ties");

  @Test
  void aGroupReplacesItsOwnSectionAlone() {
    String both = update(update("", "ties", "old ties"), "counting", "old counting");
    assertThat(both).containsSubsequence("\n## counting", "old counting", "\n## ties", "old ties");
    assertThat(update(both, "ties", "new ties")).isEqualTo(both.replace("old ties", "new ties"));
    assertThat(update(both, "counting", "new counting"))
        .isEqualTo(both.replace("old counting", "new counting"));
  }

  @Test
  void judgesEachTargetInItsOwnDirection() {
    Comparisons rows = new Comparisons();
    rows.add("a", Timing.of(0.02), "p", Timing.of(1), Target.faster(40), Target.faster(70));
    rows.add("b", Timing.of(3), "p", Timing.of(2), Target.atMost(2), Target.NONE);
    rows.add("c", Timing.of(2), "p", new Timing(20, true), Target.faster(6), Target.NONE);
    rows.add("d", Timing.of(2), "p", Timing.NOT_RUN, Target.faster(6), Target.NONE);
    assertThat(new Page("", "", rows.table()).markdown(""))
        .contains(
            "| a | 20 ms | p | 1 s | 50× faster | 40× faster: met | 70× faster: missed | **miss** |",
            "| b | 3 s | p | 2 s | 1.5× as long | at most 2× as long: met | – | pass |",
            "| c | 2 s | p | over 20 s | over 10× faster | 6× faster: met | – | pass |",
            "| d | 2 s | p | not run | – | 6× faster | – | – |");
  }

  private static String update(String previous, String group, String method) {
    return Report.update(
        previous, GROUPS, group, new Page(group, method).markdown("java-lab/bench " + group));
  }
}
