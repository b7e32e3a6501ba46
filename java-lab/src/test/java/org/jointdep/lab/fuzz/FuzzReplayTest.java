package org.jointdep.lab.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzReplayTest {
  static List<String> parsers() {
    return FuzzTarget.NAMES;
  }

  @ParameterizedTest
  @MethodSource("parsers")
  void theFirstSeedsGiveTablesAndClearErrors(String name, @TempDir Path folder) throws IOException {
    FuzzTarget.Outcome outcome = new FuzzTarget(name, folder.resolve("input")).run(1, 150);
    assertThat(outcome.faults()).isEmpty();
    // Damage that never gets past the header, or never matters, would test little.
    assertThat(outcome.read()).isPositive();
    assertThat(outcome.refused()).isPositive();
  }
}
