package org.jointdep.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/** A place in a binary file. No length that the file claims is believed before it is checked. */
final class ByteCursor {
  /** The most bytes in one row, page or record of a dictionary. */
  static final int LARGEST_PIECE = 1 << 24;

  /** What is wrong with a file, in words that follow "the SPSS file". */
  static final class Fault extends IOException {
    private static final long serialVersionUID = 1;

    Fault(String words) {
      super(words);
    }
  }

  private final FileChannel file;
  private final long size;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14).flip();

  /** The place in the file at which the buffer ends. */
  private long filled;

  ByteCursor(FileChannel file) throws IOException {
    this.file = file;
    size = file.size();
  }

  static void require(boolean sound, String part) throws Fault {
    if (!sound) {
      throw damaged(part);
    }
  }

  static Fault damaged(String part) {
    return new Fault("is damaged in " + part);
  }

  static Fault cutShort() {
    return new Fault("is cut short, or claims more than it holds");
  }

  /** Returns a second cursor, which moves on its own. */
  ByteCursor at(long position) throws IOException {
    ByteCursor other = new ByteCursor(file);
    other.order(order());
    other.seek(position);
    return other;
  }

  ByteOrder order() {
    return buffer.order();
  }

  void order(ByteOrder order) {
    buffer.order(order);
  }

  long position() {
    return filled - buffer.remaining();
  }

  long size() {
    return size;
  }

  long left() {
    return size - position();
  }

  /** Returns the bytes in so many items, if the rest of the file has room for them. */
  long room(long count, long each) throws Fault {
    if (count < 0 || each < 0 || (each > 0 && count > left() / each)) {
      throw cutShort();
    }
    return count * each;
  }

  void seek(long position) throws Fault {
    if (position < 0 || position > size) {
      throw cutShort();
    }
    if (position <= filled && filled - position <= buffer.limit()) {
      buffer.position(buffer.limit() - (int) (filled - position));
    } else {
      filled = position;
      buffer.limit(0);
    }
  }

  void skip(long count) throws Fault {
    seek(position() + room(count, 1));
  }

  private ByteBuffer next(int count) throws IOException {
    while (buffer.remaining() < count) {
      int read = file.read(buffer.compact(), filled);
      buffer.flip();
      if (read < 0) {
        throw cutShort();
      }
      filled += read;
    }
    return buffer;
  }

  /** Reads an integer of 1 to 8 bytes. Only one of 8 bytes can be negative. */
  long unsigned(int bytes) throws IOException {
    long value = unsigned(next(bytes), buffer.position(), bytes);
    buffer.position(buffer.position() + bytes);
    return value;
  }

  static long unsigned(ByteBuffer from, int at, int bytes) {
    boolean big = from.order().equals(ByteOrder.BIG_ENDIAN);
    long value = 0;
    for (int k = 0; k < bytes; k++) {
      value = (value << 8) | (from.get(at + (big ? k : bytes - 1 - k)) & 0xff);
    }
    return value;
  }

  int int32() throws IOException {
    return next(Integer.BYTES).getInt();
  }

  void read(byte[] into, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, next(1).remaining());
      buffer.get(into, offset + done, count);
      done += count;
    }
  }

  /** Reads some bytes, which keep the file's byte order. */
  ByteBuffer piece(long length) throws IOException {
    require(room(length, 1) <= LARGEST_PIECE, "the length of a record");
    byte[] bytes = new byte[(int) length];
    read(bytes, 0, bytes.length);
    return ByteBuffer.wrap(bytes).order(order());
  }

  /** Reads some bytes as a character each. */
  String raw(long length) throws IOException {
    return new String(piece(length).array(), ISO_8859_1);
  }

  /** Moves past a mark if that comes next. */
  boolean passes(String mark) throws IOException {
    long start = position();
    boolean found = raw(mark.length()).equals(mark);
    if (!found) {
      seek(start);
    }
    return found;
  }
}
