package org.jointdep.table;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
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
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.brotli.dec.BrotliInputStream;
import org.jointdep.InputException;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, read and unpacked as they are asked for. */
final class ParquetPages implements PageReader {
  /** Enough for a page's header, unless it holds the statistics of long text. */
  private static final int USUAL_HEADER = 1 << 10;

  private static final int LONGEST_HEADER = 1 << 24;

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
      if (count > 8L * values.length) {
        throw new EOFException();
      }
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
      InputStream in = new ByteArrayInputStream(ParquetGrid.bytes(file, position, length));
      try {
        PageHeader header = Util.readPageHeader(in);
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
    return new DataPageV1(
        BytesInput.from(unpack(body, 0, size)),
        header.getNum_values(),
        size,
        null,
        Encoding.valueOf(header.getRepetition_level_encoding().name()),
        Encoding.valueOf(header.getDefinition_level_encoding().name()),
        Encoding.valueOf(header.getEncoding().name()));
  }

  /** In the second version of a page, only the values are packed. */
  private DataPage page(DataPageHeaderV2 header, byte[] body, int size) throws IOException {
    int repeats = header.getRepetition_levels_byte_length();
    int levels = repeats + header.getDefinition_levels_byte_length();
    return DataPageV2.uncompressed(
        header.getNum_rows(),
        header.getNum_nulls(),
        header.getNum_values(),
        BytesInput.from(body, 0, repeats),
        BytesInput.from(body, repeats, levels - repeats),
        Encoding.valueOf(header.getEncoding().name()),
        header.isIs_compressed()
            ? BytesInput.from(unpack(body, levels, size - levels))
            : BytesInput.from(body, levels, body.length - levels),
        null);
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
          case ZSTD -> unpack(new ZstdDecompressor(), body, from, size);
          case LZ4_RAW -> unpack(new Lz4Decompressor(), body, from, size);
          case GZIP -> unpack(new GZIPInputStream(in, 1 << 14), size);
          case BROTLI -> unpack(new BrotliInputStream(in), size);
          case LZO, LZ4 ->
              throw new InputException(
                  "the Parquet file uses Hadoop's "
                      + chunk.getCodec()
                      + " compression; write it again with snappy, zstd or gzip");
        };
    if (plain.length != size) {
      throw new EOFException();
    }
    return plain;
  }

  private static byte[] unpack(Decompressor codec, byte[] body, int from, int size) {
    byte[] plain = new byte[size];
    int length = codec.decompress(body, from, body.length - from, plain, 0, size);
    return length == size ? plain : new byte[0];
  }

  private static byte[] unpack(InputStream packed, int size) throws IOException {
    try (packed) {
      return packed.readNBytes(size);
    }
  }
}
