package org.jointdep.table;

import static org.jointdep.table.ByteCursor.require;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jointdep.table.ByteCursor.Fault;
import org.jointdep.table.DeclaredVariable.Clock;
import org.jointdep.table.DeclaredVariable.Storage;

/**
 * A SAS data set, sas7bdat. It is a series of pages of one size. A page starts with pointers to its
 * subheaders, which describe the columns or hold a compressed row each, and plain rows may follow.
 * Most counts and offsets are words, of 4 or 8 bytes.
 *
 * <p>The library Parso is not used, because it fails on the files that haven writes, passes over
 * damaged pages, and rounds small numbers to 0.
 */
final class SasFile extends Codebook {
  private static final String COLUMNS = "the description of its columns";
  private static final String PAGES = "its pages, or encrypted";

  private static final Pattern SECONDS =
      Pattern.compile("DATETIME|DATEAMPM|MDYAMPM|DT[A-Z]+|NLDATM[A-Z]*|(IS|[BE])8601(D[NTXZ]|LX)");
  private static final Pattern DAYS =
      Pattern.compile(
          "DATE|DAY|DOWNAME|JULDAY|JULIAN|MINGUO|MONNAME|MONTH|MONYY|NENGO|QTRR?|WEEKDA(Y|TE|TX)"
              + "|WEEK[UVW]|WORDDAT[EX]|YEAR|YYMON|NLDATE[A-Z]*|(IS|[BE])8601DA"
              + "|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?");

  // The bits of a page's type.
  private static final int HAS_DELETED = 0x80;
  private static final int DATA = 0x100;
  private static final int MIXED = 0x200;
  private static final int INDEX = 0x8000;

  // The signatures of the subheaders.
  private static final int ROW_SIZE = 0xf7f7f7f7;
  private static final int COLUMN_COUNT = 0xf6f6f6f6;
  private static final int COUNTS = 0xfffffc00;
  private static final int FORMAT = 0xfffffbfe;
  private static final int NAMES = -1;
  private static final int TEXT = -3;
  private static final int ATTRIBUTES = -4;

  private final int word;
  private final long firstPage;
  private final int pageBytes;
  private final long pages;

  /** Whether the header names the release that Stat/Transfer claims to be. */
  private final boolean foreign;

  private final List<ByteBuffer> texts = new ArrayList<>();
  private final List<ByteBuffer> names = new ArrayList<>();
  private final List<ByteBuffer> formats = new ArrayList<>();
  private long rows = -1;
  private long rowsOnMixedPage;
  private long columns;

