package org.jointdep.internal.present;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Quotes a command so that a POSIX shell splits it into the same words again. */
final class ShellWords {
  /** zsh expands a word that starts with an equals sign. */
  private static final Pattern PLAIN = Pattern.compile("(?!=)[\\w@%+=:,./-]+");

  private ShellWords() {}

  static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(joining(" "));
  }

  private static String quote(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    if (word.codePoints().noneMatch(ColumnNames::unprintable)) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    // Such characters would not survive being shown and copied.
    return word.codePoints().mapToObj(ShellWords::escape).collect(joining("", "$'", "'"));
  }

  private static String escape(int c) {
    String character = Character.toString(c);
    if (!ColumnNames.unprintable(c)) {
      return c == '\'' || c == '\\' ? "\\" + character : character;
    }
    StringBuilder octal = new StringBuilder();
    for (byte unit : character.getBytes(UTF_8)) {
      octal.append(String.format(Locale.ROOT, "\\%03o", unit & 0xFF));
    }
    return octal.toString();
  }
}
