package org.jointdep.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.jointdep.table.ByteCursor.require;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jointdep.table.DeclaredVariable.Clock;
import org.jointdep.table.DeclaredVariable.Storage;
import org.jspecify.annotations.Nullable;

/**
 * An SPSS system file, sav or zsav, as the appendix "System File Format" of the PSPP Developers
 * Guide describes it. A row is a series of slots of 8 bytes.
 */
final class SpssFile extends Codebook {
  static final int SLOT = 8;

  private static final String DICTIONARY = "its dictionary";
  private static final int SEGMENT = 255;
  private static final int USED_OF_SEGMENT = 252;

  /** DATE, DATETIME, ADATE, JDATE, MOYR, QYR, WKYR, EDATE, SDATE and YMDHMS. */
  private static final Set<Integer> DATE_FORMATS = Set.of(20, 22, 23, 24, 28, 29, 30, 38, 39, 41);

  // The subtypes of the extension records that matter here.
  private static final int MACHINE = 3;
  private static final int DISPLAY = 11;
  private static final int LONG_NAMES = 13;
  private static final int LONG_WIDTHS = 14;
  private static final int ENCODING = 20;
  private static final int LONG_LABELS = 21;
  private static final int LONG_MISSING = 22;
  private static final Set<Integer> USED =
      Set.of(MACHINE, DISPLAY, LONG_NAMES, LONG_WIDTHS, ENCODING, LONG_LABELS, LONG_MISSING);

  /** The variable that starts in each slot. */
  private final List<@Nullable DeclaredVariable> slots = new ArrayList<>();

  private final Map<Integer, List<ByteBuffer>> extensions = new HashMap<>();
  private final int compression;
  private final double bias;
  private final long rows;
  private final long start;

