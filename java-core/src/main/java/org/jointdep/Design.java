package org.jointdep;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jointdep.internal.describe.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The sampling design of a map or a test, in numbers.
 *
 * @param clusters the number of clusters; a table that is read in passes counts up to 65,536
 * @param effectiveRows with weights ω, (Σω)²/Σω²
 * @param lags with time, the greatest lag that was tried
 */
public record Design(OptionalInt clusters, OptionalDouble effectiveRows, OptionalInt lags) {
  /** That of independent rows. */
  public static final Design NONE =
      new Design(OptionalInt.empty(), OptionalDouble.empty(), OptionalInt.empty());

  @Nullable Fields describe() {
    return equals(NONE)
        ? null
        : new Fields()
            .integer("clusters", clusters.isPresent() ? clusters.getAsInt() : null)
            .number(
                "effective_rows", effectiveRows.isPresent() ? effectiveRows.getAsDouble() : null)
            .integer("lags", lags.isPresent() ? lags.getAsInt() : null);
  }
}
