package org.jointdep.table;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesReader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jointdep.InputException;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.protocol.TProtocolUtil;
import shaded.parquet.org.apache.thrift.transport.TIOStreamTransport;

/**
 * Holds the lengths that a Parquet file claims to the bytes that it has. Apache Parquet's decoders
 * allocate whatever is claimed, so each claim is checked before they see it.
 */
final class ParquetClaims {
  /** Writers fill the last run or block of a page with this many values at most. */
  private static final int PADDING = 1 << 15;

  private static final int DEEPEST = 64;

  static {
    TProtocolUtil.setMaxSkipDepth(DEEPEST);
  }

  private ParquetClaims() {}

  static void require(boolean holds) throws EOFException {
    if (!holds) {
      throw new EOFException();
    }
  }

  /** Refuses a page that is too large to unpack, whether or not it is sound. */
  static void requireRoom(long bytes) {
    if (bytes > room()) {
      throw new InputException(
          "a page of the Parquet file is damaged, or needs more memory than Java has;"
              + " write smaller pages, or raise -Xmx in JAVA_OPTS");
    }
  }

  static long room() {
    return Runtime.getRuntime().maxMemory() / 4;
  }

  /** Reads a footer or a page's header, in which no text or list can outnumber the bytes. */
  static <T extends TBase<?, ?>> T read(T structure, ByteArrayInputStream in) throws IOException {
    try {
      int most = in.available();
      structure.read(new TCompactProtocol(new TIOStreamTransport(in), most, most));
      return structure;
    } catch (TException e) {
      throw new IOException(e);
    }
  }

  static void dictionary(ByteBufferInputStream in, int count, ColumnDescriptor column)
      throws IOException {
    PrimitiveTypeName type = column.getPrimitiveType().getPrimitiveTypeName();
    long least =
        type == PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY
            ? Math.max(1, column.getPrimitiveType().getTypeLength())
            : Integer.BYTES;
    require(count >= 0 && count * least <= in.available());
    for (int k = 0; type == PrimitiveTypeName.BINARY && k < count; k++) {
      sized(in);
    }
  }

  /** Checks and passes the definition levels with which a page of the first version starts. */
  static void levels(ByteBufferInputStream in, Encoding encoding, int count, int width)
      throws IOException {
    if (width > 0 && encoding == Encoding.RLE) {
      runs(sized(in), count, width);
    } else if (width > 0) {
      require(encoding == Encoding.BIT_PACKED);
      in.skipFully(((long) count * width + 7) / 8);
    }
  }

  /** Plain values and split streams need no check, since their decoders only take slices. */
  static void values(ByteBufferInputStream in, Encoding encoding, int count) throws IOException {
    int bytes = in.available();
    if (bytes == 0) {
      return;
    }
    switch (encoding) {
      case PLAIN_DICTIONARY, RLE_DICTIONARY -> runs(in, count, in.read());
      case RLE -> runs(sized(in), count, 1);
      case DELTA_BINARY_PACKED -> deltaHeader(in, count);
      case DELTA_LENGTH_BYTE_ARRAY -> lengths(in, count, bytes);
      case DELTA_BYTE_ARRAY -> {
        lengths(in, count, bytes);
        lengths(in, count, bytes);
      }
      default -> {}
    }
  }

  /** Walks the runs of repeated and of bit-packed values, of which the last may be cut short. */
  static void runs(ByteBufferInputStream in, int count, int width) throws IOException {
    for (long left = count; left > 0 && in.available() > 0; ) {
      int header = BytesUtils.readUnsignedVarInt(in);
      boolean packed = (header & 1) == 1;
      long values = (packed ? 8L : 1L) * (header >>> 1);
      if (packed) {
        require(values <= left + PADDING && (values - PADDING) * width <= 8L * in.available());
        requireRoom(Integer.BYTES * values);
      }
      in.skipFully(Math.min(in.available(), packed ? values * width / 8 : (width + 7) / 8));
      left -= values;
    }
  }

  /** Returns how many values follow in blocks of differences, each of two bytes at least. */
  private static int deltaHeader(ByteBufferInputStream in, int count) throws IOException {
    in.mark(in.available());
    int block = BytesUtils.readUnsignedVarInt(in);
    int parts = BytesUtils.readUnsignedVarInt(in);
    int total = BytesUtils.readUnsignedVarInt(in);
    require(parts > 0 && block >= parts && block <= PADDING && total >= 0 && total <= count);
    require((total - 1L) / block * (1 + parts) <= in.available());
    requireRoom((long) Long.BYTES * total);
    in.reset();
    return total;
  }

  private static void lengths(ByteBufferInputStream in, int count, int most) throws IOException {
    int total = deltaHeader(in, count);
    DeltaBinaryPackingValuesReader lengths = new DeltaBinaryPackingValuesReader();
    lengths.initFromPage(count, in);
    for (int k = 0; k < total; k++) {
      int length = lengths.readInteger();
      require(length >= 0 && length <= most);
    }
  }

  /** Takes the bytes that follow their own length. */
  private static ByteBufferInputStream sized(ByteBufferInputStream in) throws IOException {
    int length = BytesUtils.readIntLittleEndian(in);
    require(length >= 0 && length <= in.available());
    return in.sliceStream(length);
  }
}