  SpssFile(ByteCursor in) throws IOException {
    super(in);
    boolean zipped = in.raw(4).equals("$FL3");
    in.seek(64);
    int layout = in.int32();
    in.order(layout == 2 || layout == 3 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    in.seek(64);
    ByteBuffer header = in.piece(112);
    compression = header.getInt(8);
    rows = header.getInt(16);
    bias = header.getDouble(20);
    require(header.getInt(0) == 2 || header.getInt(0) == 3, "its header");
    require(zipped ? compression == 2 : compression == 0 || compression == 1, "its header");
    require(rows >= -1 && (compression == 0 || (bias >= 0 && bias <= 251)), "its header");
    readDictionary();
    start = in.position();
    int weightSlot = header.getInt(12);
    weight = weightSlot == 0 ? null : inSlot(weightSlot);
    applyExtensions();
    if (!zipped) {
      // Compression leaves at least a byte of each slot.
      in.room(Math.max(rows, 0), compression == 0 ? rowBytes : slots.size());
    }
  }

  private void readDictionary() throws IOException {
    for (int type = in.int32(); type != 999; type = in.int32()) {
      switch (type) {
        case 2 -> readVariable();
        case 3 -> readValueLabels();
        case 6 -> in.skip(80L * in.int32());
        case 7 -> {
          int subtype = in.int32();
          long length = in.room(in.int32(), in.int32());
          if (USED.contains(subtype)) {
            spend(length + 128);
            extensions.computeIfAbsent(subtype, key -> new ArrayList<>()).add(in.piece(length));
          } else {
            in.skip(length);
          }
        }
        default -> throw ByteCursor.damaged(DICTIONARY);
      }
    }
    in.skip(4);
    require(!slots.isEmpty() && rowBytes == SLOT * slots.size(), DICTIONARY);
  }

  private void readVariable() throws IOException {
    ByteBuffer record = in.piece(28);
    int width = record.getInt(0);
    int labelled = record.getInt(4);
    int missing = record.getInt(8);
    require(width >= -1 && width <= SEGMENT && (labelled == 0 || labelled == 1), DICTIONARY);
    require(missing >= (width == 0 ? -3 : 0) && missing <= 3 && missing != -1, DICTIONARY);
    // A text of more than 8 bytes is followed by a record of width -1 for each further slot.
    require((width == -1) == (rowBytes > SLOT * slots.size()), DICTIONARY);
    int length = labelled == 0 ? 0 : in.int32();
    String label = field(length);
    in.skip(-length & 3);
    ByteBuffer values = in.piece((long) SLOT * Math.abs(missing));
    if (width == -1) {
      slots.add(null);
      return;
    }
    DeclaredVariable variable =
        width == 0 ? append(Storage.SPSS_NUMBER, SLOT) : append(Storage.TEXT, width);
    widen(-width & 7);
    slots.add(variable);
    variable.name = field(record, 20, 8);
    variable.label = label;
    if (width > 0) {
      for (int k = 0; k < missing; k++) {
        variable.missingTexts.add(field(values, SLOT * k, SLOT));
      }
      return;
    }
    if (DATE_FORMATS.contains((record.getInt(12) >> 16) & 0xff)) {
      variable.clock = Clock.SECONDS_FROM_1582;
    }
    if (missing < 0) {
      variable.missingFrom = values.getDouble();
      variable.missingTo = values.getDouble();
    }
    variable.missingCodes = new double[values.remaining() / SLOT];
    Arrays.setAll(variable.missingCodes, k -> values.getDouble());
  }

  /** Only the record after the labels tells whether their values are numbers or text. */
  private void readValueLabels() throws IOException {
    int count = in.int32();
    in.room(count, 2L * SLOT);
    Map<Object, String> ofNumbers = new HashMap<>();
    Map<Object, String> ofTexts = new HashMap<>();
    for (int k = 0; k < count; k++) {
      ByteBuffer value = in.piece(SLOT);
      long length = in.unsigned(1);
      String label = field(length);
      in.skip(-(length + 1) & 7);
      ofNumbers.put(value.getDouble(0) + 0.0, label);
      ofTexts.put(keep(field(value, 0, SLOT)), label);
    }
    require(in.int32() == 4, "its value labels");
    for (long left = in.room(in.int32(), 4); left > 0; left -= 4) {
      DeclaredVariable variable = inSlot(in.int32());
      variable.valueLabels = variable.isText() ? ofTexts : ofNumbers;
    }
  }

  private DeclaredVariable inSlot(int number) throws IOException {
    DeclaredVariable variable =
        number >= 1 && number <= slots.size() ? slots.get(number - 1) : null;
    if (variable == null) {
      throw ByteCursor.damaged(DICTIONARY);
    }
    return variable;
  }

  /** Joins the records of one subtype, since some writers give each variable its own. */
  private ByteBuffer extension(int subtype) {
    List<ByteBuffer> records = extensions.getOrDefault(subtype, List.of());
    ByteBuffer joined = ByteBuffer.allocate(records.stream().mapToInt(ByteBuffer::limit).sum());
    records.forEach(record -> joined.put(record.duplicate()));
    return joined.order(in.order()).flip();
  }

  private void applyExtensions() throws IOException {
    ByteBuffer machine = extension(MACHINE);
    int page = machine.limit() == 32 ? machine.getInt(28) : 0;
    if (machine.limit() == 32 && (machine.getInt(16) == 2 || machine.getInt(16) == 3)) {
      throw new ByteCursor.Fault("holds the numbers of an IBM or VAX mainframe; save it again");
    }
    String named = field(extension(ENCODING), 0, extension(ENCODING).limit());
    encodings =
        List.of(
            named,
            page == 65_001 ? "UTF-8" : page > 28_590 ? "ISO-8859-" + (page - 28_590) : "",
            "windows-" + page,
            "cp" + page);
    ByteBuffer display = extension(DISPLAY);
    int step = display.limit() / variables.size();
    if ((step == 8 || step == 12) && display.limit() == step * variables.size()) {
      for (int j = 0; j < variables.size(); j++) {
        variables.get(j).nominal = display.getInt(j * step) == 1;
      }
    }
    joinSegments(pairs(LONG_WIDTHS));
    Map<String, String> longNames = pairs(LONG_NAMES);
    Map<String, DeclaredVariable> byName = new HashMap<>();
    for (DeclaredVariable variable : variables) {
      byName.putIfAbsent(upper(variable.name), variable);
      variable.name = longNames.getOrDefault(upper(variable.name), variable.name);
    }
    variables.forEach(variable -> byName.put(upper(variable.name), variable));
    describeLongTexts(byName);
    extensions.clear();
  }

  private static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** Reads NAME=value, with tabs between the pairs. */
  private Map<String, String> pairs(int subtype) throws IOException {
    Map<String, String> pairs = new HashMap<>();
    String all = ISO_8859_1.decode(extension(subtype)).toString();
    for (int from = 0, to; from < all.length(); from = to + 1) {
      to = all.indexOf('\t', from) < 0 ? all.length() : all.indexOf('\t', from);
      String[] sides = all.substring(from, to).split("=", 2);
      if (sides.length == 2) {
        pairs.put(keep(upper(sides[0].trim())), sides[1].trim());
      }
    }
    return pairs;
  }

  /** A text of more than 255 bytes is stored as a variable for each 252. */
  private void joinSegments(Map<String, String> widths) throws IOException {
    List<DeclaredVariable> parts = List.copyOf(variables);
    variables.clear();
    for (int j = 0; j < parts.size(); ) {
      DeclaredVariable first = add(parts.get(j++));
      String width = widths.remove(upper(first.name));
      if (width != null) {
        require(first.isText() && width.matches("[0-9]{1,5}"), DICTIONARY);
        first.storage = Storage.SEGMENTS;
        for (int more = (Integer.parseInt(width) - 1) / USED_OF_SEGMENT; more > 0; more--) {
          require(j < parts.size() && parts.get(j).isText(), DICTIONARY);
          DeclaredVariable part = parts.get(j++);
          require((part.offset - first.offset) % (SEGMENT + 1) == 0, DICTIONARY);
          first.width = part.offset + part.width - first.offset;
        }
      }
    }
  }

  /** Texts of more than 8 bytes have records of their own for labels and missing values. */
  private void describeLongTexts(Map<String, DeclaredVariable> byName) throws IOException {
    DeclaredVariable unknown = new DeclaredVariable(Storage.TEXT, 0, 0);
    for (ByteBuffer record = extension(LONG_LABELS); record.hasRemaining(); ) {
      DeclaredVariable variable = byName.getOrDefault(upper(counted(record)), unknown);
      record.getInt();
      variable.valueLabels = new HashMap<>();
      for (int left = record.getInt(); left > 0; left--) {
        variable.valueLabels.put(counted(record), counted(record));
      }
    }
    for (ByteBuffer record = extension(LONG_MISSING); record.hasRemaining(); ) {
      DeclaredVariable variable = byName.getOrDefault(upper(counted(record)), unknown);
      int count = record.get();
      int length = record.getInt();
      for (int k = 0; k < count; k++) {
        // Some writers give the length once, and others before each value.
        if (k > 0 && record.remaining() >= 4 && record.getInt(record.position()) == length) {
          record.getInt();
        }
        variable.missingTexts.add(take(record, length));
      }
    }
  }

  private String counted(ByteBuffer record) throws IOException {
    return take(record, record.getInt());
  }

  private String take(ByteBuffer record, int length) throws IOException {
    require(length >= 0 && length <= record.remaining(), DICTIONARY);
    int at = record.position();
    return keep(field(record.position(at + length), at, length));
  }

  @Override
  String text(DeclaredVariable variable, ByteBuffer row) throws IOException {
    if (variable.storage != Storage.SEGMENTS) {
      return super.text(variable, row);
    }
    ByteBuffer joined = ByteBuffer.allocate(variable.width);
    for (int at = 0; at < variable.width; at += SEGMENT + 1) {
      joined.put(row.slice(variable.offset + at, Math.min(SEGMENT, variable.width - at)));
    }
    return field(joined, 0, joined.position());
  }

  @Override
  Records open(ByteCursor cursor) throws IOException {
    cursor.seek(start);
    if (compression > 0) {
      boolean[] numeric = new boolean[slots.size()];
      variables.forEach(variable -> numeric[variable.offset / SLOT] = !variable.isText());
      return new SpssRows(cursor, compression == 2, bias, numeric, rows);
    }
    long held = cursor.left() / rowBytes;
    if (rows < 0 && cursor.left() % rowBytes != 0) {
      throw ByteCursor.cutShort();
    }
    require(rows < 0 || rows == held, "its count of rows");
    return plainRows(cursor, start, held);
  }
}
