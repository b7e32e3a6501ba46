package org.jointdep.internal.facade;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jointdep.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallTest {
  private static Call test() {
    Call call = new Call("test");
    call.setNumbers("x", Samples.normal(3000, 1, 0, 1)[0]);
    call.setNumbers("n", new double[] {1000});
    call.setNumbers("d", new double[] {3});
    return call;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "permutation | 9 | There is no argument 'permutation'.",
        "permutations | 9.5 | permutations must be a whole number, not 9.5.",
        "permutations | NaN | permutations must be a whole number, not NaN.",
        "seed | 1e16 | seed must be a whole number of at most 9007199254740992 in size",
        "calibrate | 2 | calibrate must be true or false, not 2.",
        "method | 1 | method must be text",
        "strata | 1 | strata must be text"
      })
  void badArgumentsAreNamed(String name, double value, String message) {
    Call call = test();
    call.setNumbers(name, new double[] {value});
    assertThat(call.run()).isEqualTo(Call.BAD_INPUT);
    assertThat(call.message()).startsWith(message);
  }

  @Test
  void theShortFieldsComeAtOnceAsTheyDoByName() {
    Call call = new Call("map");
    call.setNumbers("x", Samples.normal(3000, 1, 0, 1)[0]);
    call.setNumbers("n", new double[] {1000});
    call.setNumbers("d", new double[] {3});
    assertThat(call.run()).isEqualTo(Call.OK);
    DoubleBuffer numbers = DoubleBuffer.wrap(call.numbers("#short"));
    Iterator<String> strings = List.of(call.strings("#short")).iterator();
    List<String> left = new ArrayList<>();
    for (String name : call.names()) {
      int count = (int) numbers.get();
      if (count < 0) {
        left.add(name);
        continue;
      }
      double[] items = new double[count];
      double[] ends = new double[(int) numbers.get()];
      String[] labels = new String[(int) numbers.get()];
      numbers.get(items).get(ends);
      Arrays.setAll(labels, k -> strings.next());
      assertThat(items).isEqualTo(call.numbers(name));
      assertThat(ends).isEqualTo(call.numbers(name + "#ends"));
      assertThat(labels).isEqualTo(call.strings(name));
    }
    assertThat(left).containsExactly("_plots.columns.values");
    assertThat(numbers.hasRemaining() || strings.hasNext()).isFalse();
  }

  private static Call pair(String function) {
    Call call = new Call(function);
    call.setStrings("kinds", new String[] {"numbers", "numbers"});
    call.setStrings("columns", new String[] {"a", "by"});
    for (double[] column : Samples.normal(60, 2, 0.8, 1)) {
      call.setNumbers("values", column);
    }
    return call;
  }

  @Test
  void groupsWhoseFieldsShareANameAreReadByPlace() {
    Call call = pair("map");
    String[] groups = new String[60];
    Arrays.setAll(groups, row -> row < 25 ? "g" : "g.n");
    call.setStrings("by", groups);
    assertThat(call.run()).as(call.message()).isEqualTo(Call.OK);
    List<String> names = List.of(call.names());
    assertThat(call.strings("_by")).containsExactly("by.by");
    assertThat(call.numbers("#" + names.indexOf("by.g.n"))).containsExactly(25);
    assertThat(call.types()[names.lastIndexOf("by.g.n")]).isEqualTo("object");
    assertThat(call.numbers("#" + (names.lastIndexOf("by.g.n") + 1))).containsExactly(35);
    assertThat(call.strings("by.g.summary")).hasSize(1);
  }

  @Test
  void aVectorOfTheWrongLengthIsRefused() {
    Call call = pair("dependence");
    call.setNumbers("weights", new double[] {1, 2});
    assertThat(call.run()).isEqualTo(Call.BAD_INPUT);
    assertThat(call.message()).endsWith("for each of the 60 rows, not 2.");
  }

  @Test
  void aBindingsNoticeJoinsTheResultsOwn() {
    Call call = pair("dependence");
    call.setStrings("notice", new String[] {"column_left_out", "Left out 'c'.", "c"});
    assertThat(call.run()).isEqualTo(Call.OK);
    assertThat(call.strings("warnings")).containsExactly("Left out 'c'.");
    assertThat(call.strings("notices.code")).containsExactly("column_left_out");
    assertThat(call.strings("notices.columns")).containsExactly("c");
  }

  @Test
  void aStartedCallCanBeCancelled() {
    Call call = test();
    call.setNumbers("permutations", new double[] {2_000_000});
    call.start();
    assertThat(call.await(20)).isEqualTo(Call.RUNNING);
    call.cancel();
    assertThat(call.await(60_000)).isEqualTo(Call.CANCELLED);
    assertThat(call.names()).isEmpty();
  }
}
