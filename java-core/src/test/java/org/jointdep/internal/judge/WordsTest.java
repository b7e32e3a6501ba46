package org.jointdep.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointdep.internal.judge.Judging.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jointdep.ColumnKind;
import org.jointdep.Missing;
import org.jointdep.internal.run.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  private static String[] cells(String row) {
    return row.split("\\|", -1);
  }

  /** Each row runs from low to high. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Strongly disagree|Disagree|Neutral|Agree|Strongly agree",
        "STRONGLY DISAGREE|Somewhat disagree|Neither agree nor disagree|Slightly agree|Agree strongly",
        "Completely disagree|Tend to disagree|Undecided|Mostly agree|Totally agree",
        "Very dissatisfied|Dissatisfied|Neither satisfied nor dissatisfied|Satisfied|Very satisfied",
        "Not at all satisfied|Slightly satisfied|Moderately satisfied|Very satisfied|Extremely satisfied",
        "Not important at all|Not very important|Somewhat important|Very important",
        "Very uncomfortable|Uncomfortable|Comfortable|Very comfortable",
        "Much worse|Somewhat worse|About the same|Better|Much better",
        "Strongly oppose|Oppose|Favor|Strongly favor",
        "Never|Rarely|Sometimes|Often|Always",
        "Never|Seldom|Occasionally|Frequently|Very often",
        "Never|Sometimes|About half the time|Most of the time|Always",
        "Never|Monthly|Weekly|Daily",
        "Very poor|Poor|Fair|Good|Very good|Excellent",
        "none|mild|moderate|severe|very severe",
        "Low|Medium|High",
        "Not at all|A little|Moderately|Quite a bit|Extremely",
        "Not at all|Slightly|Moderately|Very|Extremely",
        "1 - Never|2 - Rarely|3 - Sometimes|10 - Always",
        "1 (not at all)|2|3|4|5 (very much)",
        "0 No pain|1|2|9|10 Worst pain",
        "1 Strongly disagree|2 Disagree|3 Neutral",
        "(1) Zero|(2) Some|(3) Lots",
        "1=Low|2=Mid|3=Top",
        "1. Primary|2. Secondary|3. College",
        "Poor (1)|So-so (2)|Fine (3)",
        "Under 18|18-29|30–44|45 to 64|65+",
        "<18|18 - 24|25 - 99|100 or older",
        "17 or younger|18-24 years old|25-34 years old|65 years and over",
        "Less than $10,000|$10,000 - $49,999|$50,000 to $149,999|$150,000 or more",
        "<$25k|$25-50k|$50k-$100k|>$100k",
        "500-999|1.000-1.999|2.000 - 9.999",
        "0-39g/day|40-79|80-119|120+",
        "0-5yrs|6-11yrs|12+ yrs",
        "None|1-2|3-5|More than 5",
        "0|1|2|3+",
        "Never|1-2 times|3-10 times|More than 10 times",
        "None|Less than 5|5-10",
        "Less than 6 months|6 months to 1 year|1-2 years|More than 2 years",
        "2 days|1 week|3 months",
        "(-Inf,-2]|(-2,5]|(5,10]|(10, Inf]",
        "5 mg|10 mg|20 mg",
        "-3|2|10|1e3",
        "0,5|1,25|10",
        "<0.5|0.5|3|200|>200",
        "<LOD|0.1|7",
        "< 0,5|0,75|12",
        "2023-12-31|2024-01-02|2024-10-01",
        "low|high",
        "Disagree|Agree",
        "no|YES",
        "control|active",
        "F|m",
        "employed|unemployed",
        "easy|hard",
        "Worse|Same|Better"
      })
  void findsTheOrder(String row) {
    String[] cells = cells(row);
    JudgedColumn column = text(cells).first();
    assertThat(column.ordered()).isTrue();
    assertThat(column.levels()).containsExactly(Judging.upwards(cells.length));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "red|green|blue",
        "Agree|Disagree|Banana",
        "not|notvery|somewhat|very",
        "Rarely|Seldom|Often",
        "Small|Large|Van",
        "Very happy|Very tired|Very old",
        "Yes|No|Don't know",
        "1-0|2-1|0-3",
        "1-10|5-20|30-40",
        "5 kg|10 lb|3 oz",
        "1 apple|20 pears|3 plums",
        "Group 1|Group 2|Group 3",
        "3|4|6|rotary",
        "AA|Aa|aa",
        "AABB|AaBb|aabb",
        "<5|>3|4",
        "9007199254740993|9007199254740992|9007199254740995"
      })
  void claimsNoOrderForOtherText(String row) {
    JudgedColumn column = text(cells(row)).first();
    assertThat(column.ordered()).isFalse();
    assertThat(column.levelCount()).isEqualTo(cells(row).length);
  }

  @Test
  void givesTheOrderOnceAndLeavesNoAnswerOffTheScale() {
    String[] cells = cells("Agree|Don’t know|disagree|Neutral|agree|");
    Judging both = text(cells).words("y", ColumnKind.UNORDERED, cells);
    assertThat(both.first().levels()).containsExactly(2, -1, 0, 1, 2, -1);
    assertThat(both.notes())
        .contains(
            "Read 'Don’t know' in columns 'x', 'y' as missing.",
            "Read columns 'x', 'y' in the order 'disagree' < 'Neutral' < 'Agree'.");
    assertThatThrownBy(() -> both.table().ranked(Missing.ERROR, Job.on(1)))
        .hasMessageContainingAll("as missing", "drop");
    assertThat(text(cells("1 - Low|9 - Refused|2 - High|3 - Top")).first().levels())
        .containsExactly(0, -1, 1, 2);
  }

  @Test
  void tiesAllThatSeveralLimitsLeaveUncertain() {
    Judging one = text(cells("<0.5|0.5|<0.5|>200|200"));
    assertThat(one.first().levels()).containsExactly(0, 1, 0, 3, 2);
    assertThat(one.warnings()).isEmpty();
    Judging several = text(cells("<0.5|0.7|<1|1|3|≥9|9|12"));
    assertThat(several.first().levels()).containsExactly(0, 0, 0, 1, 2, 3, 3, 3);
    assertThat(several.warnings()).hasSize(2).first().asString().contains("'<1'", "uncertain");
  }

  @Test
  void aFactorKeepsAnOrderThatSomeoneChose() {
    for (String row : List.of("yes|no", "z|a", "a|B", "B|a", "low|high", "2|1")) {
      assertThat(new Judging().words("x", ColumnKind.UNORDERED, cells(row)).first().levels())
          .as(row)
          .containsExactly(0, 1);
    }
    assertThat(new Judging().words("x", ColumnKind.UNORDERED, "high", "low").first().levels())
        .containsExactly(1, 0);
    assertThat(new Judging().words("x", ColumnKind.UNORDERED, "1", "2", "3").first().ordered())
        .isFalse();
    Judging declared = new Judging().words("x", ColumnKind.ORDERED, "c", "a", "Don't know");
    assertThat(declared.first().levels()).containsExactly(0, 1, 2);
    assertThat(declared.warnings()).singleElement().asString().contains("Don't know", "in na");
  }

  @Test
  void blanksAreGapsExceptInATickBox() {
    assertThat(text(cells("a||b|NA")).first().levels()).containsExactly(0, -1, 1, -1);
    assertThat(text(cells("x||x")).first().levels()).containsExactly(1, 0, 1);
  }

  @Test
  void mergesSpellingsOfACategoryAndSaysSo() {
    Judging judging = text(cells("North|north |South|EAST|East"));
    assertThat(judging.first().levels()).containsExactly(1, 1, 2, 0, 0);
    assertThat(judging.notes()).singleElement().asString().contains("case");
  }

  @Test
  void accentsAreAlikeHoweverTheyAreEncoded() {
    assertThat(text("Zürich", "Zu\u0308rich", "Bern", "Genf").first().levelCount()).isEqualTo(3);
  }

  @Test
  void namesTheLabelThatSpoilsAScale() {
    Judging judging = text(cells("Never|Somtimes|Often|Always"));
    assertThat(judging.first().ordered()).isFalse();
    assertThat(judging.notes()).singleElement().asString().contains("'Somtimes'", "levels");
  }

  @Test
  void rulesOverruleTheWords() {
    Judging judging = text(cells("b|?|C|a")).numbers("y", 3, -999, 1, 2).numbers("z", 5, 6, 7, 5);
    judging.rules =
        new Rules(
            List.of("z"),
            Map.of("x", List.of("c", "unused", "b", "a"), "y", List.of("2", "1.0", "3")),
            List.of("?", "-999.0"));
    List<JudgedColumn> columns = judging.table().columns();
    assertThat(columns.get(0).levels()).containsExactly(1, -1, 0, 2);
    assertThat(columns.get(1).levels()).containsExactly(2, -1, 1, 0);
    assertThat(columns.get(2).ordered()).isFalse();
    assertThat(columns.get(2).labels()).containsExactly("5", "6", "7");
    judging.rules = new Rules(List.of(), Map.of("x", List.of("a", "b", "c")), List.of());
    assertThatThrownBy(judging::table).hasMessageContainingAll("'x'", "'?'", "levels");
    judging.rules = new Rules(List.of("w"), Map.of(), List.of());
    assertThatThrownBy(judging::table).hasMessageContainingAll("unordered", "'w'");
  }

  @Test
  void anUnorderedColumnIsSentToTheFunctionsThatTakeIt() {
    JudgedTable table = text(cells("red|green|blue")).numbers("y", 3, 1, 2).table();
    assertThatThrownBy(() -> table.ranked(Missing.DROP, Job.on(1)))
        .hasMessageContainingAll("'x'", "dependence_test", "dependence_map", "levels")
        .hasMessageNotContainingAny("numeric", "numbers");
  }

  @Test
  void aWordAmongMeasurementsIsNamed() {
    String[] cells =
        IntStream.range(0, 20).mapToObj(i -> i == 4 ? "ND" : i + ".5").toArray(String[]::new);
    Judging judging = text(cells).numbers("y", new double[20]);
    assertThatThrownBy(() -> judging.table().ranked(Missing.DROP, Job.on(1)))
        .hasMessageContainingAll("'ND'", "in na");
    judging.rules = new Rules(List.of(), Map.of(), List.of("nd"));
    assertThat(judging.first().value(19)).isEqualTo(19.5);
    assertThat(judging.first().gaps()).isOne();
  }

  @Provide
  Arbitrary<List<String>> labels() {
    return Arbitraries.of(
            "", " ", "1", "2", "10", "0", ".", ",", "000", "-", "<", ">", "≥", "+", "k", " to ",
            "(", "]", "not ", "very ", " at all", "agree", "dis", "Good", "NA", "none", " years",
            "e9", "yes", "LOD")
        .list()
        .ofMaxSize(4)
        .map(parts -> String.join("", parts))
        .list()
        .ofMinSize(1)
        .ofMaxSize(5);
  }

  @Property(tries = 3000, seed = "2718")
  void anyTextGetsDenseLevelsWhateverTheOrderOfItsRows(@ForAll("labels") List<String> cells) {
    List<String> shuffled = new ArrayList<>(cells);
    Collections.shuffle(shuffled, new Random(1));
    JudgedColumn column = text(cells.toArray(String[]::new)).first();
    JudgedColumn other = text(shuffled.toArray(String[]::new)).first();
    assertThat(
            IntStream.of(column.levels()).filter(level -> level >= 0).distinct().sorted().toArray())
        .containsExactly(Judging.upwards(column.levelCount()));
    assertThat(other.labels()).isEqualTo(column.labels());
    for (int row = 0; row < cells.size(); row++) {
      assertThat(other.levels()[shuffled.indexOf(cells.get(row))]).isEqualTo(column.levels()[row]);
    }
  }
}
