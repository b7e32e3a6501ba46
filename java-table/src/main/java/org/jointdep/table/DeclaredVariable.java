package org.jointdep.table;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What an SPSS, Stata or SAS file declares about one column. Its texts hold a character for each
 * byte, since a file may name its encoding after them.
 */
final class DeclaredVariable {
  /** How a value lies in a row. */
  enum Storage {
    SPSS_NUMBER,
    STATA_BYTE,
    STATA_INT,
    STATA_LONG,
    STATA_FLOAT,
    STATA_DOUBLE,
    /** The leading bytes of a double. */
    SAS_NUMBER,
    /** The leading bytes of an IBM System/360 number. */
    IBM_NUMBER,
    TEXT,
    /** SPSS's text of more than 255 bytes, in which every 256th byte is a filler. */
    SEGMENTS,
    /** Stata's key to a text that follows the rows. */
    REFERENCE
  }

  /** How a date is counted. */
  enum Clock {
    NONE(1, 0),
    SECONDS_FROM_1582(1, 141_428),
    SECONDS_FROM_1960(1, 3653),
    MILLISECONDS_FROM_1960(1000, 3653),
    DAYS_FROM_1960(1, 3653);

    private static final double DAY = 86_400;

    private final int perSecond;
    private final int daysTo1970;

    Clock(int perSecond, int daysTo1970) {
      this.perSecond = perSecond;
      this.daysTo1970 = daysTo1970;
    }

    double secondsFrom1970(double value) {
      return this == DAYS_FROM_1960
          ? (value - daysTo1970) * DAY
          : (value - daysTo1970 * DAY * perSecond) / perSecond;
    }
  }

  /** The least of Stata's missing values among integers of 4 bytes. */
  static final int STATA_MISSING = 2_147_483_621;

  /** Stands for a missing value with a tag, such as .a, and differs from NaN only in its bits. */
  private static final double TAGGED = Double.longBitsToDouble(0x7ff8_0000_0000_0001L);

  final int offset;
  int width;
  Storage storage;
  String name = "";
  String label = "";
  Clock clock = Clock.NONE;
  boolean nominal;

  /** The label of each value, which is a Double without a negative zero, or a String. */
  Map<Object, String> valueLabels = Map.of();

  final Set<String> missingTexts = new HashSet<>();
  double[] missingCodes = {};
  double missingFrom = Double.NaN;
  double missingTo = Double.NaN;

  DeclaredVariable(Storage storage, int offset, int width) {
    this.storage = storage;
    this.offset = offset;
    this.width = width;
  }

  boolean isText() {
    return storage == Storage.TEXT || storage == Storage.SEGMENTS || storage == Storage.REFERENCE;
  }

  /** Returns whether the file gives a reason for a gap: a declared code or a tag. */
  boolean isDeclaredMissing(double value) {
    for (double code : missingCodes) {
      if (value == code) {
        return true;
      }
    }
    return (value >= missingFrom && value <= missingTo)
        || Double.doubleToRawLongBits(value) == Double.doubleToRawLongBits(TAGGED);
  }

  /** Returns the number in a row, or NaN for the format's own missing values. */
  double number(ByteBuffer row) {
    return switch (storage) {
      case SPSS_NUMBER -> {
        double value = row.getDouble(offset);
        yield value == -Double.MAX_VALUE ? Double.NaN : value;
      }
      case STATA_BYTE -> below(101, row.get(offset));
      case STATA_INT -> below(32_741, row.getShort(offset));
      case STATA_LONG -> below(STATA_MISSING, row.getInt(offset));
      case STATA_FLOAT -> below(0x1p127, asTyped(row.getFloat(offset)));
      case STATA_DOUBLE -> below(0x1p1023, row.getDouble(offset));
      case SAS_NUMBER -> ofSas(leadingBits(row));
      case IBM_NUMBER -> ofIbm(leadingBits(row));
      case TEXT, SEGMENTS, REFERENCE -> Double.NaN;
    };
  }

  /** Stata keeps the top of each type for the plain missing value and then .a to .z. */
  private static double below(double missing, double value) {
    return value < missing ? value : value > missing ? TAGGED : Double.NaN;
  }

  /** A float cannot hold a code such as −99.9, which the user must still be able to name. */
  private static double asTyped(float value) {
    double typed = Math.rint(value * 1e3) / 1e3;
    return (float) typed == value && Math.abs(value) < 1e6 ? typed : value;
  }

  private long leadingBits(ByteBuffer row) {
    return width == Long.BYTES
        ? row.getLong(offset)
        : ByteCursor.unsigned(row, offset, width) << (8 * (Long.BYTES - width));
  }

  /** A NaN's third byte is the complement of its tag, and both 1 and a dot mean none. */
  private static double ofSas(long bits) {
    double value = Double.longBitsToDouble(bits);
    if (!Double.isNaN(value)) {
      return value;
    }
    long tag = (~bits >>> 40) & 0xff;
    return tag == 1 || tag == '.' || tag > '_' ? Double.NaN : TAGGED;
  }

  /** A sign, a power of 16 and a fraction of 56 bits. A tag has no fraction. */
  private static double ofIbm(long bits) {
    int first = (int) (bits >>> 56);
    long fraction = bits & ((1L << 56) - 1);
    if (fraction == 0 && (first == '.' || first == '_' || (first >= 'A' && first <= 'Z'))) {
      return first == '.' ? Double.NaN : TAGGED;
    }
    double size = Math.scalb((double) fraction, 4 * ((first & 0x7f) - 64) - 56);
    return bits < 0 ? -size : size;
  }
}
