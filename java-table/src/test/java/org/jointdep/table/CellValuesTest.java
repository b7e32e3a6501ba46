package org.jointdep.table;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jointdep.table.Reading.ranks;
import static org.jointdep.table.Reading.values;

import java.util.List;
import org.jointdep.InputException;
import org.jointdep.table.ReadOptions.DateOrder;
import org.jointdep.table.ReadOptions.Decimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellValuesTest {
  private final Reading reading = new Reading();

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "NA", "N/A", "n/a", "NaN", "null", "NULL", "#N/A", ".", "<NA>"})
  void knowsTheSpellingsOfMissing(String word) {
    Column column = reading.column(',', "4", word, "2", "9");
    assertThat(values(column)[1]).isNaN();
    assertThat(reading.notes).containsExactly("Dropped 1 of 4 rows for missing values (1 in 'x').");
    reading.dropMissing = false;
    assertThatThrownBy(() -> reading.column(',', "4", word, "2", "9"))
        .hasMessageContainingAll("'x'", "line 3");
  }

  @Test
  void takesFurtherSpellingsOfMissing() {
    reading.missingWords = List.of("ND", "-999");
    double[] values = values(reading.column(',', "4", "nd", "-999.0", "2", "9"));
    assertThat(values[1]).isNaN();
    assertThat(values[2]).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"~5", "about 3", "5 kg", "5%", "2024-01-31", "10²", "0x1F", "1d"})
  void namesTheFirstStrayCell(String stray) {
    assertThatThrownBy(() -> reading.column(',', "4", "2", stray, "9", "?", "1"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("column 'x'", "'" + stray + "' on line 4", "--na");
  }

  @Test
  void aColumnThatMostlySaysNdIsStillNotSkipped() {
    assertThatThrownBy(() -> reading.column(',', "4", "ND", "ND", "ND", "ND", "ND", "2", "3"))
        .hasMessageContaining("'ND' on line 3");
  }

  @Test
  void limitsTieBeyondTheNumbersInAnyConvention() {
    for (String cells :
        List.of("<0,5|1.200,5|0,7|>2.000|<0,5", "< $0.5|$1,200.5|$0.7|>$2,000|< $0.50")) {
      assertThat(values(reading.column(';', cells.split("\\|", -1))))
          .containsExactly(new double[] {0.5, 1200.5, 0.7, 2000, 0.5}, within(1e-9));
    }
  }

  @Test
  void readsInfinitiesAndNegativeZero() {
    assertThat(values(reading.column(',', "Inf", "-inf", "+Infinity", "-0.0", "-∞")))
        .containsExactly(
            POSITIVE_INFINITY, NEGATIVE_INFINITY, POSITIVE_INFINITY, -0.0, NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,234,567.5|1234567.5",
        "1.234.567,5|1234567.5",
        "1 234,5|1234.5",
        "1'234.5|1234.5",
        "12,34,567|1234567",
        "0,123|0.123",
        "1,5e3|1500",
        "1234,567|1234.567",
        "1.234.567|1234567",
        "(1,234.5)|-1234.5"
      })
  void readsGroupedDigits(String cell, double expected) {
    assertThat(values(reading.column(';', cell, "7", "2"))).containsExactly(expected, 7, 2);
  }

  @Test
  void asksWhenAMarkCouldBeEither() {
    assertThatThrownBy(() -> reading.column(';', "1.234", "987", "2"))
        .hasMessageContainingAll("'1.234' on line 2", "--decimal");
    assertThatThrownBy(() -> reading.column('\t', "1,234", "987", "2"))
        .hasMessageContaining("--decimal");
    assertThatThrownBy(() -> reading.column(',', "1,125", "3", "2"))
        .hasMessageContaining("--decimal");
    reading.decimal = Decimal.COMMA;
    assertThat(values(reading.column(';', "1.234", "987", "2,125")))
        .containsExactly(1234, 987, 2.125);
    assertThatThrownBy(() -> reading.column(';', "1.5", "3", "2")).hasMessageContaining("'1.5'");
    reading.decimal = Decimal.POINT;
    assertThat(values(reading.column(';', "1.234", "987", "2,125")))
        .containsExactly(1.234, 987, 2125);
  }

  @Test
  void asksAboutScaleOnlyWhenMagnitudesMatter() {
    assertThat(values(reading.column(';', "1,234", "2,345", "3,456"))).isSorted();
    reading.use = Selection.Use.NUMBERS;
    reading.columns = List.of("x", "y");
    assertThatThrownBy(() -> reading.column(';', "1,234", "2,345", "3,456"))
        .hasMessageContaining("--decimal");
  }

  @Test
  void refusesTwoDecimalMarksInOneColumn() {
    assertThatThrownBy(() -> reading.column(';', "1.5", "2,5", "3"))
        .hasMessageContainingAll("'1.5' on line 2", "'2,5' on line 3");
  }

  /** Each row lists its cells from the largest to the smallest. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "9007199254740993|9007199254740992|-9007199254740993",
        "9223372036854775807|9223372036854775806|-9223372036854775808",
        "100000000000000000000001|100000000000000000000000|0.5",
        "Inf|2e400|1e400",
        "2e-400|1e-400|0",
        "9999-12-31|2024-02-29|0001-01-01",
        "2024-01-01T00:00:00.000000002|2024-01-01 00:00:00.000000001|1500-01-01",
        "2024-01-01T10:00-05:00|2024-01-01T14:00Z|2024-01-01T18:00+0530",
        "01/03/2024|13/02/2024|14/01/2024",
        "3/1/2024|2/13/2024 1:00 PM|2/13/2024 12:30 AM",
        "01.03.2024|02.02.2024|03.01.2024",
        "2024/03/01|2024/02/02|2024/1/3",
        "1 Apr 2024|March 5, 2024|31JAN2024",
        "01-Jan-01|02-Jan-00|03-Jan-99",
        "2024-02|2024-01|2023-12",
        "13:00|9:30:15|9:30"
      })
  void ranksWithoutLoss(String cells) {
    assertThat(ranks(reading.column(',', cells.split("\\|", -1)))).containsExactly(2, 1, 0);
  }

  @Test
  void equalValuesWrittenDifferentlyStayTied() {
    assertThat(ranks(reading.column(',', "1e20", "100000000000000000000", "100000000000000000001")))
        .containsExactly(0, 0, 2);
  }

  @Test
  void asksForTheOrderOfAmbiguousDates() {
    String[] dates = {"01/03/2024", "02/02/2024", "03/01/2024"};
    assertThatThrownBy(() -> reading.column(',', dates))
        .hasMessageContainingAll("'01/03/2024'", "--dates dmy or --dates mdy");
    assertThatThrownBy(() -> reading.column(',', "13/01/2024", "01/13/2024", "01/01/2024"))
        .hasMessageContaining("two orders");
    assertThatThrownBy(() -> reading.column(',', "01-Jan-10", "01-Jan-45", "01-Jan-80"))
        .hasMessageContaining("century");
    reading.dateOrder = DateOrder.DMY;
    assertThat(ranks(reading.column(',', dates))).containsExactly(2, 1, 0);
    reading.dateOrder = DateOrder.MDY;
    assertThat(ranks(reading.column(',', dates))).containsExactly(0, 1, 2);
  }

  @Test
  void aDayThatDoesNotExistIsAStray() {
    assertThatThrownBy(() -> reading.column(',', "2023-01-01", "2023-02-29", "2023-03-01"))
        .hasMessageContainingAll("dates", "'2023-02-29' on line 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yes|No|Y|n",
        "TRUE|false|True|FALSE",
        "M|F|m|F",
        "high|low|High.|low",
        "5 mg|placebo|5 mg|placebo",
        "+|-|+|-"
      })
  void readsTwoValuesAsZeroAndOne(String cells) {
    assertThat(values(reading.column(',', cells.split("\\|", -1)))).containsExactly(1, 0, 1, 0);
  }
}
