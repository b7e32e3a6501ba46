package org.jointdep.table;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet file as rows, decoded by Apache Parquet one page of each column at a time. Its own file
 * reader needs Hadoop, so the footer and the pages are found here.
 */
final class ParquetGrid implements Grid {
  private static final int TRAILER = 8;
  private static final int DEEPEST = 100;

  private final Source source;
  private final FileChannel file;
  private final FileMetaData footer;
  private final List<ParquetField> fields = new ArrayList<>();
  private final List<String> lists = new ArrayList<>();
  private final Map<String, List<String>> ordered = new HashMap<>();
  private final Set<String> index;
  private IntPredicate wanted = position -> true;
  private int leaves;

  private ParquetGrid(Source source, FileChannel file) throws IOException {
    this.source = source;
    this.file = file;
    ByteBuffer trailer = ByteBuffer.wrap(bytes(file, file.size() - TRAILER, TRAILER));
    int length = trailer.order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (!StandardCharsets.ISO_8859_1.decode(trailer).toString().equals("PAR1")) {
      throw new EOFException();
    }
    footer =
        ParquetClaims.read(
            new FileMetaData(),
            new ByteArrayInputStream(bytes(file, file.size() - TRAILER - length, length)));
    Iterator<SchemaElement> schema = footer.getSchema().iterator();
    addFields(schema, schema.next().getNum_children(), "", 0, false, 0);
    PandasSchema pandas = PandasSchema.of(property("pandas"));
    index = pandas.index();
    pandas.ordered().forEach(name -> ordered.put(name, List.of()));
    ordered.putAll(ArrowSchema.orderedFields(property("ARROW:schema")));
  }

  private String property(String key) {
    for (KeyValue property :
        footer.isSetKey_value_metadata() ? footer.getKey_value_metadata() : List.<KeyValue>of()) {
      if (property.getKey().equals(key) && property.isSetValue()) {
        return property.getValue();
      }
    }
    return "";
  }

  static Grid open(Source source) throws IOException {
    FileChannel file = FileChannel.open(source.asFile());
    try {
      return new ParquetGrid(source, file);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw damaged(e);
    }
  }

  /** The library signals a bad file with exceptions of many kinds. */
  private static InputException damaged(Exception cause) {
    return cause instanceof InputException refusal
        ? refusal
        : new InputException("the Parquet file is damaged or cut short");
  }

