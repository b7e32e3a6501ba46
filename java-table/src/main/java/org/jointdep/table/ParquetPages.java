package org.jointdep.table;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.brotli.dec.BrotliInputStream;
import org.jointdep.InputException;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, read and unpacked as they are asked for. */
final class ParquetPages implements PageReader {
  /** Enough for a page's header, unless it holds the statistics of long text. */
  private static final int USUAL_HEADER = 1 << 10;

  private static final int LONGEST_HEADER = 1 << 24;

  /** Snappy and LZ4 cannot shrink a page by more than this factor. */
  private static final long MOST_GROWTH = 256;

  private final FileChannel file;
  private final ColumnMetaData chunk;
  private final ColumnDescriptor column;
  private final @Nullable DictionaryPage dictionary;
  private long position;

  ParquetPages(FileChannel file, ColumnMetaData chunk, ColumnDescriptor column) throws IOException {
    this.file = file;
    this.chunk = chunk;
    this.column = column;
    long start = chunk.getData_page_offset();
    if (chunk.getDictionary_page_offset() > 0) {
      start = Math.min(start, chunk.getDictionary_page_offset());
    }
    position = start;
    PageHeader header = header();
    if (header.getType() == PageType.DICTIONARY_PAGE) {
      byte[] values = unpack(body(header), 0, header.getUncompressed_page_size());
      int count = header.getDictionary_page_header().getNum_values();
      ParquetClaims.dictionary(stream(values), count, column);
      dictionary = new DictionaryPage(BytesInput.from(values), count, Encoding.PLAIN);
    } else {
      dictionary = null;
      position = start;
    }
  }

  ColumnReader reader() {
    return new ColumnReaderImpl(column, this, new PrimitiveConverter() {}, null);
  }

  /** Returns the dictionary of a column of text, or none. */
  List<String> words() throws IOException {
    List<String> words = new ArrayList<>();
    if (dictionary != null) {
      Dictionary entries = Encoding.PLAIN.initDictionary(column, dictionary);
      for (int id = 0; id <= entries.getMaxId(); id++) {
        words.add(entries.decodeToBinary(id).toStringUsingUTF8());
      }
    }
    return words;
  }

  private PageHeader header() throws IOException {
    for (int size = USUAL_HEADER; ; size *= 16) {
      int length = (int) Math.min(size, file.size() - position);
      ByteArrayInputStream in = new ByteArrayInputStream(ParquetGrid.bytes(file, position, length));
      try {
        PageHeader header = ParquetClaims.read(new PageHeader(), in);
        position += length - in.available();
        return header;
      } catch (IOException e) {
        if (length < size || size >= LONGEST_HEADER) {
          throw e;
        }
      }
    }
  }

