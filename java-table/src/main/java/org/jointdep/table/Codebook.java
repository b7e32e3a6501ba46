package org.jointdep.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.ByteCursor.Fault;
import org.jointdep.table.DeclaredVariable.Storage;
import org.jspecify.annotations.Nullable;

/** The dictionary of an SPSS, Stata or SAS file, and a way to its rows, which have one width. */
abstract class Codebook {
  /** A string and its entry in a map, apart from its characters. */
  private static final int TEXT_BYTES = 96;

  /** One pass over the stored rows. */
  interface Records extends Closeable {
    /** Fills in the next row, or returns false once the file has ended as it should. */
    boolean next(byte[] row) throws IOException;

    @Override
    default void close() {}
  }

  final ByteCursor in;
  final List<DeclaredVariable> variables = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /** The names that the file's encoding may have in Java, or none if it declares none. */
  List<String> encodings = List.of();

  @Nullable DeclaredVariable weight;
  int rowBytes;

  private long allowance = Runtime.getRuntime().maxMemory() / 4;

  Codebook(ByteCursor in) {
    this.in = in;
  }

  /** Starts a pass with a cursor of its own, whose position tells how far it has come. */
  abstract Records open(ByteCursor cursor) throws IOException;

  /** Returns the text of a cell, with a character for each byte. */
  String text(DeclaredVariable variable, ByteBuffer row) throws IOException {
    return field(row, variable.offset, variable.width);
  }

  /** Returns the text in some bytes, which ends at a NUL or at blanks that fill the rest. */
  static String field(ByteBuffer from, int at, int length) {
    byte[] bytes = from.array();
    int start = from.arrayOffset() + at;
    int end = start;
    while (end - start < length && bytes[end] != 0) {
      end++;
    }
    while (end > start && bytes[end - 1] == ' ') {
      end--;
    }
    return new String(bytes, start, end - start, ISO_8859_1);
  }

  /** Reads a text that the dictionary keeps. */
  final String field(long length) throws IOException {
    return keep(field(in.piece(length), 0, (int) length));
  }

  final String keep(String text) throws Fault {
    spend(TEXT_BYTES + text.length());
    return text;
  }

  /** Stops a dictionary before it fills the heap, as a small file can by naming one text often. */
  final void spend(long bytes) throws Fault {
    allowance -= bytes;
    if (allowance < 0) {
      throw new Fault(
          "has more labels or long texts than the heap can index; set a larger JAVA_OPTS=-Xmx");
    }
  }

  /** Adds a variable that follows the others in the row. */
  final DeclaredVariable append(Storage storage, int width) throws Fault {
    DeclaredVariable variable = add(new DeclaredVariable(storage, rowBytes, width));
    widen(width);
    return variable;
  }

  final DeclaredVariable add(DeclaredVariable variable) throws Fault {
    if (variables.size() == Row.MAX_CELLS) {
      throw new Fault("has more than " + Wording.count(Row.MAX_CELLS, "column"));
    }
    variables.add(variable);
    return variable;
  }

  final void widen(long bytes) throws Fault {
    if (bytes < 0 || bytes > ByteCursor.LARGEST_PIECE - rowBytes) {
      throw new Fault("claims rows of more than 16 MB");
    }
    rowBytes += (int) bytes;
  }

  /** Returns so many rows, which follow each other from a position. */
  static Records plainRows(ByteCursor cursor, long start, long count) throws IOException {
    cursor.seek(start);
    long[] left = {count};
    return row -> {
      if (left[0] == 0) {
        return false;
      }
      left[0]--;
      cursor.read(row, 0, row.length);
      return true;
    };
  }
}
