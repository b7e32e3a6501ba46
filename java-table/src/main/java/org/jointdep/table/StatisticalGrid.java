package org.jointdep.table;

import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.CellReader.Kind;
import org.jointdep.table.ColumnSurvey.Content;
import org.jointdep.table.DeclaredVariable.Clock;
import org.jspecify.annotations.Nullable;

/**
 * An SPSS, Stata or SAS file as rows. Declared gaps are empty cells and dates are seconds since
 * 1970. Codes stay numbers until the first pass has shown whether their labels cover them.
 */
final class StatisticalGrid implements Grid {
  /** Longer text is no category, and is cut so that it cannot overfill a row. */
  private static final int LONGEST_TEXT = 1000;

  private final FileKind kind;
  private final Source source;
  private final FileChannel file;
  private final Codebook book;
  private final LabelDecoder decoder;
  private final Set<String> missingWords;
  private final CellReader cells;
  private final List<Cells> columns = new ArrayList<>();

  /** For each set of value labels, the values that the user calls missing, by code or by label. */
  private final IdentityHashMap<Map<Object, String>, Set<Object>> refused = new IdentityHashMap<>();

  private List<String> names = List.of();
  private boolean surveyed;

  private StatisticalGrid(FileKind kind, Source source, FileChannel file, ReadOptions options)
      throws IOException {
    this.kind = kind;
    this.source = source;
    this.file = file;
    ByteCursor in = new ByteCursor(file);
    book =
        switch (kind) {
          case SPSS -> new SpssFile(in);
          case STATA -> new StataFile(in);
          case SAS -> new SasFile(in);
          default -> new SasTransportFile(in);
        };
    ByteCursor.require(!book.variables.isEmpty(), "its header, or has no columns");
    decoder = new LabelDecoder(options.encoding(), book.encodings);
    missingWords = options.missingWords().stream().map(Wording::key).collect(Collectors.toSet());
    cells = new CellReader(options);
    book.variables.forEach(variable -> columns.add(new Cells(variable)));
  }

  static Grid open(FileKind kind, Source source, ReadOptions options) throws IOException {
    FileChannel file = FileChannel.open(source.asFile());
    try {
      return new StatisticalGrid(kind, source, file, options);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw refusal(kind, e);
    }
  }

  /** The buffers check every offset that comes from the file, and throw if it lies outside. */
  private static InputException refusal(FileKind kind, Exception cause) throws IOException {
    if (cause instanceof ByteCursor.Fault) {
      return new InputException("the " + kind.title() + " file " + cause.getMessage());
    } else if (cause instanceof IndexOutOfBoundsException
        || cause instanceof BufferUnderflowException
        || cause instanceof BufferOverflowException) {
      return new InputException("the " + kind.title() + " file is damaged or encrypted");
    } else if (cause instanceof IOException failure) {
      throw failure;
    }
    throw (RuntimeException) cause;
  }

  private String shown(String raw) {
    return Wording.tidy(decoder.decode(raw));
  }

  private Set<Object> refusedOf(Map<Object, String> labels) {
    Set<Object> values = new HashSet<>();
    if (!missingWords.isEmpty()) {
      labels.forEach(
          (value, label) -> {
            String code =
                value instanceof Double number ? Wording.number(number) : shown((String) value);
            if (missingWords.contains(Wording.key(shown(label)))
                || missingWords.contains(Wording.key(code))) {
              values.add(value);
            }
          });
    }
    return values;
  }

  @Override
  public Layout layout(ReadOptions options, Consumer<String> notes) {
    if (options.skip() > 0 || Boolean.FALSE.equals(options.header())) {
      throw new InputException(
          "--skip and --no-header are for text and workbooks, and this is " + kind.title());
    }
    Layout layout = Layout.named(book.variables.stream().map(v -> shown(v.name)).toList(), notes);
    names = layout.names();
    return layout;
  }

  @Override
  public void readOnly(IntPredicate positions) {
    for (int j = 0; j < columns.size(); j++) {
      columns.get(j).wanted = positions.test(j);
    }
  }

  @Override
  public String label(int position) {
    return shown(book.variables.get(position).label);
  }

  @Override
  public int weight() {
    return book.variables.indexOf(book.weight);
  }

  @Override
  public List<String> valueLabels(int position) {
    Cells column = columns.get(position);
    return column.tally.kind().labelled() ? column.tally.labels(decoder::decode) : List.of();
  }

  @Override
  public ColumnLoader loader(ColumnSurvey survey, Conventions conventions, Consumer<String> notes) {
    Cells column = columns.get(survey.position());
    List<String> labels = valueLabels(survey.position());
    return labels.isEmpty()
            || survey.content() != Content.NUMBERS
            || conventions.use() == Selection.Use.NUMBERS
        ? survey.loader(conventions, notes)
        : column.tally.loader(survey, labels);
  }

