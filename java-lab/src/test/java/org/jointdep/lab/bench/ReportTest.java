package org.jointdep.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointdep.lab.page.Page;
import org.jointdep.lab.timing.Timing;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final String PAGE =
      "# Figures\n\n    java-lab/bench ties\n\n## Old\n\n    java-lab/bench ties\n\n## Written\n\nKept.\n";

  @Test
  void aGroupReplacesItsOwnSectionAlone() {
    String section = new Page("New", "Method.").markdown("java-lab/bench ties");
    assertThat(Report.update(PAGE, "ties", section))
        .isEqualTo(PAGE.replace("Old\n", "New\n\nMethod.\n"));
  }

  @Test
  void aGroupWithoutASectionChangesNothing() {
    assertThat(Report.update(PAGE, "tie", "# Other\n")).isEqualTo(PAGE);
  }

  @Test
  void judgesEachRatioInItsOwnDirection() {
    Comparisons rows = new Comparisons();
    rows.add("a", Timing.of(0.02), "p", Timing.of(1), Target.faster(40), Target.faster(70));
    rows.add("b", Timing.of(3), "p", Timing.of(2), Target.atMost(2), Target.NONE);
    rows.add("c", Timing.of(2), "p", new Timing(20, true), Target.faster(6), Target.NONE);
    rows.add("d", Timing.of(2), "p", Timing.NOT_RUN, Target.faster(6), Target.NONE);
    Page page = new Page("", "", rows.table());
    assertThat(page.markdown(""))
        .contains(
            "| a | 20 ms | p | 1 s | 50× faster |",
            "| b | 3 s | p | 2 s | 1.5× as long |",
            "| c | 2 s | p | over 20 s | over 10× faster |",
            "| d | 2 s | p | not run | – |");
    assertThat(page.checks()).startsWith("2 of 3 checks pass.").contains("FAILED Job: a;");
  }
}
