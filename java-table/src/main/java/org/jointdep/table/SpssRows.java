package org.jointdep.table;

import static org.jointdep.table.ByteCursor.require;
import static org.jointdep.table.SpssFile.SLOT;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the compressed rows of an SPSS file. Eight codes of a byte each say what the next
 * eight slots hold, and the slots that no code can express follow them. A zsav file packs all that
 * once more, as a series of zlib streams.
 */
final class SpssRows implements Codebook.Records {
  private static final int BUFFER = 1 << 15;
  private static final long BLANKS = 0x2020_2020_2020_2020L;
  private static final String ROWS = "its rows";

  private static final int FILLER = 0;
  private static final int END = 252;
  private static final int LITERAL = 253;
  private static final int BLANK = 254;
  private static final int MISSING = 255;

  private final ByteCursor in;
  private final double bias;
  private final boolean[] numeric;
  private final long claimed;
  private final long end;
  private final @Nullable Inflater inflater;
  private final byte[] packed = new byte[BUFFER];
  private final ByteBuffer stream;
  private final byte[] codes = new byte[SLOT];
  private int used = SLOT;
  private long rows;

  /**
   * @param numeric whether each slot holds a number
   * @param claimed the header's count of rows, or −1 if its writer did not know
   */
  SpssRows(ByteCursor in, boolean zipped, double bias, boolean[] numeric, long claimed)
      throws IOException {
    this.in = in;
    this.bias = bias;
    this.numeric = numeric;
    this.claimed = claimed;
    stream = ByteBuffer.allocate(BUFFER).order(in.order()).flip();
    if (zipped) {
      require(in.position() == in.unsigned(8), ROWS);
      end = in.unsigned(8);
      long trailer = in.unsigned(8);
      require(end >= in.position() && trailer >= 24, ROWS);
      in.at(end).skip(trailer);
    } else {
      end = in.size();
    }
    inflater = zipped ? new Inflater() : null;
  }

  @Override
  public boolean next(byte[] bytes) throws IOException {
    ByteBuffer row = ByteBuffer.wrap(bytes).order(stream.order());
    for (int slot = 0; slot < numeric.length; slot++) {
      int code = code();
      switch (code) {
        case END -> {
          finish(slot);
          return false;
        }
        case LITERAL -> {
          if (!hasSlot()) {
            throw ByteCursor.cutShort();
          }
          row.putLong(stream.getLong());
        }
        case BLANK -> {
          require(!numeric[slot], ROWS);
          row.putLong(BLANKS);
        }
        case MISSING -> row.putDouble(-Double.MAX_VALUE);
        default -> row.putDouble(code - bias);
      }
    }
    require(rows++ != claimed, "its count of rows");
    return true;
  }

  private void finish(int slot) throws IOException {
    // Reading on has zlib compare its checksum, and shows rows behind a false end.
    long rest = 0;
    for (; hasSlot(); rest++) {
      stream.getLong();
    }
    if (slot > 0 || rows < claimed || (claimed < 0 && stream.hasRemaining())) {
      throw ByteCursor.cutShort();
    }
    require(claimed >= 0 || rest == 0, ROWS);
  }

  private int code() throws IOException {
    while (true) {
      if (used == SLOT) {
        if (!hasSlot()) {
          return END;
        }
        stream.get(codes);
        used = 0;
      }
      int code = codes[used++] & 0xff;
      if (code != FILLER) {
        return code;
      }
    }
  }

  private boolean hasSlot() throws IOException {
    while (stream.remaining() < SLOT) {
      stream.compact();
      int count = inflater == null ? read(stream.array(), stream.position()) : inflate(inflater);
      stream.position(stream.position() + count).flip();
      if (count == 0) {
        return false;
      }
    }
    return true;
  }

  private int read(byte[] into, int offset) throws IOException {
    int count = (int) Math.min(into.length - offset, end - in.position());
    in.read(into, offset, count);
    return count;
  }

  /** Unpacks some bytes, or none at the end of the last zlib stream. */
  private int inflate(Inflater zlib) throws IOException {
    try {
      int count = 0;
      while (count == 0) {
        if (zlib.finished()) {
          in.seek(in.position() - zlib.getRemaining());
          zlib.reset();
        }
        if (zlib.needsInput()) {
          int length = read(packed, 0);
          if (length == 0 && zlib.getBytesRead() == 0) {
            return 0;
          }
          zlib.setInput(packed, 0, length);
        }
        boolean starved = zlib.needsInput();
        count = zlib.inflate(stream.array(), stream.position(), stream.remaining());
        require(count > 0 || zlib.finished() || !(starved || zlib.needsDictionary()), ROWS);
      }
      return count;
    } catch (DataFormatException e) {
      throw ByteCursor.damaged(ROWS);
    }
  }

  @Override
  public void close() {
    if (inflater != null) {
      inflater.end();
    }
  }
}