  @Override
  public List<String> declarations(List<ColumnLoader> used, Selection.Use use) {
    Map<Reading, List<String>> read = new EnumMap<>(Reading.class);
    List<String> withGaps = new ArrayList<>();
    long gaps = 0;
    for (ColumnLoader loader : used) {
      Cells column = columns.get(loader.survey.position());
      String name = names.get(loader.survey.position());
      read.computeIfAbsent(column.reading(), key -> new ArrayList<>()).add(name);
      if (column.declaredGaps > 0) {
        withGaps.add(name);
        gaps += column.declaredGaps;
      }
    }
    List<String> notes = new ArrayList<>(book.notes);
    if (gaps > 0) {
      notes.add(
          "The file marks %s of %s as missing."
              .formatted(Wording.count(gaps, "value"), Wording.columns(withGaps)));
    }
    for (Reading reading : read.keySet()) {
      if (reading != Reading.PLAIN && use != Selection.Use.NUMBERS) {
        notes.add("Read " + Wording.columns(read.get(reading)) + reading.words);
      }
    }
    notes.addAll(decoder.notes());
    return notes;
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public Rows body(Layout layout) throws IOException {
    return open(1);
  }

  @Override
  public Rows open(long line) throws IOException {
    try {
      return new Pass();
    } catch (IOException | RuntimeException e) {
      throw refusal(kind, e);
    }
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
  public void close() throws IOException {
    file.close();
  }

  /** What the user is told about the reading of some columns. */
  private enum Reading {
    PLAIN(""),
    ORDERED(" in the order of the labelled codes; name any that has no order in --unordered."),
    NOMINAL(" as nominal categories, as the file declares; --levels gives one an order."),
    UNLABELLED(
        " as numbers, since few values have labels, though the file says nominal; name any that"
            + " holds categories in --unordered."),
    PARTLY_LABELLED(
        " as numbers, since only some values have labels; if a label means missing, name it in"
            + " --na.");

    private final String words;

    Reading(String words) {
      this.words = words;
    }
  }

  /** Turns the stored values of one variable into cells, and watches them in the first pass. */
  private final class Cells {
    private final DeclaredVariable variable;
    private final CodeTally tally;
    private final boolean coded;
    private final Set<Object> refusedValues;
    private boolean wanted = true;
    private long declaredGaps;

    Cells(DeclaredVariable variable) {
      this.variable = variable;
      tally = new CodeTally(variable);
      coded =
          !variable.isText()
              && variable.clock == Clock.NONE
              && (variable.nominal || !variable.valueLabels.isEmpty());
      refusedValues =
          refused.computeIfAbsent(variable.valueLabels, StatisticalGrid.this::refusedOf);
    }

    void addNumber(ByteBuffer stored, Row row) {
      double value = variable.number(stored);
      if (variable.isDeclaredMissing(value)) {
        addDeclaredGap(row);
        return;
      }
      value += 0.0;
      if (Double.isNaN(value) || (!refusedValues.isEmpty() && refusedValues.contains(value))) {
        row.add("");
        return;
      }
      boolean time = variable.clock != Clock.NONE;
      value = time ? variable.clock.secondsFrom1970(value) : value;
      if (Double.isFinite(value)) {
        row.add(value, time ? Row.TIME : 0);
      } else {
        row.add(Double.toString(value));
      }
      if (coded
          && !surveyed
          && (missingWords.isEmpty() || cells.read(row, row.size() - 1) != Kind.MISSING)) {
        tally.add(value);
      }
    }

    void addText(ByteBuffer stored, Row row) throws IOException {
      String raw = book.text(variable, stored);
      if (variable.missingTexts.contains(raw)) {
        addDeclaredGap(row);
        return;
      }
      String label = variable.valueLabels.getOrDefault(raw, "");
      String text = decoder.decode(label.isEmpty() ? raw : label);
      if (!refusedValues.isEmpty() && refusedValues.contains(raw)) {
        row.add("");
      } else if (text.length() > LONGEST_TEXT) {
        row.add(text.substring(0, LONGEST_TEXT) + " " + text.hashCode());
      } else {
        row.add(text);
      }
    }

    private void addDeclaredGap(Row row) {
      declaredGaps += surveyed ? 0 : 1;
      row.add("");
    }

    Reading reading() {
      if (!coded || tally.size() <= 2) {
        return Reading.PLAIN;
      } else if (tally.kind().labelled()) {
        return tally.kind() == ColumnKind.ORDERED ? Reading.ORDERED : Reading.NOMINAL;
      } else if (variable.nominal) {
        return Reading.UNLABELLED;
      }
      // Labels of missing values alone are nothing to remark on.
      return variable.valueLabels.keySet().stream().limit(100).allMatch(this::isGap)
          ? Reading.PLAIN
          : Reading.PARTLY_LABELLED;
    }

    private boolean isGap(Object value) {
      return refusedValues.contains(value)
          || (value instanceof Double code && variable.isDeclaredMissing(code));
    }
  }

  private final class Pass implements Rows {
    private final ByteCursor cursor = book.in.at(0);
    private final Codebook.Records records;
    private final ByteBuffer stored = ByteBuffer.allocate(book.rowBytes).order(cursor.order());
    private final Row row = new Row();
    private long line;

    Pass() throws IOException {
      records = book.open(cursor);
    }

    @Override
    public @Nullable Row next() throws IOException {
      try {
        if (!records.next(stored.array())) {
          surveyed = true;
          return null;
        }
        row.begin(++line);
        for (Cells column : columns) {
          if (!column.wanted) {
            row.add("");
          } else if (column.variable.isText()) {
            column.addText(stored, row);
          } else {
            column.addNumber(stored, row);
          }
        }
      } catch (IOException | RuntimeException e) {
        throw refusal(kind, e);
      }
      if (line % 1024 == 0) {
        source.report((double) cursor.position() / cursor.size());
      }
      return row;
    }

    @Override
    public void close() throws IOException {
      records.close();
    }
  }
}
