package org.jointdep.internal.save;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import org.jointdep.internal.describe.Fields;

/** The kinds of file that can be saved, each named by its extension. */
public enum FileFormat {
  SVG,
  PDF,
  PNG,
  DOCX,
  TEX,
  MD,
  CSV,
  XLSX,
  JSON,
  HTML;

  static FileFormat of(String file) {
    for (FileFormat format : values()) {
      if (file.toLowerCase(Locale.ROOT).endsWith(format.toString())) {
        return format;
      }
    }
    throw SaveRequest.refusal(file, "its name must end in one of " + list(format -> true) + ".");
  }

  static String list(Predicate<FileFormat> wanted) {
    return Arrays.stream(values()).filter(wanted).map(FileFormat::toString).collect(joining(", "));
  }

  boolean isFigure() {
    return this == SVG || this == PDF || this == PNG;
  }

  boolean isText() {
    return this != PDF && this != PNG && this != DOCX && this != XLSX;
  }

  @Override
  public String toString() {
    return "." + Fields.word(this);
  }
}
