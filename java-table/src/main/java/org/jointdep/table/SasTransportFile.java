package org.jointdep.table;

import static org.jointdep.table.ByteCursor.require;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jointdep.table.DeclaredVariable.Storage;

/**
 * A SAS transport file of version 5 or 8, as SAS's paper TS-140 describes it. Everything is padded
 * with blanks to cards of 80 bytes, and a card that starts "HEADER RECORD" opens each section.
 */
final class SasTransportFile extends Codebook {
  static final String HEADER = "HEADER RECORD*******";

  private static final int CARD = 80;
  private static final String COLUMNS = "the description of its columns";

  private final long start;
  private final long rows;

  SasTransportFile(ByteCursor in) throws IOException {
    super(in);
    boolean extended = in.passes(HEADER + "LIBV8");
    in.seek(3 * CARD);
    long length = number(card("MEMB"), 74, 78);
    require(length == 140 || length == 136, "its header");
    card("DSC");
    in.skip(2 * CARD);
    long count = number(card("NAM"), 48, 58);
    in.room(count, length);
    for (long j = 0; j < count; j++) {
      readVariable(in.piece(length), extended);
    }
    require(count > 0, COLUMNS);
    String card = card("");
    if (card.startsWith(HEADER + "LABELV")) {
      readLongLabels(number(card, 48, CARD), card.startsWith(HEADER + "LABELV9"));
      card = card("");
    }
    require(card.startsWith(HEADER + "OBS"), "its header");
    start = in.position();
    rows = countRows(end());
    // Only version 8 may state the count. Rows of nothing but blanks can hide in the last card.
    long claimed = extended ? number(card, 48, 63) : 0;
    if (claimed > rows + (CARD - 1) / rowBytes) {
      throw ByteCursor.cutShort();
    }
  }

  private String card(String section) throws IOException {
    in.skip(Math.floorMod(-in.position(), CARD));
    String card = in.raw(CARD);
    require(card.startsWith(HEADER + section), "its header");
    return card;
  }

  private static long number(String card, int from, int to) throws IOException {
    String digits = card.substring(from, to).strip();
    require(digits.matches("0*[0-9]{0,15}"), "its header");
    return Long.parseLong("0" + digits);
  }

  private void readVariable(ByteBuffer record, boolean extended) throws IOException {
    int type = record.getShort(0);
    int width = record.getShort(4);
    require(type == 1 ? width >= 2 && width <= 8 : type == 2 && width > 0, COLUMNS);
    DeclaredVariable variable = append(type == 1 ? Storage.IBM_NUMBER : Storage.TEXT, width);
    String longName = extended ? field(record, 88, 32) : "";
    variable.name = longName.isEmpty() ? field(record, 8, 8) : longName;
    variable.label = field(record, 16, 40);
    variable.clock = SasFile.clock(field(record, 56, 8));
  }

  /** Each entry has a column's number, the lengths of its texts, and then those texts. */
  private void readLongLabels(long count, boolean withFormats) throws IOException {
    for (long k = 0; k < count; k++) {
      long number = in.unsigned(2);
      require(number >= 1 && number <= variables.size(), COLUMNS);
      DeclaredVariable variable = variables.get((int) number - 1);
      long name = in.unsigned(2);
      long label = in.unsigned(2);
      long format = withFormats ? in.unsigned(2) : 0;
      long informat = withFormats ? in.unsigned(2) : 0;
      in.skip(name);
      variable.label = field(label);
      variable.clock = format == 0 ? variable.clock : SasFile.clock(field(format));
      in.skip(informat);
    }
  }

  /** Returns where the rows end: at the next data set, or with the file. */
  private long end() throws IOException {
    if (in.size() % CARD != 0) {
      throw ByteCursor.cutShort();
    }
    byte[] mark = (HEADER + "MEMB").getBytes(StandardCharsets.ISO_8859_1);
    byte[] card = new byte[CARD];
    while (in.left() > 0) {
      in.read(card, 0, CARD);
      if (Arrays.equals(card, 0, mark.length, mark, 0, mark.length)) {
        notes.add("The file holds several data sets, and only the first was read.");
        return in.position() - CARD;
      }
    }
    return in.size();
  }

  /** Counts up to the blanks that fill the last card. */
  private long countRows(long end) throws IOException {
    long filled = end;
    for (; filled > start && end - filled < CARD - 1; filled--) {
      in.seek(filled - 1);
      long last = in.unsigned(1);
      if (last != ' ' && (last != 0 || filled - start <= (end - start) / rowBytes * rowBytes)) {
        break;
      }
    }
    long count = (filled - start + rowBytes - 1) / rowBytes;
    if (start + count * rowBytes > end) {
      throw ByteCursor.cutShort();
    }
    return count;
  }

  @Override
  Records open(ByteCursor cursor) throws IOException {
    return plainRows(cursor, start, rows);
  }
}
