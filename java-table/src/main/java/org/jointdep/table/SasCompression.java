package org.jointdep.table;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jointdep.table.ByteCursor.Fault;

/**
 * Expands one row of a SAS data set. Each command has its kind in the high four bits of a byte, and
 * part of a length in the low four. A command that overruns either buffer throws.
 */
final class SasCompression {
  private static final byte[] FILLERS = {'@', ' ', 0};

  private SasCompression() {}

  static void expand(ByteBuffer packed, byte[] row, boolean byRuns) throws Fault {
    ByteBuffer out = ByteBuffer.wrap(row);
    if (byRuns) {
      runs(packed, out);
    } else {
      ross(packed, out);
    }
    ByteCursor.require(!out.hasRemaining(), "its rows, or encrypted");
  }

  /** COMPRESS=CHAR, which shortens runs of one byte. */
  private static void runs(ByteBuffer in, ByteBuffer out) throws Fault {
    while (in.hasRemaining()) {
      int command = next(in);
      int kind = command >> 4;
      int low = command & 15;
      switch (kind) {
        case 0, 1 -> copy(in, out, 64 + 256 * command + next(in));
        case 2 -> copy(in, out, 96 + low);
        case 4 -> fill(out, 18 + 256 * low + next(in), in.get());
        case 5, 6, 7 -> fill(out, 17 + 256 * low + next(in), FILLERS[kind - 5]);
        case 8, 9, 10, 11 -> copy(in, out, 1 + command - 0x80);
        case 12 -> fill(out, 3 + low, in.get());
        case 13, 14, 15 -> fill(out, 2 + low, FILLERS[kind - 13]);
        default -> throw ByteCursor.damaged("its rows, or encrypted");
      }
    }
  }

  /** COMPRESS=BINARY, Ross's method. Sixteen bits say which of the next items are commands. */
  private static void ross(ByteBuffer in, ByteBuffer out) {
    while (in.hasRemaining()) {
      int commands = (next(in) << 8) | next(in);
      for (int bit = 0x8000; bit != 0 && in.hasRemaining(); bit >>= 1) {
        int first = next(in);
        int kind = first >> 4;
        int low = first & 15;
        if ((commands & bit) == 0) {
          out.put((byte) first);
        } else if (kind <= 1) {
          fill(out, kind == 0 ? 3 + low : 19 + low + 16 * next(in), in.get());
        } else {
          int back = 3 + low + 16 * next(in);
          for (int left = kind == 2 ? 16 + next(in) : kind; left > 0; left--) {
            out.put(out.get(out.position() - back));
          }
        }
      }
    }
  }

  private static int next(ByteBuffer in) {
    return in.get() & 0xff;
  }

  private static void copy(ByteBuffer in, ByteBuffer out, int length) {
    in.get(out.array(), out.arrayOffset() + out.position(), length);
    out.position(out.position() + length);
  }

  private static void fill(ByteBuffer out, int length, byte value) {
    int from = out.arrayOffset() + out.position();
    Arrays.fill(out.array(), from, from + length, value);
    out.position(out.position() + length);
  }
}
