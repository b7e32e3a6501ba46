package org.jointdep.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateScaleTest {
  @ParameterizedTest
  @CsvSource({
    "2009-03-04T00:00, 2024-08-01T00:00, 1, 2010 2015 2020",
    "2021-02-10T00:00, 2021-11-03T00:00, 1e3, 2021-03 2021-05 2021-07 2021-09 2021-11",
    "1970-05-01T00:00, 1970-05-04T00:00, 1e6, 1970-05-01 1970-05-02 1970-05-03 1970-05-04",
    "1890-01-01T00:00, 1965-01-01T00:00, 1e6, 1900 1920 1940 1960",
    "1970-01-01T08:10, 1970-01-01T17:45, 1e6, 09:00 12:00 15:00",
    "2024-01-31T09:30, 2024-01-31T11:30, 1e9, 2024-01-31 09:30 2024-01-31 10:00 2024-01-31 10:30 2024-01-31 11:00 2024-01-31 11:30"
  })
  void ticksAreRoundDatesInAnyUnit(String from, String to, double perSecond, String expected) {
    double[] ends =
        Stream.of(from, to)
            .mapToDouble(time -> perSecond * (double) Instant.parse(time + ":00Z").getEpochSecond())
            .toArray();
    DateScale scale = DateScale.of(ends);
    assertThat(String.join(" ", scale.texts(scale.round(ends[0], ends[1])))).isEqualTo(expected);
  }

  @Test
  void numbersOfNoKnownUnitGetNoDates() {
    for (double[] values : new double[][] {{18_000, 19_000}, {5e10 + 1, 9e10}, {1, 1e300}}) {
      assertThat(DateScale.of(values).texts(values)).isEmpty();
    }
  }
}
