package org.jointdep.lab.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void countsOnlyTheRowsWithATarget() {
    Table table = new Table("Rows", "|z|", "n");
    table.add(Mark.PASS, "a", 1000);
    table.add(Mark.MISS, "b", 2);
    table.add(Mark.NO_TARGET, "c", 3);
    assertThat(new Page("Title", "Method.\n", table).markdown("run"))
        .isEqualTo(
            """
            # Title

            Method.

                run

            Rows that meet their target: 1 of 2.

            ## Rows

            | \\|z\\| | n | Result |
            | --- | --- | --- |
            | a | 1,000 | pass |
            | b | 2 | **miss** |
            | c | 3 | – |
            """);
  }

  @Test
  void repeatsTheMissesOfALongTable() {
    Table table = new Table("All rows", "k");
    for (int k = 0; k < 50; k++) {
      table.add(Mark.of(k != 7), k);
    }
    assertThat(new Page("Title", "Method.", table).markdown("run"))
        .contains(
            "## Rows that miss\n\n| k | Result |\n| --- | --- |\n| 7 | **miss** |\n\n## All rows");
  }
}
