package org.jointdep.lab.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void thePageHasTheFiguresAndTheConsoleHasTheChecks() {
    Table table = new Table("Rows", "|z|", "n");
    table.add(Mark.PASS, "a", 1000);
    table.add(Mark.NO_TARGET, "c", 3);
    Page page = new Page("Title", "Method.\n", table);
    assertThat(page.passed()).isTrue();
    table.add(Mark.MISS, "b", 2);
    assertThat(page.markdown("run"))
        .isEqualTo(
            """
            # Title

            Method.

                run

            ## Rows

            | \\|z\\| | n |
            | --- | --- |
            | a | 1,000 |
            | c | 3 |
            | b | 2 |
            """);
    assertThat(page.passed()).isFalse();
    assertThat(page.checks()).isEqualTo("1 of 2 checks pass.\n  FAILED |z|: b; n: 2");
  }
}
