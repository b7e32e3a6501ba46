package org.jointdep.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;

/** One column of a Parquet file, and how its stored values become cells without changing order. */
final class ParquetField {
  /** What the stored values stand for. */
  private enum Meaning {
    PLAIN,
    TIME,
    UNSIGNED,
    DECIMAL,
    HALF,
    INTERVAL
  }

  private static final long EXACT = 999_999_999_999_999L;
  private static final long JULIAN_1970 = 2_440_588;
  private static final long DAY_NANOS = 86_400_000_000_000L;

  /** Longer text is no category, and is cut so that it cannot overfill a row. */
  private static final int LONGEST_TEXT = 1000;

  private final String name;
  private final int leaf;
  private final Type type;
  private final Meaning meaning;
  private final int scale;
  private final ColumnDescriptor descriptor;

  /**
   * @param leaf its position among the file's columns, lists included
   * @param defined the definition level of a value that is not null
   */
  ParquetField(String name, int leaf, SchemaElement element, int defined) {
    this.name = name;
    this.leaf = leaf;
    type = element.getType();
    LogicalType logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
    meaning = meaning(logical, String.valueOf(element.getConverted_type()));
    scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : element.getScale();
    PrimitiveTypeName stored =
        type == Type.BYTE_ARRAY ? PrimitiveTypeName.BINARY : PrimitiveTypeName.valueOf(type.name());
    descriptor =
        new ColumnDescriptor(
            new String[] {name},
            new PrimitiveType(Repetition.OPTIONAL, stored, element.getType_length(), name),
            0,
            defined);
  }

  /** Older writers give only a converted type. */
  private static Meaning meaning(LogicalType logical, String converted) {
    if (logical.isSetDECIMAL() || converted.equals("DECIMAL")) {
      return Meaning.DECIMAL;
    }
    if (logical.isSetDATE()
        || logical.isSetTIME()
        || logical.isSetTIMESTAMP()
        || converted.equals("DATE")
        || converted.startsWith("TIME")) {
      return Meaning.TIME;
    }
    if ((logical.isSetINTEGER() && !logical.getINTEGER().isIsSigned())
        || converted.startsWith("UINT")) {
      return Meaning.UNSIGNED;
    }
    if (converted.equals("INTERVAL")) {
      return Meaning.INTERVAL;
    }
    return logical.isSetFLOAT16() ? Meaning.HALF : Meaning.PLAIN;
  }

  String name() {
    return name;
  }

  int leaf() {
    return leaf;
  }

  ColumnDescriptor descriptor() {
    return descriptor;
  }

  boolean isText() {
    return type == Type.BYTE_ARRAY && meaning == Meaning.PLAIN;
  }

  /** Adds the reader's current value to a row. */
  void add(ColumnReader reader, Row row) throws IOException {
    if (reader.getCurrentDefinitionLevel() < descriptor.getMaxDefinitionLevel()) {
      row.add("");
      return;
    }
    switch (type) {
      case BOOLEAN -> row.add(Boolean.toString(reader.getBoolean()));
      case INT32 -> {
        int value = reader.getInteger();
        addWhole(meaning == Meaning.UNSIGNED ? Integer.toUnsignedLong(value) : value, row);
      }
      case INT64 -> addWhole(reader.getLong(), row);
      case FLOAT -> addReal(asWritten(reader.getFloat()), row);
      case DOUBLE -> addReal(reader.getDouble(), row);
      case INT96 -> {
        ByteBuffer bytes = littleEndian(reader.getBinary());
        addNanos(bytes.getInt(8) - JULIAN_1970, bytes.getLong(0), Row.TIME, row);
      }
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> addBytes(reader.getBinary(), row);
    }
  }

  private void addWhole(long value, Row row) {
    int time = meaning == Meaning.TIME ? Row.TIME : 0;
    if (meaning == Meaning.DECIMAL) {
      addDecimal(BigDecimal.valueOf(value, scale), row);
    } else if (meaning == Meaning.UNSIGNED && value < 0) {
      row.add(Long.toUnsignedString(value), Row.STORED);
    } else if (value >= -EXACT && value <= EXACT) {
      row.add((double) value, time);
    } else {
      row.add(Long.toString(value), Row.STORED | time);
    }
  }

  private static void addDecimal(BigDecimal value, Row row) {
    row.add(value.toString(), Row.STORED);
  }

  private static void addReal(double value, Row row) {
    if (Double.isFinite(value)) {
      row.add(value, 0);
    } else {
      row.add(Double.toString(value));
    }
  }

  /** Gives −99.9 for the float nearest to it, so that a missing code is recognised. */
  private static double asWritten(float value) {
    double rounded = Math.rint(value * 1000.0) / 1000;
    return (float) rounded == value ? rounded : value;
  }

  private static void addNanos(long days, long nanos, int flags, Row row) {
    BigInteger all = BigInteger.valueOf(days).multiply(BigInteger.valueOf(DAY_NANOS));
    row.add(all.add(BigInteger.valueOf(nanos)).toString(), Row.STORED | flags);
  }

  private void addBytes(Binary value, Row row) throws IOException {
    switch (meaning) {
      case DECIMAL -> {
        ParquetClaims.require(value.length() <= LONGEST_TEXT);
        addDecimal(new BigDecimal(new BigInteger(value.getBytes()), scale), row);
      }
      case HALF -> addReal(half(littleEndian(value).getShort(0)), row);
      case INTERVAL -> {
        // Months, days and milliseconds; SQL engines compare a month as 30 days.
        ByteBuffer parts = littleEndian(value);
        long nanos = 1_000_000 * Integer.toUnsignedLong(parts.getInt(8));
        addNanos(30L * parts.getInt(0) + parts.getInt(4), nanos, 0, row);
      }
      default -> {
        Binary start = value.length() > LONGEST_TEXT ? value.slice(0, LONGEST_TEXT) : value;
        String text =
            isText()
                ? start.toStringUsingUTF8()
                : "0x" + HexFormat.of().formatHex(start.getBytes());
        row.add(value.length() > LONGEST_TEXT ? text + " " + value.hashCode() : text);
      }
    }
  }

  private static ByteBuffer littleEndian(Binary value) {
    return ByteBuffer.wrap(value.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 31
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb(exponent == 0 ? 2.0 * fraction : 1024.0 + fraction, exponent - 25);
    return bits < 0 ? -size : size;
  }
}
