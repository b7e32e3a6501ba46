package org.jointdep.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  private static final String TABLE =
      """
      id,weight,lipid,"a,""b""\",city,site,none
      11,60,3,5,Oslo,1,
      17,72,2,4,Rome,1,
      12,65,8,9,Bern,1,
      """;

  private final Reading reading = new Reading();

  private List<String> names() {
    return Reading.names(reading.read(TABLE));
  }

  @Test
  void skipsWhatItCannotUseAndSaysSo() {
    assertThat(names()).containsExactly("weight", "lipid", "a,\"b\"");
    assertThat(reading.notes)
        .containsExactlyInAnyOrder(
            "Skipped column 'id', which only labels the rows.",
            "Skipped column 'city', which holds text with more than two values ('Oslo', 'Rome', 'Bern').",
            "Skipped column 'none', which has no values.",
            "Skipped column 'site', which is constant.");
  }

  @Test
  void takesNamesPositionsAndRanges() {
    reading.columns = List.of("a,\"b\",WEIGHT", "1");
    assertThat(names()).containsExactly("a,\"b\"", "weight", "id");
    reading.columns = List.of("1-4");
    reading.exclude = List.of("lipid, 4");
    assertThat(names()).containsExactly("id", "weight");
    assertThat(reading.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "wieght,lipid|did you mean 'weight'?",
        "pressure,lipid|the columns are id, weight",
        "0,2|positions run from 1 to 7",
        "2,weight|names 'weight' twice",
        "4-2|runs backwards",
        "2,city|column 'city' holds text",
        "2,site|column 'site' is constant",
        "2,none|column 'none' has no values",
        "2|at least 2 usable columns"
      })
  void refusesWhatWasAskedForByName(String columns, String message) {
    reading.columns = List.of(columns);
    assertThatThrownBy(this::names).hasMessageContaining(message);
  }

  @Test
  void aStrayCellInAnUnusedColumnDoesNoHarm() {
    reading.exclude = List.of("c");
    assertThat(reading.read("a,b,c\n3,4,?\n1,2,5\n2,7,6\n").columns()).hasSize(2);
  }

  @Test
  void repeatedNamesBecomeDistinct() {
    assertThat(Reading.names(reading.read("a,a,a_2\n3,4,1\n1,2,5\n2,7,6\n")))
        .containsExactly("a", "a_3", "a_2");
  }

  @Test
  void skipsAColumnThatDroppingMakesConstant() {
    Table table = reading.read("a,b,c\n3,4,1\n1,2,1\n2,7,1\nNA,5,2\n");
    assertThat(Reading.names(table)).containsExactly("a", "b");
  }

  @Test
  void aCategoryCalledAverageIsNoFooter() {
    assertThat(reading.read("r,a,b\naverage,3,4\ngood,1,2\npoor,2,7\naverage,5,5\n").rows())
        .isEqualTo(4);
  }

  @Test
  void sdIsAFooterOnlyBelowAnother() {
    String rows = "state,a,b\nND,3,4\nNE,1,2\nOK,2,7\n";
    assertThat(reading.read(rows + "SD,5,5\n").rows()).isEqualTo(4);
    assertThat(reading.read(rows + "Mean,2,4.3\nSD,1,2.5\n").rows()).isEqualTo(3);
  }

  @Test
  void aFitNeedsRealNumbers() {
    reading.use = Selection.Use.NUMBERS;
    reading.columns = List.of("site", "weight");
    assertThat(Reading.values(reading.read(TABLE)))
        .isDeepEqualTo(new double[][] {{1, 1, 1}, {60, 72, 65}});
    reading.columns = List.of("x", "y");
    assertThatThrownBy(() -> reading.column(',', "yes", "no", "no"))
        .hasMessageContaining("must hold numbers");
  }
}
