package org.jointdep.internal.plot;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Reads a column of times as dates in UTC. The bindings count seconds from 1970, the readers of
 * text microseconds, and Parquet either of those, milliseconds or nanoseconds. A column does not
 * declare which, so the size of its values decides.
 *
 * @param tick the seconds in one unit, or NaN if that cannot be told
 */
public record DateScale(double tick) {
  private static final int DAY = 86_400;

  /** The years 1000 and 3000, in seconds. */
  private static final double EARLIEST = -3.061e10;

  private static final double LATEST = 3.251e10;

  private record Step(ChronoUnit unit, int count) {}

  private static final List<Step> STEPS =
      Stream.of(
              steps(ChronoUnit.SECONDS, 1, 5, 15, 30),
              steps(ChronoUnit.MINUTES, 1, 5, 15, 30),
              steps(ChronoUnit.HOURS, 1, 3, 6, 12),
              steps(ChronoUnit.DAYS, 1, 2, 7, 14),
              steps(ChronoUnit.MONTHS, 1, 2, 3, 6),
              steps(ChronoUnit.YEARS, 1, 2, 5, 10, 20, 50, 100, 500))
          .flatMap(List::stream)
          .toList();

  private static List<Step> steps(ChronoUnit unit, int... counts) {
    return Arrays.stream(counts).mapToObj(count -> new Step(unit, count)).toList();
  }

  /** Small numbers may be Parquet's days or a time of day, so they have no known unit. */
  public static DateScale of(double[] values) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    double size = Arrays.stream(finite).map(Math::abs).max().orElse(0);
    // Times of day and dates near 1970 are small in microseconds too, but they are whole seconds.
    boolean micro = Arrays.stream(finite).allMatch(value -> value % 1e6 == 0);
    double tick =
        size < 1e6
            ? Double.NaN
            : size >= 1e17 ? 1e-9 : size >= 1e14 || micro ? 1e-6 : size >= 1e11 ? 1e-3 : 1;
    boolean likely =
        Arrays.stream(finite).allMatch(value -> value * tick > EARLIEST && value * tick < LATEST);
    return new DateScale(likely ? tick : Double.NaN);
  }

  /** Up to five round times from the least to the greatest, or none if the unit is not known. */
  public double[] round(double least, double greatest) {
    if (Double.isNaN(tick)) {
      return new double[0];
    }
    double span = (greatest - least) * tick;
    Step step =
        STEPS.stream()
            .filter(one -> 4.5 * one.count * (double) one.unit.getDuration().toSeconds() >= span)
            .findFirst()
            .orElseThrow();
    LocalDateTime from = time(least).truncatedTo(ChronoUnit.DAYS);
    if (step.unit == ChronoUnit.YEARS) {
      from = from.withDayOfYear(1).minusYears(from.getYear() % step.count);
    } else if (step.unit == ChronoUnit.MONTHS) {
      from = from.withDayOfYear(1);
    }
    double[] ticks =
        Stream.iterate(from, time -> time.plus(step.count, step.unit))
            .mapToDouble(time -> Math.rint(time.toEpochSecond(ZoneOffset.UTC) / tick))
            .takeWhile(value -> value <= greatest)
            .filter(value -> value >= least)
            .toArray();
    return ticks.length > 0 ? ticks : new double[] {least};
  }

  /** Some times in the shortest form that suits all of them, or none if the unit is not known. */
  public List<String> texts(double[] values) {
    if (Double.isNaN(tick) || !Arrays.stream(values).allMatch(Double::isFinite)) {
      return List.of();
    }
    List<LocalDateTime> times = Arrays.stream(values).mapToObj(this::time).toList();
    String pattern;
    if (times.stream().anyMatch(time -> time.toLocalTime().toNanoOfDay() > 0)) {
      boolean clock = Arrays.stream(values).allMatch(value -> value >= 0 && value * tick < DAY);
      pattern =
          (clock ? "HH:mm" : "uuuu-MM-dd HH:mm")
              + (times.stream().anyMatch(time -> time.getSecond() > 0) ? ":ss" : "")
              + (times.stream().anyMatch(time -> time.get(ChronoField.MILLI_OF_SECOND) > 0)
                  ? ".SSS"
                  : "");
    } else if (times.stream().anyMatch(time -> time.getDayOfMonth() > 1)) {
      pattern = "uuuu-MM-dd";
    } else {
      pattern = times.stream().anyMatch(time -> time.getMonthValue() > 1) ? "uuuu-MM" : "uuuu";
    }
    return times.stream().map(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)::format).toList();
  }

  private LocalDateTime time(double value) {
    long millis = Math.round(value * tick * 1000);
    return LocalDateTime.ofEpochSecond(
        Math.floorDiv(millis, 1000), Math.floorMod(millis, 1000) * 1_000_000, ZoneOffset.UTC);
  }
}
