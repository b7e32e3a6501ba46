package org.jointdep.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jointdep.lab.sample.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class StudyCommandTest {
  @Test
  void writesTheSamePageEveryTime(@TempDir Path out) {
    for (String run : List.of("a", "b")) {
      assertThat(study("paper-means", "--scale", "0.002", "--out", out.resolve(run).toString()))
          .isZero();
    }
    assertThat(out.resolve("a/paper-means.md"))
        .hasSameBinaryContentAs(out.resolve("b/paper-means.md"))
        .binaryContent()
        .asString()
        .contains("java-lab/study paper-means --scale 0.002", "| joe 5 | 1,000 |");
  }

  @Test
  void refusesBadArgumentsBeforeRunningAnything(@TempDir Path out) {
    assertThat(study("level", "levle", "--out", out.toString())).isEqualTo(2);
    assertThat(study("--scale", "0", "--out", out.toString())).isEqualTo(2);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void samplesDifferAndTheSeedIsTheDefault() {
    Simulation simulation = new Simulation("test", Cases.named("null"), 5, 100);
    assertThat(simulation.run((data, options) -> data.value(0, 0))).doesNotHaveDuplicates();
    assertThat(simulation.run((data, options) -> options.seed())).containsOnly(2718L);
  }

  @Test
  void uniformityMeasuresBothSidesAtTheLevelsThatOccur() {
    assertThat(new Uniformity(List.of(0.25, 0.5, 0.75, 1.0), 0.25).gap()).isZero();
    assertThat(new Uniformity(List.of(0.25, 0.25, 0.25, 1.0), 0.25).gap()).isEqualTo(0.5);
    assertThat(new Uniformity(List.of(0.75, 0.75, 1.0, 1.0), 0.25).gap()).isEqualTo(-0.5);
  }

  @Test
  void namesEveryPeerThatIsAhead() {
    assertThat(PowerStudy.ahead(60, 14, 33)).isEqualTo("`omnibus`");
    assertThat(PowerStudy.ahead(55, 43, 80)).isEqualTo("multivariance");
    assertThat(PowerStudy.ahead(84, 92, 88)).isEqualTo("dHSIC and multivariance (narrowly)");
  }

  private static int study(String... arguments) {
    return new CommandLine(new StudyCommand()).execute(arguments);
  }
}
