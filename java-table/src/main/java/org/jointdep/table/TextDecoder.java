package org.jointdep.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jointdep.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file. Where nothing names the encoding it is UTF-8, and a byte that is not valid there
 * is Windows-1252. A wrong guess of code page can garble names but not numbers, since digits and
 * separators are the same bytes in all of them.
 */
final class TextDecoder extends Reader {
  private static final int BUFFER = 1 << 15;
  private static final int PRIVATE_USE = 0xe000;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final boolean guessing;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER + 1).flip();
  private boolean started;
  private boolean ended;
  private boolean usedCodePage;

  TextDecoder(InputStream in, @Nullable Charset charset) {
    this.in = in;
    guessing = charset == null;
    decoder = (charset == null ? StandardCharsets.UTF_8 : charset).newDecoder();
  }

  /** Returns the UTF-16 or UTF-32 encoding that a byte-order mark or a pattern of NULs shows. */
  static @Nullable Charset wideEncoding(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    }
    int[] nuls = new int[2];
    for (int i = 0; i < head.length; i++) {
      nuls[i & 1] += head[i] == 0 ? 1 : 0;
    }
    if (start.startsWith("\u00fe\u00ff")) {
      return StandardCharsets.UTF_16BE;
    }
    if (start.startsWith("\u00ff\u00fe") || (4 * nuls[1] > head.length && 8 * nuls[0] < nuls[1])) {
      return StandardCharsets.UTF_16LE;
    }
    return 4 * nuls[0] > head.length && 8 * nuls[1] < nuls[0] ? StandardCharsets.UTF_16BE : null;
  }

  boolean usedCodePage() {
    return usedCodePage;
  }

  @Override
  public int read() throws IOException {
    return fill() ? chars.get() : -1;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  /** Passes over lines that end in LF, CR or both. */
  void skipLines(long count) throws IOException {
    for (long skipped = 0; skipped < count && fill(); ) {
      char c = chars.get();
      if (c == '\r' && fill() && chars.get(chars.position()) == '\n') {
        chars.get();
      }
      skipped += c == '\r' || c == '\n' ? 1 : 0;
    }
  }

  private boolean fill() throws IOException {
    while (!chars.hasRemaining() && !ended) {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
      decode();
      if (!started && chars.hasRemaining()) {
        started = true;
        chars.position(chars.get(0) == 0xfeff ? 1 : 0);
      }
    }
    return chars.hasRemaining();
  }

  private void decode() {
    chars.clear();

    while (decoder.decode(bytes, chars, ended).isError()) {
      if (!guessing) {
        throw new InputException(
            "the file is not valid "
                + decoder.charset().name()
                + " text; name its encoding with --encoding");
      }
      usedCodePage = true;
      byte[] stray = {bytes.get()};
      char c = new String(stray, Charset.forName("windows-1252")).charAt(0);
      // The five bytes that the code page leaves open must stay distinct from each other.
      chars.put(c == 0xfffd ? (char) (PRIVATE_USE + (stray[0] & 0xff)) : c);
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
