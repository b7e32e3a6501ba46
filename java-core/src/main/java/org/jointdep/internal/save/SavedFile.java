package org.jointdep.internal.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.present.Dialect;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.WholeFile;

/** Writes a result to disk in any format. A failure leaves any previous file as it was. */
public final class SavedFile {
  private SavedFile() {}

  /** For the Java API, whose caller may own a display and expects an IOException. */
  public static void write(Fields result, Path file, String... figure) throws IOException {
    SaveRequest request =
        SaveRequest.of(result.kind(), List.of(file.toString()), List.of(figure)).get(0);
    WholeFile.write(file, out -> render(result, request, Dialect.JAVA, out));
  }

  /** For the command and the bindings, to which a file that cannot be written is bad input. */
  public static void write(Fields result, SaveRequest request, Dialect dialect) {
    // Otherwise Java 2D would try a DISPLAY that may be long gone, or open a window on macOS.
    if (request.format().isFigure() && !request.format().isText()) {
      System.getProperties().putIfAbsent("java.awt.headless", "true");
    }
    try {
      WholeFile.write(Path.of(request.file()), out -> render(result, request, dialect, out));
    } catch (InvalidPathException e) {
      throw SaveRequest.refusal(request.file(), "no file can have that name in this locale.");
    } catch (IOException e) {
      String reason = e instanceof FileSystemException named ? named.getReason() : null;
      throw SaveRequest.refusal(
          request.file(), Objects.requireNonNullElse(reason, String.valueOf(e.getMessage())) + ".");
    }
  }

  private static void render(Fields result, SaveRequest request, Dialect dialect, OutputStream file)
      throws IOException {
    OutputStream out = new BufferedOutputStream(file);
    switch (request.format()) {
      case PDF, PNG -> Painter.paint(request, request.drawing(result), out);
      case DOCX -> WordDocument.write(Manuscript.of(result), out);
      case XLSX -> ExcelWorkbook.write(result, request, out);
      default -> {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        request.writeText(result, dialect, text);
        text.flush();
      }
    }
    out.flush();
  }
}
