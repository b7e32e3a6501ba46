package org.jointdep.internal.save;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.FlatTable;
import org.jointdep.internal.describe.Json;
import org.jointdep.internal.figure.Drawing;
import org.jointdep.internal.figure.Figure;
import org.jointdep.internal.figure.Svg;
import org.jointdep.internal.present.ColumnNames;
import org.jointdep.internal.present.Dialect;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.Presentation;
import org.jspecify.annotations.Nullable;

/**
 * One file that is to be saved.
 *
 * @param figure null unless the format is one for figures
 */
public record SaveRequest(String file, FileFormat format, @Nullable Figure figure) {
  /**
   * Checks all that can be known before there is a result.
   *
   * @param kind the function that gives the result
   * @param figures none for the default, one for all the figures' files, or one for each of them
   */
  public static List<SaveRequest> of(String kind, List<String> files, List<String> figures) {
    long drawn = files.stream().map(FileFormat::of).filter(FileFormat::isFigure).count();
    if (!figures.isEmpty() && drawn == 0) {
      throw new InputException(
          "A figure is named, but no file is saved as "
              + FileFormat.list(FileFormat::isFigure)
              + ".");
    } else if (figures.size() > 1 && figures.size() != drawn) {
      throw new InputException(
          "Name one figure for all, or one for each file that holds a figure: there are "
              + (figures.size() + " for " + drawn + "."));
    }
    List<SaveRequest> requests = new ArrayList<>();
    int next = 0;
    for (String file : files) {
      FileFormat format = FileFormat.of(file);
      if (files.indexOf(file) < requests.size()) {
        throw refusal(file, "it is named twice.");
      }
      Figure figure = null;
      if (format.isFigure()) {
        figure =
            figure(kind, file, figures.isEmpty() ? null : figures.get(next++ % figures.size()));
      }
      requests.add(new SaveRequest(file, format, figure));
    }
    return requests;
  }

  private static Figure figure(String kind, String file, @Nullable String name) {
    List<Figure> possible = Figure.ofKind(kind);
    List<String> names = possible.stream().map(Fields::word).toList();
    if (possible.isEmpty()) {
      throw refusal(
          file, "this kind of result has no figure to save. Its page (.html) has its plots.");
    } else if (name != null && !names.contains(name)) {
      throw refusal(
          file,
          "the figure must be "
              + (names.size() > 1 ? "one of " : "")
              + String.join(", ", names)
              + ", not '"
              + name
              + "'.");
    }
    return possible.get(name == null ? 0 : names.indexOf(name));
  }

  static InputException refusal(String file, String cause) {
    return new InputException(ColumnNames.printable("Cannot save '" + file + "': " + cause));
  }

  /** Refuses a format that is not text, for the callers that can take nothing else. */
  public void requireText() {
    if (!format.isText()) {
      throw refusal(
          file,
          ("the native library and scripts save only " + FileFormat.list(FileFormat::isText))
              + (". For " + format + ", use the command, or R, Python or Java on a JVM."));
    }
  }

  /** The whole file, in a format that is text. */
  public String text(Fields result, Dialect dialect) {
    StringBuilder text = new StringBuilder();
    try {
      writeText(result, dialect, text);
    } catch (IOException impossible) {
      throw new AssertionError(impossible);
    }
    return text.toString();
  }

  void writeText(Fields result, Dialect dialect, Appendable out) throws IOException {
    switch (format) {
      case SVG -> out.append(Svg.of(drawing(result)));
      case TEX -> out.append(Latex.of(Manuscript.of(result)));
      case MD -> out.append(Markdown.of(Manuscript.of(result)));
      case CSV -> FlatTable.ofResult(result).withLabels(result.members("_labels")).writeCsv(out);
      case JSON -> Json.write(Presentation.summarized(result), JointDep.version(), out);
      case HTML -> out.append(Presentation.html(result, dialect));
      default -> requireText();
    }
  }

  Drawing drawing(Fields result) {
    if (figure == null || !Figure.of(result).contains(figure)) {
      throw refusal(file, "this result holds no data to plot.");
    }
    return figure.draw(result);
  }
}