  SasFile(ByteCursor in) throws IOException {
    super(in);
    ByteBuffer header = in.piece(256);
    word = header.get(32) == '3' ? 8 : 4;
    require(header.get(37) == 0 || header.get(37) == 1, "its header");
    in.order(header.get(37) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    encodings = List.of(encoding(header.get(70) & 0xff));
    in.seek(header.get(35) == '3' ? 200 : 196);
    firstPage = in.unsigned(4);
    pageBytes = in.int32();
    pages = in.unsigned(word);
    in.skip(8);
    foreign = in.raw(8).matches("[89]\\.0000M0");
    require(firstPage >= 256 && pageBytes >= 256, "its header");
    in.seek(firstPage);
    in.room(pages, pageBytes);
    require(pages > 0 && pageBytes <= ByteCursor.LARGEST_PIECE, "its header");
    // Labels that were added later lie on the last pages, so all are seen before any row is used.
    Pages walk = new Pages(in, true);
    while (walk.turn()) {
      walk.places.clear();
    }
    require(rows >= 0 && rowBytes > 0, PAGES);
    if (walk.seen != rows) {
      throw walk.seen < rows ? ByteCursor.cutShort() : ByteCursor.damaged("its count of rows");
    }
    describeColumns();
  }

  /** Returns how a format, such as DATE9., counts time. Times of day stay plain seconds. */
  static Clock clock(String format) {
    String name = format.toUpperCase(Locale.ROOT).replaceFirst("[0-9.]{1,9}$", "");
    return SECONDS.matcher(name).matches()
        ? Clock.SECONDS_FROM_1960
        : DAYS.matcher(name).matches() ? Clock.DAYS_FROM_1960 : Clock.NONE;
  }

  private static String encoding(int code) {
    if (code >= 29 && code <= 39) {
      return "ISO-8859-" + (code - 28);
    } else if (code >= 60 && code <= 68) {
      return "windows-" + (1190 + code);
    } else if (code >= 41 && code <= 51) {
      return "cp" + List.of(437, 850, 852, 857, 858, 862, 864, 865, 866, 869, 874).get(code - 41);
    }
    return switch (code) {
      case 20 -> "UTF-8";
      case 40 -> "ISO-8859-15";
      case 69 -> "MacRoman";
      case 118, 123 -> "windows-950";
      case 125, 126, 205 -> "GB18030";
      case 134 -> "EUC-JP";
      case 136, 138 -> "windows-932";
      case 140, 141, 142 -> "windows-949";
      case 242 -> "ISO-8859-13";
      default -> "";
    };
  }

  private long word(ByteBuffer from, int at) {
    return ByteCursor.unsigned(from, at, word);
  }

  private void describe(int signature, ByteBuffer subheader) throws IOException {
    spend(64L + 16L * subheader.limit() / (signature == TEXT ? 16 : 1));
    // The entries of a list lie between a heading and a closing word or two.
    int end = subheader.limit() - word - 4;
    switch (signature) {
      case ROW_SIZE -> {
        require(rows < 0, COLUMNS);
        widen(word(subheader, 5 * word));
        rows = word(subheader, 6 * word);
        rowsOnMixedPage = word(subheader, 15 * word);
        require(rows >= 0 && rowBytes > 0 && rowsOnMixedPage >= 0, COLUMNS);
      }
      case COLUMN_COUNT -> columns = word(subheader, word);
      case TEXT -> texts.add(copy(subheader, word, subheader.limit() - word));
      case FORMAT -> formats.add(copy(subheader, 3 * word + 22, 12));
      case NAMES -> {
        for (int at = word + 8; at + 8 <= end; at += 8) {
          names.add(copy(subheader, at, 6));
        }
      }
      case ATTRIBUTES -> {
        for (int at = word + 8; at + word + 8 <= end; at += word + 8) {
          long offset = word(subheader, at);
          int width = subheader.getInt(at + word);
          int type = subheader.get(at + word + 6);
          require(type == 1 ? width >= 2 && width <= 8 : type == 2 && width >= 0, COLUMNS);
          require(offset >= 0 && offset <= rowBytes - width, COLUMNS);
          add(
              new DeclaredVariable(
                  type == 1 ? Storage.SAS_NUMBER : Storage.TEXT, (int) offset, width));
        }
      }
      default -> {}
    }
  }

  private static ByteBuffer copy(ByteBuffer from, int at, int length) {
    return ByteBuffer.allocate(length).order(from.order()).put(0, from, at, length);
  }

  private void describeColumns() throws IOException {
    require(variables.size() == columns && names.size() == columns, COLUMNS);
    require(variables.stream().mapToLong(v -> v.width).sum() <= rowBytes, COLUMNS);
    for (int j = 0; j < columns; j++) {
      DeclaredVariable variable = variables.get(j);
      variable.name = referredText(names.get(j), 0);
      if (formats.size() == columns) {
        variable.clock = clock(referredText(formats.get(j), 0));
        variable.label = referredText(formats.get(j), 6);
      }
    }
  }

  /** A reference is the number of a block of text, an offset into it and a length. */
  private String referredText(ByteBuffer reference, int at) throws Fault {
    int block = reference.getChar(at);
    int offset = reference.getChar(at + 2);
    int length = reference.getChar(at + 4);
    if (length == 0) {
      return "";
    }
    require(block < texts.size() && offset + length <= texts.get(block).limit(), COLUMNS);
    return keep(field(texts.get(block), offset, length));
  }

  /** The first block of text names the method, which is SASYZCRL or SASYZCR2, or is blank. */
  private String compression() {
    return texts.isEmpty() || texts.get(0).limit() < 20 ? "" : field(texts.get(0), 12, 8);
  }

  @Override
  Records open(ByteCursor cursor) throws IOException {
    cursor.seek(firstPage);
    return new Pages(cursor, false);
  }

  /** One walk over the pages. */
  private final class Pages implements Records {
    private final ByteCursor cursor;
    private final boolean describing;
    private final ByteBuffer page = ByteBuffer.allocate(pageBytes).order(in.order());

    /** The offset and the length of each row on the page. */
    private final List<int[]> places = new ArrayList<>();

    private final boolean byRuns = compression().equals("SASYZCRL");
    private int next;
    private long turned;

    /** The rows so far, deleted ones included. */
    private long seen;

    Pages(ByteCursor cursor, boolean describing) {
      this.cursor = cursor;
      this.describing = describing;
    }

    boolean turn() throws IOException {
      if (turned++ >= pages) {
        return false;
      }
      cursor.read(page.array(), 0, pageBytes);
      int type = page.getChar(4 * word);
      if ((type & INDEX) != 0) {
        return true;
      }
      int pointers = (type & DATA) != 0 ? 0 : page.getChar(4 * word + 4);
      int at = 4 * word + 8;
      require(at + 3L * word * pointers <= pageBytes, PAGES);
      for (int k = 0; k < pointers; k++, at += 3 * word) {
        follow(at);
      }
      if ((type & DATA) != 0) {
        addPlainRows(at, page.getChar(4 * word + 2), type);
      } else if ((type & MIXED) != 0) {
        // SAS starts the rows at a multiple of 8, but Stat/Transfer may leave no gap.
        boolean gap =
            at % 8 != 0 && (!foreign || page.getInt(at) == 0 || page.getInt(at) == 0x2020_2020);
        addPlainRows(at + (gap ? 4 : 0), Math.min(rowsOnMixedPage, rows - seen), type);
      }
      return true;
    }

    private void follow(int pointer) throws IOException {
      long offset = word(page, pointer);
      long length = word(page, pointer + word);
      int state = page.get(pointer + 2 * word);
      // State 1 marks a subheader that was cut, and is repeated on the next page.
      if (length == 0 || state == 1) {
        return;
      }
      require(offset > 0 && length > 0 && length <= pageBytes - offset, PAGES);
      if (state != 0 && state != 4) {
        throw new Fault("is damaged, or was edited in place; copy it with a DATA step");
      }
      int signature = state == 0 && length >= word ? signature((int) offset) : 0;
      if (signature != 0) {
        if (describing) {
          describe(signature, page.slice((int) offset, (int) length).order(page.order()));
        }
      } else if (state == 4 || page.get(pointer + 2 * word + 1) == 1) {
        require(length <= rowBytes || state == 4, PAGES);
        require(!places.isEmpty() || compression().matches("SASYZCR[L2]"), PAGES);
        places.add(new int[] {(int) offset, (int) length});
        seen++;
      }
    }

    /** Returns 0 for bytes that are no signature, and so may be a row that did not compress. */
    private int signature(int offset) {
      int first = page.getInt(offset);
      if (first == ROW_SIZE || first == COLUMN_COUNT) {
        return first;
      }
      long whole = word == 4 ? first : page.getLong(offset);
      int last = (int) whole;
      boolean small = whole == COUNTS || whole == FORMAT || (whole >= -8 && whole < 0);
      return small || (whole >= 0 && (last == ROW_SIZE || last == COLUMN_COUNT)) ? last : 0;
    }

    /** Deleted rows keep their places, and a bit for each row after the last tells them apart. */
    private void addPlainRows(int at, long count, int type) throws Fault {
      require(rowBytes > 0 && count >= 0 && count <= (pageBytes - at) / rowBytes, PAGES);
      int marks = at + (int) count * rowBytes + page.getInt(3 * word);
      for (int k = 0; k < count; k++) {
        if ((type & HAS_DELETED) == 0 || (page.get(marks + k / 8) & (0x80 >> (k % 8))) == 0) {
          places.add(new int[] {at + k * rowBytes, rowBytes});
        }
      }
      seen += count;
    }

    @Override
    public boolean next(byte[] row) throws IOException {
      while (next == places.size()) {
        places.clear();
        next = 0;
        if (!turn()) {
          return false;
        }
      }
      int[] place = places.get(next++);
      if (place[1] == rowBytes) {
        page.get(place[0], row);
      } else {
        SasCompression.expand(page.slice(place[0], place[1]), row, byRuns);
      }
      return true;
    }
  }
}
