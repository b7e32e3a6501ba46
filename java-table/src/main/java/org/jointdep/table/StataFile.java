package org.jointdep.table;

import static org.jointdep.table.ByteCursor.require;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jointdep.table.ByteCursor.Fault;
import org.jointdep.table.DeclaredVariable.Clock;
import org.jointdep.table.DeclaredVariable.Storage;

/**
 * A Stata file of releases 113 to 119, as Stata's "help dta" describes them. All have the same
 * sections in the same order. From 117 on, tags enclose each, and long texts follow the rows.
 */
final class StataFile extends Codebook {
  private static final String LABELS = "its value labels";
  private static final String TEXTS = "its long texts";
  private static final Pattern DAYS = Pattern.compile("%-?t?d");
  private static final Pattern MILLISECONDS = Pattern.compile("%-?t[cC]");

  /** A longer text is known by its start and its length. */
  private static final int LONGEST_TEXT = 1 << 16;

  private final int release;
  private final boolean tagged;
  private final int nameBytes;
  private final long rows;
  private final long start;

  /** The sorted keys of the long texts, and the place of each one's length in the file. */
  private long[] keys = {};

  private long[] places = {};
  private int columnBytes;

  StataFile(ByteCursor in) throws IOException {
    super(in);
    tagged = in.passes("<stata_dta>");
    tag("<header><release>");
    String digits = tagged ? in.raw(3) : Long.toString(in.unsigned(1));
    require(digits.matches("[0-9]{3}"), "its header");
    release = Integer.parseInt(digits);
    if (release < (tagged ? 117 : 113) || release > 119) {
      throw new Fault(
          "is of release " + release + ", and jointdep reads 113 to 119; save it again, or as CSV");
    }
    nameBytes = release >= 118 ? 129 : 33;
    encodings = release >= 118 ? List.of("UTF-8") : List.of();
    tag("</release><byteorder>");
    String order = in.raw(3);
    require(!tagged || order.equals("MSF") || order.equals("LSF"), "its header");
    boolean big = order.equals("MSF") || order.charAt(0) == 1;
    in.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    tag("</byteorder><K>");
    long count = in.unsigned(release == 119 ? 4 : 2);
    tag("</K><N>");
    rows = in.unsigned(release >= 118 ? 8 : 4);
    tag("</N><label>");
    in.skip(tagged ? in.unsigned(release >= 118 ? 2 : 1) : 81);
    tag("</label><timestamp>");
    in.skip(tagged ? in.unsigned(1) : 18);
    tag("</timestamp></header><map>");
    in.skip(tagged ? 14 * Long.BYTES : 0);
    tag("</map>");
    List<String> labelSets = readVariables(count);
    readCharacteristics();
    tag("<data>");
    start = in.position();
    in.skip(in.room(rows, rowBytes));
    tag("</data><strls>");
    if (tagged) {
      indexLongTexts();
    }
    tag("</strls><value_labels>");
    Map<String, Map<Object, String>> sets = readValueLabels();
    tag("</value_labels></stata_dta>");
    for (int j = 0; j < count; j++) {
      variables.get(j).valueLabels = sets.getOrDefault(labelSets.get(j), Map.of());
    }
  }

  private void tag(String tags) throws IOException {
    require(!tagged || in.passes(tags), "its layout, which lacks " + tags);
  }

  /** Returns the name of each variable's set of value labels. */
  private List<String> readVariables(long count) throws IOException {
    tag("<variable_types>");
    in.room(count, nameBytes);
    for (long j = 0; j < count; j++) {
      int type = (int) in.unsigned(tagged ? 2 : 1);
      boolean text = type >= 1 && type <= (tagged ? 2045 : 244);
      // The codes run from double to byte, downwards from 255 or upwards from 65526.
      switch (text ? -1 : tagged ? type : 65_526 + 255 - type) {
        case -1 -> append(Storage.TEXT, type);
        case 32_768 -> append(Storage.REFERENCE, 8);
        case 65_526 -> append(Storage.STATA_DOUBLE, 8);
        case 65_527 -> append(Storage.STATA_FLOAT, 4);
        case 65_528 -> append(Storage.STATA_LONG, 4);
        case 65_529 -> append(Storage.STATA_INT, 2);
        case 65_530 -> append(Storage.STATA_BYTE, 1);
        default -> throw ByteCursor.damaged("the types of its columns");
      }
    }
    tag("</variable_types><varnames>");
    for (DeclaredVariable variable : variables) {
      variable.name = field(nameBytes);
    }
    tag("</varnames><sortlist>");
    in.skip((count + 1) * (release == 119 ? 4 : 2));
    tag("</sortlist><formats>");
    for (DeclaredVariable variable : variables) {
      String format = field(release == 113 ? 12 : release >= 118 ? 57 : 49);
      if (DAYS.matcher(format).lookingAt()) {
        variable.clock = Clock.DAYS_FROM_1960;
      } else if (MILLISECONDS.matcher(format).lookingAt()) {
        variable.clock = Clock.MILLISECONDS_FROM_1960;
      }
    }
    tag("</formats><value_label_names>");
    List<String> labelSets = new ArrayList<>();
    for (long j = 0; j < count; j++) {
      labelSets.add(field(nameBytes));
    }
    tag("</value_label_names><variable_labels>");
    for (DeclaredVariable variable : variables) {
      variable.label = field(release >= 118 ? 321 : 81);
    }
    tag("</variable_labels>");
    return labelSets;
  }

