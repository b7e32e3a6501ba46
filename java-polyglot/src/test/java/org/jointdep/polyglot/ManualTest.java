package org.jointdep.polyglot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ManualTest {
  @ParameterizedTest
  @EnumSource
  void theScriptInTheManualRuns(Language language) throws IOException {
    Matcher block =
        Pattern.compile("```" + language.id + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("..", "docs", "reference", "polyglot.md")));
    assertThat(block.find()).isTrue();
    String source = language == Language.JS ? "{" + block.group(1) + "}" : block.group(1);
    assertThat(language.eval(source).asString())
        .containsPattern("0\\.\\d+.*\\[\\d\\.\\d+, ?\\d\\.\\d+");
  }
}