  static byte[] bytes(FileChannel file, long from, int length) throws IOException {
    if (from < 0 || length < 0 || from + length > file.size()) {
      throw new EOFException();
    }
    ParquetClaims.requireRoom(length);
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, from + buffer.position()) < 0) {
        throw new EOFException();
      }
    }
    return buffer.array();
  }

  /** The fields of a struct become columns named a.b, and lists and maps are left out. */
  private void addFields(
      Iterator<SchemaElement> schema,
      int count,
      String parent,
      int optional,
      boolean repeated,
      int depth)
      throws IOException {
    if (depth > DEEPEST) {
      throw new EOFException();
    }
    for (int k = 0; k < count; k++) {
      SchemaElement element = schema.next();
      String name = parent + Wording.tidy(element.getName());
      boolean repeats = element.getRepetition_type() == FieldRepetitionType.REPEATED;
      int defined =
          optional + (element.getRepetition_type() == FieldRepetitionType.REQUIRED ? 0 : 1);
      if (repeats && !repeated) {
        lists.add(parent.isEmpty() ? name : parent.substring(0, parent.length() - 1));
      }
      if (element.getNum_children() > 0 || !element.isSetType()) {
        addFields(
            schema, element.getNum_children(), name + ".", defined, repeated || repeats, depth + 1);
      } else if (repeated || repeats) {
        leaves++;
      } else {
        fields.add(new ParquetField(name, leaves++, element, defined));
      }
    }
  }

  @Override
  public Layout layout(ReadOptions options, Consumer<String> notes) {
    if (options.skip() > 0 || Boolean.FALSE.equals(options.header())) {
      throw new InputException(
          "--skip and --no-header are for text and workbooks, and this is Parquet");
    }
    if (!lists.isEmpty()) {
      notes.accept("Skipped the lists in " + Wording.columns(lists) + ".");
    }
    return Layout.named(fields.stream().map(ParquetField::name).toList(), notes).withIndex(index);
  }

  @Override
  public void readOnly(IntPredicate positions) {
    wanted = positions;
  }

  @Override
  public List<String> categories(int position) {
    ParquetField field = fields.get(position);
    List<String> listed = ordered.get(field.name());
    if (listed == null || !field.isText()) {
      return List.of();
    }
    // These two store the categories as the dictionary. Others store it as values come.
    String writer = String.valueOf(footer.getCreated_by());
    if (!listed.isEmpty()
        || !(writer.startsWith("parquet-cpp") || writer.startsWith("fastparquet"))) {
      return listed;
    }
    try {
      List<String> first = List.of();
      for (RowGroup group : footer.getRow_groups()) {
        List<String> words = group.getNum_rows() == 0 ? first : pages(field, group).words();
        if (first.isEmpty()) {
          first = words;
        } else if (!words.isEmpty() && !words.equals(first)) {
          return List.of();
        }
      }
      return first;
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private ParquetPages pages(ParquetField field, RowGroup group) throws IOException {
    ColumnMetaData chunk = group.getColumns().get(field.leaf()).getMeta_data();
    if (chunk == null) {
      throw new InputException("column " + Wording.quote(field.name()) + " is encrypted");
    }
    if (chunk.getNum_values() != group.getNum_rows()) {
      throw new EOFException();
    }
    return new ParquetPages(file, chunk, field.descriptor());
  }

  @Override
  public Rows body(Layout layout) {
    return open(1);
  }

  @Override
  public Rows open(long line) {
    return new Pass();
  }

  @Override
  public List<Row> sample() {
    return List.of();
  }

  @Override
  public char separator() {
    return NO_SEPARATOR;
  }

  @Override
  public List<String> notes() {
    List<String> lost = new ArrayList<>();
    for (int j = 0; j < fields.size(); j++) {
      if (wanted.test(j) && ordered.containsKey(fields.get(j).name()) && categories(j).isEmpty()) {
        lost.add(fields.get(j).name());
      }
    }
    return lost.isEmpty()
        ? List.of()
        : List.of(
            "The file calls the categories of "
                + Wording.columns(lost)
                + " ordered but does not keep their order, so their values decide;"
                + " --levels gives another order.");
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private final class Pass implements Rows {
    private final Iterator<RowGroup> groups = footer.getRow_groups().iterator();
    private final @Nullable ColumnReader[] readers = new ColumnReader[fields.size()];
    private final Row row = new Row();
    private long left;
    private long line;

    @Override
    public @Nullable Row next() {
      try {
        while (left <= 0) {
          if (!groups.hasNext()) {
            return null;
          }
          begin(groups.next());
        }
        left--;
        row.begin(++line);
        for (int j = 0; j < readers.length; j++) {
          ColumnReader reader = readers[j];
          if (reader == null) {
            row.add("");
          } else {
            fields.get(j).add(reader, row);
            reader.consume();
          }
        }
      } catch (IOException | RuntimeException e) {
        throw damaged(e);
      }
      if (line % 4096 == 0) {
        source.report((double) line / Math.max(line, footer.getNum_rows()));
      }
      return row;
    }

    private void begin(RowGroup group) throws IOException {
      left = fields.isEmpty() ? 0 : group.getNum_rows();
      for (int j = 0; left > 0 && j < readers.length; j++) {
        readers[j] = wanted.test(j) ? pages(fields.get(j), group).reader() : null;
      }
    }

    @Override
    public void close() {}
  }
}