  private byte[] body(PageHeader header) throws IOException {
    byte[] body = ParquetGrid.bytes(file, position, header.getCompressed_page_size());
    position += body.length;
    CRC32 sum = new CRC32();
    if (header.isSetCrc()) {
      sum.update(body);
    }
    if ((int) sum.getValue() != header.getCrc()
        || header.getUncompressed_page_size() > chunk.getTotal_uncompressed_size()) {
      throw new EOFException();
    }
    return body;
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    return dictionary;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        PageHeader header = header();
        byte[] body = body(header);
        int size = header.getUncompressed_page_size();
        if (header.isSetData_page_header() && header.getData_page_header().getNum_values() > 0) {
          return page(header.getData_page_header(), body, size);
        }
        if (header.isSetData_page_header_v2()
            && header.getData_page_header_v2().getNum_values() > 0) {
          return page(header.getData_page_header_v2(), body, size);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DataPage page(DataPageHeader header, byte[] body, int size) throws IOException {
    int count = header.getNum_values();
    ParquetClaims.require(count <= chunk.getNum_values());
    byte[] plain = unpack(body, 0, size);
    ByteBufferInputStream in = stream(plain);
    ParquetClaims.levels(in, header.getDefinition_level_encoding(), count, levelWidth());
    ParquetClaims.values(in, header.getEncoding(), count);
    // Levels that can only be 0 take no bytes, whatever encoding the page names for them.
    return new DataPageV1(
        BytesInput.from(plain),
        count,
        size,
        null,
        Encoding.RLE,
        levelWidth() == 0
            ? Encoding.RLE
            : Encoding.valueOf(header.getDefinition_level_encoding().name()),
        Encoding.valueOf(header.getEncoding().name()));
  }

  /** In the second version of a page, only the values are packed. */
  private DataPage page(DataPageHeaderV2 header, byte[] body, int size) throws IOException {
    int count = header.getNum_values();
    int repeats = header.getRepetition_levels_byte_length();
    int levels = repeats + header.getDefinition_levels_byte_length();
    ParquetClaims.require(
        count <= chunk.getNum_values()
            && repeats >= 0
            && levels >= repeats
            && levels <= body.length);
    byte[] defined = Arrays.copyOfRange(body, repeats, levels);
    byte[] values =
        header.isIs_compressed()
            ? unpack(body, levels, size - levels)
            : Arrays.copyOfRange(body, levels, body.length);
    ParquetClaims.runs(stream(defined), count, levelWidth());
    ParquetClaims.values(stream(values), header.getEncoding(), count);
    return DataPageV2.uncompressed(
        header.getNum_rows(),
        header.getNum_nulls(),
        count,
        BytesInput.empty(),
        BytesInput.from(defined),
        Encoding.valueOf(header.getEncoding().name()),
        BytesInput.from(values),
        null);
  }

  private int levelWidth() {
    return BytesUtils.getWidthFromMaxInt(column.getMaxDefinitionLevel());
  }

  private static ByteBufferInputStream stream(byte[] bytes) {
    return ByteBufferInputStream.wrap(ByteBuffer.wrap(bytes));
  }

  private byte[] unpack(byte[] body, int from, int size) throws IOException {
    if (size == 0) {
      return new byte[0];
    }
    InputStream in = new ByteArrayInputStream(body, from, body.length - from);
    byte[] plain =
        switch (chunk.getCodec()) {
          case UNCOMPRESSED -> Arrays.copyOfRange(body, from, body.length);
          case SNAPPY -> unpack(new SnappyDecompressor(), body, from, size);
          case ZSTD ->
              size > MOST_GROWTH * body.length
                  ? unpack(new ZstdInputStream(in), size)
                  : unpack(new ZstdDecompressor(), body, from, size);
          case LZ4_RAW -> unpack(new Lz4Decompressor(), body, from, size);
          // Hadoop puts the two sizes before a block, and fastparquet writes the block alone.
          case LZ4 -> unpack(new Lz4Decompressor(), body, from + hadoopFrame(body, from), size);
          case GZIP -> unpack(new GZIPInputStream(in, 1 << 14), size);
          case BROTLI -> unpack(new BrotliInputStream(in), size);
          case LZO ->
              throw new InputException(
                  "the Parquet file uses LZO compression; write it again with snappy, zstd or gzip");
        };
    if (plain.length != size) {
      throw new EOFException();
    }
    return plain;
  }

  private static int hadoopFrame(byte[] body, int from) {
    int rest = body.length - from - Long.BYTES;
    return rest > 0 && ByteBuffer.wrap(body).getInt(from + Integer.BYTES) == rest ? Long.BYTES : 0;
  }

  private static byte[] unpack(Decompressor codec, byte[] body, int from, int size)
      throws IOException {
    ParquetClaims.require(size > 0 && size <= MOST_GROWTH * body.length);
    ParquetClaims.requireRoom(size);
    byte[] plain = new byte[size];
    int length = codec.decompress(body, from, body.length - from, plain, 0, size);
    return length == size ? plain : new byte[0];
  }

  private static byte[] unpack(InputStream packed, int size) throws IOException {
    try (packed) {
      byte[] plain = packed.readNBytes((int) Math.min(size, ParquetClaims.room() + 1));
      ParquetClaims.requireRoom(plain.length);
      return plain;
    }
  }
}
