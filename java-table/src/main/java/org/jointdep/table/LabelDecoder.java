package org.jointdep.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the texts of a binary file one by one. A byte that is not valid in the encoding counts as
 * Windows-1252, so that different texts stay different and one that was cut still reads.
 */
final class LabelDecoder {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private final CharsetDecoder decoder;
  private boolean guessed;

  /** The user's encoding wins over the first known name, and without either it is UTF-8. */
  LabelDecoder(@Nullable Charset told, List<String> declared) {
    Charset charset = told;
    for (String name : declared) {
      if (charset == null && name.matches("[A-Za-z][-\\w]*") && Charset.isSupported(name)) {
        charset = Charset.forName(name);
      }
    }
    decoder = (charset == null ? UTF_8 : charset).newDecoder();
  }

  /** Decodes a text that has a character for each byte. */
  String decode(String raw) {
    int plain = 0;
    while (plain < raw.length() && raw.charAt(plain) < 0x80) {
      plain++;
    }
    if (plain == raw.length()) {
      return raw;
    }
    ByteBuffer bytes = ISO_8859_1.encode(raw);
    CharBuffer chars = CharBuffer.allocate(2 * raw.length() + 2);
    decoder.reset();
    while (decoder.decode(bytes, chars, true).isError()) {
      guessed = true;
      byte stray = bytes.get();
      char c = new String(new byte[] {stray}, WESTERN).charAt(0);
      chars.put(c == 0xfffd ? (char) (0xe000 + (stray & 0xff)) : c);
    }
    return chars.flip().toString();
  }

  List<String> notes() {
    return guessed
        ? List.of(
            "Some text is not valid "
                + decoder.charset().name()
                + " and was read as Windows-1252; if it looks wrong, use --encoding.")
        : List.of();
  }
}
