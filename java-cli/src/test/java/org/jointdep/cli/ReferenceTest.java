package org.jointdep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jointdep.cli.ReferencePage.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the reference to the code, or with {@code -Drewrite} brings it up to date. */
class ReferenceTest {
  private static final String REWRITE =
      "./mvnw -q test -pl java-cli -am -Dtest=ReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Drewrite";

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "options.md", "fields.md", "notices.md", "command.md"})
  void thePageIsCurrent(String name) throws IOException {
    Path file = Path.of("../docs/reference", name);
    ReferencePage fresh = ReferencePage.of(read(file), ReferenceTables.of(name));
    if (Boolean.getBoolean("rewrite")) {
      Files.writeString(file, fresh.text());
    }
    assertThat(read(file))
        .withFailMessage("docs/reference/%s is stale. To rewrite it, run: %s", name, REWRITE)
        .isEqualTo(fresh.text());
    assertThat(fresh.faults()).as("docs/reference/%s needs an author", name).isEmpty();
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }

  @Test
  void rewritingFollowsTheCodeAndKeepsWhatWasWrittenByHand() {
    Table table = new Table("Name", "Type", "Meaning");
    table.add("kept", "a|b");
    table.add("new", "text");
    String page =
        """
        Before.
        <!-- generated: one -->
        | Name | Type | Meaning |
        | --- | --- | --- |
        | gone | text | Stale. |
        | kept | old | It costs $1 or \\|z\\|. |

        <!-- generated: unknown -->
        After.
        """;
    ReferencePage fresh = ReferencePage.of(page, Map.of("one", table, "unplaced", table));
    assertThat(fresh.text())
        .isEqualTo(
            """
            Before.
            <!-- generated: one -->
            | Name | Type | Meaning |
            | --- | --- | --- |
            | kept | a\\|b | It costs $1 or \\|z\\|. |
            | new | text |  |

            <!-- generated: unknown -->
            After.
            """);
    assertThat(fresh.faults())
        .satisfiesExactly(
            fault -> assertThat(fault).contains("row new"),
            fault -> assertThat(fault).contains("Remove", "unknown"),
            fault -> assertThat(fault).contains("Add", "unplaced"));
  }
}