  /** The command svyset keeps the name of the weight as a characteristic of the data. */
  private void readCharacteristics() throws IOException {
    tag("<characteristics>");
    while (tagged ? in.passes("<ch>") : in.unsigned(1) != 0) {
      long length = in.room(in.unsigned(4), 1);
      long end = in.position() + length;
      if (length > 2L * nameBytes
          && field(nameBytes).equals("_dta")
          && field(nameBytes).equals("_svy_wvar")) {
        String name = field(end - in.position());
        weight = variables.stream().filter(v -> v.name.equals(name)).findFirst().orElse(null);
      }
      in.seek(end);
      tag("</ch>");
    }
    require(tagged || in.int32() == 0, "its header");
    tag("</characteristics>");
  }

  /** The first walk finds the keys, and the second puts each place beside its sorted key. */
  private void indexLongTexts() throws IOException {
    long first = in.position();
    int count = 0;
    for (long key = nextLongText(); key >= 0; key = nextLongText()) {
      if (count == keys.length) {
        spend(2L * Long.BYTES * (count / 4 + 64));
        keys = Arrays.copyOf(keys, count + count / 4 + 64);
      }
      keys[count++] = key;
      in.skip(in.unsigned(4));
    }
    keys = Arrays.copyOf(keys, count);
    Arrays.sort(keys);
    places = new long[count];
    in.seek(first);
    for (long key = nextLongText(); key >= 0; key = nextLongText()) {
      places[Arrays.binarySearch(keys, key)] = in.position();
      in.skip(in.unsigned(4));
    }
  }

  /** Moves to the length of the next long text and returns its key, or −1 after the last. */
  private long nextLongText() throws IOException {
    if (!in.passes("GSO")) {
      return -1;
    }
    long key = key(in.unsigned(4), in.unsigned(release == 117 ? 4 : 8));
    require(key >= 0, TEXTS);
    in.skip(1);
    return key;
  }

  /** Returns −1 for a column or a row that no file has. */
  private static long key(long column, long row) {
    return column < 1 << 23 && row >= 0 && row < 1L << 40 ? (row << 23) | column : -1;
  }

  private Map<String, Map<Object, String>> readValueLabels() throws IOException {
    Map<String, Map<Object, String>> sets = new HashMap<>();
    while (tagged ? in.passes("<lbl>") : in.left() > 0) {
      long length = in.unsigned(4);
      String name = field(nameBytes);
      in.skip(3);
      ByteBuffer table = in.piece(length);
      // Two counts, then the offsets, the values, and the texts, which end in NUL.
      int count = table.getInt(0);
      int texts = 8 + 8 * count;
      require(count >= 0 && 8 + 8L * count + table.getInt(4) == length, LABELS);
      Map<Object, String> labels = new HashMap<>();
      for (int k = 0; k < count; k++) {
        int offset = table.getInt(8 + 4 * k);
        require(offset >= 0 && offset < table.getInt(4), LABELS);
        String label = keep(field(table, texts + offset, table.getInt(4) - offset));
        int value = table.getInt(8 + 4 * (count + k));
        if (value < DeclaredVariable.STATA_MISSING) {
          labels.put((double) value, label);
        }
      }
      require(!name.isEmpty() || count == 0, LABELS);
      sets.put(name, labels);
      tag("</lbl>");
    }
    return sets;
  }

  @Override
  String text(DeclaredVariable variable, ByteBuffer row) throws IOException {
    if (variable.storage != Storage.REFERENCE) {
      return super.text(variable, row);
    }
    if (row.getLong(variable.offset) == 0) {
      return "";
    }
    if (columnBytes == 0) {
      // In release 119 the column has 3 bytes of the key, but haven keeps the 2 of release 118.
      columnBytes =
          release == 117 ? 4 : release == 119 && find(row, variable.offset, 3) >= 0 ? 3 : 2;
    }
    int found = find(row, variable.offset, columnBytes);
    require(found >= 0, TEXTS);
    in.seek(places[found]);
    long length = in.unsigned(4);
    int kept = (int) Math.min(length, LONGEST_TEXT);
    return field(in.piece(kept), 0, kept) + (kept < length ? " " + length : "");
  }

  private int find(ByteBuffer row, int at, int split) {
    long column = ByteCursor.unsigned(row, at, split);
    return Arrays.binarySearch(keys, key(column, ByteCursor.unsigned(row, at + split, 8 - split)));
  }

  @Override
  Records open(ByteCursor cursor) throws IOException {
    return plainRows(cursor, start, rows);
  }
}
