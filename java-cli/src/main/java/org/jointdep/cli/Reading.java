package org.jointdep.cli;

import static org.jointdep.internal.judge.Wording.quote;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jointdep.InputException;
import org.jointdep.table.ReadOptions;

/** Turns arguments into the options of the table reader. */
final class Reading {
  private Reading() {}

  static ReadOptions options(Arguments arguments) {
    boolean header = arguments.has(Flag.HEADER);
    boolean noHeader = arguments.has(Flag.NO_HEADER);
    if (header && noHeader) {
      throw new InputException("--header and --no-header contradict each other");
    }
    int skip = arguments.has(Flag.SKIP) ? arguments.integer(Flag.SKIP) : 0;
    if (skip < 0) {
      throw new InputException("--skip must be 0 or more, not " + skip);
    }
    return new ReadOptions(
        arguments.has(Flag.SHEET) ? arguments.text(Flag.SHEET) : null,
        arguments.has(Flag.SEPARATOR) ? separator(arguments.text(Flag.SEPARATOR)) : null,
        arguments.choice(Flag.DECIMAL, ReadOptions.Decimal.values()),
        arguments.choice(Flag.DATES, ReadOptions.DateOrder.values()),
        arguments.has(Flag.ENCODING) ? charset(arguments.text(Flag.ENCODING)) : null,
        header == noHeader ? null : header,
        skip,
        arguments.texts(Flag.NA));
  }

  /** The flags that were given to the reader, for a command that is to read the file alike. */
  static List<String> words(Arguments arguments) {
    List<String> words = new ArrayList<>();
    for (Flag flag : Flag.READING) {
      if (arguments.has(flag) && flag.valueLabel().isEmpty()) {
        words.add(flag.spelling());
      } else if (arguments.has(flag)) {
        for (String value :
            flag.repeatable() ? arguments.texts(flag) : List.of(arguments.text(flag))) {
          words.addAll(List.of(flag.spelling(), value));
        }
      }
    }
    return words;
  }

  private static char separator(String text) {
    return switch (text) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (text.length() != 1 || "\"\r\n".contains(text)) {
          throw new InputException(
              "--separator must be comma, semicolon, tab, space or one character other than a quote, not "
                  + quote(text));
        }
        yield text.charAt(0);
      }
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "there is no encoding " + quote(name) + "; try a name such as windows-1252");
    }
  }
}
