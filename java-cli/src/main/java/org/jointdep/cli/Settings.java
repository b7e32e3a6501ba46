package org.jointdep.cli;

import static org.jointdep.table.Phrases.quote;

import java.nio.charset.Charset;
import java.util.List;
import org.jointdep.Direction;
import org.jointdep.FitOptions;
import org.jointdep.InputException;
import org.jointdep.Missing;
import org.jointdep.Options;
import org.jointdep.table.ReadOptions;

/** Turns arguments into the options of the library and of the table reader. */
final class Settings {
  private Settings() {}

  static Options statistics(Arguments arguments) {
    Options options = Options.defaults();
    options =
        options
            .withMissing(missing(arguments))
            .withPhi(arguments.choiceOr(Flag.PHI, options.phi()))
            .withMethod(arguments.choiceOr(Flag.METHOD, options.method()))
            .withCalibrate(!arguments.has(Flag.NO_CALIBRATE))
            .withLeaveOneOut(arguments.has(Flag.LEAVE_ONE_OUT))
            .withSizes(arguments.integers(Flag.SIZES));
    if (arguments.has(Flag.SEED)) {
      options = options.withSeed(arguments.longInteger(Flag.SEED));
    }
    if (arguments.has(Flag.THREADS)) {
      options = options.withThreads(arguments.integer(Flag.THREADS));
    }
    if (arguments.has(Flag.PERMUTATIONS)) {
      options = options.withPermutations(arguments.integer(Flag.PERMUTATIONS));
    }
    if (arguments.has(Flag.BLOCKS)) {
      options = options.withBlocks(arguments.integer(Flag.BLOCKS));
    }
    if (arguments.has(Flag.CONFIDENCE)) {
      options = options.withConfidence(arguments.number(Flag.CONFIDENCE));
    }
    if (arguments.has(Flag.TOP)) {
      options = options.withTop(arguments.integer(Flag.TOP));
    }
    return options;
  }

  static Missing missing(Arguments arguments) {
    return arguments.choiceOr(Flag.MISSING, Missing.DROP);
  }

  /** Returns the options of a fit but for the weights, which come from the file. */
  static FitOptions fit(Arguments arguments) {
    List<String> points = arguments.texts(Flag.THROUGH);
    double[][] through = new double[2][points.size()];
    for (int i = 0; i < points.size(); i++) {
      String[] point = points.get(i).split(",", -1);
      if (point.length != 2) {
        throw new InputException(
            "--through needs a point such as 0,1.5, not " + quote(points.get(i)));
      }
      through[0][i] = Arguments.number(Flag.THROUGH, point[0]);
      through[1][i] = Arguments.number(Flag.THROUGH, point[1]);
    }
    FitOptions options =
        FitOptions.defaults()
            .withMissing(missing(arguments))
            .withDirection(arguments.choiceOr(Flag.DIRECTION, Direction.AUTO))
            .withThrough(through[0], through[1]);
    if (arguments.has(Flag.LOWER)) {
      options = options.withLower(arguments.number(Flag.LOWER));
    }
    return arguments.has(Flag.UPPER) ? options.withUpper(arguments.number(Flag.UPPER)) : options;
  }

  static ReadOptions reading(Arguments arguments) {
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
