package org.jointdep.internal.facade;

import java.util.Arrays;
import java.util.List;
import org.jointdep.ColumnKind;
import org.jointdep.Data;
import org.jointdep.InputException;

/** Reads a call's table: its columns, each with its values, labels and declared kind. */
final class Tables {
  private Tables() {}

  static Data read(Arguments in) {
    Data data = in.has("x") ? matrix(in) : columns(in);
    data = in.has("columns") ? data.withNames(in.strings("columns")) : data;
    data = in.has("chosen") && in.flag("chosen") ? data.asChosen() : data;
    return in.has("time_series") && in.flag("time_series") ? data.asTimeSeries() : data;
  }

  private static Data matrix(Arguments in) {
    return Data.ofColumnMajor(in.numbers("x"), in.integer("n"), in.integer("d"));
  }

  private static Data columns(Arguments in) {
    Data.Builder builder = Data.builder();
    for (String word : in.strings("kinds")) {
      ColumnKind kind = Arguments.choice("A column's kind", word, ColumnKind.values());
      double[] values = in.numbers("values");
      if (kind.labelled()) {
        int[] codes = Arrays.stream(values).mapToInt(Tables::code).toArray();
        builder.add("", kind, codes, List.of(in.strings("labels")));
      } else {
        builder.add("", kind, values);
      }
    }
    return builder.build();
  }

  private static int code(double value) {
    if (!Double.isNaN(value) && (value < 0 || value != (int) value)) {
      throw new InputException("A label's code must be a whole number from 0, not " + value + ".");
    }
    return Double.isNaN(value) ? -1 : (int) value;
  }
}
