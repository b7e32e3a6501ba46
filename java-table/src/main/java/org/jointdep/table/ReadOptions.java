package org.jointdep.table;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. A null leaves the matter to detection.
 *
 * @param sheet a worksheet's name, or its position from 1
 * @param separator the character between cells; a space stands for any run of blanks
 * @param decimal the decimal mark
 * @param dateOrder the order of the parts of a date such as 01/02/03
 * @param encoding the encoding of the text in any file but a workbook or Parquet
 * @param header whether the first row holds the column names
 * @param skip how many lines to ignore at the top
 * @param missingWords further spellings of a missing value
 */
public record ReadOptions(
    @Nullable String sheet,
    @Nullable Character separator,
    @Nullable Decimal decimal,
    @Nullable DateOrder dateOrder,
    @Nullable Charset encoding,
    @Nullable Boolean header,
    int skip,
    List<String> missingWords) {

  /** Leaves everything to detection. */
  public static final ReadOptions DETECT =
      new ReadOptions(null, null, null, null, null, null, 0, List.of());

  /** A decimal mark. The other of the two marks may then group thousands. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** The order of day, month and year. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }
}
